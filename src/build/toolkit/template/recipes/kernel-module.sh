# shellcheck shell=bash disable=SC2086,SC2154
# For a kernel module with a Kbuild file, or a Makefile that sets obj-m.

run_kbuild() {
	# The kernel brings its own compiler flags.
	env -u CFLAGS -u LDFLAGS \
		make $MAKE_FLAGS -C "$KSRC" M="$PWD" ARCH="$ARCH" CROSS_COMPILE="$CROSS_COMPILE" "$@"
}

recipe_clean() {
	run_kbuild clean
}

recipe_build() {
	run_kbuild modules
}

# $1 becomes the package's folder on the NAS.
recipe_install() {
	mkdir -p "$1/modules"
	find . -name '*.ko' -print0 | xargs -0 install -m 644 -t "$1/modules"
}
