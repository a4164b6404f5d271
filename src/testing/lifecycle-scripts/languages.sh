#!/bin/sh
case $SYNOPKG_DSM_LANGUAGE in
  ger) text='Überprüfung läuft: 完了' ;;
  *) text=Checking ;;
esac
echo "$text $wizard_title" >"$SYNOPKG_TEMP_LOGFILE"
echo "$text" | sed 's/läuft/é/' | tee "$SYNOPKG_PKGVAR/note"
cat "$SYNOPKG_TEMP_LOGFILE"
printf '%s' "$wizard_title" | wc -c
read -r first _ <"$SYNOPKG_TEMP_LOGFILE"; echo "[$first] $(cat "$SYNOPKG_PKGVAR/note")"
{ echo "é"; cat "$SYNOPKG_PKGVAR/note"; } >"$SYNOPKG_PKGVAR/both"
