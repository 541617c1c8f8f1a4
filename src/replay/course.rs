//! Sets each shadow command beside what the driver did at the time for which it holds.

use std::collections::VecDeque;

use super::SHADOW_LEAD;
use crate::component::Model;

/// The most samples of the whole drive that are kept, and the most moments.
const MAX_SAMPLES: usize = 4000;
const MAX_MOMENTS: usize = 5;
/// A moment is the largest difference for so long before and after it, in s.
const APART: f64 = 4.0;
/// The filter needs this long to find the car after a break, in s.
const SETTLING: f64 = 1.0;
/// Plans further apart than this have a break between them, in s.
const BREAK: f64 = 1.1;

/// No steering wheel turns further, in rad. A CAN bus signals a missing value with its largest number.
const FULL_LOCK: f64 = 25.0;

#[derive(Clone, Copy, Debug)]
pub struct Sample {
    /// In s and m/s.
    pub time: f64,
    pub speed: f64,
    /// The estimated offset, in m.
    pub offset: f64,
    /// Steering-wheel angles in rad: the driver's, and that which was planned for this time.
    pub driver: f64,
    pub shadow: f64,
    /// The lateral acceleration by which the second exceeds the first on the stated car, in m/s².
    pub excess: f64,
    /// Whether a break in the plans comes before it.
    pub is_after_break: bool,
}

/// A peak of the difference, with the samples around it.
pub struct Moment {
    pub peak: Sample,
    pub around: Vec<Sample>,
}

#[derive(Default)]
pub struct Comparison {
    /// The whole drive: of each equal part, the sample with the largest difference.
    pub samples: Vec<Sample>,
    /// The largest first.
    pub moments: Vec<Moment>,
    /// The RMS of the difference: as an angle in rad, and as an acceleration in m/s².
    pub rms: [f64; 2],
}

#[derive(Default)]
pub struct Course {
    kept: Comparison,
    /// Each kept sample stands for 2 to this power, and the last for so many so far.
    halvings: u32,
    filled: usize,
    count: usize,
    /// Plans as (time for which it holds, angle), which wait for the driver.
    plans: VecDeque<(f64, f64)>,
    /// When the plans last began, and when the last was made; in s.
    run: Option<(f64, f64)>,
    recent: VecDeque<Sample>,
    peak: Option<Sample>,
}

impl Course {
    /// Takes the plan that `model` has made at `time`, and the `driver`'s angle then.
    pub fn add(&mut self, time: f64, model: &Model, speed: f64, driver: f64) {
        let run = self.run.filter(|&(_, last)| time - last < BREAK);
        let began = run.map_or(time, |(began, _)| began);
        self.run = Some((began, time));
        if run.is_none() {
            self.plans.clear();
        }
        self.plans.push_back((time + SHADOW_LEAD, model.planner.shadow().steering_wheel_angle));
        while self.plans.get(1).is_some_and(|next| next.0 <= time) {
            self.plans.pop_front();
        }
        let (Some(&(from, first)), Some(&(to, second))) = (self.plans.front(), self.plans.get(1))
        else {
            return;
        };
        let shadow = first + (second - first) * (time - from) / (to - from);
        let gain = model.config.steering_gain(speed) * model.config.vehicle_steering_ratio;
        let (excess, offset) =
            ((shadow - driver) / gain * speed * speed, model.planner.plan().offset());
        if time >= from.max(began + SETTLING) && excess.is_finite() && driver.abs() < FULL_LOCK {
            let is_after_break = self.recent.back().is_some_and(|last| time - last.time >= BREAK);
            self.keep(Sample { time, speed, offset, driver, shadow, excess, is_after_break });
        }
    }

    fn keep(&mut self, sample: Sample) {
        self.count += 1;
        self.kept.rms[0] += (sample.shadow - sample.driver).powi(2);
        self.kept.rms[1] += sample.excess.powi(2);

        let samples = &mut self.kept.samples;
        if self.filled == 0 && samples.len() == MAX_SAMPLES {
            *samples = samples.chunks(2).map(|pair| larger(pair[0], pair[1])).collect();
            self.halvings += 1;
        }
        let part = samples.pop_if(|_| self.filled > 0);
        samples.push(part.map_or(sample, |part| larger(part, sample)));
        self.filled = (self.filled + 1) % (1 << self.halvings);

        if self.peak.is_some_and(|peak| sample.time - peak.time > APART) {
            self.close_moment();
        }
        while self.recent.front().is_some_and(|old| sample.time - old.time > 2.0 * APART) {
            self.recent.pop_front();
        }
        let mut before = self.recent.iter().rev().take_while(|old| sample.time - old.time <= APART);
        if before.all(|old| old.excess.abs() < sample.excess.abs()) {
            self.peak = Some(sample);
        }
        self.recent.push_back(sample);
    }

    fn close_moment(&mut self) {
        let Some(peak) = self.peak.take() else { return };
        let moments = &mut self.kept.moments;
        let place = moments.partition_point(|other| other.peak.excess.abs() >= peak.excess.abs());
        moments.insert(place, Moment { peak, around: self.recent.iter().copied().collect() });
        moments.truncate(MAX_MOMENTS);
    }

    pub fn finish(mut self) -> Comparison {
        self.close_moment();
        Comparison { rms: self.kept.rms.map(|sum| (sum / self.count as f64).sqrt()), ..self.kept }
    }
}

/// The one with the larger difference, which stands for both.
fn larger(a: Sample, b: Sample) -> Sample {
    let is_after_break = a.is_after_break || b.is_after_break;
    Sample { is_after_break, ..if b.excess.abs() > a.excess.abs() { b } else { a } }
}
