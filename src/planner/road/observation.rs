//! A frame as dated measurements, which no longer say from what source they came.

use arrayvec::ArrayVec;

use super::{Dated, ERROR_LENGTH, Frame, Moment, RoadPoint, Sample, deviations_from_tangent, wrap};
use crate::planner::interface::config::{Config, Source};
use crate::planner::interface::inputs::MAX_POINTS;
use crate::planner::settings::SETTINGS;

/// Chords of a line are at least this fraction of the wanted spacing.
const SHORTEST_CHORD: f64 = 0.7;

/// What a frame measures. Stations count from the measuring point when the frame was taken, in m.
pub struct Observation {
    /// That point's station now, counted from the car.
    pub origin: f64,
    /// When the frame was taken, in s.
    pub time: f64,
    pub pose: Option<PoseSample>,
    /// None while the frame is held.
    pub shape: Option<Shape>,
    /// The stated deviations of heading (rad), curvature (1/m) and its change (1/m²); 0 if there are none.
    pub stated: [f64; 3],
}

/// The measuring point against the lane, left positive.
pub struct PoseSample {
    pub taken: Moment,
    /// The measuring point's distance ahead of the reference point, in m.
    pub lever: f64,
    /// In m, at the distance `ahead` along the car's axis.
    pub offset: f64,
    pub ahead: f64,
    /// In rad, against the lane's mean tangent over the stations `chord`.
    pub heading: Option<f64>,
    pub chord: [f64; 2],
    /// Whether the heading is the direction of travel, and not the yaw.
    pub is_course: bool,
    /// The standard deviation that the scatter of points gives the heading, in rad.
    pub scatter: f64,
    /// Two numbers that change whenever the inputs behind offset and heading do.
    pub raw: [f64; 2],
}

pub enum Shape {
    /// The curvature (1/m) and its change (1/m²) of a cubic that was fitted over `range`.
    Cubic { range: f64, values: [f64; 2] },
    /// Each at the station `from`, in 1/m.
    Curvatures(Stretches),
    /// Mean tangents, less that over the pose's chord; in rad.
    Tangents(Stretches),
}

pub type Stretches = ArrayVec<Stretch, MAX_POINTS>;

/// A number that is measured between two stations.
#[derive(Clone, Copy)]
pub struct Stretch {
    pub from: f64,
    pub to: f64,
    pub value: f64,
    /// The standard deviation that is stated or usual, and that from the scatter of points.
    pub std: f64,
    pub scatter: f64,
    /// How fast the error changes along the road, where the frame says so; in 1/m.
    pub renewal: f64,
}

/// What is asked of a frame.
pub struct Request {
    pub now: Moment,
    pub dated: Dated,
    /// When the pose last changed, if it has a clock of its own.
    pub pose_taken: Moment,
    /// Whether to give the shape even if the frame is held.
    pub wants_shape: bool,
    /// How far apart measurements should lie, and how far ahead of the car they may; in m.
    pub spacing: f64,
    pub reach: f64,
}

impl Frame {
    pub fn observe(&self, config: &Config, request: &Request) -> Observation {
        let (lever, taken) = (config.lever(), request.dated.taken);
        let origin = lever - (request.now.odometer - taken.odometer);
        let stated_at = |s: f64| self.curve.walk().at(lever + s).std;
        let mut pose = PoseSample {
            taken,
            lever,
            offset: self.offset,
            ahead: 0.0,
            // A car that answers at once has no side slip of its own.
            heading: Some(self.heading + f64::from(config.answers_at_once()) * self.side_slip),
            chord: [0.0; 2],
            is_course: false,
            scatter: 0.0,
            raw: [self.offset, self.heading],
        };
        let is_read = request.dated.is_new || request.wants_shape;
        let end = request.reach - origin;
        let shape = match (config.source(), &self.samples[..]) {
            (Source::Points, _) => {
                self.place_among_points(request, &mut pose);
                is_read.then(|| self.tangents([pose.chord[0], -origin, end], request.spacing))
            }
            _ if !is_read => None,
            (Source::Camera, [kappa, rate]) => {
                Some(Shape::Cubic { range: kappa.s, values: [kappa.value, rate.value] })
            }
            (Source::Line, _) => self.chords(lever, end, request.spacing, &mut pose),
            _ => Some(self.curvatures(lever, end)),
        };
        let mut stated = stated_at(pose.chord[1]);
        if let Some(Shape::Tangents(stretches)) = &shape
            && let Some(last) = stretches.last().filter(|_| self.is_stated)
        {
            // Of a smooth error, a polynomial holds no more than the tangent's deviation allows.
            let most = (last.std.powi(2) - stated[0].powi(2)).max(0.0).sqrt();
            stated[1] = stated[1].min(SETTINGS.lane.smooth_part * most / last.to);
            stated[2] = stated[2].min(SETTINGS.lane.smooth_part * 2.0 * most / (last.to * last.to));
        }
        let has_pose = config.source() == Source::Points || shape.is_some();
        Observation { origin, time: taken.time, pose: has_pose.then_some(pose), shape, stated }
    }

    /// How far ahead of the car the road must be modelled for this frame to be read, in m.
    pub fn reach(&self, config: &Config) -> f64 {
        let needed = match config.source() {
            Source::Camera => self.samples.first(),
            Source::Preview => self.samples.iter().find(|sample| sample.s > 1.0),
            Source::Points | Source::Line => None,
        };
        needed.map_or(0.0, |sample| (sample.s + config.sensor_distance).min(300.0))
    }

    /// The direction of travel against the lane, for a car that has `travelled` since the frame; in rad.
    pub fn course(&self, config: &Config, travelled: f64) -> f64 {
        let s = if config.source() == Source::Points { travelled } else { 0.0 };
        wrap(self.pose.theta + self.side_slip - self.curve.walk().at(s).theta)
    }

    /// The pose that goes with road points is the present one, however old those are.
    fn place_among_points(&self, request: &Request, pose: &mut PoseSample) {
        let Request { dated, pose_taken, .. } = *request;
        let s = pose_taken.odometer - dated.taken.odometer;
        // Nothing says whether the angles of an undated frame turn with the car while it is held.
        let is_comparable = dated.is_new || dated.is_stamped || request.wants_shape;
        pose.heading = is_comparable.then(|| wrap(self.heading - self.curve.walk().at(s).theta));
        (pose.taken, pose.chord, pose.is_course) = (pose_taken, [s; 2], true);
    }

    /// Mean tangents from the station `start` to `end`, less the tangent at `base`.
    fn tangents(&self, [base, start, end]: [f64; 3], spacing: f64) -> Shape {
        let std = |point: &RoadPoint| match point.std {
            _ if !self.is_stated => usual_tangent_std(point.s),
            [0.0, kappa, _] => kappa * ERROR_LENGTH * std::f64::consts::FRAC_1_SQRT_2,
            [theta, ..] => theta,
        };
        let mut walk = self.curve.walk();
        let (theta, mut near) = (walk.at(base).theta, walk.at(start));
        let mut stretches = Stretches::new();
        let end = end.min(self.curve.end()).max(start + 1.01 * spacing);
        while near.s + spacing <= end && !stretches.is_full() {
            let far = walk.at(near.s + spacing);
            // The stated deviation of the curvature says how fast the tangent's error changes.
            let growth = (std(&far) - std(&near)) / spacing;
            let (value, std) = ((far.area - near.area) / spacing - theta, std(&far));
            let renewal = (far.std[1].powi(2) - growth * growth).max(0.0).sqrt() / std.max(1e-9);
            stretches.push(Stretch { from: near.s, to: far.s, value, std, scatter: 0.0, renewal });
            near = far;
        }
        Shape::Tangents(stretches)
    }

    fn curvatures(&self, lever: f64, end: f64) -> Shape {
        let stretch = |&Sample { s, value, .. }: &Sample| {
            let std = match self.is_stated {
                true => self.curve.walk().at(lever + s).std[1],
                false => deviations_from_tangent(usual_tangent_std(s))[1],
            };
            Stretch { from: s, to: s, value, std, scatter: 0.0, renewal: 0.0 }
        };
        Shape::Curvatures(
            self.samples.iter().filter(|sample| sample.s <= end).map(stretch).collect(),
        )
    }

    /// A line's nearest point gives the offset, its first chord the heading, and the others the shape.
    fn chords(&self, lever: f64, end: f64, spacing: f64, pose: &mut PoseSample) -> Option<Shape> {
        let mut points = spaced(&self.samples, end, SHORTEST_CHORD * spacing);
        let (first, mut near) = (points.next()?, points.next()?);
        let chord = |near: &Sample, far: &Sample| {
            let length = far.s - near.s;
            let std = match self.is_stated {
                true => {
                    self.curve.walk().at(lever + far.s).std[0].max((far.std - near.std) / length)
                }
                false => usual_tangent_std(far.s),
            };
            let scatter = std::f64::consts::SQRT_2 * self.scatter / length;
            Stretch {
                from: near.s,
                to: far.s,
                value: (far.value - near.value) / length,
                std,
                scatter,
                renewal: 0.0,
            }
        };
        let base = chord(first, near);
        pose.heading = pose.heading.map(|heading| heading - self.heading - base.value);
        (pose.offset, pose.ahead, pose.chord) = (-first.value, first.s, [base.from, base.to]);
        (pose.scatter, pose.raw) = (base.scatter, [first.value, base.value]);
        let stretches = points.map(|far| {
            let this = chord(std::mem::replace(&mut near, far), far);
            Stretch {
                value: this.value - base.value,
                scatter: this.scatter.max(base.scatter),
                ..this
            }
        });
        Some(Shape::Tangents(stretches.collect()))
    }
}

/// The deviation of a usual camera's tangent `s` metres ahead, in rad.
pub fn usual_tangent_std(s: f64) -> f64 {
    SETTINGS.lane.tangent_std[0] + SETTINGS.lane.tangent_std[1] * s.max(0.0)
}

/// A line's points from its sensor to the station `end`, at least `gap` apart. The first two are there
/// in any case.
fn spaced(samples: &[Sample], end: f64, gap: f64) -> impl Iterator<Item = &Sample> {
    let first = samples.iter().position(|sample| sample.s >= -0.5).unwrap_or(usize::MAX);
    let last = samples[samples.len() - 1].s;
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
