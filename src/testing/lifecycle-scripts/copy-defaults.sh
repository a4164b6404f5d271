#!/bin/sh
cd "$SYNOPKG_PKGDEST" || exit 1
echo mine >"$SYNOPKG_PKGVAR/app.conf"
for source in etc/*.conf etc/*.absent; do
  [ -e "$source" ] || continue
  target=$SYNOPKG_PKGVAR/${source##*/}
  if [ -f "$target" ]; then cp "$source" "$target.new"; else cp -p "$source" "$target"; fi
done
cp -R lib "$SYNOPKG_PKGVAR/"; cp -R lib "$SYNOPKG_PKGVAR/renamed"
cp etc "$SYNOPKG_PKGVAR/refused" 2>/dev/null || echo "needs -r"
diff -q etc/app.conf "$SYNOPKG_PKGVAR/app.conf.new" && echo same
