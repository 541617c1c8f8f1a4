//! Roads from a CSV file.

use super::breaks::{self, MAX_GAP};
use super::globe::Fix;
use super::points::BadPoint;
use super::speed;
use super::waypoints::{Line, Waypoint};
use super::{Road, Track, vehicles, wrap_angle};
use crate::formats::table::{Names, Request, Sheet, Tolerance, guesses};
use crate::formats::{Error, Result, Table, counted};

pub const LAYOUTS: [&[&str]; 3] = [&["s", "curvature"], &["x", "y"], &["latitude", "longitude"]];

/// A table of curvature is a lap if it misses its start by less than this share of its length, and
/// its first direction by less than this many rad.
const LAP_GAP: f64 = 0.005;
const LAP_KINK: f64 = 0.1;

/// Reads a lane centre from one of `LAYOUTS`, with the file's own speed if `wants_speed`.
pub fn read(sheet: Sheet, names: &Names, wants_speed: bool) -> Result<Track> {
    let request = Request {
        optional: if wants_speed { &["time", "vehicle", "speed"] } else { &["time", "vehicle"] },
        tolerance: |column| match column {
            "time" | "vehicle" => Tolerance::All,
            "speed" | "x" | "y" | "latitude" | "longitude" => Tolerance::Gaps,
            _ => Tolerance::None,
        },
        ..Request::new(&LAYOUTS, names)
    };
    if sheet.find(&LAYOUTS, names).is_none() && sheet.has_only(&speed::LAYOUTS) {
        let cause = "is a speed profile and no road; give a road, and this file as speed.file";
        return Err(Error::new(sheet.path(), cause));
    }
    let id_options = sheet.options_for_vehicle(request);
    let table = Table::read(sheet, request)?;
    let notes = Vec::from_iter(guesses(&table.sources()[..2]));
    let track = match table.get("curvature") {
        Some(_) => by_curvature(&table, notes).map(Some),
        None => by_positions(&table, notes, wants_speed, &id_options),
    };
    track.map_err(|bad| table.error(bad.index, bad.cause))?.ok_or_else(|| {
        let mut cause = "the points span less than 1 m".to_owned();
        if let (Some((_, x)), Some((_, y))) = (table.get("x"), table.get("y")) {
            let (east, north) = (x.read_as("longitude"), y.read_as("latitude"));
            cause += &format!("; x and y must be metres, not degrees, or use {east} {north}");
        }
        Error::new(table.path(), cause)
    })
}

fn by_curvature(table: &Table, mut notes: Vec<String>) -> std::result::Result<Track, BadPoint> {
    let stations = table.column("s");
    let mut points: Vec<_> =
        (0..table.rows()).map(|row| point(table, row, (stations[row], 0.0))).collect();
    notes.extend(one_vehicle(table, &mut points));
    notes.extend(table.get("time").and_then(|_| breaks::gaps(&points)));
    let along = |values: &[f64], origin: f64| -> Vec<_> {
        points.iter().map(|point| (point.x - origin, values[point.place])).collect()
    };
    let placed = |bad: BadPoint| BadPoint { index: points[bad.index].place, ..bad };
    let road = Road::from_curvature(&along(table.column("curvature"), 0.0), 0.0).map_err(placed)?;
    let (x, y) = road.position(road.length());
    let closes = x.hypot(y) < LAP_GAP * road.length() && wrap_angle(road.turn()).abs() < LAP_KINK;
    let mut track = Track::new(if closes { road.into_lap() } else { road }, notes);
    if let Some((speeds, source)) = table.get("speed") {
        track.take_column(&along(speeds, points[0].x), source).map_err(placed)?;
    }
    Ok(track)
}

fn point(table: &Table, row: usize, (x, y): (f64, f64)) -> Waypoint {
    let value = |name| table.get(name).map_or(f64::NAN, |(values, _)| values[row]);
    Waypoint { x, y, time: value("time"), speed: value("speed"), place: row }
}

fn one_vehicle(table: &Table, points: &mut Vec<Waypoint>) -> Option<String> {
    table.get("vehicle").and_then(|(ids, source)| vehicles::choose(points, ids, source))
}

/// `id_options` might tell vehicles apart.
fn by_positions(
    table: &Table,
    mut notes: Vec<String>,
    wants_speed: bool,
    id_options: &[String],
) -> std::result::Result<Option<Track>, BadPoint> {
    let is_recorded = table.get("latitude").is_some();
    let (mut points, mut origin) = (Vec::<Waypoint>::new(), None);
    for row in 0..table.rows() {
        let position = match is_recorded {
            true => {
                fix(table, row).map(|fix| fix.map(|at| at.seen_from(*origin.get_or_insert(at))))
            }
            false => plane_position(table, row),
        };
        let Some((x, y)) = position.map_err(|cause| BadPoint::new(row, cause))? else { continue };
        let is_far = |last: &&Waypoint| last.place + 1 < row && last.distance((x, y)) > MAX_GAP;
        if let Some(last) = points.last().filter(is_far) {
            let cause = format!("no position from here on for over {MAX_GAP} m; split the track");
            return Err(BadPoint::new(last.place + 1, cause));
        }
        points.push(point(table, row, (x, y)));
    }
    if points.is_empty() {
        let lacking = if is_recorded { "both latitude and longitude" } else { "x and y" };
        return Err(BadPoint::new(0, format!("no row has {lacking}")));
    }
    let untimed = points.iter().filter(|point| point.time.is_nan()).count();
    if untimed > 0 && table.get("time").is_some() && (is_recorded || wants_speed) {
        notes.push(format!("the time of {} cannot be read", counted(untimed, "row")));
    }
    if points.len() < table.rows() {
        notes.push(format!(
            "skips {} without a position",
            counted(table.rows() - points.len(), "row")
        ));
    }
    notes.extend(one_vehicle(table, &mut points));
    if let Some((row, count)) = vehicles::taking_turns(&points) {
        let mut cause =
            format!("the rows of {count} vehicles seem to take turns; keep those of one");
        if !id_options.is_empty() {
            cause += &format!(", or tell them apart as in {}", id_options.join(", or "));
        }
        return Err(BadPoint::new(row, cause));
    }
    let Some(line) = Line::new(points, is_recorded)? else {
        return Ok(None);
    };
    let mut track = line.track(notes)?;
    if let Some((_, source)) = table.get("speed") {
        line.lend_column(&mut track, source)?;
    }
    if wants_speed {
        line.lend_timed_speed(&mut track)?;
    }
    if let Some((_, clock)) = table.get("time").filter(|_| wants_speed && track.speed.is_none()) {
        line.check_clock(clock)?;
    }
    Ok(Some(track))
}

/// None for a time step without vehicles.
fn plane_position(table: &Table, row: usize) -> std::result::Result<Option<(f64, f64)>, String> {
    let [x, y] = ["x", "y"].map(|name| table.column(name)[row]);
    let empty = match (x.is_nan(), y.is_nan()) {
        (false, false) => return Ok(Some((x, y))),
        (true, true) if table.get("vehicle").is_some() => return Ok(None),
        (true, _) => "x",
        (false, true) => "y",
    };
    Err(format!("column `{empty}`: the cell is empty, or holds no number"))
}

/// Latitude and longitude are in degrees unless they state a unit.
fn fix(table: &Table, row: usize) -> std::result::Result<Option<Fix>, String> {
    let [latitude, longitude] = ["latitude", "longitude"].map(|name| {
        let (angles, source) = table.get(name).expect("the layout has both");
        if source.unit.is_some() { angles[row].to_degrees() } else { angles[row] }
    });
    Fix::new(latitude, longitude)
}
