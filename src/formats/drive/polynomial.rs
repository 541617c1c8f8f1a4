//! The lane as cameras report it: a cubic y(x) of its centre, or one of each of its two lines.

use serde::{Deserialize, Serialize};

use super::frame::Seen;
use crate::formats::table::{Rows, lane_column};

/// The coefficients of y = c0 + c1·x + c2·x² + c3·x³, and the derivatives at the car that may stand
/// for them, each with the factor that makes it the coefficient.
const TERMS: [(&str, &str, f64); 4] = [
    ("c0", "offset", 1.0),
    ("c1", "heading", 1.0),
    ("c2", "curvature", 1.0 / 2.0),
    ("c3", "curvature_rate", 1.0 / 6.0),
];
/// The lines of a file: the centre, or both sides.
pub const LINES: [&[&str]; 2] = [&[""], &["left", "right"]];

/// Where no range is stated, a cubic holds for this many seconds, within these metres.
const USUAL_RANGE: f64 = 3.0;
const RANGES: (f64, f64) = (20.0, 100.0);
/// No camera sees further, m.
const MAX_RANGE: f64 = 300.0;
/// A cubic ends where it is steeper than this.
const MAX_SLOPE: f64 = 1.0;
const POINTS: usize = 33;

/// How far a cubic holds at this `speed` where nothing says so, m.
pub fn usual_range(speed: f64) -> f64 {
    (USUAL_RANGE * speed).clamp(RANGES.0, RANGES.1)
}

/// The sets of columns of which `lines` need one: an offset and a curvature, in either form.
pub fn layouts(lines: &[&str]) -> Vec<Vec<String>> {
    let forms = [["offset", "curvature"], ["c0", "c2"], ["offset", "c2"], ["c0", "curvature"]];
    let layout = |terms: [&str; 2]| {
        let columns = lines.iter().flat_map(|line| terms.map(|term| lane_column(line, term)));
        ["time".to_owned()].into_iter().chain(columns).collect()
    };
    forms.map(layout).into()
}

/// The further columns of `lines`.
pub fn optional(lines: &[&str]) -> Vec<String> {
    let terms = ["c1", "heading", "c3", "curvature_rate", "range"];
    let columns = lines.iter().flat_map(|line| terms.map(|term| lane_column(line, term)));
    let shared_range = (lines.len() > 1).then(|| lane_column("", "range"));
    columns.chain(shared_range).collect()
}

/// The lane's centre in one frame.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Cubic {
    coefficients: [f32; 4],
    /// m.
    range: f32,
}

impl Cubic {
    pub fn points(&self) -> Seen {
        let [c0, c1, c2, c3] = self.coefficients.map(f64::from);
        let x = (0..POINTS).map(|index| f64::from(self.range) * index as f64 / (POINTS - 1) as f64);
        let x: Vec<_> =
            x.take_while(|x| (c1 + x * (2.0 * c2 + 3.0 * c3 * x)).abs() <= MAX_SLOPE).collect();
        let y = x.iter().map(|x| c0 + x * (c1 + x * (c2 + x * c3))).collect();
        Seen { x, y, theta_std: Vec::new() }
    }
}

/// Where the rows hold one line.
pub struct Line {
    /// Of each coefficient: its place among a row's values, and its factor.
    terms: [Option<(usize, f64)>; 4],
    range: Option<usize>,
    is_side: bool,
}

impl Line {
    pub fn new(rows: &Rows, line: &str) -> Self {
        let place = |line, term| rows.place(&lane_column(line, term));
        let terms = TERMS.map(|(coefficient, derivative, factor)| {
            let as_derivative = place(line, derivative).map(|place| (place, factor));
            let forms = [place(line, coefficient).map(|place| (place, 1.0)), as_derivative];
            forms.into_iter().flatten().min_by_key(|&(place, _)| !rows.sources()[place].is_named())
        });
        Self {
            terms,
            range: place(line, "range").or(place("", "range")),
            is_side: !line.is_empty(),
        }
    }

    /// The places of the terms that there are.
    pub fn places(&self) -> impl Iterator<Item = usize> {
        self.terms.iter().flatten().map(|term| term.0)
    }

    /// The line's offset in a row of `values`, m.
    pub fn offset(&self, values: &[f64]) -> f64 {
        self.terms[0].map_or(0.0, |(place, _)| values[place])
    }

    /// The coefficients and the range in a row of `values`, unless the line is not seen there.
    fn read(&self, values: &[f64], speed: f64) -> Option<([f64; 4], f64)> {
        let terms = self.terms.map(|term| term.map_or(0.0, |(place, by)| by * values[place]));
        let range = self.range.map_or(usual_range(speed), |place| values[place]);
        // Cameras write zeros for a line that they have lost.
        let is_lost = self.is_side && (terms == [0.0; 4] || range <= 0.0);
        (!is_lost && !(terms.iter().sum::<f64>() + range).is_nan()).then_some((terms, range))
    }
}

/// The mean of the `lines` that a row of `values` shows, as far as all of them hold, and how many
/// those are.
pub fn centre(lines: &[Line], values: &[f64], speed: f64) -> Option<(Cubic, usize)> {
    let seen = lines.iter().filter_map(|line| Some((line, line.read(values, speed)?)));
    let seen: Vec<_> = seen.collect();
    let mean = |term: usize| {
        let stating = seen.iter().filter(|(line, _)| line.terms[term].is_some()).count();
        seen.iter().map(|(_, (terms, _))| terms[term]).sum::<f64>() / stating.max(1) as f64
    };
    let range = seen.iter().map(|(_, (_, range))| *range).reduce(f64::min)?.clamp(0.0, MAX_RANGE);
    let coefficients = [0, 1, 2, 3].map(|term| mean(term) as f32);
    Some((Cubic { coefficients, range: range as f32 }, seen.len()))
}
