//! The measurement models of a frame. Their `noise` is the model's own error; the sensor's is added later.
//!
//! Every source's tangent is off by a polynomial in the distance, whose three coefficients are states.

use arrayvec::ArrayVec;

use super::knots::Knots;
use super::pose_history::Viewpoint;
use super::state::*;
use super::{Measurement, cubic};
use crate::math::kalman::{Kalman, Row};
use crate::planner::interface::inputs::MAX_POINTS;
use crate::planner::road::{Observation, PoseSample, Shape, Stretch};
use crate::planner::settings::SETTINGS;

/// What a cubic's error in the curvature does to each coefficient, over a range of 1.
const FIT_PARTS: [f64; 4] = [0.01, 0.1, 1.0, 2.0];

/// Offset, heading, and a cubic's curvature and its change; each without its lasting error.
pub type Coefficients = [Option<Measurement>; 4];

/// Those of `seen`, for a car that was at `then`.
pub fn coefficients(
    kalman: &Kalman,
    knots: &Knots,
    seen: &Observation,
    pose: &PoseSample,
    then: &Viewpoint,
) -> Coefficients {
    let (x, ahead) = (&kalman.x, pose.lever + pose.ahead);
    let offset = then.lateral + then.yaw * ahead - knots.integrals(then.station + ahead)[1];
    let offset = offset.plus(MOUNTING, pose.ahead).plus(HEADING_ERROR, pose.ahead);
    let tangent = tangent(knots, seen.origin, pose.chord);
    let mut heading = (then.yaw - tangent).plus(MOUNTING, 1.0);
    if pose.is_course {
        heading = heading + then.slip - then.slip.times_state(THETA_IS_YAW, x);
    }
    let offset = Measurement { row: offset, value: pose.offset, noise: 0.0 };
    let noise = pose.scatter.powi(2);
    let heading = pose.heading.map(|value| Measurement { row: heading, value, noise });
    let mut all = [Some(offset), heading, None, None];

    if let Some(Shape::Cubic { range, values }) = seen.shape {
        let range = range.clamp(1.0, knots.end().max(1.0));
        let rows = cubic::rows(knots, x, seen.origin, range, pose.heading.unwrap_or(0.0));
        let error = SETTINGS.lane.fit_error * (values[1].abs() * range + knots.roughness);
        for (i, (one, row)) in all.iter_mut().zip(rows).enumerate() {
            let noise = (FIT_PARTS[i] * error * range.powi(2 - i as i32)).powi(2);
            *one = match i {
                0 | 1 => one.map(|m| Measurement { row: m.row - row, noise: m.noise + noise, ..m }),
                _ => Some(Measurement { row, value: values[i - 2], noise }),
            };
        }
    }
    all
}

/// The measurement of each of the `stretches` of `seen`, whose tangents count from that over `base`.
pub fn stretches(
    knots: &Knots,
    seen: &Observation,
    base: [f64; 2],
    stretches: &[Stretch],
) -> ArrayVec<Measurement, MAX_POINTS> {
    let (origin, road) = (seen.origin, &SETTINGS.road);
    let base = tangent(knots, origin, base);
    let rough = road.between_knots * knots.roughness;
    let measure = |&Stretch { from, to, value, scatter, .. }: &Stretch| {
        let (row, error) = match seen.shape {
            Some(Shape::Curvatures(_)) => {
                let row = knots.curvature(origin + from);
                (row.plus(CURVATURE_ERROR, 1.0).plus(RATE_ERROR, from), rough)
            }
            _ => {
                let error = 0.1 * rough * knots.spacing;
                ((tangent(knots, origin, [from, to]) - base).plus(HEADING_ERROR, 1.0), error)
            }
        };
        Measurement { row, value, noise: (error + scatter).powi(2) }
    };
    stretches.iter().map(measure).collect()
}

/// The mean tangent that a frame shows between two of its stations, against the true one at the car.
fn tangent(knots: &Knots, origin: f64, [from, to]: [f64; 2]) -> Row {
    let row = knots.tangent([origin + from, origin + to]);
    let square = (from * from + from * to + to * to) / 3.0;
    row.plus(CURVATURE_ERROR, 0.5 * (from + to)).plus(RATE_ERROR, 0.5 * square)
}
