#!/bin/sh
ln -s "$SYNOPKG_PKGDEST/etc" "$SYNOPKG_PKGVAR/current"
ln -sfn "$SYNOPKG_PKGDEST/lib" "$SYNOPKG_PKGVAR/current"
ln -s nowhere "$SYNOPKG_PKGVAR/dangling"
ln -s other "$SYNOPKG_PKGVAR/dangling" 2>/dev/null || echo exists
[ -L "$SYNOPKG_PKGVAR/dangling" ] && [ ! -e "$SYNOPKG_PKGVAR/dangling" ] && readlink "$SYNOPKG_PKGVAR/dangling"
readlink -f "$SYNOPKG_PKGVAR/current/../etc/app.conf"
realpath "$SYNOPKG_PKGVAR/current"
cd "$SYNOPKG_PKGVAR/current" && pwd && pwd -P && ls
