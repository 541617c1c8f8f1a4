//! Shadow mode: plans while a driver steers, and says what it would command.
//!
//! Each plan starts from the driver's wheel and is then dropped, so nothing winds up.

use super::Planner;
use crate::planner::interface::command::{Command, Steering};
use crate::planner::interface::inputs::Inputs;

/// How long after taking over the shadow command holds, in s. At first any command is the driver's.
pub const SHADOW_LEAD: f64 = 0.5;

impl Planner {
    /// With [`Config::shadow_enabled`](crate::Config::shadow_enabled), the curvature and the angles that
    /// it would command 0.5 s after taking over now. Where there is no plan they are the present ones,
    /// and without that parameter 0.
    pub fn shadow(&self) -> Command {
        let kappa = self.memory.shadow.unwrap_or(self.memory.steering.kappa);
        self.command_for(Steering::steady(if self.config.shadow_enabled { kappa } else { 0.0 }))
    }

    /// Plans as if it took over at `time`, and goes on mirroring the driver.
    #[inline(never)]
    pub(super) fn plan_in_shadow(&mut self, time: f64, inputs: &Inputs) {
        let (mirrored, standing) = (self.memory.steering.kappa, self.is_standing(inputs));
        if !self.knows_wheel(inputs) && self.memory.filter.is_tracking() {
            let gain = self.config.steering_gain(self.memory.speed);
            self.memory.steering = Steering::steady(self.memory.filter.wheel_angle() / gain);
        }
        let memory = &mut self.memory;
        (memory.lacks_wheel, memory.compensation) = Default::default();
        memory.record(time, memory.odometer, memory.steering);
        self.try_to_plan(time, inputs, standing);
        self.memory.stand_by(&self.config, mirrored);
    }

    /// Reads the shadow command off the plan, if one was made at `time`.
    #[inline]
    pub(super) fn look_ahead(&mut self, time: f64) {
        if self.config.shadow_enabled {
            let memory = &mut self.memory;
            let most = if self.config.limit_between_nodes { memory.ceiling } else { f64::INFINITY };
            memory.shadow = memory.motion.foresee(time, SHADOW_LEAD).map(|k| k.clamp(-most, most));
        }
    }
}
