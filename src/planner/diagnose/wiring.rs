//! Tells a wrong sign or unit from noise, by which mistake would make the inputs agree.
//!
//! The offset, the heading, the yaw rate and the steering each give the car's lateral acceleration.
//! The filter would bend its estimates to fit a miswired one, so they are compared as they come. Each
//! known mistake gathers evidence for as long as undoing it makes them agree better.

use super::Readings;
use super::holding::Holding;
use super::smoother::Smoother;
use crate::math::mean;
use crate::planner::interface::alert::{Mistake, Signal};
use crate::planner::interface::config::Config;
use crate::planner::settings::SETTINGS;
use crate::stored::stored;

/// A mistake is named once it has explained a plain contradiction for this long, in s.
const CONVINCING: f64 = 0.7;
/// Until then evidence fades over this time, in s. Afterwards only evidence to the contrary undoes it.
const MEMORY: f64 = 4.0;
/// A signal's recent peak fades over this time, and its steady part is a mean over this; in s.
const PEAK_MEMORY: f64 = 0.7;
const STEADY_MEMORY: f64 = 3.0;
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

const DEGREE: f64 = std::f64::consts::PI / 180.0;
const USUAL_RATIO: f64 = 15.0;

/// The signals, as indices.
const OFFSET: usize = 0;
const HEADING: usize = 1;
const CURVATURE: usize = 2;
const YAW_RATE: usize = 3;
const COMMAND: usize = 4;
const FEEDBACK: usize = 5;
const SIGNALS: usize = 6;
/// The speed has a factor too.
const SPEED: usize = 6;

/// The factors on the signals and the speed that undo a mistake.
type Factors = [f64; SIGNALS + 1];

const fn undo(signals: &[usize], factor: f64) -> Factors {
    let (mut factors, mut i) = ([1.0; SIGNALS + 1], 0);
    while i < signals.len() {
        factors[signals[i]] = factor;
        i += 1;
    }
    factors
}

/// Where two explain the inputs equally well, the earlier is named.
const MISTAKES: [(Mistake, Factors); 17] = [
    (Mistake::Sign(Signal::Offset), undo(&[OFFSET], -1.0)),
    (Mistake::Sign(Signal::Heading), undo(&[HEADING], -1.0)),
    (Mistake::Sign(Signal::Curvature), undo(&[CURVATURE], -1.0)),
    (Mistake::Sign(Signal::YawRate), undo(&[YAW_RATE], -1.0)),
    (Mistake::Sign(Signal::Command), undo(&[COMMAND], -1.0)),
    (Mistake::Sign(Signal::Feedback), undo(&[FEEDBACK], -1.0)),
    (Mistake::Degrees(Signal::Heading), undo(&[HEADING], DEGREE)),
    (Mistake::Degrees(Signal::YawRate), undo(&[YAW_RATE], DEGREE)),
    (Mistake::Degrees(Signal::Feedback), undo(&[FEEDBACK], DEGREE)),
    (Mistake::Ratio(Signal::Feedback), undo(&[FEEDBACK], USUAL_RATIO)),
    (Mistake::Ratio(Signal::Command), undo(&[COMMAND], USUAL_RATIO)),
    (Mistake::Degrees(Signal::Driver), undo(&[COMMAND], DEGREE)),
    (Mistake::Kmh, undo(&[SPEED], 1.0 / 3.6)),
    (Mistake::PoseSign, undo(&[OFFSET, HEADING], -1.0)),
    (Mistake::LaneSign, undo(&[OFFSET, HEADING, CURVATURE], -1.0)),
    (Mistake::Sign(Signal::Command), undo(&[COMMAND, FEEDBACK], -1.0)),
    (Mistake::Ratio(Signal::Command), undo(&[COMMAND, FEEDBACK], USUAL_RATIO)),
];

/// One signal as a rate that grows with lateral acceleration: `d̈`, `ψ̇`, `κ`, `r` or `δ`.
#[derive(Clone, Copy, Debug, Default)]
struct Term {
    smoother: Smoother,
    value: f64,
    steady: f64,
    /// Recent peaks of the value, and of its change per second.
    peak: f64,
    change: f64,
}

stored!(Term {
    smoother: "smoother",
    value: "value",
    steady: "steady",
    peak: "peak",
    change: "change"
});

#[derive(Clone, Debug, Default)]
pub struct Wiring {
    terms: [Term; SIGNALS],
    /// For each of [`MISTAKES`], in s.
    evidence: [f64; MISTAKES.len()],
    /// The index of the mistake that has been named, plus 1.
    named: usize,
    holding: Holding,
}

stored!(Wiring { terms: "terms", evidence: "evidence", named: "named", holding: "holding" });

fn signals(readings: &Readings) -> [Option<f64>; SIGNALS] {
    let Readings { offset, heading, curvature, yaw_rate, command, feedback, .. } = *readings;
    [Some(offset), Some(heading), Some(curvature), yaw_rate, command, feedback]
}

impl Wiring {
    pub fn is_sound(&self) -> bool {
        self.terms.iter().all(|term| term.value.is_finite())
    }

    /// Starts the signals afresh, and keeps the evidence.
    pub fn restart(&mut self, readings: &Readings) {
        self.holding.watch(readings, 0.0);
        for (i, (term, signal)) in self.terms.iter_mut().zip(signals(readings)).enumerate() {
            let signal = signal.unwrap_or(0.0);
            let value = if i < CURVATURE { 0.0 } else { signal };
            *term = Term {
                smoother: Smoother::resting_at(signal),
                value,
                steady: value,
                peak: value.abs(),
                change: 0.0,
            };
        }
    }

    pub fn weigh(&mut self, config: &Config, readings: &Readings, elapsed: f64) {
        if let Some(step) = self.holding.watch(readings, elapsed) {
            let heading = &mut self.terms[HEADING];
            heading.smoother.shift(step - heading.value * elapsed);
        }
        let kept = PEAK_MEMORY / (PEAK_MEMORY + elapsed);
        for (i, (term, signal)) in self.terms.iter_mut().zip(signals(readings)).enumerate() {
            term.smoother.step(signal.unwrap_or(0.0), elapsed);
            let (value, change) = match i {
                OFFSET => (term.smoother.acceleration(), 0.0),
                HEADING => (term.smoother.rate(), term.smoother.acceleration()),
                _ => (term.smoother.value(), term.smoother.rate()),
            };
            mean::follow(&mut term.steady, value, STEADY_MEMORY, elapsed);
            (term.value, term.peak, term.change) = (
                value,
                value.abs().max(mean::flush(kept * term.peak)),
                change.abs().max(mean::flush(kept * term.change)),
            );
        }

        let stated = AtSpeed::new(config, readings, readings.speed);
        let as_wired = self.contradiction(&stated, readings, &[1.0; SIGNALS + 1]);
        let fading = if self.named == 0 { MEMORY / (MEMORY + elapsed) } else { 1.0 };
        let is_excused = readings.speed < SETTINGS.alerts.excuses[0]
            || readings.acceleration.abs() > SETTINGS.alerts.excuses[1];
        for (i, (mistake, factors)) in MISTAKES.iter().enumerate() {
            // A driver who overrides looks like a command that is far too large.
            let applies = match mistake {
                Mistake::Degrees(Signal::Driver) => readings.expected.is_none(),
                // No sliding car turns against its lane as fast as a heading in degrees does.
                Mistake::Degrees(Signal::Heading) => {
                    readings.speed * self.terms[HEADING].peak > SETTINGS.alerts.gross
                }
                _ => true,
            };
            // While all agrees, no mistake gains evidence, and one that is acquitted has none to lose.
            let is_open = as_wired.plain > 0.0 || self.evidence[i] > -SETTINGS.alerts.acquittal;
            let gain = if applies && is_open {
                let car = match factors[SPEED] {
                    1.0 => &stated,
                    factor => &AtSpeed::new(config, readings, factor * readings.speed),
                };
                as_wired.gain(self.contradiction(car, readings, factors))
            } else {
                0.0
            };
            let gain = if is_excused { gain.min(0.0) } else { gain };
            let before = self.evidence[i];
            self.evidence[i] = (before.min(mean::flush(fading * before)) + gain * elapsed)
                .clamp(-SETTINGS.alerts.acquittal, 5.0 * CONVINCING);
        }
        let best = (0..MISTAKES.len()).fold(0, |best, i| {
            if self.evidence[i] > 1.02 * self.evidence[best] { i } else { best }
        });
        match self.named.checked_sub(1) {
            None if self.evidence[best] > CONVINCING => self.named = best + 1,
            Some(named) if self.evidence.get(named) <= Some(&0.0) => self.named = 0,
            _ => {}
        }
    }

    pub fn verdict(&self, readings: &Readings) -> Option<Mistake> {
        let steering = if readings.expected.is_none() { Signal::Driver } else { Signal::Command };
        Some(match self.mistake()? {
            Mistake::Sign(Signal::Command) => Mistake::Sign(steering),
            Mistake::Ratio(Signal::Command) => Mistake::Ratio(steering),
            other => other,
        })
    }

    pub fn is_held(&self) -> bool {
        self.holding.is_held()
    }

    /// Whether a mistake is gathering evidence.
    pub fn is_suspicious(&self) -> bool {
        self.evidence.iter().any(|evidence| *evidence > 0.1 * CONVINCING)
    }

    pub fn blames(&self, signal: Signal) -> bool {
        matches!(self.mistake(), Some(Mistake::Sign(s) | Mistake::Degrees(s) | Mistake::Ratio(s)) if s == signal)
    }

    fn mistake(&self) -> Option<Mistake> {
        MISTAKES.get(self.named.checked_sub(1)?).map(|(mistake, _)| *mistake)
    }

    /// How many of the comparisons plainly fail once the signals are multiplied by `factors`.
    fn contradiction(
        &self,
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
                    (self.terms[i], scales[i] * factors[i]);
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
        let unsure_bend = if self.holding.is_held() { road.peak } else { 0.0 };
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
            sum.add(
                signal.map_or(0.0, |_| unexplained(swing, &steering, keenest) / (noise + gusts)),
            );
        }
        if readings.yaw_rate.and(readings.feedback).is_some() {
            sum.add(
                unexplained(gyro.value - gyro.steady, &feedback, keenest) / (0.002 * v + gusts),
            );
        }
        sum
    }
}

/// What the comparisons take from the stated car at one speed.
struct AtSpeed {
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
    fn new(config: &Config, readings: &Readings, v: f64) -> Self {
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
struct Contradiction {
    /// Each adds 0 up to `PLAIN` tolerances, and 1 from twice that on.
    plain: f64,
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
    fn gain(self, other: Self) -> f64 {
        let gain = self.plain - other.plain;
        gain - gain.max(0.0) * (SLIGHT * other.slight + other.plain).min(1.0)
    }
}
