//! Which columns of a table give which of the planner's inputs.

use crate::component::variables::{self, Causality};
use crate::formats::table::{Names, Sheet, Source};
use crate::planner::interface::config::{Config, Source as Road};

/// A log's column for the command of the controller that steered, if one did.
pub const COMMAND: &str = "cmd.steering_wheel_angle";
/// Stands for the number in the name of a numbered row.
pub const NUMBER: &str = "NN";
/// Inputs that a replay leaves as they are, since the planner is never to steer.
pub const IGNORED: [&str; 2] = ["engage", "driver.override"];

/// What stands in for a column: others, each with the factor that makes it that.
const STAND_INS: &[(&str, &[(&str, f64)])] = &[
    ("ego.v", &[("speed", 1.0)]),
    ("ego.a", &[("acceleration", 1.0)]),
    ("ego.yaw_rate", &[("yaw_rate", 1.0)]),
    ("ego.steering_wheel_feedback", &[("wheel", 1.0)]),
    ("lane.measured_width", &[("lane_width", 1.0)]),
    ("camera.offset", &[("c0", 1.0), ("offset", 1.0)]),
    ("camera.heading", &[("c1", 1.0), ("lane_heading", 1.0)]),
    ("camera.curvature", &[("c2", 2.0), ("curvature", 1.0)]),
    ("camera.curvature_rate", &[("c3", 6.0), ("curvature_rate", 1.0)]),
    ("camera.range", &[("lane_range", 1.0)]),
    ("preview.offset", &[("offset", 1.0)]),
    ("preview.heading_error", &[("heading_error", 1.0)]),
    ("preview.p00.kappa", &[("curvature", 1.0)]),
    ("left_offset", &[("left_c0", 1.0)]),
    ("left_heading", &[("left_c1", 1.0)]),
    ("left_curvature", &[("left_c2", 2.0)]),
    ("left_curvature_rate", &[("left_c3", 6.0)]),
    ("right_offset", &[("right_c0", 1.0)]),
    ("right_heading", &[("right_c1", 1.0)]),
    ("right_curvature", &[("right_c2", 2.0)]),
    ("right_curvature_rate", &[("right_c3", 6.0)]),
];
/// The terms of each of the two lines.
pub const LINES: [[&str; 5]; 2] = [
    ["left_offset", "left_heading", "left_curvature", "left_curvature_rate", "left_range"],
    ["right_offset", "right_heading", "right_curvature", "right_curvature_rate", "right_range"],
];

/// The ways in which a table holds the lane. Of two that fit as well, the first is read.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    Preview,
    Camera,
    /// A camera's polynomials of both lines.
    Lines,
    Points,
    Line,
    /// A row for each point of the lane's centre, and the rows of a frame share their time.
    PointRows,
}

impl Form {
    pub const ALL: [Self; 6] =
        [Self::Preview, Self::Camera, Self::Lines, Self::Points, Self::Line, Self::PointRows];

    pub fn source(self) -> Road {
        match self {
            Self::Points => Road::Points,
            Self::Camera | Self::Lines => Road::Camera,
            Self::Preview => Road::Preview,
            Self::Line | Self::PointRows => Road::Line,
        }
    }

    /// The columns without which a table is not of this form.
    pub fn needs(self) -> &'static [&'static str] {
        match self {
            Self::Preview => &["preview.offset", "preview.heading_error", "preview.p00.kappa"],
            Self::Camera => &["camera.offset", "camera.curvature"],
            Self::Lines => &["left_offset", "left_curvature", "right_offset", "right_curvature"],
            Self::Points => &["ego.d", "ego.theta", "road.p00.theta"],
            Self::Line => &["line.p00.y", "line.p01.x", "line.p01.y"],
            Self::PointRows => &["x", "y"],
        }
    }

    /// The form that alone has this `column`, if one does.
    fn of(column: &str) -> Option<Self> {
        match column.split(['.', '_']).next() {
            Some("preview") => Some(Self::Preview),
            Some("camera") => Some(Self::Camera),
            Some("left" | "right") => Some(Self::Lines),
            Some("line") => Some(Self::Line),
            Some("x" | "y") => Some(Self::PointRows),
            Some("road") if column != "road.timestamp" => Some(Self::Points),
            _ => ["ego.d", "ego.theta"].contains(&column).then_some(Self::Points),
        }
    }
}

/// Every column of a log: the FMU's inputs first.
fn columns() -> Vec<String> {
    let mut inputs = variables::describe(&Config::default());
    inputs.retain(|row| row.causality == Causality::Input);
    let inputs = inputs.iter().flat_map(|row| (0..row.count).map(|index| row.name(index)));
    let others = [COMMAND, "time", "vehicle", "yaw", "x", "y"].into_iter().chain(LINES.concat());
    inputs.chain(others.map(String::from)).collect()
}

/// All the names that `--column` takes.
pub fn column_names() -> Vec<String> {
    let stand_ins =
        STAND_INS.iter().flat_map(|(_, others)| *others).map(|(name, _)| name.to_string());
    columns().into_iter().chain(stand_ins).collect()
}

/// A column that a table has.
#[derive(Clone)]
pub struct Found {
    /// Ours. The source may have that of a stand-in.
    pub name: String,
    pub source: Source,
    pub factor: f64,
    /// Whether its title only holds the name.
    pub is_guess: bool,
}

/// The columns of a table, for any of the forms.
pub struct Survey(Vec<Found>);

impl Survey {
    /// The user's `names` go first, then our own, those that mean the same, and titles that hold one.
    pub fn new(sheet: &Sheet, names: &Names) -> Self {
        let (columns, mentions, mut all) = (columns(), sheet.mentions(), Vec::<Found>::new());
        for pass in 0..4 {
            for name in &columns {
                let others = STAND_INS.iter().find(|(own, _)| own == name).map_or(&[][..], |s| s.1);
                let is_input = name.contains('.') || IGNORED.contains(&name.as_str());
                let tried = [(name.as_str(), 1.0)].into_iter().chain(others.iter().copied());
                let mut tried = tried.filter(|&(column, _)| match pass {
                    0 => names.has(column),
                    1 => is_input && column == name && mentions(name),
                    _ => !(is_input && column == name),
                });
                let is_free = |source: &Source| {
                    let may_share = |other: &Found| {
                        Form::of(name).zip(Form::of(&other.name)).is_some_and(|(a, b)| a != b)
                            && other.source.column != other.name
                    };
                    pass == 0 || all.iter().all(|o| !o.source.is_same_cell(source) || may_share(o))
                };
                if all.iter().all(|found| found.name != *name) {
                    let found = tried.find_map(|(column, factor)| {
                        let source = sheet.beside_time(column, names, pass == 3).filter(is_free)?;
                        Some(Found { name: name.clone(), source, factor, is_guess: pass == 3 })
                    });
                    all.extend(found);
                }
            }
        }
        // A bare `heading` or `range` is the lane's only beside a bare `offset`.
        let starts = |found: &Found, word| found.source.label.to_lowercase().starts_with(word);
        let has_bare = all.iter().any(|found| starts(found, "offset"));
        let is_bare = |found: &Found| {
            Form::of(&found.name) == Some(Form::Camera)
                && (starts(found, "heading") || starts(found, "range"))
        };
        all.retain(|found| has_bare || found.source.is_named() || !is_bare(found));
        Self(all)
    }

    pub fn get(&self, name: &str) -> Option<&Found> {
        self.0.iter().find(|found| found.name == name)
    }

    /// How well the table fits `form`: whether the user names a column of it, whether it is whole, and
    /// how many of the columns that it needs are there.
    pub fn fit(&self, form: Form) -> (bool, bool, usize) {
        let found: Vec<_> = form.needs().iter().filter_map(|name| self.get(name)).collect();
        let is_whole = found.len() == form.needs().len();
        // A stand-in may be meant for another form.
        let is_named = |found: &&Found| {
            found.source.is_named() && (is_whole || found.source.column == found.name)
        };
        (found.iter().any(is_named), is_whole, found.len())
    }

    /// The time, and then the columns that go with `form`; or with no lane, for none.
    pub fn select(&self, form: Option<Form>) -> Vec<Found> {
        let goes_with = |found: &&Found| match Form::of(&found.name) {
            _ if found.name == "yaw" => self.get("ego.yaw_rate").is_none(),
            _ if found.name == "camera.range" && form == Some(Form::Lines) => true,
            Some(own) => Some(own) == form,
            None => found.name != "time" && !IGNORED.contains(&found.name.as_str()),
        };
        self.get("time").into_iter().chain(self.0.iter().filter(goes_with)).cloned().collect()
    }
}
