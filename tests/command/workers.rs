//! FMUs that crash, exit or hang.

use std::fs;
use std::process::Stdio;
use std::time::Duration;

use crate::guests::built;
use crate::support::{FUNNEL, Folder};

fn rogue() -> Folder {
    built("rogue", &[])
}

/// Waits until `is_met`, and fails if that never comes.
fn wait_until(what: &str, is_met: impl Fn() -> bool) {
    let mut tries = (0..6000).inspect(|_| std::thread::sleep(Duration::from_millis(10)));
    assert!(tries.any(|_| is_met()), "{what}");
}

/// The numbers of the processes that the rogue has noted.
fn processes(folder: &Folder) -> Vec<String> {
    let text = fs::read_to_string(folder.path("processes")).unwrap_or_default();
    text.lines().map(Into::into).collect()
}

fn assert_all_end(folder: &Folder) {
    let lives = |id: &String| {
        fs::read_to_string(format!("/proc/{id}/stat")).is_ok_and(|stat| !stat.contains(") Z "))
    };
    assert!(!processes(folder).is_empty());
    wait_until("a process is left", || !processes(folder).iter().any(lives));
}

#[test]
fn whatever_ends_a_worker_ends_one_run_and_fails_the_command() {
    let folder = rogue();
    folder.funnel("check rogue.toml --update").exits(0);
    let baseline = folder.read("rogue.baseline.csv");
    for (deed, cause) in [
        (1, "at 1 s, rogue.fmu: it crashed with SIGSEGV in fmi2DoStep"),
        (2, "at 1 s, rogue.fmu: it ended its process with exit status 0 in fmi2DoStep: no licence"),
        (3, "at 1 s, rogue.fmu: it crashed with SIGABRT in fmi2DoStep"),
        (8, "at the start, rogue.fmu: it crashed with SIGSEGV in fmi2EnterInitializationMode"),
        (9, "rogue.fmu: it crashed with SIGSEGV in fmi2FreeInstance"),
        (10, "at 1 s, rogue.fmu: it crashed with SIG"),
    ] {
        let arguments = format!("rogue.toml --set rogue:deed={deed}");
        folder
            .funnel(&format!("run {arguments}"))
            .exits(1)
            .says("first in rogue, seed 1: ")
            .says(cause);
        for row in folder.rows("results/summary.csv") {
            assert_eq!(row["completed"] == "1", row["planner"] == "default");
        }
        assert!(folder.read("results/report.html").contains(cause));
        folder.funnel(&format!("check {arguments} --update --junit x.xml")).exits(1).says(cause);
        assert!(
            folder.read("x.xml").contains(cause) && folder.read("rogue.baseline.csv") == baseline
        );
    }
    let mut command = folder.command(FUNNEL, "check rogue.toml");
    let output = command.env("ROGUE_EXITS_ON_LOADING", "").output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&output.stdout).contains("in the loading of its library"));
}

#[test]
fn the_other_seeds_are_as_they_would_have_been() {
    let folder = rogue();
    let keys = "extends = 'fleet'\nduration = 3\nseeds = 12\ncompare = ['rogue']\nrequire = []";
    folder.write("own.toml", format!("{keys}\nplanners.rogue.fmu = 'rogue.fmu'"));
    folder.funnel("run own.toml --out sound").exits(0);
    for jobs in [1, 4] {
        let run = format!("run own.toml --set rogue:deed=1 --set rogue:above=20 --jobs {jobs}");
        let outcome = folder.funnel(&run).exits(1);
        let pairs =
            folder.rows("results/summary.csv").into_iter().zip(folder.rows("sound/summary.csv"));
        let (lost, kept): (Vec<_>, Vec<_>) = pairs.partition(|(row, _)| row["completed"] == "0");
        assert!(kept.len() > 2 && lost.len() > 2 && kept.iter().all(|(row, sound)| row == sound));
        outcome.says(&format!(
            "in {} of 12 runs of rogue; first in own, seed {}:",
            lost.len(),
            lost[0].0["seed"]
        ));
    }
}

#[test]
fn every_command_says_so_and_exits_with_1() {
    let folder = rogue();
    for command in [
        "sweep rogue.toml --vary rogue:deed=0,2",
        "sweep rogue.toml --vary rogue:deed=0,2",
        "merge",
        "sweep rogue.toml --vary rogue:deed=0,2 --shard 2/2 --out shard",
        "tune rogue.toml --set rogue:deed=2 --vary rogue:above=0:40 --minimise max_offset --trials 6",
        "falsify rogue.toml --set rogue:deed=2 --budget 4",
        "falsify rogue.toml --set rogue:deed=2 --budget 4 --against rogue",
    ] {
        folder
            .funnel(command)
            .exits(1)
            .says("rogue, rogue, seed ")
            .says("rogue.fmu: it ended its process");
    }
}

#[test]
fn a_check_fails_if_the_old_fmu_cannot_be_run() {
    let folder = rogue();
    let mut archive =
        zip::ZipArchive::new(fs::File::open(folder.path("rogue.fmu")).unwrap()).unwrap();
    archive.extract(folder.path("x")).unwrap();
    folder.funnel("pack --binary linux64=x/binaries/linux64/rogue.so --output old.fmu").exits(0);
    let mut command = folder.command(FUNNEL, "check bend.toml --seeds 1 --against old.fmu");
    let output = command.env("ROGUE_EXITS_ON_LOADING", "").output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(
        String::from_utf8_lossy(&output.stdout)
            .contains("FAIL bend: default of old.fmu runs to the end")
    );
}

#[test]
fn a_timeout_ends_a_hang_and_all_that_the_fmu_started() {
    let folder = rogue();
    let run = "run rogue.toml --seeds 2 --planners rogue";
    let outcome = folder.funnel(&format!("{run} --set rogue:deed=5 --timeout 2")).exits(1);
    outcome.says("seed 1: at 1 s, rogue.fmu: it ran into --timeout 2 in fmi2DoStep");
    // The report has not made them hang again.
    assert_eq!(processes(&folder).len(), 2 * 2);
    // The child keeps the worker's pipe open.
    folder.funnel(&format!("{run} --set rogue:deed=6")).exits(1).says("SIGSEGV");
    assert_all_end(&folder);
    for timeout in ["0", "-1", "nan", "1e99", "soon"] {
        folder.funnel(&format!("{run} --timeout {timeout}")).exits(2).says("expected a time in s");
    }
}

#[test]
fn nothing_is_left_of_a_command_that_is_interrupted_or_killed() {
    for signal in ["INT", "TERM", "KILL"] {
        let folder = rogue();
        let run = "run rogue.toml --jobs 2 --planners rogue --set rogue:deed=5";
        let mut child = folder.command(FUNNEL, run).stderr(Stdio::null()).spawn().unwrap();
        wait_until("both runs hang", || processes(&folder).len() == 2 * 2);
        assert!(
            folder
                .command("kill", &format!("-{signal} {}", child.id()))
                .status()
                .unwrap()
                .success()
        );
        assert_eq!(child.wait().unwrap().code(), (signal != "KILL").then_some(130));
        assert_all_end(&folder);
        assert_eq!(folder.is_tidy(), signal != "KILL");
        // The next command, which `funnel` checks to leave no temporary file, removes the killed one's.
        folder.funnel("run bend.toml --seeds 1 --summary-only").exits(0);
        assert_eq!(folder.names("results"), ["summary.csv"]);
    }
}

#[test]
fn a_folder_takes_the_results_of_one_command_at_a_time() {
    let folder = rogue();
    let run = "run rogue.toml --jobs 1 --planners rogue --set rogue:deed=5";
    let mut child = folder.command(FUNNEL, run).stderr(Stdio::null()).spawn().unwrap();
    wait_until("the run hangs", || !processes(&folder).is_empty());
    let temporary = folder.names("tmp");
    for command in ["run", "check --update", "sweep", "falsify"] {
        let output =
            folder.command(FUNNEL, &format!("{command} bend.toml --out results")).output().unwrap();
        assert_eq!(output.status.code(), Some(2), "{command}");
        assert!(
            String::from_utf8_lossy(&output.stderr).contains("results: another funnel is writing")
        );
    }
    assert_eq!(folder.names("tmp"), temporary);
    child.kill().and_then(|()| child.wait()).unwrap();
    assert_all_end(&folder);
}

#[test]
fn what_an_fmu_prints_is_a_remark_and_it_reads_nothing() {
    let folder = rogue();
    let output = folder.command(FUNNEL, "run rogue.toml --set rogue:deed=7").output().unwrap();
    let [results, remarks] =
        [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
    assert!(
        output.status.success()
            && remarks.contains("rogue reads -1\n")
            && !results.contains("reads")
    );
}
