#!/bin/sh
for step in 0.25 0.5 1; do
  flock -x "$SYNOPKG_TEMP_LOGFILE" -c "echo $step >'$SYNOPKG_PKGVAR/progress'"
done
env -i only=this sh -c 'echo "$only ${SYNOPKG_PKGNAME-none}"'
here=$(cd "$(dirname "$SYNOPKG_PKGDEST/bin/report")/.." && pwd)
echo "${here##*/} `echo old style`"
