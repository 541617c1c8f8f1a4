//! From the inputs to a new plan.

use super::Planner;
use super::advice::Outlook;
use super::lane_change::Car;
use super::memory::Memory;
use crate::planner::estimate::{self, Filter, FilterInput, Start};
use crate::planner::interface::alert::Signal;
use crate::planner::interface::command::Steering;
use crate::planner::interface::inputs::{Inputs, bounded, plausible};
use crate::planner::interface::status::Fault;
use crate::planner::problem::{Corridor, Situation, predict_speeds};
use crate::planner::road::{Dated, Moment, differs};
use crate::qp::Active;

/// The backlash is compensated only if the plan's first steps are no longer than this, in s.
const LONGEST_TICK: f64 = 0.2;

impl Planner {
    /// Plans from `inputs`, and starts to follow that plan. Returns whether its limits were relaxed. On
    /// a fault the last plan stays.
    pub(super) fn replan(&mut self, time: f64, inputs: &Inputs) -> Result<bool, Fault> {
        self.read_width(inputs);
        let config = &self.config;
        // Under a delay the measured curvature is that of an old command. To start from it would feed
        // that back, and throw the car off the road. The filter takes it as one more measurement.
        let is_used = config.ego_use_curvature && (config.filters() || config.answers_at_once());
        let measured = is_used.then(|| self.vehicle_steering(inputs)).transpose()?;
        let motion @ [speed, _] = self.motion(inputs)?;
        let ahead = predict_speeds(
            config,
            inputs,
            motion,
            config.vehicle_delay,
            &mut self.optimiser.speeds,
        )?;
        let mut corridor = Corridor::read(inputs, self.lane_width())?;
        let now = Moment { time, odometer: self.memory.odometer };
        let dated = self.read_frame(inputs, now)?;
        let travelled = now.odometer - dated.taken.odometer;
        self.fit_start_to_road(time, speed, travelled);

        let is_points = !self.config.source().is_on_car();
        let (start, steering) = match self.config.filters() {
            true => {
                let estimate = self.estimate(inputs, dated, now);
                if self.memory.filter.is_refuted() {
                    (self.memory.filter, self.memory.is_fitted) =
                        (Filter::new(&self.config), false);
                    self.fit_start_to_road(time, speed, travelled);
                    self.estimate(inputs, dated, now)
                } else {
                    estimate
                }
            }
            false => {
                // A sensor measures the pose with the frame; with points, the pose is the present one.
                let moments = [dated.taken, if is_points { now } else { dated.taken }, now];
                let (history, delay) = (&self.memory.history, self.config.vehicle_delay);
                let start = estimate::carry(&self.frame, history, moments, delay, ahead);
                self.memory.plan.pose = [
                    self.frame.pose.d,
                    self.frame.course(&self.config, travelled) - self.frame.side_slip,
                ];
                let (frame, quantile) = ((&self.frame.curve, travelled), self.optimiser.quantile);
                let outlook = Outlook { believed: frame, frame, noise: 0.0, quantile };
                self.memory.advice.follow(outlook.allows(&self.config), speed, time);
                (start, measured.unwrap_or(self.memory.steering))
            }
        };
        let overhang = self.ease_limit();
        let Self { config, memory, optimiser, frame, road, .. } = self;
        let (offset, is_overridden) = (memory.plan.offset(), inputs.driver_override);
        let car = Car { start: &start, offset, station: travelled, speed, is_overridden };
        memory.lane_change.guide(config, &car, &mut corridor);
        if config.filters() {
            predict_speeds(config, inputs, motion, start.delay.max(0.0), &mut optimiser.speeds)?;
        }
        let situation = Situation {
            road: if config.filters() { road } else { &frame.curve },
            corridor,
            travelled,
            start,
            steering,
            speed,
            theta: if is_points { inputs.ego_theta } else { 0.0 },
            overhang,
        };
        if optimiser.grid.parts == 1 {
            Active::shift(&mut memory.warm_start, memory.motion.steps_done(time));
        }
        let relaxed = optimiser.plan(config, &situation, &mut memory.warm_start, &mut memory.plan);
        let relaxed = relaxed.inspect_err(|_| memory.forget(config))?;
        let outside =
            optimiser.outside(config, &situation, frame.pose.d, memory.filter.is_car_odd());
        memory.alerts.raise_outside(time, frame.pose.d, outside);
        memory.alerts.raise(time, optimiser.beyond_limits(config, &situation));

        let from = if config.filters() { memory.steering } else { steering };
        let u = optimiser.inputs().zip(memory.compensation.inputs());
        let u = u.map(|(planned, added)| (planned + added).clamp(-config.limit_u, config.limit_u));
        memory.motion.follow(time, from, optimiser.grid.tick, u);
        memory.ceiling = config.limit_kappa.max(from.kappa.abs());
        Ok(relaxed)
    }

    /// Lets the filter and the monitor watch a driver.
    pub(super) fn observe(&mut self, time: f64, inputs: &Inputs) -> Result<(), Fault> {
        self.read_width(inputs);
        self.motion(inputs)?;
        let now = Moment { time, odometer: self.memory.odometer };
        let dated = self.read_frame(inputs, now)?;
        self.estimate(inputs, dated, now);
        Ok(())
    }

    /// The speed and the acceleration to plan with.
    fn motion(&self, inputs: &Inputs) -> Result<[f64; 2], Fault> {
        let Memory { speed, ref speedometer, .. } = self.memory;
        let stated = stated_motion(inputs);
        let is_filtered = self.config.filters() && (stated.is_ok() || speedometer.has_dropped_out);
        if is_filtered { Ok([speed, speedometer.acceleration]) } else { stated }
    }

    /// Reads the frame and dates it. On a fault, nothing is remembered of it.
    fn read_frame(&mut self, inputs: &Inputs, now: Moment) -> Result<Dated, Fault> {
        let (config, memory) = (&self.config, &mut self.memory);
        self.frame.read(config, inputs)?;
        // A sensor's frame has been there since its pose changed, if that was after the last plan.
        let changed = memory.signals.pose_changed;
        let is_recent = config.source().is_on_car() && now.time - changed < config.replan_period;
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
        if memory.monitor.has_jumped(now, self.frame.pose.d) {
            memory.alerts.change_lane(now.time, self.frame.pose.d);
        }
        Ok(dated)
    }

    /// Steps the filter and the monitor. Writes the believed road, and returns where a plan starts on
    /// it, with the plan's part of the command.
    fn estimate(&mut self, inputs: &Inputs, dated: Dated, now: Moment) -> (Start, Steering) {
        let lane_width = self.lane_width();
        let Self { config, frame, memory, road, optimiser, .. } = self;
        memory.signals.yaw_rate.is_distrusted = memory.monitor.distrusts(Signal::YawRate);
        memory.signals.wheel.is_distrusted = memory.monitor.distrusts(Signal::Feedback);
        let input = FilterInput {
            config,
            frame,
            dated,
            signals: &memory.signals,
            history: &memory.history,
            now,
            speed: memory.speed,
            acceleration: memory.speedometer.acceleration,
            kappa: (config.ego_use_curvature && inputs.ego_kappa.is_finite())
                .then_some(inputs.ego_kappa),
            is_driven: !memory.engaged || inputs.driver_override,
            lane_width,
            neighbours: memory.lane_change.neighbours(),
        };
        memory.filter.update(&input);

        // The plan alone keeps to the limits, so under those nothing may be added to it.
        let tick = optimiser.grid.tick;
        let compensates = memory.engaged && !config.limits_motion() && tick <= LONGEST_TICK;
        let backlash = if compensates {
            memory.filter.backlash() / config.steering_gain(input.speed)
        } else {
            0.0
        };
        let (planned, added) = memory.compensation.split(memory.steering, now.time, tick, backlash);
        let mut start = memory.filter.start(&input, planned.kappa, added, road);
        let outlook = Outlook {
            believed: (road, 0.0),
            frame: (&frame.curve, now.odometer - dated.taken.odometer),
            noise: memory.filter.lane.deviations()[2],
            quantile: optimiser.quantile,
        };
        memory.advice.follow(outlook.allows(config), input.speed, now.time);

        let mirrored = inputs.ego_steering_wheel_angle / config.vehicle_steering_ratio;
        let command = match input.is_driven {
            false => Some(memory.steering.kappa * config.steering_gain(input.speed)),
            true => Some(mirrored).filter(|angle| differs(*angle, 0.0) && angle.is_finite()),
        };
        let expected = start.response.gain * planned.kappa + start.response.bias;
        let beyond = f64::from(!input.is_driven) * (expected - start.road.kappa);
        start.response.damping =
            memory.weave.follow(beyond * input.speed.powi(2), config.replan_period);
        for alert in memory.monitor.check(
            &memory.filter,
            &input,
            command,
            (!input.is_driven).then_some(expected),
        ) {
            memory.alerts.raise(now.time, alert);
        }
        (memory.plan.pose, memory.plan.understeer_gradient) =
            (memory.filter.pose(), memory.filter.understeer_gradient());
        memory.signals.restart();
        (start, planned)
    }
}

/// `ego.v` and, unless speeds are planned, `ego.a`.
pub fn stated_motion(inputs: &Inputs) -> Result<[f64; 2], Fault> {
    let a = if inputs.speed_count == 0 { inputs.ego_a } else { 0.0 };
    Ok([bounded("ego.v", inputs.ego_v, plausible::SPEED)?, bounded("ego.a", a, plausible::SPEED)?])
}
