# shellcheck shell=bash
# Installs what the tests need, and points cargo at it. Source it from the root of the checkout.

source scripts/debian.sh
source scripts/venv.sh scripts/requirements.txt
source scripts/venv.sh benches/proving/requirements.txt

# OSQP's build files name a version of cmake that cmake 4 no longer accepts by itself.
export CMAKE_POLICY_VERSION_MINIMUM=3.5
LIBCLANG_PATH=$(python -c 'import clang.native; print(clang.native.__path__[0])')
# The libclang from pip comes without headers such as stddef.h, so the C compiler lends its own.
BINDGEN_EXTRA_CLANG_ARGS="-isystem $(cc -print-file-name=include)"
export LIBCLANG_PATH BINDGEN_EXTRA_CLANG_ARGS

# provide PACKAGE PATH_IN_PACKAGE [OTHER_NAME...]
# Puts the program of the package's name on PATH, unless it is there under one of its names.
provide() {
    local package=$1 program=$2 folder=$PWD/target/debian/$1
    shift 2
    if command -v "$package" "$@" >/dev/null || install_packages "$package"; then
        return
    elif unpack_packages "$folder" "$package"; then
        write_launcher "$VIRTUAL_ENV/bin/$package" "$folder" "$folder/$program"
    else
        echo "warning: install $package yourself, or the tests that use it will fail" >&2
    fi
}

provide parallel usr/bin/parallel
provide chromium usr/lib/chromium/chromium chromium-browser google-chrome chrome \
    ${FUNNEL_CHROMIUM:+"$FUNNEL_CHROMIUM"}
