//! The road that the planner believes in, from the frames it has been given.

use serde::{Deserialize, Serialize};

use super::curve::Curve;
use super::fusion::{CONFIRMATION, Map, Viewpoint};
use crate::planner::config::Config;

/// A frame without a timestamp that stays the same for this long is a fact, not a held
/// measurement, and replaces the map; in s.
const SETTLED_AFTER: f64 = 2.5;
/// The next frame of a stream is awaited for this many times the last interval. Plans see the frames
/// at their own period, so intervals vary.
const PATIENCE: f64 = 2.1;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Belief {
    /// The latest frame, and room for the next. They swap, which saves a copy.
    frames: [Curve; 2],
    latest: usize,
    /// The frame's `road.timestamp`, if it has one.
    stamp: Option<f64>,
    /// When the frame was taken into the map, in s.
    taken: f64,
    /// When the frame last changed, and how long after the change before; in s. 0: no stream.
    changed: f64,
    interval: f64,
    is_held: bool,
    /// Odometer reading at station 0, in m.
    origin: f64,
    /// The frame's tangent angle minus the belief's, at station 0.
    rotation: f64,
    map: Map,
    fused: Curve,
    is_fused: bool,
}

impl Belief {
    /// Forgets the road.
    pub fn clear(&mut self) {
        self.frames[self.latest].clear();
        self.map.clear();
    }

    pub fn curve(&self) -> &Curve {
        if self.is_fused { &self.fused } else { &self.frames[self.latest] }
    }

    /// Whether the frame has no timestamp, and is carried forward all the same.
    pub fn is_held(&self) -> bool {
        self.is_held
    }

    /// The station of an odometer reading.
    pub fn station(&self, odometer: f64) -> f64 {
        odometer - self.origin
    }

    /// What to subtract from an angle of the frame, to get one of [`Self::curve`].
    pub fn rotation(&self) -> f64 {
        self.rotation
    }

    /// Variance of the frame's tangent at the car, in rad².
    pub fn tangent_variance(&self) -> f64 {
        self.frames[self.latest].walk().at(0.0).std[0].powi(2)
    }

    /// Where to write the frame that [`Self::accept`] then takes.
    pub fn incoming(&mut self) -> &mut Curve {
        &mut self.frames[1 - self.latest]
    }

    /// Odometer reading at the frame with this timestamp, if it is the latest.
    pub fn origin_of(&self, stamp: f64) -> Option<f64> {
        (self.stamp == Some(stamp) && !self.frames[self.latest].points().is_empty())
            .then_some(self.origin)
    }

    /// Takes the incoming frame, whose angles may have `turned` as a whole. Returns the time since
    /// the frame before, if this one is new.
    #[inline(always)]
    pub fn accept(
        &mut self,
        config: &Config,
        stamp: Option<f64>,
        turned: bool,
        from: Viewpoint,
    ) -> Option<f64> {
        let age = from.time - self.taken;
        let filtering = config.filters();
        let repeated =
            filtering && !turned && stamp == self.stamp && self.frames[0] == self.frames[1];
        // In a stream of frames, one that is repeated until the next is due is being held.
        let since_change = from.time - self.changed;
        self.is_held = repeated && stamp.is_none() && since_change < PATIENCE * self.interval;
        if !self.is_held {
            self.origin = from.odometer;
        }
        if repeated {
            // It counts once, unless it claims to be current and outlasts the map.
            let confirms = age >= CONFIRMATION && self.map.is_disputed();
            if stamp.is_some() || self.is_held || !(confirms || age >= SETTLED_AFTER) {
                return None;
            }
            if age >= SETTLED_AFTER {
                self.map.clear();
            }
        } else {
            let streaming =
                !self.frames[self.latest].points().is_empty() && since_change < SETTLED_AFTER;
            (self.changed, self.interval) = (from.time, if streaming { since_change } else { 0.0 });
        }
        self.latest = 1 - self.latest;
        (self.stamp, self.taken) = (stamp, from.time);
        let frame = &self.frames[self.latest];
        self.is_fused = config.belief_fusion && !frame.is_exact();
        self.rotation = 0.0;
        if self.is_fused {
            self.map.fuse(config, frame, from, &mut self.fused);
            self.rotation = frame.walk().at(0.0).theta - self.fused.walk().at(0.0).theta;
        } else {
            self.map.clear();
        }
        Some(age.max(0.0))
    }
}
