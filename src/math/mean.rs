//! Values that fade. Each ends at 0, since some CPUs are a hundred times slower on subnormal numbers.

/// A smaller number counts as 0. A product of five larger ones is still normal.
pub const TINY: f64 = 1e-50;

/// `value`, or 0 if it is tiny.
pub fn flush(value: f64) -> f64 {
    if value.abs() < TINY { 0.0 } else { value }
}

/// `exp(−exponent)`, or 0 if that is tiny.
pub fn decayed(exponent: f64) -> f64 {
    if exponent > 115.0 { 0.0 } else { libm::exp(-exponent) }
}

/// Moves `mean` towards `value` over `elapsed` seconds, with the time constant `memory` in s.
///
/// The step is implicit Euler's, so it never overshoots, however long it is.
pub fn follow(mean: &mut f64, value: f64, memory: f64, elapsed: f64) {
    *mean = flush(*mean + (value - *mean) * elapsed / (memory + elapsed));
}

/// What is left of `value` after `elapsed` seconds.
pub fn fade(value: f64, memory: f64, elapsed: f64) -> f64 {
    if value.abs() < 1e-20 { 0.0 } else { value / (1.0 + elapsed / memory) }
}
