#!/usr/bin/env bash
# Builds the Debian package, unpacks it, and makes a map of each family with it as a user who is not
# root. It calls Bazel, so it is no Bazel test itself.
# shellcheck source=tools/scripts/common.sh
source "$(dirname "$(readlink -f "$0")")/../tools/scripts/common.sh"

need test
make_scratch
chmod 777 "$scratch"
cd "$scratch" || exit
package=$("$root/tools/package")
dpkg-deb --extract "$package" tree
depends=$(dpkg-deb --field "$package" Depends)
[[ $depends == *libcairo2* && $depends == *libtbb* ]]
logged=$(zcat tree/usr/share/doc/mapwright/changelog.gz | dpkg-parsechangelog -l - -S Version)
[[ $logged == "$(dpkg-deb --field "$package" Version)" ]]

as_user=()
((EUID != 0)) || as_user=(setpriv --reuid 65534 --regid 65534 --clear-groups)
for request in "homm3 --size S -o a.h3m" "gloomhaven -o b.json" "dungeon --rooms 8 -o c.dd2vtt" \
  "minidungeon -o d.txt"; do
  read -ra words <<<"$request"
  "${as_user[@]}" env -i HOME="$scratch" tree/usr/bin/mapwright "${words[@]}" --seed 7 -o map.png
  [[ -s ${words[-1]} ]]
done

# Programs outside the checkout, of this release and of the first, build against the library.
read -ra library <<<"$(PKG_CONFIG_PATH=tree/usr/lib/pkgconfig pkg-config --cflags --libs mapwright)"
cp "$root/tests/api/embed_1_0_0.cc" tree/usr/share/doc/mapwright/docs/examples/embed.cc .
g++ "${library[@]}" embed.cc -o embed
g++ embed_1_0_0.cc "${library[@]}" -o embed_1_0_0
rm map.png
./embed
./embed_1_0_0 | cmp - map.h3m
[[ -s map.png ]]

# Nothing may lead back to the checkout.
[[ -z $(find tree -type l) ]]
if grep -rlF "$root/" tree; then die "these files name the checkout"; fi

for command in tree/usr/bin/*; do
  name=$(basename "$command")
  [[ -z $(zcat "tree/usr/share/man/man1/$name.1.gz" | groff -k -man -z -ww 2>&1) ]]
  bash -n "tree/usr/share/bash-completion/completions/$name"
  zsh -n "tree/usr/share/zsh/vendor-completions/_$name"
done
# shellcheck disable=SC1091
source tree/usr/share/bash-completion/completions/mapwright
COMP_WORDS=(mapwright homm3 --pla) COMP_CWORD=2
_mapwright mapwright --pla homm3
[[ ${COMPREPLY[*]} == --players ]]
COMP_WORDS=(mapwright dungeon --style i) COMP_CWORD=3
_mapwright mapwright i --style
[[ " ${COMPREPLY[*]} " == *" ink "* ]]
COMP_WORDS=(mapwright homm3 --water co) COMP_CWORD=3
_mapwright mapwright co --water
[[ ${COMPREPLY[*]} == continents ]]
protoc -I tree/usr/include/mapwright -o /dev/null proto/map.proto
