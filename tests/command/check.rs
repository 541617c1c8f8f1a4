//! `funnel check`.

use target_funnel::master::pack::{PAPER_VALUES, Package};

use crate::support::{BEND, Folder};

#[test]
fn it_passes_as_shipped_and_fails_with_another_weight() {
    let folder = Folder::new();
    folder.funnel("check").exits(0).says(" 0 failed, 0 skipped");
    let changed = folder.funnel("check --set weight.u=5 --junit report.xml").exits(1);
    changed.says("FAIL highway-fast: cec matches the baseline").says("input_cost: ").says("%)");
    assert!(folder.read("report.xml").contains("<failure message=\"deviation_cost: "));
    folder.funnel("check --update").exits(2).says("--baseline");
}

#[test]
fn a_baseline_is_recorded_compared_and_updated() {
    let folder = Folder::new();
    folder.funnel("check bend.toml").exits(2).says("--update");
    folder.funnel("check bend.toml --update").exits(0).says("bend.baseline.csv");
    folder.funnel("check bend.toml").exits(0).says("5 passed");
    folder.funnel("check bend.toml --seeds 2").exits(0);
    folder.funnel("check bend.toml --first-seed 50").exits(1).says("none of these runs");

    let changed = "check bend.toml --set cec:weight.u=101";
    folder.funnel(changed).exits(1).says("4 passed, 1 failed");
    folder.funnel(&format!("{changed} --tolerance 0.1")).exits(0);
    folder.funnel(&format!("{changed} --planners cec --update")).exits(0);
    folder.funnel(changed).exits(0).says("5 passed");
}

#[test]
fn scenarios_of_one_name_keep_their_own_baselines() {
    let folder = Folder::new();
    folder.write("slow/bend.toml", BEND.replace("72", "36"));
    folder.funnel("check bend.toml slow/bend.toml --update").exits(0);
    folder.funnel("check slow/bend.toml").exits(0).says("5 passed");
    folder.funnel("check slow/bend.toml bend.toml").exits(0).says("10 passed");
}

#[test]
fn differences_of_the_size_of_rounding_pass() {
    let folder = Folder::new();
    let check = "check bend.toml --seeds 2 --set plant.kind=single-track";
    folder.funnel(&format!("{check} --update")).exits(0);
    folder.funnel(&format!("{check} --set start.offset=1e-12 --set road.heading=1")).exits(0);
}

#[test]
fn a_baseline_survives_a_spreadsheet_and_a_damaged_one_is_refused() {
    let folder = Folder::new();
    let check = "check bend.toml --seeds 2 --baseline base.csv";
    folder.funnel(check).exits(2).says("base.csv");
    folder.funnel(&format!("{check} --update")).exits(0);
    let text = folder.read("base.csv");
    let resaved = text.replace(',', ";").replace('.', ",").replace('\n', "\r\n");
    folder.write("base.csv", format!("\u{feff}Release 1\r\n{resaved};;\r\n"));
    folder.funnel(check).exits(0).says("5 passed");

    folder.write("base.csv", text.replace("\n1,", "\n2,"));
    folder.funnel(check).exits(2).says("base.csv:2: format is `2`");
    folder.write("base.csv", &text[..text.len() - 20]);
    folder.funnel(check).exits(2).says("base.csv:9: the row ends early");
    folder.funnel("check bend.toml --baseline bend.toml --update").exits(2);
    assert_eq!(folder.read("bend.toml"), BEND);
}

#[test]
fn what_is_not_compared_is_pointed_out_and_infinity_matches_nothing() {
    let folder = Folder::new();
    folder.funnel("check bend.toml --seeds 2 --update").exits(0);
    let (check, text) = ("check bend.toml --seeds 1", folder.read("bend.baseline.csv"));
    folder
        .funnel(&format!("{check} --set compare=['cec']"))
        .exits(0)
        .says("runs of default, funnel, ideal, which");
    folder.write("bend.baseline.csv", text.replace(",max_offset", ",max offset"));
    folder.funnel(check).exits(0).says("no column for max_offset;");
    folder.write(
        "bend.baseline.csv",
        text.replace(&folder.rows("bend.baseline.csv")[0]["max offset"], "inf"),
    );
    folder.funnel(check).exits(1).says("max_offset: inf -> ");
    folder.funnel(&format!("{check} --update")).exits(0).says("drops 4 runs of other seeds");
}

#[test]
fn each_kind_of_requirement_can_pass_and_fail() {
    let folder = Folder::new();
    for (requirement, code, words) in [
        ("at_most.max_offset = 0.01", 0, "max_offset at most 0.01 m"),
        ("at_most.max_lateral_acceleration = 1.5", 1, "1.6"),
        ("at_least.max_lateral_acceleration = 1.5", 0, "at least 1.5 m/s²"),
        ("at_least.worst_status = 1", 1, "0 at seed"),
        ("at_least.min_clearance = 0", 1, "gives no min_clearance"),
        ("statuses = [0]", 0, "status among [0]"),
        ("statuses = [1, 2]", 1, "status 0 at seed 1"),
        ("against = 'cec'\nratio_at_most.input_cost = 0.5", 0, "times that of cec"),
        ("against = 'cec'\nratio_at_most.input_cost = 1e-9", 1, " times: "),
        ("against = 'cec'\nexcess_at_most.max_offset = 0", 0, "above that of cec"),
        ("against = 'cec'\nexcess_at_most.max_offset = -5", 1, " m against "),
        ("statuses = [0, 1]\n[parameters]\nlimit.kappa = 1e-4", 1, "left the road"),
    ] {
        folder.write("own.toml", format!("{BEND}[[require]]\nplanner = 'ideal'\n{requirement}"));
        folder.funnel("check own.toml --seeds 2 --verbose").exits(code).says(words);
    }
}

#[test]
fn a_pooled_requirement_is_judged_once_over_a_files_scenarios() {
    let folder = Folder::new();
    let keys = "vary.speed.kmh = [36, 72]\n[[require]]\nplanner = 'ideal'\npooled = true
        at_most.max_lateral_acceleration = 1";
    folder.write("own.toml", format!("{BEND}{keys}"));
    let outcome = folder.funnel("check bend.toml own.toml --seeds 1").exits(1);
    outcome.says("FAIL own: ideal max_lateral").says("0 passed, 1 failed");
}

#[test]
fn junit_keeps_names_as_text() {
    let folder = Folder::new();
    let planner = "[planners.\"<a&\\\"b\\u0001\"]\nbase = 'cec'";
    folder.write("own.toml", format!("{BEND}{planner}"));
    folder.funnel("check own.toml --seeds 1 --update --junit out/junit.xml").exits(0);
    let xml = folder.read("out/junit.xml");
    assert!(xml.contains("<testsuite name=\"own\" tests=\"6\" failures=\"0\""), "{xml}");
    assert!(xml.contains("name=\"&lt;a&amp;&quot;b\\u{1} matches the baseline\""), "{xml}");
}

#[test]
fn two_fmus_are_compared() {
    let folder = Folder::new();
    let mut package = Package::for_host();
    folder.write("same.fmu", package.to_archive());
    let paper = include_str!("../../modelDescription/paper.ssv");
    package.add(PAPER_VALUES, paper.replace("\"0.6\"", "\"0.7\"").into()).unwrap();
    folder.write("wider.fmu", package.to_archive());

    folder.funnel("check bend.toml --against same.fmu").exits(0).says("5 passed");
    let outcome = folder.funnel("check bend.toml --fmu wider.fmu --against same.fmu").exits(1);
    outcome.says("FAIL bend: funnel").says("4 passed, 1 failed");
}
