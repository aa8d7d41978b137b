#!/usr/bin/env bash
# Writes the page to standard output: assemble.sh ENGINE.js
# Bazel runs it at the top of the checkout. A line {{NAME}} in src/page.html stands for that part.
set -euo pipefail

engine=$1
src=tools/page/src
module='data:application/octet-stream;base64,[A-Za-z0-9+/=]\{100,\}'
packages=(libprotobuf-dev libabsl-dev libpcg-cpp-dev nlohmann-json3-dev libcairo2-dev libpixman-1-dev
  libfreetype-dev libpng-dev zlib1g-dev fonts-dejavu-core fonts-ebgaramond)

bundle() { "$MW_PAGE_TOOLS/node_modules/.bin/esbuild" --bundle --minify --log-level=warning "$@"; }

part() {
  case $1 in
    style) bundle "$src/page.css" ;;
    script) bundle --target=es2022 "$src/main.ts" ;;
    worker) LC_ALL=C sed "s|$module||" "$engine" && bundle --target=es2022 "$src/worker.ts" ;;
    module) LC_ALL=C grep -o "$module" "$engine" | cut -d , -f 2 | base64 -d | gzip -9n | base64 -w 0 ;;
    licences)
      {
        cat LICENSE NOTICE
        for package in "${packages[@]}"; do
          printf '\n\n==== %s\n\n' "${package%-dev}"
          cat "/usr/share/doc/$package/copyright"
        done
      } | sed 's/&/\&amp;/g; s/</\&lt;/g'
      ;;
  esac
}

while IFS= read -r line; do
  if [[ $line =~ ^\ *\{\{([a-z]+)\}\}$ ]]; then part "${BASH_REMATCH[1]}"; else printf '%s\n' "$line"; fi
done <"$src/page.html"
