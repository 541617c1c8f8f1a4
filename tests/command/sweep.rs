//! `funnel sweep` and `funnel merge`.

use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;
use std::{fs, thread};

use target_funnel::formats::Error;
use target_funnel::sim::batch;

use crate::support::{BEND, FUNNEL, Folder, assert_near};

const SWEEP: &str = "sweep bend.toml --planners cec,funnel --seeds 2 \
                     --vary weight.u=10:1000:3:log --vary perception.family=camera,wiggly";

fn assert_same_tables(folder: &Folder, a: &str, b: &str) {
    for table in ["summary.csv", "means.csv"] {
        assert!(folder.read(&format!("{a}/{table}")) == folder.read(&format!("{b}/{table}")));
    }
}

#[test]
fn a_sweep_has_the_rows_of_run_at_each_point_and_their_means() {
    let folder = Folder::new();
    folder.funnel(&format!("{SWEEP} --out grid")).exits(0).says("24 runs");
    folder.funnel("run bend.toml --planners cec,funnel --seeds 2 --set weight.u=1000 --set perception.family=wiggly").exits(0);
    let rows = folder.rows("grid/summary.csv");
    let weights: Vec<_> = rows.iter().step_by(8).map(|row| &row["weight.u"]).collect();
    assert_eq!(weights, ["10", "100", "1000"]);
    for (swept, single) in rows[20..].iter().zip(folder.rows("results/summary.csv")) {
        assert!(single.iter().all(|(column, value)| swept[column] == *value));
    }
    let means = folder.rows("grid/means.csv");
    let [a, b, mean] =
        [&rows[22], &rows[23], &means[11]].map(|row| row["input_cost"].parse::<f64>().unwrap());
    assert_near(mean, (a + b) / 2.0, 1e-15);
    assert_near(means[11]["input_cost_std"].parse().unwrap(), (a - b).abs() / 2_f64.sqrt(), 1e-15);
}

#[test]
fn merged_shards_equal_one_machine() {
    let folder = Folder::new();
    folder.funnel(&format!("{SWEEP} --out whole")).exits(0);
    for index in [5, 2, 3, 1] {
        folder.funnel(&format!("{SWEEP} --shard {index}/5 --out s{index}")).exits(0);
    }
    folder.funnel("merge s1 s2 s3 s5").exits(2).says("shard 4/5 of this sweep is missing");
    folder.funnel(&format!("{SWEEP} --shard 4/5 --out other --first-seed 9")).exits(0);
    folder.funnel("merge s1 s2 s3 s5 other").exits(2).says("another sweep");
    folder.funnel(&format!("{SWEEP} --shard 4/5 --out s1")).exits(0);
    folder.funnel("merge s5 s3 s2 s1 --out joined").exits(0);
    assert_same_tables(&folder, "whole", "joined");
}

#[test]
#[cfg_attr(not(unix), ignore = "needs GNU parallel")]
fn gnu_parallel_spreads_a_sweep() {
    let folder = Folder::new();
    folder.funnel(&format!("{SWEEP} --out whole")).exits(0);
    let mut parallel = folder.command("parallel", "--quote --halt soon,fail=1");
    let shards = format!("{SWEEP} --jobs 1 --out spread --shard {{}}/3 ::: 1 2 3");
    let output = parallel.arg(FUNNEL).args(shards.split_whitespace()).output();
    assert!(output.expect("GNU parallel is installed").status.success());
    folder.funnel("merge spread").exits(0);
    assert_same_tables(&folder, "whole", "spread");
}

#[test]
fn a_sweep_resumes_after_its_last_whole_row() {
    let folder = Folder::new();
    folder.funnel(&format!("{SWEEP} --out whole")).exits(0);
    folder.funnel(&format!("{SWEEP} --out cut")).exits(0);
    let rows = folder.read("cut/part-1-of-1.csv");
    let seven: usize = rows.split_inclusive('\n').take(8).map(str::len).sum();
    folder.write("cut/part-1-of-1.csv", &rows[..seven + 30]);
    fs::remove_file(folder.path("cut/summary.csv")).unwrap();
    folder.funnel("merge cut").exits(2).says("has 7 of its 24 runs");
    folder.funnel(&format!("{SWEEP} --out cut")).exits(0).says("Resuming after 7 of 24");
    assert_same_tables(&folder, "whole", "cut");
}

#[test]
#[cfg(unix)]
fn an_interrupted_sweep_keeps_its_rows_and_tidies_up() {
    let folder = Folder::new();
    let sweep = "sweep bend.toml --seeds 100000 --out long";
    let mut command = folder.command(FUNNEL, sweep);
    let child = command.stderr(std::process::Stdio::piped()).spawn().unwrap();
    let lines =
        || fs::read_to_string(folder.path("long/part-1-of-1.csv")).map_or(0, |t| t.lines().count());
    let started = (0..6000).any(|_| {
        thread::sleep(Duration::from_millis(10));
        lines() > 2
    });
    folder.command("sh", "-c").arg(format!("kill -TERM {}", child.id())).status().unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(started && output.status.code() == Some(130) && folder.is_tidy());
    let saved = format!("{} of 400000 runs are saved", lines() - 1);
    assert!(String::from_utf8(output.stderr).unwrap().contains(&saved));
}

#[test]
fn the_rows_of_another_sweep_are_not_resumed_or_lost() {
    let folder = Folder::new();
    folder.write("speed.csv", "time,speed\n0,20\n9,20\n");
    folder.write("bend.toml", BEND.replace("kmh = 72", "file = 'speed.csv'"));
    folder.funnel(SWEEP).exits(0);
    let rows = folder.read("results/sweep/part-1-of-1.csv");
    folder.funnel(&format!("{SWEEP} --set weight.d=2")).exits(2).says("another sweep");
    folder.write("speed.csv", "time,speed\n0,20\n9,21\n");
    folder.funnel(SWEEP).exits(2).says("--restart");
    assert_eq!(folder.read("results/sweep/part-1-of-1.csv"), rows);
    folder.funnel(&format!("{SWEEP} --restart")).exits(0);
    assert_ne!(folder.read("results/sweep/part-1-of-1.csv"), rows);
}

#[test]
fn a_bad_point_is_refused_before_the_first_run() {
    let folder = Folder::new();
    for (arguments, message) in [
        ("--vary funnel.rho=0:1:5", "--vary funnel.rho=1: "),
        ("--vary weight.u=1:2", "FROM:TO:COUNT"),
        ("--vary weight.u=0:2:3:log", "above 0"),
        ("--vary weight.u=1,,2", "a value is empty"),
        ("--vary weight.u=1 --vary weight.u=2", "varied twice"),
        ("--shard 0/2", "from 1 to N"),
    ] {
        folder.funnel(&format!("sweep bend.toml {arguments}")).exits(2).says(message);
    }
    assert!(!folder.path("results").exists());
}

#[test]
fn a_slow_job_holds_back_a_bounded_number_of_results() {
    let (started, mut next) = (AtomicU64::new(0), 0);
    let work = |job: u64| {
        started.fetch_add(1, Ordering::Relaxed);
        if job == 0 {
            thread::sleep(Duration::from_millis(100));
        }
        if job >= 5000 { Err(Error::new("job", job)) } else { Ok(job) }
    };
    let sink = |job| {
        assert!(job == next && started.load(Ordering::Relaxed) <= job + 256);
        next += 1;
        Ok(())
    };
    assert_eq!(batch::run(4, 0.., work, sink).unwrap_err().cause, "5000");
}
