//! From the inputs to a new plan.

use super::Planner;
use crate::planner::estimate::{self, Scene, Start};
use crate::planner::frame::{Dated, Moment};
use crate::planner::interface::alert::Signal;
use crate::planner::interface::command::Steering;
use crate::planner::interface::config::Source;
use crate::planner::interface::inputs::{Inputs, bounded, plausible};
use crate::planner::interface::status::Fault;
use crate::planner::problem::{Corridor, Situation, curvature_limit, predict_speeds};
use crate::planner::qp::Active;

/// The play is taken up only if the plan's first steps are no longer than this, in s.
const LONGEST_TAKE_UP: f64 = 0.2;
/// This long after taking over, the wheel stands where it was commanded to; in s.
const WHEEL_FOLLOWED: f64 = 0.3;

impl Planner {
    /// Plans from `inputs`, and starts to follow that plan. Returns whether its limits were relaxed. On
    /// a fault the last plan stays.
    pub(super) fn replan(&mut self, time: f64, inputs: &Inputs) -> Result<bool, Fault> {
        let config = &self.config;
        // Under a delay the measured curvature is that of an old command. To start from it would feed
        // that back, and throw the car off the road. The filter takes it as one more measurement.
        let is_used = config.ego_use_curvature && (config.filters() || config.answers_at_once());
        let measured = is_used.then(|| self.vehicle_steering(inputs)).transpose()?;
        let speed = bounded("ego.v", inputs.ego_v, plausible::SPEED)?;
        let ahead =
            predict_speeds(config, inputs, config.vehicle_delay, &mut self.optimiser.speeds)?;
        let corridor = Corridor::read(inputs)?;
        let now = Moment { time, odometer: self.memory.odometer };
        let dated = self.read_frame(inputs, now)?;
        let travelled = now.odometer - dated.taken.odometer;
        if self.memory.lacks_wheel.take().is_some_and(|since| time - since < WHEEL_FOLLOWED) {
            let limit = curvature_limit(&self.config, speed);
            let kappa = self.frame.curve.walk().at(travelled).kappa.clamp(-limit, limit);
            self.memory.start_from(&self.config, time, Steering::steady(kappa));
        }

        let is_points = self.config.source() == Source::Points;
        let (start, steering) = match self.config.filters() {
            true => self.estimate(inputs, dated, now),
            false => {
                // A sensor measures the pose with the frame; with points, the pose is the present one.
                let moments = [dated.taken, if is_points { now } else { dated.taken }, now];
                let (history, delay) = (&self.memory.history, self.config.vehicle_delay);
                let start = estimate::carry(&self.frame, history, moments, delay, ahead);
                (start, measured.unwrap_or(self.memory.steering))
            }
        };
        let Self { config, memory, optimiser, frame, road, .. } = self;
        if config.filters() {
            predict_speeds(config, inputs, start.delay.max(0.0), &mut optimiser.speeds)?;
        }
        let situation = Situation {
            road: if config.filters() { road } else { &frame.curve },
            corridor,
            travelled,
            start,
            steering,
            speed,
            theta: if is_points { inputs.ego_theta } else { 0.0 },
            pace: memory.monitor.pace(),
        };
        if optimiser.grid.parts == 1 {
            Active::shift(&mut memory.warm_start, memory.motion.steps_done(time));
        }
        let relaxed = optimiser.plan(config, &situation, &mut memory.warm_start, &mut memory.plan);
        let relaxed = relaxed.inspect_err(|_| memory.forget(config))?;
        memory.plan.understeer_gradient = memory.filter.understeer_gradient();
        let outside = optimiser.outside(config, &situation, frame.pose.d);
        memory.alerts.raise_outside(time, frame.pose.d, outside);
        memory.alerts.raise(time, optimiser.beyond_limits(config, &situation));

        let from = if config.filters() { memory.steering } else { steering };
        let u = optimiser.inputs().zip(memory.take_up.inputs());
        let u = u.map(|(planned, added)| (planned + added).clamp(-config.limit_u, config.limit_u));
        memory.motion.follow(time, from, optimiser.grid.tick, u);
        memory.ceiling = config.limit_kappa.max(from.kappa.abs());
        Ok(relaxed)
    }

    /// Lets the filter and the monitor watch a driver.
    pub(super) fn observe(&mut self, time: f64, inputs: &Inputs) -> Result<(), Fault> {
        bounded("ego.v", inputs.ego_v, plausible::SPEED)?;
        let now = Moment { time, odometer: self.memory.odometer };
        let dated = self.read_frame(inputs, now)?;
        self.estimate(inputs, dated, now);
        Ok(())
    }

    /// Reads the frame and dates it. On a fault, nothing is remembered of it.
    fn read_frame(&mut self, inputs: &Inputs, now: Moment) -> Result<Dated, Fault> {
        let (config, memory) = (&self.config, &mut self.memory);
        self.frame.read(config, inputs)?;
        // A sensor's frame has been there since its pose changed, if that was after the last plan.
        let changed = memory.signals.pose_changed;
        let is_recent =
            config.source() != Source::Points && now.time - changed < config.replan_period;
        let since = if is_recent { changed } else { now.time };
        let odometer_at = |time| memory.history.odometer_at(time);
        let dated = memory.clock.date(
            config,
            &self.frame,
            inputs.road_timestamp,
            since,
            now,
            odometer_at,
        )?;
        memory.alerts.raise(now.time, memory.clock.alert());
        if memory.monitor.has_jumped(config, now, self.frame.pose.d) {
            memory.alerts.change_lane(now.time, self.frame.pose.d);
        }
        Ok(dated)
    }

    /// Steps the filter and the monitor. Writes the believed road, and returns where a plan starts on
    /// it, with the plan's part of the command.
    fn estimate(&mut self, inputs: &Inputs, dated: Dated, now: Moment) -> (Start, Steering) {
        let Self { config, frame, memory, road, optimiser, .. } = self;
        let scene = Scene {
            config,
            frame,
            dated,
            signals: &memory.signals,
            history: &memory.history,
            now,
            speed: inputs.ego_v,
            acceleration: if inputs.ego_a.is_finite() { inputs.ego_a } else { 0.0 },
            kappa: (config.ego_use_curvature && inputs.ego_kappa.is_finite())
                .then_some(inputs.ego_kappa),
            target: bounded("", inputs.lane_target_offset, plausible::OFFSET).unwrap_or(0.0),
            engaged: memory.engaged,
            back_off: memory.monitor.pace().back_off,
        };
        memory.filter.update(&scene);

        // The plan alone keeps to the limits, so under those nothing may be added to it.
        let tick = optimiser.grid.tick;
        let takes_up = memory.engaged && !config.limits_motion() && tick <= LONGEST_TAKE_UP;
        let play =
            if takes_up { memory.filter.play() / config.steering_gain(scene.speed) } else { 0.0 };
        let (planned, added) = memory.take_up.split(memory.steering, now.time, tick, play);
        let start = memory.filter.start(&scene, planned.kappa, added, road);

        let expected = start.response.gain * planned.kappa + start.response.bias;
        let is_mirrored = inputs.ego_steering_wheel_angle != 0.0;
        let mirrored = inputs.ego_steering_wheel_angle / config.vehicle_steering_ratio;
        let command = match memory.engaged {
            true => Some(memory.steering.kappa * config.steering_gain(scene.speed)),
            false => Some(mirrored).filter(|angle| is_mirrored && angle.is_finite()),
        };
        let readings = memory.filter.readings(&scene, command, memory.engaged.then_some(expected));
        memory.alerts.raise(now.time, memory.monitor.check(config, &readings));
        memory.alerts.raise(now.time, memory.filter.alert(&scene));
        let distrusted =
            [Signal::YawRate, Signal::Feedback].map(|signal| memory.monitor.distrusts(signal));
        if memory.signals.distrust(distrusted) {
            memory.forget(config);
        }
        memory.signals.restart();
        (start, planned)
    }
}
