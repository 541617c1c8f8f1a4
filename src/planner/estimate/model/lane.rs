//! The measurement models of a frame. Their `noise` is the model's own error; the sensor's is added later.
//!
//! Every source's tangent is off by a polynomial in the distance, whose three coefficients are states.

use arrayvec::ArrayVec;

use super::knots::Knots;
use super::pose_history::Viewpoint;
use super::state::*;
use super::{Measurement, cubic};
use crate::math::kalman::{Row, Vector};
use crate::planner::interface::inputs::MAX_POINTS;
use crate::planner::road::{Observation, PoseSample, Shape, Stretch};
use crate::planner::settings::SETTINGS;

/// The lasting errors of the four coefficients.
pub const ERRORS: [usize; 4] = [OFFSET_ERROR, HEADING_ERROR, CURVATURE_ERROR, RATE_ERROR];
/// What a cubic's error in the curvature does to each coefficient, over a range of 1.
const FIT_PARTS: [f64; 4] = [0.01, 0.1, 1.0, 2.0];

/// Offset, heading, and a cubic's curvature and its change.
pub type Coefficients = [Option<Measurement>; 4];

/// Writes those of `seen`, for a car that was at `then` and is in the state `x`.
pub fn coefficients(
    (x, knots): (&Vector, &Knots),
    (seen, pose): (&Observation, &PoseSample),
    then: &Viewpoint,
    all: &mut Coefficients,
) {
    let ahead = pose.lever + pose.ahead;
    let offset = &mut all[0].insert(Measurement::new(pose.offset, 0.0)).row;
    Viewpoint::add(then.lateral + then.yaw * ahead, offset, x);
    knots.add_integrals(offset, [0.0, then.station + ahead], [0.0, -1.0]);
    offset.add_states([(MOUNTING, pose.ahead), (HEADING_ERROR, pose.ahead)]);
    if let Some(value) = pose.heading {
        let heading = &mut all[1].insert(Measurement::new(value, pose.scatter.powi(2))).row;
        let slip = then.slip * f64::from(pose.is_course);
        Viewpoint::add(then.yaw + slip * (1.0 - x[THETA_IS_YAW]), heading, x);
        heading.add_deviation(THETA_IS_YAW, -slip.value, x).add_states([(MOUNTING, 1.0)]);
        knots.add_integrals(heading, [0.0, seen.origin + pose.chord[0]], [-1.0, 0.0]);
        add_chord(heading, -1.0, knots, seen.origin, pose.chord);
    }

    if let Some(Shape::Cubic { range, values }) = seen.shape {
        let range = range.clamp(1.0, knots.end().max(1.0));
        let fit = cubic::Fit::new(knots, x, seen.origin, range, pose.heading.unwrap_or(0.0));
        let error = SETTINGS.lane.fit_error * (values[1].abs() * range + knots.roughness);
        for (i, one) in all.iter_mut().enumerate() {
            let (one, sign) = match one {
                _ if i >= 2 => (one.insert(Measurement::new(values[i - 2], 0.0)), 1.0),
                Some(one) => (one, -1.0),
                None => continue,
            };
            let scale = [range * range, range, 1.0, range.recip()][i];
            fit.add(i, sign * scale, &mut one.row, x);
            one.noise += (FIT_PARTS[i] * error * scale).powi(2);
        }
    }
    for (one, error) in all.iter_mut().zip(ERRORS) {
        one.iter_mut().for_each(|one| one.row.slope[error] += 1.0);
    }
}

/// Writes the measurement of each of the `stretches` of `seen`, whose tangents count from that over `base`.
pub fn stretches(
    knots: &Knots,
    seen: &Observation,
    base: [f64; 2],
    stretches: &[Stretch],
    sample: &mut ArrayVec<Measurement, MAX_POINTS>,
) {
    let (origin, rough) = (seen.origin, SETTINGS.road.between_knots * knots.roughness);
    if let Some(Shape::Curvatures(_)) = seen.shape {
        for &Stretch { from, value, scatter, .. } in stretches {
            let mut one = Measurement::new(value, (rough + scatter).powi(2));
            one.row.add_states(knots.curvature(origin + from));
            one.row.add_states([(CURVATURE_ERROR, 1.0), (RATE_ERROR, from)]);
            sample.push(one);
        }
        return;
    }
    // The tangent at the start of each stretch goes on from the last, so only a few knots are new in it.
    let (mut start, mut tangent) = (base[0], Measurement::new(0.0, 0.0));
    add_chord(tangent.row.add_states([(HEADING_ERROR, 1.0)]), -1.0, knots, origin, base);
    for (i, &Stretch { from, to, value, scatter, .. }) in stretches.iter().enumerate() {
        knots.add_integrals(&mut tangent.row, [origin + start, origin + from], [1.0, 0.0]);
        start = from;
        sample.push(tangent);
        let one = &mut sample[i];
        add_chord(&mut one.row, 1.0, knots, origin, [from, to]);
        (one.value, one.noise) = (value, (0.1 * rough * knots.spacing + scatter).powi(2));
    }
}

/// Adds a multiple of the mean tangent that a frame shows between two of its stations, against the true
/// one at the first.
fn add_chord(row: &mut Row, factor: f64, knots: &Knots, origin: f64, [from, to]: [f64; 2]) {
    if to - from >= 1e-3 {
        knots.add_integrals(row, [origin + from, origin + to], [0.0, factor / (to - from)]);
    }
    let square = (from * from + from * to + to * to) * (1.0 / 3.0);
    row.add_states([
        (CURVATURE_ERROR, 0.5 * factor * (from + to)),
        (RATE_ERROR, 0.5 * factor * square),
    ]);
}
