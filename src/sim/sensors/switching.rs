//! Which lane the sensor shows while the car changes lane on request.

use rand_distr::{Distribution, StandardUniform};
use rand_pcg::Pcg64Mcg;

use super::measurement::Measurement;
use super::noise::Chance;
use crate::sim::settings::{Settings, request};

/// No lane's radius is a smaller share of the road's.
const LEAST_SCALE: f64 = 0.1;

pub struct Switching<'a> {
    settings: &'a Settings,
    /// Counted to the left from the road's own.
    lane: f64,
    chance: Pcg64Mcg,
}

impl<'a> Switching<'a> {
    pub fn new(settings: &'a Settings, seed: u64, stream: u64) -> Self {
        Self { settings, lane: 0.0, chance: Chance::Switch.generator(seed, stream) }
    }

    /// Makes what was `seen` of the road's own lane that of the lane which the sensor has chosen.
    pub fn apply(&mut self, seen: &mut Measurement) {
        let (events, width) = (&self.settings.events, 2.0 * self.settings.road.half_lane());
        let Some(request) = request::latest(events, seen.time) else { return };
        let share: f64 = StandardUniform.sample(&mut self.chance);
        let offset = seen.vehicle.d + (2.0 * share - 1.0) * request.flicker - self.lane * width;
        if offset.abs() > 0.5 * width + request.late {
            // The road has only the lanes that were asked for.
            let signs = request::begun(events, seen.time).map(|request| request.sign());
            let [right, left] = [-1.0, 1.0].map(|side| signs.clone().filter(|&s| s == side).sum());
            self.lane = (self.lane + offset.signum()).clamp(right, left);
        }
        let centre = self.lane * width;
        (seen.lane, seen.offset_error) = (centre, seen.offset_error - centre);
        let tangent = seen.frame.at(0.0).mean[0];
        for point in seen.frame.points.iter_mut().filter(|_| centre != 0.0) {
            let [theta, kappa, dkappa] = point.mean;
            let scale = (1.0 - kappa * centre).max(LEAST_SCALE);
            let (s, shortest) = (point.s - centre * (theta - tangent), LEAST_SCALE * point.s);
            point.s = if point.s > 0.0 { s.max(shortest) } else { s.min(shortest) };
            point.mean = [theta, kappa / scale, dkappa / scale.powi(3)];
        }
    }
}
