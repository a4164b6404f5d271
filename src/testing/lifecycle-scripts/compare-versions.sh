#!/bin/sh
newer() { [ "$(printf '%s\n%s\n' "$1" "$2" | sort -V | tail -n 1)" = "$1" ]; }
newer 1.10.0 1.9.3 && echo newer
major=$(echo "$SYNOPKG_PKGVER" | cut -d. -f1)
build=${SYNOPKG_PKGVER##*-}
echo "$((major * 100 + ${#build})) $(expr "$build" + 1)"
echo "$SYNOPKG_PKGVER" | awk -F'[.-]' '{ printf "%d%03d%03d\n", $1, $2, $3 }'
