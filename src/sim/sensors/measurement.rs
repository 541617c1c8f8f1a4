//! A frame, with the car as it was seen then.

use crate::formats::road::frame::Frame;
use crate::sim::plant::Vehicle;

/// A frame and what was measured of the car with it.
#[derive(Clone, Debug)]
pub struct Measurement {
    pub frame: Frame,
    /// When the car was measured, s: the first step at or after the frame's time.
    pub time: f64,
    /// The car then.
    pub vehicle: Vehicle,
    /// The centre of the lane that it shows, left of the road's own; m.
    pub lane: f64,
    /// The measured offset less the car's from the road's own lane, m.
    pub offset_error: f64,
    /// The error of the measured heading, rad.
    pub heading_error: f64,
    /// The error of the stated time, s.
    pub timestamp_error: f64,
}

/// The car as a sensor ahead of it sees the lane.
#[derive(Clone, Copy)]
pub struct Pose {
    /// The sensor's distance from the frame's origin, m.
    pub origin: f64,
    /// The sensor's offset from the lane centre, m.
    pub offset: f64,
    /// rad.
    pub yaw: f64,
}
