#!/usr/bin/env bash
# Merges the shards and checks the result; submit.sh starts it. Arguments: COST K. It succeeds only on a whole proof.
#SBATCH --job-name=kmatch-merge
#SBATCH --output=logs/merge.log
#SBATCH --open-mode=append
#SBATCH --requeue
set -euo pipefail

"$KMATCH" merge shards --out merged
"$KMATCH" check merged --expect="$1:$2"
