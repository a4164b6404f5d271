#!/bin/sh
# calls: status start status start stop status log other
marker="$SYNOPKG_PKGVAR/running"
case "$1" in
  start) [ -e "$marker" ] && { echo "already running"; exit 0; }; touch "$marker" ;;
  stop) rm -f "$marker" ;;
  status) [ -f "$marker" ] && exit 0 || exit 3 ;;
  log) echo "$SYNOPKG_PKGVAR/app.log" ;;
  *) echo "Usage: $(basename "$0") start|stop" >&2; exit 1 ;;
esac
