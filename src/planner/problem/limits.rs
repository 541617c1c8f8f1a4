//! The hard limits, as bounds on the input, the curvature and its rate.

use super::funnel::Target;
use super::grid::Grid;
use super::situation::Situation;
use crate::planner::interface::config::Config;
use crate::qp::dynamics::{KAPPA, RATE};
use crate::qp::{INPUT, Problem, Quad, UNBOUNDED};

/// A change of speed on a bend uses up at most this fraction of a limit on the rate.
const SPEED_CHANGE_SHARE: f64 = 0.8;
/// The first input is never made to stop the rate faster than this, in s.
const QUICKEST_STOP: f64 = 0.01;

/// The limits of a motion that is not planned.
#[derive(Clone, Copy)]
pub struct Envelope {
    pub kappa: f64,
    pub rate: f64,
    pub u: f64,
    pub speed: f64,
}

/// The largest curvature at the speed `v`.
pub fn curvature(config: &Config, v: f64) -> f64 {
    match config.limit_lateral_acceleration {
        0.0 => config.limit_kappa,
        limit => config.limit_kappa.min(limit / (v * v)),
    }
}

/// The largest rate at speeds from `slow` to `fast`, where `|d(v²)/dt·κ|` is at most `bend_jerk`.
///
/// The lateral jerk is `v²·κ̇ + d(v²)/dt·κ`, and the steering rate is `gain·κ̇ + K·d(v²)/dt·κ`.
fn rate(config: &Config, slow: f64, fast: f64, bend_jerk: f64) -> f64 {
    let left = |limit: f64, used: f64, gain: f64| match limit {
        0.0 => UNBOUNDED,
        _ => (limit - used.min(SPEED_CHANGE_SHARE * limit)) / gain,
    };
    let gain = config.steering_gain(slow).max(config.steering_gain(fast));
    let steering = left(
        config.limit_steering_rate,
        config.vehicle_understeer_gradient.abs() * bend_jerk,
        gain,
    );
    steering.min(left(config.limit_lateral_jerk, bend_jerk, fast * fast))
}

/// The limits at a constant speed.
pub fn envelope(config: &Config, speed: f64) -> Envelope {
    Envelope {
        kappa: config.limit_kappa,
        rate: rate(config, speed, speed, 0.0),
        u: config.limit_u,
        speed,
    }
}

/// Sets the limits of all stages, whose nodes have these `speeds`. Returns whether one that was lowered is
/// still closing in.
pub fn constrain(
    config: &Config,
    grid: &Grid,
    &Situation { speed: now, steering, overhang: [overhang, easing], .. }: &Situation,
    speeds: &[f64],
    targets: &[Target],
    problem: &mut Problem,
) -> bool {
    let ts = config.horizon_dt;
    for (k, (stage, span)) in problem.stages.iter_mut().zip(&grid.spans).enumerate() {
        let next = grid.spans.get(k + 1).filter(|next| next.ticks > 0).unwrap_or(span);
        stage.lead = if config.limit_between_nodes { 0.5 * next.duration } else { 0.0 };
        let i = span.step.min(speeds.len() - 2);
        let mut high = Quad([config.limit_u, UNBOUNDED, config.limit_kappa, UNBOUNDED]);
        if config.limits_motion() {
            // A node answers for the steps on both its sides.
            let (before, after) = (speeds[i], speeds[(i + 2).min(speeds.len() - 1)]);
            let around = [before, speeds[i + 1], after, if i == 0 { now } else { before }];
            let (slow, fast) = (
                around.into_iter().fold(before, f64::min),
                around.into_iter().fold(before, f64::max),
            );
            high[KAPPA] = curvature(config, fast);
            let bend = targets[k + 1].reference[KAPPA]
                .abs()
                .max(problem.start[KAPPA].abs())
                .min(high[KAPPA]);
            high[RATE] =
                rate(config, slow, fast, 2.0 * fast * (speeds[i + 1] - before).abs() / ts * bend);
        }
        high[KAPPA] = high[KAPPA].max(overhang - easing * span.end);
        (stage.limits.low, stage.limits.high) = (high * -1.0, high);
    }
    let limit = curvature(config, now.max(speeds[0]));
    if config.limit_between_nodes && overhang <= limit {
        let braking = if config.filters() { steering.u.abs() } else { 0.0 };
        bound_first_step(limit, braking, problem);
    }
    overhang > limit
}

/// Bounds `u_0` so that the curvature peaks within `limit` during the first step, whose control point
/// is already fixed by the start. It may go on `braking` as hard as before, and yields to all other limits.
fn bound_first_step(limit: f64, braking: f64, problem: &mut Problem) {
    let side = problem.start[RATE].signum();
    let (kappa, rate) = (side * problem.start[KAPPA], problem.start[RATE].abs());
    let stage = &mut problem.stages[0];
    let ts = stage.dynamics.ts();
    let (room, control_point) = (limit - kappa, kappa + 0.5 * ts * rate);
    if control_point <= limit {
        return;
    }
    let needed = if room > 0.0 {
        (0.5 * rate * rate / room).min(braking.max(rate / QUICKEST_STOP))
    } else {
        2.0 * rate / ts
    };
    let high = stage.limits.high;
    let allowed = high[INPUT]
        .min((high[RATE] + rate) / ts)
        .min((high[KAPPA] + control_point + ts * rate) / (ts * ts));
    // Just short of what is allowed, so that no two limits coincide.
    let braking = needed.min(allowed * (1.0 - 1e-6));
    if side > 0.0 {
        stage.limits.high[INPUT] = -braking;
    } else {
        stage.limits.low[INPUT] = braking;
    }
}
