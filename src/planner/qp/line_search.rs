//! How far to move from a feasible path towards a target.

use super::active::Active;
use super::problem::{Band, LIMITED, Point, Problem};
use crate::planner::lanes::Lanes;

/// A limit counts as crossed beyond this share of its size. Less is rounding, and to hold a limit
/// for that could make the held ones depend on each other.
const CROSSING: f64 = 1e-11;
/// A value within this share of its limit is at it, so that rounding breaks no ties.
const TOUCHING: f64 = 1e-13;
/// The search ends when a Newton step would change the share by less than this part of it.
const SETTLED: f64 = 1e-9;
/// Enough to bisect to the resolution of a double.
const MAX_EVALUATIONS: usize = 60;

/// The first limit in the way.
pub struct Block {
    /// The share of the way at which it is reached.
    pub share: f64,
    pub stage: usize,
    pub lane: usize,
    pub side: i8,
}

#[inline(always)]
pub fn first_block(
    problem: &Problem,
    from: &[Point],
    to: &[Point],
    set: &[Active],
) -> Option<Block> {
    let mut crossed = Lanes::ZERO;
    for (stage, point) in problem.stages.iter().zip(to) {
        let excess = stage.limits.excess(problem.limited(point));
        crossed += excess * excess;
    }
    if crossed.sum() == 0.0 {
        return None;
    }
    let mut first: Option<Block> = None;
    for (i, stage) in problem.stages.iter().enumerate() {
        let (start, end) = (problem.limited(&from[i]), problem.limited(&to[i]));
        let excess = stage.limits.excess(end);
        for lane in LIMITED {
            if excess[lane].abs() <= CROSSING * end[lane].abs() || set[i].held[lane] != 0 {
                continue;
            }
            let room = (end[lane] - excess[lane]) - start[lane];
            let share = if room * excess[lane].signum() > TOUCHING * start[lane].abs() {
                room / (end[lane] - start[lane])
            } else {
                0.0
            };
            if first.as_ref().is_none_or(|first| share < first.share) {
                first = Some(Block {
                    share,
                    stage: i,
                    lane,
                    side: excess[lane].signum() as i8,
                });
            }
        }
    }
    first
}

/// The share of the way, at most `limit`, with the least cost.
///
/// The cost's slope along the way is piecewise linear and rising, so Newton's method finds its zero
/// exactly once it lands on the right piece.
#[inline(always)]
pub fn best_share(problem: &Problem, from: &[Point], to: &[Point], limit: f64) -> f64 {
    let (mut low, mut high) = (0.0, limit);
    let mut share = limit;
    for _ in 0..MAX_EVALUATIONS {
        let (slope, curvature) = derivatives(problem, from, to, share);
        if slope > 0.0 {
            high = share;
        } else {
            low = share;
        }
        if low == high || slope.abs() <= SETTLED * curvature * share {
            break;
        }
        let newton = share - slope / curvature;
        share = if newton > low && newton < high {
            newton
        } else {
            0.5 * (low + high)
        };
    }
    share
}

/// Half the first and second derivative of the cost along the way, at `share`.
#[inline(always)]
fn derivatives(problem: &Problem, from: &[Point], to: &[Point], share: f64) -> (f64, f64) {
    let (mut slope, mut curvature) = (Lanes::ZERO, Lanes::ZERO);
    let (mut input_slope, mut input_curvature) = (0.0, 0.0);
    let band = |band: &Band, y: Lanes| {
        let excess = band.bounds.excess(y);
        (
            band.weight * excess,
            band.weight * Lanes::ZERO.less(excess * excess),
        )
    };
    for ((stage, from), to) in problem.stages.iter().zip(from).zip(to) {
        let step = to.x - from.x;
        let x = from.x + step * share;
        let (force, stiffness) = band(&stage.funnel, x);
        slope += (force + stage.pull * (x - stage.centre)) * step;
        curvature += (stiffness + stage.pull) * (step * step);
        if problem.guarded {
            let (force, stiffness) = band(&stage.guard, problem.led(x));
            let step = problem.led(step);
            slope += force * step;
            curvature += stiffness * (step * step);
        }
        let step = to.u - from.u;
        input_slope += (from.u + step * share) * step;
        input_curvature += step * step;
    }
    let weight = problem.input_weight;
    (
        slope.sum() + weight * input_slope,
        curvature.sum() + weight * input_curvature,
    )
}

/// Moves `from` by `share` of the way.
#[inline(always)]
pub fn advance(from: &mut [Point], to: &[Point], share: f64) {
    for (from, to) in from.iter_mut().zip(to) {
        from.x += (to.x - from.x) * share;
        from.u += (to.u - from.u) * share;
    }
}
