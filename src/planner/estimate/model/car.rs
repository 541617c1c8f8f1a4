//! The filter's car: a single track behind a steering with dead time, lag and backlash.
//!
//! Its yaw inertia is mass times both axle distances, as nearly every car's is. Each axle then moves
//! sideways like a mass of its own, and neither mass nor centre of gravity is needed:
//!
//! ```text
//! v·β̇_f = (δ − β_f)/C_f + f − v²·κ        κ = (β_f − β_r)/L
//! v·β̇_r =     − β_r /C_r + f − v²·κ        C_f = C_r + K
//! ```

use super::priors::excitation;
use super::state::*;
use crate::math::dual::Dual;
use crate::math::kalman::Vector;
use crate::planner::estimate::History;
use crate::planner::interface::config::Config;
use crate::planner::settings::SETTINGS;

/// The longest step of the integration in s, and the most steps over one span.
const MAX_STEP: f64 = 0.0251;
const MAX_STEPS: f64 = 40.0;
/// A smaller turn of the steering tells ever less of its backlash, in rad.
const LEAST_TURN: f64 = 1e-7;

/// The states that settle by themselves, in rad.
#[derive(Clone, Copy)]
pub struct Motion<const N: usize> {
    pub front_slip: Dual<N>,
    pub rear_slip: Dual<N>,
    pub wheel: Dual<N>,
}

/// The car at one speed.
pub struct Car<const N: usize> {
    pub motion: Motion<N>,
    pub slack: Dual<N>,
    pub disturbance: Dual<N>,
    pub dead_time: Dual<N>,
    backlash: Dual<N>,
    ratio: Dual<N>,
    lever: Dual<N>,
    bias: Dual<N>,
    side_force: Dual<N>,
    /// `C_f` and `C_r`, in rad per m/s².
    compliance: [Dual<N>; 2],
    /// The time constant of each part of the motion, in s.
    pub inertia: Motion<N>,
    v: f64,
    wheelbase: f64,
    /// Road-wheel angle per commanded curvature, in rad·m.
    pub command_gain: f64,
}

/// What a span of driving adds, against the straight line along the car's axis at its start.
pub struct Travel<const N: usize> {
    /// Of the yaw, in rad.
    pub turn: Dual<N>,
    /// Of the reference point, in m.
    pub lateral: Dual<N>,
    /// Means over the span of [`WHEEL`] (rad), and of the command that it follows (rad).
    pub wheel: Dual<N>,
    pub command: f64,
}

impl<const N: usize> Car<N> {
    pub fn new(config: &Config, x: &Vector, v: f64, acceleration: f64) -> Self {
        let state = |index| Dual::state(x, index);
        let wheelbase = config.vehicle_wheelbase;
        let excited = excitation(v * v * (x[FRONT_SLIP] - x[REAR_SLIP]) / wheelbase);
        let transfer =
            state(REAR_COMPLIANCE) * (SETTINGS.car.load_transfer * acceleration.clamp(-6.0, 6.0));
        // A car that braking makes oversteer has no steady circle to plan on. The second floor is that of
        // `Config::steering_gain`.
        let least = config.vehicle_understeer_gradient.min(0.0).max(-0.9 * wheelbase / (v * v));
        let understeer =
            (state(UNDERSTEER).weighted(excited) + transfer * 2.0).max(Dual::constant(least));
        let rear = state(REAR_COMPLIANCE) - transfer;
        let front = understeer + rear;
        let time = |compliance: Dual<N>| match config.answers_at_once() {
            true => Dual::constant(0.0),
            false => (compliance * v).max(Dual::constant(0.0)),
        };
        Self {
            motion: Motion {
                front_slip: state(FRONT_SLIP),
                rear_slip: state(REAR_SLIP),
                wheel: state(WHEEL),
            },
            slack: state(SLACK),
            disturbance: state(DISTURBANCE),
            dead_time: state(DEAD_TIME),
            backlash: state(BACKLASH).max(Dual::constant(0.0)),
            ratio: state(RATIO).weighted(excited),
            lever: state(LEVER),
            bias: state(BIAS),
            side_force: state(SIDE_FORCE),
            compliance: [front, rear],
            inertia: Motion {
                front_slip: time(front),
                rear_slip: time(rear),
                wheel: state(LAG).max(Dual::constant(0.0)),
            },
            v,
            wheelbase,
            command_gain: config.steering_gain(v),
        }
    }

    /// Learns neither lag nor backlash, as under a driver's hand. Its smoothness would pass for a long
    /// lag, and the jitter of its estimate for backlash.
    pub fn hold_actuator(&mut self) {
        self.inertia.wheel = self.inertia.wheel.weighted(0.0);
        self.backlash = self.backlash.weighted(0.0);
    }

    /// Yaw rate over speed, in 1/m.
    pub fn kappa(&self, motion: &Motion<N>) -> Dual<N> {
        (motion.front_slip - motion.rear_slip) * self.wheelbase.recip()
    }

    /// Direction of travel minus yaw at the reference point, in rad.
    pub fn side_slip(&self, motion: &Motion<N>) -> Dual<N> {
        motion.rear_slip + self.lever * self.kappa(motion)
    }

    /// What drives each part of the motion under this command, in rad.
    pub fn forcing(&self, command: Dual<N>) -> Motion<N> {
        let [front, rear] = self.compliance;
        Motion {
            front_slip: self.bias - self.ratio * self.slack + front * self.side_force,
            rear_slip: rear * self.side_force,
            wheel: command,
        }
    }

    /// The motion that stays as it is under `forcing`.
    pub fn settled(&self, forcing: &Motion<N>) -> Motion<N> {
        let ([front, rear], v2) = (self.compliance, self.v * self.v);
        let turning = self.ratio * forcing.wheel + forcing.front_slip - forcing.rear_slip;
        let kappa = turning / ((front - rear) * v2 + self.wheelbase);
        let rear_slip = forcing.rear_slip - rear * kappa * v2;
        Motion { front_slip: rear_slip + kappa * self.wheelbase, rear_slip, wheel: forcing.wheel }
    }

    /// The steady motion on a circle of the curvature `kappa`.
    pub fn cornering(&self, kappa: Dual<N>) -> Motion<N> {
        let ([front, rear], v2) = (self.compliance, self.v * self.v);
        let outside = self.forcing(Dual::constant(0.0));
        let turning = kappa * ((front - rear) * v2 + self.wheelbase);
        let wheel = (turning - outside.front_slip + outside.rear_slip) / self.ratio;
        self.settled(&Motion { wheel, ..outside })
    }

    /// Lets the backlash take what it can of a turn of the steering.
    pub fn turn_through_backlash(&mut self, turn: Dual<N>) {
        let slack = self.slack + turn;
        // A steering at rest and without backlash is at both bounds at once. The derivatives fade there, or
        // the sign of a rounding error would choose them.
        let size = (slack.value.abs() + self.backlash.value) / LEAST_TURN;
        self.slack = slack.min(self.backlash).max(self.backlash * -1.0).weighted(size.min(1.0));
    }

    /// Drives from the time `from` for `duration`, under the commands of `history` if there are any.
    ///
    /// The steps are implicit Euler's. They stay stable down to standstill, where the tyres are stiff,
    /// and keep the mean delay of each lag exactly.
    pub fn drive(&mut self, history: Option<&History>, from: f64, duration: f64) -> Travel<N> {
        let zero = Dual::constant(0.0);
        let mut travel = Travel { turn: zero, lateral: zero, wheel: zero, command: 0.0 };
        if duration <= 0.0 {
            return travel;
        }
        let steps = (duration / MAX_STEP).ceil().min(MAX_STEPS);
        let (h, v2) = (duration / steps, self.v * self.v);
        // The fraction of its way to the forcing that each part goes in a step.
        let fraction = |time: Dual<N>| Dual::constant(h) / (time + h);
        let Motion { front_slip, rear_slip, wheel } = self.inertia;
        let (front, rear, steering) = (fraction(front_slip), fraction(rear_slip), fraction(wheel));
        let give = [front * self.compliance[0] * v2, rear * self.compliance[1] * v2];
        let least = Dual::constant(0.1 * self.wheelbase);
        let per_angle = Dual::constant(1.0) / (give[0] - give[1] + self.wheelbase).max(least);

        let (mut kappa, mut slip) = (self.kappa(&self.motion), self.side_slip(&self.motion));
        for step in 1..=steps as u32 {
            let sent = from + f64::from(step) * h - self.dead_time.value;
            let sent = history.map(|history| history.steering_at(sent)).unwrap_or_default();
            let late = (self.dead_time + -self.dead_time.value) * -sent.rate;
            let command = (late + sent.kappa) * self.command_gain + self.disturbance;

            let before = self.motion;
            let wheel = before.wheel + steering * (command - before.wheel);
            self.turn_through_backlash(wheel - before.wheel);
            let forcing = self.forcing(command);
            let pull = self.ratio * wheel + forcing.front_slip - before.front_slip;
            let front_slip = before.front_slip + front * pull;
            let rear_slip = before.rear_slip + rear * (forcing.rear_slip - before.rear_slip);
            let next = (front_slip - rear_slip) * per_angle;
            let rear_slip = rear_slip - give[1] * next;
            self.motion =
                Motion { front_slip: rear_slip + next * self.wheelbase, rear_slip, wheel };

            // Curvature and side slip are linear over the step.
            let (length, next_slip) = (self.v * h, rear_slip + self.lever * next);
            let bend = (kappa * 2.0 + next) * (length / 6.0);
            travel.lateral =
                travel.lateral + (travel.turn + bend + (slip + next_slip) * 0.5) * length;
            travel.turn = travel.turn + (kappa + next) * (0.5 * length);
            travel.wheel = travel.wheel + (before.wheel + wheel) * (0.5 / steps);
            travel.command += sent.kappa * self.command_gain / steps;
            (kappa, slip) = (next, next_slip);
        }
        travel
    }
}
