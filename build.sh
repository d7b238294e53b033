#!/bin/sh
# Builds, runs and tests Symbolic from a checkout. It needs the .NET 10 SDK, and sees to Z3 where apt can.
set -eu
root=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
export DOTNET_NOLOGO=1

# apt_install PACKAGE: says what it runs, and fails where there is no apt or no right to use it.
apt_install() {
  command -v apt-get >/dev/null || return 1
  as_root=$([ "$(id -u)" -eq 0 ] || echo sudo)
  echo "Installing $1 with: ${as_root:+$as_root }apt-get install $1" >&2
  # The first try fails if the package lists are empty or old, which is no news to the user.
  $as_root apt-get install -y -qq "$1" >/dev/null 2>&1 ||
    { quietly $as_root apt-get update -qq && quietly $as_root apt-get install -y -qq "$1"; }
}

# The Microsoft.Z3 package has no native library for Linux.
ensure_z3() {
  [ "$(uname -s)" = Linux ] && [ -z "${SYMBOLIC_Z3:-}" ] || return 0
  PATH="$PATH:/sbin:/usr/sbin" ldconfig -p 2>/dev/null | grep -q 'libz3\.so' && return 0
  apt_install libz3-4 || echo "Z3 could not be installed. Facts are still derived, but stay unproved." >&2
}

# quietly COMMAND...: shows the command's output only if it fails, so that standard output holds results alone.
quietly() {
  output=$("$@" 2>&1) || { echo "$output" >&2; return 2; }
}

task=${1:-}
[ $# -eq 0 ] || shift
case $task in
  run)
    ensure_z3
    quietly dotnet publish "$root/Cli" -c Release -o "$root/artifacts/cli"
    exec "$root/artifacts/cli/symbolic" "$@"
    ;;
  native)
    ensure_z3
    [ "$(uname -s)" != Linux ] || command -v clang >/dev/null || command -v gcc >/dev/null || apt_install gcc
    work=$(mktemp -d)
    trap 'rm -rf "$work"' EXIT
    quietly dotnet publish "$root/Cli" -c Release --use-current-runtime -p:Native=true --artifacts-path "$work" -o "$work/out" "$@"
    mkdir -p "$root/artifacts/native"
    cp "$work/out/symbolic" "$root/artifacts/native"
    echo "$root/artifacts/native/symbolic"
    ;;
  test)
    ensure_z3
    exec dotnet test "$root/Tests" -c Release "$@"
    ;;
  install)
    apt_install "$1"
    ;;
  *)
    echo "Usage: build.sh run ARGUMENTS...    build the tool as artifacts/cli/symbolic, and run it" >&2
    echo "       build.sh native [OPTIONS...] build artifacts/native/symbolic, which needs no .NET" >&2
    echo "       build.sh test [OPTIONS...]   run the tests" >&2
    echo "       build.sh install PACKAGE     install a Debian package, such as cvc5" >&2
    exit 2
    ;;
esac
