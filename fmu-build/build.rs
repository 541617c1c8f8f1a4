//! Builds the FMU's shared library, so that `funnel` can carry it inside itself.
//!
//! The library is this same package as a `cdylib` with the feature `fmi2` alone. Its path reaches
//! the compiler as `TARGET_FUNNEL_LIBRARY`.

use std::env;
use std::path::PathBuf;
use std::process::Command;

fn main() {
    println!("cargo::rerun-if-changed=fmu-build/build.rs");
    // Tests that read outside data show as ignored unless its folder is named.
    println!("cargo::rustc-check-cfg=cfg(shared_data)");
    println!("cargo::rerun-if-env-changed=FUNNEL_SHARED");
    if env::var_os("FUNNEL_SHARED").is_some() {
        println!("cargo::rustc-cfg=shared_data");
    }
    if env::var_os("CARGO_FEATURE_MASTER").is_none() {
        return;
    }
    for source in ["src/lib.rs", "src/planner", "src/fmi2", "Cargo.toml"] {
        println!("cargo::rerun-if-changed={source}");
    }

    let target = variable("TARGET");
    let target_dir = PathBuf::from(variable("OUT_DIR")).join("fmu");
    let features = match env::var_os("CARGO_FEATURE_OSQP") {
        Some(_) => "fmi2,osqp",
        None => "fmi2",
    };
    let mut cargo = Command::new(variable("CARGO"));
    cargo
        .args(["rustc", "--lib", "--crate-type=cdylib", "--profile=fmu"])
        .args(["--no-default-features", "--features", features])
        .args(["--target", &target, "--target-dir"])
        .arg(&target_dir)
        // The outer build holds the lock on its own build folder.
        .env("CARGO_BUILD_BUILD_DIR", &target_dir)
        // Set by `cargo clippy`, whose driver has no part in the shipped library.
        .env_remove("RUSTC_WORKSPACE_WRAPPER");
    // Inherited, these would make the inner run of this script start another one.
    for (name, _) in env::vars_os() {
        if name.to_string_lossy().starts_with("CARGO_FEATURE_") {
            cargo.env_remove(name);
        }
    }
    let status = cargo.status().expect("cargo could not be started");
    assert!(status.success(), "the FMU's shared library did not build");

    let file = match variable("CARGO_CFG_TARGET_OS").as_str() {
        "windows" => "target_funnel.dll",
        "macos" => "libtarget_funnel.dylib",
        _ => "libtarget_funnel.so",
    };
    let library = target_dir.join(target).join("fmu").join(file);
    println!("cargo::rustc-env=TARGET_FUNNEL_LIBRARY={}", library.display());
}

fn variable(name: &str) -> String {
    env::var(name).unwrap_or_else(|_| panic!("cargo did not set {name}"))
}
