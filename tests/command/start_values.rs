//! A check of what ships: the start values that an FMU was packed with.

use crate::support::{BEND, Folder};

const CHECK: &str = "check bend.toml --seeds 1 --planners default";

fn pack(folder: &Folder, name: &str, values: &str) {
    let values = values.split_whitespace().map(|value| format!(" --set {value}"));
    folder.funnel(&format!("pack --output {name}{}", values.collect::<String>())).exits(0);
}

#[test]
fn each_value_that_a_packing_changed_fails_by_name_though_no_run_moves() {
    let folder = Folder::new();
    pack(&folder, "usual.fmu", "");
    pack(&folder, "wrong.fmu", "vehicle.steering_ratio=1.5 vehicle.width=2");
    folder.funnel(&format!("{CHECK} --update")).exits(0);
    folder.funnel(&format!("{CHECK} --fmu usual.fmu --strict")).exits(0);
    for source in ["", "--tolerance 99", "--against usual.fmu"] {
        folder
            .funnel(&format!("{CHECK} --fmu wrong.fmu {source}"))
            .exits(1)
            .says("vehicle.steering_ratio 15 → 1.5\n       vehicle.width 1.8 → 2\n")
            .says("1 passed, 1 failed")
            .says(
                "packed with vehicle.width = 2, which is overridden by the scenario's car with 1.8",
            );
    }
    folder
        .funnel(&format!("{CHECK} --fmu wrong.fmu --update"))
        .exits(0)
        .says("start value vehicle.width 1.8 → 2");
    folder.funnel(&format!("{CHECK} --fmu wrong.fmu")).exits(0);
    // A value that is no longer packed has changed too.
    folder.funnel(CHECK).exits(1).says("vehicle.steering_ratio 1.5 → 15");
}

#[test]
fn so_does_a_value_that_was_edited_in_the_xml() {
    let folder = Folder::new();
    let xml = include_str!("../../modelDescription/modelDescription.xml");
    folder.write("edited.xml", xml.replace("start=\"15\"", "start=\"1.5\""));
    folder.funnel("pack --add modelDescription.xml=edited.xml").exits(0);
    folder.funnel(&format!("{CHECK} --update")).exits(0);
    folder
        .funnel(&format!("{CHECK} --fmu TargetFunnel.fmu"))
        .exits(1)
        .says("steering_ratio 15 → 1.5");
}

#[test]
fn a_releases_own_values_may_change_and_an_older_baseline_skips_the_finding() {
    let folder = Folder::new();
    folder.funnel(&format!("{CHECK} --update")).exits(0);
    folder.write(
        "bend.baseline.csv",
        folder.read("bend.baseline.csv").replace("weight.u=100", "weight.u=50"),
    );
    folder.funnel(&format!("{CHECK} --strict")).exits(0).says("0 skipped");
    folder.funnel("run bend.toml --summary-only").exits(0);
    let old = format!("{CHECK} --strict --baseline results/summary.csv");
    folder.funnel(&old).exits(0).says("skip bend: the start values");
    folder
        .funnel(&format!("{old} --out results"))
        .exits(2)
        .says("summary.csv: is read by this command");
}

#[test]
fn the_scenarios_of_one_baseline_each_keep_their_fmus_values() {
    let folder = Folder::new();
    pack(&folder, "van.fmu", "vehicle.steering_ratio=18");
    let check = |scenario: &str, more: &str| {
        folder.write(scenario, BEND);
        folder
            .funnel(&format!("check {scenario} --seeds 2 --planners cec --baseline all.csv {more}"))
    };
    for (scenario, fmu) in
        [("a.toml", ""), ("b.toml", "--fmu van.fmu"), ("c.toml", ""), ("d.toml", "")]
    {
        check(scenario, &format!("--update {fmu}")).exits(0);
    }
    check("b.toml", "--fmu van.fmu").exits(0);
    check("b.toml", "").exits(1).says("18 → 15");
    check("d.toml", "--fmu van.fmu").exits(1).says("15 → 18");
    assert_eq!(folder.read("all.csv").matches("weight.u=").count(), 3);
}

#[test]
fn a_build_that_a_scenario_runs_as_a_planner_is_checked_too() {
    let folder = Folder::new();
    folder.write(
        "bend.toml",
        format!("{BEND}seeds = 1\ncompare = ['cec', 'ship']\nplanners.ship.fmu = 'ship.fmu'"),
    );
    pack(&folder, "ship.fmu", "vehicle.steering_ratio=16");
    folder.funnel("check bend.toml --update").exits(0);
    folder.funnel("check bend.toml --planners cec").exits(0);
    folder.funnel("check bend.toml --planners cec --update").exits(0);
    folder.funnel("check bend.toml").exits(0);
    pack(&folder, "ship.fmu", "vehicle.steering_ratio=1.6");
    folder.funnel("check bend.toml").exits(1).says("ship:vehicle.steering_ratio 16 → 1.6");
}

#[test]
fn a_sweep_is_not_resumed_with_another_packing() {
    let folder = Folder::new();
    pack(&folder, "calm.fmu", "weight.u=3000");
    folder.funnel("sweep bend.toml --seeds 1").exits(0);
    folder.funnel("sweep bend.toml --seeds 1 --fmu calm.fmu").exits(2).says("another sweep or FMU");
}

#[cfg(all(target_os = "linux", target_arch = "x86_64"))]
#[test]
fn the_packed_ratio_turns_the_wheel_of_a_users_car() {
    // The car's unit makes its input the steering wheel's angle, at a ratio of 20.
    let unit = r#"<Unit name="turn"><BaseUnit rad="1" factor="20"/></Unit></UnitDefinitions>"#;
    let folder = crate::guests::built(
        "car",
        &[("</UnitDefinitions>", unit), ("unit=\"rad\"", "unit=\"turn\"")],
    );
    let wiring =
        "{ vx = 'speed', delta = 'steering_wheel_angle', r = 'yaw_rate', vy = 'lateral_speed' }";
    let plant = format!(
        "kind = 'fmu'\nfmu = 'car.fmu'\nwiring = {wiring}\nsteering_ratio = 20\nstep = 0.01"
    );
    folder.write(
        "bend.toml",
        format!("{BEND}seeds = 1\ncompare = ['default', 'pursuit']\n[plant]\n{plant}"),
    );
    folder.funnel("run bend.toml").exits(0).says("Every run stayed").says("it ships with 15");
    pack(&folder, "right.fmu", "vehicle.steering_ratio=20");
    assert!(
        !folder
            .funnel("run bend.toml --fmu right.fmu")
            .says("Every run stayed")
            .text
            .contains("warning")
    );
    pack(&folder, "wrong.fmu", "vehicle.steering_ratio=2");
    let outcome = folder.funnel("check bend.toml --fmu wrong.fmu --strict --update").exits(1);
    outcome.says("FAIL bend: default stays in the lane").says(" 1 failed").says("the car's is 20");
}
