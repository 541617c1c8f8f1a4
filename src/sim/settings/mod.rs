//! The keys of a scenario file. Units are SI unless a key's name says otherwise.

mod course;
pub mod event;
mod perception;
mod plant;
pub mod request;
mod requirement;
mod trouble;
mod values;

use std::collections::BTreeMap;

use serde::Deserialize;

pub use course::{RoadSettings, SpeedSettings};
use event::Event;
pub use perception::{Family, Feed, Feedback, Fit, PerceptionSettings, Source};
pub use plant::{PlantKind, PlantSettings, Preset};
pub use requirement::{Deadline, Flag, Limits, Requirement, Window};
pub use trouble::{Trouble, any_kind};
pub use values::{Profile, Row};

/// The version of the scenario format.
pub const FORMAT: i64 = 1;
/// The first key that each release added to each section, the newest release first.
const FIRST_ADDED_KEYS: [&[&str]; 2] = [
    &["straight", "degrees_of_freedom", "front_grip", "rough"],
    &["lane_width", "follow_speed", "preset", "fleet"],
];

/// A scenario as written.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    pub description: String,
    /// Simulated time, s. Unset: until the road or the drive ends.
    pub duration: Option<f64>,
    /// Runs of each planner. Unset: 8, or 1 where nothing is random.
    pub seeds: Option<u64>,
    /// The planners to run. Unset: all.
    pub compare: Option<Vec<String>>,
    pub road: RoadSettings,
    pub speed: SpeedSettings,
    pub start: StartSettings,
    pub perception: PerceptionSettings,
    pub plant: PlantSettings,
    pub events: Vec<Event>,
    /// FMU parameters for every planner.
    pub parameters: toml::Table,
    pub planners: BTreeMap<String, PlannerSettings>,
    pub require: Vec<Requirement>,
    /// Whether each seed draws the car, the road and the sensors, as far as no key gives them.
    pub fleet: bool,
    /// Whether a fleet draws from wider ranges.
    pub rough: bool,
    /// The kinds of trouble that a fleet draws its events from.
    pub troubles: Vec<Trouble>,
    /// The planner of each requirement that names none.
    pub under_test: Option<String>,
    /// The samples of a trace in a second, at least. Unset: 50, and fewer in a long run.
    pub trace_rate: Option<f64>,
}

impl Settings {
    /// The simulation's step, s.
    pub fn step(&self) -> f64 {
        Timing::new(&self.plant, &self.perception).step
    }

    /// The offset at which the car touches the edge of its lane, m.
    pub fn room(&self) -> f64 {
        self.road.half_lane() - 0.5 * self.plant.width
    }

    /// Whether an event of this kind occurs, or may be drawn.
    pub fn has(&self, kind: Trouble) -> bool {
        self.troubles.contains(&kind) || self.events.iter().any(|event| Trouble::of(event) == kind)
    }

    /// All values as text. Where the keys that came after a release are unset, it is the text of
    /// that release, so that its sweeps keep their checksum. New keys go last in a section.
    pub fn identity(&self) -> String {
        let mut unset = format!("{:?}", Self::default());
        let mut text = format!("{self:?}")
            .replace(", fmu: None, wiring: None }", " }")
            .replace(", name: None, time: None, station: None }", " }")
            .replace(", margin: None }", " }");
        for key in FIRST_ADDED_KEYS.iter().copied().flatten() {
            let at = unset.find(&format!(", {key}:")).expect("the key is a field");
            let tail: String = unset[at..].split_inclusive('}').take(1).collect();
            (text, unset) = (text.replace(&tail, " }"), unset.replace(&tail, " }"));
        }
        text
    }
}

/// How a run begins.
#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct StartSettings {
    /// Distance left of the lane centre, m.
    pub offset: f64,
    /// Direction of travel minus the road's tangent, rad.
    pub heading: f64,
    /// Until this time a driver holds the car at `offset`, s.
    pub engage_time: f64,
    /// Whether the car starts with straight wheels and no yaw rate, and not in the road's turn.
    pub straight: bool,
}

/// A further planner, or changes to a built-in one.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct PlannerSettings {
    /// The built-in planner that it starts from.
    pub base: Option<String>,
    pub parameters: toml::Table,
    /// A controller of the user's, and for each of its variables the name of ours.
    pub fmu: Option<String>,
    pub wiring: Option<toml::Table>,
}

/// The timing of a closed loop, with what is unset filled in from the plant.
#[derive(Clone, Copy, Debug)]
pub struct Timing {
    /// The communication step, s.
    pub step: f64,
    /// Between frames, s.
    pub frame_period: f64,
    /// From taking a frame to delivering it, s.
    pub latency: f64,
    pub speed_preview: bool,
}

impl Timing {
    const PAPER: Self = Self { step: 0.5, frame_period: 0.5, latency: 0.0, speed_preview: true };
    const VEHICLE: Self =
        Self { step: 0.001, frame_period: 0.05, latency: 0.1, speed_preview: false };

    pub fn new(plant: &PlantSettings, perception: &PerceptionSettings) -> Self {
        let usual = match plant.kind {
            PlantKind::Linear | PlantKind::Plan => Self::PAPER,
            PlantKind::SingleTrack | PlantKind::Fmu => Self::VEHICLE,
        };
        Self {
            step: plant.step.unwrap_or(usual.step),
            frame_period: perception.rate.map_or(usual.frame_period, f64::recip),
            latency: perception.latency.unwrap_or(usual.latency),
            speed_preview: perception.speed_preview.unwrap_or(usual.speed_preview),
        }
    }
}
