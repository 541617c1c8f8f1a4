# shellcheck shell=bash
# Gets Rust's standard library for another platform. Source it from the root of the checkout.
#
# It takes rustup's where that can be had. Elsewhere Debian's compiler builds it from its sources.

source scripts/debian.sh

DEBIAN_RUST=$PWD/target/debian/rust
# Behind some firewalls rustup never answers.
RUSTUP_SECONDS=60

rustup_has() {
    [[ -d $(rustc --print target-libdir --target "$1") ]] && return
    [[ ! -d $DEBIAN_RUST ]] && timeout $RUSTUP_SECONDS rustup target add "$1"
}

# use_rust_for TARGET [debian]
# Call it in a subshell, since it may change the compiler.
use_rust_for() {
    [[ ${2:-} != debian ]] && rustup_has "$1" && return
    unpack_packages "$DEBIAN_RUST" rustc-web rust-web-src || {
        echo "error: no Rust for $1. Try: rustup target add $1" >&2
        return 1
    }
    export RUSTC=$DEBIAN_RUST/rustc
    write_launcher "$RUSTC" "$DEBIAN_RUST" "$DEBIAN_RUST/usr/bin/rustc" --sysroot "$DEBIAN_RUST/usr"
    export RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_unwind
}
