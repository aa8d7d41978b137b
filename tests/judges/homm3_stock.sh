#!/bin/sh
# Holds the treasure and guards of Heroes III maps against independent referees.
#
# Usage: tests/judges/homm3_stock.sh BIN [--outside DIR] [--full] [--seed N] [--keep DIR]
#
# BIN holds mapwright. With DIR, the Jebus Cross in DIR/homm3/templates is played too. See --help.
set -eu
exec python3 -B "$(dirname "$0")/homm3_stock.py" "$@"
