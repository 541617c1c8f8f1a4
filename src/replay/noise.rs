//! How often each sensor reports, how finely, and how far its samples scatter.

use super::log::Signals;
use crate::planner::interface::config::{Config, Source};
use crate::planner::interface::inputs::Inputs;

/// The fewest samples that tell a scatter.
const LEAST_SAMPLES: usize = 20;
/// Residuals are counted by their sizes: so many classes to a factor of 2, from this power of 2 up to 2⁸.
const CLASSES_AN_OCTAVE: f64 = 8.0;
const LEAST_POWER: f64 = -48.0;
const CLASSES: usize = 56 * 8;
/// The size that this share of a normal's values stay below is its standard deviation.
const WITHIN_SIGMA: f64 = 0.6827;

/// One signal over a whole log.
pub struct Noise {
    pub name: &'static str,
    pub unit: &'static str,
    /// New values a second.
    pub rate: f64,
    /// Its smallest change.
    pub step: Option<f64>,
    /// The standard deviation of a new value about the parabola through the three before it, per value.
    /// It holds the noise that is new in each sample, and not an error that lasts.
    pub scatter: Option<f64>,
}

struct Sensor {
    noise: Noise,
    /// The last new values as (time, value), and how many there have been.
    last: [(f64, f64); 4],
    count: usize,
    sizes: Vec<usize>,
}

#[derive(Default)]
pub struct Sensors {
    all: Vec<Sensor>,
    /// The time of the last row, and the time in which the car has moved; in s.
    time: Option<f64>,
    moved: f64,
    /// The highest speed that has lasted, and a speed that lags by a second; in m/s.
    top_speed: f64,
    speed: f64,
}

impl Sensors {
    pub fn add(&mut self, time: f64, config: &Config, inputs: &Inputs, signals: &Signals) {
        let elapsed = (time - self.time.replace(time).unwrap_or(time)).min(1.0);
        if signals.speed.is_nan() || signals.speed < 1.0 {
            return;
        }
        self.moved += elapsed;
        self.speed += elapsed * (signals.speed.min(2.0 * self.speed + 50.0) - self.speed);
        self.top_speed = self.top_speed.max(self.speed);
        let own = [
            ("ego.v", "m/s", signals.speed),
            ("ego.yaw_rate", "rad/s", signals.yaw_rate),
            ("steering wheel", "rad", signals.wheel),
        ];
        let lane: &[_] = match config.source() {
            Source::Points => &[
                ("ego.d", "m", inputs.ego_d),
                ("ego.theta", "rad", inputs.ego_theta),
                ("road.p00.kappa", "1/m", inputs.road_kappa[0]),
            ],
            Source::Camera => &[
                ("camera.offset", "m", inputs.camera_offset),
                ("camera.heading", "rad", inputs.camera_heading),
                ("camera.curvature", "1/m", inputs.camera_curvature),
            ],
            Source::Preview => &[
                ("preview.offset", "m", inputs.preview_offset),
                ("preview.heading_error", "rad", inputs.preview_heading_error),
                ("preview.p00.kappa", "1/m", inputs.preview_kappa[0]),
            ],
            Source::Line => &[("line.p00.y", "m", inputs.line_y[0])],
        };
        for &(name, unit, value) in own.iter().chain(lane).filter(|signal| signal.2.is_finite()) {
            match self.all.iter_mut().find(|sensor| sensor.noise.name == name) {
                Some(sensor) => sensor.add(time, value),
                None => self.all.push(Sensor {
                    noise: Noise { name, unit, rate: 0.0, step: None, scatter: None },
                    last: [(time, value); 4],
                    count: 1,
                    sizes: vec![0; CLASSES],
                }),
            }
        }
    }

    pub fn top_speed(&self) -> f64 {
        self.top_speed
    }

    pub fn finish(self) -> Vec<Noise> {
        self.all.into_iter().map(|sensor| sensor.finish(self.moved)).collect()
    }
}

impl Sensor {
    fn add(&mut self, time: f64, value: f64) {
        let change = (value - self.last[3].1).abs();
        if change == 0.0 {
            return;
        }
        self.noise.step = Some(self.noise.step.map_or(change, |step| step.min(change)));
        self.last.rotate_left(1);
        (self.last[3], self.count) = ((time, value), self.count + 1);
        if self.count >= self.last.len() {
            // The third divided difference, scaled to the noise of one value.
            let weight = |&(at, _): &(f64, f64)| {
                let others = self.last.iter().filter(|other| other.0 != at);
                others.map(|other| at - other.0).product::<f64>().recip()
            };
            let sum: f64 = self.last.iter().map(|sample| weight(sample) * sample.1).sum();
            let norm = self.last.iter().map(|sample| weight(sample).powi(2)).sum::<f64>().sqrt();
            let class = ((sum / norm).abs().log2() - LEAST_POWER) * CLASSES_AN_OCTAVE;
            self.sizes[(class as usize).min(CLASSES - 1)] += 1;
        }
    }

    fn finish(self, duration: f64) -> Noise {
        let (wanted, mut below) = (WITHIN_SIGMA * self.sizes.iter().sum::<usize>() as f64, 0);
        let class = self.sizes.iter().position(|count| {
            below += count;
            below as f64 >= wanted
        });
        let size = |class: usize| ((class as f64 + 0.5) / CLASSES_AN_OCTAVE + LEAST_POWER).exp2();
        Noise {
            rate: (self.count - 1) as f64 / duration.max(f64::MIN_POSITIVE),
            scatter: class.filter(|_| self.count >= LEAST_SAMPLES).map(size),
            ..self.noise
        }
    }
}
