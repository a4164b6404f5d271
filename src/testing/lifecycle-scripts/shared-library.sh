#!/bin/sh
. "$SYNOPKG_PKGDEST/lib/common.sh"
log "from $SYNOPKG_PKGNAME"
. "$SYNOPKG_PKGDEST/lib/common.sh"
echo "second load gave $?, loaded $LOADS time"
for hook in service_prestart log; do
  if type "$hook" 2>/dev/null | grep -q function; then $hook "called by name"; else echo "no $hook"; fi
done
command -v log
