//! A linear-quadratic regulator on the single-track error model, scheduled by speed.
//!
//! It feeds the curvature ahead forward with the regulator's own preview gains. A Smith predictor
//! compensates the frame's age and the steering's dead time: the model runs without either, and
//! what it has done since the measurement is added to the measured pose.

use std::collections::VecDeque;
use std::f64::consts::TAU;

use nalgebra::{SMatrix, SVector};

use super::told::Told;
use super::view::Lane;

/// The states: offset (m), heading error (rad), the offset's integral (m·s), lateral speed (m/s),
/// yaw rate (rad/s), and in curvatures of a steady turn the rack, its rate and the command.
const D: usize = 0;
const HEADING: usize = 1;
const INTEGRAL: usize = 2;
const LATERAL: usize = 3;
const YAW_RATE: usize = 4;
const RACK: usize = 5;
const RACK_RATE: usize = 6;
const COMMAND: usize = 7;
type State = SVector<f64, 8>;
type Square = SMatrix<f64, 8, 8>;

/// Below this speed it steers as at this speed, m/s.
const MIN_SPEED: f64 = 1.0;
/// The gains are worked out anew when the speed has changed by this share.
const SPEED_BAND: f64 = 0.02;
/// The points of the preview, and how many reaches it covers.
const PREVIEWS: usize = 24;
const PREVIEW_REACHES: f64 = 5.0;
/// The horizon of the Riccati equation, s.
const HORIZON: f64 = 300.0;
/// The most offset that the integral makes up for, m.
const MAX_WINDUP: f64 = 1.0;
/// How long the model runs before the start, and how much of its past is kept, s.
const PAST: f64 = 3.0;

/// The regulator in one run.
pub struct Lqr {
    tuning: [f64; 4],
    design: Option<Design>,
    /// The model, which is a dead time ahead of the car. Its pose is the last one predicted.
    state: State,
    /// Its places, the newest first.
    past: VecDeque<Place>,
}

/// Where the model is after some step, in small angles from its start.
#[derive(Clone, Copy, Default)]
struct Place {
    /// m.
    station: f64,
    y: f64,
    /// rad.
    yaw: f64,
    slip: f64,
}

/// x⁺ = A x + B u + E κ at one speed, where u is the command's rate, and the gains for it.
struct Design {
    speed: f64,
    a: Square,
    b: State,
    feedback: State,
    /// Distances ahead in m, each with its gain on the curvature there.
    preview: [(f64, f64); PREVIEWS],
}

impl Lqr {
    /// For a car that starts in a steady turn of the curvature `kappa`.
    pub fn new(tuning: [f64; 4], kappa: f64) -> Self {
        let state = State::ith(COMMAND, kappa);
        Self { tuning, design: None, state, past: VecDeque::from([Place::default()]) }
    }

    /// The next command, 1/m.
    pub fn steer(&mut self, told: &Told, lane: &Lane, speed: f64, engaged: bool) -> f64 {
        let (h, v) = (told.timing.step, speed.max(MIN_SPEED));
        let kept = self.design.take().filter(|old| (old.speed - v).abs() <= SPEED_BAND * v);
        let design = kept.unwrap_or_else(|| Design::new(self.tuning, told, v));
        let dead_time = if told.has_tyres() { told.plant.dead_time } else { 0.0 };
        while (self.past.len() as f64) < (PAST + dead_time) / h + 1.0 {
            self.advance(&design, 0.0, h, v);
        }

        self.predict(lane, dead_time, h, v);
        if engaged {
            let most = MAX_WINDUP / self.tuning[3];
            let integral = self.state[INTEGRAL] + h * speed / v * lane.d;
            self.state[INTEGRAL] = integral.clamp(-most, most);
        }
        let ahead = |&(l, gain): &(f64, f64)| gain * lane.kappa(v * dead_time + l);
        let rate = design.preview.iter().map(ahead).sum::<f64>() - design.feedback.dot(&self.state);
        self.advance(&design, self.limited(told, rate, v), h, v);
        self.past.pop_back();
        self.design = Some(design);
        self.state[COMMAND]
    }

    /// Gives the state the pose that the car will have a dead time from now.
    fn predict(&mut self, lane: &Lane, dead_time: f64, h: f64, v: f64) {
        let steps = (((lane.age + dead_time) / h).round() as usize).min(self.past.len() - 1);
        let (then, now) = (self.past[steps], self.past[0]);
        let (length, heading) = (now.station - then.station, lane.heading(then.slip));
        let (mut turn, mut aside) = (0.0, 0.0);
        for share in [0.125, 0.375, 0.625, 0.875] {
            let part = 0.25 * length * lane.kappa(v * dead_time - (1.0 - share) * length);
            turn += part;
            aside += part * (1.0 - share) * length;
        }
        self.state[D] = lane.d + (heading - then.yaw) * length + (now.y - then.y) - aside;
        self.state[HEADING] = heading + (now.yaw - then.yaw) - turn;
    }

    /// The command's `rate` within the rack's rate limit and end stops.
    fn limited(&self, told: &Told, rate: f64, v: f64) -> f64 {
        if !told.has_tyres() {
            return rate;
        }
        let (plant, per_curvature) = (told.plant, angle_per_curvature(told, v));
        let [most, stop] =
            [plant.steering_rate_limit, plant.steering_stop].map(|x| x / per_curvature);
        let [low, high] = [-stop, stop].map(|end| (end - self.state[COMMAND]) / told.timing.step);
        rate.clamp(low, high).clamp(-most, most)
    }

    /// Moves the model by a step.
    fn advance(&mut self, design: &Design, rate: f64, h: f64, v: f64) {
        let next = design.a * self.state + design.b * rate;
        self.state.fixed_rows_mut::<5>(LATERAL).copy_from(&next.fixed_rows::<5>(LATERAL));
        let (last, slip) = (self.past[0], next[LATERAL] / design.speed);
        let yaw = last.yaw + h * v * next[YAW_RATE] / design.speed;
        let (station, y) = (last.station + h * v, last.y + h * v * (yaw + slip));
        self.past.push_front(Place { station, y, yaw, slip });
    }
}

impl Design {
    /// The cost is d² + (`heading`·r·course error)² + (`integral`·∫d)² + (r³·dκ/ds)², with the
    /// reach r = `distance` + v·`time`.
    fn new([distance, time, heading, integral]: [f64; 4], told: &Told, v: f64) -> Self {
        let (h, (a, b, e)) = (told.timing.step, model(told, v));
        let reach = distance + v * time;
        let course = heading * reach * (State::ith(HEADING, 1.0) + State::ith(LATERAL, 1.0 / v));
        let mut q = course * course.transpose();
        (q[(D, D)], q[(INTEGRAL, INTEGRAL)]) = (1.0, integral * integral);
        let r = (reach.powi(3) / v).powi(2);

        let p = riccati(a, b * b.transpose() / r, q, (HORIZON / h).log2().ceil() as u32);
        let into_input = b / (r + b.dot(&(p * b)));
        let feedback = a.tr_mul(&(p * into_input));
        let closed = (a - b * feedback.transpose()).transpose();

        // The gain on the curvature i steps ahead is −(R + BᵀPB)⁻¹ Bᵀ (A − BK)ᵀⁱ P E.
        let steps = (PREVIEW_REACHES * reach / (v * h * PREVIEWS as f64)).round().max(1.0);
        let mut costate = p * e;
        let mut preview = std::array::from_fn(|index| {
            let mut gain = 0.0;
            for _ in 0..steps as u32 {
                gain -= into_input.dot(&costate);
                costate = closed * costate;
            }
            ((index as f64 + 0.5) * steps * h * v, gain)
        });
        // The last curvature is taken to hold for ever. Without a weight the integral never decays.
        let mut rest = Square::identity() - closed;
        if integral == 0.0 {
            rest[(INTEGRAL, INTEGRAL)] = 1.0;
        }
        let tail = rest.lu().solve(&costate).unwrap_or_default();
        preview[PREVIEWS - 1].1 -= into_input.dot(&tail);
        Self { speed: v, a, b, feedback, preview }
    }
}

/// The road-wheel angle of a steady turn per curvature, kept above 0 for a car that oversteers, m.
fn angle_per_curvature(told: &Told, v: f64) -> f64 {
    told.plant.steering_angle(1.0, v).max(0.1 * told.plant.wheelbase)
}

/// A, B and E, by an implicit Euler step of M ẋ = F x + G u + H κ. M may be singular, as it is for
/// a rack without lag.
fn model(told: &Told, v: f64) -> (Square, State, State) {
    let (plant, h) = (told.plant, told.timing.step);
    let (mut m, mut f) = (Square::identity(), Square::zeros());
    (f[(D, HEADING)], f[(D, LATERAL)], f[(HEADING, YAW_RATE)], f[(INTEGRAL, D)]) =
        (v, 1.0, 1.0, 1.0);
    (f[(RACK, RACK_RATE)], f[(RACK_RATE, COMMAND)], f[(RACK_RATE, RACK)]) = (1.0, 1.0, -1.0);
    if told.has_tyres() {
        let (b, a) = (plant.to_rear(), plant.wheelbase - plant.to_rear());
        let front = plant.front_load * plant.mass / plant.front_slip();
        for (stiffness, arm, steered) in
            [(front, a, angle_per_curvature(told, v)), (plant.rear_stiffness, -b, 0.0)]
        {
            for (row, lever) in [(LATERAL, stiffness), (YAW_RATE, stiffness * arm)] {
                f[(row, LATERAL)] -= lever / v;
                f[(row, YAW_RATE)] -= lever * arm / v;
                f[(row, RACK)] += lever * steered;
            }
        }
        f[(LATERAL, YAW_RATE)] -= plant.mass * v;
        m[(LATERAL, LATERAL)] = plant.mass;
        m[(YAW_RATE, YAW_RATE)] = plant.yaw_inertia.unwrap_or(plant.mass * a * b);
        m[(RACK_RATE, RACK_RATE)] =
            plant.steering_frequency.map_or(0.0, |hertz| (TAU * hertz).powi(-2));
        f[(RACK_RATE, RACK_RATE)] = -told.rack_lag();
    } else {
        // The paper's car has no slip, and reaches its command at the end of a step.
        (m[(YAW_RATE, YAW_RATE)], m[(RACK_RATE, RACK_RATE)]) = (0.0, 0.0);
        (f[(LATERAL, LATERAL)], f[(YAW_RATE, YAW_RATE)], f[(YAW_RATE, RACK)]) = (-1.0, -1.0, v);
        f[(RACK_RATE, RACK_RATE)] = -h;
    }
    let step = (m - h * f).try_inverse().unwrap_or_default();
    (step * m, h * step.column(COMMAND), -h * v * step.column(HEADING))
}

/// P of the discrete Riccati equation with G = B R⁻¹ Bᵀ, over 2^`doublings` steps.
fn riccati(mut a: Square, mut g: Square, mut p: Square, doublings: u32) -> Square {
    for _ in 0..doublings {
        let w = (Square::identity() + g * p).try_inverse().unwrap_or_default();
        (a, g, p) = (a * w * a, g + a * w * g * a.transpose(), p + a.tr_mul(&(p * w * a)));
    }
    p
}
