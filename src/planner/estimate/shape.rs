//! The road's shape in a frame, as measurements of the knots.

use arrayvec::ArrayVec;

use super::filter::Scene;
use super::kalman::{Kalman, Row};
use super::knots::Knots;
use super::priors::PRIORS;
use super::state::{CURVATURE_ERROR, HEADING_ERROR, KNOTS, ROAD};
use crate::planner::frame::{ERROR_LENGTH, RoadPoint, Sample, deviations_from_tangent};
use crate::planner::interface::inputs::MAX_POINTS;

/// The share of the road's roughness that lies between the knots; and of that, what a mean tangent keeps.
const BETWEEN_KNOTS: f64 = 0.2;
const IN_TANGENT: f64 = 0.1;
/// The share of a knot's spacing over which a road's corner adds to a mean tangent.
const CORNER_LENGTH: f64 = 0.6;
/// A smooth error is as good as renewed over this many of the lengths in which it changes by its size.
const RENEWAL: f64 = 1.8;
/// The errors of a line's chords are correlated over this distance, in m.
const LINE_CORRELATION: f64 = 50.0;
/// A stretch shorter than this share of the knots' spacing is left out, and chords are at least this share.
const SHORTEST_STRETCH: f64 = 0.3;
const SHORTEST_CHORD: f64 = 0.7;

/// One number of a frame, whose error goes on from that of the number before.
pub struct Evidence {
    pub row: Row,
    pub value: f64,
    /// Standard deviation of the sensor's error, and its correlation with the one before.
    pub std: f64,
    pub correlation: f64,
    /// Standard deviation of what the knots cannot describe.
    pub misfit: f64,
    /// The first knot that it tells of.
    pub knot: usize,
}

/// A frame's numbers. The first is no measurement, but the error that the others go on from.
pub type Chain = ArrayVec<Evidence, { MAX_POINTS + 1 }>;

/// A chain that goes on from the heading's error, which has this standard deviation.
fn chain(std: f64) -> Chain {
    let row = Row::state(HEADING_ERROR);
    [Evidence { row, value: 0.0, std, correlation: 0.0, misfit: 0.0, knot: 0 }]
        .into_iter()
        .collect()
}

/// The mean tangent between each two knots, against the tangent at the car.
pub fn of_points(kalman: &Kalman, knots: &Knots, scene: &Scene) -> Chain {
    let frame = scene.frame;
    let travelled = scene.now.odometer - scene.dated.taken.odometer;
    let tangent_std = |point: &RoadPoint| match point.std {
        _ if !frame.is_stated => usual_tangent_std(point.s),
        [0.0, kappa, _] => kappa * ERROR_LENGTH * std::f64::consts::FRAC_1_SQRT_2,
        [theta, ..] => theta,
    };
    let mut walk = frame.curve.walk();
    let here = walk.at(travelled);
    let (mut chain, mut middle) = (chain(tangent_std(&here)), 0.0);

    let (first, share) = knots.locate(0.0);
    let (mut near, mut tangent) = (here, Row::state(HEADING_ERROR));
    for j in first..KNOTS - 1 {
        let far = walk.at(travelled + knots.station(j + 1));
        if far.s > frame.curve.end() && j > first + 1 {
            break;
        }
        // The first stretch begins at the car, where the curvature is a blend of both knots.
        let (length, behind) = (far.s - near.s, if j == first { share } else { 0.0 });
        let turn = |row: &mut Row, at_start: f64, at_end: f64| {
            row.slope[ROAD + j] += length * at_start * (1.0 - behind);
            row.slope[ROAD + j + 1] += length * (at_end + at_start * behind);
        };
        if length > SHORTEST_STRETCH * knots.spacing {
            let s = near.s + 0.5 * length - travelled;
            let std = 0.5 * (tangent_std(&near) + tangent_std(&far));
            // The stated deviation of the curvature says how fast the tangent's error changes.
            let growth = (tangent_std(&far) - tangent_std(&near)) / length;
            let change = (0.25 * (near.std[1] + far.std[1]).powi(2) - growth * growth).max(0.0);
            let rate = (change.sqrt() / (RENEWAL * std.max(1e-9)))
                .max(scene.config.belief_correlation_length.recip());
            chain.push(Evidence {
                row: tangent,
                value: (far.area - near.area) / length - here.theta,
                std,
                correlation: libm::exp(-rate * (s - middle)),
                misfit: rounding(kalman, knots, s),
                knot: j,
            });
            let row = &mut chain.last_mut().expect("it has just been pushed").row;
            turn(row, 1.0 / 3.0, 1.0 / 6.0);
            (row.slope[CURVATURE_ERROR], middle) = (s, s);
        }
        turn(&mut tangent, 0.5, 0.5);
        near = far;
    }
    chain
}

/// The curvatures of a preview whose sensor is at the station `origin`.
pub fn of_preview(knots: &Knots, scene: &Scene, origin: f64) -> Chain {
    let Scene { config, frame, .. } = *scene;
    let is_within =
        |sample: &&Sample| (knots.station(0)..=knots.end()).contains(&(origin + sample.s));
    let mut chain = chain(0.0);
    chain.extend(frame.samples.iter().filter(is_within).map(|sample| Evidence {
        row: knots.curvature(origin + sample.s),
        value: sample.value,
        std: match frame.is_stated {
            true => frame.curve.walk().at(config.sensor_distance + sample.s).std[1],
            false => deviations_from_tangent(usual_tangent_std(sample.s))[1],
        },
        correlation: 0.0,
        misfit: BETWEEN_KNOTS * knots.roughness,
        knot: knots.locate(origin + sample.s).0,
    }));
    chain
}

/// The directions of a line's chords, against that of the first. Its sensor is at the station `origin`.
pub fn of_line(kalman: &Kalman, knots: &Knots, scene: &Scene, origin: f64) -> Chain {
    let Scene { config, frame, .. } = *scene;
    let mut points = spaced(&frame.samples, knots, origin, scene.speed);
    let (Some(first), Some(mut near)) = (points.next(), points.next()) else {
        return Chain::new();
    };
    let tangent_std = |near: &Sample, far: &Sample| match frame.is_stated {
        true => frame.curve.walk().at(config.sensor_distance + far.s).std[0]
            .max((far.std - near.std) / (far.s - near.s)),
        false => usual_tangent_std(far.s),
    };
    let ((base, base_value), base_length) = (chord(knots, origin, first, near), near.s - first.s);
    let mut chain = chain(tangent_std(first, near));
    for far in points {
        let ((tangent, value), length) = (chord(knots, origin, near, far), far.s - near.s);
        let scatter = std::f64::consts::SQRT_2 * frame.scatter / length.min(base_length);
        chain.push(Evidence {
            row: (tangent - base).plus(HEADING_ERROR, 1.0),
            value: value - base_value,
            std: tangent_std(near, far),
            correlation: libm::exp(-length / LINE_CORRELATION),
            misfit: rounding(kalman, knots, origin + near.s + 0.5 * length) + scatter,
            knot: knots.locate(origin + near.s).0,
        });
        near = far;
    }
    chain
}

/// How far the knots may miss a mean tangent about the station `s`, against that at the car; in rad.
fn rounding(kalman: &Kalman, knots: &Knots, s: f64) -> f64 {
    let corners = knots.misfit(kalman, s) + knots.misfit(kalman, 0.0);
    knots.spacing * (IN_TANGENT * BETWEEN_KNOTS * knots.roughness + CORNER_LENGTH * corners)
}

/// The deviation of a usual camera's tangent `s` metres ahead, in rad.
pub fn usual_tangent_std(s: f64) -> f64 {
    PRIORS.shape_noise.usual + PRIORS.shape_noise_growth * s.max(0.0)
}

/// A line's points from its sensor, which is at the station `origin`, to the knots' end. They are about
/// as far apart as the knots, or a second at the speed `v`; and the first two are there in any case.
pub fn spaced<'a>(
    samples: &'a [Sample],
    knots: &Knots,
    origin: f64,
    v: f64,
) -> impl Iterator<Item = &'a Sample> + use<'a> {
    let first = samples.iter().position(|sample| sample.s >= -0.5).unwrap_or(usize::MAX);
    let gap = SHORTEST_CHORD * knots.spacing.min(v.max(3.0));
    let (end, last) = (knots.end() - origin, samples[samples.len() - 1].s);
    let (mut next, mut count) = (f64::NEG_INFINITY, 0);
    samples[first.min(samples.len() - 2)..].iter().filter(move |sample| {
        let is_taken =
            if count < 2 { sample.s >= next.min(last) } else { (next..=end).contains(&sample.s) };
        if is_taken {
            (next, count) = (sample.s + gap, count + 1);
        }
        is_taken
    })
}

/// The mean tangent between two points of a line: by the knots, and as measured.
pub fn chord(knots: &Knots, origin: f64, near: &Sample, far: &Sample) -> (Row, f64) {
    let [from, to] = [near, far].map(|sample| knots.integrals(origin + sample.s)[1]);
    let per_length = (far.s - near.s).recip();
    ((to - from) * per_length, (far.value - near.value) * per_length)
}
