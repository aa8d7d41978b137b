#!/bin/sh
# Starts Heroes III maps in VCMI, and lets its AI play them.
#
# Usage: tests/judges/homm3_vcmi.sh BIN [--full] [--games N] [--seed N]
#
# BIN holds the built commands. See --help.
set -eu
exec python3 -B "$(dirname "$0")/homm3_vcmi.py" "$@"
