#!/bin/sh
# calls: fine early errexit
set -e
work=$SYNOPKG_PKGVAR/work
cleanup() { code=$?; rm -rf "$work"; echo "cleaned after $code"; }
trap cleanup EXIT INT TERM
mkdir "$work"
(exit 4) || echo "subshell $?"
value=$(echo inner; exit 0)
[ "$1" != early ] || exit 7
[ "$1" != errexit ]
echo "end $value"
