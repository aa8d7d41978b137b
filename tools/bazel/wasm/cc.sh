#!/usr/bin/env bash
# Emscripten for Bazel, which has one tool for C, C++ and linking.
export PATH=$MW_EMSCRIPTEN/bin:$PATH

if [[ " $* " == *" -c "* || " $* " == *" c++-header "* ]]; then
  # What emcc would run. Its own start takes longer than most of these files.
  exec clang -target wasm32-unknown-emscripten --sysroot="$(echo "$MW_EMSCRIPTEN"/lib/emscripten-*/cache/sysroot)" \
    -DEMSCRIPTEN -Xclang -iwithsysroot/include/compat -mllvm -wasm-enable-sjlj "$@"
fi

words=()
for word in "$@"; do
  case $word in
    -fuse-ld=* | -Wl,--as-needed | -Wl,-S) ;; # For the native linker.
    --embed-file=*) words+=(--embed-file "${word#*=}") ;;
    *) words+=("$word") ;;
  esac
done
exec em++ "${words[@]}"
