//! A mean in which earlier values fade.

/// Moves `mean` towards `value` over `elapsed` seconds, with the time constant `memory` in s.
///
/// The step is implicit Euler's, so it never overshoots, however long it is.
pub fn follow(mean: &mut f64, value: f64, memory: f64, elapsed: f64) {
    *mean += (value - *mean) * elapsed / (memory + elapsed);
}

/// What is left of `value` after `elapsed` seconds. It ends at 0, and never gets slow by being subnormal.
pub fn fade(value: f64, memory: f64, elapsed: f64) -> f64 {
    if value.abs() < 1e-20 { 0.0 } else { value / (1.0 + elapsed / memory) }
}
