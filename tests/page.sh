#!/usr/bin/env bash
# Builds the web page, and tries it in headless Chromium: tests/page.sh [--full]
# --full also tries Firefox, with 25 seeds of each family and 200 maps in a row.
# shellcheck source=tools/scripts/common.sh
source "$(dirname "$(readlink -f "$0")")/../tools/scripts/common.sh"

browsers=(chromium) seeds=1
if [[ $* == --full ]]; then
  need firefox
  browsers+=(firefox) seeds=25
fi
need test chromium
use_commands
make_scratch
"$root/tools/web" "$scratch/mapwright.html"
ln -s "$page_tools/node_modules" "$scratch/"
cd "$scratch" || exit
node_modules/.bin/esbuild --log-level=warning --format=esm "$root/tools/page/test/browser.ts" --outfile=browser.mjs
referees=$root/tests/judges/referees/scripts
for browser in "${browsers[@]}"; do
  mkdir "$browser"
  (
    cd "$browser"
    node ../browser.mjs "$scratch/mapwright.html" "$bin" "$browser" "$seeds"
    python3 -B "$referees/h3m_audit.py" ./*.h3m >/dev/null
    mapfile -t scenarios < <(grep -l '"mapTileData"' ./*.json)
    python3 -B "$referees/vgb_audit.py" --strict "${scenarios[@]}" >/dev/null
  )
done
