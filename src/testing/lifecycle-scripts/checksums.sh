#!/bin/sh
md5sum <"$SYNOPKG_PKGDEST/etc/app.conf" | cut -d' ' -f1
printf '%s' "$wizard_password" | sha256sum | awk '{print $1}'
secret=$(printf '%s' "$wizard_password" | base64)
echo "$secret" | base64 -d >"$SYNOPKG_PKGVAR/decoded"
