//! The longitudinal trajectory, which the lateral plan takes as given.

use super::config::Config;
use super::inputs::{Inputs, MAX_POINTS, bounded, count, plausible, within};
use super::status::Fault;

/// Writes `v_i`, counted from `delay` ahead. Returns the distance driven until then.
#[inline(always)]
pub fn predict(
    config: &Config,
    inputs: &Inputs,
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
        let a = bounded("ego.a", inputs.ego_a, plausible::SPEED)?;
        for (i, v) in speeds.iter_mut().enumerate() {
            *v = forward(inputs.ego_v + a * (delay + i as f64 * ts)).min(plausible::SPEED);
        }
    }
    Ok(0.5 * (inputs.ego_v + speeds[0]) * delay)
}
