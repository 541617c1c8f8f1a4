//! The folders under `binaries`.
//!
//! FMI 2.0.5 keeps names such as `linux64` for x86, and takes those of other processors from
//! FMI 3.0, as in `aarch64-linux`.

use std::env::consts::{ARCH, OS};

const KNOWN: [&str; 11] = [
    "win32",
    "win64",
    "linux32",
    "linux64",
    "darwin32",
    "darwin64",
    "aarch32-linux",
    "aarch32-windows",
    "aarch64-darwin",
    "aarch64-linux",
    "aarch64-windows",
];

/// The platform that this program runs on, and the folder that other tools may use in its place.
pub fn host() -> [String; 2] {
    names(ARCH, OS, usize::BITS)
}

/// The same for a processor and a system as Rust calls them.
fn names(processor: &str, system: &str, bits: u32) -> [String; 2] {
    let (short, long) = match system {
        "windows" => ("win", "windows"),
        "macos" => ("darwin", "darwin"),
        _ => ("linux", "linux"),
    };
    let of_x86 = format!("{short}{bits}");
    let own = match processor {
        "x86" | "x86_64" => of_x86.clone(),
        "arm" => format!("aarch32-{long}"),
        other => format!("{other}-{long}"),
    };
    [own, of_x86]
}

/// The place in an archive of a model's shared library. The error is the cause.
pub(super) fn library_path(platform: &str, model_identifier: &str) -> Result<String, String> {
    if !KNOWN.contains(&platform) && platform != host()[0] {
        return Err(format!("`{platform}` is none of the platforms {}", KNOWN.join(", ")));
    }
    let extension = match platform {
        _ if platform.contains("darwin") => "dylib",
        _ if platform.contains("linux") => "so",
        _ => "dll",
    };
    Ok(format!("binaries/{platform}/{model_identifier}.{extension}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_x86_takes_the_short_names() {
        for (processor, system, bits, path) in [
            ("x86_64", "linux", 64, "linux64/M.so"),
            ("x86", "windows", 32, "win32/M.dll"),
            ("aarch64", "linux", 64, "aarch64-linux/M.so"),
            ("aarch64", "macos", 64, "aarch64-darwin/M.dylib"),
            ("aarch64", "windows", 64, "aarch64-windows/M.dll"),
            ("arm", "linux", 32, "aarch32-linux/M.so"),
        ] {
            let [own, _] = names(processor, system, bits);
            assert_eq!(library_path(&own, "M"), Ok(format!("binaries/{path}")));
        }
    }
}
