//! The mean of the corrections that the measurements make to the car's course.
//!
//! Those of a filter whose model is right are white. If they keep their sign, it is sure of something that
//! is wrong: an understeer, a camera's fit, a bend that is not there. Whichever it is, the car accelerates
//! sideways by that mean more than predicted, and the plan can steer against it.

use super::Start;
use super::model::state::*;
use crate::math::kalman::Vector;
use crate::math::mean::fade;
use crate::planner::interface::config::Config;
use crate::planner::settings::SETTINGS;
use crate::stored::stored;

#[derive(Clone, Debug, Default)]
pub struct CourseBias {
    /// In m/s².
    mean: f64,
}

stored!(CourseBias { mean: "mean" });

impl CourseBias {
    /// Takes a step of `duration` seconds at the speed `v`, whose measurements have corrected the state `from` one `to` another.
    pub fn follow(&mut self, config: &Config, [from, to]: [&Vector; 2], v: f64, duration: f64) {
        let [yaw, front, rear] = [YAW, FRONT_SLIP, REAR_SLIP].map(|state| to[state] - from[state]);
        let (memory, on) = (SETTINGS.inflation.course_memory, f64::from(config.observer_enabled));
        self.mean =
            fade(self.mean + on * v * (yaw + 0.5 * (front + rear)) / memory, memory, duration);
    }

    /// Adds it to the `start` of a plan, as far as it carries a car at `offset` further off.
    pub fn apply(&self, offset: f64, v: f64, start: &mut Start) {
        let [noise, most, far] = SETTINGS.plan.course_bias;
        let sure = (self.mean - self.mean.clamp(-noise, noise)).clamp(-most, most);
        let outward = (offset * sure.signum() / far).clamp(0.0, 1.0);
        let kappa = outward * sure / (v * v + SETTINGS.road.slow.powi(2));
        start.response.bias += kappa;
        start.pose.theta += kappa * start.ahead;
        start.pose.d += 0.5 * kappa * start.ahead * start.ahead;
    }
}
