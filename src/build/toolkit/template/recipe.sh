# shellcheck shell=bash
# How src/ is compiled: make, autoconf, kernel-module or none. Left empty, it follows from the files.
RECIPE=

SOURCE=$(dirname "${BASH_SOURCE[0]}")/src

if [ -z "$RECIPE" ]; then
	if [ -f "$SOURCE/configure" ] || [ -f "$SOURCE/configure.ac" ]; then
		RECIPE=autoconf
	elif grep -qs '^obj-' "$SOURCE/Kbuild" "$SOURCE/Makefile"; then
		RECIPE=kernel-module
	elif [ -f "$SOURCE/Makefile" ] || [ -f "$SOURCE/makefile" ] || [ -f "$SOURCE/GNUmakefile" ]; then
		RECIPE="make"
	else
		RECIPE=none
	fi
fi

# Defines recipe_clean, recipe_build and recipe_install, and the settings of the cross compiler.
load_recipe() {
	local name value
	for name in CC CXX LD AR STRIP CFLAGS LDFLAGS ConfigOpt KSRC CROSS_COMPILE ARCH; do
		# This file is in make's syntax, so make reads it.
		value=$(echo "\$(info \$($name))value: ; @:" | make -s -f /env.mak -f - value)
		if [ -n "$value" ]; then export "$name=$value"; fi
	done
	# shellcheck source=/dev/null
	. "recipes/$RECIPE.sh"
}
