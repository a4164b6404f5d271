#!/bin/sh
hidden=1
export shown=2
once=3 "$SYNOPKG_PKGDEST/bin/report" "two words" ''
echo "child gave $?"
sh -c 'echo "$0 $1 ${hidden-unset} $shown"' name argument
PATH=$SYNOPKG_PKGDEST/bin:$PATH
report | tr a-z A-Z
exec report last
echo "not reached"
