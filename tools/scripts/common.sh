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
install_packages() {
  local groups=" $* " wanted missing as_root=()
  mapfile -t wanted < <(awk -v groups="$groups" \
    'index(groups, " " $1 " ") { for (i = 2; i <= NF; ++i) print $i }' "$root/tools/packages.txt")
  if ! command -v apt-get >/dev/null; then
    command -v bazel >/dev/null ||
      die "this system has no apt, and only Debian 12 is supported. It needs Bazel 4 and its own versions of: ${wanted[*]}"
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
  } </dev/null >&2 || die "cannot install ${missing[*]} on $(system_name); only Debian 12 is supported"
}

system_name() {
  sed -n 's/^PRETTY_NAME="\(.*\)"/\1/p' /etc/os-release 2>/dev/null || uname -s
}

# Debian's Bazel, which has no version label, and Bazel 4 build without a network. Later ones want
# a module registry. The answer is kept, since Bazel takes a while to give it.
check_bazel() {
  local bazel version mark
  bazel=$(readlink -f "$(command -v bazel)")
  mark=$cache/bazel-checked/$(stat -c '%n %s %Y' "$bazel" | cksum | cut -d ' ' -f 1)
  [[ ! -e $mark ]] || return 0
  version=$("$bazel" --version 2>/dev/null | tail -n 1)
  [[ $version == *no_version* || $version == "bazel 4."* ]] ||
    die "$bazel is ${version:-not working}, but the build needs Bazel 4; install Debian's bazel-bootstrap, and put /usr/bin first on the PATH"
  mkdir -p "$(dirname "$mark")" && touch "$mark"
}

need() {
  install_packages "$@"
  [[ " $* " != *" build "* ]] || check_bazel
}

# Installs the npm packages of tools/page in $page_tools, unless they are there.
page_tools=$cache/page
need_page_tools() {
  cmp -s "$root/tools/page/package-lock.json" "$page_tools/installed.json" && return
  mkdir -p "$page_tools"
  cp "$root"/tools/page/package{,-lock}.json "$page_tools/"
  npm ci --silent --no-audit --no-fund --prefix "$page_tools" >&2
  cp "$page_tools/package-lock.json" "$page_tools/installed.json"
}

# Flags for Bazel itself, and for its build, that a script may add.
startup=() build_flags=()

# Builds targets, saying nothing but errors and, on a terminal, progress.
build() {
  local quiet=(--show_result=0 '--ui_event_filters=-info,-debug')
  [[ -t 2 ]] || quiet+=(--noshow_progress)
  (cd "$root" && bazel "${startup[@]}" build "${quiet[@]}" "${build_flags[@]}" -- "$@") </dev/null >&2 ||
    die "the build failed"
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
