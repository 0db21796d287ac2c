#!/usr/bin/env bash
# One task of a job array; submit.sh starts it. Arguments: KMATCH PATH COST K SHARDS TASKS.
# Task i runs shard i, and if there are more shards than tasks, also i + TASKS, i + 2 TASKS and so on.
#SBATCH --job-name=kmatch-shard
#SBATCH --output=logs/shard-%a.log
#SBATCH --open-mode=append
#SBATCH --requeue
#SBATCH --signal=B:USR1@60
set -uo pipefail
kmatch=$1 cost=$3 k=$4 shards=$5 tasks=$6
export PATH=$2

# Slurm sets the first only under --cpus-per-task. The second is what the job has on this node, all of it if --exclusive.
workers=${SLURM_CPUS_PER_TASK:-${SLURM_CPUS_ON_NODE:-1}}
echo "workers: $workers"

# Shortly before its time limit the job requeues itself. Slurm then sends SIGTERM, on which kmatch saves a checkpoint.
prover='' stopped=false
trap 'scontrol requeue "${SLURM_ARRAY_JOB_ID}_${SLURM_ARRAY_TASK_ID}"' USR1
trap 'stopped=true; kill -TERM "$prover" 2>/dev/null' TERM

for ((shard = SLURM_ARRAY_TASK_ID; shard <= shards; shard += tasks)); do
  if $stopped; then exit 143; fi
  "$kmatch" prove --cost="$cost" --k "$k" --shard "$shard/$shards" --workers "$workers" --out shards &
  prover=$!

  # A trapped signal ends a wait early, so wait until the prover has really gone.
  while true; do
    wait "$prover"
    status=$?
    kill -0 "$prover" 2>/dev/null || break
  done
  if ((status != 0)); then exit "$status"; fi
done
