#!/usr/bin/env bash
# Measures dungeons, repeats the paper's experiments, and fails if a dungeon is missing or unsound.
#
#   tests/judges/dungeon.sh BIN [--outside DIR] [--full] [--seed N] [--keep FILE]
#
# BIN is the folder of the built executables; DIR is not read. --full takes about five minutes
# of CPU: 50 dungeons of each size, the paper's experiments at their full length, and the cost of a
# generation. The quick form makes 3 of each size and runs a fiftieth of the generations. If
# --keep is given, FILE gets a stream with the first map of each experiment.
set -euo pipefail

if [[ $# -lt 1 || ! -x $1/mw-rooms ]]; then
  echo "usage: tests/judges/dungeon.sh BIN [--outside DIR] [--full] [--seed N] [--keep FILE]" >&2
  exit 2
fi
PATH=$(realpath "$1"):$PATH
shift
keep="" full=0 seed=1 status=0
while (($#)); do
  case $1 in
    --outside) shift ;;
    --seed) seed=$2 && shift ;;
    --full) full=1 ;;
    --keep) keep=$2 && shift ;;
    *) echo "unknown argument $1" >&2 && exit 2 ;;
  esac
  shift
done
count=3 shorten=50
((!full)) || count=50 shorten=1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# values STREAM SCORE: the score of each map, a line each.
values() {
  mw-cat --scores "$1" | awk -F'\t' -v name="$2" '
    NR == 1 { for (i = 1; i <= NF; i++) if ($i == name) column = i; next }
    { if (!column) exit 1; print $column }'
}

# ranges STREAM SCORE...: a table cell for each score, with its least and its greatest value.
ranges() {
  local score
  for score in "${@:2}"; do
    values "$1" "$score" | sort -g | awk '
      { high = sprintf("%.0f", $1); if (NR == 1) low = high }
      END { printf " %s |", low == high ? low : low " to " high }'
  done
}

# cpu FLAG...: runs mw-rooms into $work/out.pb, and prints the seconds of CPU that it took.
cpu() {
  local TIMEFORMAT='%U %S'
  { time mw-rooms --seed "$seed" --threads 1 "$@" -o "$work/out.pb" 2>&3; } 3>&2 2>&1 |
    awk '{ print $1 + $2 }'
}

# sound STREAM: prints how many maps pass mw-check, which verifies them from their cells.
sound() {
  mw-check --filter "$1" -o "$work/sound.pb"
  values "$work/sound.pb" rooms.count | wc -l
}

echo "| Asked for | Sound | Rooms | Event rooms | Loops | Objectives | Rooms to the main one |"
echo "|---|---|---|---|---|---|---|"
for request in "10 compact" "30 compact" "100 compact" "30 spread" "30 regions"; do
  read -r rooms layout <<<"$request"
  mw-rooms --rooms "$rooms" --layout "$layout" --count "$count" --seed $((seed++)) |
    mw-furnish | mw-objectives -o "$work/sweep.pb"
  passed=$(sound "$work/sweep.pb")
  events=$((rooms < 30 ? 1 : 3))
  [[ $passed$(ranges "$work/sweep.pb" rooms.{count,events}) == "$count $rooms | $events |" ]] || status=1
  echo "| $rooms rooms, $layout | $passed of $count |$(
    ranges "$work/sweep.pb" rooms.{count,events,loops} objectives.{count,main_distance}
  )"
done

# experiment NAME MAPS GENERATIONS FLAG...: with the paper's population and its terms of fitness.
experiment() {
  local name=$1 maps=$2 seconds
  seconds=$(cpu --count "$maps" --generations $(($3 / shorten)) --population 480 "${@:4}" \
    --loop-weight 0 --dead-end-weight 0 --packing-weight 0 --room-weight 0)
  [[ $(sound "$work/out.pb") == "$maps" ]] || status=1
  echo "| $name | $maps |$(
    ranges "$work/out.pb" rooms.{pieces,count,on_hallway,events,loops,founder_score,score}
  ) $(awk "BEGIN { printf \"%.1f\", $seconds / $maps }") |"
  mw-cat --pick 0 "$work/out.pb" >>"$work/kept.pb"
}

echo
echo "| Experiment | Maps | Pieces | Rooms | On a hallway | Event rooms | Loops | First fitness | Last fitness | CPU, s |"
echo "|---|---|---|---|---|---|---|---|---|---|"
experiment impact 2 2000 --pieces 500 --max-distance 70
experiment on-demand 5 500 --pieces 100
experiment spread 2 2000 --pieces 500 --layout spread
experiment regions 2 2000 --pieces 500 --layout regions
[[ -z $keep ]] || cp "$work/kept.pb" "$keep"

((shorten == 1)) || exit "$status"
echo

# generation ROOMS: prints the milliseconds of CPU that one generation takes.
generation() {
  local generations=$(($1 < 100 ? 4000 : 1000)) first all
  first=$(cpu --rooms "$1" --generations 0)
  all=$(cpu --rooms "$1" --generations "$generations")
  awk "BEGIN { printf \"%.3f\", 1000 * ($all - $first) / $generations }"
}

echo "| Rooms | CPU for each generation, ms | Ratio |"
echo "|---|---|---|"
for rooms in 10 25 100 200; do
  few=$(generation "$rooms") many=$(generation $((10 * rooms)))
  echo "| $rooms and $((10 * rooms)) | $few and $many | $(awk "BEGIN { printf \"%.1f\", $many / $few }") |"
done
exit "$status"
