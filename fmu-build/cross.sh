# shellcheck shell=bash
# Builds for the platforms of a release, the same bytes from any folder. Source it from the root of
# the checkout.

source scripts/venv.sh fmu-build/requirements.txt

LINUX=x86_64-unknown-linux-gnu
GLIBC=2.17
WORK=$PWD/target/release-fmu

# Sets rustc's flags: the given ones, and those that keep this machine's paths out of the binary.
# They replace the user's own, so that no `target-cpu=native` gets in.
use_flags() {
    local IFS=$'\x1f'
    local flags=("--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}=/cargo"
        "--remap-path-prefix=$PWD=/target-funnel"
        "--remap-path-prefix=$("${RUSTC:-rustc}" --print sysroot)=/rust" "$@")
    export CARGO_ENCODED_RUSTFLAGS="${flags[*]}"
}

# build_linux PRODUCT COPY CARGO_ARGUMENT...
# Runs cargo, and copies PRODUCT, a path in the platform's folder, to COPY in $WORK.
build_linux() (
    use_flags
    cargo-zigbuild "${@:3}" --locked --target-dir="$WORK" --target=$LINUX.$GLIBC
    cp "$WORK/$LINUX/$1" "$WORK/$2"
)

# build_windows PRODUCT COPY CARGO_ARGUMENT...
build_windows() (
    source fmu-build/windows.sh
    # The linker orders imports by the paths of their libraries, and Rust's lie in the checkout.
    # Under a relative path, the system's come after those wherever the checkout is.
    local system=target/release-fmu/mingw
    ln -sfn "$(dirname "$($MINGW -print-file-name=libkernel32.a)")" $system
    # By default it also writes down the time, and makes the load address from the file's path.
    use_flags -Clink-arg=-L$system -Clink-arg=-Wl,--no-insert-timestamp,--disable-auto-image-base
    cargo "${@:3}" --locked --target-dir="$WORK" --target=$WINDOWS
    cp "$WORK/$WINDOWS/$1" "$WORK/$2"
)
