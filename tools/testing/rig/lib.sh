# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# What the rig's scripts share: the cache, and an apt that downloads packages
# of any suite and architecture without touching the host's package database.

set -euo pipefail

# depmod and modinfo are outside an ordinary user's PATH on Debian.
PATH=$PATH:/usr/sbin:/sbin
CACHE=${T6963C_CACHE:-${XDG_CACHE_HOME:-~/.cache}/t6963c}

say() { echo "  $*" >&2; }
die() { echo "${0##*/}: $*" >&2; exit 1; }

# cached DIR COMMAND...: unless DIR exists, COMMAND fills the directory that is
# appended to its arguments. An interrupted run leaves no half-filled DIR.
cached() {
	local dir=$1

	shift
	[ ! -d "$dir" ] || return 0
	mkdir -p "${dir%/*}"
	(
		flock -w 1800 9 || die "another run has held $dir.lock for 30 minutes"
		[ ! -d "$dir" ] || exit 0
		rm -rf "$dir.part"
		mkdir "$dir.part"
		"$@" "$dir.part" >&2
		mv "$dir.part" "$dir"
	) 9>"$dir.lock"
}

# host_mirror LABEL: where the host's apt gets the archive of that label.
host_mirror() {
	# shellcheck disable=SC2016 # apt expands the variable
	apt-get indextargets --format '$(REPO_URI)' "Label: $1" | sed -n 1p
}

# apt_sources SUITE: the sources.list of a release or of its backports.
apt_sources() {
	local base=${1%-backports} main security
	local deb="deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]"

	main=${DEBIAN_MIRROR:-$(host_mirror Debian)}
	security=${DEBIAN_SECURITY_MIRROR:-$(host_mirror Debian-Security)}
	if [ -z "$main" ] || [ -z "$security" ]; then
		die "apt knows no Debian mirror: run 'apt-get update'," \
			"or set DEBIAN_MIRROR and DEBIAN_SECURITY_MIRROR"
	fi
	echo "$deb $main $base main"
	echo "$deb $security $base-security main"
	[ "$base" = "$1" ] || echo "$deb $main $1 main"
}

# apt_use SUITE ARCH: points rig_apt at that archive and brings its lists up to date.
apt_use() {
	APT_STATE=$CACHE/apt/$1-$2
	mkdir -p "$APT_STATE/lists/partial" "$APT_STATE/none"
	(
		flock -w 600 9 || die "another run has held $APT_STATE/lock for 10 minutes"
		: >"$APT_STATE/status"
		apt_sources "$1" >"$APT_STATE/sources.list"
		cat >"$APT_STATE/apt.conf" <<-EOF
			APT::Architecture "$2";
			#clear APT::Architectures;
			APT::Architectures { "$2"; };
			APT::Default-Release "$([[ $1 != *-backports ]] || echo "$1")";
			APT::Sandbox::User "$(id -un)";
			Acquire::Languages "none";
			Acquire::Retries "3";
			Dir::Cache "$APT_STATE";
			Dir::Etc::PreferencesParts "$APT_STATE/none";
			Dir::Etc::SourceList "$APT_STATE/sources.list";
			Dir::Etc::SourceParts "$APT_STATE/none";
			Dir::State::Lists "$APT_STATE/lists";
			Dir::State::Status "$APT_STATE/status";
			#clear APT::Update::Post-Invoke;
			#clear APT::Update::Post-Invoke-Success;
		EOF
	) 9>"$APT_STATE/lock"
	say "INDEX   Debian $1 $2"
	rig_apt get -qq --error-on=any update
}

# rig_apt get|cache ARGUMENT...: one at a time, since an update replaces what the others read.
rig_apt() { flock -w 1800 "$APT_STATE/lock" "apt-$1" -c "$APT_STATE/apt.conf" "${@:2}"; }

# apt_depends PACKAGE REGEX: the packages matching REGEX that PACKAGE depends on.
apt_depends() {
	rig_apt cache --no-all-versions show "$1" | sed -n 's/^Depends: //p' |
		tr , '\n' | awk '{ print $1 }' | grep -E "$2" ||
		die "$1 depends on no package like $2"
}

# apt_first PACKAGE...: the first of the packages that the archive has.
apt_first() {
	local package

	for package; do
		[ -z "$(rig_apt cache madison "$package" 2>/dev/null)" ] || { echo "$package"; return; }
	done
	die "the archive has none of these: $*"
}

# apt_closure PACKAGE...: the packages and all that they depend on.
apt_closure() {
	rig_apt get --simulate --no-install-recommends install "$@" | awk '$1 == "Inst" { print $2 }'
}

# kernel_has KERNEL_DIR SYMBOL: whether that kernel was built with CONFIG_SYMBOL=y.
kernel_has() { grep -qsx "CONFIG_$2=y" "$1/headers/.config"; }

# triplet ARCH: the prefix of the compiler for a Debian architecture.
triplet() {
	case $1 in
	amd64) echo x86_64-linux-gnu ;;
	arm64) echo aarch64-linux-gnu ;;
	armhf) echo arm-linux-gnueabihf ;;
	*) die "the architecture is '$1'; it can be amd64, arm64 or armhf" ;;
	esac
}

# link_alternatives DIR DEB: makes the links, such as awk, that the package's script spells out.
link_alternatives() {
	local link path

	while read -r _ link _ path; do
		[[ -L $1$link || ! -e $1$path || ! -d $1${link%/*} ]] || ln -s "$path" "$1$link"
	done < <(dpkg-deb --info "$2" postinst 2>/dev/null | tr -d '\\\n"' |
		grep -oE -- '--install\s+/\S+\s+\S+\s+/\S+')
}

# apt_unpack DIR PACKAGE...: downloads the packages and unpacks them into DIR.
apt_unpack() {
	local dir=$1 deb

	shift
	mkdir -p "$dir/.debs"
	if [ $# -gt 5 ]; then say "FETCH   $# packages"; else say "FETCH   $*"; fi
	(cd "$dir/.debs" && rig_apt get -qq download "$@")
	for deb in "$dir"/.debs/*.deb; do
		dpkg-deb --fsys-tarfile "$deb" | tar -x --keep-directory-symlink -C "$dir"
		link_alternatives "$dir" "$deb"
	done
	rm -r "$dir/.debs"
}
