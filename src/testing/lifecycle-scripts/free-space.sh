#!/bin/sh
lines_in() { wc -l <"$1"; }
conf=$SYNOPKG_PKGDEST/etc/app.conf
needed=$(($(lines_in "$conf") * 1024 + $(echo "$SYNOPKG_PKGVER" | sed 's/\..*//') + wizard_port))
echo "$needed $((needed / 1000))"
ls "$SYNOPKG_PKGDEST"/etc/*$(echo .conf) | wc -l
case app.conf in *$(echo .conf)) echo matched ;; esac
[ "$needed" -le 10000 ] || { echo "Needs $needed KB." >"$SYNOPKG_TEMP_LOGFILE"; exit 1; }
