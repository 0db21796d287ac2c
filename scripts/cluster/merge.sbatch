#!/usr/bin/env bash
# Merges the shards and checks the result; submit.sh starts it. Arguments: KMATCH PATH COST K.
# It succeeds only on a whole proof.
#SBATCH --job-name=kmatch-merge
#SBATCH --output=logs/merge.log
#SBATCH --open-mode=append
#SBATCH --requeue
set -euo pipefail
kmatch=$1 cost=$3 k=$4
export PATH=$2

"$kmatch" merge shards --out merged
"$kmatch" check merged --expect="$cost:$k:exhaustive"
