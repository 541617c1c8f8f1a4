//! What `run` and `check` say and leave behind.

use std::fs;
use std::io::Read;
use std::process::Stdio;

use crate::support::{BEND, FUNNEL, Folder};

/// The scenario, seed and planner of each plot of the report.
fn plots(folder: &Folder) -> Vec<String> {
    let page = folder.read("results/report.html");
    let data = page
        .split(r#"type="application/json">"#)
        .nth(1)
        .unwrap()
        .split("</script>")
        .next()
        .unwrap();
    let data: serde_json::Value = serde_json::from_str(data).unwrap();
    let name = |p: &serde_json::Value| {
        format!("{} {} {}", p["name"], p["seed"], p["planner"]).replace('"', "")
    };
    data["scenarios"].as_array().unwrap().iter().map(name).collect()
}

fn worst_seed(folder: &Folder, scenario: &str, planner: &str, metric: &str) -> String {
    let mut rows = folder.rows("results/summary.csv");
    rows.retain(|row| row["scenario"] == scenario && row["planner"] == planner);
    rows.sort_by(|a, b| a[metric].parse::<f64>().unwrap().total_cmp(&b[metric].parse().unwrap()));
    rows.pop().unwrap()["seed"].clone()
}

#[test]
fn the_report_plots_the_worst_seed_or_those_asked_for() {
    let folder = Folder::new();
    folder.funnel("run bend.toml").exits(0);
    assert_eq!(
        plots(&folder),
        [format!("bend {} default", worst_seed(&folder, "bend", "default", "max_offset"))]
    );
    folder.funnel("run bend.toml --plot-seed 40,2").exits(0);
    assert_eq!(plots(&folder)[..2], ["bend 40 default", "bend 2 default"]);
}

#[test]
fn a_checks_report_opens_on_the_failing_run() {
    let folder = Folder::new();
    folder.write(
        "tight.toml",
        format!("{BEND}[[require]]\nplanner = 'cec'\nat_most.max_lateral_jerk = 1e-3"),
    );
    folder.funnel("check bend.toml tight.toml").exits(1).says("Add --out DIR");
    folder.funnel("check bend.toml tight.toml --out results").exits(1);
    assert_eq!(
        plots(&folder)[0],
        format!("tight {} cec", worst_seed(&folder, "tight", "cec", "max_lateral_jerk"))
    );
    assert!(
        folder.read("results/report.html").contains(
            ">The check failed in tight: cec breaks the requirement &quot;max_lateral_jerk"
        )
    );
}

#[test]
fn a_strict_check_needs_a_baseline_for_each_run_and_the_lane_kept() {
    let folder = Folder::new();
    let scenario = format!("{BEND}compare = ['default']\n[[require]]\nat_most.max_offset = 5");
    folder.write("old.toml", &scenario);
    folder.funnel("check old.toml --update --strict").exits(0);
    folder
        .funnel("check old.toml --strict --seeds 9")
        .exits(1)
        .says("8 of 9 seeds are in the baseline");
    folder.write("new.toml", &scenario);
    folder.funnel("check new.toml").exits(0).says("1 skipped");
    folder.funnel("check new.toml --strict").exits(1).says("there is no baseline");
    folder.funnel("check new.toml --update --set start.offset=1.5").exits(0);
    folder
        .funnel("check new.toml --strict --set start.offset=1.5")
        .exits(1)
        .says("FAIL new: default stays in the lane");
}

#[test]
fn a_run_removes_what_an_earlier_one_wrote_and_nothing_else() {
    let folder = Folder::new();
    let traces = || folder.names("results/traces");
    folder.funnel("run bend.toml --seeds 2 --coverage").exits(0);
    folder.write("results/traces/copy.csv", folder.read("results/traces/bend~cec~1.csv"));
    folder.write("results/traces/my~own~1.csv", "time,x\n");
    folder.funnel("run bend.toml --seeds 1 --planners cec").exits(0);
    assert_eq!(traces(), ["bend~cec~1.csv", "copy.csv", "my~own~1.csv"]);
    assert!(!folder.path("results/coverage.csv").exists());
    folder.funnel("run bend.toml --summary-only").exits(0);
    assert_eq!(traces(), ["copy.csv", "my~own~1.csv"]);
    assert!(!folder.path("results/report.html").exists());
    folder.write("results/report.html", "<!doctype html>mine");
    folder.funnel("run bend.toml --summary-only").exits(0);
    assert!(folder.path("results/report.html").exists());
}

#[cfg(unix)]
#[test]
fn an_interrupt_inside_a_long_run_leaves_the_earlier_results_whole() {
    let folder = Folder::new();
    folder.funnel("run bend.toml --seeds 1 --planners cec").exits(0);
    let summary = folder.read("results/summary.csv");
    let long = "run bend.toml --seeds 1 --planners default --set duration=86400 --set plant.step=0.0001 --set plant.mass=99";
    let mut child = folder.command(FUNNEL, long).stderr(Stdio::piped()).spawn().unwrap();
    // The remark on the mass comes just before the run.
    child.stderr.as_mut().unwrap().read_exact(&mut [0]).unwrap();
    assert!(folder.command("kill", &format!("-INT {}", child.id())).status().unwrap().success());
    assert_eq!(child.wait().unwrap().code(), Some(130));
    assert!(folder.is_tidy() && folder.read("results/summary.csv") == summary);
    assert_eq!(fs::read_dir(folder.path("results/traces")).unwrap().count(), 1);
}

#[test]
fn a_setting_without_effect_is_pointed_out() {
    let folder = Folder::new();
    for (arguments, is_idle) in [
        ("--set weight.u=5", false),
        ("--set seeds=2", false),
        ("--set road.source=1 --set sensor.offset_sign=-1", false),
        ("--set sensor.offset_sign=-1", true),
        ("--set funnel.rho=0.9 --planners cec", true),
        ("--set cec:weight.u=5 --planners default", true),
        ("--set weight.u=5 --planners pursuit", true),
        ("--set perception.gyro_bias=0.01", true),
    ] {
        for command in ["run --summary-only", "sweep --restart --vary weight.d=1,2"] {
            let text = folder.funnel(&format!("{command} bend.toml {arguments}")).exits(0).text;
            assert_eq!(text.contains("has no effect"), is_idle, "{command} {arguments}: {text}");
        }
    }
}

#[test]
fn remarks_can_be_more_or_fewer() {
    let folder = Folder::new();
    let remarks = |flag| {
        let arguments = format!("run bend.toml --seeds 1 --set plant.mass=99 {flag}");
        let output = folder.command(FUNNEL, &arguments).output().unwrap();
        assert!(String::from_utf8(output.stdout).unwrap().contains("against cec"));
        String::from_utf8(output.stderr).unwrap()
    };
    assert_eq!(remarks("--quiet"), "");
    assert!(
        remarks("").contains("warning: --set plant.mass=99") && !remarks("").contains("seed 1")
    );
    assert!(remarks("-v").contains("bend, cec, seed 1"));
}

#[test]
fn a_sweep_shows_values_rounded_and_names_as_they_are() {
    let folder = Folder::new();
    folder.write("=odd.toml", BEND);
    let sweep = folder
        .funnel("sweep =odd.toml --planners default --seeds 1 --vary weight.u=1000:10000:3:log")
        .exits(0);
    for text in
        [sweep.text, folder.read("results/sweep/report.html").replace("[\"3162.27766\"]", "")]
    {
        assert!(
            text.contains("=odd") && !text.contains("'=odd") && !text.contains("3162.2"),
            "{text}"
        );
    }
    assert!(folder.read("results/sweep/means.csv").contains("'=odd,default,3162.27766,"));
}
