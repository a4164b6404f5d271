#!/bin/sh
echo lost >"$SYNOPKG_PKGVAR/no/such/folder"
echo "gave $?"
echo lost 2>/dev/null >"$SYNOPKG_PKGVAR" || echo "a folder"
echo lost >"$wizard_absent" || echo empty
false
echo $? >"$SYNOPKG_PKGVAR/status"
cat <"$SYNOPKG_PKGVAR/absent" || exit 5
