#!/bin/sh -e
: "${SYNOPKG_PKGNAME:?}" "${fallback:=chosen}"
echo "$fallback"
readonly fixed=1
eval 'helper() { local inner=$1; echo "$inner $fixed"; }'
helper x
echo "${inner-gone}"
cd "$SYNOPKG_PKGVAR/absent"
echo "not reached"
