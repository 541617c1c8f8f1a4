# shellcheck shell=bash
# Builds for the platforms of a release, the same bytes from any folder. Source it from the root of
# the checkout.

source scripts/venv.sh fmu-build/requirements.txt
source fmu-build/targets.sh

# The platforms, by the names of their folders in an FMU.
declare -A TARGETS=([linux64]=x86_64-unknown-linux-gnu [aarch64-linux]=aarch64-unknown-linux-gnu
    [win64]=x86_64-pc-windows-gnu)
# The other flavour of this compiler, posix, links to libwinpthread.
MINGW=x86_64-w64-mingw32-gcc-win32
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

# build PLATFORM CARGO_COMMAND ARGUMENT...
# Runs cargo. Its products are then in "$(products PLATFORM)".
build() (
    local target=${TARGETS[$1]} options=("$2" --locked --target-dir="$WORK")
    if [[ $1 == win64 ]]; then
        need $MINGW gcc-mingw-w64-x86-64-win32
        export CARGO_TARGET_X86_64_PC_WINDOWS_GNU_LINKER=$MINGW CC_x86_64_pc_windows_gnu=$MINGW
        use_rust_for "$target" "${FUNNEL_WINDOWS_RUST:-}"
        # The linker orders imports by the paths of their libraries, and Rust's lie in the checkout.
        # Under a relative path, the system's come after those wherever the checkout is.
        local system=target/release-fmu/mingw
        ln -sfn "$(dirname "$($MINGW -print-file-name=libkernel32.a)")" $system
        # By default it also writes down the time, and makes the load address from the file's path.
        use_flags -Clink-arg=-L$system -Clink-arg=-Wl,--no-insert-timestamp,--disable-auto-image-base
        cargo "${options[@]}" --target="$target" "${@:3}"
    else
        [[ $1 == linux64 ]] || use_rust_for "$target" "${FUNNEL_ARM_RUST:-}"
        use_flags
        cargo-zigbuild "${options[@]}" --target="$target.$GLIBC" "${@:3}"
    fi
)

products() {
    echo "$WORK/${TARGETS[$1]}"
}

# build_library PLATFORM FEATURE CRATE_TYPES [RUSTC_ARGUMENT...]
build_library() {
    # LLVM's two options take 4% off the size, and cost no time that the fleet shows.
    build "$1" rustc --lib --profile=fmu --no-default-features --features="$2" --crate-type="$3" -- \
        -Cllvm-args=-unroll-runtime=false -Cllvm-args=-inline-threshold=150 "${@:4}"
}
