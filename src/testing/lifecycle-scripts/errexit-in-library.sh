#!/bin/sh
set -e
echo 'echo loading; false; echo not reached' >"$SYNOPKG_PKGVAR/lib"
. "$SYNOPKG_PKGVAR/lib"
echo "not reached"
