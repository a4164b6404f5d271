#!/bin/sh
if [ "$SYNOPKG_DSM_VERSION_MAJOR" -lt 7 ] || [ "${SYNOPKG_DSM_VERSION_BUILD:-0}" -lt 80000 ]; then
  printf 'Needs a newer DSM than %s.%s-%05d.<br>\n' "$SYNOPKG_DSM_VERSION_MAJOR" 2 "$SYNOPKG_DSM_VERSION_BUILD" >"$SYNOPKG_TEMP_LOGFILE"
  exit 1
fi
