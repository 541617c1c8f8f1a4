//! Wiring one more true signal must not make the driving worse.

use crate::support::Folder;

/// The mean input cost and deviation cost on two of the paper's roads, under the family `polynomial`.
fn costs(options: &str) -> [f64; 2] {
    let folder = Folder::new();
    let run = "run tight-highway-entry large-highway-entry --seeds 4 --planners default \
               --summary-only --set perception.family=polynomial --set perception.offset_noise=0.02 \
               --set plant.kind=single-track --set plant.step=0.01";
    folder.funnel(&format!("{run} {options}")).exits(0);
    let rows = folder.rows("results/summary.csv");
    ["input_cost", "deviation_cost"].map(|name| {
        rows.iter().map(|row| row[name].parse::<f64>().unwrap()).sum::<f64>() / rows.len() as f64
    })
}

/// A measured turn moves the planner along its trade-off, to less steering and looser tracking.
#[track_caller]
fn assert_no_worse(setting: &str) {
    let (with, without) = (costs(&format!("--set {setting}")), costs(""));
    let [input, deviation] = [0, 1].map(|i| with[i] / without[i]);
    assert!(deviation != 1.0, "{setting} has no effect");
    assert!(
        deviation < 1.3 && input * deviation < 1.05,
        "with {setting} the costs are {input:.2} and {deviation:.2} times as high"
    );
}

#[test]
fn the_paths_curvature_does_no_harm() {
    assert_no_worse("ego.use_curvature=true");
}

#[test]
fn the_gyro_does_no_harm() {
    assert_no_worse("perception.feedback=gyro");
}

#[test]
fn the_steering_wheel_does_no_harm() {
    assert_no_worse("perception.feedback=wheel");
}
