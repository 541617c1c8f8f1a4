//! The process model: F and Q over one step.
//!
//! The noise of a step acts at its start. A signal's mean over the step is then a function of the state
//! at that start, and corrects it before it is moved.

use super::car::{Car, Motion, Travel};
use super::knots::Knots;
use super::priors::{self, Prior, disturbed, unit_angle};
use super::state::*;
use crate::math::dual::Dual;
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
        if commands.is_none() {
            car.hold_actuator();
        }
        let kappa = car.kappa(&car.motion).value;
        let travel = car.drive(commands, from.time, duration);
        let bend = car.kappa(&car.motion).value - kappa;
        Self { x, duration, distance, v, travel, car, bend }
    }

    /// The way along the lane's centre in m, on the road of the state `road`.
    pub fn along(&self, road: &Vector, knots: &Knots) -> f64 {
        // On the inside of a bend, the lane centre passes faster than the car drives.
        let kappa = knots.curvature_of(road, 0.5 * self.distance);
        self.distance / (1.0 - kappa * self.x[OFFSET]).clamp(0.5, 2.0)
    }

    /// The rows of F for the states that the step changes, over the way `along` the lane's centre.
    pub fn transition(&self, knots: &Knots, along: f64) -> [(usize, Row); 6] {
        let Self { x, distance, travel, car, .. } = self;
        let Motion { front_slip, rear_slip, wheel } = &car.motion;
        let mut rows =
            [OFFSET, YAW, FRONT_SLIP, REAR_SLIP, WHEEL, SLACK].map(|state| (state, Row::default()));
        let numbers = [&travel.lateral, &travel.turn, front_slip, rear_slip, wheel, &car.slack];
        rows.iter_mut().zip(numbers).for_each(|((_, row), number)| number.add_to(row, x));
        let offset =
            rows[0].1.add_states([(OFFSET, 1.0), (YAW, *distance), (SLIDE, self.duration)]);
        knots.add_integrals(offset, [0.0, along], [0.0, -1.0]);
        knots.add_integrals(rows[1].1.add_states([(YAW, 1.0)]), [0.0, along], [-1.0, 0.0]);
        rows
    }

    /// Adds Q, but for a driver's steering.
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
        ] {
            kalman.add_noise(state, noise * noise * duration);
        }
    }

    /// Adds that of a driver's steering, which may change at any time and shows so far `behind`, in m.
    ///
    /// A late pose is compared with the present circle traced back. So the noise then becomes a change of
    /// that circle since then: as one from now on, it would be corrected with the wrong sign and diverge.
    pub fn add_steering(&self, config: &Config, kalman: &mut Kalman, behind: f64) {
        let process = &SETTINGS.process;
        let late = (behind / (self.v * process.late_steering)).clamp(0.0, 1.0);
        let [angle, turn] = process.driver_noise.map(|noise| noise * unit_angle(config, self.v));
        kalman.add_noise(DISTURBANCE, (1.0 - late) * angle * angle * self.duration);
        if late == 0.0 {
            return;
        }
        let (car, zero) = (Car::<0>::new(config, &self.x, self.v, 0.0), Dual::constant(0.0));
        let wheel = Dual::constant(turn * (late * self.duration).sqrt());
        let motion = car.settled(&Motion { wheel, front_slip: zero, rear_slip: zero });
        let (kappa, slip) = (car.kappa(&motion).value, car.side_slip(&motion).value);
        let mut direction = Vector::zeros();
        for (state, change) in [
            (DISTURBANCE, wheel.value),
            (WHEEL, wheel.value),
            (FRONT_SLIP, motion.front_slip.value),
            (REAR_SLIP, motion.rear_slip.value),
            (YAW, kappa * behind),
            (OFFSET, (slip + 0.5 * kappa * behind) * behind),
        ] {
            direction[state] = change;
        }
        kalman.add_noise_along(&direction);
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
