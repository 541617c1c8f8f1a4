//! When a frame was taken, and whether it is new, held or stale.

use super::Frame;
use crate::planner::interface::alert::Alert;
use crate::planner::interface::config::Config;
use crate::planner::interface::inputs::within;
use crate::planner::interface::status::Fault;
use crate::stored::stored;

/// The start value of `road.timestamp`, which dates nothing.
const NO_TIMESTAMP: f64 = -1.0;
/// Without the filter, a timestamp up to this far ahead counts as now, and a later one is a fault; in s.
const EARLY: f64 = 2.0;
/// No frame is older than this when it arrives, in s. Its clock is another one.
const MAX_LATENCY: f64 = 1.5;
/// A frame's latency differs from that of the last by less than this, in s.
const JITTER: f64 = 0.25;
/// The next frame of a stream is awaited for this many times the last interval. Plans see the frames
/// at their own period, so intervals vary.
const PATIENCE: f64 = 2.1;
/// Frames further apart than this are no stream, in s.
const MAX_INTERVAL: f64 = 2.5;

/// A time in s, and the odometer's reading then in m.
#[derive(Clone, Copy, Debug, Default)]
pub struct Moment {
    pub time: f64,
    pub odometer: f64,
}

stored!(Moment { time: "time", odometer: "odometer" });

/// The verdict on a frame that is not stale.
#[derive(Clone, Copy, Debug)]
pub struct Dated {
    pub taken: Moment,
    /// False if the frame was seen before, and is being held.
    pub is_new: bool,
    /// Whether `taken` comes from a timestamp that is known to run.
    pub is_stamped: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Clock {
    /// `road.timestamp` and the fingerprint of the last frame; none before the first.
    stamp: Option<f64>,
    fingerprint: u32,
    taken: Moment,
    /// When a frame last differed from the one before, and how long after that one's arrival; in s.
    arrival: f64,
    interval: f64,
    /// Whether the timestamp changed with the last frame, and whether it stood while frames changed.
    runs: bool,
    is_stuck: bool,
    /// The age of the last frame on arrival, and what its timestamp lacks of simulation time; in s.
    latency: f64,
    shift: f64,
}

stored!(Clock {
    stamp: "stamp",
    fingerprint: "fingerprint",
    taken: "taken",
    arrival: "arrival",
    interval: "interval",
    runs: "runs",
    is_stuck: "is_stuck",
    latency: "latency",
    shift: "shift"
});

impl Clock {
    /// Makes the next frame a new one.
    pub fn forget(&mut self) {
        self.stamp = None;
    }

    /// The verdict on the last frame, which is now being held.
    #[cfg(feature = "master")]
    pub fn last(&self) -> Dated {
        Dated { taken: self.taken, is_new: false, is_stamped: self.runs }
    }

    /// What is wrong with the timestamps, if anything.
    pub fn alert(&self) -> Option<Alert> {
        match self.stamp? {
            stamp if self.is_stuck => Some(Alert::ClockStands { stamp }),
            _ => (self.shift != 0.0).then_some(Alert::ClockShifted { shift: self.shift }),
        }
    }

    /// Dates `frame`, whose timestamp is `stamp` and which has been in the inputs `since` a time.
    /// On a fault, nothing has changed.
    pub fn date(
        &mut self,
        config: &Config,
        frame: &Frame,
        stamp: f64,
        since: f64,
        now: Moment,
        odometer_at: impl Fn(f64) -> f64,
    ) -> Result<Dated, Fault> {
        // Unix time in nanoseconds is still a clock.
        let latest = if config.filters() { 1e19 } else { now.time.max(0.0) + EARLY };
        within("road.timestamp", &[stamp], -1e12, latest)?;
        let mut next = self.clone();
        let (mut is_new, mut time) = next.interpret(config, frame, stamp, since, now.time);
        if !config.filters() {
            (is_new, time) = match stamp >= 0.0 && stamp < now.time {
                true => (self.stamp != Some(stamp), stamp),
                false => (true, now.time),
            };
        }
        let odometer = match is_new {
            true if time < now.time => odometer_at(time).min(now.odometer),
            true => now.odometer,
            false => self.taken.odometer.min(now.odometer),
        };
        let age = now.time - time;
        let timed_out = config.road_timeout > 0.0 && age > config.road_timeout;
        if timed_out && now.odometer - odometer > frame.curve.end() {
            return Err(Fault::Stale { age });
        }
        *self = Self { taken: Moment { time, odometer }, ..next };
        Ok(Dated { taken: self.taken, is_new, is_stamped: self.runs })
    }

    /// Whether the frame is new, and its time on the simulation's clock.
    fn interpret(
        &mut self,
        config: &Config,
        frame: &Frame,
        stamp: f64,
        since: f64,
        now: f64,
    ) -> (bool, f64) {
        let before = self.stamp.replace(stamp);
        let changed =
            std::mem::replace(&mut self.fingerprint, frame.fingerprint) != frame.fingerprint;
        let waited = now - self.arrival;
        if before == Some(stamp) && !changed {
            // An importer writes 0 to what is not connected, so that dates a frame only for a while.
            let patience = if stamp == 0.0 && !self.is_stuck { MAX_INTERVAL } else { 0.0 };
            let is_held = self.runs || waited < patience.max(PATIENCE * self.interval);
            return if is_held { (false, self.taken.time) } else { (true, now) };
        }
        let streaming = before.is_some() && waited < MAX_INTERVAL;
        (self.arrival, self.interval) = (now, if streaming { waited } else { 0.0 });

        let fits = |time: f64| (now - time - self.latency).abs() < JITTER;
        let is_stamp = match before {
            Some(before) if before == stamp => false,
            _ if stamp == NO_TIMESTAMP => self.runs && fits(stamp + self.shift),
            Some(_) => true,
            None => stamp > 0.0 || (stamp < 0.0 && now < 0.0),
        };
        self.is_stuck = before == Some(stamp) && stamp >= 0.0;
        self.runs = is_stamp;
        if !is_stamp {
            self.shift = 0.0;
            return (true, since);
        }
        let ages = -config.replan_period.max(JITTER)..=MAX_LATENCY + config.replan_period;
        let went_back = before.is_some_and(|before| stamp < before);
        if fits(stamp) {
            self.shift = 0.0;
        } else if went_back || !ages.contains(&(now - (stamp + self.shift))) {
            self.shift = (now - self.latency) - stamp;
        }
        let time = (stamp + self.shift).min(now);
        self.latency = now - time;
        (true, time)
    }
}
