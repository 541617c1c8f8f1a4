//! Scenarios: the road, the speed, the perception and the car of a closed loop.

pub mod bundled;
mod course;
mod document;
pub mod event;
mod layer;
mod load;
mod requirement;
mod setting;
mod settings;
mod validate;

use std::path::PathBuf;
use std::sync::Arc;

pub use course::{Course, CourseCache, Motion};
pub use document::{Document, advice, flatten, plain};
pub use load::load;
pub use requirement::{Limits, Requirement};
pub use setting::{Setting, unknown_parameter};
pub use settings::{
    Family, PerceptionSettings, PlantKind, PlantSettings, Row, Settings, Source, StartSettings,
    Timing,
};
pub use validate::MAX_SEEDS;

use crate::input::Result;

/// Seeds of a scenario with noise, unless it says otherwise.
const USUAL_SEEDS: u64 = 8;
/// The paper's `limit.kappa` in 1/m, and how far a limit should exceed the road's curvature.
const USUAL_CURVATURE_LIMIT: f64 = 0.02;
const CURVATURE_RESERVE: f64 = 1.25;

/// A scenario that is checked and ready to run.
#[derive(Debug)]
pub struct Scenario {
    /// The name, and the places of the keys.
    pub document: Document,
    pub settings: Settings,
    pub course: Arc<Course>,
    /// Simulated time, s.
    pub duration: f64,
    /// The highest speed of a run, m/s.
    pub top_speed: f64,
}

impl Scenario {
    /// Checks `document` and reads the files that it names.
    pub fn new(document: Document, courses: &CourseCache) -> Result<Self> {
        let settings = document.settings()?;
        validate::validate(&settings, &document)?;
        let course = courses.get(&settings, &document)?;
        let Some((duration, top_speed)) = course.survey(settings.duration) else {
            let cause = "the car does not reach the road's end within a day: set `duration`";
            return Err(document.error("speed", cause));
        };
        let engage_time = settings.start.engage_time;
        let step = Timing::new(&settings.plant, &settings.perception).step;
        if engage_time > 0.0 && engage_time + step > duration {
            let cause = format!("the run ends after {duration} s, before the planner engages");
            return Err(document.error("start.engage_time", cause));
        }
        Ok(Self { document, settings, course, duration, top_speed })
    }

    pub fn name(&self) -> &str {
        &self.document.name
    }

    /// The kind of synthetic perception error. `None`: the frames are recorded.
    pub fn family(&self) -> Option<Family> {
        let usual = self.course.recording.is_none().then_some(Family::Camera);
        self.settings.perception.family.or(usual)
    }

    /// Runs of each planner, unless the command line says otherwise.
    pub fn seeds(&self) -> u64 {
        let perception = &self.settings.perception;
        let random = self.family().is_some_and(|f| f != Family::Perfect)
            || perception.offset_noise + perception.heading_noise > 0.0;
        let usual = if random { USUAL_SEEDS } else { 1 };
        self.settings.seeds.unwrap_or(usual)
    }

    /// The `limit.kappa` in 1/m that a road without a scenario file needs, if more than the usual.
    pub fn curvature_limit(&self) -> Option<f64> {
        let road = self.document.is_bare().then_some(&self.course.road)?;
        let needed = (100.0 * CURVATURE_RESERVE * road.max_curvature()).ceil() / 100.0;
        (needed > USUAL_CURVATURE_LIMIT).then_some(needed)
    }

    /// What the user should know: choices made for them, and keys that have no effect.
    pub fn notes(&self) -> Vec<String> {
        let idle = self.settings.plant.has_idle_keys().then_some(
            "dead time, steering and crossfall have no effect unless plant.kind is single-track",
        );
        let raised = |limit| format!("for its bends, limit.kappa is {limit} unless you set it");
        let raised = self.curvature_limit().map(raised);
        let tight = raised.is_none().then(|| self.tight_bend()).flatten();
        let notes = [self.course.note.as_deref(), raised.as_deref(), tight.as_deref(), idle]
            .into_iter()
            .flatten();
        notes.map(|note| format!("{}: {note}", self.name())).collect()
    }

    /// Points out a bend that the planners may not follow under the usual `limit.kappa`.
    fn tight_bend(&self) -> Option<String> {
        let curvature = self.course.road.max_curvature();
        let is_set =
            flatten(&self.settings.parameters).iter().any(|(name, _)| name == "limit.kappa");
        (curvature > USUAL_CURVATURE_LIMIT && !is_set).then(|| {
            format!("a bend of {curvature:.3} 1/m is tighter than limit.kappa = {USUAL_CURVATURE_LIMIT} allows")
        })
    }

    /// The files and folders that the road and the speed come from.
    pub fn files(&self) -> Vec<PathBuf> {
        course::files(&self.settings, &self.document)
    }
}
