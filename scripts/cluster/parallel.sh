#!/usr/bin/env bash
# Proves one claim with GNU parallel, a shard to a core, then merges and checks. Running it again resumes.
set -euo pipefail

if [[ $# -lt 4 || ! $2 =~ ^[1-9][0-9]*$ || ! $3 =~ ^[1-9][0-9]*$ ]]; then
  echo "usage: $0 COST K SHARDS DIR [parallel options]" >&2
  exit 2
fi
cost=$1 k=$2 shards=$3 dir=$4
shift 4
kmatch=${KMATCH:-kmatch}

# Every word that a user chose goes in as data, so neither parallel nor a shell can read anything into it.
# A failed shard does not end the script: the merge then names those that are missing.
for ((i = 1; i <= shards; i++)); do
  printf '%s\0' "$kmatch" "--cost=$cost" "$i/$shards" "--out=$dir/shards"
done | parallel --null -N4 "$@" env {1} prove {2} --k "$k" --shard {3} --workers 1 {4} || true

"$kmatch" merge --out="$dir/merged" -- "$dir/shards"
"$kmatch" check --expect="$cost:$k:exhaustive" -- "$dir/merged"
