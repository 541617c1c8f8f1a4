# shellcheck shell=bash
# Ways to get the programs that pip does not have. Source it from the root of the checkout.

# Installs Debian packages into the system. Fails where that needs a password, or there is no apt.
install_packages() {
    local as_root=()
    command -v apt-get >/dev/null || return
    if ((EUID != 0)); then
        as_root=(sudo --non-interactive)
        "${as_root[@]}" true 2>/dev/null || return
    fi
    echo "Installing $*" >&2
    local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq)
    "${apt[@]}" update >&2 &&
        "${apt[@]}" -o DPkg::Lock::Timeout=300 install --no-install-recommends "$@" >/dev/null
}

# unpack_packages FOLDER PACKAGE...
# Unpacks the packages, and those of their dependencies that the system lacks. Needs no root.
unpack_packages() {
    local folder=$1 archive
    shift
    [[ -d $folder ]] && return
    command -v apt-get >/dev/null || return
    echo "Unpacking $* into $folder" >&2
    local partial=$folder.partial
    local apt=(apt-get -qq -o "Dir::State::Lists=$partial/lists" -o "Dir::Cache=$partial/cache"
        -o Debug::NoLocking=1 -o "APT::Sandbox::User=$(id -un)")
    rm -rf "$partial"
    mkdir -p "$partial/lists/partial" "$partial/cache/archives/partial"
    "${apt[@]}" update >&2 || return
    "${apt[@]}" install --download-only --reinstall --no-install-recommends "$@" >&2 || return
    for archive in "$partial"/cache/archives/*.deb; do
        dpkg-deb --extract "$archive" "$partial/root" || return
    done
    mv "$partial/root" "$folder" && rm -rf "$partial"
}

# need PROGRAM PACKAGE...
need() {
    local program=$1
    shift
    command -v "$program" >/dev/null || install_packages "$@" || {
        echo "error: $program is missing. On Debian or Ubuntu: sudo apt-get install $*" >&2
        return 1
    }
}

# write_launcher FILE FOLDER PROGRAM [ARGUMENT...]
# Writes a script that starts a program with the shared libraries that were unpacked into FOLDER.
write_launcher() {
    local file=$1 libraries
    libraries=$2/usr/lib/$(uname -m)-linux-gnu
    shift 2
    mkdir -p "$(dirname "$file")"
    {
        echo '#!/usr/bin/env bash'
        printf 'LD_LIBRARY_PATH=%q exec' "$libraries:$libraries/pulseaudio"
        printf ' %q' "$@"
        echo ' "$@"'
    } >"$file"
    chmod +x "$file"
}
