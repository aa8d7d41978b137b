#!/bin/sh
# Holds Heroes III maps, and mw-check, against independent referees.
#
# Usage: tests/judges/homm3.sh BIN [--outside DIR] [--full] [--only SWEEP...] [--seed N] [--keep DIR]
#
# BIN holds the built commands, and DIR/homm3/maps other people's maps. See --help.
set -eu
exec python3 -B "$(dirname "$0")/homm3_judge.py" "$@"
