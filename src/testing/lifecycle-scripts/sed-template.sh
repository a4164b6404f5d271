#!/bin/sh
cp "$SYNOPKG_PKGDEST/etc/app.conf" "$SYNOPKG_PKGVAR/"
sed -i -e "s|@PORT@|$wizard_port|g" -e '/^#/d' -e 's/^\(name\)=.*/\1=demo/' "$SYNOPKG_PKGVAR/app.conf"
sed -i '$a extra=1' "$SYNOPKG_PKGVAR/app.conf"
sed -n 's/^port=//p' "$SYNOPKG_PKGVAR/app.conf"
escaped=$(printf '%s' "$wizard_password/&" | sed -e 's/[\\/&]/\\&/g')
sed -i "s/^name=.*/name=$escaped/;s/^extra/\\\\extra/" "$SYNOPKG_PKGVAR/app.conf"
