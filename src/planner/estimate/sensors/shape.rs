//! The errors of a frame's shape that no polynomial describes.
//!
//! They are correlated along the road, so each stretch counts by what it says beyond the one before. They
//! are correlated in time, so frames that follow each other closely share one frame's weight.

use crate::math::kalman::{Innovation, Kalman, Row};
use crate::math::mean::decayed;
use crate::planner::estimate::model::Measurement;
use crate::planner::estimate::model::state::HEADING_ERROR;
use crate::planner::interface::config::Config;
use crate::planner::road::Stretch;
use crate::planner::settings::SETTINGS;
use crate::stored::stored;

/// Every so many stretches are tested. Neighbours say much the same.
const TESTED: usize = 3;

#[derive(Clone, Debug, Default)]
pub struct ShapeNoise {
    /// Their true variances over the stated or usual ones, and for how long that has been learnt; in s.
    scale: f64,
    learnt_for: f64,
    is_running: bool,
}

stored!(ShapeNoise { scale: "scale", learnt_for: "learnt_for", is_running: "is_running" });

impl ShapeNoise {
    pub fn restart(&mut self) {
        self.is_running = false;
    }

    fn scale(&self) -> f64 {
        if self.learnt_for > 0.0 { self.scale } else { SETTINGS.lane.rough_scales[0] }
    }

    /// Those of some of a `sample`, each with its whole noise.
    pub fn innovations(
        &self,
        kalman: &Kalman,
        sample: &[Measurement],
        stretches: &[Stretch],
    ) -> impl Iterator<Item = Innovation> {
        // However exact frames have been, they may turn noisy.
        let scale = self.scale().max(SETTINGS.lane.rough_scales[0]);
        let whole = move |(one, stretch): (&Measurement, &Stretch)| {
            kalman.innovation(&one.row, one.value, one.noise + scale * stretch.std * stretch.std)
        };
        let stride = if sample.len() > 8 { TESTED } else { 1 };
        sample.iter().zip(stretches).rev().step_by(stride).map(whole)
    }

    /// Fuses a `sample` that comes `elapsed` seconds after the last that the road still holds. Then
    /// come what the frame states at the car, and the factor on its variances in a `burst`.
    pub fn fuse(
        &mut self,
        config: &Config,
        kalman: &mut Kalman,
        (sample, stretches): (&[Measurement], &[Stretch]),
        elapsed: Option<f64>,
        [heading_std, curvature_std, _]: [f64; 3],
        burst: f64,
    ) {
        let (settings, scale) = (&SETTINGS.lane, self.scale());
        let least = settings.rough_scales[if heading_std + curvature_std > 0.0 { 2 } else { 1 }];
        let is_running = std::mem::replace(&mut self.is_running, true);
        let elapsed =
            elapsed.filter(|_| is_running).map(|time| time.clamp(1e-3, settings.rough_memory));
        let crowding =
            elapsed.map_or(1.0, |time| libm::tanh(0.5 * time / settings.error_memories[0]).recip());

        let (mut scatter, mut weight) = (0.0, 0.0);
        // The first error goes on from the heading's.
        let heading = Measurement { row: Row::of([(HEADING_ERROR, 1.0)]), value: 0.0, noise: 0.0 };
        let mut before =
            (&heading, if heading_std > 0.0 { heading_std } else { settings.tangent_std[0] });
        for (this, stretch) in sample.iter().zip(stretches) {
            let renewal = stretch.renewal.max(config.belief_correlation_length.recip());
            let correlation = match stretch.to - stretch.from {
                0.0 => 0.0,
                length => decayed(length * renewal / settings.rough_length),
            };
            let mut news = *this;
            let (before, std) = std::mem::replace(&mut before, (this, stretch.std));
            let carried = (correlation * stretch.std / std.max(1e-9)).min(2.0);
            news.row.add(-carried, &before.row);
            news.value -= carried * before.value;
            news.noise += carried * carried * before.noise;
            let variance = (stretch.std.powi(2) * (1.0 - correlation * correlation)).max(1e-30);
            let noise = (scale * crowding).max(least * crowding.min(settings.most_crowding))
                * variance
                * burst;
            let innovation = kalman.update(&news.row, news.value, news.noise + noise);

            // A number tells of the scale as far as its innovation is the sensor's own.
            let (own, explained) = ((scale + 0.01) * variance, innovation.variance - noise);
            let most = SETTINGS.gate.deviations.powi(2) * (explained + own);
            let fraction = (own / (explained + own)).powi(2);
            scatter += fraction * (innovation.value.powi(2).min(most) - explained) / variance;
            weight += fraction;
        }
        if let Some(elapsed) = elapsed.filter(|_| weight > 0.0) {
            self.learnt_for = settings.rough_memory.min(self.learnt_for + elapsed);
            let rate = (elapsed / self.learnt_for).min(0.5) * weight / (weight + 0.1);
            self.scale = (scale + rate * (scatter / weight - scale)).clamp(0.0, 50.0);
        }
    }
}
