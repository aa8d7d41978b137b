#!/usr/bin/env bash
# Runs a test with the system's Python. Bazel 4's py_test wants a `python`, which Debian lacks.
exec python3 -B "$@"
