#!/bin/sh
second_word() { set -- $1; echo "$2"; }
optional() { echo "${2-none}"; }
second_word "a b c"
optional only
if [ "$wizard_absent" -lt 7 ] 2>/dev/null; then echo wrong; fi
while read -r line; do
  echo "$line" | grep '^[a-z]\+=.\?a'
  cat </dev/null
done <"$SYNOPKG_PKGDEST/etc/app.conf"
unset -f optional
command -v optional || echo gone
