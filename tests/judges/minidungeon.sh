#!/usr/bin/env bash
# Prints our figures beside those of the persona paper, and fails if one misses its target.
#
#   tests/judges/minidungeon.sh BIN [--outside DIR] [--full] [--seed N]
#
# BIN is the folder of the built executables. DIR/dungeon/minidungeons holds the authored levels
# of github.com/sentientdesigns/minidungeons; without it their rows are left out. --full makes the
# paper's 20 runs for each fitness and its million random levels. The quick form makes 5 and 100,000,
# which are too few to hold to the targets, so it prints none. Both also send random requests.
set -euo pipefail

if [[ $# -lt 1 || ! -x $1/mw-minidungeon ]]; then
  echo "usage: tests/judges/minidungeon.sh BIN [--outside DIR] [--full] [--seed N]" >&2
  exit 2
fi
PATH=$(realpath "$1"):$PATH
shift
outside="" full=0 seed=1
while (($#)); do
  case $1 in
    --outside) outside=$2 && shift ;;
    --seed) seed=$2 && shift ;;
    --full) full=1 ;;
    *) echo "unknown argument $1" >&2 && exit 2 ;;
  esac
  shift
done
authored=$outside/dungeon/minidungeons
runs=5 census=100000 requests=10 strict=$full
((!full)) || runs=20 census=1000000 requests=200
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
  echo "| $1 | $2 | $3$verdict | $( ((strict)) && echo "${4:+$4 $5}") |"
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

# Requests as people make them: each flag is given three times in ten. Status 2 is a refusal, and so
# is status 1 before any search.
RANDOM=$seed
accepted=0 given_up=0 missed_wishes=0
for ((request = 0; request < requests; ++request)); do
  flags=(--seed "$RANDOM")
  for choice in "critic baseline monster-killer treasure-collector speedrunner survivalist" \
    "aim utility risk" "width 8 10 16 24" "height 8 10 16 24" "monsters 0 3 6 12" "treasures 0 3 10" \
    "potions 0 2 8" "deaths 0.1 0.3 0.5" "min-walls 0 0.2 0.45"; do
    read -ra words <<<"$choice"
    ((RANDOM % 10 >= 3)) || flags+=("--${words[0]}" "${words[1 + RANDOM % (${#words[@]} - 1)]}")
  done
  if mw-minidungeon "${flags[@]}" -o "$work/request.pb" 2>"$work/log"; then
    accepted=$((accepted + 1))
    ! grep -q "asked for" "$work/log" || missed_wishes=$((missed_wishes + 1))
  elif grep -q "no feasible level" "$work/log"; then
    accepted=$((accepted + 1)) given_up=$((given_up + 1))
  fi
done
((100 * given_up < accepted)) || missed=1
echo "Of $requests random requests, $accepted were accepted. Of those, $given_up were given up (target:" \
  "under 1%) and $missed_wishes missed a wish."
echo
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
