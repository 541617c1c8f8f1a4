//! The dynamics and the costs of each stage: the paper's, and those for comfort.

use super::config::Config;
use super::funnel::Target;
use super::lanes::Lanes;
use super::model::{KAPPA, Model, RATE, State, THETA};
use super::qp::{Band, Bounds, Problem};

/// Weight of the squared excess over `comfort.acceleration` and `comfort.jerk`, per unit `weight.d`.
const DISCOMFORT: f64 = 100.0;
/// Weight of `dκ/ds·comfort.distance³` against that of `κ·comfort.distance²` and of `d`.
const RATE_SHARE: f64 = 0.3;
/// Comfort is judged at no less than this speed, in m/s.
const CRAWL: f64 = 0.5;

/// Splits `Q` at a node: the weights that pull to the reference, and the funnel with the rest.
#[inline(always)]
fn tracking_cost(config: &Config, target: &Target) -> (Lanes, Band) {
    let q =
        Lanes([config.weight_d, config.weight_theta, config.weight_kappa, config.weight_kappa_dot]);
    let (inner, bounds) =
        (config.funnel_center_weight, Bounds::around(target.reference, target.half_width));
    (q * inner, Band { bounds, weight: q * (1.0 - inner) })
}

/// Writes the paper's problem, with `funnel.center_weight` of `Q` moved to the funnel's centre.
#[inline(always)]
pub fn track(
    config: &Config,
    start: State,
    speeds: &[f64],
    targets: &[Target],
    problem: &mut Problem,
) {
    (problem.start, problem.input_weight, problem.guarded) = (start, config.weight_u, false);
    for ((stage, ends), &v) in problem.stages.iter_mut().zip(targets.windows(2)).zip(speeds) {
        let (from, to) = (&ends[0], &ends[1]);
        // v·Ts·w
        let travel = match config.model_hold_tangent {
            true => v * config.horizon_dt * from.reference[THETA],
            false => to.area - from.area,
        };
        stage.model = Model::new(v, config.horizon_dt, travel);
        stage.centre = to.reference;
        (stage.pull, stage.funnel) = tracking_cost(config, to);
        stage.guard = Band::default();
    }
}

/// The cost of node 0.
pub fn start_cost(config: &Config, start: State, target: &Target) -> f64 {
    let ((pull, funnel), error) = (tracking_cost(config, target), start - target.reference);
    pull.dot(error * error) + funnel.costs(start).sum()
}

/// Adds the costs of steering beyond what the road itself asks for.
///
/// The paper's loop grows faster with speed, until a car's tyres cannot follow it, and near
/// standstill it swings the wheel for little gain. Weights that depend on the speed tame both ends.
/// Slacked constraints keep large corrections comfortable, and leave small ones as they are.
#[inline(always)]
pub fn add_comfort(config: &Config, speeds: &[f64], targets: &[Target], problem: &mut Problem) {
    let (damping, distance) = (config.comfort_damping, config.comfort_distance);
    let allowed = Lanes([0.0, 0.0, config.comfort_acceleration, config.comfort_jerk]);
    if damping + distance + allowed.sum() == 0.0 {
        return;
    }

    problem.guarded |= allowed.sum() > 0.0;
    let discomfort =
        Lanes(allowed.0.map(|allowed| f64::from(allowed > 0.0) * DISCOMFORT * config.weight_d));
    let (kappa_weight, rate_weight) = (distance.powi(4), RATE_SHARE * distance.powi(6));
    let per_step = 1.0 / config.horizon_dt;
    for (i, stage) in problem.stages.iter_mut().enumerate() {
        let v2 = speeds[i + 1].max(CRAWL).powi(2);
        let (v4, per_v2) = (v2 * v2, 1.0 / v2);
        // The road's rate over the neighbouring steps: its value at one station jumps and is noisy.
        let kappa = |node: usize| targets[node].reference[KAPPA];
        let road_rate = match i + 2 < targets.len() {
            true => 0.5 * per_step * (kappa(i + 2) - kappa(i)),
            false => per_step * (kappa(i + 1) - kappa(i)),
        };
        if distance > 0.0 {
            stage.centre[RATE] = road_rate;
        }
        stage.pull += Lanes([0.0, damping * damping * v4, kappa_weight, rate_weight * per_v2])
            * config.weight_d;
        let road = Lanes([0.0, 0.0, kappa(i + 1) + problem.lead * road_rate, road_rate]);
        stage.guard =
            Band { bounds: Bounds::around(road, allowed * per_v2), weight: discomfort * v4 };
    }
}
