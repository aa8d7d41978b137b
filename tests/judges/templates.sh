#!/bin/sh
# Makes maps from real templates, and holds them against independent audits.
#
# Usage: tests/judges/templates.sh BIN [--outside DIR] [--full] [--only SWEEP...] [--seed N]
#
# BIN holds the built commands. DIR holds other people's templates in homm3/templates. See --help.
set -eu
exec python3 -B "$(dirname "$0")/templates_judge.py" "$@"
