//! The planner as a whole: when it plans, and what it commands when it cannot.

mod command;
mod replan;

use serde::{Deserialize, Serialize};

use super::config::{Config, ConfigError};
use super::history::{Entry, History};
use super::inputs::{Inputs, bounded, plausible};
use super::limits;
use super::motion::{Motion, Steering};
use super::optimiser::Optimiser;
use super::plan::Plan;
use super::qp::Active;
use super::road::sources;
use super::schedule::Schedule;
use super::status::{Fault, Status};
use super::tracking::Tracking;
use super::vector::dispatch;
pub use command::Command;
use replan::Replan;

/// Below this speed the command is held, in m/s.
const STANDSTILL: f64 = 0.3;

/// Everything that one step leaves to the next.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Memory {
    schedule: Schedule,
    /// Distance driven, in m.
    odometer: f64,
    /// The last usable `ego.v`.
    speed: f64,
    /// Whether the planner has the wheel; false before the first step.
    engaged: bool,
    road_seen: bool,
    status: Status,
    /// The command.
    steering: Steering,
    /// The command's curvature is cut to this: the limit, or more if the plan began beyond it.
    ceiling: f64,
    motion: Motion,
    history: History,
    tracking: Tracking,
    warm_start: Vec<Active>,
    plan: Plan,
}

/// The target-funnel planner. It allocates only when it is made or cloned.
#[derive(Clone, Debug)]
pub struct Planner {
    config: Config,
    memory: Memory,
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
        let memory = Memory {
            schedule: Schedule::default(),
            odometer: 0.0,
            speed: 0.0,
            engaged: false,
            road_seen: false,
            status: Status::Holding,
            steering: Steering::default(),
            ceiling: config.limit_kappa,
            motion: Motion::new(config.steps()),
            history: History::default(),
            tracking: Tracking::default(),
            warm_start: vec![Active::default(); config.steps()],
            plan: Plan::new(config.steps()),
        };
        Ok(Self { optimiser: Optimiser::new(&config), config, memory, fault: None })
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
        memory.take_speed(inputs);
        let due = memory.schedule.book(self.config.replan_period, time, h);
        if !inputs.engage {
            self.stand_by(inputs);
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

    /// Why the planner is not planning, in words, if its inputs are the reason.
    pub fn fault(&self) -> Option<impl std::fmt::Display + use<>> {
        self.fault
    }

    /// The last problem solved, for the benchmarks.
    #[doc(hidden)]
    pub fn problem(&self) -> &super::qp::Problem {
        &self.optimiser.problem
    }

    #[inline]
    pub(crate) fn command(&self) -> Command {
        Command::new(&self.config, self.memory.steering, self.memory.speed, self.memory.status)
    }

    /// Mirrors the vehicle while the driver steers.
    pub(crate) fn stand_by(&mut self, inputs: &Inputs) {
        self.memory.take_speed(inputs);
        let kappa = self.vehicle_steering(inputs).unwrap_or(self.memory.steering).kappa;
        let memory = &mut self.memory;
        (memory.engaged, memory.status, self.fault) = (false, Status::Holding, None);
        memory.steering = Steering::steady(kappa);
        memory.ceiling = self.config.limit_kappa.max(kappa.abs());
        memory.motion.rest(kappa);
    }

    fn vehicle_steering(&self, inputs: &Inputs) -> Result<Steering, Fault> {
        let largest = plausible::EGO_CURVATURE.max(2.0 * self.config.limit_kappa);
        let mut kappa = inputs.ego_kappa;
        if inputs.ego_steering_wheel_angle != 0.0 {
            let gain =
                self.config.steering_gain(self.memory.speed) * self.config.vehicle_steering_ratio;
            kappa += bounded(
                "ego.steering_wheel_angle",
                inputs.ego_steering_wheel_angle,
                largest * gain,
            )? / gain;
        }
        Ok(Steering {
            kappa: bounded("ego.kappa", kappa, largest)?,
            rate: bounded("ego.kappa_dot", inputs.ego_kappa_dot, 4.0 * largest)?,
            u: 0.0,
        })
    }

    /// Chooses the motion from `time` on: a new plan, holding, the last plan, or the fallback.
    #[inline(never)]
    fn decide(&mut self, time: f64, inputs: &Inputs) {
        let taking_over = !self.memory.engaged;
        if taking_over {
            self.take_over(time, inputs);
        }
        let memory = &mut self.memory;
        let empty = sources::empty_input(&self.config, inputs);
        memory.road_seen |= empty.is_none();
        let no_road = empty.map(if memory.road_seen { Fault::NoRoad } else { Fault::NeverWired });

        let standing = (-plausible::SPEED..STANDSTILL).contains(&inputs.ego_v);
        self.fault = match no_road {
            _ if standing => no_road.filter(|_| !memory.road_seen),
            Some(fault) => Some(fault),
            None => dispatch(Replan(self, time, inputs)).err(),
        };

        let memory = &mut self.memory;
        let envelope = || limits::envelope(&self.config, memory.speed);
        if standing {
            memory.status = Status::Holding;
            memory.tracking.forget(true);
            if !memory.motion.is_settling() {
                memory.motion.settle(time, memory.steering, envelope());
            }
        } else if self.fault.is_none() {
            memory.status =
                if memory.plan.outcome.relaxed { Status::Relaxed } else { Status::Planned };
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

    /// Starts from the vehicle's own curvature, so that the wheel does not jump.
    fn take_over(&mut self, time: f64, inputs: &Inputs) {
        let steering = self.vehicle_steering(inputs).unwrap_or(self.memory.steering);
        let memory = &mut self.memory;
        (memory.engaged, memory.steering) = (true, steering);
        memory.ceiling = self.config.limit_kappa.max(steering.kappa.abs());
        memory.motion.rest(steering.kappa);
        memory.tracking.forget(false);
        memory.history.restart(Entry {
            time,
            odometer: memory.odometer,
            speed: memory.speed,
            steering,
        });
    }

    /// Moves the command and the odometer to `time + h`.
    #[inline(always)]
    fn follow(&mut self, time: f64, h: f64) {
        let memory = &mut self.memory;
        memory.steering = loop {
            if let Some(steering) = memory.motion.at(time, h) {
                break steering;
            }
            let (then, steering) =
                memory.motion.next_step(limits::envelope(&self.config, memory.speed));
            memory.record(then, memory.odometer + memory.speed * (then - time), steering);
        };
        if self.config.limit_between_nodes && memory.steering.kappa.abs() > memory.ceiling {
            memory.steering = Steering::steady(memory.ceiling.copysign(memory.steering.kappa));
        }
        memory.odometer += memory.speed.max(0.0) * h;
    }
}

impl Memory {
    #[inline(always)]
    fn take_speed(&mut self, inputs: &Inputs) {
        if inputs.ego_v.abs() <= plausible::SPEED {
            self.speed = inputs.ego_v;
        }
    }

    fn record(&mut self, time: f64, odometer: f64, steering: Steering) {
        self.history.push(Entry { time, odometer, speed: self.speed.max(0.0), steering });
    }
}

#[cfg(feature = "fmi2")]
impl Planner {
    pub(crate) fn config(&self) -> &Config {
        &self.config
    }

    pub(crate) fn memory(&self) -> &Memory {
        &self.memory
    }

    /// Continues from a saved memory. Returns false if that belongs to another horizon.
    pub(crate) fn restore(&mut self, memory: Memory) -> bool {
        let fits = memory.warm_start.len() == self.config.steps();
        if fits {
            self.memory = memory;
        }
        fits
    }

    pub(crate) fn last_fault(&self) -> Option<Fault> {
        self.fault
    }
}
