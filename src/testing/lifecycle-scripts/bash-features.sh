#!/bin/bash
set -o pipefail
declare -A ports=([web]=80 [admin]="$wizard_port")
folders=(cache "user data")
for folder in "${folders[@]}"; do mkdir -p "$SYNOPKG_PKGVAR/$folder"/{in,out}; done
[[ $SYNOPKG_PKGVER =~ ^([0-9]+)\.([0-9]+) ]] && echo "${BASH_REMATCH[2]} ${ports[admin]} ${SYNOPKG_PKGNAME^^} ${SYNOPKG_PKGVER//./_}"
printf -v padded '%04d' 7
for ((i = 0; i < 2; i++)); do echo "$padded:$i"; done
while read -r line; do echo "[$line]"; done < <(grep -v '^#' "$SYNOPKG_PKGDEST/etc/app.conf")
source "$SYNOPKG_PKGDEST/absent" 2>/dev/null || echo "goes on"
false | true
echo "${PIPESTATUS[0]} $?"
