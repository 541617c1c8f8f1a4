//! `road.source` 1: a lane camera's polynomial.

use super::{Frame, RoadPoint, Sample};
use crate::planner::interface::config::Config;
use crate::planner::interface::inputs::{Inputs, bounded, plausible, within};
use crate::planner::interface::status::Fault;

/// Intervals into which the polynomial is cut, so that its deviations can bend.
const CAMERA_INTERVALS: usize = 8;

/// The curve is the polynomial read as a clothoid, whose coefficients' errors are independent.
pub fn read(config: &Config, inputs: &Inputs, frame: &mut Frame) -> Result<(), Fault> {
    use plausible::{ANGLE, CURVATURE, DEVIATION, OFFSET, STATION};
    let deviation = |name, value: f64| within(name, &[value], 0.0, DEVIATION).map(|()| value);
    let offset =
        config.sensor_offset_sign * bounded("camera.offset", inputs.camera_offset, OFFSET)?;
    let heading =
        config.sensor_heading_sign * bounded("camera.heading", inputs.camera_heading, ANGLE)?;
    let first = RoadPoint {
        s: config.sensor_distance,
        kappa: config.sensor_curvature_sign
            * bounded("camera.curvature", inputs.camera_curvature, CURVATURE)?,
        dkappa: config.sensor_curvature_sign
            * bounded("camera.curvature_rate", inputs.camera_curvature_rate, CURVATURE)?,
        ..RoadPoint::default()
    };
    let a = deviation("camera.heading_std", inputs.camera_heading_std)?;
    let b = deviation("camera.curvature_std", inputs.camera_curvature_std)?;
    let c = deviation("camera.curvature_rate_std", inputs.camera_curvature_rate_std)?;
    within("camera.range", &[inputs.camera_range], 0.0, STATION)?;
    for i in 0..=CAMERA_INTERVALS {
        let l = inputs.camera_range * i as f64 / CAMERA_INTERVALS as f64;
        let theta_variance = a * a + (b * l).powi(2) + (0.5 * c * l * l).powi(2);
        let std = [theta_variance.sqrt(), (b * b + (c * l).powi(2)).sqrt(), c];
        frame.curve.push(RoadPoint { std, ..first.continued(l, 0.0) });
    }
    let s = inputs.camera_range;
    frame.samples.push(Sample { s, value: first.kappa, std: b });
    frame.samples.push(Sample { s, value: first.dkappa, std: c });
    frame.place_sensor(config, inputs, -offset, -heading)
}
