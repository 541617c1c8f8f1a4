//! The process model: F and Q over one step.
//!
//! The noise of a step acts at its start. A signal's mean over the step is then a function of the state
//! at that start, and corrects it before it is moved.

use super::car::{Car, Travel};
use super::knots::Knots;
use super::priors::{self, Prior, disturbed, unit_angle};
use super::state::*;
use crate::math::kalman::{Kalman, Row, Vector};
use crate::planner::estimate::History;
use crate::planner::interface::config::Config;
use crate::planner::road::Moment;
use crate::planner::settings::SETTINGS;

/// The car's way over one step, linearised about the state `x` at its start.
pub struct Step {
    pub x: Vector,
    /// In s, m and m/s.
    pub duration: f64,
    pub distance: f64,
    pub v: f64,
    pub travel: Travel<CAR>,
    /// The car at the step's end, and by how much its curvature has changed; in 1/m.
    pub car: Car<CAR>,
    pub bend: f64,
}

impl Step {
    /// Drives between two moments, under the `commands` if they are in force.
    pub fn new(
        config: &Config,
        x: Vector,
        [from, to]: [Moment; 2],
        acceleration: f64,
        commands: Option<&History>,
    ) -> Self {
        let (duration, distance) = (to.time - from.time, (to.odometer - from.odometer).max(0.0));
        let v = (distance / duration).max(0.01);
        let mut car = Car::<CAR>::new(config, &x, v, acceleration);
        // A driver's hand tells nothing of the actuator. Its smoothness would pass for a long lag.
        car.inertia.wheel = car.inertia.wheel.weighted(f64::from(commands.is_some()));
        let kappa = car.kappa(&car.motion).value;
        let travel = car.drive(commands, from.time, duration);
        let bend = car.kappa(&car.motion).value - kappa;
        Self { x, duration, distance, v, travel, car, bend }
    }

    /// The rows of F for the states that the step changes, and the way along the lane's centre in m.
    pub fn transition(&self, kalman: &Kalman, knots: &Knots) -> ([(usize, Row); 6], f64) {
        let Self { x, distance, travel, car, .. } = self;
        // On the inside of a bend, the lane centre passes faster than the car drives.
        let road = kalman.mean(&knots.curvature(0.5 * distance));
        let along = distance / (1.0 - road * x[OFFSET]).clamp(0.5, 2.0);
        let [tangent, lateral] = knots.integrals(along);
        let offset = (travel.lateral.row(x) - lateral).plus(OFFSET, 1.0).plus(YAW, *distance);
        let rows = [
            (OFFSET, offset.plus(SLIDE, self.duration)),
            (YAW, (travel.turn.row(x) - tangent).plus(YAW, 1.0)),
            (FRONT_SLIP, car.motion.front_slip.row(x)),
            (REAR_SLIP, car.motion.rear_slip.row(x)),
            (WHEEL, car.motion.wheel.row(x)),
            (SLACK, car.slack.row(x)),
        ];
        (rows, along)
    }

    /// Adds Q. A driver's steering is a disturbance that may change at any time.
    pub fn add_noise(&self, config: &Config, kalman: &mut Kalman, is_driven: bool) {
        let (Self { duration, v, travel, .. }, process) = (self, &SETTINGS.process);
        let (unit, wheelbase) = (unit_angle(config, *v), config.vehicle_wheelbase);
        let acceleration = v * travel.turn.value / duration;
        let excited = priors::excitation(acceleration).max(process.at_rest);
        // Tyres are linear only while they carry little.
        let softening = 1.0 + (acceleration / process.softening).powi(2);
        // What is learnt never grows much less certain than it was at first.
        for Prior { state, std, noise, .. } in priors::learnt(config) {
            let (noise, most) = match state {
                BIAS => (std / SETTINGS.car.bias_std * process.bias_noise * unit, 3.0 * std),
                SIDE_FORCE => (std, 10.0 * std),
                UNDERSTEER | REAR_COMPLIANCE => (noise * std * softening, std),
                LAG | DEAD_TIME => (noise * std * excited * (v / process.brisk).min(1.0), std),
                LEVER | LATENCY | RATIO | FIT_OVER_X | FIT_WEIGHT => (noise * std * excited, std),
                _ => (noise * std, std),
            };
            let room = (most * most - kalman.variance(state)).max(0.0);
            kalman.add_noise(state, room.min(noise * noise * duration));
        }

        let lagging = if is_driven { 0.0 } else { travel.command - travel.wheel.value };
        let swing = process.yaw_rate_noise / v.max(3.0);
        let unlearnt = if config.observer_enabled { 1.0 } else { process.unlearnt_factor };
        let factor = disturbed(config);
        for (state, noise) in [
            (OFFSET, factor * process.offset_noise),
            (YAW, factor * process.yaw_noise * unlearnt),
            (FRONT_SLIP, factor * wheelbase * swing),
            (WHEEL, factor * process.steering_error * lagging),
            (DISTURBANCE, f64::from(is_driven) * process.driver_noise * unit),
        ] {
            kalman.add_noise(state, noise * noise * duration);
        }
    }
}

/// Lets the Gauss-Markov states of the car decay over `duration` seconds.
pub fn decay(kalman: &mut Kalman, duration: f64, is_driven: bool) {
    let process = &SETTINGS.process;
    for (state, memory) in [
        (SIDE_FORCE, process.slow_memory),
        (BACKLASH, process.slow_memory),
        (SLIDE, process.slide_memory),
        (DISTURBANCE, if is_driven { f64::INFINITY } else { process.disturbance_memory }),
    ] {
        kalman.decay(state, 1.0 / (1.0 + duration / memory), 0.0);
    }
}
