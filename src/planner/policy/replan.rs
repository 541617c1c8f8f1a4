//! From the inputs to a new plan.

use super::Planner;
use crate::planner::corridor::Corridor;
use crate::planner::inputs::{Inputs, bounded, plausible};
use crate::planner::leg::Moment;
use crate::planner::motion::Steering;
use crate::planner::optimiser::Situation;
use crate::planner::qp::Active;
use crate::planner::speeds;
use crate::planner::status::Fault;
use crate::planner::vector::{Task, Vector};

/// Has [`Planner::replan`] compiled for the widest vectors that the CPU has.
pub struct Replan<'a>(pub &'a mut Planner, pub f64, pub &'a Inputs);

impl Task for Replan<'_> {
    type Output = Result<(), Fault>;

    #[inline(always)]
    fn run<V: Vector>(self) -> Self::Output {
        self.0.replan(self.1, self.2)
    }
}

impl Planner {
    /// Plans from `inputs`, and starts to follow that plan. On a fault the last plan stays.
    #[inline(always)]
    fn replan(&mut self, time: f64, inputs: &Inputs) -> Result<(), Fault> {
        // Under a delay the measured curvature is that of an old command. To start from it would
        // feed that back, and throw the car off the road.
        let from_vehicle = self.config.ego_use_curvature && self.config.vehicle_delay == 0.0;
        let measured = from_vehicle.then(|| self.vehicle_steering(inputs)).transpose()?;
        let (config, memory) = (&self.config, &mut self.memory);
        let speed = bounded("ego.v", inputs.ego_v, plausible::SPEED)?;
        let delay = memory.tracking.delay(config);
        let ahead = speeds::predict(config, inputs, delay, &mut self.optimiser.speeds)?;
        let corridor = Corridor::read(inputs)?;
        let now = Moment { time, odometer: memory.odometer };
        memory.tracking.update(config, inputs, &memory.history, now)?;
        let start = memory.tracking.start(&memory.history, now, delay, ahead);

        let own = memory.steering;
        let steering = measured
            .map_or(own, |measured| Steering { kappa: measured.kappa - start.bias, ..measured });
        let theta = if config.road_source == 0 { inputs.ego_theta } else { 0.0 };
        let situation = Situation {
            road: memory.tracking.belief.curve(),
            corridor,
            start,
            steering,
            speed,
            theta,
        };
        Active::shift(&mut memory.warm_start, memory.motion.steps_done(time));
        if let Err(fault) =
            self.optimiser.plan(config, &situation, &mut memory.warm_start, &mut memory.plan)
        {
            memory.tracking.forget(false);
            return Err(fault);
        }
        let u = memory.plan.path.iter().map(|point| point.u.clamp(-config.limit_u, config.limit_u));
        memory.motion.follow(time, steering, config.horizon_dt, u);
        memory.ceiling = config.limit_kappa.max(measured.unwrap_or(own).kappa.abs());
        Ok(())
    }
}
