# shellcheck shell=bash
# What the scripts in tools/ share. Source it; do not run it.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# shellcheck disable=SC2034
bin=$root/bazel-bin/tools/bin
# shellcheck disable=SC2034
cache=$HOME/.cache/mapwright

die() {
  echo "tools/$(basename "$0"): $*" >&2
  exit 2
}

# Installs what is missing from the named groups of tools/packages.txt. Without apt it lists them.
need() {
  local groups=" $* " wanted missing as_root=()
  mapfile -t wanted < <(awk -v groups="$groups" \
    'index(groups, " " $1 " ") { for (i = 2; i <= NF; ++i) print $i }' "$root/tools/packages.txt")
  if ! command -v apt-get >/dev/null; then
    echo "This system has no apt. It needs its own versions of: ${wanted[*]}" >&2
    command -v bazel >/dev/null || exit 2
    return
  fi
  mapfile -t missing < <(
    # shellcheck disable=SC2016
    dpkg-query --show --showformat '${db:Status-Status} ${Package}\n' "${wanted[@]}" 2>/dev/null |
      awk '$1 == "installed" { print $2 }' | grep -vxFf - <(printf '%s\n' "${wanted[@]}") |
      # Node.js and Bazel often come from elsewhere, and Debian's would conflict with those.
      while read -r package; do
        case $package in
          npm | bazel-bootstrap) command -v "${package%-*}" >/dev/null || echo "$package" ;;
          *) echo "$package" ;;
        esac
      done
  )
  ((${#missing[@]})) || return 0
  if ((EUID != 0)); then
    command -v sudo >/dev/null || die "as root, run: apt-get install ${missing[*]}"
    as_root=(sudo)
  fi
  echo "Installing ${missing[*]}" >&2
  {
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
      apt-get install -qq -y --no-install-recommends "${missing[@]}"
  } </dev/null >&2
}

# Builds targets, saying nothing but errors and, on a terminal, progress.
build() {
  local quiet=(--show_result=0 '--ui_event_filters=-info,-debug')
  [[ -t 2 ]] || quiet+=(--noshow_progress)
  (cd "$root" && bazel build "${quiet[@]}" -- "$@") </dev/null >&2 || die "the build failed"
}

# Builds every command, and puts it on the PATH.
use_commands() {
  need build
  build //tools/bin
  PATH=$bin:$PATH
}

# Sets $scratch to a new folder that is removed at the end.
make_scratch() {
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
}
