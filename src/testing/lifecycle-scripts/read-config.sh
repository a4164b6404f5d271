#!/bin/sh
while IFS='=' read -r key value; do
  case $key in '' | \#*) continue ;; esac
  echo "$key -> $value" | cut -c1-20
done <"$SYNOPKG_PKGDEST/etc/app.conf"
total=0
printf '1\n2\n' | while read -r n; do total=$((total + n)); done
echo "$total"
echo piped | if read -r line; then echo "got $line"; fi
