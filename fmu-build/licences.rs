//! Collects the licences of the code from others that is linked into the FMU's shared library.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

const LICENCE_FILES: [&str; 5] = ["license", "licence", "copying", "copyright", "notice"];
const RUST: &str = "The Rust standard library: MIT OR Apache-2.0; see rust-library.html";

/// Writes `third-party.txt` and `rust-library.html` into `out`. `messages` are cargo's on building
/// the library. What it built outside `linked`, such as a macro, runs in the compiler alone.
pub fn write(messages: &[u8], linked: &Path, out: &Path) {
    let messages = serde_json::Deserializer::from_slice(messages).into_iter::<Value>();
    let own = PathBuf::from(super::variable("CARGO_MANIFEST_DIR"));
    let folder = |message: Value| {
        let folder = Path::new(message["manifest_path"].as_str()?).parent()?;
        let is_linked = Path::new(message["filenames"][0].as_str()?).starts_with(linked);
        (is_linked && folder != own).then(|| (title(folder), folder.to_owned()))
    };
    let messages = messages.map(|message| message.expect("cargo writes JSON"));
    let crates: BTreeMap<_, _> = messages.filter_map(folder).collect();
    assert!(!crates.is_empty(), "cargo named no crate in {}", linked.display());

    let mut text = format!("The binaries of this FMU hold code from:\n\n  {RUST}\n");
    text.extend(crates.keys().map(|title| format!("  {title}\n")));
    let rule = "=".repeat(100);
    for (title, folder) in &crates {
        // A crate without a text of its own has that of another from its repository.
        let repository = key(folder, "repository");
        let kin = crates
            .values()
            .filter(|other| repository.is_some() && key(other, "repository") == repository);
        let texts = [folder].into_iter().chain(kin).find_map(|folder| licence_texts(folder));
        let texts = texts.unwrap_or_else(|| {
            let authors = key(folder, "authors").unwrap_or_default().replace(['[', ']', '"'], "");
            format!(
                "Copyright (c) {authors}\n\nThe crate comes without its licence's text. The terms \
                 of MIT are in license.txt, and those of Apache-2.0 in license-apache.txt."
            )
        });
        text += &format!("\n{rule}\n{title}\n{rule}\n\n{texts}\n");
    }
    fs::write(out.join("third-party.txt"), text).expect("OUT_DIR is writable");
    fs::write(out.join("rust-library.html"), rust_notices()).expect("OUT_DIR is writable");
}

/// A crate's name, version and licence.
fn title(folder: &Path) -> String {
    let [name, version, licence] =
        ["name", "version", "license"].map(|name| key(folder, name).unwrap_or("not stated".into()));
    format!("{name} {version}: {licence}")
}

/// A value of a crate's manifest. In a published one the package's keys come first.
fn key(folder: &Path, name: &str) -> Option<String> {
    let manifest = fs::read_to_string(folder.join("Cargo.toml")).expect("cargo has read it");
    let value = manifest.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(" = "))?;
    Some(value.trim_matches('"').into())
}

fn licence_texts(folder: &Path) -> Option<String> {
    let is_licence = |path: &PathBuf| {
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        LICENCE_FILES.iter().any(|start| name.starts_with(start))
    };
    let list = |folder: &Path| -> Vec<_> {
        fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path()).collect()
    };
    // Some crates keep the texts in a folder of that name.
    let within = |path: PathBuf| if path.is_dir() { list(&path) } else { vec![path] };
    let files: BTreeSet<_> = list(folder).into_iter().filter(is_licence).flat_map(within).collect();
    let texts = files.iter().filter_map(|file| fs::read(file).ok());
    let texts: Vec<_> = texts.map(|text| String::from_utf8_lossy(&text).trim().into()).collect();
    (!texts.is_empty()).then(|| <[String]>::join(&texts, "\n\n"))
}

/// The notices that come with the compiler. Some distributions leave them out.
fn rust_notices() -> Vec<u8> {
    let output = Command::new(super::variable("RUSTC")).arg("--print=sysroot").output();
    let root = String::from_utf8_lossy(&output.expect("rustc runs").stdout).trim().to_owned();
    fs::read(Path::new(&root).join("share/doc/rust/COPYRIGHT-library.html")).unwrap_or_else(|_| {
        println!("cargo::warning=this Rust has no COPYRIGHT-library.html; the FMU only names it");
        "<p>The Rust standard library is under MIT OR Apache-2.0. \
         Its notices are at https://github.com/rust-lang/rust.</p>\n"
            .into()
    })
}
