//! Things that happen at set times of a run. Times count from the run's start.

use serde::Deserialize;

/// An entry of `[[events]]`.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case", deny_unknown_fields)]
pub enum Event {
    /// At `time` the lane centre jumps `width` metres to the left.
    LaneChange { time: f64, width: f64 },
    /// Before the time `until`, perception shows the road going on from `station` with `curvature`.
    Misread {
        until: f64,
        station: f64,
        #[serde(default)]
        curvature: f64,
    },
    /// From `time` to `until` the FMU's inputs are faulty.
    Fault { time: f64, until: f64, fault: Fault },
}

/// A fault of the inputs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Fault {
    /// The road's values are not numbers.
    NanRoad,
    /// The car's speed and pose are not numbers.
    NanEgo,
    /// No frame arrives.
    Dropout,
    /// Frames hold no road.
    EmptyRoad,
    /// Frames end a few metres ahead.
    ShortPreview,
    /// The standard deviations are negative.
    NegativeStd,
    /// `road.count` is out of range.
    BadCount,
    /// The points come in reverse order.
    Unordered,
    /// A point comes twice.
    DoubledPoint,
}

/// Times closer than this count as equal, s.
pub const TIME_TOLERANCE: f64 = 1e-7;

/// Whether `moment` has come at `time`.
pub fn reached(time: f64, moment: f64) -> bool {
    time >= moment - TIME_TOLERANCE
}

/// The faults of the inputs at `now`.
pub fn faults(events: &[Event], now: f64) -> impl Iterator<Item = Fault> {
    events.iter().filter_map(move |event| match *event {
        Event::Fault { time, until, fault } if reached(now, time) && !reached(now, until) => {
            Some(fault)
        }
        _ => None,
    })
}

/// How far left of the first lane's centre the present one lies at `now`, m.
pub fn lane_shift(events: &[Event], now: f64) -> f64 {
    let width = |event: &Event| match *event {
        Event::LaneChange { time, width } if reached(now, time) => width,
        _ => 0.0,
    };
    events.iter().map(width).sum()
}
