#!/bin/sh
"$SYNOPKG_PKGDEST/bin/absent" 2>/dev/null; echo $?
"$SYNOPKG_PKGDEST/etc/app.conf" 2>/dev/null; echo $?
no-such-program-here; echo $?
"$SYNOPKG_PKGDEST/etc"
