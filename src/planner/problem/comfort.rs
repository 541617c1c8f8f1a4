//! The costs of steering beyond what the road itself asks for.
//!
//! The paper's loop grows faster with speed, until a car's tyres cannot follow it, and near
//! standstill it swings the wheel for little gain. Weights that depend on the speed tame both ends.
//! Slacked constraints keep large corrections comfortable, and leave small ones as they are.

use super::funnel::Target;
use super::grid::Grid;
use super::situation::Situation;
use crate::planner::estimate::Response;
use crate::planner::interface::config::Config;
use crate::planner::settings::SETTINGS;
use crate::qp::dynamics::{D, KAPPA, RATE, State, THETA};
use crate::qp::{Band, Bounds, Problem, Quad, Stage};

/// Weight of the squared excess over `comfort.acceleration` and `comfort.jerk`, per unit `weight.d`.
const DISCOMFORT: f64 = 100.0;
/// Weight of `dκ/ds·comfort.distance³` against that of `κ·comfort.distance²` and of `d`.
const RATE_SHARE: f64 = 0.3;
/// Comfort is judged at no less than this speed, in m/s.
const CRAWL: f64 = 0.5;

/// The offset's weight grows no further below this speed, in m/s.
const SLOWEST: f64 = 3.0;
/// Weight of the squared excess over the rate that a steering can follow, per unit `weight.d`.
const RACK_WEIGHT: f64 = 1e4;

/// The room beside the car counts within these for the urgency, in m.
const ROOM: [f64; 2] = [0.3, 1.0];

/// How much comfort one plan can afford.
#[derive(Clone, Copy)]
pub struct Allowance {
    /// Beyond the road's own, in m/s² and m/s³.
    acceleration: f64,
    jerk: f64,
    /// From 0 to 1.
    pub urgency: f64,
}

impl Allowance {
    /// That of a plan from `start` at `target`.
    ///
    /// The lane comes first, so it is more for a car that is being carried off. A car that passes an
    /// obstacle moves so on purpose, and one that has driven blind is brought back gently. A lane
    /// change gets less, and between the two lanes nothing is urgent.
    pub fn new(config: &Config, situation: &Situation, target: &Target, start: State) -> Self {
        let (plan, is_rejoining) = (&SETTINGS.plan, situation.start.is_rejoining);
        let (corridor, jerk) = (&situation.corridor, config.comfort_jerk);
        let most =
            if corridor.is_changing() { SETTINGS.change.acceleration } else { f64::INFINITY };
        let acceleration = config.comfort_acceleration.min(most);
        if !config.filters() || corridor.is_given() || is_rejoining {
            let jerk = if is_rejoining { plan.rejoining[1] * jerk } else { jerk };
            return Self { acceleration, jerk, urgency: 0.0 };
        }
        // Where the car heads within a second, if that is outwards.
        let (v, gain) = (target.speed, situation.start.response.gain);
        let heading_for = |error: State| {
            let moved = v * (error[THETA] + plan.urgent_bend * v * error[KAPPA] * gain);
            let place = error[D] + target.path[D] - corridor.target() + moved;
            (corridor.off_centre(place) * moved.signum()).min(2.0 * moved.abs())
        };
        let error = start - target.reference;
        let outward = heading_for(error).min(heading_for(error - target.rival));
        let room = corridor.room(config);
        let outside = corridor.off_centre(start[D]).abs() - room;
        let [from, to] = plan.urgent.map(|part| part * room.clamp(ROOM[0], ROOM[1]));
        let [urgency, outside] =
            [outward - from, outside].map(|x| (x / (to - from)).clamp(0.0, 1.0));
        let [harder, quicker] = plan.urgent_comfort;
        Self {
            acceleration: acceleration * (1.0 + (harder - 1.0) * urgency.max(outside)),
            jerk: jerk * (1.0 + (quicker - 1.0) * urgency),
            urgency,
        }
    }
}

/// Adds those costs.
#[inline]
pub fn add(
    config: &Config,
    grid: &Grid,
    response: &Response,
    Allowance { acceleration, jerk, urgency }: Allowance,
    targets: &[Target],
    problem: &mut Problem,
) {
    let (damping, distance) = (config.comfort_damping, config.comfort_distance);
    let allowed = Quad([0.0, 0.0, acceleration, jerk]);
    if damping + distance + allowed.sum() == 0.0 {
        return;
    }

    problem.guarded |= allowed.sum() > 0.0;
    let discomfort = Quad(allowed.0.map(|allowed| f64::from(allowed > 0.0) * DISCOMFORT));
    let (kappa_weight, rate_weight) = (distance.powi(4), RATE_SHARE * distance.powi(6));
    let urgent = SETTINGS.plan.urgent_weights.map(|factor| libm::pow(factor, urgency));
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
        let path = targets[i + 1].path;
        let bend = kappa(i + 1) - path[KAPPA] + stage.lead * (road_rate - path[RATE]);
        let road = Quad([0.0, 0.0, bend, road_rate]);
        let Bounds { mut low, mut high } = Bounds::around(road, allowed * (per_v2 / response.gain));
        let mut weights = discomfort * (weight * v4 * response.gain.powi(2));
        if distance > 0.0 || config.filters() {
            stage.centre[RATE] = road_rate;
        }
        if config.filters() {
            // To turn the wheel more slowly than the road asks is never uncomfortable.
            let rates = [low[RATE] - road_rate.max(0.0), high[RATE] - road_rate.min(0.0)];
            // Nor is the plan to ask for a rate that a steering cannot follow.
            let per_rate = config.steering_gain(v);
            let most = response.rack_rate / per_rate;
            [low[RATE], high[RATE]] = if jerk == 0.0 {
                [-most, most]
            } else {
                rates.map(|rate| rate.max(-most).min(most))
            };
            weights[RATE] = weights[RATE].max(RACK_WEIGHT * weight * per_rate * per_rate);
            weigh_motion(config, response, urgent, [v, per_v2], weight, stage);
        } else {
            stage.pull +=
                Quad([0.0, damping * damping * v4, kappa_weight, rate_weight * per_v2]) * weight;
        }
        stage.guard = Band { bounds: Bounds { low, high }, weight: weights };
    }
}

/// The weights of a planner whose car and delay are learnt, for a stage whose offset weighs `weight`.
/// The three factors on them are the urgency's.
fn weigh_motion(
    config: &Config,
    &Response { gain, lever, damping, .. }: &Response,
    [on_offset, on_jerk, on_snap]: [f64; 3],
    [v, per_v2]: [f64; 2],
    weight: f64,
    stage: &mut Stage,
) {
    let plan = &SETTINGS.plan;
    let [acceleration_time, jerk_time, whole_jerk_time, snap_time] = plan.times;
    let stiffness = plan.stiffness[0] + plan.stiffness[1].powi(2) * per_v2.min(SLOWEST.powi(-2));
    let stiffer = Quad([stiffness * on_offset, 1.0, 1.0, 1.0]);
    stage.funnel.weight = stage.funnel.weight * stiffer;

    let (v4, g2, length) = (v.powi(4), gain * gain, plan.distance_part * config.comfort_distance);
    let time = (plan.speed_time[0] + plan.speed_time[1] * v) * config.comfort_damping;
    let heading = (time * v).powi(2) + stiffness * lever * lever;
    let kappa = (acceleration_time * damping).powi(4) * v4 + stiffness * length.powi(4);
    let beyond = jerk_time.powi(6) * v4 + stiffness * RATE_SHARE * length.powi(6) * per_v2;
    // Two pulls on the rate, to the road's and to none, are one to a point between.
    let rate = beyond + whole_jerk_time.powi(6) * v4;
    stage.centre[RATE] *= beyond / rate;
    stage.pull =
        stage.pull * stiffer + Quad([0.0, heading, kappa * g2, rate * on_jerk * g2]) * weight;
    stage.input_weight = (stage.input_weight + snap_time.powi(8) * v4 * weight) * g2 * on_snap;
}
