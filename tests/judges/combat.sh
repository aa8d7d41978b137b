#!/usr/bin/env bash
# Repeats the figures of the Gloomhaven playtest, and exits with 1 if a target is missed.
#
# Usage: tests/judges/combat.sh BIN [--outside DIR] [--full] [--seed N]
#   BIN        the folder of the built commands, such as bazel-bin/tools/bin
#   --outside  a folder that holds gloomhaven/scenarios and gloomhaven/monster-moves.json
#   --full     100 generated scenarios, in place of 4
set -euo pipefail
exec python3 -B "$(dirname "$0")/combat_trials.py" "$@"
