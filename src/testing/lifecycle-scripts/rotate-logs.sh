#!/bin/sh
# calls: a b c d
log=$SYNOPKG_PKGVAR/app.log
i=2
while [ $i -gt 0 ]; do
  [ -f "$log.$i" ] && mv -f "$log.$i" "$log.$((i + 1))"
  i=$((i - 1))
done
[ -s "$log" ] && mv "$log" "$log.1"
seq 1 5 | sed "s/^/$1 /" | tail -n 2 >"$log"
