//! What a baseline is told of the car and its sensors.

use std::f64::consts::PI;

use crate::sim::settings::{PlantSettings, Source, Timing};

pub struct Told<'a> {
    pub plant: &'a PlantSettings,
    pub timing: Timing,
    pub source: Source,
}

impl Told<'_> {
    pub fn has_tyres(&self) -> bool {
        self.plant.kind.has_tyres()
    }

    /// From the point that is to follow the lane to the rear axle, m.
    pub fn to_rear(&self) -> f64 {
        if self.has_tyres() { self.plant.to_rear() } else { 0.0 }
    }

    /// The steady side slip per curvature, m.
    pub fn side_slip(&self, v: f64) -> f64 {
        if self.has_tyres() { self.to_rear() - self.plant.rear_slip() * v * v } else { 0.0 }
    }

    /// The rack's lag, or what a rack that rings has of one, s.
    pub fn rack_lag(&self) -> f64 {
        let ringing = |hertz| self.plant.steering_damping / (PI * hertz);
        self.plant.steering_frequency.map_or(self.plant.steering_lag, ringing)
    }

    /// The loop's delay: the mean age of a frame, the steering and the tyres, s.
    pub fn delay(&self, v: f64) -> f64 {
        let Self { plant, timing, .. } = self;
        let sensing = match self.source {
            Source::Points => 0.0,
            _ => timing.latency + 0.5 * timing.frame_period,
        };
        if !self.has_tyres() {
            return sensing + timing.step;
        }
        let steering = plant.dead_time + self.rack_lag();
        let slips = plant.front_slip() + plant.rear_slip();
        sensing + steering + v * plant.wheelbase * slips / plant.steering_angle(1.0, v).abs()
    }
}
