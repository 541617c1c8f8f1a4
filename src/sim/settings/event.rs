//! Things that happen at set times of a run. Times count from the run's start.

use serde::{Deserialize, Serialize};

use super::request::LaneRequest;

/// An entry of `[[events]]`.
#[derive(Clone, Debug, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case", deny_unknown_fields)]
pub enum Event {
    /// At `time` the lane centre jumps `width` metres to the left.
    LaneChange {
        time: f64,
        width: f64,
    },
    /// Before the time `until`, perception shows the road going on from `station` with `curvature`.
    Misread {
        until: f64,
        station: f64,
        #[serde(default)]
        curvature: f64,
    },
    /// From `time` to `until` the FMU's inputs are faulty.
    Fault {
        time: f64,
        until: f64,
        fault: Fault,
    },
    /// From `time` to `until` a driver overrides the command, and holds the car at `offset` metres.
    Override {
        time: f64,
        until: f64,
        #[serde(default)]
        offset: f64,
    },
    /// From `time` to `until` the seen lane slides `width` metres to the left, turned by `heading`
    /// radians. Then it snaps back.
    Split {
        time: f64,
        until: f64,
        width: f64,
        #[serde(default)]
        heading: f64,
    },
    /// At `time` the clock that dates the frames jumps by `jump` seconds, and runs on at `rate`.
    Clock {
        time: f64,
        #[serde(default)]
        jump: f64,
        rate: Option<f64>,
    },
    /// From `time` on, the FMU's variable `signal` is multiplied by `gain` on its wire, or is
    /// `value`. Without either it keeps the value that it has then. `NN` in a name stands for every number.
    /// `offset`, `heading` and `curvature` stand for that input of each road source.
    Miswire {
        signal: String,
        #[serde(default)]
        time: f64,
        gain: Option<f64>,
        value: Option<f64>,
    },
    /// The first sample of `signal` from `time` on is off by `size`.
    Spike {
        signal: Signal,
        time: f64,
        size: f64,
    },
    /// From `time` to `until` each sample of `signal` is off by `size`.
    Bias {
        signal: Signal,
        #[serde(default)]
        time: f64,
        #[serde(default = "never")]
        until: f64,
        size: f64,
    },
    /// From `time` to `until`, `signal` reads `value`, or else what it read first.
    Stuck {
        signal: Signal,
        time: f64,
        #[serde(default = "never")]
        until: f64,
        value: Option<f64>,
    },
    /// From `time` to `until` the seen lane forks off the true one with `curvature`, at the place
    /// that was `distance` metres ahead at first.
    FalseBend {
        time: f64,
        until: f64,
        curvature: f64,
        #[serde(default)]
        distance: f64,
    },
    /// From `time` to `until` the steering gets `gain` times the command, at most `limit` either
    /// way, and `offset` on top. Angles are in rad at the road wheels.
    Steering {
        time: f64,
        #[serde(default = "never")]
        until: f64,
        gain: Option<f64>,
        limit: Option<f64>,
        #[serde(default)]
        offset: f64,
    },
    /// From `time` to `until` the tyres have `factor` times their friction.
    Grip {
        time: f64,
        #[serde(default = "never")]
        until: f64,
        factor: f64,
    },
    LaneRequest(LaneRequest),
    /// At `time` the FMU's tunable `parameters` take these values.
    Tune {
        time: f64,
        parameters: toml::Table,
    },
}

/// The longest run, s.
pub const MAX_DURATION: f64 = 86_400.0;

pub(super) fn never() -> f64 {
    MAX_DURATION
}

/// What a sensor measures, however it reaches a controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Signal {
    /// The car's offset (m), and its yaw less the lane's tangent (rad).
    Offset,
    Heading,
    /// The lane's, in 1/m and 1/m².
    Curvature,
    CurvatureRate,
    /// A frame's, s.
    Timestamp,
    /// m/s and m/s².
    Speed,
    Acceleration,
    /// The yaw rate, rad/s.
    Gyro,
    /// The steering wheel's angle, rad.
    Wheel,
}

impl Event {
    /// The signal that it spoils, if it is a sensor's failure.
    pub fn signal(&self) -> Option<Signal> {
        match *self {
            Self::Spike { signal, .. } | Self::Bias { signal, .. } | Self::Stuck { signal, .. } => {
                Some(signal)
            }
            _ => None,
        }
    }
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

/// Whether `now` is from `time` to before `until`.
pub fn during(now: f64, time: f64, until: f64) -> bool {
    reached(now, time) && !reached(now, until)
}

/// The faults of the inputs at `now`.
pub fn faults(events: &[Event], now: f64) -> impl Iterator<Item = Fault> {
    events.iter().filter_map(move |event| match *event {
        Event::Fault { time, until, fault } if during(now, time, until) => Some(fault),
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

/// The offset in m at which a driver holds the car against the planner at `now`, if one does.
pub fn overridden(events: &[Event], now: f64) -> Option<f64> {
    events.iter().find_map(|event| match *event {
        Event::Override { time, until, offset } if during(now, time, until) => Some(offset),
        _ => None,
    })
}

/// How far the seen lane lies (m) and points (rad) to the left of the true one at `now`.
pub fn split(events: &[Event], now: f64) -> (f64, f64) {
    let seen = events.iter().find_map(|event| match *event {
        Event::Split { time, until, width, heading } if during(now, time, until) => {
            Some((width * (now - time) / (until - time), heading))
        }
        _ => None,
    });
    seen.unwrap_or_default()
}

/// What the frames' clock shows at `now`, s. The errors of several events add up.
pub fn clock(events: &[Event], now: f64) -> f64 {
    events.iter().fold(now, |shown, event| match *event {
        Event::Clock { time, jump, rate } if reached(now, time) => {
            shown + (rate.unwrap_or(1.0) - 1.0) * (now - time) + jump
        }
        _ => shown,
    })
}

/// What the steering gets at `now` of the commanded `angle`, rad.
pub fn steered(events: &[Event], now: f64, angle: f64) -> f64 {
    events.iter().fold(angle, |angle, event| match *event {
        Event::Steering { time, until, gain, limit, offset } if during(now, time, until) => {
            let most = limit.unwrap_or(f64::INFINITY);
            (gain.unwrap_or(1.0) * angle).clamp(-most, most) + offset
        }
        _ => angle,
    })
}

/// The share of their friction that the tyres have at `now`.
pub fn grip(events: &[Event], now: f64) -> f64 {
    let factor = |event: &Event| match *event {
        Event::Grip { time, until, factor } if during(now, time, until) => factor,
        _ => 1.0,
    };
    events.iter().map(factor).product()
}
