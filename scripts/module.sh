# shellcheck shell=bash
# Builds the Python package's extension module in place. Source it from the root of the checkout.

# build_module PROFILE FOLDER_OF_PROFILE
build_module() {
    local built=${CARGO_TARGET_DIR:-target}/$2/libnative.so
    PYO3_NO_PYTHON=1 cargo build --locked --package target-funnel-python --profile "$1" &&
        install "$built" python/target_funnel/_native.abi3.so
}
