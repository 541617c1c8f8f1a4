//! What each road source measures at the car, as rows of H.

use super::cubic;
use super::filter::Scene;
use super::kalman::{Kalman, Row};
use super::knots::Knots;
use super::priors::PRIORS;
use super::shape::{chord, spaced};
use super::state::{CONVENTION, HEADING_ERROR, MOUNTING};
use super::track::Viewpoint;
use crate::planner::frame::{ERROR_LENGTH, wrap};
use crate::planner::interface::config::Source;
use crate::planner::record::stored;

/// The share of the evidence on the angles that outlasts a frame, and the share that the estimate has in
/// it. That is small, since the estimate follows whichever reading was chosen.
const EVIDENCE_KEPT: f64 = 0.95;
const ESTIMATE_SHARE: f64 = 0.01;
/// Cameras weigh their markings in their own ways. So a cubic's curvature is off by this share of its
/// change over the range, and by `FIT_FLOOR` of the road's roughness.
const FIT_ERROR: f64 = 0.02;
const FIT_FLOOR: f64 = 0.01;
/// What that does to each coefficient, over a range of 1.
const FIT_SHARES: [f64; 4] = [0.01, 0.1, 1.0, 2.0];

/// One signal.
#[derive(Clone, Copy)]
pub struct Gauge {
    /// What a sensor without error would read.
    pub row: Row,
    pub value: f64,
    /// The input itself, which shows whether the signal has changed.
    pub reading: f64,
    /// Variance of what `row` cannot describe.
    pub misfit: f64,
}

impl Gauge {
    fn new(row: Row, value: f64) -> Self {
        Self { row, value, reading: value, misfit: 0.0 }
    }

    pub fn residual(&self, kalman: &Kalman) -> f64 {
        self.value - kalman.mean(&self.row)
    }
}

/// The offset, the heading and, from a camera, the curvature and its change.
pub struct Sight {
    pub gauges: [Option<Gauge>; 4],
    /// Their stated variances.
    pub stated: [f64; 4],
    /// When they were measured, and by how much each one's error has aged since the last; in s.
    pub time: f64,
    pub elapsed: [f64; 4],
}

/// What is remembered from one sight to the next.
#[derive(Clone, Debug, Default)]
pub struct Eye {
    /// When the last frame was taken, in s.
    time: f64,
    /// Evidence that the angles of a held frame without a timestamp are fixed to the world, and do
    /// not turn with the car; in rad².
    fixed_angles: f64,
    /// The heading by either reading, if the last frame was such a one; in rad.
    held: [Option<f64>; 2],
    /// The heading that the last `ego.theta` gave, in rad.
    pub heading: f64,
}

stored!(Eye { time, fixed_angles, held, heading });

impl Eye {
    /// `ego.d` and `ego.theta`, which hold at `then`. The car has driven `distance` since the last.
    pub fn points(
        &mut self,
        kalman: &Kalman,
        knots: &Knots,
        scene: &Scene,
        then: &Viewpoint,
        distance: f64,
    ) -> Sight {
        let (frame, dated) = (scene.frame, scene.dated);
        let [tangent, lateral] = knots.integrals(then.station);
        // `ego.theta` is to be the direction of travel, but the yaw is often wired in its place.
        let (share, slip) = (kalman.x[CONVENTION], kalman.mean(&then.slip));
        let slip =
            (then.slip * (1.0 - share) + Row::constant(slip * share)).plus(CONVENTION, -slip);
        let row = (then.yaw + slip - tangent).plus(MOUNTING, 1.0);
        let road = frame.curve.walk().at(scene.now.odometer - dated.taken.odometer + then.station);
        self.heading = wrap(frame.heading - road.theta);
        // Angles that turn with the car still count from the road at the car, however old the frame.
        let readings = [self.heading, wrap(frame.heading - frame.curve.walk().at(0.0).theta)];
        let evidence = |[fixed, turning]: [f64; 2], truth: f64| {
            (turning - truth).powi(2) - (fixed - truth).powi(2)
        };
        // The right reading goes on smoothly into a new frame. Until one comes, the estimate must tell.
        if let ([Some(fixed), Some(turning)], true) = (std::mem::take(&mut self.held), dated.is_new)
        {
            self.fixed_angles =
                EVIDENCE_KEPT * self.fixed_angles + evidence([fixed, turning], self.heading);
        }
        if !dated.is_stamped && !dated.is_new {
            let expected = kalman.mean(&row.plus(HEADING_ERROR, 1.0));
            self.fixed_angles += ESTIMATE_SHARE * evidence(readings, expected);
            (self.held, self.heading) =
                (readings.map(Some), readings[usize::from(self.fixed_angles <= 0.0)]);
        }
        let offset = Gauge::new(then.lateral - lateral, frame.offset);
        let heading = Gauge { reading: frame.heading, ..Gauge::new(row, self.heading) };
        // A held frame's error changes along the road, and a new frame has another.
        let renewed = match dated.is_new {
            true => self.age(scene),
            false => PRIORS.pose_noise[1].memory * distance / ERROR_LENGTH,
        };
        Sight {
            gauges: [Some(offset), Some(heading), None, None],
            stated: [0.0, road.std[0].powi(2), 0.0, 0.0],
            time: scene.now.time,
            elapsed: [distance / scene.speed, renewed, 0.0, 0.0],
        }
    }

    /// What comes with a sensor's new frame, which was taken at `then`.
    pub fn sensor(
        &mut self,
        kalman: &Kalman,
        knots: &Knots,
        scene: &Scene,
        then: &Viewpoint,
    ) -> Sight {
        let Scene { config, frame, .. } = *scene;
        let origin = then.station + config.sensor_distance;
        let [tangent, lateral] = knots.integrals(origin);
        let position = then.lateral + then.yaw * config.sensor_distance;
        let offset = Gauge::new(position - lateral, frame.offset);
        let heading = Gauge::new((then.yaw - tangent).plus(MOUNTING, 1.0), frame.heading);
        let stated_at = |s: f64| frame.curve.walk().at(config.sensor_distance + s).std;
        let (mut gauges, mut stated) = ([Some(offset), Some(heading), None, None], stated_at(0.0));

        match (config.source(), &frame.samples[..]) {
            (Source::Camera, [kappa, dkappa]) => {
                let range = kappa.s.clamp(1.0, knots.end().max(1.0));
                let [c0, c1, c2, c3] = cubic::rows(knots, &kalman.x, origin, range, frame.heading);
                let cubic = [
                    Gauge { row: offset.row - c0, ..offset },
                    Gauge { row: heading.row - c1, ..heading },
                    Gauge::new(c2, kappa.value),
                    Gauge::new(c3, dkappa.value),
                ];
                let error = FIT_ERROR * dkappa.value.abs() * range + FIT_FLOOR * knots.roughness;
                gauges = std::array::from_fn(|i| {
                    let misfit = (FIT_SHARES[i] * error * range.powi(2 - i as i32)).powi(2);
                    Some(Gauge { misfit, ..cubic[i] })
                });
            }
            // A line's nearest point gives the offset, and its first chord the heading.
            (Source::Line, samples) => {
                let mut points = spaced(samples, knots, origin, scene.speed);
                gauges = [None; 4];
                if let (Some(first), Some(second)) = (points.next(), points.next()) {
                    let ahead = config.sensor_distance + first.s;
                    let near =
                        then.lateral + then.yaw * ahead - knots.integrals(origin + first.s)[1];
                    let near = near.plus(MOUNTING, first.s).plus(HEADING_ERROR, first.s);
                    let (tangent, value) = chord(knots, origin, first, second);
                    let heading = Gauge::new((then.yaw - tangent).plus(MOUNTING, 1.0), -value);
                    let misfit = 2.0 * (frame.scatter / (second.s - first.s)).powi(2);
                    gauges[0] = Some(Gauge::new(near, -first.value));
                    (gauges[1], stated) = (Some(Gauge { misfit, ..heading }), stated_at(second.s));
                }
            }
            _ => {}
        }
        // The car that answers at once has no side slip of its own.
        if let Some(heading) = gauges[1].as_mut().filter(|_| config.answers_at_once()) {
            heading.value += frame.side_slip;
        }
        let [theta, kappa, dkappa] = stated.map(|std| std * std);
        let (time, elapsed) = (scene.dated.taken.time, [self.age(scene); 4]);
        Sight { gauges, stated: [0.0, theta, kappa, dkappa], time, elapsed }
    }

    /// The time from the last frame to this one, in s.
    fn age(&mut self, scene: &Scene) -> f64 {
        let time = scene.dated.taken.time;
        (time - std::mem::replace(&mut self.time, time)).abs()
    }
}
