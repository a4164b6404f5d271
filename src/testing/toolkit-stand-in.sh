# shellcheck shell=bash
# A stand-in for the toolkit's pkg_util.sh, with the documented behaviour and the known quirks of each
# helper. STAND_IN_PLATFORM and STAND_IN_FAMILY describe the chroot.

pkg_get_platform() { echo "$STAND_IN_PLATFORM"; }

pkg_get_platform_family() { [ -n "$STAND_IN_FAMILY" ] && echo "$STAND_IN_FAMILY"; }

# Knows only some keys, leaves out empty values, and lets the shell split and expand each value.
pkg_dump_info() {
	local key
	for key in package version arch os_min_ver maintainer description displayname description_ger; do
		# shellcheck disable=SC2086
		[ -z "${!key}" ] || echo $key=\"${!key}\"
	done
}

# Writes xz, and skips dot files at the top.
pkg_make_package() {
	du -sk "$1" | cut -f1 >"$2/size"
	(cd "$1" && tar -cJf "$2/package.tgz" -- *)
}

pkg_make_spk() {
	printf 'extractsize="%s"\ncreate_time="20260101-00:00:00"\n' "$(cat "$1/size")" >>"$1/INFO"
	rm "$1/size"
	(cd "$1" && tar -cf "$2/${3:?}" -- *)
}
