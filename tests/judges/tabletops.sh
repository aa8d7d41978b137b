#!/usr/bin/env bash
# Has Foundry's own package unpack our module, takes other programs' dungeons through every stage,
# and measures what a dungeon costs. It fails if a figure misses its target.
#
#   tests/judges/tabletops.sh BIN [--outside DIR] [--full] [--seed N]
#
# BIN is the folder of the built executables. DIR/dungeon/imports holds files of Watabou, donjon and
# Universal VTT; the quick form takes three, and without DIR there is only our own export. --full
# takes them all, checks the adventure against Foundry's published types, and measures the costs.
set -euo pipefail

if [[ $# -lt 1 || ! -x $1/mapwright ]]; then
  echo "usage: tests/judges/tabletops.sh BIN [--outside DIR] [--full] [--seed N]" >&2
  exit 2
fi
PATH=$(realpath "$1"):$PATH
here=$(realpath "$(dirname "$0")")
shift
outside="" full=0 seed=1 status=0
while (($#)); do
  case $1 in
    --outside) outside=$(realpath "$2") && shift ;;
    --seed) seed=$2 && shift ;;
    --full) full=1 ;;
    *) echo "unknown argument $1" >&2 && exit 2 ;;
  esac
  shift
done
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# row LABEL FIGURE COMPARISON TARGET
row() {
  local verdict=""
  awk "BEGIN { exit !($2 $3 $4) }" || verdict=" MISSED" status=1
  echo "| $1 | $2$verdict | $3 $4 |"
}

# cpu FLAG...: makes a dungeon, and prints the seconds of CPU that it took.
cpu() {
  local TIMEFORMAT='%U %S'
  { time mapwright dungeon --seed "$seed" --threads 1 "$@" >/dev/null 2>log; } 2>&1 | awk '{ print $1 + $2 }'
}

# ratio FLAG...: the cost of 400 rooms over that of 40.
ratio() {
  local few many
  few=$(cpu --rooms 40 "$@")
  many=$(cpu --rooms 400 "$@")
  awk "BEGIN { printf \"%.1f\", $many / $few }"
}

npm_folder=${XDG_CACHE_HOME:-$HOME/.cache}/mapwright/foundry
if [[ ! -d $npm_folder/node_modules/typescript ]]; then
  mkdir -p "$npm_folder"
  npm install --silent --no-audit --no-fund --ignore-scripts --prefix "$npm_folder" \
    @foundryvtt/foundryvtt-cli@3.0.3 typescript@5.8.3
fi

echo "| Trial | Figure | Target |"
echo "|---|---|---|"
seconds=$(cpu --rooms 12 --party 4 --level 3 --floors 2 -o crypt.pdf -o crypt.md -o crypt.zip)
((!full)) || row "Two floors as PDF, Markdown and Foundry module, s of CPU" "$seconds" "<=" 2
python3 -m zipfile --extract crypt.zip modules
scenes=$(node "$here/foundry_module.mjs" "$npm_folder" modules adventure.mts)
row "Scenes that Foundry's package unpacks" "$scenes" "==" 2

if ((full)); then
  for version in 12.331.5 13.345.1; do
    # Only the declarations are needed. The package's dependencies are in Git, not in the registry.
    types=$npm_folder/types-$version
    if [[ ! -d $types ]]; then
      archive=$(npm pack --silent "@league-of-foundry-developers/foundry-vtt-types@$version")
      mkdir "$types" && tar -xzf "$archive" -C "$types" --strip-components 1
    fi
    errors=$(node "$npm_folder/node_modules/typescript/bin/tsc" --noEmit --strict --skipLibCheck \
      --target esnext --module esnext --moduleResolution bundler "$types/src/index.d.mts" adventure.mts |
      tee /dev/stderr | grep -c ': error ' || true)
    row "Errors against Foundry's types $version" "$errors" "==" 0
  done
fi

mapwright dungeon --rooms 8 --seed "$seed" --pixels-per-grid 8 -o own.dd2vtt >/dev/null 2>log
files=(own.dd2vtt)
if [[ -d $outside/dungeon/imports ]]; then
  files+=("$outside"/dungeon/imports/*)
  ((full)) || files=("${files[@]:0:4}")
fi
passed=0
for file in "${files[@]}"; do
  if mapwright dungeon --map "$file" --party 4 --level 3 -o imported.pdf >/dev/null 2>log; then
    passed=$((passed + 1))
  else
    echo "$file: $(tail -1 log)" >&2
  fi
done
row "Imports that are furnished, pass mw-check and print" "$passed" "==" "${#files[@]}"

if ((full)); then
  row "--difficulty hard: 400 rooms over 40" "$(ratio --difficulty hard -o hard.pb)" "<=" 15
  row "--scale table: 400 rooms over 40" "$(ratio --scale table -o table.pdf)" "<=" 15
fi
exit "$status"
