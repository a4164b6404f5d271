#!/bin/sh
set -eu
check() { false; echo "still here"; }
check || echo "never"
if ! grep -q missing "$SYNOPKG_PKGDEST/etc/app.conf"; then echo absent; fi
[ -f /nonexistent ] && echo never
false || true
! check
last() { [ -n "" ] && echo never; }
last
echo "not reached"
