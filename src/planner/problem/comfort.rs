//! The costs of steering beyond what the road itself asks for.
//!
//! The paper's loop grows faster with speed, until a car's tyres cannot follow it, and near
//! standstill it swings the wheel for little gain. Weights that depend on the speed tame both ends.
//! Slacked constraints keep large corrections comfortable, and leave small ones as they are.

use super::dynamics::{D, KAPPA, RATE, State, THETA};
use super::funnel::Target;
use super::grid::Grid;
use super::situation::Situation;
use crate::planner::estimate::{Pace, Response};
use crate::planner::interface::config::Config;
use crate::planner::qp::{Band, Bounds, Problem, Quad, Stage};

/// Weight of the squared excess over `comfort.acceleration` and `comfort.jerk`, per unit `weight.d`.
const DISCOMFORT: f64 = 100.0;
/// The share of `comfort.jerk` that is left while the car rejoins its lane.
const REJOINING_JERK: f64 = 0.6;
/// It grows to this many times `comfort.jerk` while the offset that the car is heading for in `FORESIGHT`
/// seconds goes from the first of `URGENT` to the second, in m.
const URGENT_JERK: f64 = 4.0;
const FORESIGHT: f64 = 1.0;
const URGENT: [f64; 2] = [0.4, 0.8];
/// Weight of `dκ/ds·comfort.distance³` against that of `κ·comfort.distance²` and of `d`.
const RATE_SHARE: f64 = 0.3;
/// Comfort is judged at no less than this speed, in m/s.
const CRAWL: f64 = 0.5;

// With the filter, a derivative of the offset costs as much as the offset it builds up in a time, in s.
/// For the lateral speed: that time at standstill and its growth per m/s, per unit `comfort.damping`.
const SPEED_TIME: [f64; 2] = [20.0, 0.227];
const ACCELERATION_TIME: f64 = 0.42;
/// For the jerk beyond the road's, and for all of it.
const JERK_TIME: f64 = 0.3;
const WHOLE_JERK_TIME: f64 = 0.42;
const SNAP_TIME: f64 = 0.27;
/// The offset weighs `STIFFNESS + (BRISK_SPEED/v)²` times more, for speeds from `SLOWEST` on in m/s: a
/// slow car follows at once, and its bends are tight.
const STIFFNESS: f64 = 0.85;
const BRISK_SPEED: f64 = 26.0;
const SLOWEST: f64 = 3.0;
/// The share of `comfort.distance` that the filter's planner needs.
const DISTANCE_SHARE: f64 = 0.4;
/// A usual rack turns the road wheels no faster, in rad/s; and the weight of the squared excess.
const RACK_RATE: f64 = 0.5;
const RACK_WEIGHT: f64 = 1e4;

/// The jerk that is comfortable for a plan from `start` at `target`, in m/s³.
///
/// The lane comes first, so it is more for a car that is being carried off. A car that passes an obstacle
/// moves so on purpose, and one that has driven blind is brought back gently.
pub fn jerk(config: &Config, situation: &Situation, target: &Target, start: State) -> f64 {
    let share = if situation.pace.is_rejoining { REJOINING_JERK } else { 1.0 };
    if !config.filters() || situation.corridor.is_given() || situation.pace.was_blind {
        return share * config.comfort_jerk;
    }
    let (error, length) = (start - target.reference, target.speed * FORESIGHT);
    // The plan has taken back about half of the curvature by then.
    let bend = 0.25 * length * error[KAPPA] * situation.start.response.gain;
    let moved = length * (error[THETA] + bend);
    let outward = (error[D] - situation.corridor.target() + moved) * moved.signum();
    let urgency = (outward.min(2.0 * moved.abs()) - URGENT[0]) / (URGENT[1] - URGENT[0]);
    config.comfort_jerk * (share + (URGENT_JERK - share) * urgency.clamp(0.0, 1.0))
}

/// Adds those costs, with this `jerk`.
#[inline]
pub fn add(
    config: &Config,
    grid: &Grid,
    (response, pace): (&Response, Pace),
    jerk: f64,
    targets: &[Target],
    problem: &mut Problem,
) {
    let (damping, distance) = (config.comfort_damping, config.comfort_distance);
    let allowed = Quad([0.0, 0.0, config.comfort_acceleration, jerk]);
    if damping + distance + allowed.sum() == 0.0 {
        return;
    }

    problem.guarded |= allowed.sum() > 0.0;
    let discomfort = Quad(allowed.0.map(|allowed| f64::from(allowed > 0.0) * DISCOMFORT));
    let (kappa_weight, rate_weight) = (distance.powi(4), RATE_SHARE * distance.powi(6));
    for (i, (stage, span)) in problem.stages.iter_mut().zip(&grid.spans).enumerate() {
        let v = targets[i + 1].speed.max(CRAWL);
        let (v2, weight) = (v * v, config.weight_d * span.weight);
        let (v4, per_v2) = (v2 * v2, 1.0 / v2);
        // The road's rate over the neighbouring steps: its value at one station jumps and is noisy.
        let kappa = |node: usize| targets[node].reference[KAPPA];
        let road_rate = match grid.spans.get(i + 1) {
            Some(next) => (kappa(i + 2) - kappa(i)) / (span.duration + next.duration),
            None => (kappa(i + 1) - kappa(i)) / span.duration,
        };
        let road = Quad([0.0, 0.0, kappa(i + 1) + stage.lead * road_rate, road_rate]);
        stage.guard = Band {
            bounds: Bounds::around(road, allowed * (per_v2 / response.gain)),
            weight: discomfort * (weight * v4 * response.gain.powi(2)),
        };
        if distance > 0.0 || config.filters() {
            stage.centre[RATE] = road_rate;
        }
        if config.filters() {
            weigh_motion(config, response, pace.back_off, v, weight, stage);
            spare_rack(config, v, weight, stage);
        } else {
            stage.pull +=
                Quad([0.0, damping * damping * v4, kappa_weight, rate_weight * per_v2]) * weight;
        }
    }
}

/// The weights of a planner whose car and delay are learnt, for a stage whose offset weighs `weight`.
fn weigh_motion(
    config: &Config,
    &Response { gain, lever, .. }: &Response,
    back_off: f64,
    v: f64,
    weight: f64,
    stage: &mut Stage,
) {
    let stiffness = (STIFFNESS + (BRISK_SPEED / v.max(SLOWEST)).powi(2)) / back_off.powi(4);
    stage.pull[D] *= stiffness;
    stage.funnel.weight[D] *= stiffness;

    let (v4, g2, length) = (v.powi(4), gain * gain, DISTANCE_SHARE * config.comfort_distance);
    let time = (SPEED_TIME[0] + SPEED_TIME[1] * v) * config.comfort_damping / back_off;
    let heading = (time * v).powi(2) + stiffness * lever * lever;
    let kappa = ACCELERATION_TIME.powi(4) * v4 + stiffness * length.powi(4);
    let beyond = JERK_TIME.powi(6) * v4 + stiffness * RATE_SHARE * length.powi(6) / (v * v);
    // Two pulls on the rate, to the road's and to none, are one to a point between.
    let rate = beyond + WHOLE_JERK_TIME.powi(6) * v4;
    stage.centre[RATE] *= beyond / rate;
    stage.pull += Quad([0.0, heading, kappa * g2, rate * g2]) * weight;
    stage.input_weight = (stage.input_weight + SNAP_TIME.powi(8) * v4 * weight) * g2;
}

/// Keeps the plan to a rate that a steering can follow.
fn spare_rack(config: &Config, v: f64, weight: f64, stage: &mut Stage) {
    let (per_rate, Band { bounds, weight: weights }) = (config.steering_gain(v), &mut stage.guard);
    let most = RACK_RATE / per_rate;
    (bounds.low[RATE], bounds.high[RATE]) = match config.comfort_jerk {
        0.0 => (-most, most),
        _ => (bounds.low[RATE].clamp(-most, most), bounds.high[RATE].clamp(-most, most)),
    };
    weights[RATE] = weights[RATE].max(RACK_WEIGHT * weight * per_rate * per_rate);
}
