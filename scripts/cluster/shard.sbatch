#!/usr/bin/env bash
# One shard of a job array; submit.sh starts it. Arguments: COST K SHARDS.
#SBATCH --job-name=kmatch-shard
#SBATCH --output=logs/shard-%a.log
#SBATCH --open-mode=append
#SBATCH --requeue
#SBATCH --signal=B:USR1@60
set -uo pipefail

# Shortly before its time limit the job requeues itself. Slurm then sends SIGTERM, on which kmatch saves a checkpoint.
trap 'scontrol requeue "${SLURM_ARRAY_JOB_ID}_${SLURM_ARRAY_TASK_ID}"' USR1
trap 'kill -TERM "$prover" 2>/dev/null' TERM

"$KMATCH" prove --cost="$1" --k "$2" --shard "$SLURM_ARRAY_TASK_ID/$3" --workers "${SLURM_CPUS_PER_TASK:-1}" --out shards &
prover=$!

# A trapped signal ends a wait early, so wait until the prover has really gone.
while true; do
  wait "$prover"
  status=$?
  kill -0 "$prover" 2>/dev/null || exit "$status"
done
