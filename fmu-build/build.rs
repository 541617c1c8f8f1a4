//! Builds the FMU's shared library, so that `funnel` can carry it inside itself.
//!
//! The library is this same package as a `cdylib` with the feature `fmi2` alone. Its path reaches
//! the compiler as `TARGET_FUNNEL_LIBRARY`, and its licences are left in `OUT_DIR`.
//!
//! `fmu-build/dist` names an unpacked release FMU in `TARGET_FUNNEL_CARRIED`. Nothing is built then,
//! and `funnel` carries that FMU's binaries and licences.

#[cfg(feature = "master")]
mod licences;

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

fn main() {
    println!("cargo::rerun-if-changed=fmu-build/build.rs");
    // Tests that read outside data show as ignored unless its folder is named.
    println!("cargo::rustc-check-cfg=cfg(shared_data, carries_release)");
    println!("cargo::rerun-if-env-changed=FUNNEL_SHARED");
    if env::var_os("FUNNEL_SHARED").is_some() {
        println!("cargo::rustc-cfg=shared_data");
    }
    if env::var_os("CARGO_FEATURE_MASTER").is_none() {
        return;
    }
    for source in ["lib.rs", "stored.rs", "math", "qp", "planner", "osi", "component", "fmi2"] {
        println!("cargo::rerun-if-changed=src/{source}");
    }
    for source in ["Cargo.toml", "Cargo.lock"] {
        println!("cargo::rerun-if-changed={source}");
    }

    #[cfg(feature = "master")]
    {
        println!("cargo::rerun-if-changed=src/master/printf.c");
        cc::Build::new().file("src/master/printf.c").compile("funnel_printf");
    }

    println!("cargo::rerun-if-env-changed=TARGET_FUNNEL_CARRIED");
    let library = match env::var_os("TARGET_FUNNEL_CARRIED") {
        Some(release) => take_library(release.as_ref()),
        None => build_library(),
    };
    println!("cargo::rustc-env=TARGET_FUNNEL_LIBRARY={}", library.display());
}

/// The target's library in the unpacked `release`.
fn take_library(release: &Path) -> PathBuf {
    println!("cargo::rustc-cfg=carries_release");
    for name in ["third-party.txt", "rust-library.html"] {
        let copy = Path::new(&variable("OUT_DIR")).join(name);
        fs::copy(release.join("documentation/licenses").join(name), copy)
            .expect("a release has it");
    }
    release.join(match variable("CARGO_CFG_TARGET_OS").as_str() {
        "windows" => "binaries/win64/TargetFunnel.dll",
        _ => "binaries/linux64/TargetFunnel.so",
    })
}

fn build_library() -> PathBuf {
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
        .args(["--message-format=json-render-diagnostics", "--target", &target, "--target-dir"])
        .arg(&target_dir)
        .stderr(Stdio::inherit())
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
    let output = cargo.output().expect("cargo could not be started");
    assert!(output.status.success(), "the FMU's shared library did not build");
    #[cfg(feature = "master")]
    licences::write(&output.stdout, &target_dir.join(&target), variable("OUT_DIR").as_ref());

    let file = match variable("CARGO_CFG_TARGET_OS").as_str() {
        "windows" => "target_funnel.dll",
        "macos" => "libtarget_funnel.dylib",
        _ => "libtarget_funnel.so",
    };
    target_dir.join(target).join("fmu").join(file)
}

fn variable(name: &str) -> String {
    env::var(name).unwrap_or_else(|_| panic!("cargo did not set {name}"))
}
