//! Format 2 has the layout of format 3, and another filter.
//!
//! Its estimate, its covariance and what it knew of each signal's noise carry over. Its detectors have no
//! counterpart, and of its 22 knots the last three, which lie over 4.5 s ahead, have no place. Nor has the
//! load transfer, which is no longer learnt.

use crate::stored::Fields;

/// The length of the state in both formats; and the first knot in format 2, and now.
const STATES: usize = 48;
const ROAD: [usize; 2] = [26, 29];
/// It meant one thing for road points, which it still does, and for a camera what is now another state.
const CONVENTION: usize = 23;
const FIT_OVER_X: usize = 26;
/// The side force in format 2, and now. The latency has taken its place.
const SIDE_FORCE: [usize; 2] = [15, 1];

/// Groups of keys that are left behind.
const DROPPED: [&str; 11] = [
    "filter.had_gyro",
    "filter.gyro.",
    "filter.feedback.",
    "filter.pose_sensor.",
    "filter.eye.",
    "filter.fusion.",
    "filter.linger.",
    "filter.suspicion.",
    "monitor.ringing.",
    "monitor.rejoining",
    "monitor.was_blind",
];

/// The keys of a signal, and where each goes.
const SIGNAL: [(&str, &str); 10] = [
    ("reading", "sampling.reading"),
    ("changed", "sampling.changed"),
    ("interval", "sampling.interval"),
    ("least_change", "sampling.least_change"),
    ("repeats", "sampling.repeats"),
    ("residual", "scatter.residual"),
    ("step", "scatter.step"),
    ("settled", "scatter.settled"),
    ("scatter", "scatter.variance"),
    ("samples", "scatter.samples"),
];

/// The memory of format 3 that says the same as `old`. `fresh` is that of a planner that is new.
pub fn migrate(old: &Fields, fresh: &Fields, has_points: bool) -> Fields {
    let mut new = old.clone();
    new.retain(|key| !DROPPED.iter().any(|group| key.starts_with(group)));
    let mut carry = |from: &str, to: &str, times: usize| {
        if let Some(values) = old.get(from) {
            *new.entry(to) = values.repeat(times);
        }
    };
    for (from, to) in
        [("gyro", "gyro"), ("feedback", "wheel"), ("pose_sensor.channels", "lane.channels")]
    {
        for (key, place) in SIGNAL {
            carry(&format!("filter.{from}.{key}"), &format!("filter.{to}.{place}"), 1);
        }
    }
    carry("filter.pose_sensor.levels", "filter.lane.channels.level", 1);
    carry("filter.pose_sensor.levels", "filter.lane.channels.given", 1);
    carry("filter.eye.time", "filter.lane.channels.aged", 4);
    carry("filter.fusion.scale", "filter.lane.shape_noise.scale", 1);
    carry("filter.fusion.learnt_for", "filter.lane.shape_noise.learnt_for", 1);
    carry("filter.is_tracking", "filter.lane.shape_noise.is_running", 1);
    carry("filter.moment.odometer", "filter.shape_read", 1);
    carry("monitor.rejoining", "filter.rejoining", 1);
    if let Some(flags) = old.get("engaged") {
        *new.entry("filter.is_driven") = flags.iter().map(|flag| 1.0 - flag).collect();
    }

    let source = |state: usize| match state {
        CONVENTION if !has_points => None,
        FIT_OVER_X if !has_points => Some(CONVENTION),
        _ if state == SIDE_FORCE[0] => None,
        _ if state == SIDE_FORCE[1] => Some(SIDE_FORCE[0]),
        _ if state < ROAD[0] => Some(state),
        _ => state.checked_sub(ROAD[1]).map(|knot| ROAD[0] + knot),
    };
    let mut rearrange = |key: &str, source: &dyn Fn(usize) -> Option<usize>| {
        if let (Some(old), Some(fresh)) = (old.get(key), fresh.get(key)) {
            let value =
                |(i, fresh): (usize, &f64)| *source(i).and_then(|i| old.get(i)).unwrap_or(fresh);
            *new.entry(key) = fresh.iter().enumerate().map(value).collect();
        }
    };
    rearrange("filter.kalman.mean", &source);
    rearrange("filter.kalman.covariance", &|i| {
        Some(source(i / STATES)? * STATES + source(i % STATES)?)
    });
    new
}
