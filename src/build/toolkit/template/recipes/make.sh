# shellcheck shell=bash disable=SC2086,SC2154
# For a Makefile with "clean" and "install" targets that honour DESTDIR and PREFIX.

run_make() {
	make $MAKE_FLAGS CC="$CC" CXX="$CXX" LD="$LD" AR="$AR" STRIP="$STRIP" "$@"
}

recipe_clean() {
	run_make clean
}

recipe_build() {
	run_make
}

# $1 becomes the package's folder on the NAS.
recipe_install() {
	run_make install DESTDIR="$1" PREFIX= prefix=
}
