//! The car that is identified: a single track with tyres that soften, behind a steering with dead time,
//! a rack that lags or rings, and backlash.
//!
//! ```text
//! v̇_y = (F_f + F_r)/2 + f − v·r        F_f = (δ − (v_y + r·L/2)/v) / C_f        C_f = C_r + K
//! ṙ   = (F_f − F_r) / (ι·L)            F_r =     −(v_y − r·L/2)/v  / C_r
//! ```
//!
//! `F` is an axle's force per its share of the mass, and `f` a steady side force.

use crate::planner::interface::config::{Config, Source};
use crate::replay::stretches::{TICK, at};

/// `K` and `C_r`, in rad per m/s².
pub const UNDERSTEER: usize = 0;
const COMPLIANCE: usize = 1;
/// `ι`: the yaw inertia over mass times both axle distances.
const INERTIA: usize = 2;
/// How the rear tyres soften with the square of their force, and how much more the front ones do; in s⁴/m².
const SOFTENING: usize = 3;
const FRONT_SOFTENING: usize = 4;
/// The share by which braking with 1 m/s² raises the front tyres' forces and lowers the rear's.
const LOAD_TRANSFER: usize = 5;
/// The reference point's distance ahead of the rear axle, in wheelbases.
const LEVER: usize = 6;
/// `f`, in m/s².
const SIDE_FORCE: usize = 7;
/// The road wheels' angle over that which the stated ratio gives, and its growth with the angle's square.
const GAIN: usize = 8;
const PROGRESSION: usize = 9;
/// In s.
const DEAD_TIME: usize = 10;
const LAG: usize = 11;
/// Half the backlash, and the road wheels' angle with the steering centred; in rad.
const BACKLASH: usize = 12;
pub const BIAS: usize = 13;
/// In rad/s and rad.
pub const GYRO_BIAS: usize = 14;
pub const MOUNTING: usize = 15;
/// How much later than the wheel the gyro and the lane are logged, in s.
pub const GYRO_LATENCY: usize = 16;
pub const LANE_LATENCY: usize = 17;
/// The factor on the lane's turning, as from an error of the speed.
pub const LANE_GAIN: usize = 18;
/// From 0 to 1: the heading is the direction of travel, or the yaw.
pub const IS_YAW: usize = 19;
/// A fit over the road ahead errs with the first and the second derivative of the lane's turning: in the
/// turning by this many s and s², and in the heading by this many s² and s³.
pub const TURNING_ERROR: [usize; 2] = [20, 21];
pub const HEADING_ERROR: [usize; 2] = [22, 23];
/// One over the square of the rack's natural frequency, in s².
const RINGING: usize = 24;
pub const UNKNOWNS: usize = 25;

pub type Unknowns = [f64; UNKNOWNS];

/// A normal distribution within bounds.
#[derive(Clone, Copy, Default)]
pub struct Prior {
    pub mean: f64,
    pub std: f64,
    pub low: f64,
    pub high: f64,
}

/// They hold from sports cars to buses. The lane `is_stamped` if its frames tell their own time. The wheel
/// `is_command` unless it was measured, and so is about as late as the gyro.
pub fn priors(config: &Config, is_stamped: bool, is_command: bool) -> [Prior; UNKNOWNS] {
    const SURE: f64 = 1e-4;
    let (gyro, stamped) = match is_command {
        true => ((0.02, 0.02), (0.0, 0.005)),
        false => ((0.0, 0.007), (-0.02, 0.02)),
    };
    let lane = if is_stamped { stamped } else { (0.05, 0.1) };
    let (is_yaw, is_yaw_std) = if config.source().is_on_car() { (1.0, SURE) } else { (0.0, 0.5) };
    let fit_std = if matches!(config.source(), Source::Camera | Source::Line) { 0.5 } else { SURE };
    let (mut priors, wheelbase) = ([Prior::default(); UNKNOWNS], config.vehicle_wheelbase.max(1.5));
    for (unknown, mean, std, low, high) in [
        (UNDERSTEER, 0.002, 0.01, -0.003, 0.05),
        // Longer vehicles have softer tyres for their weight.
        (COMPLIANCE, 0.0022 * wheelbase, 0.001 * wheelbase, 0.0031, 0.04),
        (INERTIA, 0.85, 0.25, 0.25, 2.0),
        (SOFTENING, 0.012, 0.02, 0.0, 0.5),
        (FRONT_SOFTENING, 0.004, 0.015, 0.0, 0.5),
        (LOAD_TRANSFER, 0.02, 0.02, -0.05, 0.1),
        (LEVER, 0.5, 0.1, -0.5, 1.5),
        (SIDE_FORCE, 0.0, 0.1, -1.0, 1.0),
        (GAIN, 1.0, 0.04, 0.3, 3.0),
        (PROGRESSION, 0.2, 0.3, -0.5, 2.0),
        (DEAD_TIME, 0.05, 0.2, 0.0, 1.5),
        (LAG, 0.05, 0.1, 0.0, 1.0),
        (RINGING, 0.001, 0.01, 0.0, 0.1),
        (BACKLASH, 0.0002, 0.001, 0.0, 0.02),
        (BIAS, 0.0, 0.02, -0.1, 0.1),
        (GYRO_BIAS, 0.0, 0.02, -0.2, 0.2),
        (MOUNTING, 0.0, 0.02, -0.1, 0.1),
        (GYRO_LATENCY, gyro.0, gyro.1, -0.2, 0.2),
        (LANE_LATENCY, lane.0, lane.1, -0.3, 0.6),
        (IS_YAW, is_yaw, is_yaw_std, 0.0, 1.0),
        (LANE_GAIN, 1.0, 0.02 + 0.1 * fit_std, 0.5, 2.0),
        (TURNING_ERROR[0], 0.0, fit_std, -5.0, 5.0),
        (TURNING_ERROR[1], 0.0, fit_std, -5.0, 5.0),
        (HEADING_ERROR[0], 0.0, 0.1 * fit_std, -5.0, 5.0),
        (HEADING_ERROR[1], 0.0, 0.1 * fit_std, -5.0, 5.0),
    ] {
        priors[unknown] = Prior { mean, std, low, high };
    }
    priors
}

/// The mean delay from the wheel to the path's curvature at the speed `v`, in s. As for the output
/// `observer.delay`, the path is that of the reference point, or of the point behind it that does not slip.
pub fn delay(x: &Unknowns, wheelbase: f64, v: f64) -> f64 {
    let (rear, understeer) = (x[COMPLIANCE], x[UNDERSTEER]);
    let tyres = v * wheelbase * (2.0 * rear + understeer) / (wheelbase + understeer * v * v);
    x[DEAD_TIME] + x[LAG] + tyres - (x[LEVER] * wheelbase / v).min(rear * v)
}

/// What drives the model, on the grid.
pub struct Drive {
    pub wheelbase: f64,
    /// In m/s and m/s²; and the road wheels' angle by the stated ratio, in rad.
    pub speed: Vec<f64>,
    pub acceleration: Vec<f64>,
    pub angle: Vec<f64>,
}

/// What it does, on the grid.
#[derive(Default)]
pub struct Motion {
    /// The yaw, and the side slip at the reference point; in rad.
    pub yaw: Vec<f64>,
    pub slip: Vec<f64>,
    /// How far that slip has moved it to the left, in m.
    pub slid: Vec<f64>,
}

/// Steps of the first input that let the car settle before the drive begins.
const SETTLING_STEPS: usize = 100;

impl Drive {
    /// The steps are implicit Euler's, which keep the mean delay of each lag exactly.
    pub fn run(&self, x: &Unknowns) -> Motion {
        let (h, arm) = (TICK, 0.5 * self.wheelbase);
        let inertia = x[INERTIA] * self.wheelbase;
        let mut motion = Motion::default();
        let (mut rack, mut turned, mut linkage) = (self.angle[0], 0.0, self.angle[0]);
        let (mut lateral, mut rate, mut yaw, mut slid, mut sideways) = (0.0, 0.0, 0.0, 0.0, 0.0);
        for step in 0..SETTLING_STEPS + self.speed.len() {
            let index = step.saturating_sub(SETTLING_STEPS);
            let v = self.speed[index];
            let error = at(&self.angle, index as f64 * h - x[DEAD_TIME]) - rack;
            turned = (error * h * h + x[RINGING] * turned) / (h * (h + x[LAG]) + x[RINGING]);
            rack += turned;
            linkage = linkage.max(rack - x[BACKLASH]).min(rack + x[BACKLASH]);
            let angle = x[GAIN] * linkage * (1.0 + x[PROGRESSION] * linkage * linkage) + x[BIAS];
            let delta = angle * (1.0 + angle * angle / 3.0);

            // Each axle's force over its sideways speed, at its present slip.
            let shift = (x[LOAD_TRANSFER] * self.acceleration[index]).clamp(-0.8, 0.8);
            let damping = |slip: f64, compliance: f64, softening: f64| {
                (v * (compliance * compliance + softening * slip * slip).sqrt()).recip()
            };
            let front_slip = delta - (lateral + arm * rate) / v;
            let front_softening = x[SOFTENING] + x[FRONT_SOFTENING];
            let front =
                (1.0 - shift) * damping(front_slip, x[COMPLIANCE] + x[UNDERSTEER], front_softening);
            let rear =
                (1.0 + shift) * damping((lateral - arm * rate) / v, x[COMPLIANCE], x[SOFTENING]);

            let (sum, difference, pull) = (front + rear, front - rear, front * v * delta);
            let (m11, m12) = (1.0 / h + 0.5 * sum, 0.5 * arm * difference + v);
            let (m21, m22) = (difference, inertia / h + arm * sum);
            let force = lateral / h + 0.5 * pull + x[SIDE_FORCE];
            let moment = inertia * rate / h + pull;
            let (determinant, before) = (m11 * m22 - m12 * m21, (rate, sideways));
            lateral = (m22 * force - m12 * moment) / determinant;
            rate = (m11 * moment - m21 * force) / determinant;

            sideways = lateral + (x[LEVER] - 0.5) * self.wheelbase * rate;
            yaw += 0.5 * h * (before.0 + rate);
            slid += 0.5 * h * (before.1 + sideways);
            if step >= SETTLING_STEPS {
                motion.yaw.push(yaw);
                motion.slip.push(sideways / v);
                motion.slid.push(slid);
            }
        }
        motion
    }
}
