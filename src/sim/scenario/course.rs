//! The true road and the speed along it, read from wherever a scenario names.

use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use super::document::{Document, plain};
use super::load::extension;
use super::settings::{RoadSettings, Row, Settings, SpeedSettings};
use super::validate::MAX_DURATION;
use crate::input::Result;
use crate::sim::drive::Drive;
use crate::sim::perception::Frame;
use crate::sim::road::{self, BadPoint, Road, opendrive};
use crate::sim::speed::SpeedProfile;

const KMH_PER_MPS: f64 = 3.6;
/// The time step of the survey that finds a run's length and top speed, s.
const SURVEY_STEP: f64 = 0.25;

/// Where and how fast the car goes.
#[derive(Debug)]
pub struct Course {
    pub road: Road,
    pub speed: SpeedProfile,
    pub recording: Option<Recording>,
    /// What was chosen on the user's behalf, such as a map's lane.
    pub note: Option<String>,
}

/// The perception of a recorded drive. Its times count from the first frame.
#[derive(Debug)]
pub struct Recording {
    /// s.
    pub duration: f64,
    pub frames: Vec<Frame>,
}

/// The longitudinal motion over one step.
#[derive(Clone, Copy, Debug, Default)]
pub struct Motion {
    /// The mean speed, m/s.
    pub speed: f64,
    /// m/s².
    pub acceleration: f64,
}

impl Course {
    /// The motion over `step` seconds, from a run's `time` at `station`.
    pub fn motion(&self, time: f64, station: f64, step: f64) -> Motion {
        let before = self.speed.at(time, station);
        let after = self.speed.at(time + step, station + before * step);
        Motion { speed: 0.5 * (before + after), acceleration: (after - before) / step }
    }

    /// A run's duration in s and its top speed in m/s. `None`: it would never end.
    pub(super) fn survey(&self, duration: Option<f64>) -> Option<(f64, f64)> {
        let duration = duration.or(self.recording.as_ref().map(|r| r.duration));
        let (mut time, mut station, mut top_speed) = (0.0, 0.0, 0.0_f64);
        while time < duration.unwrap_or(MAX_DURATION) {
            let speed = self.motion(time, station, SURVEY_STEP).speed;
            top_speed = top_speed.max(speed.abs());
            station += speed * SURVEY_STEP;
            if duration.is_none() && station > self.road.length() {
                return Some((time, top_speed));
            }
            time += SURVEY_STEP;
        }
        duration.map(|duration| (duration, top_speed))
    }
}

/// Remembers the last course, since reading a map or a drive takes longer than a run.
#[derive(Default)]
pub struct CourseCache(Mutex<Option<(CourseKey, Arc<Course>)>>);

/// All that a course depends on.
#[derive(PartialEq)]
struct CourseKey {
    road: RoadSettings,
    speed: SpeedSettings,
    files: Vec<PathBuf>,
}

impl CourseCache {
    pub(super) fn get(&self, settings: &Settings, document: &Document) -> Result<Arc<Course>> {
        let key = CourseKey {
            road: settings.road.clone(),
            speed: settings.speed.clone(),
            files: files(settings, document),
        };
        let mut last = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        match &*last {
            Some((known, course)) if *known == key => Ok(course.clone()),
            _ => {
                let course = Arc::new(read(settings, document)?);
                *last = Some((key, course.clone()));
                Ok(course)
            }
        }
    }
}

/// The files and folders that a course is read from.
pub(super) fn files(Settings { road, speed, .. }: &Settings, document: &Document) -> Vec<PathBuf> {
    let named =
        [("road.file", &road.file), ("road.drive", &road.drive), ("speed.file", &speed.file)];
    let path = |(key, text): (_, &Option<String>)| Some(document.path(key, text.as_ref()?));
    named.into_iter().filter_map(path).collect()
}

fn read(settings: &Settings, document: &Document) -> Result<Course> {
    let speed = read_speed(&settings.speed, document)?;
    if let Some(folder) = &settings.road.drive {
        if speed.is_some() {
            return Err(document.error("speed", "a drive is replayed at its recorded speed"));
        }
        return Ok(replay(Drive::read(document.path("road.drive", folder))?));
    }
    let mut note = None;
    let (road, speed) = match &settings.road.file {
        Some(file) if extension(file.as_ref()) == "xodr" => {
            let choice = opendrive::Choice {
                road: settings.road.id.as_ref().map(plain),
                lane: settings.road.lane,
            };
            let route = opendrive::read(document.path("road.file", file), choice)?;
            note = Some(route.description);
            (route.road, speed.or(Some(route.speed)))
        }
        _ => (read_plain_road(&settings.road, document)?, speed),
    };
    let cause = "no speed is given: set speed.kmh, or a profile under [speed]";
    Ok(Course {
        road,
        speed: speed.ok_or_else(|| document.error("road", cause))?,
        recording: None,
        note,
    })
}

fn replay(drive: Drive) -> Course {
    let skipped = drive.skipped_frames;
    Course {
        recording: Some(Recording { duration: drive.duration, frames: drive.frames }),
        road: drive.road,
        speed: drive.speed,
        note: (skipped > 0).then(|| format!("{skipped} frames show no road and are left out")),
    }
}

fn read_plain_road(road: &RoadSettings, document: &Document) -> Result<Road> {
    if road.id.is_some() || road.lane.is_some() {
        let key = if road.id.is_some() { "road.id" } else { "road.lane" };
        return Err(document.error(key, format!("{key} needs an .xodr map as road.file")));
    }
    match (&road.file, &road.curvature) {
        (Some(file), _) => road::read_csv(document.path("road.file", file)),
        (None, Some(points)) => Road::from_curvature(&pairs(points, 1.0), road.heading)
            .map_err(bad_point(document, "road.curvature")),
        (None, None) => Err(document.error("road", "[road] needs curvature, file or drive")),
    }
}

fn read_speed(speed: &SpeedSettings, document: &Document) -> Result<Option<SpeedProfile>> {
    let profile = if let Some(kmh) = speed.kmh {
        SpeedProfile::by_time(&[(0.0, kmh / KMH_PER_MPS)]).map_err(bad_point(document, "speed.kmh"))
    } else if let Some(points) = &speed.kmh_by_time {
        SpeedProfile::by_time(&pairs(points, KMH_PER_MPS))
            .map_err(bad_point(document, "speed.kmh_by_time"))
    } else if let Some(points) = &speed.kmh_by_station {
        SpeedProfile::by_station(&pairs(points, KMH_PER_MPS))
            .map_err(bad_point(document, "speed.kmh_by_station"))
    } else if let Some(file) = &speed.file {
        SpeedProfile::read_csv(document.path("speed.file", file))
    } else {
        return Ok(None);
    };
    profile.map(Some)
}

fn pairs(points: &[Row<2>], divisor: f64) -> Vec<(f64, f64)> {
    let pair = |Row([key, value]): &Row<2>| (*key, value / divisor);
    points.iter().map(pair).collect()
}

fn bad_point(document: &Document, key: &str) -> impl Fn(BadPoint) -> crate::input::Error {
    move |bad| document.error(&format!("{key}.{}", bad.index), format!("{key}: {}", bad.cause))
}
