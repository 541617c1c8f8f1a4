//! Requests for a lane change.

use serde::Deserialize;

use super::event::{Event, during, never, reached};

/// Between two requests to one side, `lane.change` must be 0 for this long; s.
pub const PAUSE: f64 = 0.1;

/// From `time` to `until` the planner is asked for one change of lane.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LaneRequest {
    pub time: f64,
    #[serde(default = "never")]
    pub until: f64,
    pub direction: Side,
    /// The sensor shows the next lane once the car's middle is this far beyond the line, m.
    #[serde(default)]
    pub late: f64,
    /// That place differs by up to this from frame to frame, so the sensor switches back and forth; m.
    #[serde(default)]
    pub flicker: f64,
}

/// The numbers are the values of `lane.change`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Side {
    Left = 1,
    Right = -1,
}

impl LaneRequest {
    /// 1 to the left, and −1 to the right.
    pub fn sign(&self) -> f64 {
        f64::from(self.direction as i32)
    }

    /// Whether the request before it among `events` runs on into it, so that the two look like one.
    pub fn is_unheard(&self, events: &[Event]) -> bool {
        let before =
            latest(events, self.time - PAUSE).filter(|last| last.direction == self.direction);
        before.is_some_and(|last| !reached(self.time, last.until + PAUSE))
    }
}

/// The requests among `events` that have begun by `now`.
pub fn begun(events: &[Event], now: f64) -> impl Iterator<Item = &LaneRequest> + Clone {
    events.iter().filter_map(move |event| match event {
        Event::LaneRequest(request) if reached(now, request.time) => Some(request),
        _ => None,
    })
}

/// The last of those.
pub fn latest(events: &[Event], now: f64) -> Option<&LaneRequest> {
    begun(events, now).max_by(|a, b| a.time.total_cmp(&b.time))
}

/// The value of `lane.change` at `now`.
pub fn asked(events: &[Event], now: f64) -> i32 {
    let held = latest(events, now).filter(|request| during(now, request.time, request.until));
    held.map_or(0, |request| request.direction as i32)
}
