//! Whittaker smoothing: weighted least squares with a penalty on second differences.
//!
//! On curvature, it leaves lines, arcs and clothoids as they are.

use super::fusion::CELLS;

/// A weight counts as at least this share of the stiffness, which keeps the system well-conditioned.
const MIN_WEIGHT: f64 = 1e-8;

/// Replaces `values` by the `x` that minimises `Σ weight·(x − value)² + stiffness·Σ (Δ²x)²`.
#[inline(always)]
pub fn smooth(values: &mut [f64], weights: &[f64], stiffness: f64) {
    let n = values.len();
    if n < 3 || stiffness <= 0.0 {
        return;
    }
    // The system has five diagonals. Factorise it as L·D·Lᵀ, and substitute forward on the way.
    let mut lower = [[0.0; 2]; CELLS];
    let (mut diagonal, mut next_diagonal, mut beside) = (0.0, 0.0, 0.0);
    let (mut right, mut next_right) = (0.0, 0.0);
    let softness = 1.0 / stiffness;
    for j in 0..n {
        let weight = weights[j] * softness + MIN_WEIGHT;
        // The difference (1, −2, 1) that starts at j, if one does.
        let starts = if j + 2 < n { 1.0 } else { 0.0 };
        let (pivot, first, second) = (diagonal + (weight + starts), beside - 2.0 * starts, starts);
        let y = right + weight * values[j];
        let inverse = 1.0 / pivot;
        lower[j] = [first * inverse, second * inverse];
        values[j] = y * inverse;
        diagonal = (next_diagonal + 4.0 * starts) - (first * first) * inverse;
        beside = -2.0 * starts - first * lower[j][1];
        next_diagonal = starts - second * lower[j][1];
        right = next_right - lower[j][0] * y;
        next_right = -lower[j][1] * y;
    }
    let (mut after, mut after_next) = (0.0, 0.0);
    for (value, lower) in values.iter_mut().zip(&lower[..n]).rev() {
        *value = (*value - lower[1] * after_next) - lower[0] * after;
        (after, after_next) = (*value, after);
    }
}
