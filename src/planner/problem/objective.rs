//! The dynamics and the paper's costs of each stage.

use super::funnel::Target;
use super::grid::Grid;
use crate::planner::estimate::Response;
use crate::planner::interface::config::Config;
use crate::planner::settings::SETTINGS;
use crate::qp::dynamics::{D, Dynamics, KAPPA, State, THETA};
use crate::qp::{Band, Bounds, Problem, Quad};

/// Splits `Q` at a node: the weights that pull to the reference, and the funnel with the rest.
#[inline]
fn tracking_cost(config: &Config, target: &Target, weight: f64, urgency: f64) -> (Quad, Band) {
    let q =
        Quad([config.weight_d, config.weight_theta, config.weight_kappa, config.weight_kappa_dot])
            * weight;
    let (mut bounds, span) = (Bounds::around(target.reference, target.half_width), target.rival);
    // A car that heads for the lane's edge cannot rest anywhere in the funnel. Between two lanes there is no
    // centre to pull to.
    let [apart, least] = SETTINGS.rival.yielding;
    let inner = config.funnel_center_weight + (1.0 - config.funnel_center_weight) * urgency;
    let inner = inner * (1.0 + (span[D] / apart).powi(2)).recip().max(least);
    for i in [D, THETA] {
        bounds.low[i] += span[i].min(0.0);
        bounds.high[i] += span[i].max(0.0);
    }
    (q * inner, Band { bounds, weight: q * (1.0 - inner) })
}

/// Writes the paper's problem, with `funnel.center_weight` of `Q` moved to the funnel's centre; all of
/// it at an `urgency` of 1.
#[inline]
pub fn track(
    config: &Config,
    grid: &Grid,
    response: &Response,
    urgency: f64,
    targets: &[Target],
    problem: &mut Problem,
) {
    problem.guarded = false;
    for ((stage, ends), span) in problem.stages.iter_mut().zip(targets.windows(2)).zip(&grid.spans)
    {
        let (from, to) = (&ends[0], &ends[1]);
        // v·Ts·w
        let travel = match config.model_hold_tangent {
            true => from.speed * span.duration * (from.reference[THETA] - from.path[THETA]),
            false => to.area - from.area,
        };
        stage.dynamics = Dynamics::new(from.speed, span.duration, travel).with_gain(response.gain);
        stage.dynamics.drift[D] +=
            response.spread * response.gain * (to.reference[KAPPA] - from.reference[KAPPA]);
        stage.input_weight = config.weight_u * span.weight;
        stage.centre = to.reference;
        (stage.pull, stage.funnel) = tracking_cost(config, to, span.weight, urgency);
        stage.guard = Band::default();
    }
}

/// The cost of node 0.
pub fn start_cost(config: &Config, start: State, target: &Target, urgency: f64) -> f64 {
    let ((pull, funnel), error) =
        (tracking_cost(config, target, 1.0, urgency), start - target.reference);
    pull.dot(error * error) + funnel.costs(start).sum()
}
