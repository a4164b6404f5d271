#!/bin/sh
exec 3>&1 >>"$SYNOPKG_PKGVAR/install.log" 2>&1
echo "installing $SYNOPKG_PKGVER"
echo warning >&2
cat "$SYNOPKG_PKGDEST/etc/app.conf"
echo visible >&3
{ echo one; echo two; } | tee -a "$SYNOPKG_TEMP_LOGFILE"
false
echo "captured $(echo "status $?")"
