# shellcheck shell=bash disable=SC2086,SC2154
# For a project with a "configure" script.

# Where the files will be on the NAS, which programs often have compiled in.
PREFIX=/var/packages/$(. ./INFO.sh && echo "$package")/target

recipe_clean() {
	if [ -f Makefile ]; then make distclean; fi
}

recipe_build() {
	if [ ! -f configure ]; then autoreconf --install; fi
	chmod +x configure
	./configure $ConfigOpt --prefix="$PREFIX"
	make $MAKE_FLAGS
}

# $1 becomes the package's folder on the NAS.
recipe_install() {
	make install DESTDIR="$STAGE/root"
	cp -a --remove-destination "$STAGE/root$PREFIX/." "$1"
}
