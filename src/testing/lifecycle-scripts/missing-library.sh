#!/bin/sh
echo before
. "$SYNOPKG_PKGDEST/lib/absent.sh"
echo "not reached"
