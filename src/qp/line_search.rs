//! How far to move from a feasible path towards a target.

use super::active::Active;
use super::problem::{Band, Point, Problem};
use crate::math::vector::Vector;

/// A limit counts as crossed beyond this share of its size. Less is rounding, and to hold a limit
/// for that could make the held ones depend on each other.
const CROSSING: f64 = 1e-11;
/// A value within this share of its limit is at it, so that rounding breaks no ties.
const TOUCHING: f64 = 1e-13;
/// The search ends when a Newton step would change the share by less than this part of it.
const SETTLED: f64 = 1e-9;
/// A step on one piece that changes the slope by less than this part of it was lost in the states' rounding.
const STUCK: f64 = 1e-3;
/// Enough to bisect to the resolution of a double.
const MAX_EVALUATIONS: usize = 60;

/// The first limit in the way.
pub struct Block {
    /// The share of the way at which it is reached.
    pub share: f64,
    pub stage: usize,
    pub slot: usize,
    pub side: i8,
}

#[inline(always)]
pub fn first_block<V: Vector>(
    problem: &Problem,
    from: &[Point],
    to: &[Point],
    set: &[Active],
) -> Option<Block> {
    let mut first: Option<Block> = None;
    for (i, active) in set.iter().enumerate() {
        if let Some(block) = block_at::<V>(problem, i, [&from[i], &to[i]], active)
            && first.as_ref().is_none_or(|first| block.share < first.share)
        {
            first = Some(block);
        }
    }
    first
}

/// Holds every limit that is in the way at once. Returns how many stages reach to the last one.
#[inline(always)]
pub fn hold_touching<V: Vector>(
    problem: &Problem,
    from: &[Point],
    to: &[Point],
    set: &mut [Active],
) -> usize {
    let mut changed = 0;
    for (i, active) in set.iter_mut().enumerate() {
        if let Some(Block { share: 0.0, slot, side, .. }) =
            block_at::<V>(problem, i, [&from[i], &to[i]], active)
        {
            (active.held[slot], changed) = (side, i + 1);
        }
    }
    changed
}

/// The first of the limits of stage `i` that are in the way.
#[inline(always)]
fn block_at<V: Vector>(
    problem: &Problem,
    i: usize,
    [from, to]: [&Point; 2],
    active: &Active,
) -> Option<Block> {
    let (stage, mut first) = (&problem.stages[i], None::<Block>);
    let end: V = stage.limited(to);
    let (excess, rounding) = (stage.limits.excess(end), V::all(CROSSING) * end);
    let crossed = (rounding * rounding).below(excess * excess);
    for slot in crossed.iter().filter(|&slot| active.held[slot] == 0) {
        let (start, end, excess) = (stage.limited::<V>(from).store(), end.store(), excess.store());
        let room = (end[slot] - excess[slot]) - start[slot];
        let share = if room * excess[slot].signum() > TOUCHING * start[slot].abs() {
            room / (end[slot] - start[slot])
        } else {
            0.0
        };
        if first.as_ref().is_none_or(|first| share < first.share) {
            first = Some(Block { share, stage: i, slot, side: excess[slot].signum() as i8 });
        }
    }
    first
}

/// The share of the way, at most `limit`, with the least cost.
///
/// The cost's slope along the way is piecewise linear and rising, so Newton's method finds its zero
/// exactly once it lands on the right piece.
#[inline(always)]
pub fn best_share<V: Vector>(problem: &Problem, from: &[Point], to: &[Point], limit: f64) -> f64 {
    let (mut low, mut high) = (0.0, limit);
    let (mut share, mut last) = (limit, (f64::NAN, f64::NAN));
    for _ in 0..MAX_EVALUATIONS {
        let (slope, curvature) = derivatives::<V>(problem, from, to, share);
        if slope > 0.0 {
            high = share;
        } else {
            low = share;
        }
        let is_stuck = curvature == last.1 && (slope - last.0).abs() < STUCK * slope.abs();
        last = (slope, curvature);
        if low == high || is_stuck || slope.abs() <= SETTLED * curvature * share {
            break;
        }
        let newton = share - slope / curvature;
        share = if newton > low && newton < high { newton } else { 0.5 * (low + high) };
    }
    share
}

/// Half the first and second derivative of the cost along the way, at `share`.
#[inline(always)]
fn derivatives<V: Vector>(
    problem: &Problem,
    from: &[Point],
    to: &[Point],
    share: f64,
) -> (f64, f64) {
    let (mut slope, mut curvature) = (V::all(0.0), V::all(0.0));
    let (mut input_slope, mut input_curvature) = (0.0, 0.0);
    for ((stage, from), to) in problem.stages.iter().zip(from).zip(to) {
        let step = V::load(&to.x) - V::load(&from.x);
        let (x, pull) = (V::load(&from.x) + step * V::all(share), V::load(&stage.pull));
        let (force, stiffness) = spring(&stage.funnel, x);
        slope = slope + (force + pull * (x - V::load(&stage.centre))) * step;
        curvature = curvature + (stiffness + pull) * (step * step);
        if problem.guarded {
            let (step, (force, stiffness)) =
                (stage.with_lead(step), spring(&stage.guard, stage.with_lead(x)));
            slope = slope + force * step;
            curvature = curvature + stiffness * (step * step);
        }
        let step = to.u - from.u;
        input_slope += stage.input_weight * (from.u + step * share) * step;
        input_curvature += stage.input_weight * step * step;
    }
    (slope.total().first() + input_slope, curvature.total().first() + input_curvature)
}

/// Half the first and second derivative of a band's cost at `y`.
#[inline(always)]
fn spring<V: Vector>(band: &Band, y: V) -> (V, V) {
    let (excess, weight) = (band.bounds.excess(y), V::load(&band.weight));
    (weight * excess, weight * V::ones(V::all(0.0).below(excess * excess)))
}

/// Moves `from` by `share` of the way.
#[inline(always)]
pub fn advance<V: Vector>(from: &mut [Point], to: &[Point], share: f64) {
    for (from, to) in from.iter_mut().zip(to) {
        let x = V::load(&from.x);
        from.x = (x + (V::load(&to.x) - x) * V::all(share)).store();
        from.u += (to.u - from.u) * share;
    }
}
