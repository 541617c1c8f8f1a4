//! `funnel pack`, and archives that the master must refuse.

use std::fs::{self, File};
use std::io::Cursor;

use target_funnel::master::pack::{DESCRIPTION, Package};
use target_funnel::master::platform;
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use crate::support::Folder;

fn names(folder: &Folder, file: &str) -> Vec<String> {
    let mut archive = ZipArchive::new(File::open(folder.path(file)).unwrap()).unwrap();
    let count = archive.len();
    let name = |index| String::from_utf8(archive.by_index(index).unwrap().name_raw().into());
    (0..count).map(name).map(Result::unwrap).collect()
}

fn archive(fill: impl FnOnce(&mut ZipWriter<Cursor<Vec<u8>>>, SimpleFileOptions)) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    fill(&mut writer, SimpleFileOptions::default().compression_level(Some(1)));
    writer.finish().unwrap().into_inner()
}

fn refused(bytes: Vec<u8>, cause: &str) {
    let folder = Folder::new();
    folder.write("bad.fmu", bytes);
    folder.funnel("run --fmu bad.fmu").exits(2).says("bad.fmu").says(cause);
}

#[test]
fn packing_twice_gives_the_same_archive_which_runs_like_the_bundled_one() {
    let folder = Folder::new();
    folder.funnel("pack").exits(0);
    folder.funnel("pack --output sub/again.fmu").exits(0);
    let bytes = |name| fs::read(folder.path(name)).unwrap();
    assert!(bytes("TargetFunnel.fmu") == bytes("sub/again.fmu"));
    let names = names(&folder, "TargetFunnel.fmu");
    assert!(names[0].starts_with(&format!("binaries/{}/TargetFunnel.", platform::host()[0])));
    let others: Vec<_> = names[1..].iter().filter(|name| !name.contains("/licenses/")).collect();
    assert_eq!(others, ["documentation/index.html", DESCRIPTION, "resources/paper.ssv"]);

    folder.funnel("run bend.toml --out a").exits(0);
    folder.funnel("run bend.toml --out b --fmu sub/again.fmu").exits(0);
    assert_eq!(folder.read("a/summary.csv"), folder.read("b/summary.csv"));
}

#[test]
fn the_archive_has_our_licences_and_those_of_what_is_linked() {
    let folder = Folder::new();
    folder.funnel("pack").exits(0);
    let mut archive =
        ZipArchive::new(File::open(folder.path("TargetFunnel.fmu")).unwrap()).unwrap();
    let mut text = |name: &str| {
        let entry = archive.by_name(&format!("documentation/licenses/{name}")).unwrap();
        std::io::read_to_string(entry).unwrap()
    };
    assert!(text("license.txt").contains("Permission is hereby granted"));
    assert!(text("license-apache.txt").contains("Apache License"));
    assert!(text("rust-library.html").contains("Rust"));
    let others = text("third-party.txt");
    for words in ["  nalgebra 0.", "  libm 0.", "  postcard 1.", "Permission is hereby granted"] {
        assert!(others.contains(words), "{words}");
    }
    // The master's crates, the macros and this package are not among them, and no text is missing.
    for words in ["  clap ", "  serde_derive ", "  syn ", "target-funnel", "without the text"] {
        assert!(!others.contains(words), "{words}");
    }
}

#[test]
fn pack_takes_binaries_and_further_files() {
    let folder = Folder::new();
    folder.write("x", "x");
    folder
        .funnel("pack --binary win64=x --binary linux64=x --add documentation/licenses/a=x")
        .exits(0);
    let names = names(&folder, "TargetFunnel.fmu");
    assert_eq!(names[..2], ["binaries/linux64/TargetFunnel.so", "binaries/win64/TargetFunnel.dll"]);
    assert_eq!(names[3], "documentation/licenses/a");
    folder.funnel("pack --binary aarch64-darwin=x -o arm.fmu").exits(0);
    assert_eq!(self::names(&folder, "arm.fmu")[0], "binaries/aarch64-darwin/TargetFunnel.dylib");
    folder.funnel("pack --binary windows=x").exits(2).says("win64");
    folder.funnel("pack --add ../a=x").exits(2).says("../a");
}

#[test]
fn entries_cannot_leave_the_folder() {
    for name in ["../out", "a/../../out", "..\\out", "/out", "C:/out"] {
        let bytes = archive(|zip, options| zip.start_file(name, options).unwrap());
        refused(bytes, "leads outside the archive");
    }
    let link = archive(|zip, options| zip.add_symlink("link", "..", options).unwrap());
    refused(link, "leads outside the archive");
}

#[test]
fn an_archive_cannot_unpack_without_bound() {
    let mut huge = archive(|zip, options| zip.start_file("zeros", options).unwrap());
    // The unpacked size lies 24 bytes into the entry's record in the archive's directory.
    let record = huge.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    huge[record + 24..][..4].copy_from_slice(&600_000_000_u32.to_le_bytes());
    refused(huge, "more than 500 MB");
    let crowded = archive(|zip, options| {
        let options = options.compression_level(None);
        (0..10_001).for_each(|i| zip.add_directory(i.to_string(), options).unwrap());
    });
    refused(crowded, "more than 10000 entries");
}

#[test]
fn a_broken_fmu_is_refused_with_its_cause() {
    refused(b"not a zip".into(), "not an FMU archive");
    refused(archive(|_, _| ()), "has no modelDescription.xml");
    refused(Package::without_binaries().to_archive(), "has no binaries/");

    let mut package = Package::without_binaries();
    package.add_binary(&platform::host()[0], b"text".into()).unwrap();
    refused(package.to_archive(), "does not load");
    for (xml, cause) in [
        (
            "<?xml version='1.0'?>\n<fmiModelDescription fmiVersion='3.0'/>",
            ".xml:2: the FMU is for FMI 3.0",
        ),
        ("<fmiModelDescription fmiVersion='2.0' guid='x'/>", "not for co-simulation"),
        ("<a>\n\n</b>", ".xml:3: "),
        ("<CoSimulation modelIdentifier='../x'/>", "not a C name"),
    ] {
        package.add(DESCRIPTION, xml.into()).unwrap();
        refused(package.to_archive(), cause);
    }
}
