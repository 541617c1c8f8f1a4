//! The dynamics and the costs of each stage: the paper's, and those for comfort.

use super::config::Config;
use super::funnel::Target;
use super::lanes::Lanes;
use super::model::{KAPPA, Model, RATE, State, THETA};
use super::qp::{Band, Bounds, Problem};

/// Weight of the squared lateral acceleration beyond `comfort.acceleration`, per unit `weight.d`.
const DISCOMFORT: f64 = 100.0;
/// Comfort is judged at no less than this speed, in m/s.
const CRAWL: f64 = 0.5;

/// `Q`.
fn state_weights(config: &Config) -> Lanes {
    Lanes([
        config.weight_d,
        config.weight_theta,
        config.weight_kappa,
        config.weight_kappa_dot,
    ])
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
    let (q, inner) = (state_weights(config), config.funnel_center_weight);
    (problem.start, problem.input_weight, problem.guarded) = (start, config.weight_u, false);
    for ((stage, ends), &v) in problem
        .stages
        .iter_mut()
        .zip(targets.windows(2))
        .zip(speeds)
    {
        let (from, to) = (&ends[0], &ends[1]);
        // v·Ts·w
        let travel = match config.model_hold_tangent {
            true => v * config.horizon_dt * from.reference[THETA],
            false => to.area - from.area,
        };
        stage.model = Model::new(v, config.horizon_dt, -travel);
        (stage.centre, stage.pull) = (to.reference, q * inner);
        stage.funnel = Band {
            bounds: Bounds::around(to.reference, to.half_width),
            weight: q * (1.0 - inner),
        };
        stage.guard = Band::default();
    }
}

/// The cost of node 0.
pub fn start_cost(config: &Config, start: State, target: &Target) -> f64 {
    let (q, inner) = (state_weights(config), config.funnel_center_weight);
    let error = start - target.reference;
    let funnel = Band {
        bounds: Bounds::around(target.reference, target.half_width),
        weight: q * (1.0 - inner),
    };
    inner * q.dot(error * error) + funnel.cost(start)
}

/// Adds the costs of steering beyond what the road itself asks for.
///
/// The paper's loop grows faster with speed, and near standstill it swings the wheel for little
/// gain. A weight on jerk caps its speed in time, and weights per distance cap it in space.
#[inline(always)]
pub fn add_comfort(config: &Config, speeds: &[f64], targets: &[Target], problem: &mut Problem) {
    let (distance, acceleration) = (config.comfort_distance, config.comfort_acceleration);
    if config.comfort_jerk_weight + distance + acceleration == 0.0 {
        return;
    }
    let t = &config.tune;
    problem.guarded |= acceleration > 0.0;
    let per_step = 1.0 / config.horizon_dt;
    for (i, stage) in problem.stages.iter_mut().enumerate() {
        let v2 = speeds[i + 1].max(CRAWL).powi(2);
        let per_v2 = 1.0 / v2;
        // The road's rate over the neighbouring steps: its value at one station jumps and is noisy.
        let kappa = |node: usize| targets[node].reference[KAPPA];
        let road_rate = match i + 2 < targets.len() {
            true => 0.5 * per_step * (kappa(i + 2) - kappa(i)),
            false => per_step * (kappa(i + 1) - kappa(i)),
        };
        let rate_weight =
            config.comfort_jerk_weight * v2 * v2 + t[16] * 0.3 * distance.powi(6) * per_v2;
        if rate_weight > 0.0 {
            stage.pull[RATE] += rate_weight;
            stage.centre[RATE] +=
                (t[17] * road_rate - stage.centre[RATE]) * (rate_weight / stage.pull[RATE]);
        }
        stage.pull[KAPPA] += distance.powi(4) + (t[18] - 1.0) * v2 * v2;
        stage.pull[THETA] += (t[19] - 1.0) * v2;
        if acceleration > 0.0 {
            let centre = kappa(i + 1) + problem.lead * road_rate;
            stage.guard.bounds.low[KAPPA] = centre - acceleration * per_v2;
            stage.guard.bounds.high[KAPPA] = centre + acceleration * per_v2;
            stage.guard.weight[KAPPA] = DISCOMFORT * config.weight_d * v2 * v2;
        }
    }
}
