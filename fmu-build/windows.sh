# shellcheck shell=bash
# Sets up the shell so that cargo builds for Windows. Source it from the root of the checkout, in a
# subshell, since it may change the compiler.
#
# It takes rustup's standard library for Windows where that can be had. Elsewhere, or with
# FUNNEL_WINDOWS_RUST=debian, Debian's compiler builds that library from its sources.

source scripts/debian.sh

WINDOWS=x86_64-pc-windows-gnu
# The other flavour of this compiler, posix, links to libwinpthread.
MINGW=x86_64-w64-mingw32-gcc-win32
DEBIAN_RUST=$PWD/target/debian/rust
# Behind some firewalls rustup never answers.
RUSTUP_SECONDS=60

rustup_has_windows() {
    [[ ${FUNNEL_WINDOWS_RUST:-} != debian ]] || return
    [[ -d $(rustc --print target-libdir --target $WINDOWS) ]] && return
    [[ ! -d $DEBIAN_RUST ]] && timeout $RUSTUP_SECONDS rustup target add $WINDOWS
}

use_debian_rust() {
    unpack_packages "$DEBIAN_RUST" rustc-web rust-web-src || {
        echo "error: no Rust for Windows. Try: rustup target add $WINDOWS" >&2
        return 1
    }
    export RUSTC=$DEBIAN_RUST/rustc
    write_launcher "$RUSTC" "$DEBIAN_RUST" "$DEBIAN_RUST/usr/bin/rustc" --sysroot "$DEBIAN_RUST/usr"
    export RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_unwind
}

need $MINGW gcc-mingw-w64-x86-64-win32
export CARGO_TARGET_X86_64_PC_WINDOWS_GNU_LINKER=$MINGW CC_x86_64_pc_windows_gnu=$MINGW
rustup_has_windows || use_debian_rust
