//! The longitudinal trajectory, which the lateral plan takes as given.

use crate::planner::interface::config::Config;
use crate::planner::interface::inputs::{Inputs, MAX_POINTS, count, plausible, within};
use crate::planner::interface::status::Fault;

/// The time in which the filter's planner expects an acceleration to fall to 1/e, in s.
const LASTING: f64 = 1.5;

/// Writes `v_i`, counted from `delay` ahead. Returns the distance driven until then.
pub fn predict_speeds(
    config: &Config,
    inputs: &Inputs,
    [speed, a]: [f64; 2],
    delay: f64,
    speeds: &mut [f64],
) -> Result<f64, Fault> {
    let ts = config.horizon_dt;
    let forward = |v: f64| if v > 0.0 { v } else { 0.0 };
    let planned = &inputs.speed_v[..count("speed.count", inputs.speed_count, MAX_POINTS)?];
    if let Some(last) = planned.len().checked_sub(1) {
        within("speed.v##", planned, -plausible::SPEED, plausible::SPEED)?;
        let shift = delay / ts;
        let (whole, part) = (shift as usize, shift - (shift as usize) as f64);
        for (i, v) in speeds.iter_mut().enumerate() {
            let (before, after) = (planned[last.min(i + whole)], planned[last.min(i + whole + 1)]);
            *v = forward(before + part * (after - before));
        }
    } else {
        // The mean over each step, of an acceleration that does not last. Limits must hold if it does.
        let fades = config.filters() && !config.limits_motion();
        let fraction = |time: f64| if fades { libm::exp(-time / LASTING) } else { 1.0 };
        let (mut left, per_step) = (fraction(delay + 0.5 * ts), fraction(ts));
        for (i, v) in speeds.iter_mut().enumerate() {
            let time = if fades { LASTING * (1.0 - left) } else { delay + i as f64 * ts };
            left *= per_step;
            *v = forward(speed + a * time).min(plausible::SPEED);
        }
    }
    Ok(0.5 * (speed + speeds[0]) * delay)
}
