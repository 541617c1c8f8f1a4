//! The planner as a whole: when it plans, and what it commands when it cannot.

mod advice;
mod alerts;
mod backlash;
#[cfg(test)]
mod consistency;
#[cfg(test)]
mod definiteness;
mod lane_change;
mod memory;
mod motion;
mod replan;
mod request;
mod schedule;
mod shadow;
#[cfg(test)]
mod test_car;
mod tuning;
#[cfg(test)]
mod underflow;
mod weave;
mod wheel;
#[cfg(feature = "master")]
mod witness;

use memory::Memory;
#[cfg(feature = "master")]
pub use {shadow::SHADOW_LEAD, witness::SeenLane};

use super::estimate::STANDSTILL;
use super::interface::command::{Command, Steering};
use super::interface::config::{Config, ConfigError};
use super::interface::inputs::{Inputs, plausible};
use super::interface::plan::Plan;
use super::interface::status::{Fault, Phase, Status};
use super::problem::{Optimiser, envelope};
use super::road::{self, Curve, Frame};

/// Without the filter, the command is held below this speed; in m/s.
const UNFILTERED_STANDSTILL: f64 = 0.3;

/// The target-funnel planner. It allocates only when it is made or cloned.
#[derive(Clone, Debug)]
pub struct Planner {
    config: Config,
    memory: Memory,
    /// Room to work in: the frame as given, the road as believed, and the problem.
    frame: Frame,
    road: Curve,
    optimiser: Optimiser,
    /// What the last step found wrong, if it tried to plan.
    fault: Option<Fault>,
}

impl Planner {
    /// A planner that has not taken a step yet.
    ///
    /// # Errors
    /// If a parameter is outside its range.
    pub fn new(mut config: Config) -> Result<Self, ConfigError> {
        config.check()?;
        let optimiser = Optimiser::new(&config);
        let (memory, frame, road) =
            (Memory::new(&config, &optimiser), Frame::default(), Curve::default());
        Ok(Self { config, memory, frame, road, optimiser, fault: None })
    }

    /// Plans from `inputs` if a plan is due at `time`, then follows the plan for `h` seconds.
    ///
    /// Whatever the inputs, the command is finite. Unless `time` is finite and `h` is finite and
    /// positive, nothing happens.
    #[inline]
    pub fn step(&mut self, time: f64, h: f64, inputs: &Inputs) -> Command {
        if !(h > 0.0 && (time + h).is_finite()) {
            return self.command();
        }
        let memory = &mut self.memory;
        memory.sample(&self.config, inputs, time);
        memory.lane_change.sample(inputs, time, h);
        let due = memory.schedule.book(self.config.replan_period, time, h);
        if due {
            memory.alerts.expire(time);
        }
        if !inputs.engage {
            self.stand_by(inputs);
            if due && self.config.shadow_enabled {
                self.plan_in_shadow(time, inputs);
            } else if due && self.config.filters() {
                self.watch(time, inputs);
            }
        } else if due || !memory.engaged {
            self.decide(time, inputs);
        }
        self.follow(time, h);
        self.command()
    }

    /// The last plan.
    pub fn plan(&self) -> &Plan {
        &self.memory.plan
    }

    /// How far the lane change has come that [`Inputs::lane_change`] asks for.
    pub fn lane_change_phase(&self) -> Phase {
        self.memory.lane_change.phase
    }

    /// How fast the believed road may be driven, in m/s. It is 100 until a road has been seen.
    pub fn advised_speed(&self) -> f64 {
        self.memory.advice.speed
    }

    /// Why the planner is not planning, in words, if its inputs are the reason.
    pub fn fault(&self) -> Option<impl std::fmt::Display + use<>> {
        self.fault
    }

    /// In words, why those of the `flags` of [`Command::alert`] that are up were raised, and what to do.
    pub fn alerts(
        &self,
        flags: u8,
    ) -> impl Iterator<Item = impl std::fmt::Display + use<>> + use<> {
        self.memory.alerts.causes(flags)
    }

    /// The last problem solved, for the benchmarks.
    #[doc(hidden)]
    pub fn problem(&self) -> &crate::qp::Problem {
        &self.optimiser.problem
    }

    #[inline]
    pub(crate) fn command(&self) -> Command {
        self.command_for(self.memory.steering)
    }

    #[inline]
    fn command_for(&self, steering: Steering) -> Command {
        let Memory { speed, status, .. } = self.memory;
        let steering_angle = self.config.steering_gain(speed) * steering.kappa;
        Command {
            kappa: steering.kappa,
            kappa_dot: steering.rate,
            u: steering.u,
            steering_angle,
            steering_wheel_angle: self.config.vehicle_steering_ratio * steering_angle,
            status,
            alert: self.memory.alerts.bits(),
        }
    }

    /// Keeps the filter up to date while the driver steers.
    #[inline(never)]
    fn watch(&mut self, time: f64, inputs: &Inputs) {
        let memory = &mut self.memory;
        memory.record(time, memory.odometer, memory.steering);
        if self.is_standing(inputs) {
            self.stand();
        } else if road::empty_input(&self.config, inputs).is_none() {
            // Nobody relies on the planner now, so unusable input is no fault.
            _ = self.observe(time, inputs);
        }
    }

    fn is_standing(&self, inputs: &Inputs) -> bool {
        match self.config.filters() {
            true if self.memory.speedometer.has_dropped_out => false,
            true => {
                inputs.ego_v.abs() <= plausible::SPEED
                    && inputs.ego_v.min(self.memory.speed) < STANDSTILL
            }
            false => (-plausible::SPEED..UNFILTERED_STANDSTILL).contains(&inputs.ego_v),
        }
    }

    /// Forgets what does not outlast a stop.
    fn stand(&mut self) {
        if !self.config.filters() {
            self.memory.clock.forget();
        } else if self.memory.speed < -STANDSTILL {
            self.memory.filter.lose_track();
        }
    }

    /// Chooses the motion from `time` on: a new plan, holding, the last plan, or the fallback.
    #[inline(never)]
    fn decide(&mut self, time: f64, inputs: &Inputs) {
        let taking_over = !self.memory.engaged;
        if taking_over {
            self.take_over(time, inputs);
        }
        let standing = self.is_standing(inputs);
        let relaxed = self.try_to_plan(time, inputs, standing);

        let memory = &mut self.memory;
        let envelope = || envelope(&self.config, memory.speed);
        if standing {
            memory.status = Status::Holding;
            if !memory.motion.is_settling() {
                memory.motion.settle(time, memory.steering, envelope());
            }
        } else if self.fault.is_none() {
            memory.status = if relaxed { Status::Relaxed } else { Status::Planned };
        } else if memory.motion.has_plan_after(time) {
            memory.status = Status::Following;
        } else {
            memory.status = Status::NoPlan;
            memory.motion.unwind(time, envelope());
        }
        memory.record(
            time,
            memory.odometer,
            memory.motion.at(time, 0.0).unwrap_or(memory.steering),
        );
    }

    /// Plans unless the car is `standing`, and notes any fault. Returns whether the limits were relaxed.
    #[inline(never)]
    fn try_to_plan(&mut self, time: f64, inputs: &Inputs, standing: bool) -> bool {
        let memory = &mut self.memory;
        let empty = road::empty_input(&self.config, inputs);
        memory.road_seen |= empty.is_none();
        let no_road = empty.map(if memory.road_seen { Fault::NoRoad } else { Fault::NeverWired });
        let mut relaxed = false;
        self.fault = match no_road {
            _ if standing => {
                self.stand();
                no_road.filter(|_| !self.memory.road_seen)
            }
            Some(fault) => Some(fault),
            None => {
                let planned = self.replan(time, inputs).map(|found| relaxed = found);
                planned.err().or(replan::stated_motion(inputs).err())
            }
        };
        self.look_ahead(time);
        relaxed
    }

    /// Moves the command and the odometer to `time + h`.
    fn follow(&mut self, time: f64, h: f64) {
        let memory = &mut self.memory;
        memory.steering = loop {
            if let Some(steering) = memory.motion.at(time, h) {
                break steering;
            }
            let (then, steering) = memory.motion.next_step(envelope(&self.config, memory.speed));
            memory.record(then, memory.odometer + memory.speed * (then - time), steering);
        };
        if self.config.limit_between_nodes && memory.steering.kappa.abs() > memory.ceiling {
            memory.steering = Steering::steady(memory.ceiling.copysign(memory.steering.kappa));
        }
        if matches!(memory.status, Status::Planned | Status::Relaxed) && !memory.motion.is_plan() {
            (memory.status, self.fault) = (Status::NoPlan, Some(Fault::RunOut));
        }
        memory.lane_change.advance(memory.speed, h);
        memory.odometer += memory.speed.max(0.0) * h;
    }
}

#[cfg(feature = "component")]
impl Planner {
    pub(crate) fn config(&self) -> &Config {
        &self.config
    }

    /// Takes the road from another source, as if it had seen none yet.
    pub(crate) fn take_source(&mut self, source: super::interface::config::Source) {
        self.config.road_source = source as i32;
        self.memory.forget(&self.config);
    }

    pub(crate) fn save(&self) -> crate::stored::Fields {
        crate::stored::save(&mut self.memory.clone())
    }

    /// Continues from a saved memory.
    pub(crate) fn restore(&mut self, fields: crate::stored::Fields) -> Result<(), String> {
        crate::stored::load(&mut self.memory, fields)
    }

    /// Gives the filter the bias and the delay of the last plan, if it has learnt nothing itself.
    pub(crate) fn adopt_plan(&mut self) {
        let Memory { filter, plan, speed, .. } = &mut self.memory;
        if plan.count > 0 && self.config.observer_enabled {
            filter.adopt(&self.config, plan.bias, plan.delay, *speed);
        }
    }

    pub(crate) fn last_fault(&self) -> Option<Fault> {
        self.fault
    }
}
