//! Everything that one step leaves to the next.

use super::advice::Advice;
use super::alerts::Alerts;
use super::backlash::Compensation;
use super::lane_change::LaneChange;
use super::motion::Motion;
use super::schedule::Schedule;
use super::weave::Weave;
use crate::planner::diagnose::Monitor;
use crate::planner::estimate::{Entry, Filter, History, Signals, Speedometer};
use crate::planner::interface::command::Steering;
use crate::planner::interface::config::Config;
use crate::planner::interface::inputs::{Inputs, plausible};
use crate::planner::interface::plan::Plan;
use crate::planner::interface::status::Status;
use crate::planner::problem::Optimiser;
use crate::planner::road::Clock;
use crate::qp::Active;
use crate::stored::stored;

#[derive(Clone, Debug)]
pub struct Memory {
    pub schedule: Schedule,
    /// Distance driven, in m.
    pub odometer: f64,
    /// The last usable `ego.v`.
    pub speed: f64,
    pub speedometer: Speedometer,
    /// Whether the planner has the wheel; false before the first step.
    pub engaged: bool,
    /// When it took over without knowing where the wheel stands, if that was only just now.
    pub lacks_wheel: Option<f64>,
    /// The curvature that a sensor with an unknown zero gave for it, in 1/m.
    pub unchecked_wheel: Option<f64>,
    /// Whether the command's start has since been fitted to a frame.
    pub is_fitted: bool,
    pub road_seen: bool,
    pub status: Status,
    /// The command.
    pub steering: Steering,
    /// The command's curvature is cut to this: the limit, or more if the plan began beyond it.
    pub ceiling: f64,
    /// The curvature that a lowered limit still lets pass, in 1/m.
    pub overhang: f64,
    /// In m; none before the first frame.
    pub lane_width: Option<f64>,
    pub lane_change: LaneChange,
    pub advice: Advice,
    pub motion: Motion,
    pub compensation: Compensation,
    pub weave: Weave,
    pub history: History,
    pub signals: Signals,
    pub clock: Clock,
    pub filter: Filter,
    pub monitor: Monitor,
    pub alerts: Alerts,
    pub warm_start: Vec<Active>,
    pub plan: Plan,
    /// In 1/m; none unless the last attempt to plan gave one.
    pub shadow: Option<f64>,
}

stored!(Memory {
    schedule: "schedule",
    odometer: "odometer",
    speed: "speed",
    speedometer: "speedometer",
    engaged: "engaged",
    lacks_wheel: "lacks_wheel",
    unchecked_wheel: "unchecked_wheel",
    is_fitted: "is_fitted",
    weave: "weave",
    road_seen: "road_seen",
    status: "status",
    steering: "steering",
    ceiling: "ceiling",
    overhang: "overhang",
    lane_width: "lane_width",
    lane_change: "lane_change",
    advice: "advice",
    motion: "motion",
    compensation: "take_up",
    history: "history",
    signals: "signals",
    clock: "clock",
    filter: "filter",
    monitor: "monitor",
    alerts: "alerts",
    warm_start: "warm_start",
    plan: "plan",
    shadow: "shadow"
});

impl Memory {
    pub fn new(config: &Config, optimiser: &Optimiser) -> Self {
        Self {
            schedule: Schedule::default(),
            odometer: 0.0,
            speed: 0.0,
            speedometer: Speedometer::default(),
            engaged: false,
            lacks_wheel: None,
            unchecked_wheel: None,
            is_fitted: false,
            weave: Weave::default(),
            road_seen: false,
            status: Status::Holding,
            steering: Steering::default(),
            ceiling: config.limit_kappa,
            overhang: 0.0,
            lane_width: None,
            lane_change: LaneChange::default(),
            advice: Advice::default(),
            motion: Motion::new(config.steps() * optimiser.grid.parts),
            compensation: Compensation::default(),
            history: History::default(),
            signals: Signals::default(),
            clock: Clock::default(),
            filter: Filter::new(config),
            monitor: Monitor::default(),
            alerts: Alerts::default(),
            warm_start: vec![Active::default(); optimiser.grid.spans.len()],
            plan: Plan::new(config.steps(), config.vehicle_understeer_gradient),
            shadow: None,
        }
    }

    /// Takes the car's own signals at `time`.
    #[inline]
    pub fn sample(&mut self, config: &Config, inputs: &Inputs, time: f64) {
        let elapsed = self.signals.sample(config, inputs, time);
        if config.filters() && elapsed > 0.0 {
            let still = time - self.signals.pose_changed;
            self.speed = self.speedometer.read(inputs, self.speed, elapsed, still);
        } else {
            self.take_speed(inputs);
        }
    }

    #[inline]
    pub fn take_speed(&mut self, inputs: &Inputs) {
        if inputs.ego_v.abs() <= plausible::SPEED {
            self.speed = inputs.ego_v;
        }
    }

    /// Rests at `kappa` while a driver steers.
    pub fn stand_by(&mut self, config: &Config, kappa: f64) {
        (self.engaged, self.status, self.steering) =
            (false, Status::Holding, Steering::steady(kappa));
        self.ceiling = config.limit_kappa.max(kappa.abs());
        self.motion.rest(kappa);
    }

    /// Rests at `steering`, as if that had always been the command.
    pub fn start_from(&mut self, config: &Config, time: f64, steering: Steering) {
        self.steering = steering;
        self.ceiling = config.limit_kappa.max(steering.kappa.abs());
        self.motion.rest(steering.kappa);
        self.compensation = Compensation::default();
        self.history.restart(Entry { time, odometer: self.odometer, speed: self.speed, steering });
    }

    /// Takes it that the command was `kappa` until `time`.
    pub fn step_from(&mut self, time: f64, kappa: f64) {
        let (odometer, speed) = (self.odometer - self.speed, self.speed);
        let steering = Steering::steady(kappa);
        self.history.restart(Entry { time: time - 1.0, odometer, speed, steering });
        self.record(time, self.odometer, self.steering);
    }

    /// Forgets the frames, and all that was learnt from them.
    pub fn forget(&mut self, config: &Config) {
        self.clock.forget();
        self.filter = Filter::new(config);
    }

    pub fn record(&mut self, time: f64, odometer: f64, steering: Steering) {
        self.history.push(Entry { time, odometer, speed: self.speed.max(0.0), steering });
    }
}
