//! Values that may change while the planner drives: the tunable parameters, and the lane's width.

use super::Planner;
use crate::planner::interface::config::{Config, ConfigError};
use crate::planner::interface::inputs::Inputs;
use crate::planner::problem::curvature_limit;
use crate::planner::settings::SETTINGS;

impl Planner {
    /// Takes the tunable parameters of `config` from the next plan on. The command stays continuous, and
    /// is eased within a limit that it now exceeds.
    ///
    /// # Errors
    /// If a parameter is outside its range, or if one that is not tunable differs. Nothing has changed then.
    pub fn tune(&mut self, config: &Config) -> Result<(), ConfigError> {
        let old = self.config.tune(config)?;
        self.optimiser.tune(config);
        let memory = &mut self.memory;
        let [before, after] = [&old, config].map(|config| curvature_limit(config, memory.speed));
        if after < before {
            memory.overhang = memory.overhang.max(memory.steering.kappa.abs());
        }
        Ok(())
    }

    /// Lets a limit that was lowered close in further, before a plan.
    pub(super) fn ease_limit(&mut self) -> [f64; 2] {
        let (config, memory, plan) = (&self.config, &mut self.memory, &SETTINGS.plan);
        let v = memory.speed;
        let rate = (plan.easing / (v * v)).min(plan.rack_rate[1] / config.steering_gain(v));
        let overhang = memory.overhang;
        memory.overhang = (overhang - rate * config.replan_period).max(0.0);
        [overhang, rate]
    }

    /// Follows the lane's width. With the filter it moves so slowly that one wrong sample does no harm.
    pub(super) fn read_width(&mut self, inputs: &Inputs) {
        let (config, width) = (&self.config, &mut self.memory.lane_width);
        let wanted = inputs.measured_width().unwrap_or(config.lane_width);
        let most = SETTINGS.lane.widening * config.replan_period;
        *width = Some(match *width {
            Some(last) if config.filters() => wanted.clamp(last - most, last + most),
            _ => wanted,
        });
    }

    /// In m.
    pub(super) fn lane_width(&self) -> f64 {
        self.memory.lane_width.unwrap_or(self.config.lane_width)
    }
}
