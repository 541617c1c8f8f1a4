//! How far the signals disagree about the car's lateral acceleration.

use super::Readings;
use super::smoother::Smoother;
use crate::planner::interface::config::Config;
use crate::stored::stored;

/// The lateral acceleration that a steering angle gives, over what the stated car would drive.
const GAINS: [f64; 2] = [0.25, 3.0];
/// It does so up to this late, in s.
const LATEST: f64 = 0.3;
/// Lateral acceleration that gusts and ruts explain, in m/s².
const GUSTS: f64 = 0.25;
/// The fraction by which two measurements of one acceleration differ, through their timing and fits.
const MISMATCH: f64 = 0.2;

/// A comparison plainly fails from this many tolerances on. What is left below that counts this much.
const PLAIN: f64 = 1.5;
const SLIGHT: f64 = 0.15;

/// The signals, as indices.
pub const OFFSET: usize = 0;
pub const HEADING: usize = 1;
pub const CURVATURE: usize = 2;
pub const YAW_RATE: usize = 3;
pub const COMMAND: usize = 4;
pub const FEEDBACK: usize = 5;
pub const SIGNALS: usize = 6;
/// The speed has a factor too.
pub const SPEED: usize = 6;

/// The factors on the signals and the speed that undo a mistake.
pub type Factors = [f64; SIGNALS + 1];

/// One signal as a rate that grows with lateral acceleration: `d̈`, `ψ̇`, `κ`, `r` or `δ`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Term {
    pub smoother: Smoother,
    pub value: f64,
    pub steady: f64,
    /// Recent peaks of the value, and of its change per second.
    pub peak: f64,
    pub change: f64,
}

stored!(Term {
    smoother: "smoother",
    value: "value",
    steady: "steady",
    peak: "peak",
    change: "change"
});

/// How many of the comparisons plainly fail once the signals are multiplied by `factors`.
/// `is_held` says that frames are rare.
pub fn contradiction(
    terms: &[Term; SIGNALS],
    is_held: bool,
    car: &AtSpeed,
    readings: &Readings,
    factors: &Factors,
) -> Contradiction {
    let AtSpeed { v, per_angle, keenest, slip_time, gusts } = *car;
    // Each term in m/s².
    let scales = [1.0, v, v * v, v, per_angle, per_angle];
    let [offset, heading, road, gyro, command, feedback]: [Term; SIGNALS] =
        std::array::from_fn(|i| {
            let (Term { smoother, value, steady, peak, change }, scale) =
                (terms[i], scales[i] * factors[i]);
            Term {
                smoother,
                value: value * scale,
                steady: steady * scale,
                peak: peak * scale.abs(),
                change: change * scale.abs(),
            }
        });
    let [offset_noise, heading_noise, road_noise] = readings.noise;
    let heading_noise = 1.5 * v * heading_noise;

    let jerk = road.change + heading.change.min(command.change.max(offset.peak));
    let unsure_bend = if is_held { road.peak } else { 0.0 };
    let tolerance = 0.02
        + 6.0 * offset_noise
        + heading_noise
        + 0.15 * v * v * readings.model_error
        + MISMATCH * (offset.peak.max(heading.peak) + unsure_bend)
        + 0.6 * slip_time * jerk;
    let mut sum = Contradiction::default();
    sum.add((offset.value - heading.value).abs() / tolerance);

    let (path, path_peak) = (heading.value + road.value, heading.peak.max(road.peak));
    let noise = 0.02 + heading_noise + v * v * (road_noise + readings.model_error);
    if readings.yaw_rate.is_some() {
        let tolerance = noise + 0.003 * v + MISMATCH * path_peak.max(gyro.peak);
        // A wrong zero is no mistake of sign or unit, and shows in the steady part alone.
        let swing = path - heading.steady - road.steady - (gyro.value - gyro.steady);
        let is_as_wired = factors.iter().all(|factor| *factor == 1.0);
        let most = if is_as_wired { 4.0 * swing.abs() } else { f64::INFINITY };
        sum.add((path - gyro.value).abs().min(most) / tolerance);
    }
    let swing = path - heading.steady - road.steady;
    for (steering, signal) in [(command, readings.command), (feedback, readings.feedback)] {
        sum.add(signal.map_or(0.0, |_| unexplained(swing, &steering, keenest) / (noise + gusts)));
    }
    if readings.yaw_rate.and(readings.feedback).is_some() {
        sum.add(unexplained(gyro.value - gyro.steady, &feedback, keenest) / (0.002 * v + gusts));
    }
    sum
}

/// What the comparisons take from the stated car at one speed.
pub struct AtSpeed {
    v: f64,
    /// Its lateral acceleration per road-wheel angle, and the most times that which a real car has.
    per_angle: f64,
    keenest: f64,
    /// A yaw differs from the course by the side slip, which follows the acceleration by this time; in s.
    slip_time: f64,
    /// In m/s².
    gusts: f64,
}

impl AtSpeed {
    pub fn new(config: &Config, readings: &Readings, v: f64) -> Self {
        let (gain, wheelbase) = (config.steering_gain(v), config.vehicle_wheelbase);
        let slip_time = (0.5 * wheelbase / v - 0.006 * v).abs()
            + 0.1 * wheelbase / v
            + 0.005 * v
            + (readings.compliance - 0.008).max(0.0) * v;
        Self {
            v,
            per_angle: v * v / gain,
            // At speed, a car without understeer is many times keener than the stated one.
            keenest: GAINS[1].max(2.0 * gain / wheelbase),
            slip_time: if config.source().is_on_car() { slip_time } else { 0.0 },
            gusts: GUSTS * v / (v + 10.0),
        }
    }
}

/// How much of the `swing` of a lateral acceleration about its steady part the `steering` cannot cause.
/// That may have a bias, and the car answers it late and by any gain up to `keenest`.
fn unexplained(swing: f64, steering: &Term, keenest: f64) -> f64 {
    let gains = [GAINS[0], keenest];
    let (asked, earlier) = (steering.value - steering.steady, LATEST * steering.change);
    let (low, high) = (asked - earlier, asked + earlier);
    let least = low * gains[usize::from(low < 0.0)];
    let most = high * gains[usize::from(high > 0.0)];
    (least - swing).max(swing - most).max(0.0)
}

/// By how much the comparisons fail.
#[derive(Clone, Copy, Default)]
pub struct Contradiction {
    /// Each adds 0 up to `PLAIN` tolerances, and 1 from twice that on.
    pub plain: f64,
    /// Each adds up to 1 below that. It decides between mistakes that explain the same.
    slight: f64,
}

impl Contradiction {
    fn add(&mut self, tolerances: f64) {
        if tolerances > 0.0 {
            let size = tolerances * PLAIN.recip();
            self.plain += (size - 1.0).clamp(0.0, 1.0);
            self.slight += size.min(1.0);
        }
    }

    /// The evidence per second for a mistake whose undoing leaves `other`.
    pub fn gain(self, other: Self) -> f64 {
        let gain = self.plain - other.plain;
        gain - gain.max(0.0) * (SLIGHT * other.slight + other.plain).min(1.0)
    }
}
