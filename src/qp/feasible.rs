//! Paths within the limits to start from, and the least relaxation where there is none.

use super::active::{Active, evaluate};
use super::dynamics::{KAPPA, RATE};
use super::problem::{Band, Bounds, INPUT, LIMITED, Point, Problem, Stage, UNBOUNDED};
use super::riccati::Riccati;
use crate::math::Quad;
use crate::math::vector::Vector;

/// Weight of the input while the excess is minimised, against that of the curvature it causes. It
/// makes the minimiser unique.
const TIE_BREAK: f64 = 1e-9;
/// Share by which the search aims inside the limits, so that the tie-break leaves no excess.
const AIM_INSIDE: f64 = 1e-7;
/// Share by which a relaxed limit clears the path, so that no two limits coincide.
const CLEARANCE: f64 = 1e-9;
/// A limit that moves by less than this share does not count as relaxed.
const NEGLIGIBLE: f64 = 1e-6;

/// Follows the feedback law of `riccati`, or without one the rates of the last solution. Cuts each input to
/// what its stage's limits allow, and holds the limit that cut it. Returns the cost, unless at some stage no
/// input meets the limits.
pub fn follow(
    problem: &Problem,
    riccati: Option<&Riccati>,
    set: &mut [Active],
    path: &mut [Point],
) -> Option<f64> {
    let mut x = problem.start;
    for (i, ((stage, active), point)) in
        problem.stages.iter().zip(&mut *set).zip(&mut *path).enumerate()
    {
        let reaching = |slot: usize, value: f64| {
            let (free, gain) = stage.limited_row(slot);
            (value - free[0] * x[KAPPA] - free[1] * x[RATE]) / gain
        };
        let u = match (riccati, LIMITED.into_iter().find(|&slot| active.held[slot] != 0)) {
            (Some(riccati), _) => riccati.input(i, x).first(),
            (None, Some(slot)) => reaching(slot, active.bound(stage, slot)),
            (None, None) => reaching(RATE, active.rate),
        };
        *point = Point::after(&stage.dynamics, x, u);
        let mut excess = stage.limits.excess(stage.limited::<Quad>(point));
        for slot in [KAPPA, RATE, INPUT] {
            if excess[slot] != 0.0 && active.held[slot] == 0 {
                active.held = [0; 4];
                active.held[slot] = if excess[slot] < 0.0 { -1 } else { 1 };
                *point =
                    Point::after(&stage.dynamics, x, reaching(slot, active.bound(stage, slot)));
                excess = stage.limits.excess(stage.limited::<Quad>(point));
            }
        }
        if (0..4).any(|slot| excess[slot] != 0.0 && active.held[slot] == 0) {
            return None;
        }
        x = point.x;
    }
    Some(evaluate::<Quad>(problem, set, path).cost)
}

/// Writes the path that stops the curvature's rate as fast as the input's limits allow. No path has
/// a smaller rate at any node.
pub fn brake(problem: &Problem, path: &mut [Point]) {
    let mut x = problem.start;
    for (stage, point) in problem.stages.iter().zip(path) {
        let u = (-x[RATE] / stage.dynamics.ts())
            .max(stage.limits.low[INPUT])
            .min(stage.limits.high[INPUT]);
        *point = Point::after(&stage.dynamics, x, u);
        x = point.x;
    }
}

/// Whether `path` exceeds a limit of the curvature.
pub fn exceeds_curvature(problem: &Problem, path: &[Point]) -> bool {
    let exceeds = |(stage, point): (&Stage, _)| {
        stage.limits.excess(stage.limited::<Quad>(point))[KAPPA] != 0.0
    };
    problem.stages.iter().zip(path).any(exceeds)
}

/// Widens the limits of one slot until they hold `path`. Returns whether that relaxed any.
pub fn widen(problem: &mut Problem, path: &[Point], slot: usize) -> bool {
    let mut relaxed = false;
    for (i, point) in path.iter().enumerate() {
        let y = problem.stages[i].limited::<Quad>(point)[slot];
        let limits = &mut problem.stages[i].limits;
        let excess = limits.excess(Quad::all(y))[slot];
        if excess < 0.0 {
            limits.low[slot] = y - CLEARANCE * y.abs();
        } else if excess > 0.0 {
            limits.high[slot] = y + CLEARANCE * y.abs();
        }
        relaxed |= excess.abs() > NEGLIGIBLE * y.abs();
    }
    relaxed
}

/// Writes the problem of the least squared excess over the curvature's limits.
pub fn least_excess(problem: &Problem, search: &mut Problem) {
    search.start = problem.start;
    search.guarded = true;
    for (stage, target) in problem.stages.iter().zip(&mut search.stages) {
        let inside = 1.0 - AIM_INSIDE;
        let bounds = Bounds { low: stage.limits.low * inside, high: stage.limits.high * inside };
        let guard = Band { bounds, weight: Quad([0.0, 0.0, 1.0, 0.0]) };
        let mut limits = stage.limits;
        (limits.low[KAPPA], limits.high[KAPPA]) = (-UNBOUNDED, UNBOUNDED);
        let Stage { dynamics, lead, .. } = *stage;
        let input_weight = TIE_BREAK * dynamics.ts().powi(4);
        *target = Stage { dynamics, guard, limits, input_weight, lead, ..Stage::default() };
    }
}
