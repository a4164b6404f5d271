#!/bin/sh
echo 4194000 >"$SYNOPKG_PKGVAR/app.pid"
pid=$(cat "$SYNOPKG_PKGVAR/app.pid")
tries=0
until [ $tries -ge 3 ] || kill -0 "$pid" 2>/dev/null; do tries=$((tries + 1)); done
[ -d "/proc/$pid" ] || { rm "$SYNOPKG_PKGVAR/app.pid"; echo "gone after $tries"; exit 3; }
