//! The files generated from the variable tables, and what was released of them.

use std::path::Path;

use crate::raw::VARIABLES;

#[test]
fn the_checked_in_files_are_current() {
    for (path, contents) in target_funnel::fmi2::generated_files()
        .into_iter()
        .chain([target_funnel::capi::header(), target_funnel::cli::reference()])
    {
        let file =
            std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(path)).unwrap();
        assert!(
            file.replace("\r\n", "\n") == contents,
            "{path} is stale: run `cargo run --example generate`"
        );
    }
}

/// The file holds the first scalar of each row. Add to it; never change it.
#[test]
fn released_variables_keep_their_references_and_types() {
    for line in include_str!("released-variables.txt").lines() {
        let [reference, kind, name] = line.split(' ').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        assert_eq!(VARIABLES.get(name), Some(&(reference.parse().unwrap(), kind)), "{name}");
    }
}
