//! Reads a course from wherever a scenario names.

use std::path::Path;

use super::course::{Course, Recording};
use super::document::{Document, advice, plain};
use crate::formats::Result;
use crate::formats::drive::{self, Drive};
use crate::formats::road::points::BadPoint;
use crate::formats::road::speed::{KMH_PER_MPS, SpeedProfile};
use crate::formats::road::{self, Road, Track, gpx, opendrive};
use crate::formats::table::{Column, Names, Sheet, vetted, vetted_with};
use crate::sim::settings::{RoadSettings, Row, Settings, SpeedSettings};

const SOME_SPEED: &str = "--set \"speed.kmh=50\"";

/// The kinds of file that hold a road.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Format {
    Map,
    Gpx,
    Table,
}

impl Format {
    /// By the extension, behind which `.gz` may stand.
    pub(super) fn of(path: &Path) -> Option<Self> {
        match extension(path).as_str() {
            "xodr" | "xodrz" => Some(Self::Map),
            "gpx" => Some(Self::Gpx),
            "csv" | "tsv" => Some(Self::Table),
            "gz" => Self::of(path.file_stem()?.as_ref()),
            _ => None,
        }
    }
}

/// A path's extension in lower case.
pub(super) fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

pub(super) fn read(settings: &Settings, document: &Document) -> Result<Course> {
    let (road_names, speed_names) = names(settings, document)?;
    let speed = vetted(&speed_names, |names| read_speed(&settings.speed, names, document))?;
    let (speed, speed_notes) = speed.unzip();
    let SpeedSettings { kmh, scale, follow_advice, .. } = settings.speed;
    let recorded = |drive| match speed.is_some() || scale.is_some() || follow_advice {
        true => Err(document.error("speed", "a drive has its recorded speed, and takes no other")),
        false => Ok(course_of(drive)),
    };
    let RoadSettings { file, drive, id, lane, .. } = &settings.road;
    if settings.road.scale.is_some() && (file.is_some() || drive.is_some()) {
        let cause = "road.scale needs road.curvature or road.lateral_acceleration";
        return Err(document.error("road.scale", cause));
    }
    if let Some(path) = drive {
        let path = document.path("road.drive", path);
        return recorded(vetted(&road_names, |names| Drive::read(&path, names))?);
    }
    let path = file.as_ref().map(|file| document.path("road.file", file));
    let source = path.as_deref().map(|path| (Format::of(path).unwrap_or(Format::Table), path));
    if !matches!(source, Some((Format::Map, _))) && (id.is_some() || lane.is_some()) {
        let key = if id.is_some() { "road.id" } else { "road.lane" };
        return Err(document.error(key, format!("{key} needs an .xodr map as road.file")));
    }
    let wants_speed = speed.is_none();
    let mut track = match source {
        None => read_curvature(&settings.road, kmh, document)?,
        Some((Format::Map, path)) => read_map(path, &settings.road, wants_speed)?,
        Some((Format::Gpx, path)) => gpx::read(path, wants_speed)?,
        Some((Format::Table, path)) => {
            let speed = |found: &Tabled| {
                let lacks = matches!(found, Tabled::Road(Track { speed: None, .. }));
                (lacks && wants_speed).then_some(SOME_SPEED)
            };
            match vetted_with(&road_names, |names| read_table(path, names, wants_speed), speed)? {
                Tabled::Road(track) => track,
                Tabled::Drive(drive) => return recorded(drive),
            }
        }
    };
    if !(settings.road.columns.is_empty() || matches!(source, Some((Format::Table, _)))) {
        track.notes.push("road.columns has no effect without a CSV file".into());
    }
    let Some(speed) = speed.or(track.speed) else {
        let mut cause = format!(
            "no speed is given: set speed.kmh, as in {SOME_SPEED}, or a profile under [speed]"
        );
        if matches!(source, Some((Format::Table, _))) {
            cause += "; a speed in the road's file is named by road.columns.speed";
        }
        return Err(document.error(if file.is_some() { "road.file" } else { "road" }, cause));
    };
    let speed = speed.scaled(scale.unwrap_or(1.0)).map_err(bad_point(document, "speed.scale"))?;
    let mut course = Course { road: track.road, speed, recording: None, note: None };
    let mut notes = [track.notes, speed_notes.unwrap_or_default()].concat();
    notes.extend(course.early_end().map(|end| {
        let (time, station, length) = (end.time, end.station, course.road.length());
        format!("the speed ends at rest after {time:.0} s, at {station:.0} of {length:.0} m")
    }));
    course.note = joined(notes);
    Ok(course)
}

enum Tabled {
    Road(Track),
    Drive(Drive),
}

fn read_table(path: &Path, names: &Names, wants_speed: bool) -> Result<Tabled> {
    let sheet = Sheet::open(path)?;
    match drive::is_drive(&sheet, names, wants_speed) || drive::guessed(&sheet, names).is_some() {
        true => Drive::read(path, names).map(Tabled::Drive),
        false => road::table::read(sheet, names, wants_speed).map(Tabled::Road),
    }
}

fn course_of(Drive { road, speed, duration, frames, notes }: Drive) -> Course {
    Course { road, speed, recording: Some(Recording { duration, frames }), note: joined(notes) }
}

fn joined(notes: Vec<String>) -> Option<String> {
    (!notes.is_empty()).then(|| notes.join("; "))
}

/// What the user calls the columns of the road's file, and those of the speed's.
fn names(Settings { road, speed, .. }: &Settings, document: &Document) -> Result<(Names, Names)> {
    let of_speed = ["time", "s", "speed"].map(String::from).to_vec();
    let sections = [
        ("road.columns", &road.columns, Column::names()),
        ("speed.columns", &speed.columns, of_speed),
    ];
    let [road_names, speed_names] = sections.map(|(key, columns, known)| {
        let entry = |(name, value): (&String, &toml::Value)| {
            let cause = if !known.contains(name) {
                format!(
                    "unknown key `{key}.{name}`; {}",
                    advice(name, known.iter().map(String::as_str))
                )
            } else if value.is_str() || value.is_integer() {
                return Ok((name.clone(), plain(value)));
            } else {
                format!("{key}.{name} takes a header in quotes, or a column's number")
            };
            Err(document.error(&format!("{key}.{name}"), cause))
        };
        Ok(Names { key, given: columns.iter().map(entry).collect::<Result<_>>()? })
    });
    let (mut road_names, speed_names) = (road_names?, speed_names?);
    // Without a source of its own, the speed comes from the road's file.
    if !speed.is_given() {
        for (name, text) in &speed_names.given {
            road_names.given.entry(name.clone()).or_insert_with(|| text.clone());
        }
    }
    Ok((road_names, speed_names))
}

fn read_curvature(road: &RoadSettings, kmh: Option<f64>, document: &Document) -> Result<Track> {
    const BY_TIME: &str = "road.lateral_acceleration";
    let (key, points, v) = match (&road.curvature, &road.lateral_acceleration, kmh) {
        (Some(points), ..) => ("road.curvature", points, 1.0),
        (_, Some(points), Some(kmh)) if kmh > 0.0 => (BY_TIME, points, kmh / KMH_PER_MPS),
        (_, Some(_), _) => {
            return Err(document.error(BY_TIME, format!("{BY_TIME} needs a speed.kmh above 0")));
        }
        _ => return Err(document.error("road", "[road] needs curvature, file or drive")),
    };
    let scale = road.scale.unwrap_or(1.0) / (v * v);
    let points: Vec<_> = points.iter().map(|Row([key, value])| (v * key, scale * value)).collect();
    Ok(Track {
        road: Road::from_curvature(&points, road.heading).map_err(bad_point(document, key))?,
        speed: None,
        notes: Vec::new(),
    })
}

fn read_map(path: &Path, road: &RoadSettings, wants_speed: bool) -> Result<Track> {
    let route = opendrive::read(
        path,
        opendrive::Choice { road: road.id.as_ref().map(plain), lane: road.lane },
    )?;
    let chosen =
        if wants_speed { format!("{}, {}", route.course, route.pace) } else { route.course };
    Ok(Track {
        road: route.road,
        speed: Some(route.speed),
        notes: [vec![chosen], route.remarks].concat(),
    })
}

/// The speed that is set, if any, and what was read for it.
fn read_speed(
    speed: &SpeedSettings,
    names: &Names,
    document: &Document,
) -> Result<Option<(SpeedProfile, Vec<String>)>> {
    let profile = if let Some(kmh) = speed.kmh {
        SpeedProfile::by_time([(0.0, kmh / KMH_PER_MPS)]).map_err(bad_point(document, "speed.kmh"))
    } else if let Some(points) = &speed.kmh_by_time {
        SpeedProfile::by_time(in_si(points)).map_err(bad_point(document, "speed.kmh_by_time"))
    } else if let Some(points) = &speed.kmh_by_station {
        SpeedProfile::by_station(in_si(points)).map_err(bad_point(document, "speed.kmh_by_station"))
    } else if let Some(file) = &speed.file {
        return SpeedProfile::read_csv(&document.path("speed.file", file), names).map(Some);
    } else {
        return Ok(None);
    };
    Ok(Some((profile?, Vec::new())))
}

fn in_si(points: &[Row<2>]) -> Vec<(f64, f64)> {
    points.iter().map(|Row([key, kmh])| (*key, kmh / KMH_PER_MPS)).collect()
}

fn bad_point(document: &Document, key: &str) -> impl Fn(BadPoint) -> crate::formats::Error {
    move |bad| document.error(&format!("{key}.{}", bad.index), format!("{key}: {}", bad.cause))
}
