#!/bin/sh
# Holds Heroes III maps, and mw-check, against an independent audit.
#
# Usage: tests/judges/homm3.sh BIN SHARED [--full] [--only SWEEP...] [--seed N] [--keep DIR]
#
# BIN holds the built commands. SHARED holds judges/h3m_audit.py and homm3/maps. See --help.
set -eu
exec python3 -B "$(dirname "$0")/homm3_judge.py" "$@"
