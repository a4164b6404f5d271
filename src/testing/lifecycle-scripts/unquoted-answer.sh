#!/bin/sh
echo "PASSWORD=$wizard_password" >"$SYNOPKG_PKGVAR/env"
. "$SYNOPKG_PKGVAR/env"
echo "not reached"
