//! Tells a wrong sign or unit from noise, by which mistake would make the inputs agree.
//!
//! The offset, the heading, the yaw rate and the steering each give the car's lateral acceleration.
//! The filter would bend its estimates to fit a miswired one, so they are compared as they come. Each
//! known mistake gathers evidence for as long as undoing it makes them agree better.

use super::Readings;
use super::comparison::*;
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
const DEGREE: f64 = std::f64::consts::PI / 180.0;
const USUAL_RATIO: f64 = 15.0;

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
        let as_wired =
            contradiction(&self.terms, self.is_held(), &stated, readings, &[1.0; SIGNALS + 1]);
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
                as_wired.gain(contradiction(&self.terms, self.is_held(), car, readings, factors))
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
}
