#!/usr/bin/env bash
# Prints the measurements of dungeons' keys, and fails if one misses its target.
#
#   tests/judges/story.sh BIN [--outside DIR] [--full] [--seed N]
set -euo pipefail
exec python3 "$(dirname "$0")/story.py" "$@"
