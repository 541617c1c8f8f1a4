//! The three ways of giving the road, each read into the same kind of frame.

use super::curve::{Curve, RoadPoint, wrap};
use crate::planner::config::Config;
use crate::planner::inputs::{Inputs, MAX_POINTS, ascending, bounded, count, plausible, within};
use crate::planner::status::Fault;

/// Intervals into which a camera's polynomial is cut, so that its deviations can bend.
const CAMERA_INTERVALS: usize = 8;
/// One clothoid cannot show where a bend begins or ends. Its curvature at the car may be off by this
/// share of the change over its range.
const CAMERA_MISFIT: f64 = 0.25;
/// Distance over which a camera's tangent error typically changes, in m. It gives the deviations of
/// the curvature and its change where only the tangent's is known.
const ERROR_LENGTH: f64 = 70.0;

/// The vehicle in the coordinates of a frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Sighting {
    /// Offset from the lane centre, in m.
    pub d: f64,
    /// Direction of the vehicle among the frame's angles, in rad.
    pub theta: f64,
    /// The angle that the frame's first point was given with, in rad.
    pub rotation: f64,
    /// Direction of travel minus [`Self::theta`], in rad. It has its own sensor, and so its own timing.
    pub side_slip: f64,
    /// How far the curvature at the car may be off because the source cannot show the shape, in 1/m.
    pub misfit: f64,
}

/// Reads the road into `frame`, with stations from the vehicle's reference point.
#[inline(always)]
pub fn read(config: &Config, inputs: &Inputs, frame: &mut Curve) -> Result<Sighting, Fault> {
    frame.clear();
    let sighting = match config.road_source {
        0 => points(inputs, frame)?,
        1 => camera(config, inputs, frame)?,
        _ => preview(config, inputs, frame)?,
    };
    let stand_in = config.belief_theta_std + config.belief_theta_std_growth > 0.0;
    if stand_in && frame.is_exact() {
        for point in frame.points_mut() {
            let theta = config.belief_theta_std + config.belief_theta_std_growth * point.s.max(0.0);
            point.std = deviations_from_tangent(theta);
        }
    }
    Ok(sighting)
}

/// The deviations of a smooth error with the correlation `exp(−Δs²/ERROR_LENGTH²)`.
pub fn deviations_from_tangent(theta_std: f64) -> [f64; 3] {
    let slope = theta_std / ERROR_LENGTH;
    [theta_std, std::f64::consts::SQRT_2 * slope, 12f64.sqrt() * slope / ERROR_LENGTH]
}

/// The input that is 0 while the chosen source has no road, if it has one.
pub fn empty_input(config: &Config, inputs: &Inputs) -> Option<&'static str> {
    match config.road_source {
        0 if inputs.road_count == 0 => Some("road.count"),
        1 if inputs.camera_range == 0.0 => Some("camera.range"),
        _ => None,
    }
}

#[inline(always)]
fn points(inputs: &Inputs, frame: &mut Curve) -> Result<Sighting, Fault> {
    use plausible::{ANGLE, CURVATURE, DEVIATION, OFFSET};
    let n = count("road.count", inputs.road_count, MAX_POINTS)?;
    ascending("road.p##.s", &inputs.road_s[..n])?;
    within("road.p##.theta", &inputs.road_theta[..n], -ANGLE, ANGLE)?;
    within("road.p##.kappa", &inputs.road_kappa[..n], -CURVATURE, CURVATURE)?;
    within("road.p##.dkappa", &inputs.road_dkappa[..n], -CURVATURE, CURVATURE)?;
    within("road.p##.theta_std", &inputs.road_theta_std[..n], 0.0, DEVIATION)?;
    within("road.p##.kappa_std", &inputs.road_kappa_std[..n], 0.0, DEVIATION)?;
    within("road.p##.dkappa_std", &inputs.road_dkappa_std[..n], 0.0, DEVIATION)?;

    // Angles are kept relative to the first, and unwrapped about the turn that the curvature implies.
    let mut theta = 0.0;
    for i in 0..n {
        if i > 0 {
            let turn = 0.5
                * (inputs.road_kappa[i - 1] + inputs.road_kappa[i])
                * (inputs.road_s[i] - inputs.road_s[i - 1]);
            let step = inputs.road_theta[i] - inputs.road_theta[i - 1];
            theta +=
                if step.abs() < 1.0 && turn.abs() < 2.0 { step } else { turn + wrap(step - turn) };
        }
        frame.push(RoadPoint {
            s: inputs.road_s[i],
            theta,
            kappa: inputs.road_kappa[i],
            dkappa: inputs.road_dkappa[i],
            std: [inputs.road_theta_std[i], inputs.road_kappa_std[i], inputs.road_dkappa_std[i]],
            area: 0.0,
        });
    }
    Ok(Sighting {
        d: bounded("ego.d", inputs.ego_d, OFFSET)?,
        theta: bounded("ego.theta", inputs.ego_theta, ANGLE)? - inputs.road_theta[0],
        rotation: inputs.road_theta[0],
        ..Sighting::default()
    })
}

/// The polynomial is read as a clothoid, whose coefficients' errors are independent.
fn camera(config: &Config, inputs: &Inputs, frame: &mut Curve) -> Result<Sighting, Fault> {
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
        frame.push(RoadPoint { std, ..first.continued(l, 0.0) });
    }
    let misfit = CAMERA_MISFIT * first.dkappa.abs() * inputs.camera_range;
    Ok(Sighting { misfit, ..at_reference_point(config, inputs, frame, -offset, -heading)? })
}

/// The curvature is linear between the preview distances.
fn preview(config: &Config, inputs: &Inputs, frame: &mut Curve) -> Result<Sighting, Fault> {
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
        frame.push(point);
        point = point.continued(length, 0.0);
        frame.push(point);
    }
    // The curvature's last slope says little about the road beyond, so that is an arc.
    frame.push(RoadPoint { dkappa: 0.0, ..point });
    at_reference_point(config, inputs, frame, offset, yaw)
}

/// Moves an `offset` and a `yaw` against the road from the measuring point to the reference point.
fn at_reference_point(
    config: &Config,
    inputs: &Inputs,
    frame: &Curve,
    offset: f64,
    yaw: f64,
) -> Result<Sighting, Fault> {
    let side_slip = config.sensor_side_slip_sign
        * bounded("ego.side_slip", inputs.ego_side_slip, plausible::ANGLE)?;
    let distance = config.sensor_distance;
    let (here, there) = (frame.walk().at(0.0), frame.walk().at(distance));
    let yaw = there.theta + wrap(yaw);
    Ok(Sighting {
        d: offset - (distance * yaw - (there.area - here.area)),
        theta: yaw,
        side_slip,
        ..Sighting::default()
    })
}
