//! The true road and the speed along it.

use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use serde::{Deserialize, Serialize};

use super::document::Document;
use super::sources;
use crate::formats::Result;
use crate::formats::drive::Frames;
use crate::formats::road::Road;
use crate::formats::road::speed::{Motion, SpeedProfile};
use crate::sim::settings::event::MAX_DURATION;
use crate::sim::settings::{RoadSettings, Settings, SpeedSettings};

/// The time step of the survey that finds a run's length and top speed, s.
const SURVEY_STEP: f64 = 0.25;

/// Where and how fast the car goes.
#[derive(Debug, Serialize, Deserialize)]
pub struct Course {
    pub road: Road,
    pub speed: SpeedProfile,
    pub recording: Option<Recording>,
    /// What was read, and what was chosen on the user's behalf, such as a map's lane.
    pub note: Option<String>,
}

/// The perception of a recorded drive. Its times count from the first frame.
#[derive(Debug, Serialize, Deserialize)]
pub struct Recording {
    /// s.
    pub duration: f64,
    pub frames: Frames,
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
        self.drive(duration).map(|end| (end.time, end.top_speed))
    }

    /// Where the speed profile brings the car to rest before the road ends, if it does.
    pub(super) fn early_end(&self) -> Option<End> {
        self.speed.ends_at_rest().then(|| self.drive(None))?.filter(|end| end.is_early)
    }

    /// Follows the speed for `duration`, or else to the end of the road or of the motion.
    fn drive(&self, duration: Option<f64>) -> Option<End> {
        let mut end = End::default();
        let may_rest = duration.is_none() && self.speed.ends_at_rest();
        while end.time < duration.unwrap_or(MAX_DURATION) {
            if may_rest && end.top_speed > 0.0 && self.speed.has_ended(end.time, end.station) {
                return Some(End { is_early: true, ..end });
            }
            let speed = self.motion(end.time, end.station, SURVEY_STEP).speed;
            end.top_speed = end.top_speed.max(speed.abs());
            end.station += speed * SURVEY_STEP;
            if duration.is_none() && end.station > self.road.length() {
                return Some(end);
            }
            end.time += SURVEY_STEP;
        }
        duration.map(|time| End { time, ..end })
    }
}

/// The end of a run, in s, m and m/s.
#[derive(Clone, Copy, Default)]
pub(super) struct End {
    pub time: f64,
    pub station: f64,
    top_speed: f64,
    is_early: bool,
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

impl CourseKey {
    fn new(settings: &Settings, document: &Document) -> Self {
        let (road, speed) = (settings.road.clone(), settings.speed.clone());
        Self { road, speed, files: files(settings, document) }
    }
}

impl CourseCache {
    /// A cache that knows `course` to be that of `settings`.
    pub(super) fn holding(course: &Arc<Course>, settings: &Settings, document: &Document) -> Self {
        Self(Mutex::new(Some((CourseKey::new(settings, document), course.clone()))))
    }

    pub(super) fn get(&self, settings: &Settings, document: &Document) -> Result<Arc<Course>> {
        let key = CourseKey::new(settings, document);
        let mut last = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        match &*last {
            Some((known, course)) if *known == key => Ok(course.clone()),
            _ => {
                let course = Arc::new(sources::read(settings, document)?);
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
