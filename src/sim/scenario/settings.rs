//! The keys of a scenario file. Units are SI unless a key's name says otherwise.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::event::Event;
use super::requirement::Requirement;

/// The version of the scenario format.
pub const FORMAT: i64 = 1;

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
}

/// The true road: one of `curvature`, `file` and `drive`.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct RoadSettings {
    /// Points of (station in m, curvature in 1/m), joined by clothoids.
    pub curvature: Option<Vec<Row<2>>>,
    /// The tangent angle at the first point of `curvature`, rad.
    pub heading: f64,
    /// An OpenDRIVE map or a CSV table.
    pub file: Option<String>,
    /// The map's road to start on.
    pub id: Option<toml::Value>,
    /// The map's lane to start in.
    pub lane: Option<i32>,
    /// The folder of a recorded drive.
    pub drive: Option<String>,
    /// The free corridor as points of (station, left edge, right edge), m, left positive.
    pub bounds: Vec<Row<3>>,
}

/// Exactly `N` numbers. A plain array would let further ones pass unseen.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(try_from = "Vec<f64>")]
pub struct Row<const N: usize>(pub [f64; N]);

impl<const N: usize> TryFrom<Vec<f64>> for Row<N> {
    type Error = String;

    fn try_from(numbers: Vec<f64>) -> Result<Self, String> {
        let row = numbers.as_slice().try_into();
        row.map(Self).map_err(|_| format!("a point has {N} numbers, not {}", numbers.len()))
    }
}

/// The speed: at most one of these. A map or a drive brings its own.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct SpeedSettings {
    pub kmh: Option<f64>,
    /// Points of (time in s, speed in km/h).
    pub kmh_by_time: Option<Vec<Row<2>>>,
    /// Points of (station in m, speed in km/h).
    pub kmh_by_station: Option<Vec<Row<2>>>,
    /// A CSV table, in m/s.
    pub file: Option<String>,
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
}

/// A kind of perception error.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Family {
    Camera,
    Wiggly,
    Overconfident,
    Polynomial,
    Perfect,
}

/// A way to give the road to the FMU. The number is the value of `road.source`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Source {
    #[default]
    Points = 0,
    Camera = 1,
    Preview = 2,
}

/// What the planner is told about the road and the car.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct PerceptionSettings {
    /// Unset: a drive's recorded frames, or else `camera`.
    pub family: Option<Family>,
    /// Scenarios with different streams meet different noise under the same seed.
    pub stream: u64,
    pub source: Source,
    /// Frames a second. Unset: by the plant.
    pub rate: Option<f64>,
    /// From taking a frame to delivering it, s. Unset: by the plant.
    pub latency: Option<f64>,
    /// How far a frame reaches, m. Unset: by the top speed.
    pub range: Option<f64>,
    /// Whether a frame states its time.
    pub timestamp: bool,
    /// Whether a frame states its standard deviations.
    pub deviations: bool,
    /// Whether the planned speeds are given. Unset: by the plant.
    pub speed_preview: Option<bool>,
    /// Standard deviation of the measured offset, drawn anew each frame, m.
    pub offset_noise: f64,
    /// Standard deviation of the measured heading, drawn anew each frame, rad.
    pub heading_noise: f64,
    /// How fast the frame in which angles are given turns, rad/s.
    pub heading_drift: f64,
    /// Measured speed over true speed, minus 1.
    pub speed_error: f64,
    /// Whether angles wrap at ±π.
    pub wrap_angles: bool,
    /// How far ahead of the car the sources `camera` and `preview` measure, m.
    pub sensor_distance: f64,
    /// Whether the sources `camera` and `preview` come with the side slip.
    pub side_slip: bool,
}

impl Default for PerceptionSettings {
    fn default() -> Self {
        Self {
            family: None,
            stream: 0,
            source: Source::Points,
            rate: None,
            latency: None,
            range: None,
            timestamp: true,
            deviations: true,
            speed_preview: None,
            offset_noise: 0.0,
            heading_noise: 0.0,
            heading_drift: 0.0,
            speed_error: 0.0,
            wrap_angles: false,
            sensor_distance: 0.0,
            side_slip: true,
        }
    }
}

/// A vehicle model.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum PlantKind {
    /// The paper's model on the true road, with the mean tangent.
    Linear,
    /// The paper's Algorithm 1: the car moves to the plan's next node.
    Plan,
    /// Tyres, a steering rack and dead time.
    SingleTrack,
}

/// The simulated car. The keys from `dead_time` on act on `single-track` alone.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct PlantSettings {
    pub kind: PlantKind,
    /// The communication step, s. Unset: by the kind.
    pub step: Option<f64>,
    /// Width, m.
    pub width: f64,
    /// Wheelbase, m.
    pub wheelbase: f64,
    /// The car's true understeer gradient, rad/(m/s²).
    pub understeer_gradient: f64,
    /// The gradient that the planner is told, rad/(m/s²). Unset: the true one.
    pub told_understeer_gradient: Option<f64>,
    /// From the command to the steering rack, s.
    pub dead_time: f64,
    /// Time constant of the steering rack, s.
    pub steering_lag: f64,
    /// Fastest turn of the road wheels, rad/s.
    pub steering_rate_limit: f64,
    /// What the road wheels turn beyond the rack's angle, rad.
    pub steering_offset: f64,
    /// The road's fall to the right, as a slope.
    pub crossfall: f64,
}

impl Default for PlantSettings {
    fn default() -> Self {
        Self {
            kind: PlantKind::Linear,
            step: None,
            width: 1.8,
            wheelbase: 2.8,
            understeer_gradient: 0.002,
            told_understeer_gradient: None,
            dead_time: 0.1,
            steering_lag: 0.1,
            steering_rate_limit: 0.5,
            steering_offset: 0.0,
            crossfall: 0.0,
        }
    }
}

impl PlantSettings {
    /// Whether a key of the single-track car is set on another plant.
    pub(super) fn has_idle_keys(&self) -> bool {
        let keys = |plant: &Self| {
            let steering = (plant.steering_lag, plant.steering_rate_limit, plant.steering_offset);
            (plant.dead_time, steering, plant.crossfall)
        };
        self.kind != PlantKind::SingleTrack && keys(self) != keys(&Self::default())
    }

    /// The road-wheel angle of a steady turn with the curvature `kappa` at the speed `v`, rad.
    pub fn steering_angle(&self, kappa: f64, v: f64) -> f64 {
        (self.wheelbase + self.understeer_gradient * v * v.abs()) * kappa
    }
}

/// A further planner, or changes to one of the four.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct PlannerSettings {
    /// `ideal`, `cec`, `funnel` or `default`.
    pub base: Option<String>,
    pub parameters: toml::Table,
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
            PlantKind::SingleTrack => Self::VEHICLE,
        };
        Self {
            step: plant.step.unwrap_or(usual.step),
            frame_period: perception.rate.map_or(usual.frame_period, f64::recip),
            latency: perception.latency.unwrap_or(usual.latency),
            speed_preview: perception.speed_preview.unwrap_or(usual.speed_preview),
        }
    }
}
