#!/usr/bin/env bash
# Emscripten's archiver for Bazel.
exec "$MW_EMSCRIPTEN/bin/llvm-ar" "$@"
