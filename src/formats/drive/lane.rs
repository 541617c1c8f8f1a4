//! Reads what perception saw, as rows of points or as one polynomial a row.

use std::f64::consts::PI;
use std::path::PathBuf;

use super::ego::{Ego, MAX_GAP};
use super::frame::Seen;
use super::polynomial::{self, LINES, Line};
use super::store::{Frames, View};
use crate::formats::road::speed::STANDSTILL;
use crate::formats::table::{Names, Request, Rows, Sheet, Source, Tolerance};
use crate::formats::{Error, Result};

pub const POINTS: &[&str] = &["time", "x", "y"];
const MAX_FRAME_ROWS: usize = 100_000;

/// The lane through a whole drive.
pub struct Lane {
    pub path: PathBuf,
    pub frames: Frames,
    pub sources: Vec<Source>,
    /// Those that hold something to the left or right.
    pub lateral: Vec<Source>,
    /// Whether the left line's offset is the greater, which shows that left is positive.
    pub has_left_positive: bool,
    /// Frames that show no road, or lie outside the car's own record.
    pub skipped_frames: usize,
    /// Rows that lack a value, less those that the car's record has counted.
    pub skipped_rows: usize,
    /// Rows that lack one of two lines.
    pub one_sided_rows: usize,
}

/// The lines of which `sheet` has polynomials, if any. Those that the user names come first.
pub fn lines(sheet: &Sheet, names: &Names, is_shared: bool) -> Option<&'static [&'static str]> {
    // Beside the car's own signals, x and y are more likely its position.
    if names.has("x") || names.has("y") || !is_shared && sheet.has_exactly(&[POINTS]) {
        return None;
    }
    let is_named = |lines: &&[&str]| {
        polynomial::layouts(lines)
            .concat()
            .iter()
            .any(|c| !["time", "curvature"].contains(&&**c) && names.has(c))
    };
    let is_found =
        |lines: &&[&str]| with_layouts(lines, |layouts| sheet.find(layouts, names).is_some());
    LINES.into_iter().find(is_named).or_else(|| LINES.into_iter().find(is_found))
}

fn with_layouts<T>(lines: &[&str], act: impl FnOnce(&[&[&str]]) -> T) -> T {
    let owned = polynomial::layouts(lines);
    let layouts: Vec<Vec<_>> =
        owned.iter().map(|l| l.iter().map(String::as_str).collect()).collect();
    act(&layouts.iter().map(Vec::as_slice).collect::<Vec<_>>())
}

impl Lane {
    /// Reads the frames of `sheet`, which `is_shared` if `ego` comes from the same file.
    pub fn read(sheet: Sheet, names: &Names, ego: &Ego, is_shared: bool) -> Result<Self> {
        let lines = lines(&sheet, names, is_shared);
        let rows = open(sheet, names, lines, ego)?;
        let mut rows = if lines.is_some() { rows.spreading(2) } else { rows };
        rows.advance()?;
        let mut reader = Reader::new(&rows, ego, is_shared);
        match lines {
            Some(lines) => reader.read_polynomials(&mut rows, lines)?,
            None => reader.read_points(&mut rows)?,
        }
        reader.finish()
    }
}

fn open(sheet: Sheet, names: &Names, lines: Option<&[&str]>, ego: &Ego) -> Result<Rows> {
    let tolerant =
        |layouts, optional| Request { layouts, optional, names, tolerance: |_| Tolerance::Gaps };
    let Some(lines) = lines else {
        // The polynomials are listed for the refusal's sake.
        let sides = &["time", "left_offset", "left_curvature", "right_offset", "right_curvature"];
        let all = [POINTS, &["time", "offset", "curvature"], sides];
        let fits = sheet.find(&[POINTS], names).is_some() || names.has("x") || names.has("y");
        return sheet.rows(tolerant(if fits { &all[..1] } else { &all }, &["theta_std"]));
    };
    // A bare `heading` or `range` is the lane's only beside a bare `offset`.
    let label =
        |column: &str| Some(sheet.find(&[&["time", column]], names)?.pop()?.label.to_lowercase());
    let is_bare =
        |column: &str, word: &str| label(column).is_some_and(|label| label.starts_with(word));
    let is_external = |column: &str| {
        let is_the_cars = label(column) == Some(ego.sources[2].label.to_lowercase());
        let is_stray = column.strip_prefix("lane_").is_some_and(|word| is_bare(column, word))
            && !is_bare("offset", "offset");
        !names.has(column) && (is_the_cars || is_stray)
    };
    let owned = polynomial::optional(lines);
    let optional: Vec<_> = owned.iter().map(String::as_str).filter(|c| !is_external(c)).collect();
    with_layouts(lines, |layouts| sheet.rows(Request { layouts, ..tolerant(&[], &optional) }))
}

struct Reader<'a> {
    lane: Lane,
    ego: &'a Ego,
    is_shared: bool,
    first_line: usize,
    /// The time of the last whole row, and the line of the first row skipped since.
    time: Option<f64>,
    gap: Option<usize>,
    overlaps: bool,
}

impl<'a> Reader<'a> {
    /// `rows` are at their first.
    fn new(rows: &Rows, ego: &'a Ego, is_shared: bool) -> Self {
        let sources = rows.sources().to_vec();
        let factor = |column| rows.place(column).map_or(1.0, |place| sources[place].factor());
        let lane = Lane {
            path: rows.path().to_owned(),
            frames: Frames::new(["x", "y", "theta_std"].map(factor)),
            sources,
            lateral: Vec::new(),
            has_left_positive: false,
            skipped_frames: 0,
            skipped_rows: 0,
            one_sided_rows: 0,
        };
        Self {
            lane,
            ego,
            is_shared,
            first_line: rows.line(),
            time: None,
            gap: None,
            overlaps: false,
        }
    }

    fn read_points(&mut self, rows: &mut Rows) -> Result<()> {
        self.lane.lateral.push(rows.sources()[2].clone());
        let mut seen = Seen::default();
        loop {
            let (values, before) = (rows.values(), self.time);
            if self.accept(rows, values.iter().all(|value| !value.is_nan()))? {
                if let Some(before) = before.filter(|&before| before != values[0]) {
                    self.add(rows, before, View::Points(&std::mem::take(&mut seen)))?;
                }
                if values.get(3).is_some_and(|std| !(0.0..=PI).contains(std)) {
                    return Err(rows.error("`theta_std` must lie between 0 and π rad"));
                }
                if seen.x.len() == MAX_FRAME_ROWS {
                    return Err(
                        rows.error(format!("a frame of over {MAX_FRAME_ROWS} rows, the limit"))
                    );
                }
                seen.x.push(values[1]);
                seen.y.push(values[2]);
                seen.theta_std.extend(values.get(3));
            }
            if !rows.advance()? {
                return self.time.map_or(Ok(()), |time| self.add(rows, time, View::Points(&seen)));
            }
        }
    }

    fn read_polynomials(&mut self, rows: &mut Rows, lines: &[&str]) -> Result<()> {
        let lines: Vec<_> = lines.iter().map(|line| Line::new(rows, line)).collect();
        let places = lines.iter().flat_map(Line::places);
        self.lane.lateral = places.map(|place| rows.sources()[place].clone()).collect();
        let mut width = 0.0;
        loop {
            let (values, time) = (rows.values(), rows.values()[0]);
            let centre = polynomial::centre(&lines, values, self.ego.speed(time));
            let centre = centre.filter(|_| !time.is_nan());
            self.accept(rows, centre.is_some())?;
            if let Some((cubic, seen)) = centre {
                self.add(rows, time, View::Cubic(cubic))?;
                match &lines[..] {
                    _ if seen < lines.len() => self.lane.one_sided_rows += 1,
                    [left, right] => width += left.offset(values) - right.offset(values),
                    _ => {}
                }
            }
            if !rows.advance()? {
                self.lane.has_left_positive = width > 0.0;
                return Ok(());
            }
        }
    }

    /// Counts the present row as skipped unless it `is_whole`, checks its time, and returns that.
    fn accept(&mut self, rows: &Rows, is_whole: bool) -> Result<bool> {
        if !is_whole {
            let is_counted = self.is_shared && self.ego.skipped.binary_search(&rows.line()).is_ok();
            self.lane.skipped_rows += usize::from(!is_counted);
            self.gap.get_or_insert(rows.line());
            return Ok(false);
        }
        let time = rows.values()[0];
        let before = self.time.replace(time).unwrap_or(time);
        if time < before {
            return Err(rows.error(format!("`time` goes back from {before} to {time}")));
        }
        let moves =
            || self.ego.station(time) - self.ego.station(before) > STANDSTILL * (time - before);
        if let Some(line) = self.gap.take().filter(|_| time - before > MAX_GAP && moves()) {
            let cause = format!(
                "a gap: from here on, the rows lack the lane for {:.1} s, over {MAX_GAP} s; split the drive",
                time - before
            );
            return Err(Error::at(rows.path(), line, cause));
        }
        Ok(true)
    }

    fn add(&mut self, rows: &Rows, time: f64, view: View) -> Result<()> {
        let (yaw, speed) = (self.ego.yaw(time), self.ego.speed(time));
        let is_within = self.ego.times().contains(&time);
        let is_added = is_within
            && self.lane.frames.push(time, view, yaw, speed).map_err(|cause| rows.error(cause))?;
        self.overlaps |= is_within;
        self.lane.skipped_frames += usize::from(!is_added && time != self.ego.times().end);
        Ok(())
    }

    fn finish(self) -> Result<Lane> {
        let (path, recorded) = (&self.lane.path, self.ego.times());
        if self.time.is_none() {
            return Err(Error::at(path, self.first_line, "no row has all of the lane's columns"));
        }
        if !self.overlaps {
            let (start, end) = (recorded.start, recorded.end);
            let cause =
                format!("no frame lies within the times of the car's speed, {start} to {end} s");
            return Err(Error::at(path, self.first_line, cause));
        }
        if self.lane.frames.is_empty() {
            let cause = "no frame shows the road ahead; a frame's points share their time and run \
                         forwards from the car, with x ahead and y to the left in metres, and a \
                         polynomial's angle is in rad";
            return Err(Error::new(path, cause));
        }
        Ok(self.lane)
    }
}
