//! Notices a loop that rings, as one does on a steering that the filter's model does not fit.

use super::Readings;
use crate::planner::estimate::mean;
use crate::planner::record::stored;

/// A half-wave of ringing is shorter than this, in s.
const LONGEST: f64 = 2.0;
/// Its peak exceeds this in m/s², and this much more per m of noise on the offset.
const LEAST: f64 = 0.15;
const PER_NOISE: f64 = 20.0;
/// From this many half-waves in a row that do not die away, each slows the loop by `STEP`.
const WAVES: usize = 4;
const STEP: f64 = 1.12;
const MAX_BACK_OFF: f64 = 2.5;
/// The loop regains its pace over this time, in s.
const RECOVERY: f64 = 120.0;
/// The command's mean is taken over this time, in s.
const MEAN_MEMORY: f64 = 1.5;

#[derive(Clone, Debug, Default)]
pub struct Ringing {
    /// The mean of the lateral acceleration commanded beyond the road's, in m/s².
    mean: f64,
    /// The peak and the length of the present half-wave, and the peaks of the two before; m/s² and s.
    peak: f64,
    duration: f64,
    peaks: [f64; 2],
    waves: usize,
    /// The factor of [`Self::back_off`], less 1.
    excess: f64,
}

stored!(Ringing { mean, peak, duration, peaks, waves, excess });

impl Ringing {
    pub fn listen(&mut self, readings: &Readings, elapsed: f64) {
        self.excess *= RECOVERY / (RECOVERY + elapsed);
        let Some(kappa) = readings.expected else {
            return self.waves = 0;
        };
        let acceleration = readings.speed.powi(2) * (kappa - readings.curvature);
        mean::follow(&mut self.mean, acceleration, MEAN_MEMORY, elapsed);
        let swing = acceleration - self.mean;
        self.duration += elapsed;
        // Noise crosses zero too, so a half-wave ends only well on the other side.
        if swing * self.peak.signum() > -0.3 * self.peak.abs() {
            self.peak = if swing.abs() > self.peak.abs() { swing } else { self.peak };
            return;
        }
        let size = self.peak.abs();
        let least = LEAST + PER_NOISE * readings.noise[0];
        let rings = self.duration < LONGEST && size > least.max(0.8 * self.peaks[1]);
        self.waves = if rings { self.waves + 1 } else { 0 };
        if self.waves >= WAVES {
            self.excess = (self.back_off() * STEP).min(MAX_BACK_OFF) - 1.0;
        }
        (self.peak, self.duration, self.peaks) = (swing, 0.0, [size, self.peaks[0]]);
    }

    pub fn back_off(&self) -> f64 {
        1.0 + self.excess
    }
}
