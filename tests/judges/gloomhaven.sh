#!/usr/bin/env bash
# Judges generated Gloomhaven scenarios and campaigns, and prints the figures of
# docs/measurements.md. Exits with 1 if a target is missed.
#
# Usage: tests/judges/gloomhaven.sh BIN [--outside DIR] [--full] [--seed N] [--only TRIAL]
set -euo pipefail
exec python3 -B "$(dirname "$0")/gloomhaven_trials.py" "$@"
