#!/bin/sh
prepare() { echo "prepared $1" >"$SYNOPKG_PKGVAR/ready"; return 6; }
name=demo
prepare "$name" &
wait $!
echo "job gave $?"
nohup "$SYNOPKG_PKGDEST/bin/report" job >"$SYNOPKG_PKGVAR/job.log" 2>&1 </dev/null &
wait
cat "$SYNOPKG_PKGVAR/ready"
