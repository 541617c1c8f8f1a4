//! `road.source` 2: curvatures at preview distances.

use super::{Frame, RoadPoint, Sample};
use crate::planner::interface::config::Config;
use crate::planner::interface::inputs::{Inputs, bounded, plausible, within};
use crate::planner::interface::status::Fault;

/// The curve's curvature is linear between the preview distances.
pub fn read(config: &Config, inputs: &Inputs, frame: &mut Frame) -> Result<(), Fault> {
    use plausible::{ANGLE, CURVATURE, OFFSET};
    let n = config.preview_count as usize;
    let (stations, kappas) = (&config.preview_s[..n], &inputs.preview_kappa[..n]);
    within("preview.p##.kappa", kappas, -CURVATURE, CURVATURE)?;
    let offset =
        config.sensor_offset_sign * bounded("preview.offset", inputs.preview_offset, OFFSET)?;
    let yaw = config.sensor_heading_sign
        * bounded("preview.heading_error", inputs.preview_heading_error, ANGLE)?;
    let sign = config.sensor_curvature_sign;
    let mut point = RoadPoint {
        s: config.sensor_distance + stations[0],
        kappa: sign * kappas[0],
        ..RoadPoint::default()
    };
    for i in 1..n {
        let length = stations[i] - stations[i - 1];
        point.dkappa = sign * (kappas[i] - kappas[i - 1]) / length;
        frame.curve.push(point);
        point = point.continued(length, 0.0);
        frame.curve.push(point);
    }
    // The curvature's last slope says little about the road beyond, so that is an arc.
    frame.curve.push(RoadPoint { dkappa: 0.0, ..point });
    let sample = |(&s, kappa): (&f64, &f64)| Sample { s, value: sign * kappa, std: 0.0 };
    frame.samples.extend(stations.iter().zip(kappas).map(sample));
    frame.place_sensor(config, inputs, offset, yaw)
}
