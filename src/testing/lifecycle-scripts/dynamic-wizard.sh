#!/bin/sh
page() { printf '{"step_title":"%s","items":[]}' "$1"; }
pages=
for title in One "Two $SYNOPKG_PKGNAME"; do pages="${pages:+$pages,}$(page "$title")"; done
body=$(cat <<EOF
{ return /^\\\\d+\$/.test(arguments[0]) || "it's not a number"; }
EOF
)
echo "[$pages]" >"$SYNOPKG_TEMP_LOGFILE"
printf '%s\n' "$body"
