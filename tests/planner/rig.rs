//! The paper's model in closed loop with the planner, on a straight road or an arc.

use target_funnel::{Command, Config, Inputs, Planner};

pub struct Rig {
    pub planner: Planner,
    pub inputs: Inputs,
    pub time: f64,
    /// Curvature of the true road.
    pub bend: f64,
}

/// The start values, for a car that answers at once.
pub fn instant() -> Config {
    let mut config = Config::default();
    config.vehicle_delay = 0.0;
    config
}

/// The start values without the filter, which take each frame at its word.
pub fn unfiltered() -> Config {
    let mut config = Config::default();
    (config.belief_fusion, config.observer_enabled) = (false, false);
    config
}

/// Shows a clothoid as 32 points over 186 m, with a camera's deviations times `noise`.
pub fn show(inputs: &mut Inputs, kappa: f64, dkappa: f64, noise: f64) {
    inputs.road_count = 32;
    for i in 0..32 {
        let s = 6.0 * i as f64;
        (inputs.road_s[i], inputs.road_theta[i]) = (s, s * (kappa + 0.5 * dkappa * s));
        (inputs.road_kappa[i], inputs.road_dkappa[i]) = (kappa + dkappa * s, dkappa);
        inputs.road_theta_std[i] = noise * (2.2e-3 + 2.8e-5 * s);
        inputs.road_kappa_std[i] = inputs.road_theta_std[i] / 50.0;
    }
}

impl Rig {
    /// The car starts on the centre line, with the road's curvature.
    pub fn new(config: Config, speed: f64, bend: f64) -> Self {
        let mut inputs = Inputs::default();
        (inputs.ego_v, inputs.ego_kappa) = (speed, bend);
        show(&mut inputs, bend, 0.0, 0.0);
        Self { planner: Planner::new(config).unwrap(), inputs, time: 0.0, bend }
    }

    /// Drives in steps of 1 ms, and returns the commands. Angles count from the road at the car.
    pub fn drive(&mut self, seconds: f64) -> Vec<Command> {
        const STEP: f64 = 0.001;
        let step = |_| {
            let command = self.planner.step(self.time, STEP, &self.inputs);
            let inputs = &mut self.inputs;
            let length = if inputs.ego_v.is_finite() { inputs.ego_v * STEP } else { 0.0 };
            let turn = length * (command.kappa - self.bend);
            inputs.ego_d += length * (inputs.ego_theta + 0.5 * turn);
            inputs.ego_theta += turn;
            (inputs.ego_kappa, inputs.ego_kappa_dot) = (command.kappa, command.kappa_dot);
            inputs.ego_v += inputs.ego_a * STEP;
            self.time += STEP;
            command
        };
        (0..(seconds / STEP).round() as usize).map(step).collect()
    }
}

/// The largest size of a quantity.
pub fn largest(commands: &[Command], quantity: impl Fn(&Command) -> f64) -> f64 {
    commands.iter().map(|command| quantity(command).abs()).fold(0.0, f64::max)
}

/// The largest rate of a quantity, from step to step.
pub fn fastest(commands: &[Command], quantity: impl Fn(&Command) -> f64) -> f64 {
    commands
        .windows(2)
        .map(|pair| (quantity(&pair[1]) - quantity(&pair[0])).abs() / 0.001)
        .fold(0.0, f64::max)
}
