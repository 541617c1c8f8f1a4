//! Gives the planner the columns in force, and makes up for what a table lacks of the lane.

use super::columns::{Form, LINES};
use super::stream::Stream;
use crate::component::Model;
use crate::component::variables::{self, Causality, Kind};
use crate::formats::drive::usual_range;
use crate::planner::interface::config::Config;
use crate::planner::interface::inputs::{Inputs, MAX_POINTS};

/// Each count, and the row whose columns it counts.
const COUNTS: [(&str, &str); 4] = [
    ("road.count", "road.p##.theta"),
    ("line.count", "line.p##.y"),
    ("bounds.count", "bounds.p##.left"),
    ("speed.count", "speed.v##"),
];
/// A heading is made from the offset's change over this time, in s; and a step over this is a new lane, in m.
const HEADING_TIME: f64 = 0.5;
const JUMP: f64 = 0.5;
/// Two lines are on one side if they lie apart by less than this share of their offsets' sum.
const ONE_SIDE: f64 = 0.3;
/// A point nearer than this to the one before adds nothing, in m. A frame has no more rows than that.
const LEAST_SPACING: f64 = 1.0;
const MAX_FRAME_ROWS: usize = 100_000;

/// A stream, and a column of it.
type Place = (usize, usize);

pub struct Lane {
    form: Form,
    /// The columns that are inputs as they stand.
    inputs: Vec<(Place, Kind, u32)>,
    /// The counts that have no column, each with those that it counts.
    counts: Vec<(u32, Vec<Place>)>,
    /// In the last stream: the terms of both lines, and a point's x and y.
    lines: [[Option<usize>; 5]; 2],
    point: [Option<usize>; 2],
    pub has_heading: bool,
    has_range: bool,
    has_width: bool,
    /// Whether a frame is dated by its row, since it does not come with the car's.
    is_dated: bool,
    /// The last frame's time in s, and its points in m.
    taken: f64,
    points: Vec<(f64, f64)>,
    /// The width at which both lines were last seen, in m.
    width: Option<f64>,
    /// The sums of the left and of the right line's offset where both were seen, in m.
    sides: [f64; 2],
    /// When the offset was last taken for a heading, what it was, and that lagged.
    lagged: Option<(f64, f64, f64)>,
    heading: f64,
}

impl Lane {
    pub fn new(form: Form, streams: &[Stream]) -> Self {
        let place = |name: &str| {
            streams.iter().enumerate().rev().find_map(|(i, s)| Some((i, s.place(name)?)))
        };
        let has = |names: &[&str]| names.iter().any(|name| place(name).is_some());
        let mut rows = variables::describe(&Config::default());
        rows.retain(|row| row.causality == Causality::Input);
        let places = |row: &variables::Description| -> Vec<_> {
            (0..row.count).map(|index| place(&row.name(index))).collect()
        };
        let inputs = rows.iter().flat_map(|row| {
            let input = |(index, place): (_, Option<_>)| {
                Some((place?, row.kind, variables::reference(row.id, index)))
            };
            places(row).into_iter().enumerate().filter_map(input)
        });
        let row = |name| rows.iter().find(|row| row.name == name).expect("it is an input");
        let counts =
            COUNTS.into_iter().filter(|(count, _)| !has(&[count])).map(|(count, counted)| {
                (
                    variables::reference(row(count).id, 0),
                    places(row(counted)).into_iter().map_while(|p| p).collect(),
                )
            });
        let of_lane = |name| streams[streams.len() - 1].place(name);
        let is_fit = matches!(form, Form::Camera | Form::Lines);
        Self {
            form,
            inputs: inputs.collect(),
            counts: counts.filter(|(_, counted): &(_, Vec<_>)| !counted.is_empty()).collect(),
            lines: LINES.map(|terms| terms.map(of_lane)),
            point: ["x", "y"].map(of_lane),
            has_heading: !is_fit || has(&["camera.heading", LINES[0][1], LINES[1][1]]),
            has_range: !is_fit || has(&["camera.range", LINES[0][4], LINES[1][4]]),
            has_width: has(&["lane.measured_width"]),
            is_dated: (streams.len() > 1 || form == Form::PointRows) && !has(&["road.timestamp"]),
            taken: f64::NAN,
            points: Vec::new(),
            width: None,
            sides: [0.0; 2],
            lagged: None,
            heading: 0.0,
        }
    }

    pub fn notes(&self) -> impl Iterator<Item = String> {
        let notes = [
            (
                self.has_heading,
                "without camera.heading, the heading is made from the offset's change",
            ),
            (
                self.has_range,
                "without camera.range, a frame holds for 3 s of travel, within 20 to 100 m",
            ),
        ];
        notes.into_iter().filter(|(has, _)| !has).map(|(_, note)| note.into())
    }

    /// The offset of the line that lies on the other's side of the car, if one does.
    pub fn stray_line(&self) -> Option<&'static str> {
        let [left, right] = self.sides;
        let is_one_side = (left - right).abs() < ONE_SIDE * (left + right).abs();
        is_one_side.then_some(LINES[usize::from(right > 0.0)][0])
    }

    /// Notes the row of the time `taken`, which the lane's `stream` has just put in force.
    pub fn take(&mut self, stream: &Stream, taken: f64) {
        if std::mem::replace(&mut self.taken, taken) != taken {
            self.points.clear();
        }
        let [Some(x), Some(y)] = self.point.map(|place| place.map(|place| &stream.columns[place]))
        else {
            return;
        };
        let is_apart =
            |last: &(f64, f64)| (x.value - last.0).hypot(y.value - last.1) >= LEAST_SPACING;
        if x.is_fresh
            && y.is_fresh
            && self.points.last().is_none_or(is_apart)
            && self.points.len() < MAX_FRAME_ROWS
        {
            self.points.push((x.value, y.value));
        }
    }

    /// Sets the inputs of `model` for the step from `time`.
    pub fn give(&mut self, streams: &[Stream], time: f64, model: &mut Model) {
        let column = |(stream, column): Place| &streams[stream].columns[column];
        for &(place, kind, reference) in &self.inputs {
            let column = column(place);
            // A term of the lane that has never come is as good as absent.
            let is_needed = || self.form.needs().contains(&column.found.name.as_str());
            if !column.value.is_nan() || column.is_measured && (column.has_come() || is_needed()) {
                model.set(kind, reference, column.value).expect("it is an input");
            }
        }
        for (count, counted) in
            self.counts.iter().filter(|(_, counted)| column(counted[0]).is_fresh)
        {
            let fresh = counted.iter().take_while(|&&place| column(place).is_fresh).count();
            model.set(Kind::Integer, *count, fresh as f64).expect("it is an input");
        }
        let inputs = &mut model.inputs;
        if !self.has_range {
            inputs.camera_range = usual_range(inputs.ego_v.max(0.0));
        }
        match self.form {
            Form::Lines => {
                self.give_centre(&streams[streams.len() - 1], model.config.lane_width, inputs)
            }
            Form::PointRows => self.give_points(inputs),
            _ => {}
        }
        if !self.has_heading {
            inputs.camera_heading = self.heading(time, inputs.camera_offset, inputs.ego_v);
        }
        if self.is_dated && !self.taken.is_nan() {
            inputs.road_timestamp = self.taken;
        }
    }

    /// The mean of the two lines. While one is lost, the lane keeps its last width, or else the `stated`.
    fn give_centre(&mut self, stream: &Stream, stated: f64, inputs: &mut Inputs) {
        let seen = self.lines.map(|terms| {
            let terms = terms.map(|place| place.map(|place| stream.columns[place].value));
            let (shape, range) = (terms[..4].iter().flatten(), terms[4]);
            // Cameras write zeros for a line that they have lost.
            let is_lost = shape.clone().all(|&term| term == 0.0) || shape.sum::<f64>().is_nan();
            (!is_lost && range.is_none_or(|range| range > 0.0)).then_some(terms)
        });
        let offsets = seen.map(|terms| terms.and_then(|terms| terms[0]));
        let half = 0.5 * self.width.unwrap_or(stated);
        inputs.camera_offset = match offsets {
            [Some(left), Some(right)] => {
                self.width = Some(left - right);
                self.sides = [self.sides[0] + left, self.sides[1] + right];
                0.5 * (left + right)
            }
            [Some(left), None] => left - half,
            [None, Some(right)] => right + half,
            [None, None] => f64::NAN,
        };
        let values = |term: usize| seen.iter().flatten().filter_map(move |terms| terms[term]);
        let mean = |term| values(term).sum::<f64>() / values(term).count().max(1) as f64;
        [inputs.camera_heading, inputs.camera_curvature, inputs.camera_curvature_rate] =
            [1, 2, 3].map(mean);
        inputs.camera_range = values(4).reduce(f64::min).unwrap_or(inputs.camera_range);
        if !self.has_width {
            inputs.lane_measured_width = self.width.unwrap_or(0.0).abs();
        }
    }

    fn give_points(&self, inputs: &mut Inputs) {
        let count = self.points.len().min(MAX_POINTS);
        for i in 0..count {
            let index = i * (self.points.len() - 1) / (count - 1).max(1);
            (inputs.line_x[i], inputs.line_y[i]) = self.points[index];
        }
        inputs.line_count = count as i32;
    }

    /// The slope of the lane's `offset` over the way driven at `speed`.
    fn heading(&mut self, time: f64, offset: f64, speed: f64) -> f64 {
        let is_same_lane = |&(_, last, _): &(f64, f64, f64)| (offset - last).abs() < JUMP;
        let fresh = (time, offset, offset - self.heading * HEADING_TIME * speed.max(1.0));
        let (then, last, lagged) = self.lagged.filter(is_same_lane).unwrap_or(fresh);
        // It changes with a new frame alone, or a held one would look new.
        self.lagged = Some((then, last, lagged));
        if offset != last && !offset.is_nan() {
            let lagged = lagged + (offset - lagged) * (time - then) / (time - then + HEADING_TIME);
            self.lagged = Some((time, offset, lagged));
            self.heading = (offset - lagged) / (HEADING_TIME * speed.max(1.0));
        }
        self.heading
    }
}
