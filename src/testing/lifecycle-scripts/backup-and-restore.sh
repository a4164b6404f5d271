#!/bin/sh
# calls: save wipe restore
case $1 in
  save) mkdir -p "$SYNOPKG_TEMP_UPGRADE_FOLDER/keep" && cp -a "$SYNOPKG_PKGDEST/etc/." "$SYNOPKG_TEMP_UPGRADE_FOLDER/keep/" ;;
  wipe) rm -rf "${SYNOPKG_PKGDEST:?}"/* ;;
  restore) mv "$SYNOPKG_TEMP_UPGRADE_FOLDER/keep" "$SYNOPKG_PKGDEST/etc" && ls "$SYNOPKG_PKGDEST/etc" ;;
esac
