#!/usr/bin/env bash
# Prints our figures beside those of the persona paper, and fails if one misses its target.
#
#   tests/judges/minidungeon.sh BIN SHARED [--full] [SEED]
#
# BIN is the folder of the built executables. SHARED/dungeon/minidungeons holds the authored levels
# of github.com/sentientdesigns/minidungeons; without it their rows are left out. --full makes the
# paper's 20 runs for each fitness and its million random levels. The quick form makes 5 and 100,000,
# which are too few to hold to the targets, so it fails only if a run finds no sound level.
set -euo pipefail

if [[ $# -lt 2 || ! -x $1/mw-minidungeon ]]; then
  echo "usage: tests/judges/minidungeon.sh BIN SHARED [--full] [SEED]" >&2
  exit 2
fi
PATH=$(realpath "$1"):$PATH
authored=$2/dungeon/minidungeons
shift 2
runs=5 census=100000 strict=0
if [[ ${1:-} == --full ]]; then
  runs=20 census=1000000 strict=1
  shift
fi
seed=${1:-1}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# mean SCORE STREAM...: the score's mean over all maps.
mean() {
  mw-cat --scores "${@:2}" | awk -F'\t' -v name="$1" '
    NR == 1 { for (i = 1; i <= NF; i++) if ($i == name) column = i; next }
    { sum += $column }
    END { if (!column) exit 1; printf "%.2f", sum / (NR - 1) }'
}

# row LABEL PAPER OURS [COMPARISON TARGET]
missed=0
row() {
  local verdict=""
  if ((strict && $# > 3)) && ! awk "BEGIN { exit !($3 $4 $5) }"; then
    verdict=" MISSED"
    missed=1
  fi
  echo "| $1 | $2 | $3$verdict | ${4:+$4 $5} |"
}

# table_one LABEL NAME PAPER: two lines of the paper's Table 1, the paper's and ours.
table_one() {
  local figure line="| | ours |"
  [[ -f $work/$2.pb ]] || return 0
  for figure in monsters treasures potions explored actions deaths damage; do
    line+=" $(mean "playtest.$figure" "$work/$2.pb") ($(mean "playtest.${figure}_sd" "$work/$2.pb")) |"
  done
  echo "| $1 | paper | ${3//,/ |} |"
  echo "$line"
}

# mw-playtest rolls its own dice, so these figures owe nothing to the luck of the search.
for critic in monster-killer treasure-collector; do
  for aim in utility risk; do
    mw-minidungeon --critic "$critic" --aim "$aim" --count "$runs" --seed "$seed" |
      mw-check --filter | mw-playtest --persona "$critic" --runs 100 -o "$work/$critic-$aim.pb"
    seed=$((seed + 1))
  done
  if [[ -d $authored ]]; then
    # map0 is the tutorial, which the paper leaves out.
    mw-import "$authored"/map[1-9]*.txt |
      mw-playtest --persona "$critic" --runs 100 --seed "$seed" -o "$work/$critic-authored.pb"
  fi
done
mw-minidungeon --census "$census" --seed "$seed" -o "$work/census.pb"
evolved=("$work"/*-utility.pb "$work"/*-risk.pb)
found=$(($(mw-cat --scores "${evolved[@]}" | wc -l) - 1))
((found == 4 * runs)) || missed=1
kills() { mean "playtest.monsters${2:-}" "$work/monster-killer-$1.pb"; }
treasures() { mean "playtest.treasures${2:-}" "$work/treasure-collector-$1.pb"; }
per_million() { mean "minidungeon.random_$1" "$work/census.pb" | cut -d. -f1; }

echo "| | Paper | Ours | Target |"
echo "|---|---|---|---|"
row "Random levels that are connected, per million" 958 "$(per_million connected)"
row "Random levels that are feasible, per million" 360 "$(per_million feasible)"
row "Generation of the first feasible level" 14.39 \
  "$(mean minidungeon.first_feasible "${evolved[@]}")" "<=" 14.4
row "Runs that found one" 80 "$found" ">=" 80
if [[ -d $authored ]]; then
  row "Authored levels: Monster Killer's kills" 7.47 "$(kills authored)" ">=" 7.0
  row "Authored levels: Treasure Collector's treasures" 6.52 "$(treasures authored)" ">=" 6.2
fi
row "Evolved for utility: kills" 7.91 "$(kills utility)" ">=" 7.8
row "Evolved for utility: treasures" 7.00 "$(treasures utility)" ">=" 6.95
row "Evolved for risk: deviation of kills" 1.15 "$(kills risk _sd)" ">=" 1.0
row "Evolved for risk: deviation of treasures" 2.07 "$(treasures risk _sd)" ">=" 1.8
row "Share of walls in evolved levels" "" "$(mean minidungeon.walls "${evolved[@]}")" ">=" 0.3

echo
echo "| Persona and levels | | Monsters | Treasures | Potions | Explored | Actions | Deaths | Damage |"
echo "|---|---|---|---|---|---|---|---|---|"
table_one "Monster Killer, authored" monster-killer-authored \
  "7.47 (0.47), 0.95 (0.21), 3.77 (0.15), 45.19 (4.57), 70.64 (10.34), 0.68 (0.42), 68.64 (5.25)"
table_one "Monster Killer, utility" monster-killer-utility \
  "7.91 (0.23), 2.90 (0.28), 3.99 (0.05), 44.34 (2.32), 78.81 (9.11), 0.43 (0.47), 72.63 (5.64)"
table_one "Monster Killer, risk" monster-killer-risk \
  "6.16 (1.15), 2.39 (0.45), 3.58 (0.51), 35.66 (6.09), 53.70 (12.75), 0.92 (0.13), 54.23 (6.16)"
table_one "Treasure Collector, authored" treasure-collector-authored \
  "5.93 (0.42), 6.52 (0.61), 2.47 (0.49), 52.03 (6.12), 84.25 (14.42), 0.29 (0.42), 55.72 (4.18)"
table_one "Treasure Collector, utility" treasure-collector-utility \
  "2.68 (0.03), 7.00 (0.00), 3.57 (0.02), 43.57 (0.15), 75.89 (0.68), 0.00 (0.00), 25.29 (4.97)"
table_one "Treasure Collector, risk" treasure-collector-risk \
  "3.30 (0.83), 4.59 (2.07), 2.34 (1.29), 30.63 (12.39), 41.97 (21.55), 0.17 (0.19), 30.84 (9.26)"
exit "$missed"
