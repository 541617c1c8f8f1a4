//! The readers of tables, roads, maps and drives.

#![cfg(feature = "master")]

mod drives;
mod maps;
mod roads;
mod tables;

use std::fs;
use std::path::PathBuf;

use target_funnel::sim::road::Road;
use tempfile::TempDir;

/// A folder that holds `files`, given as name and content.
fn folder(files: &[(&str, &[u8])]) -> TempDir {
    let folder = TempDir::new().unwrap();
    for (name, content) in files {
        fs::write(folder.path().join(name), content).unwrap();
    }
    folder
}

/// What `read` makes of a file with `content`.
fn with_file<T>(content: impl AsRef<[u8]>, read: impl FnOnce(PathBuf) -> T) -> T {
    read(folder(&[("file", content.as_ref())]).path().join("file"))
}

/// The entries of a folder of outside data, in order.
fn shared(folder: &str) -> Vec<PathBuf> {
    let root = PathBuf::from(std::env::var_os("FUNNEL_SHARED").unwrap());
    let entries = fs::read_dir(root.join(folder)).unwrap();
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

/// `text` with each of its numbers in turn replaced by each of some extreme ones.
fn with_extreme_numbers(text: &str) -> impl Iterator<Item = String> {
    const EXTREMES: [&str; 8] =
        ["0", "-1", "1e-300", "1e-9", "3e6", "-1e29", "1.7e308", "-2147483648"];
    let numbers = text.split(['\'', '"', ',', '\n']).scan(0, |start, part| {
        let range = *start..*start + part.len();
        *start = range.end + 1;
        Some(part.parse::<f64>().is_ok().then_some(range))
    });
    numbers.flatten().flat_map(move |range| {
        EXTREMES.map(|number| [&text[..range.start], number, &text[range.end..]].concat())
    })
}

#[track_caller]
fn assert_finite(road: &Road) {
    let (x, y) = road.position(road.length());
    assert!((x + y + road.mean_theta(-1.0, road.length() + 1.0)).is_finite());
}

#[track_caller]
fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!(
        (found - expected).abs() <= tolerance,
        "found {found}, expected {expected} ± {tolerance}"
    );
}

#[track_caller]
fn assert_refused<T>(result: target_funnel::input::Result<T>, line: Option<usize>, cause: &str) {
    let Err(error) = result else { panic!("accepted, expected `{cause}`") };
    assert!(error.cause.contains(cause) && error.line == line, "{error}");
}
