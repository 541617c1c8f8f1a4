//! Nothing is lost by what a command writes.

use std::fs;

use crate::support::{BEND, FUNNEL, Folder};

/// With these a command would take hours, so it must fail before its runs.
const LONG: &str = "bend.toml --seeds 100000 --set duration=9999";

#[test]
fn checks_that_update_one_baseline_at_once_keep_all_their_rows() {
    let folder = Folder::new();
    let start = |number| {
        folder.write(&format!("s{number}.toml"), BEND);
        let check =
            format!("check s{number}.toml --update --baseline all.csv --planners cec --seeds 1 -q");
        folder.command(FUNNEL, &check).stdout(std::process::Stdio::null()).spawn().unwrap()
    };
    for mut child in (0..8).map(start).collect::<Vec<_>>() {
        assert!(child.wait().unwrap().success());
    }
    assert_eq!(folder.rows("all.csv").len(), 8);
    assert!(folder.names("").iter().all(|name| !name.starts_with('.')));
}

#[test]
fn no_file_is_replaced_by_one_of_another_kind() {
    let folder = Folder::new();
    folder.write("scenario", BEND);
    folder.write("road.xml", BEND);
    let tune = format!("tune {LONG} --vary weight.u=1:9 --minimise max_offset --output");
    for command in [&tune, &format!("check {LONG} --junit"), "pack --output"] {
        folder.funnel(&format!("{command} bend.toml")).exits(2).says("bend.toml: ");
        folder.funnel(&format!("{command} scenario")).exits(2).says("scenario: exists and is not ");
        folder.funnel(&format!("{command} x.ssp")).exits(2).says("not .ssp");
    }
    folder
        .funnel("check road.xml --update --junit ./road.xml")
        .exits(2)
        .says("is read by this command");
    assert!(["bend.toml", "scenario", "road.xml"].iter().all(|name| folder.read(name) == BEND));
    folder.write("car.xml", "<fmiModelDescription/>");
    folder.write("car.fmu", "PK\x03\x04binaries/linux64/car.so");
    for command in ["check bend.toml --update --junit car.xml", "pack --output car.fmu"] {
        folder.funnel(command).exits(2).says("exists and is not ");
    }
    assert!(!folder.path("x.ssp").exists());
    for _ in 0..2 {
        folder.funnel("pack --output planner.zip").exits(0);
    }
}

#[test]
fn an_output_that_cannot_be_written_fails_before_the_runs() {
    let folder = Folder::new();
    fs::create_dir_all(folder.path("page/report.html")).unwrap();
    fs::create_dir_all(folder.path("table/summary.csv")).unwrap();
    folder.write("runs/traces", "");
    let name = "n".repeat(300);
    for command in [
        "run --out bend.toml/x",
        "run --out page",
        "run --out table",
        "run --out runs",
        "check --update --out page",
        "check --update --baseline bend.toml/x.csv",
        "check --update --junit page",
        &format!("check --update --junit {name}.xml"),
        "sweep --out page",
        "sweep --out table",
        "tune --vary weight.u=1:9 --minimise max_offset --output page",
        "tune --vary weight.u=1:9 --minimise max_offset --output new/",
    ] {
        folder.funnel(&format!("{command} {LONG}")).exits(2).says("cannot be written");
    }
    folder.funnel("falsify --budget 999999999 --out page").exits(2).says("cannot be written");
    assert_eq!(folder.names("page"), ["report.html"]);
}

#[cfg(target_os = "linux")]
#[test]
fn results_that_cannot_be_printed_fail_the_command_unless_nobody_wants_them() {
    let folder = Folder::new();
    for command in
        ["list", "--version", "run bend.toml --seeds 1", "check bend.toml --seeds 1 --update"]
    {
        let output = folder
            .command(FUNNEL, command)
            .stdout(fs::File::create("/dev/full").unwrap())
            .output()
            .unwrap();
        assert_eq!(output.status.code(), Some(2), "{command}");
        assert!(
            String::from_utf8_lossy(&output.stderr).contains("standard output: cannot be written")
        );
        let (_, closed) = std::io::pipe().unwrap();
        assert!(folder.command(FUNNEL, command).stdout(closed).output().unwrap().status.success());
    }
    assert_eq!(folder.rows("results/summary.csv").len(), 4);
}
