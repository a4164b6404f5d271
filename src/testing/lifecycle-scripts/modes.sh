#!/bin/sh
cd "$SYNOPKG_PKGVAR" || exit
mkdir -m 700 private && mkdir -p a/b && touch a/b/c secret tool
chmod 600 secret; chmod u+x,go-r tool; chmod -R g+w,o-rwx a; chmod a+X a/b/c a/b
(umask 027; echo x >masked; mkdir masked.d)
echo y >plain
install -D -m 640 secret deep/er/copy
install -d -m 750 made
stat -c '%a %n %s' secret tool plain
[ -x tool ] && [ ! -x secret ] && umask
