//! Scenarios: the road, the speed, the perception and the car of a closed loop.

pub mod bundled;
pub(super) mod corridor;
mod course;
mod document;
mod fleet;
mod layer;
mod load;
mod setting;
mod sources;
mod validate;

use std::path::PathBuf;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use toml::Table;

pub use super::settings::Timing;
pub use course::{Course, CourseCache};
pub use document::{Document, advice, flatten, plain};
pub use fleet::{Shares, Throws, rounded};
pub use load::load;
pub use setting::{
    Setting, constant_value, parameter_entry, parameter_value, toml_value, unknown_parameter,
};
pub use validate::MAX_SEEDS;

use super::settings::{Family, PlantKind, Settings};
use crate::formats::road::speed::MAX_ROAD_ACCELERATION;
use crate::formats::{Error, Result};

/// Seeds of a scenario with noise, unless it says otherwise.
const USUAL_SEEDS: u64 = 8;
/// The paper's `limit.kappa` in 1/m, and how far a limit should exceed the road's curvature.
const USUAL_CURVATURE_LIMIT: f64 = 0.02;
const CURVATURE_RESERVE: f64 = 1.25;

/// How well a scenario's lane is seen. A fleet's results are split by it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Quality {
    Exact,
    /// Rounded, but without noise.
    Coarse,
    Noisy,
}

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
    /// In a fleet, the keys that the seed drew and that the scenario left unset.
    pub drawn: Table,
}

impl Scenario {
    /// Checks `document` and reads the files that it names. A fleet is that of seed 1.
    pub fn new(document: Document, courses: &CourseCache) -> Result<Self> {
        Self::of_seed(document, |settings, document| courses.get(settings, document), 1)
    }

    /// The same, where another process has read the `course` already.
    pub(super) fn on_course(document: Document, course: Arc<Course>) -> Result<Self> {
        Self::of_seed(document, |_, _| Ok(course), 1)
    }

    /// What `seed` draws, if this is a fleet.
    pub fn draw(&self, seed: u64) -> Result<Option<Self>> {
        if !self.settings.fleet {
            return Ok(None);
        }
        let courses = CourseCache::holding(&self.course, &self.settings, &self.document);
        let course = |settings: &_, document: &_| courses.get(settings, document);
        Self::of_seed(self.document.clone(), course, seed).map(Some).map_err(|error| Error {
            cause: format!("{} (with what seed {seed} drew)", error.cause),
            ..error
        })
    }

    fn of_seed(
        document: Document,
        course: impl FnOnce(&Settings, &Document) -> Result<Arc<Course>>,
        seed: u64,
    ) -> Result<Self> {
        let (given, mut drawn) = (document.keys(), Table::new());
        let mut settings = document.settings(&given)?;
        if settings.fleet {
            drawn = draw(&document, &given, &settings, &Throws::new(seed, Shares::new()))?;
            settings = document.settings(&document::stacked(drawn.clone(), &given))?;
        }
        validate::validate(&settings, &document)?;
        let course = course(&settings, &document)?;
        let Some((duration, top_speed)) = course.survey(settings.duration) else {
            let cause = "the car does not reach the road's end within a day: set `duration`";
            return Err(document.error("speed", cause));
        };
        let engage_time = settings.start.engage_time;
        let step = settings.step();
        if engage_time > 0.0 && engage_time + step > duration {
            let cause = format!("the run ends after {duration} s, before the planner engages");
            return Err(document.error("start.engage_time", cause));
        }
        Ok(Self { document, settings, course, duration, top_speed, drawn })
    }

    /// Whether its results are told apart by their troubles.
    pub fn has_troubles(&self) -> bool {
        self.settings.fleet && (self.settings.rough || !self.settings.troubles.is_empty())
    }

    pub fn name(&self) -> &str {
        &self.document.name
    }

    /// The kind of synthetic perception error. `None`: the frames are recorded.
    pub fn family(&self) -> Option<Family> {
        let usual = self.course.recording.is_none().then_some(Family::Camera);
        self.settings.perception.family.or(usual)
    }

    /// How well the lane is seen.
    pub fn quality(&self) -> Quality {
        let perception = &self.settings.perception;
        if self.family() != Some(Family::Perfect) || perception.has_own_noise() {
            Quality::Noisy
        } else if perception.is_quantised() {
            Quality::Coarse
        } else {
            Quality::Exact
        }
    }

    /// Whether its seeds differ.
    pub fn is_random(&self) -> bool {
        let perception = &self.settings.perception;
        self.family().is_some_and(|f| f != Family::Perfect)
            || perception.has_own_noise()
            || perception.gyro_noise > 0.0
            || self.settings.fleet
    }

    /// Runs of each planner, unless the command line says otherwise.
    pub fn seeds(&self) -> u64 {
        self.settings.seeds.unwrap_or(if self.is_random() { USUAL_SEEDS } else { 1 })
    }

    /// The `limit.kappa` in 1/m that a road without a scenario file needs, if more than the usual.
    pub fn curvature_limit(&self) -> Option<f64> {
        let road = self.document.is_bare().then_some(&self.course.road)?;
        let needed = (100.0 * CURVATURE_RESERVE * road.max_curvature()).ceil() / 100.0;
        (needed > USUAL_CURVATURE_LIMIT).then_some(needed)
    }

    /// Whether it gives `limit.kappa` itself.
    pub fn sets_curvature_limit(&self) -> bool {
        flatten(&self.settings.parameters).iter().any(|(name, _)| name == "limit.kappa")
    }

    /// What the user should know: choices made for them, and keys that have no effect.
    pub fn notes(&self) -> Vec<String> {
        let idle = self.settings.plant.has_idle_keys().then_some(
            "tyres, steering, crossfall and wind have no effect unless plant.kind is single-track",
        );
        let raised = |limit| format!("for its bends, limit.kappa is {limit} unless you set it");
        let raised = self.curvature_limit().map(raised);
        let tight = raised.is_none().then(|| self.tight_bend()).flatten();
        let notes =
            [self.course.note.clone(), raised, tight, self.too_fast(), idle.map(String::from)];
        notes.into_iter().flatten().collect()
    }

    /// Points out a speed that was set for a file's road, and at which no car could follow it.
    fn too_fast(&self) -> Option<String> {
        let speed = &self.settings.speed;
        let kmh =
            speed.kmh.filter(|_| self.settings.road.file.is_some() && !speed.follow_advice)?;
        let kmh = kmh * speed.scale.unwrap_or(1.0);
        let needed = (kmh / 3.6).powi(2) * self.course.road.max_curvature();
        (needed > MAX_ROAD_ACCELERATION).then(|| {
            format!(
                "at {kmh:.0} km/h its tightest bend needs {needed:.0} m/s², which no car can drive"
            )
        })
    }

    /// Points out a bend that the planners may not follow under the usual `limit.kappa`.
    fn tight_bend(&self) -> Option<String> {
        let curvature = self.course.road.max_curvature();
        (curvature > USUAL_CURVATURE_LIMIT && !self.sets_curvature_limit()).then(|| {
            format!("a bend of {curvature:.3} 1/m is tighter than limit.kappa = {USUAL_CURVATURE_LIMIT} allows")
        })
    }

    /// The user's FMU that steers as the planner `name`, or without a name the one that is the car.
    pub fn fmu(&self, planner: Option<&str>) -> Option<PathBuf> {
        let Settings { plant, planners, .. } = &self.settings;
        let (key, file) = match planner {
            Some(name) => (format!("planners.{name}.fmu"), planners.get(name)?.fmu.as_ref()?),
            None => {
                ("plant.fmu".into(), plant.fmu.as_ref().filter(|_| plant.kind == PlantKind::Fmu)?)
            }
        };
        Some(self.document.path(&key, file))
    }

    /// The files and folders that the road, the speed and the user's FMUs come from.
    pub fn files(&self) -> Vec<PathBuf> {
        let planners = self.settings.planners.keys().map(|name| Some(name.as_str()));
        let fmus = planners.chain([None]).filter_map(|planner| self.fmu(planner));
        let mut files = course::files(&self.settings, &self.document);
        // A planner that does not run need not be there.
        files.extend(fmus.filter(|path| path.exists()));
        files
    }
}

/// The keys that `throws` draw for `document`. There are none unless it is a fleet.
pub fn drawn_keys(document: &Document, throws: &Throws) -> Result<Table> {
    let given = document.keys();
    let settings = document.settings(&given)?;
    if settings.fleet { draw(document, &given, &settings, throws) } else { Ok(Table::new()) }
}

fn draw(document: &Document, given: &Table, settings: &Settings, throws: &Throws) -> Result<Table> {
    // The draws build on the given values, which must be sound first.
    validate::values(settings, document)?;
    Ok(fleet::draw(given, settings, throws))
}
