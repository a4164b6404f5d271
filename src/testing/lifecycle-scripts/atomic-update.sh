#!/bin/sh
file=$SYNOPKG_PKGVAR/list
printf 'b\na\nb\n' >"$file"
temporary=$(mktemp "$file.XXXXXX") || exit 1
sort -u "$file" >"$temporary" && mv "$temporary" "$file"
grep -qxF c "$file" || echo c >>"$file"
rmdir "$SYNOPKG_PKGVAR" 2>/dev/null || echo "not empty: $(wc -l <"$file")"
rm "$SYNOPKG_PKGVAR/absent"
