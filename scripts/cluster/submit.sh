#!/usr/bin/env bash
# Submits one claim to Slurm: an array of shards, then a job that merges and checks them. Prints the two job ids.
# Running it again resumes: finished shards are verified and skipped, others go on from their checkpoints.
set -euo pipefail

if [[ $# -lt 4 || ! $2 =~ ^[1-9][0-9]*$ || ! $3 =~ ^[1-9][0-9]*$ ]]; then
  echo "usage: $0 COST K SHARDS DIR [sbatch options]" >&2
  exit 2
fi
cost=$1 k=$2 shards=$3 dir=$4
shift 4

here=$(dirname "$(realpath "$0")")
KMATCH=$(command -v "${KMATCH:-kmatch}") || {
  echo "$0: put kmatch on the PATH, or name it in KMATCH" >&2
  exit 2
}
KMATCH=$(realpath -s "$KMATCH")
export KMATCH
mkdir -p -- "$dir/logs"
dir=$(realpath -- "$dir")

array=$(sbatch --parsable --chdir="$dir" --array="1-$shards" "$@" "$here/shard.sbatch" "$cost" "$k" "$shards")
array=${array%%;*}
# afterany: after a failed shard the merge still runs, and names the ranks that are missing.
final=$(sbatch --parsable --chdir="$dir" --dependency="afterany:$array" "$@" --cpus-per-task=1 "$here/merge.sbatch" "$cost" "$k")
echo "$array ${final%%;*}"
