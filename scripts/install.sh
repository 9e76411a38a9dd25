#!/bin/sh
# Installs the tree that holds this script, or removes an installation. DESTDIR is honoured.
set -eu
usage="usage: install.sh [--remove] [PREFIX]    (the default PREFIX is /usr/local)"
fail() {
  printf 'lcdcosim: %s\n' "$1" >&2
  exit 2
}

remove=
case ${1-} in
  --remove) remove=yes && shift ;;
  -h | --help) echo "$usage" && exit 0 ;;
esac
prefix=${1-/usr/local}
[ $# -le 1 ] || fail "$usage"
# shellcheck disable=SC2088 # make leaves the tilde of PREFIX=~/x to us
case $prefix in
  "" | -*) fail "$usage" ;;
  "~" | "~/"*) prefix=$HOME${prefix#"~"} ;;
  /*) ;;
  *) prefix=$PWD/$prefix ;;
esac

root=${DESTDIR-}$prefix
home=$root/lib/lcdcosim
completions=$root/share/bash-completion/completions
if [ -e "$home" ] && [ ! -e "$home/lib/java/lcdcosim.jar" ]; then
  fail "$home is there already, and is not an installation of lcdcosim"
fi

if [ "$remove" ]; then
  [ -e "$home" ] || fail "nothing is installed in $root"
  rm -rf "$home" "$root/bin/lcdcosim" "$completions/lcdcosim" || fail "cannot write to $root"
  exit 0
fi

tree=$(dirname -- "$(readlink -f -- "$0")")
[ -e "$tree/lib/java/lcdcosim.jar" ] || fail "run this from the unpacked archive, or use make install"
case $(readlink -m -- "$home")/ in
  "$tree"/*) fail "$home is inside the tree that is to be installed; give another prefix" ;;
esac
completion=$("$tree/bin/lcdcosim" completion)

# An earlier installation stays until the new one is whole.
umask 022
if ! mkdir -p "$root/bin" "$root/lib" "$completions" 2>/dev/null ||
  ! draft=$(mktemp -d "$home.XXXXXX" 2>/dev/null); then
  fail "cannot write to $root; use sudo, or a prefix of your own such as ~/.local"
fi
trap 'rm -rf "$draft"' EXIT
cp -RP "$tree/." "$draft"
chmod -R a+rX "$draft"
rm -rf "$home"
mv "$draft" "$home"
[ "${DESTDIR-}" ] || "$home/lib/archive-classes"
ln -sfn ../lib/lcdcosim/bin/lcdcosim "$root/bin/lcdcosim"
printf '%s\n' "$completion" >"$completions/lcdcosim"

printf 'Installed %s\n' "$root/bin/lcdcosim"
case :$PATH: in
  *":$prefix/bin:"*) ;;
  *) printf 'Add %s to your PATH.\n' "$prefix/bin" ;;
esac
