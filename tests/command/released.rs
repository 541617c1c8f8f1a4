//! What the releases wrote still opens whole, and all planners but `default` still give its numbers.

use std::fs;
use std::path::Path;

use crate::support::Folder;

/// The command that wrote the shards.
const SWEEP: &str = "sweep country-road.toml --planners cec,funnel --seeds 1 \
                     --set perception.source=points --vary weight.u=30,300";

/// The command that wrote the shards of release 77f7191.
const FLEET_SWEEP: &str =
    "sweep van.toml --planners funnel,pursuit --seeds 2 --vary plant.dead_time=0.05,0.15";

/// A scratch folder with the files of release 1e57ffa.
fn released() -> Folder {
    copy_of("released")
}

fn copy_of(name: &str) -> Folder {
    let folder = Folder::new();
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/command").join(name);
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
            // The advice at the end of an alert's message is no result.
            let [old, new] =
                [old, new].map(|line| line.split(" If no other alert").next().unwrap());
            let is_same = |(old, new): (&str, &str)| match (old.parse::<f64>(), new.parse::<f64>())
            {
                (Ok(a), Ok(b)) => (a - b).abs() <= tolerance * a.abs(),
                _ => old == new,
            };
            let (cells, more) = (old.split(','), new.split(','));
            assert!(cells.clone().count() <= more.clone().count(), "{old}\n{new}");
            assert!(cells.zip(more).all(is_same), "{old}\n{new}");
        }
        assert!(folder.rows(&format!("{out}/{table}")).len() >= 4);
    }
    assert_eq!(folder.rows(&format!("{out}/summary.csv")).len(), 8);
}

#[test]
fn a_scenario_matches_its_baseline_on_both_plants() {
    let check = "check country-road.toml --tolerance 1e-7";
    released().funnel(check).exits(0).says("30 passed, 0 failed, 1 skipped");
}

#[test]
fn a_baseline_that_is_updated_in_part_keeps_its_other_rows() {
    let folder = released();
    folder.funnel("check country-road.toml --planners cec --update").exits(0);
    folder.funnel("check country-road.toml").exits(0).says("31 passed, 0 failed, 0 skipped");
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

#[test]
fn a_fleet_of_77f7191_draws_and_drives_the_same() {
    let check = "check van.toml --planners funnel,pursuit,stanley --tolerance 1e-7";
    copy_of("released-77f7191").funnel(check).exits(0).says("5 passed, 0 failed, 2 skipped");
}

#[test]
fn shards_of_77f7191_merge_and_join_one_that_is_run_now() {
    let folder = copy_of("released-77f7191");
    folder.funnel("merge shards --out joined").exits(0);
    assert_extends_the_released_tables(&folder, "joined", 0.0);
    folder.funnel(&format!("{FLEET_SWEEP} --shard 2/2 --out shards --restart")).exits(0);
    folder.funnel("merge shards --out joined").exits(0);
    assert_extends_the_released_tables(&folder, "joined", 1e-9);
}

#[test]
fn a_parameter_file_of_77f7191_gives_each_of_its_values() {
    let folder = copy_of("released-77f7191");
    let run = "run van.toml --planners default --seeds 1 --summary-only --out";
    let values = "--set weight.u=10000 --set horizon.steps=11 --set funnel.rho=0.004972";
    folder.funnel("pack --parameters tuned.ssv --output tuned.fmu").exits(0);
    let ways = ["", values, "--parameters tuned.ssv", "--fmu tuned.fmu"].map(|options| {
        folder.funnel(&format!("{run} out {options}")).exits(0);
        folder.read("out/summary.csv")
    });
    assert!(ways[0] != ways[1] && ways[1] == ways[2] && ways[1] == ways[3]);
}
