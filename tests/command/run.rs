//! `funnel run`, `funnel new` and `funnel list`.

use std::fs;
use std::path::Path;

use target_funnel::sim::scenario::bundled;

use crate::support::{BEND, Folder, assert_near, shared};

/// The mean of a column of `results/summary.csv` over the runs of `planner`.
fn mean(folder: &Folder, planner: &str, column: &str) -> f64 {
    let rows = folder.rows("results/summary.csv");
    let rows: Vec<_> = rows.iter().filter(|row| row["planner"] == planner).collect();
    let values = rows.iter().map(|row| row[column].parse::<f64>().unwrap());
    values.sum::<f64>() / rows.len() as f64
}

#[test]
fn the_funnel_halves_the_input_cost_on_the_papers_scenarios() {
    let folder = Folder::new();
    folder.funnel("run").exits(0).says("highway-fast").says("synthetic");
    assert!(
        folder
            .read("results/summary.csv")
            .starts_with("scenario,planner,seed,deviation_cost,input_cost,")
    );
    assert_eq!(folder.rows("results/summary.csv").len(), 4 * 4 * 8);
    assert_eq!(fs::read_dir(folder.path("results/traces")).unwrap().count(), 4 * 4 * 8);
    let ratio = |column| mean(&folder, "funnel", column) / mean(&folder, "cec", column);
    assert!(ratio("input_cost") <= 0.5 && ratio("deviation_cost") <= 1.05);
}

#[test]
fn a_seed_gives_the_same_bytes_alone_or_among_others_on_any_threads() {
    let folder = Folder::new();
    folder.funnel("run bend.toml --seeds 3 --jobs 4 --out a").exits(0);
    folder.funnel("run bend.toml --seeds 3 --jobs 1 --out b").exits(0);
    folder.funnel("run bend.toml --seeds 1 --first-seed 3 --planners funnel --out c").exits(0);
    assert_eq!(folder.read("a/summary.csv"), folder.read("b/summary.csv"));
    let trace = |out: &str, seed: u32| folder.read(&format!("{out}/traces/bend~funnel~{seed}.csv"));
    assert_eq!(trace("a", 3), trace("c", 3));
    assert_ne!(trace("a", 3), trace("a", 2));
}

#[test]
fn a_planners_own_values_win_over_those_for_all() {
    let folder = Folder::new();
    let plain = "[planners.plain]\nbase = 'funnel'\nparameters = { 'funnel.rho' = 0 }";
    folder.write("own.toml", format!("{BEND}{plain}"));
    let costs = |settings: &str| {
        folder.funnel(&format!("run own.toml --seeds 1 --summary-only {settings}")).exits(0);
        ["cec", "plain", "funnel"].map(|planner| mean(&folder, planner, "input_cost"))
    };
    let [cec, plain, funnel] = costs("");
    assert_eq!(cec, plain);
    let wider = costs("--set funnel.rho=0.9");
    assert!(wider[..2] == [cec, cec] && wider[2] != funnel);
    let calmer = costs("--set cec:weight.u=1e4");
    assert!(calmer[0] < cec && calmer[1..] == [plain, funnel]);
    assert!(!folder.path("results/traces").exists());
}

#[test]
fn roads_and_speeds_come_from_files_beside_the_scenario() {
    let folder = Folder::new();
    folder.write("own/road.csv", "s,curvature\n0,0\n100,0\n200,0.004\n400,0.004\n");
    folder.write("own/speed.csv", "time,speed\n0,20\n60,20\n");
    folder.write("own/own.toml", "road.file = 'road.csv'\nspeed.file = 'speed.csv'");
    let cost = |arguments: &str| {
        folder.funnel(&format!("run {arguments} --planners ideal")).exits(0);
        mean(&folder, "ideal", "input_cost")
    };
    let expected = cost("bend.toml");
    assert_near(cost("own/own.toml"), expected, 1e-15);
    // A road without a scenario file gets points that follow the speed.
    let following = cost("bend.toml --set perception.follow_speed=true");
    assert_ne!(following, expected);
    assert_near(cost("own/road.csv --set speed.kmh=72"), following, 1e-15);
}

#[test]
fn extends_and_vary_make_a_scenario_of_each_combination() {
    let folder = Folder::new();
    let text = "extends = ['../bend.toml', 'highway-slow']\nduration = 2\nseeds = 1
        compare = ['cec']\nrequire = []\nvary.speed.kmh = [36, 54]";
    folder.write("own/many.toml", text);
    let names = |settings: &str| -> Vec<_> {
        folder.funnel(&format!("run own/many.toml {settings}")).exits(0);
        let rows = folder.rows("results/summary.csv");
        rows.iter().map(|row| row["scenario"].clone()).collect()
    };
    let expected = ["bend/kmh=36", "bend/kmh=54", "highway-slow/kmh=36", "highway-slow/kmh=54"];
    assert_eq!(names(""), expected.map(|name| format!("many/{name}")));
    let trace = folder.rows("results/traces/many,highway-slow,kmh=54~cec~1.csv");
    assert_eq!((&*trace[4]["time"], &*trace[4]["s"]), ("2", "30"));
    assert_eq!(names("--set speed.kmh=50"), ["many/bend", "many/highway-slow"]);
}

#[test]
fn a_key_without_effect_is_pointed_out() {
    let run = "run bend.toml --seeds 1 --summary-only --set plant.dead_time=0.2";
    Folder::new().funnel(run).exits(0).says("no effect");
}

#[test]
fn a_bend_beyond_the_limit_is_pointed_out_and_so_is_leaving_the_road() {
    let folder = Folder::new();
    let road = "road.curvature = [[0, 0], [20, 0.05], [2000, 0.05]]";
    folder.write("tight.toml", format!("seeds = 1\nspeed.kmh = 40\n{road}"));
    let outcome = folder.funnel("check tight.toml --update").exits(0);
    outcome.says("tighter than limit.kappa").says("default left the road");
    folder.funnel("run tight.toml --set speed=80").exits(2).says("this is a section");
}

#[test]
fn names_stay_text_and_stay_apart() {
    let folder = Folder::new();
    let planner = "[planners.\"../a,\\\"b\\u001b\"]\nbase = 'cec'";
    folder.write("=1+1.toml", format!("{BEND}{planner}"));
    let outcome = folder.funnel("run =1+1.toml =1+1.toml --seeds 1").exits(0);
    assert!(!outcome.text.contains('\u{1b}'));
    let rows = folder.rows("results/summary.csv");
    assert_eq!((&*rows[4]["scenario"], &*rows[4]["planner"]), ("'=1+1", "../a,\"b\\u{1b}"));
    assert_eq!(rows[5]["scenario"], "'=1+1-2");
    assert_eq!(fs::read_dir(folder.path("results/traces")).unwrap().count(), 10);
}

#[test]
fn a_scenario_saved_on_windows_gives_the_same_result() {
    let folder = Folder::new();
    let text = format!("\u{feff}{}", BEND.replace('\n', "\r\n"));
    folder.write(
        "windows/bend.toml",
        text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>(),
    );
    folder.funnel("run bend.toml --seeds 1 --out a").exits(0);
    folder.funnel("run windows/bend.toml --seeds 1 --out b").exits(0);
    assert_eq!(folder.read("a/summary.csv"), folder.read("b/summary.csv"));
}

#[test]
fn new_writes_a_scenario_that_runs_and_overwrites_nothing() {
    let folder = Folder::new();
    folder.funnel("new mine").exits(0);
    folder.funnel("run mine.toml --seeds 1 --summary-only").exits(0);
    folder.funnel("new bend.toml").exits(2).says("exists");
    assert_eq!(folder.read("bend.toml"), BEND);
    folder.funnel("new copy.toml --from reverse").exits(0);
    assert_eq!(Some(&*folder.read("copy.toml")), bundled::text("reverse"));
}

#[test]
fn every_file_in_scenarios_is_bundled_and_listed() {
    let list = Folder::new().funnel("list").exits(0).text;
    let mut paths = vec![Path::new(env!("CARGO_MANIFEST_DIR")).join("scenarios")];
    while let Some(path) = paths.pop() {
        if path.is_dir() {
            paths.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|extension| extension == "toml") {
            let name = path.file_stem().unwrap().to_str().unwrap();
            assert!(list.lines().any(|line| line.starts_with(&format!("{name} "))), "{name}");
        }
    }
}

#[test]
#[cfg_attr(not(shared_data), ignore = "FUNNEL_SHARED is unset")]
fn every_recorded_drive_is_replayed() {
    let entries = fs::read_dir(shared("drives")).unwrap();
    let paths = entries.map(|entry| entry.unwrap().path().canonicalize().unwrap());
    let drives: Vec<_> = paths.filter(|path| path.is_dir()).collect();
    let folder = Folder::new();
    let output = folder.command(crate::support::FUNNEL, "run").args(&drives).output().unwrap();
    assert!(output.status.success() && !drives.is_empty());
    let rows = folder.rows("results/summary.csv");
    assert_eq!(rows.len(), 4 * drives.len());
    for row in rows {
        let limit = if row["planner"] == "ideal" { 0.05 } else { 2.0 };
        assert!(row["max_offset"].parse::<f64>().unwrap() < limit, "{row:?}");
        assert!(row["worst_status"].parse::<i32>().unwrap() <= 2, "{row:?}");
    }
}
