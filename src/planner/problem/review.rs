//! Looks over a plan for what the user has to hear of.

use super::corridor::Corridor;
use super::funnel::Target;
use super::grid::Grid;
use crate::planner::interface::alert::Alert;
use crate::planner::interface::config::Config;
use crate::qp::dynamics::KAPPA;

/// The car is about to be where the plan has it within this time after node 0, in s.
pub const SOON: f64 = 0.55;
/// The constraints are slacked, so a car that rides an edge passes it by this much, in m.
const LANE_SLACK: f64 = 0.02;
const BOUNDS_SLACK: f64 = 0.1;
/// The road needs what is left of its curvature after this many standard deviations.
const DOUBT: f64 = 2.0;
/// A need for steering rate or jerk counts if it lasts this long, in s. A shorter one is smoothed over.
const LASTING: f64 = 1.0;
/// A bend is announced once it begins within this fraction of the horizon.
const ANNOUNCED: f64 = 0.7;

/// An alert if the car is outside the free space at any of these stations and offsets.
pub fn outside(
    config: &Config,
    corridor: &Corridor,
    places: impl Iterator<Item = (f64, f64)>,
    is_car_odd: bool,
) -> Option<Alert> {
    let beyond = |(s, d): (f64, f64)| {
        let (low, high) = corridor.free(config, s, s, 0.0);
        (d - high).max(low - d)
    };
    let (beyond, of_bounds) = (places.map(beyond).fold(0.0, f64::max), corridor.is_given());
    (beyond > if of_bounds { BOUNDS_SLACK } else { LANE_SLACK }).then_some(Alert::Outside {
        beyond,
        of_bounds,
        is_car_odd,
    })
}

/// An alert for the limit that the road within the horizon exceeds most. Node 0 lies `ahead` metres on.
pub fn beyond_limits(
    config: &Config,
    grid: &Grid,
    targets: &[Target],
    ahead: f64,
) -> Option<Alert> {
    let (mut worst, mut alert, mut nearest) = (1.0, None, f64::INFINITY);
    let mut check = |name, limit: f64, needed: f64, target: &Target| {
        if limit > 0.0 && needed > worst * limit {
            nearest = nearest.min(target.station);
            (worst, alert) = (
                needed / limit,
                Some(Alert::Limit { name, needed, ahead: ahead + target.station }),
            );
        }
    };
    let mut earlier = 0;
    let time = |node: usize| node.checked_sub(1).map_or(0.0, |stage| grid.spans[stage].end);
    for (node, target) in targets.iter().enumerate().take(grid.horizon_stages() + 1) {
        let (kappa, doubt, v2) = (target.needed, DOUBT * target.std[KAPPA], target.speed.powi(2));
        check("limit.kappa", config.limit_kappa, kappa.abs() - doubt, target);
        if !config.limits_motion() {
            continue;
        }
        check(
            "limit.lateral_acceleration",
            config.limit_lateral_acceleration,
            v2 * (kappa.abs() - doubt),
            target,
        );
        while earlier < node && time(node) - time(earlier + 1) >= LASTING {
            earlier += 1;
        }
        let from = &targets[earlier];
        let rate =
            ((kappa - from.needed).abs() - doubt) / (time(node) - time(earlier)).max(LASTING);
        check("limit.lateral_jerk", config.limit_lateral_jerk, v2 * rate, from);
        check(
            "limit.steering_rate",
            config.limit_steering_rate,
            config.steering_gain(target.speed) * rate,
            from,
        );
    }
    // A bend that has only just come into the horizon does not show yet how tight it gets.
    let seen = targets[grid.horizon_stages()].station;
    alert.filter(|_| nearest <= ANNOUNCED * seen)
}
