//! The user's own FMUs, as controller and as car. They are built from C.

use std::collections::HashMap;
use std::fs;
use std::io::Read;

use crate::support::{BEND, FUNNEL, Folder, assert_near};

const PROBE: &str = "format = 1
duration = 6.28
compare = ['default', 'probe']
seeds = 3
road.curvature = [[0, 0], [1000, 0]]
speed.kmh = 72
plant.step = 0.01
[planners.probe]
fmu = 'probe.fmu'
wiring = { speed = 'ego.v', kappa = 'cmd.kappa' }
";

/// A folder with the examples' files and the probe's.
fn sources() -> Folder {
    let folder = Folder::new();
    for source in ["examples/fmus", "tests/command/fmus"] {
        for entry in fs::read_dir(source).unwrap().map(Result::unwrap) {
            fs::copy(entry.path(), folder.path(entry.file_name().to_str().unwrap())).unwrap();
        }
    }
    folder
}

/// The same with the FMUs `names`, after each of the `edits` has been made in their XML.
pub fn built(names: &str, edits: &[(&str, &str)]) -> Folder {
    let folder = sources();
    for name in names.split(' ').map(|name| format!("{name}.xml")) {
        folder.write(&name, edits.iter().fold(folder.read(&name), |xml, (a, b)| xml.replace(a, b)));
    }
    assert!(folder.command("bash", &format!("build {names}")).status().unwrap().success());
    folder.write("probe.toml", PROBE);
    folder
}

/// A column of `summary.csv`, for one planner.
fn column(folder: &Folder, planner: &str, name: &str) -> Vec<f64> {
    let rows = folder.rows("results/summary.csv");
    let value = |row: &HashMap<String, String>| row[name].parse().unwrap_or(f64::NAN);
    rows.iter().filter(|row| row["planner"] == planner).map(value).collect()
}

/// Runs the commands of a `page` of the manual in `folder`. Returns whether they passed, and their text.
fn follow(page: &str, folder: &Folder) -> (bool, String) {
    let blocks = page.split("```sh\n").skip(1).map(|rest| rest.split("```").next().unwrap());
    let script =
        format!("set -e\nfunnel() {{ '{FUNNEL}' \"$@\"; }}\n{}", blocks.collect::<String>());
    folder.write("script", script);
    let output = folder.command("bash", "script").output().unwrap();
    (output.status.success(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

#[test]
fn the_standard_tests_run_on_a_users_car_and_controller_as_their_page_says() {
    let (folder, page) =
        (built("car keeper", &[]), fs::read_to_string("docs/standards.md").unwrap());
    let blocks: Vec<_> =
        page.split("```toml\n").skip(1).map(|rest| rest.split("```").next().unwrap()).collect();
    folder.write("my-car.toml", blocks[0]);
    folder.write("my-keeper.toml", blocks[1]);
    let (has_passed, text) = follow(&page, &folder);
    assert!(has_passed && text.contains("my-car/r79-lane-change "), "{text}");
    assert_eq!(text.matches("there is no baseline").count(), 1);
    assert_eq!(text.matches("and 23 more: the car gives no steering_wheel_feedback").count(), 1);
    let rows = folder.rows("record/record.csv");
    assert!(rows.iter().all(|row| row["verdict"] == "pass" && !row["scenario"].contains("preset")));
    assert_eq!(rows.len(), 6 * 3 + 12 * 8 + 6);

    // This controller has no input for the request.
    folder
        .funnel("check my-keeper.toml --out record")
        .exits(1)
        .says("has no input wired to lane.change")
        .says("no lane change is asked for then, or gets that far");
    assert!(folder.rows("record/record.csv").iter().all(|row| row["planner"] == "keeper"));
}

#[test]
fn the_commands_of_the_manuals_page_run() {
    let folder = sources();
    let (has_passed, text) = follow(&fs::read_to_string("docs/your-fmus.md").unwrap(), &folder);
    assert!(has_passed && text.contains("0 failed, 0 skipped"), "{text}");
    assert!(folder.read("results/report.html").contains("The check passed"));

    let packed = column(&folder, "default", "input_cost");
    folder.funnel("run team.toml --parameters tuned.ssv").exits(0);
    assert_eq!(column(&folder, "default", "input_cost"), packed);
    folder.funnel("run team.toml").exits(0).says("Every run stayed in its lane");
    assert!(packed.iter().sum::<f64>() < column(&folder, "default", "input_cost").iter().sum());
}

#[test]
fn a_users_car_moves_as_ours_of_the_same_numbers() {
    let folder = built("car", &[]);
    let common = format!(
        "{BEND}compare = ['pursuit']\nperception.family = 'perfect'\n[plant]\nwheelbase = 2.9\nmass = 1700\n\
        front_axle = 1.3\nfront_stiffness = 95e3\nrear_stiffness = 120e3\ndead_time = 0\nsteering_lag = 0.12\n"
    );
    let wiring = "{ vx = 'speed', delta = 'steering_angle', r = 'yaw_rate', vy = 'lateral_speed' }";
    folder.write("ours.toml", format!("{common}kind = 'single-track'"));
    folder
        .write("theirs.toml", format!("{common}kind = 'fmu'\nfmu = 'car.fmu'\nwiring = {wiring}"));
    // The car's own step is 2 ms: the simulation's is shorter, no multiple of it, and longer.
    for step in [0.001, 0.003, 0.01] {
        folder.funnel(&format!("run ours.toml theirs.toml --set plant.step={step}")).exits(0);
        for metric in ["max_offset", "rms_smoothed_jerk", "max_lateral_acceleration"] {
            let [ours, theirs] = column(&folder, "pursuit", metric)[..] else { panic!() };
            assert_near(theirs, ours, 0.06 * ours);
        }
    }
}

#[test]
fn a_fleet_draws_roads_for_a_users_car_and_leaves_it_as_it_is() {
    let folder = built("car keeper", &[]);
    folder.write(
        "own.toml",
        "format = 1\nextends = 'fleet'\n[plant]\nkind = 'fmu'\nfmu = 'car.fmu'\nwheelbase = 2.9\n\
        wiring = { vx = 'speed', delta = 'steering_angle', r = 'yaw_rate', vy = 'lateral_speed' }",
    );
    let one = folder
        .funnel("run own.toml --seeds 1")
        .exits(0)
        .says("road.curvature")
        .says("gives no steering_wheel_feedback");
    assert!(!one.text.contains("\nplant."), "{}", one.text);
    folder.funnel("run own.toml --seeds 10 --planners default").exits(0).says("100% (10 of 10)");
}

#[test]
fn our_own_fmu_as_a_users_controller_drives_as_default_does() {
    let folder = Folder::new();
    folder.funnel("pack --output own.fmu").exits(0);
    for keys in [
        "",
        "plant = { kind = 'single-track', step = 0.01 }\nperception = { source = 'camera', feedback = 'both' }",
    ] {
        folder.write("both.toml", format!("{BEND}seeds = 2\ncompare = ['default', 'own']\n{keys}\nplanners.own.fmu = 'own.fmu'"));
        folder.funnel("run both.toml").exits(0);
        assert_eq!(column(&folder, "own", "max_offset"), column(&folder, "default", "max_offset"));
        let [own, default] =
            ["own", "default"].map(|planner| column(&folder, planner, "input_cost")[0]);
        assert_near(own, default, 1e-6 * default);
    }
}

#[test]
fn the_input_cost_is_that_of_the_command() {
    let folder = built("probe", &[]);
    folder.funnel("run probe.toml").exits(0);
    // κ = A·(cos t − cos 3t)/2, so the mean of R·κ̈² is R·A²·(1 + 81)/8.
    assert_near(column(&folder, "probe", "input_cost")[0], 100.0 * 1e-8 * 82.0 / 8.0, 1e-7);
}

#[test]
fn a_build_that_does_not_state_its_input_pays_for_it_all_the_same() {
    let folder = Folder::new();
    folder.funnel("pack").exits(0);
    let mut archive =
        zip::ZipArchive::new(fs::File::open(folder.path("TargetFunnel.fmu")).unwrap()).unwrap();
    let mut xml = String::new();
    archive.by_name("modelDescription.xml").unwrap().read_to_string(&mut xml).unwrap();
    // The last node's distance is always 0.
    folder.write(
        "mute.xml",
        xml.replace(r#""cmd.u" valueReference="202000""#, r#""cmd.u" valueReference="220128""#),
    );
    folder.funnel("pack --add modelDescription.xml=mute.xml --output mute.fmu").exits(0);
    folder.funnel("check bend.toml --against mute.fmu --tolerance 1e-9").exits(0);
}

#[test]
fn one_message_lists_all_that_is_wrong() {
    let folder = built("car keeper", &[]);
    let slips = [
        ("vx = \"ego.v\"", "vxx = \"ego.v\""),
        ("preview.offset", "preview.ofset"),
        ("look_ahead", "look_ahed"),
        ("delta = \"cmd.steering_angle\"", ""),
        ("r = \"yaw_rate\"", "yaw_rate = \"r\""),
        ("vy = \"lateral_speed\"", "mass = \"lateral_speed\""),
    ];
    folder.write(
        "team.toml",
        slips.iter().fold(folder.read("team.toml"), |text, (a, b)| text.replace(a, b)),
    );
    folder.funnel("run team.toml").exits(2)
        .says("team.toml:22: the FMU has no variable `vxx`; did you mean `vx`?")
        .says("team.toml:23: there is no signal `preview.ofset`; did you mean `preview.offset`?")
        .says("did you mean `look_ahead`?")
        .says("nothing is wired to cmd.kappa or cmd.steering_angle or cmd.steering_wheel_angle; its outputs are delta")
        .says("write \"r\" = \"yaw_rate\"")
        .says("lateral_speed needs one of the FMU's outputs, and `mass` is none");
    folder
        .funnel("run --fmu keeper.fmu")
        .exits(2)
        .says("has no variable ego.v, ego.a")
        .says("[planners.NAME]");
}

#[test]
fn units_and_signs_are_converted_and_a_named_signal_is_turned_on() {
    let folder = built("probe", &[(r#"Real unit="m/s""#, r#"Real unit="km/h""#)]);
    let bend = "--set road.curvature=[[0,0.002],[900,0.002]] --set probe:deed=9 --set probe:from=0";
    let run = |signal| {
        folder
            .funnel(&format!("run probe.toml {bend} --set planners.probe.wiring.echo={signal}"))
            .exits(0)
    };
    run("-ego.yaw_rate").says("got 72.0000 and -0.0400");
    run("preview.p07.kappa --set perception.family=perfect").says("and 0.0020");
    folder.funnel("run probe.toml").says("leaves these inputs at their start values: echo");
}

#[test]
fn a_fault_ends_its_run_and_the_others_are_kept() {
    let folder = built("probe", &[]);
    for (deed, cause) in [
        (1, "at 1 s, probe.fmu: its output kappa is NaN"),
        (2, "at 1 s, probe.fmu: no grip"),
        (3, "fmi2Fatal"),
        (5, "fmi2DoStep returned fmi2Discard; it asks to end the simulation"),
    ] {
        let arguments = format!("probe.toml --set probe:deed={deed}");
        folder
            .funnel(&format!("run {arguments}"))
            .exits(1)
            .says("An FMU failed in 3 of 3 runs of probe")
            .says(cause);
        assert_eq!(column(&folder, "default", "completed"), [1.0; 3]);
        assert_eq!(column(&folder, "probe", "completed"), [0.0; 3]);
        assert!(folder.read("results/summary.csv").contains(cause));
        folder
            .funnel(&format!("check {arguments} --update"))
            .exits(1)
            .says("FAIL probe: probe runs to the end");
        assert!(!folder.path("probe.baseline.csv").exists());
    }
}

#[test]
fn a_discarded_step_is_repeated_in_parts_where_it_can_be() {
    let folder = built("probe", &[]);
    folder.funnel("run probe.toml").exits(0);
    let smooth = column(&folder, "probe", "max_offset")[0];
    folder.funnel("run probe.toml --set probe:deed=4").exits(0);
    column(&folder, "probe", "max_offset")
        .iter()
        .for_each(|&offset| assert_near(offset, smooth, 1e-9));
    let folder = built("probe", &[("canGetAndSetFMUstate=\"true\"", "")]);
    folder
        .funnel("run probe.toml --set probe:deed=4")
        .exits(1)
        .says("fmi2Discard; it cannot repeat a step");
}

#[test]
fn an_fmu_with_globals_gets_them_to_itself() {
    let run = "run probe.toml --set probe:deed=7 --seeds 12 --jobs 4";
    built("probe", &[]).funnel(run).exits(1);
    let single = ("canGetAndSetFMUstate", "canBeInstantiatedOnlyOncePerProcess");
    built("probe", &[single]).funnel(run).exits(0);
}

#[test]
fn an_fmu_that_refuses_the_scenarios_step_gets_its_own() {
    for step in [0.004, 0.05] {
        let experiment = format!("<DefaultExperiment stepSize=\"{step}\"/><ModelVariables>");
        let folder = built(
            "probe",
            &[("StepSize=\"true\"", "StepSize=\"false\""), ("<ModelVariables>", &experiment)],
        );
        folder
            .funnel(&format!("run probe.toml --set probe:deed=8 --set probe:from={step}"))
            .exits(0)
            .says(&format!("was run again at its own {step} s"));
        assert_near(column(&folder, "probe", "input_cost")[0], 1.025e-5, 1e-6);
    }
}

#[test]
fn a_messages_arguments_and_references_are_filled_in() {
    built("probe", &[])
        .funnel("run probe.toml --set probe:deed=6")
        .exits(0)
        .says("speed is 20.0 at speed, # 7%");
}
