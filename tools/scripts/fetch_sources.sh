#!/usr/bin/env bash
# Unpacks the upstream sources of Debian packages: fetch_sources.sh FOLDER PACKAGE...
# It asks the mirror that apt already knows, with lists of its own, so it needs no root and changes
# nothing on the system. apt verifies each download.
set -euo pipefail

folder=$1
shift
wanted=()
for package in "$@"; do [[ -d $folder/$package ]] || wanted+=("$package"); done
((${#wanted[@]})) || exit 0

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p "$folder" "$work"/{lists/partial,parts}
# shellcheck disable=SC2016
apt-get indextargets --format '$(REPO_URI) $(RELEASE) $(COMPONENT)' 'Label: Debian' 'Codename: bookworm' |
  sort -u | sed 's|^|deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] |' >"$work/sources.list"
apt=(apt-get -qq -o "Dir::Etc::SourceList=$work/sources.list" -o "Dir::Etc::SourceParts=$work/parts"
  -o "Dir::State::Lists=$work/lists" -o Dir::Cache::pkgcache= -o Dir::Cache::srcpkgcache=
  -o "APT::Sandbox::User=$(id -un)")
"${apt[@]}" update
for package in "${wanted[@]}"; do
  echo "Fetching the source of $package" >&2
  read -r address _ _ hash < <("${apt[@]}" source --only-source --print-uris "$package" | grep -E '\.orig\.tar\.[a-z0-9]+ ')
  /usr/lib/apt/apt-helper -qq -o "APT::Sandbox::User=$(id -un)" download-file "${address//\'/}" "$work/$package.tar" "$hash"
  mkdir "$work/$package"
  tar -xf "$work/$package.tar" -C "$work/$package" --strip-components 1 --no-same-owner
  mv "$work/$package" "$folder/"
done
