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
kmatch=$(command -v "${KMATCH:-kmatch}") || {
  echo "$0: put kmatch on the PATH, or name it in KMATCH" >&2
  exit 2
}
kmatch=$(realpath -s "$kmatch")
mkdir -p -- "$dir/logs"
dir=$(realpath -- "$dir")

# An array's indices stay below MaxArraySize, and a site may limit their number too. Further shards share the tasks.
config=$(scontrol show config 2>/dev/null || true)
tasks=1000
if [[ $config =~ MaxArraySize\ *=\ *([0-9]+) ]]; then tasks=$((BASH_REMATCH[1] - 1)); fi
if [[ $config =~ max_array_tasks=([0-9]+) ]] && ((BASH_REMATCH[1] < tasks)); then tasks=${BASH_REMATCH[1]}; fi
if ((shards < tasks)); then tasks=$shards; fi

# The user's array and dependency are for the shards alone. sbatch takes any unambiguous start of a long option.
for_merge=()
is_value=false
for option in "$@"; do
  if $is_value; then
    is_value=false
  elif [[ $option =~ ^(-a|-d|--ar[a-z]*|--dep[a-z]*)$ ]]; then
    is_value=true
  elif [[ ! $option =~ ^(-a|-d|--ar[a-z]*=|--dep[a-z]*=) ]]; then
    for_merge+=("$option")
  fi
done

# What the jobs need goes in as arguments, since --export=NONE leaves them no environment. The PATH leads to Node.
common=("$kmatch" "$PATH" "$cost" "$k")
array=$(sbatch --parsable --array="1-$tasks" "$@" --chdir="$dir" "$here/shard.sbatch" "${common[@]}" "$shards" "$tasks")
array=${array%%;*}
# afterany: after a failed shard the merge still runs, and names the ranks that are missing.
final=$(env -u SBATCH_ARRAY_INX sbatch --parsable ${for_merge[@]+"${for_merge[@]}"} --chdir="$dir" \
  --dependency="afterany:$array" --cpus-per-task=1 "$here/merge.sbatch" "${common[@]}")
echo "$array ${final%%;*}"
