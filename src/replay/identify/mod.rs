//! Identifies the car by the output-error method.
//!
//! A single-track `model` is driven by the logged wheel. Its unknowns are those with which it explains the
//! gyro and the lane best, under wide priors: `residuals` has the errors, and `fit` the estimator.

mod fit;
mod model;
mod residuals;

use fit::Fit;
use model::{BIAS, MOUNTING, UNDERSTEER, Unknowns};
use residuals::Record;

use super::log::Wires;
use super::stretches::Stretch;
use crate::planner::interface::config::Config;

/// The least driving that shows anything, in s.
const LEAST_TIME: f64 = 15.0;
/// The least share of that in which the lane must be seen.
const LEAST_SEEN: f64 = 0.25;
/// The least swing of the lateral acceleration that shows how the car answers: its RMS in m/s², and its
/// squared integral in m²/s³.
const LEAST_SWING: [f64; 2] = [0.15, 5.0];
/// A model that misses the car's turning by more than this share of it shows nothing.
const MOST_UNEXPLAINED: f64 = 0.35;

/// A value with its standard deviation, or why the drive does not show it.
pub type Estimate = Result<(f64, f64), String>;

pub struct Car {
    /// In rad per m/s², s, rad at the road wheels, and rad.
    pub understeer: Estimate,
    pub delay: Estimate,
    pub bias: Estimate,
    pub mounting: Estimate,
    /// The speed for which the delay holds, in m/s.
    pub speed: f64,
}

impl Car {
    pub fn unknown(why: &str) -> Self {
        let [understeer, delay, bias, mounting] = std::array::from_fn(|_| Err(why.into()));
        Self { understeer, delay, bias, mounting, speed: f64::NAN }
    }

    /// Each estimate, after the parameter that takes it and its unit.
    pub fn parameters(&self) -> [(&'static str, &'static str, &Estimate); 4] {
        [
            ("vehicle.understeer_gradient", "rad·s²/m", &self.understeer),
            ("vehicle.delay", "s", &self.delay),
            ("vehicle.steering_bias", "rad", &self.bias),
            ("sensor.mounting_angle", "rad", &self.mounting),
        ]
    }
}

pub fn identify(stretches: &[Stretch], config: &Config, wires: &Wires) -> Car {
    let has_heading = wires.has_heading;
    let has_wheel = stretches.iter().any(|stretch| !stretch.wheel.is_empty());
    let is_usable = |s: &&Stretch| s.wheel.is_empty() != has_wheel && s.frames.len() > 2;
    let stretches: Vec<_> = stretches.iter().filter(is_usable).collect();
    let duration: f64 = stretches.iter().map(|stretch| stretch.duration()).sum();
    if duration < LEAST_TIME {
        return Car::unknown(&format!("it has under {LEAST_TIME} s of driving along a lane"));
    }
    let spans = stretches.iter().flat_map(|stretch| stretch.spans(1.0));
    if spans.map(|span| span.to - span.from).sum::<f64>() < LEAST_SEEN * duration {
        return Car::unknown("its lane jumps or is lost most of the time; is the offset in m?");
    }
    let records: Vec<_> = stretches.iter().map(|s| Record::new(s, config, has_heading)).collect();
    let is_stamped = stretches.iter().flat_map(|s| s.frames.last()).all(|frame| frame.is_stamped);
    let Some(fit) = Fit::new(&records, model::priors(config, is_stamped, wires.has_command()))
    else {
        return Car::unknown("its signals fit no car");
    };

    let swing: f64 = stretches.iter().map(|stretch| stretch.liveliness()).sum();
    let speed = Record::usual_speed(&records);
    let no_wheel = (!has_wheel).then_some("it has no steering-wheel angle");
    let too_straight = (swing < LEAST_SWING[1].max(LEAST_SWING[0].powi(2) * duration))
        .then_some("it has too few bends");
    let misfit = (too_straight.is_none()
        && Record::unexplained(&records, &fit.best) > MOST_UNEXPLAINED)
        .then_some("the car does not turn as its wheel says");
    let estimate =
        |lack: Option<&str>, value: &dyn Fn(&Unknowns) -> f64, most: &dyn Fn(f64) -> f64| {
            let (mean, std) = fit.estimate(value);
            match lack {
                Some(why) => Err(why.into()),
                None if std <= most(mean) => Ok((mean, std)),
                None => Err(format!("it would be uncertain by {std:.1e}")),
            }
        };
    let answer = no_wheel.or(too_straight).or(misfit);
    let delay = |x: &Unknowns| model::delay(x, config.vehicle_wheelbase, speed);
    let no_heading = (!has_heading).then_some("it has no heading against the lane");
    Car {
        understeer: estimate(answer, &|x| x[UNDERSTEER], &|mean| (0.3 * mean).max(0.001)),
        delay: estimate(answer, &delay, &|_| 0.06),
        bias: estimate(no_wheel.or(misfit), &|x| x[BIAS], &|mean| (0.3 * mean.abs()).max(0.002)),
        mounting: estimate(no_heading, &|x| x[MOUNTING], &|mean| (0.3 * mean.abs()).max(0.003)),
        speed,
    }
}
