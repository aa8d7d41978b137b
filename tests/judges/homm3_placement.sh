#!/bin/sh
# Holds the places of Heroes III towns and mines against an independent path search.
#
# Usage: tests/judges/homm3_placement.sh BIN [--full] [--seed N] [--generations N...]
set -eu
exec python3 -B "$(dirname "$0")/homm3_placement.py" "$@"
