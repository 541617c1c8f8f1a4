//! OSI from the simulation, to our FMU and to a user's; and slim FMUs as the one under test.

use crate::support::{BEND, Folder, assert_near, simulate};

/// Two laps of an eight that does not quite close.
const EIGHT: &str = "duration = 120
road.file = 'eight.csv'
speed.kmh = 25
parameters.limit.kappa = 0.1
";
const CHANGE: &str = "plant.kind = 'single-track'
events = [{ kind = 'lane-request', time = 8, direction = 'right' }]
";

/// The largest offset of each planner in a run on exact frames, in which the FMU has nothing to say.
fn summary(folder: &Folder, arguments: &str) -> Vec<f64> {
    let outcome =
        folder.funnel(&format!("run {arguments} --seeds 1 --set perception.family=perfect"));
    assert!(!outcome.text.contains("FMU log"), "{}", outcome.text);
    outcome.exits(0);
    folder
        .rows("results/summary.csv")
        .iter()
        .map(|row| row["max_offset"].parse().unwrap())
        .collect()
}

#[test]
fn both_messages_drive_like_exact_points() {
    let folder = Folder::new();
    folder.write("eight.toml", EIGHT);
    folder.write(
        "eight.csv",
        "s,curvature
0,0.0314
200,0.0314
200,-0.0314
400,-0.0314
",
    );
    for scenario in ["bend.toml", "eight.toml --set plant.kind=single-track"] {
        let [points, view, data] = ["points", "osi", "osi-detections"].map(|source| {
            summary(
                &folder,
                &format!("{scenario} --planners default --set perception.source={source}"),
            )[0]
        });
        assert_near(view, points, 0.03);
        assert_near(data, points, 0.1);
    }
}

#[test]
fn a_lane_change_ends_in_the_next_lane() {
    for source in ["osi", "osi-detections"] {
        let perception = format!("perception = {{ source = '{source}', family = 'perfect' }}");
        let run = simulate(&format!("{BEND}{perception}\n{CHANGE}"), "default");
        assert_near(run.trace.samples.last().unwrap().vehicle.d, -3.5, 0.05);
        assert!(run.messages.iter().all(|message| message.status == 0), "{:?}", run.messages);
    }
}

#[test]
fn a_ground_truth_has_no_noise_and_detections_have() {
    let offset = |source: &str, family: &str| {
        let perception = format!("perception = {{ source = '{source}', family = '{family}' }}");
        simulate(&format!("{BEND}{perception}"), "default").trace.samples.last().unwrap().vehicle.d
    };
    assert_eq!(offset("osi", "camera"), offset("osi", "perfect"));
    assert_ne!(offset("osi-detections", "camera"), offset("osi-detections", "perfect"));
}

#[test]
fn a_users_osmp_controller_gets_what_ours_does() {
    let folder = Folder::new();
    folder.funnel("pack --source osi -o osi.fmu").exits(0);
    let mine = "perception.feedback = 'both'\nplanners.mine.fmu = 'osi.fmu'\n";
    folder.write("mine.toml", format!("{BEND}{mine}{CHANGE}"));
    for source in ["osi", "osi-detections"] {
        let found = summary(
            &folder,
            &format!("mine.toml --planners default,mine --set perception.source={source}"),
        );
        assert_near(found[1], found[0], 0.02);
    }
    assert!(summary(&folder, "mine.toml --planners mine")[0] < 0.2);
}

#[test]
fn a_slim_fmu_is_driven_through_its_own_source() {
    let folder = Folder::new();
    let common = "bend.toml --planners default --set plant.kind=single-track";
    for source in ["points", "camera", "preview", "line", "osi"] {
        folder.funnel(&format!("pack --source {source} -o slim.fmu")).exits(0);
        let full = summary(&folder, &format!("{common} --set perception.source={source}"));
        assert_eq!(summary(&folder, &format!("{common} --fmu slim.fmu")), full, "{source}");
        folder.funnel("run bend.toml --seeds 1 --fmu slim.fmu").exits(0);
    }
}

#[test]
fn a_slim_fmu_keeps_its_source() {
    let folder = Folder::new();
    folder
        .funnel("pack --source camera --set road.source=line")
        .exits(2)
        .says("contradicts --source camera");
    folder.funnel("pack --source camera").exits(0);
    let run = |source| {
        folder.funnel(&format!(
            "run bend.toml --fmu TargetFunnel.fmu --set perception.source={source}"
        ))
    };
    run("line").exits(0).says("the source that it was packed with");
    folder.funnel("check r79-lane-change --fmu TargetFunnel.fmu").exits(0);
    run("osi").exits(2).says("takes no OSI; pack one with --source osi");
}

#[test]
fn the_papers_planner_gets_the_curvature_that_it_starts_from() {
    let folder = Folder::new();
    let [points, view] = ["points", "osi"].map(|source| {
        summary(&folder, &format!("bend.toml --planners cec --set perception.source={source}"))[0]
    });
    assert_near(view, points, 0.03);
}
