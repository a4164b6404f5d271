#!/bin/sh
count() { echo "$#"; }
count $wizard_password
count "$wizard_password"
count $wizard_absent "$wizard_absent"
[ -z $wizard_password ]
echo "test gave $?"
old=$IFS; IFS=.-; set -- $SYNOPKG_PKGVER; IFS=$old
echo "$# $1 $4"
