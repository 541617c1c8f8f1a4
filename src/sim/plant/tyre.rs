//! A tyre that saturates: Pacejka's magic formula, F = D·sin(C·atan(B·α)).
//!
//! Forces count in units of the peak D = µ·load, and so does the force B·C·α that a linear tyre
//! of the same cornering stiffness would give.

/// C. A tyre that slides keeps sin(C·π/2) = 89% of its peak.
const SHAPE: f64 = 1.3;
/// Below this force a tyre is linear to rounding.
const LINEAR: f64 = 1e-8;

/// The tyre's force over the linear one, where that is `linear`.
pub fn grip(linear: f64) -> f64 {
    match linear.abs() < LINEAR {
        true => 1.0,
        false => libm::sin(SHAPE * libm::atan(linear / SHAPE)) / linear,
    }
}

/// The slip angle that the tyre needs for `force`, over the linear one's. It ends at the peak.
pub fn slip_factor(force: f64) -> f64 {
    let force = force.abs().clamp(LINEAR, 1.0);
    SHAPE * libm::tan(libm::asin(force) / SHAPE) / force
}
