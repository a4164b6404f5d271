#!/bin/sh
cd "$SYNOPKG_PKGDEST" || exit
find . -type f -name '*.conf' -exec chmod 600 {} \;
find . -type d -exec chmod 750 {} +
find etc -type f | sort | xargs -n 1 basename
find . -name '*.sh' -print0 | xargs -0 rm -f
grep -rl PORT etc | sort
