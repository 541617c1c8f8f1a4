//! From the lane boundaries of a `SensorData` to the planner's inputs, as a line.

use super::Fault;
use super::map::{Lane, Map, WIDTHS};
use super::path::{Path, Wish};
use super::point::{Point, Pose, Vector};
use super::spline::{Fit, Spline};
use super::truth::{NEAR_GAP, spread};
use super::wire::{Fields, Message, Result};
use crate::planner::interface::inputs::{Inputs, MAX_POINTS};
use crate::stored::stored;

/// The field of a `SensorData` that holds the boundaries.
pub const BOUNDARY: u32 = 21;
/// Those of a boundary for its points and their errors.
const POINT: u8 = 3;
const RMSE: u8 = 4;
/// A boundary that is less likely than this to exist is left out.
const LIKELY: f64 = 0.5;
/// One of the car's lane begins within this distance, in m.
const NEAR: f64 = 25.0;
/// Its direction is taken over this distance, in m.
const BASE: f64 = 8.0;
/// The car is in the next lane once it is this far over the line, in m.
const HYSTERESIS: f64 = 0.2;
/// A longer chord is divided, in m.
const LONGEST_CHORD: f64 = 8.0;

const CAR: Pose =
    Pose { at: Point { x: 0.0, y: 0.0, z: 0.0, std: 0.0 }, direction: Vector(1.0, 0.0) };

/// The lane as it was last seen, in m.
#[derive(Clone, Default)]
pub struct Detections {
    /// How far its centre lay to the left.
    centre: f64,
    width: Option<f64>,
}

stored!(Detections { centre: "centre", width: "width" });

impl Map {
    /// Adds each boundary of `data` as a lane, in the frame of a car whose rear axle is `rear` metres
    /// behind its centre.
    #[inline(never)]
    pub fn decode_detections(&mut self, data: Message, rear: f64) -> Result {
        let [x, y, _] = data.vector(&[6, 1])?.unwrap_or_default();
        let [roll, pitch, yaw] = data.vector(&[6, 2])?.unwrap_or_default().map(Vector::of_angle);
        let place = |[ahead, left, up]: [f64; 3]| {
            let turned = |by: Vector, a, b| Vector(by.0, -by.1).resolve(Vector(a, b));
            let Vector(left, up) = turned(roll, left, up);
            let Vector(ahead, left) = turned(yaw, turned(pitch, up, ahead).1, left);
            Point::new([x - rear + ahead, y + left, 0.0])
        };
        let mut fields = data.fields();
        while let Some(field) = fields.next_message()? {
            let (BOUNDARY, boundary) = field else { continue };
            let (mut fields, mut errors) = (boundary.fields(), Errors::of(boundary));
            let (mut draft, mut existence) = (self.begin_line(), None);
            while let Some(field) = fields.next_message()? {
                if field.0 == 1 {
                    existence = field.1.double(&[3])?;
                }
                if field.0 != u32::from(POINT) {
                    while fields.next_of(RMSE).is_some() {}
                    continue;
                }
                fields.run((POINT, field.1), |point| {
                    let std = errors.next()?;
                    self.add_point(
                        &mut draft,
                        place(point.position()?).map(|at| Point { std, ..at }),
                    )
                })?;
            }
            if existence.is_some_and(|probability| probability < LIKELY) {
                self.points.truncate(draft.start);
            }
            let centre = self.end_line(draft.start, self.lanes.len() as u64);
            self.lanes.push(Lane { centre, ..Lane::default() })?;
        }
        Ok(())
    }
}

/// The lateral rmse of each point of a boundary. The last one that is given holds for the rest.
struct Errors<'a> {
    fields: Fields<'a>,
    last: f32,
}

impl<'a> Errors<'a> {
    fn of(boundary: Message<'a>) -> Self {
        Self { fields: boundary.fields(), last: 0.0 }
    }

    #[inline(always)]
    fn next(&mut self) -> Result<f32> {
        let mut next = self.fields.next_of(RMSE);
        while next.is_none() && self.fields.left() > 0 {
            while self.fields.next_of(POINT).is_some() {}
            next = self
                .fields
                .next_message()?
                .and_then(|(number, rmse)| (number == u32::from(RMSE)).then_some(rmse));
        }
        if let Some(rmse) = next {
            let lateral = rmse.position()?[1] as f32;
            self.last = if lateral > 0.0 { lateral.min(100.0) } else { 0.0 };
        }
        Ok(self.last)
    }
}

impl Detections {
    /// Gives `inputs` the line between the nearest of the `boundaries` on each side, up to `reach` metres
    /// ahead. Beside a single one, the lane is as wide as it was, or else `usual_width`.
    #[inline(never)]
    pub fn give(
        &mut self,
        boundaries: &Map,
        [reach, usual_width]: [f64; 2],
        inputs: &mut Inputs,
    ) -> Result {
        let middle = self.centre.clamp(-HYSTERESIS, HYSTERESIS);
        let (mut paths, mut distances) = (<[Path; 2]>::default(), [f64::INFINITY; 2]);
        for (i, side) in [1.0, -1.0].into_iter().enumerate() {
            let distance = |spline: &mut Spline, fit: &Fit| {
                Some(side * (beside(spline, fit)? - middle)).filter(|distance| *distance >= 0.0)
            };
            // Of two pieces of one line, the nearer is taken.
            let cost = |_: &Lane, spline: &mut Spline, fit: &Fit| {
                Some(distance(spline, fit)? + 0.05 * fit.distance)
            };
            if let Some(mut found) = boundaries.best(CAR, NEAR, &cost) {
                distances[i] = distance(&mut found.spline, &found.fit).unwrap_or(f64::INFINITY);
                paths[i].trace(boundaries, &found, Wish { reach, ..Wish::default() });
            }
        }
        let (nearer, width) =
            (usize::from(distances[1] < distances[0]), self.width.unwrap_or(usual_width));
        if distances[nearer] > width + 2.0 * HYSTERESIS {
            return Err(Fault::NoBoundary);
        }
        // The one that reaches further leads, and the other gives the width where it can.
        let (mut lead, mut side) = (paths[nearer].spline(CAR).0, [1.0, -1.0][nearer]);
        let is_pair = distances[0] + distances[1] < WIDTHS.end() + 1.0;
        let mut other = is_pair.then(|| paths[1 - nearer].spline(CAR).0);
        let end = |spline: &mut Spline| spline.pose(0.0).at.x + spline.room(0.0, 1.0, reach);
        if let Some(other) = &mut other
            && end(other) > end(&mut lead) + BASE
        {
            (lead, *other, side) = (other.clone(), lead, -side);
        }
        self.between(lead, other, [side, reach, width], inputs);
        Ok(())
    }

    /// `lead` lies on the left if `side` is 1.
    fn between(
        &mut self,
        mut lead: Spline,
        mut other: Option<Spline>,
        [side, reach, usual_width]: [f64; 3],
        inputs: &mut Inputs,
    ) {
        let reach = lead.room(0.0, 1.0, reach);
        // Each point of it, with the direction into the lane, and the width and the deviation there.
        let mut samples = [(CAR, None); MAX_POINTS];
        let (mut s, mut t, mut count) = (0.0, 0.0, 0);
        while count < MAX_POINTS && s < reach + 0.01 {
            let Pose { at, direction } = lead.pose(s);
            let pose = Pose { at, direction: direction.left().times(-side) };
            let across = other.as_mut().and_then(|other| {
                t = other.abreast_within(t, at);
                let there = other.pose(t).at;
                let Vector(width, along) = pose.direction.resolve(at.to(there));
                let is_seen = along.abs() < 0.5 && WIDTHS.contains(&width);
                is_seen.then_some((width, 0.5 * (at.std + there.std)))
            });
            samples[count] = (pose, across);
            count += 1;
            // The sensor's own points are taken where they are dense enough.
            let least = (reach * spread(count, NEAR_GAP[0]) - s).max(0.5);
            s += lead.to_point(s, 1.0, least).min(LONGEST_CHORD.max(2.0 * least)).max(0.5);
        }
        let first = samples.iter().find_map(|(_, across)| *across);
        self.width = first.map(|(width, _)| width).or(self.width);
        let mut width = self.width.unwrap_or(usual_width);
        for (i, (pose, across)) in samples[..count].iter().enumerate() {
            let std;
            (width, std) = across.unwrap_or((width, pose.at.std));
            let centre = pose.ahead(0.5 * width).at;
            (inputs.line_x[i], inputs.line_y[i], inputs.line_y_std[i]) =
                (centre.x, centre.y, std.into());
        }
        (inputs.line_count, self.centre) = (count as i32, inputs.line_y[0]);
        inputs.lane_measured_width = self.width.unwrap_or(0.0);
    }
}

/// How far to the left a boundary passes the car, in m. One that begins ahead is carried back as an arc
/// along the car's axis. None if it lies behind the car, or across its way.
#[inline(never)]
fn beside(spline: &mut Spline, fit: &Fit) -> Option<f64> {
    let (near, far) = (fit.foot.at, spline.pose(spline.room(0.0, 1.0, BASE)).at);
    let (Vector(ahead, left), x) = (near.to(far), near.x.max(0.0));
    (ahead > 0.5 && fit.sine < 0.7).then(|| near.y - left / ahead * x * x / (2.0 * x + ahead))
}
