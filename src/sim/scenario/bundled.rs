//! The scenarios that this program carries.

use std::path::{Path, PathBuf};

macro_rules! scenarios {
    ($folder:literal: $($name:literal),* $(,)?) => {
        &[$(($name, include_str!(concat!("../../../scenarios/", $folder, $name, ".toml")))),*]
    };
}

/// The paper's four scenarios, as (name, text).
pub const PAPER: &[(&str, &str)] = scenarios!("":
    "tight-highway-entry",
    "large-highway-entry",
    "highway-slow",
    "highway-fast",
);

/// A car with tyres, delay and disturbances; bounds, limits and town.
const VEHICLE: &[(&str, &str)] = scenarios!("vehicle/":
    "dead-time-perfect",
    "dead-time-camera",
    "oscillation",
    "wide-funnel",
    "steering-offset",
    "crossfall",
    "carried-off",
    "wrong-understeer",
    "slow-replanning",
    "wrong-delay",
    "road-sources",
    "narrowing",
    "parked-obstacle",
    "limits-between-nodes",
    "town-block",
    "roundabout",
    "slalom",
    "creep",
    "delay-margin",
    "gain-margin",
    "ringing-loop",
    "racks",
    "no-weave",
);

/// The ways in which lateral planners are known to fail.
const FAULTS: &[(&str, &str)] = scenarios!("faults/":
    "yaw-wrap",
    "stop-and-go",
    "reverse",
    "unusable-input",
    "lost-road",
    "usable-input",
    "tight-bend",
    "takeover",
    "slow-drift",
);

/// What the planner must ride out, or at least report.
const MISHAPS: &[(&str, &str)] = scenarios!("mishaps/":
    "override",
    "gentle-override",
    "saturation",
    "lane-split",
    "followed-split",
    "camera-askew",
    "clock-jump",
    "clock-origin",
    "clock-stopped",
    "unwired-zeros",
    "sharp-bend",
    "impossible-takeover",
    "rare-frames",
    "well-wired",
    "miswired",
    "miswired-line",
    "miswired-steering",
    "miswired-standby",
);

/// Bad samples, failing sensors and abrupt roads, where a plain controller does well.
const TROUBLES: &[(&str, &str)] = scenarios!("troubles/":
    "fast-bend",
    "s-bend",
    "false-bend",
    "one-bad-frame",
    "gyro-spike",
    "sensor-fails",
    "small-slide",
    "plain-fit",
    "long-straight",
    "much-understeer",
    "steering-weakens",
    "stop-in-bend",
    "snow",
    "instant-steering",
    "rare-plans",
    "straight-start",
    "bad-first-frame",
    "brief-false-bend",
    "wrong-signals",
    "noise-bursts",
);

/// Costs under each kind of perception error, and real changes of road.
const PERCEPTION: &[(&str, &str)] = scenarios!("perception/":
    "camera",
    "wiggly",
    "overconfident",
    "polynomial",
    "lane-change",
    "exit",
    "late-bend",
    "frame-rates",
    "no-timestamp",
    "noisy-pose",
    "odometry-errors",
    "cameras",
);

/// The tests by which lane keepers are judged, as far as their numbers are known here.
const STANDARDS: &[(&str, &str)] =
    scenarios!("standards/": "r79-lane-keeping", "r79-lane-change", "ncap-s-bend");

/// Random cars, roads, sensors and troubles.
const FLEET: &[(&str, &str)] = scenarios!("": "fleet", "rough");

/// A commented scenario for users to start from.
pub const STARTER: &str = include_str!("starter.toml");
/// The baseline of the bundled scenarios, and its place in a checkout.
pub const BASELINE: &str = include_str!("../../../scenarios/bundled.baseline.csv");
pub const BASELINE_PATH: &str = "scenarios/bundled.baseline.csv";

/// Marks an input as a bundled scenario, even where a file or folder has the same name.
const PREFIX: &str = "bundled:";

fn all() -> impl Iterator<Item = &'static (&'static str, &'static str)> {
    [PAPER, VEHICLE, FAULTS, MISHAPS, TROUBLES, PERCEPTION, STANDARDS, FLEET].into_iter().flatten()
}

/// The names of all bundled scenarios, the paper's first.
pub fn names() -> impl Iterator<Item = &'static str> {
    all().map(|&(name, _)| name)
}

/// The text of a bundled scenario.
pub fn text(name: &str) -> Option<&'static str> {
    all().find(|(known, _)| *known == name).map(|&(_, text)| text)
}

/// The input that means the bundled scenario `name`.
pub fn path(name: &str) -> PathBuf {
    format!("{PREFIX}{name}").into()
}

/// The name and the text of the bundled scenario that `input` means, if any.
pub fn find(input: &Path) -> Option<(&'static str, &'static str)> {
    let name = input.to_str()?;
    let name = name.strip_prefix(PREFIX).or((!input.exists()).then_some(name))?;
    all().find(|(known, _)| *known == name).copied()
}
