//! Where the vehicle's steering stands, for mirroring a driver and for taking over.

use super::Planner;
use crate::planner::interface::alert::Alert;
use crate::planner::interface::command::Steering;
use crate::planner::interface::inputs::{Inputs, bounded, plausible};
use crate::planner::interface::status::Fault;
use crate::planner::interface::table::Name;
use crate::planner::problem::curvature_limit;
use crate::planner::road::differs;
use crate::planner::settings::SETTINGS;

/// No car corners harder than this by its stated steering gain, in m/s².
const HARDEST_TURN: f64 = 20.0;

impl Planner {
    /// Mirrors the vehicle while the driver steers.
    pub(crate) fn stand_by(&mut self, inputs: &Inputs) {
        if self.memory.signals.is_fresh() {
            self.memory.take_speed(inputs);
        }
        let kappa = self.wheel_position(inputs).unwrap_or(self.memory.steering).kappa;
        // In shadow, a fault lasts from one plan to the next.
        self.fault.take_if(|_| !self.config.shadow_enabled);
        self.memory.stand_by(&self.config, kappa);
    }

    /// Starts from the vehicle's own curvature, so that the wheel does not jump. Where nothing tells it,
    /// the first plan starts from the road's.
    pub(super) fn take_over(&mut self, time: f64, inputs: &Inputs) {
        let (position, knows_wheel) = (self.wheel_position(inputs), self.knows_wheel(inputs));
        let (config, memory) = (&self.config, &mut self.memory);
        memory.engaged = true;
        let lacks_wheel = match position {
            Ok(_) => config.filters() && !knows_wheel,
            Err(Fault::OutOfRange { name, value, .. }) => {
                memory.alerts.raise(time, Some(Alert::Takeover { name, value }));
                true
            }
            Err(_) => true,
        };
        let is_stated =
            differs(inputs.ego_kappa, 0.0) || differs(inputs.ego_steering_wheel_angle, 0.0);
        let is_unchecked = config.filters() && !is_stated && !memory.filter.is_tracking();
        memory.is_fitted = false;
        memory.lacks_wheel = (lacks_wheel || is_unchecked).then_some(time);
        memory.unchecked_wheel = position.ok().filter(|_| !lacks_wheel).map(|wheel| wheel.kappa);
        memory.start_from(config, time, position.unwrap_or(memory.steering));
        memory.monitor.take_over();
        if !config.filters() {
            memory.clock.forget();
        }
    }

    /// Before a plan on a frame that is `travelled` metres old: if the command has only just started from
    /// nothing, or from a measured wheel that the turn does not bear out, it starts from the road.
    pub(super) fn fit_start_to_road(&mut self, time: f64, speed: f64, travelled: f64) {
        let Self { config, memory, frame, .. } = self;
        memory.lacks_wheel.take_if(|since| time - *since > SETTINGS.start.trial);
        if memory.lacks_wheel.is_none() || std::mem::replace(&mut memory.is_fitted, true) {
            return;
        }
        let (start, v2) = (&SETTINGS.start, speed * speed);
        let hardest = if config.filters() { start.hardest_bend / v2 } else { f64::INFINITY };
        let limit = curvature_limit(config, speed).min(hardest);
        let road = frame.curve.walk().at(travelled).kappa.clamp(-limit, limit);
        let gyro = memory.signals.yaw_rate.last().map(|rate| rate / speed);
        let (most, slack) =
            (start.wheel_margin[0] * gyro.unwrap_or(road), start.wheel_margin[1] / v2);
        let borne_out = most.min(0.0) - slack..=most.max(0.0) + slack;
        if let Some(kappa) = memory.unchecked_wheel.filter(|kappa| borne_out.contains(kappa)) {
            return memory.start_from(config, time, Steering::steady(kappa));
        }
        memory.start_from(config, time, Steering::steady(road));
        // A gyro tells how much of that the car has been driving. Else it is as likely none as all.
        if config.filters() {
            memory.step_from(time, gyro.unwrap_or(0.5 * road).clamp(road.min(0.0), road.max(0.0)));
        }
    }

    /// What `ego.kappa` and `ego.steering_wheel_angle` say.
    pub(super) fn vehicle_steering(&self, inputs: &Inputs) -> Result<Steering, Fault> {
        let largest = self.largest_curvature();
        let mut kappa = inputs.ego_kappa;
        if inputs.ego_steering_wheel_angle != 0.0 {
            let (angle, gain) = (inputs.ego_steering_wheel_angle, self.wheel_gain());
            kappa += bounded("ego.steering_wheel_angle", angle, largest * gain)? / gain;
        }
        Ok(Steering {
            kappa: bounded("ego.kappa", kappa, largest)?,
            rate: bounded("ego.kappa_dot", inputs.ego_kappa_dot, 4.0 * largest)?,
            u: 0.0,
        })
    }

    /// The steering by the best input that tells it, if a car can drive so; straight ahead by none.
    fn wheel_position(&self, inputs: &Inputs) -> Result<Steering, Fault> {
        let stated = self.vehicle_steering(inputs)?;
        let feedback = self.memory.signals.wheel.last().filter(|_| self.config.filters());
        let (name, value, kappa) = match feedback {
            Some(angle) if !differs(stated.kappa, 0.0) => {
                let zero = self.memory.filter.wheel_zero() * self.config.vehicle_steering_ratio;
                ("ego.steering_wheel_feedback", angle, (angle - zero) / self.wheel_gain())
            }
            _ if inputs.ego_steering_wheel_angle != 0.0 => {
                ("ego.steering_wheel_angle", inputs.ego_steering_wheel_angle, stated.kappa)
            }
            _ => ("ego.kappa", inputs.ego_kappa, stated.kappa),
        };
        let most = self.largest_curvature().min(HARDEST_TURN / self.memory.speed.powi(2));
        match kappa.abs() <= most {
            true => Ok(Steering { kappa, ..stated }),
            false => Err(Fault::OutOfRange { name: Name(name, 0), value, min: -most, max: most }),
        }
    }

    /// Whether any input tells where the steering stands.
    pub(super) fn knows_wheel(&self, inputs: &Inputs) -> bool {
        let is_wired = self.config.filters() && self.memory.signals.wheel.last().is_some();
        self.wheel_position(inputs).is_ok_and(|wheel| is_wired || differs(wheel.kappa, 0.0))
    }

    /// Steering-wheel angle per curvature, in rad·m.
    fn wheel_gain(&self) -> f64 {
        self.config.steering_gain(self.memory.speed) * self.config.vehicle_steering_ratio
    }

    /// No vehicle drives a curvature beyond this, in 1/m.
    fn largest_curvature(&self) -> f64 {
        plausible::EGO_CURVATURE.max(2.0 * self.config.limit_kappa)
    }
}
