#!/bin/sh
quote() { printf "'%s'" "$(printf '%s' "$1" | sed "s/'/'\\\\''/g")"; }
file=$SYNOPKG_PKGVAR/answers
for key in wizard_password wizard_port wizard_title wizard_absent; do
  eval "value=\${$key-}"
  printf '%s=%s\n' "saved_$key" "$(quote "$value")"
done >"$file"
. "$file"
[ "$saved_wizard_password" = "$wizard_password" ] && printf '%s\n' "$saved_wizard_password" "$saved_wizard_title"
