//! The host's future trajectory, as planned speeds.

use super::host::Host;
use super::point::Point;
use super::wire::Result;
use crate::planner::interface::config::Config;
use crate::planner::interface::inputs::{Inputs, MAX_POINTS, plausible};

const TRAJECTORY: u32 = 8;
/// A trajectory that needs more than this to begin is not the one that the host drives, in m/s².
const HARDEST: f64 = 10.0;

/// Gives `inputs` the mean speed in each step of the horizon that the trajectory covers from `time` on.
#[inline(never)]
pub fn give(host: &Host, time: Option<f64>, config: &Config, inputs: &mut Inputs) -> Result {
    inputs.speed_count = 0;
    let (Some(start), Some(pose), Some(velocity)) = (time, host.pose, host.velocity) else {
        return Ok(());
    };
    let (step, mut fields, mut count) = (config.horizon_dt, host.object.fields(), 0);
    // The last point, its time from the start and its distance; and the distance to the last step's end.
    let (mut last, mut then, mut travelled, mut covered) = (pose.at, 0.0, 0.0, 0.0);
    while let Some(field) = fields.next_message()? {
        let (TRAJECTORY, state) = field else { continue };
        let time = state.time(&[1])?.map(|time| time - start).filter(|time| *time > then);
        let (Some(time), Some(at)) = (time, state.vector(&[2])?.and_then(Point::new)) else {
            continue;
        };
        let length = last.to(at).length();
        while count < MAX_POINTS && (count + 1) as f64 * step < time + 1e-6 {
            let distance = travelled + length * ((count + 1) as f64 * step - then) / (time - then);
            inputs.speed_v[count] = ((distance - covered) / step).min(plausible::SPEED);
            (covered, count) = (distance, count + 1);
        }
        (last, then, travelled) = (at, time, travelled + length);
    }
    if (inputs.speed_v[0] - velocity.0).abs() < 0.5 * HARDEST * step {
        inputs.speed_count = count as i32;
    }
    Ok(())
}
