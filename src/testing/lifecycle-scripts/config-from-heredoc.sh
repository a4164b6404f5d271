#!/bin/sh
umask 077
cat >"$SYNOPKG_PKGVAR/app.conf" <<EOF
# $SYNOPKG_PKGNAME ${SYNOPKG_PKGVER%-*}
  port = ${wizard_port:-8080}
password = $wizard_password
literal = \$HOME \\ \` "q" 'r'
home = $(basename "$SYNOPKG_PKGVAR")
EOF
cat >>"$SYNOPKG_PKGVAR/app.conf" <<'EOF'
	raw = $HOME \n `x`
EOF
	cat <<-END
		indented $SYNOPKG_PKGNAME
	END
