#!/usr/bin/env bash
# Audits generated and official Gloomhaven scenarios with vgb_audit.py, and prints the figures of
# docs/gloomhaven.md. Exits with 1 if a target is missed.
#
# Usage: tests/judges/gloomhaven.sh BIN SHARED [--full]
#   BIN     the folder of the built commands, such as bazel-bin/tools/bin
#   SHARED  the folder that holds judges/vgb_audit.py and gloomhaven/scenarios
#   --full  200 default scenarios and 20 for each goal, in place of 20 and 3
# SEED chooses other scenarios.
set -euo pipefail

if [[ $# -lt 2 || $# -gt 3 || ${3:---full} != --full ]]; then
  echo "usage: $0 BIN SHARED [--full]" >&2
  exit 2
fi
PATH="$(cd "$1" && pwd):$PATH"
shared=$2
defaults=20
each_goal=3
if [[ $# -eq 3 ]]; then
  defaults=200
  each_goal=20
fi
seed=${SEED:-1}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# audit NAME FILE...: the figures script judges the reports, so faults do not stop this one.
audit() {
  python3 -B "$shared/judges/vgb_audit.py" --strict "${@:2}" >"$work/$1.jsonl" || [[ $? -eq 1 ]]
}

# generate NAME COUNT FLAG...: one run for each seed.
generate() {
  local name=$1 count=$2 n
  shift 2
  for ((n = 0; n < count; n++)); do
    mw-scenario --seed $((seed + n)) "$@"
  done >"$work/$name.pb"
  mw-cat --scores "$work/$name.pb" >"$work/$name.tsv"
  mw-to-vgb "$work/$name.pb" -o "$work/$name-{n}.json"
  mw-import "$work/$name"-*.json | mw-check >"$work/check.txt" || {
    cat "$work/check.txt"
    exit 1
  }
  audit "$name" "$work/$name"-*.json
}

generate default "$defaults"
generate short "$defaults" --cycles 200
for goal in kill-all boss loot escape survive any; do
  seed=$((seed + defaults))
  generate "goal_$goal" "$each_goal" --goal "$goal"
done

official=("$shared"/gloomhaven/scenarios/*.json)
mw-import "${official[@]}" >"$work/official.pb"
mw-render "$work/official.pb" -o "$work/official.pdf"
mw-check --json "$work/official.pb" >"$work/official.check" 2>"$work/check.txt" || [[ $? -eq 1 ]]
mw-to-vgb "$work/official.pb" -o "$work/again-{n}.json"
again=()
for n in "${!official[@]}"; do again+=("$work/again-$n.json"); done
audit official "${official[@]}"
audit again "${again[@]}"
generate bred "$each_goal" --parents "$work/official.pb"

python3 -B "$(dirname "$0")/gloomhaven_figures.py" "$work" "${@:3}"
