//! What release 1e57ffa wrote still opens whole, and the paper's planners still give its numbers.

use std::fs;
use std::path::Path;

use crate::support::Folder;

/// The command that wrote the shards.
const SWEEP: &str = "sweep country-road.toml --planners cec,funnel --seeds 1 \
                     --set perception.source=points --vary weight.u=30,300";

/// A scratch folder with the released files.
fn released() -> Folder {
    let folder = Folder::new();
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/command/released");
    for part in ["", "shards", "merged"] {
        let files = fs::read_dir(root.join(part)).unwrap().map(|entry| entry.unwrap().path());
        for path in files.filter(|path| path.is_file()) {
            let name = path.strip_prefix(&root).unwrap().to_str().unwrap();
            folder.write(name, fs::read(&path).unwrap());
        }
    }
    folder
}

/// Each line of both tables in `out` begins with the released line, its numbers within a relative `tolerance`.
#[track_caller]
fn assert_extends_the_released_tables(folder: &Folder, out: &str, tolerance: f64) {
    for table in ["summary.csv", "means.csv"] {
        let [old, new] = ["merged", out].map(|name| folder.read(&format!("{name}/{table}")));
        assert_eq!(old.lines().count(), new.lines().count());
        for (old, new) in old.lines().zip(new.lines()) {
            let is_same = |(old, new): (&str, &str)| match (old.parse::<f64>(), new.parse::<f64>())
            {
                (Ok(a), Ok(b)) => (a - b).abs() <= tolerance * a.abs(),
                _ => old == new,
            };
            let (cells, more) = (old.split(','), new.split(','));
            assert!(cells.clone().count() <= more.clone().count(), "{old}\n{new}");
            assert!(cells.zip(more).all(is_same), "{old}\n{new}");
        }
        assert_eq!(folder.rows(&format!("{out}/{table}")).len(), 8);
    }
}

#[test]
fn a_scenario_matches_its_baseline_on_both_plants() {
    let check = "check country-road.toml --tolerance 1e-7";
    released().funnel(check).exits(0).says("30 passed, 0 failed, 0 skipped");
}

#[test]
fn a_baseline_that_is_updated_in_part_keeps_its_other_rows() {
    let folder = released();
    folder.funnel("check country-road.toml --planners cec --update").exits(0);
    folder.funnel("check country-road.toml").exits(0).says("30 passed, 0 failed, 0 skipped");
}

#[test]
fn shards_merge_to_the_released_tables() {
    let folder = released();
    folder.funnel("merge shards --out joined").exits(0);
    assert_extends_the_released_tables(&folder, "joined", 0.0);
}

#[test]
fn a_shard_run_now_joins_a_released_one_and_differs_only_by_rounding() {
    let folder = released();
    folder.funnel(&format!("{SWEEP} --shard 2/2 --out shards --restart")).exits(0);
    folder.funnel("merge shards --out joined").exits(0);
    assert_extends_the_released_tables(&folder, "joined", 1e-12);
}

#[test]
fn a_released_shard_that_was_cut_short_resumes() {
    let folder = released();
    // A shard resumes only with the FMU that began it, so the manifest is given this one's checksum.
    folder.funnel(&format!("{SWEEP} --shard 1/2 --out now")).exits(0);
    let [old, new] = ["shards", "now"].map(|out| folder.read(&format!("{out}/part-1-of-2.toml")));
    let fmu = |text: &str| text.lines().find(|line| line.starts_with("fmu")).unwrap().to_owned();
    folder.write("shards/part-1-of-2.toml", old.replace(&fmu(&old), &fmu(&new)));
    let rows = folder.read("shards/part-1-of-2.csv");
    folder.write("shards/part-1-of-2.csv", rows.split_inclusive('\n').take(3).collect::<String>());

    folder.funnel(&format!("{SWEEP} --shard 1/2 --out shards")).exits(0).says("Resuming after 2");
    assert_eq!(folder.read("shards/part-1-of-2.csv"), rows);
}
