#!/bin/sh
# calls: UPGRADE UNINSTALL
mkdir -p "$SYNOPKG_PKGVAR/db/tables" && : >"$SYNOPKG_PKGVAR/db/.lock" && echo 1 >"$SYNOPKG_PKGVAR/.hidden"
if [ "$1" = UNINSTALL ]; then
  find "$SYNOPKG_PKGVAR" -mindepth 1 -delete
fi
find "$SYNOPKG_PKGVAR" | sort
