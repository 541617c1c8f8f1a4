//! Recorded drives: the driven path as the true road, and what perception believed on the way.
//!
//! `ego` reads the car's record, `lane` reads the frames into the `store`, and `agreement` checks
//! the one against the other.

mod agreement;
mod ego;
mod frame;
mod lane;
mod polynomial;
mod store;

use std::path::{Path, PathBuf};

use super::road::speed::{self, SpeedProfile};
use super::road::{self, Road};
use super::table::{Column, Names, Request, Sheet, Source, Tolerance, guesses};
use super::{Error, Result, counted};
use ego::Ego;
use lane::Lane;
pub use polynomial::usual_range;
pub use store::Frames;

/// How long a drive goes on after the last frame, at most, s.
const LAST_FRAME_HOLD: f64 = 2.0;

/// A drive from its first usable frame on. That frame is at time 0 and station 0.
#[derive(Clone, Debug)]
pub struct Drive {
    /// The driven path, smoothed.
    pub road: Road,
    /// The recorded speed, by time.
    pub speed: SpeedProfile,
    /// s.
    pub duration: f64,
    /// At least one.
    pub frames: Frames,
    /// What was read, and what was left out.
    pub notes: Vec<String>,
}

impl Drive {
    /// Reads one table, or a folder with `ego.csv` and `perception.csv`.
    pub fn read(path: &Path, names: &Names) -> Result<Self> {
        let is_shared = !path.is_dir();
        if is_shared && !path.is_file() {
            let cause = "is neither a CSV file nor a folder with ego.csv and perception.csv";
            return Err(Error::new(path, cause));
        }
        let [own, seen] = tables(path);
        let sheet = Sheet::open(&own)?;
        let (names, guessed) = guessed(&sheet, names).unwrap_or((names.clone(), None));
        let names = &names;
        let own_names = names_in(&sheet, names, is_shared);
        let ego = Ego::read(sheet, &own_names, is_shared)?;
        let sheet = Sheet::open(&seen)?;
        let seen_names = names_in(&sheet, names, is_shared);
        let lane = Lane::read(sheet, &seen_names, &ego, is_shared)?;

        let start = lane.frames.start();
        let last = start + lane.frames.times(0).next_back().unwrap_or(0.0);
        let duration = ego.times().end.min(last + LAST_FRAME_HOLD) - start;
        let (speed, road) = (ego.profile(start)?, ego.road(start)?);
        agreement::check(&ego, &lane, &road)?;
        ego.check_power()?;
        ego.check_cornering(&road, start)?;

        let read = speed.summary(&speed::origin_of(&ego.sources[1]));
        let mut notes = Vec::from_iter(guesses(ego.sources.iter().chain(&lane.sources)));
        notes.extend(guessed);
        notes.push(format!("{duration:.0} s {read}"));
        notes.extend(ego.gaps().into_iter().chain(ego.note));
        for (verb, count, noun, lack) in [
            ("skips", ego.skipped.len() + lane.skipped_rows, "row", "with an empty or NaN cell"),
            ("follows one line in", lane.one_sided_rows, "row", "without the other"),
            ("leaves out", lane.skipped_frames, "frame", "without a road"),
        ] {
            notes.extend((count > 0).then(|| format!("{verb} {} {lack}", counted(count, noun))));
        }
        Ok(Self { road, speed, duration, frames: lane.frames, notes })
    }
}

/// The files of the drive at `path`: that of the car, and that of the frames.
pub fn tables(path: &Path) -> [PathBuf; 2] {
    ["ego.csv", "perception.csv"]
        .map(|name| if path.is_dir() { path.join(name) } else { path.into() })
}

/// Whether a table that was given as a road is a whole drive. One that is both counts as a road
/// where a speed is set, or its columns have our own names.
pub fn is_drive(sheet: &Sheet, names: &Names, wants_speed: bool) -> bool {
    let is_named = |columns: &[&str]| columns.iter().any(|column| names.has(column));
    if is_named(&["s", "latitude", "longitude"]) {
        return false;
    }
    if names.given.keys().any(|name| name.ends_with("offset") || name.ends_with("c0")) {
        return true;
    }
    let prefers_road =
        !wants_speed || is_named(&["x", "y"]) || sheet.has_exactly(&road::table::LAYOUTS[..2]);
    let has_road = sheet.find(&road::table::LAYOUTS, names).is_some();
    if sheet.find(&ego::LAYOUTS, names).is_none() {
        // It is refused either way, but with a gyro it should be as a drive.
        return !(has_road || prefers_road) && sheet.hints_at("yaw_rate");
    }
    !has_road
        || !prefers_road && lane::lines(sheet, names, true).is_some()
        || has_frames_of_points(sheet, names)
}

/// The names under which a table that is neither road nor drive is a drive, and a note on them. Its titles
/// then hold more than the names, such as that of a control unit.
pub fn guessed(sheet: &Sheet, names: &Names) -> Option<(Names, Option<String>)> {
    let is_drive = |names: &Names| {
        sheet.find(&ego::LAYOUTS, names).is_some() && lane::lines(sheet, names, true).is_some()
    };
    if is_drive(names) || sheet.find(&road::table::LAYOUTS, names).is_some() {
        return None;
    }
    let (mut all, mut sources) = (names.clone(), Vec::new());
    let named: Vec<_> =
        names.given.keys().filter_map(|column| sheet.beside_time(column, names, false)).collect();
    let is_free = |source: &Source| named.iter().all(|other| !other.is_same_cell(source));
    let lane = Column::names().into_iter().filter(|name| Column::called(name).is_of_lane);
    for column in ["time", "speed", "yaw_rate", "yaw"].map(String::from).into_iter().chain(lane) {
        let [plain, guess] = [false, true].map(|guess| sheet.beside_time(&column, names, guess));
        if let Some(source) = guess.filter(|source| plain.is_none() && is_free(source)) {
            all.given.insert(column, source.given(1.0));
            sources.push(source);
        }
    }
    is_drive(&all).then(|| (all, guesses(&sources)))
}

/// Whether x runs far ahead within one time, and then starts again: that is no position of a car.
pub fn has_frames_of_points(sheet: &Sheet, names: &Names) -> bool {
    /// m.
    const FAR: f64 = 5.0;
    let (layouts, optional) = (&[lane::POINTS][..], &["vehicle"][..]);
    let request = Request { layouts, optional, names, tolerance: |_| Tolerance::Gaps };
    let Ok(mut rows) = sheet.preview(request) else {
        return false;
    };
    if rows.sources().get(3).is_some_and(|ids| ids.label.len() > "name".len()) {
        return false;
    }
    // The present time and its first x, and whether its rows have gone far from there.
    let (mut first, mut spread) = ((f64::NAN, 0.0), false);
    while rows.advance() == Ok(true) {
        let (time, x) = (rows.values()[0], rows.values()[1]);
        if time != first.0 {
            if spread && x < first.1 + FAR {
                return true;
            }
            (first, spread) = ((time, x), false);
        }
        spread |= x > first.1 + 2.0 * FAR;
    }
    false
}

/// The user's `names`, less one for `time` that means the other file of a folder.
fn names_in(sheet: &Sheet, names: &Names, is_shared: bool) -> Names {
    let mut names = names.clone();
    if !is_shared && sheet.find(&[&["time"]], &names).is_none() {
        names.given.remove("time");
    }
    names
}
