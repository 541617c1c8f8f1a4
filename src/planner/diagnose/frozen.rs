//! Notices an offset or a heading that stays exactly the same although the car must have moved.

use super::Readings;
use super::smoother::Smoother;
use crate::planner::interface::alert::{Mistake, Signal};
use crate::stored::stored;

/// A signal may merely be slow for this long in s, or for this many of its longest intervals.
const PATIENCE: f64 = 0.7;
const INTERVALS: f64 = 2.5;
/// It may merely be coarse while it should have moved by this many of its smallest steps, and at least
/// by this; in m and rad.
const STEPS: [f64; 2] = [30.0, 12.0];
const LEAST: [f64; 2] = [0.03, 0.002];
/// The same for a signal that has never changed.
const UNKNOWN: [f64; 2] = [0.3, 0.012];
/// Nor does such a signal outlast bends whose lateral accelerations differ by this, in m/s².
const BENDS: f64 = 2.5;
/// A command may be off by this in m/s², and by this fraction of the road's, and yet move nothing.
const SLACK: [f64; 2] = [0.05, 0.05];
/// An offset that has shown finer steps than this is not rounded, and a tenth of the first shows in it; in m.
const FINE: f64 = 1e-5;
/// The range of lateral speeds that noise on the offset feigns, per standard deviation; in 1/s.
const NOISE_RANGE: f64 = 12.0;

/// One signal since its last change.
#[derive(Clone, Copy, Debug, Default)]
struct Spell {
    reading: Option<f64>,
    /// Its length, and the shortest so far; in s.
    duration: f64,
    interval: Option<f64>,
    /// The signal's smallest change so far.
    step: Option<f64>,
    /// The least and the greatest course that the other signal gave meanwhile, in rad.
    courses: [f64; 2],
    /// How far the signal should have moved.
    missed: f64,
}

stored!(Spell {
    reading: "reading",
    duration: "duration",
    interval: "interval",
    step: "step",
    courses: "courses",
    missed: "missed"
});

#[derive(Clone, Debug, Default)]
pub struct Frozen {
    /// Of the offset and the heading.
    spells: [Spell; 2],
    smoothers: [Smoother; 2],
    /// Lateral speed (m/s) and offset (m) that the command should have caused while both stood.
    drift: [f64; 2],
    /// The least and the greatest lateral acceleration of the road so far, in m/s².
    bends: [f64; 2],
}

stored!(Frozen { spells: "spells", smoothers: "smoothers", drift: "drift", bends: "bends" });

impl Frozen {
    pub fn restart(&mut self) {
        self.spells.iter_mut().for_each(|spell| (spell.reading, spell.missed) = (None, 0.0));
    }

    pub fn watch(&mut self, readings: &Readings, elapsed: f64) {
        let v = readings.speed;
        let bend = v * v * readings.curvature;
        let doubt = 3.0 * v * v * readings.noise[2];
        self.bends = [self.bends[0].min(bend + doubt), self.bends[1].max(bend - doubt)];
        for (i, value) in [readings.offset, readings.heading].into_iter().enumerate() {
            match self.spells[i].reading {
                Some(_) => self.smoothers[i].step(value, elapsed),
                None => self.smoothers[i] = Smoother::resting_at(value),
            }
        }
        let courses = [self.smoothers[1].value(), self.smoothers[0].rate() / v.max(5.0)];
        for ((spell, reading), course) in self.spells.iter_mut().zip(readings.raw).zip(courses) {
            spell.duration += elapsed;
            let change = spell.reading.replace(reading).map(|last| (reading - last).abs());
            if change != Some(0.0) {
                let least =
                    |known: Option<f64>, new: f64| Some(known.map_or(new, |known| known.min(new)));
                if let Some(change) = change {
                    (spell.step, spell.interval) =
                        (least(spell.step, change), least(spell.interval, spell.duration));
                }
                (spell.duration, spell.courses, spell.missed) = (0.0, [course; 2], 0.0);
            }
            spell.courses = [spell.courses[0].min(course), spell.courses[1].max(course)];
        }

        let [offset, heading] = &mut self.spells;
        let range = |spell: &Spell| spell.courses[1] - spell.courses[0];
        let rounding = heading.step.unwrap_or(0.0).min(2.0 * LEAST[1]);
        offset.missed = offset.missed.max(0.25 * (range(offset) - rounding) * v * offset.duration);
        heading.missed = range(heading) - NOISE_RANGE * readings.noise[0] / v.max(5.0);
        self.drift = match readings.expected.filter(|_| offset.duration.min(heading.duration) > 0.0)
        {
            Some(kappa) => {
                let part = if offset.step.is_some_and(|step| step < FINE) { 0.1 } else { 1.0 };
                let (asked, slack) =
                    (v * v * kappa - bend, part * SLACK[0] + SLACK[1] * bend.abs() + doubt);
                let speed = self.drift[0] + (asked - asked.clamp(-slack, slack)) * elapsed;
                [speed, self.drift[1] + speed * elapsed]
            }
            None => [0.0; 2],
        };
        offset.missed = offset.missed.max(self.drift[1].abs());
    }

    pub fn verdict(&self) -> Option<Mistake> {
        let is_frozen = |i: usize| {
            let Spell { step, missed, .. } = self.spells[i];
            self.has_stood(i)
                && match step {
                    Some(step) => missed > LEAST[i].max(STEPS[i] * step),
                    None => missed > UNKNOWN[i] || self.bends[1] - self.bends[0] > BENDS,
                }
        };
        match (is_frozen(0), is_frozen(1)) {
            (true, _) => self.standing(),
            (false, is_frozen) => is_frozen.then_some(Mistake::Frozen(Signal::Heading)),
        }
    }

    /// The signals that have stayed the same for longer than a slow one does.
    pub fn standing(&self) -> Option<Mistake> {
        match [0, 1].map(|i| self.has_stood(i)) {
            [true, true] => Some(Mistake::PoseFrozen),
            [true, false] => Some(Mistake::Frozen(Signal::Offset)),
            [false, stood] => stood.then_some(Mistake::Frozen(Signal::Heading)),
        }
    }

    fn has_stood(&self, i: usize) -> bool {
        let Spell { duration, interval, .. } = self.spells[i];
        duration > PATIENCE.max(INTERVALS * interval.unwrap_or(0.5))
    }
}
