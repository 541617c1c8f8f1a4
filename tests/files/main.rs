//! The readers of tables, roads, maps and drives.

#![cfg(feature = "master")]

mod columns;
mod courses;
mod drives;
mod logs;
mod maps;
mod recordings;
mod roads;
mod tables;
mod tracks;

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use flate2::write::GzEncoder;
use target_funnel::formats;
use target_funnel::formats::road::{self, Road, Track};
use target_funnel::formats::table::{Names, Sheet};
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

/// The user's names for columns, as pairs of ours and theirs.
fn names(given: &[(&str, &str)]) -> Names {
    let given = given.iter().map(|&(ours, theirs)| (ours.into(), theirs.into())).collect();
    Names { key: "road.columns", given }
}

/// The road of a table with `content`, and its own speed.
fn track(content: impl AsRef<[u8]>, given: &[(&str, &str)]) -> formats::Result<Track> {
    with_file(content, |path| road::table::read(Sheet::open(&path)?, &names(given), true))
}

fn gzip(content: impl AsRef<[u8]>) -> Vec<u8> {
    let mut packer = GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packer.write_all(content.as_ref()).unwrap();
    packer.finish().unwrap()
}

/// A file among the outside data.
fn outside(name: &str) -> PathBuf {
    Path::new(&std::env::var_os("FUNNEL_SHARED").unwrap()).join(name)
}

/// The entries of a folder of outside data, in order.
fn shared(folder: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(outside(folder)).unwrap();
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
fn assert_refused<T>(result: formats::Result<T>, line: Option<usize>, cause: &str) {
    let Err(error) = result else { panic!("accepted, expected `{cause}`") };
    assert!(error.cause.contains(cause) && error.line == line, "{error}");
}

#[track_caller]
fn assert_noted(notes: &[String], words: &str) {
    assert!(notes.iter().any(|note| note.contains(words)), "no `{words}` in {notes:?}");
}
