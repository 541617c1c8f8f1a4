//! The FMU's signals, resolved once by name.

use crate::formats::{self, Error, Result};
use crate::master::osmp::{DATA, Port, VIEW};
use crate::master::{Fmu, Reference};
use crate::sim::external::listed;
use crate::sim::settings::{Settings, Timing, Trouble};

/// The most road points, planned speeds and preview distances, and points of the bounds.
pub const MAX_POINTS: usize = 32;
pub const MAX_PREVIEWS: usize = 8;
pub const MAX_BOUNDS: usize = 16;
/// The most nodes of a plan.
const MAX_NODES: usize = 129;

const SPEEDS: &str = "speed.count";
const YAW_RATE: &str = "ego.yaw_rate";
const WHEEL: &str = "ego.steering_wheel_feedback";
const TARGET_OFFSET: &str = "lane.target_offset";
const CHANGE: &str = "lane.change";
const WIDTH: &str = "lane.measured_width";
pub const ADVICE: &str = "advice.speed";
const POINT_FIELDS: [&str; 7] =
    ["s", "theta", "kappa", "dkappa", "theta_std", "kappa_std", "dkappa_std"];
const CAMERA_FIELDS: [&str; 8] = [
    "offset",
    "heading",
    "curvature",
    "curvature_rate",
    "range",
    "heading_std",
    "curvature_std",
    "curvature_rate_std",
];
/// The outputs of a node, as (group, field).
pub const NODE_FIELDS: [(&str, &str); 12] = [
    ("plan", "s"),
    ("plan", "d"),
    ("plan", "theta"),
    ("plan", "kappa"),
    ("plan", "kappa_dot"),
    ("plan", "u"),
    ("funnel", "d"),
    ("funnel", "theta"),
    ("funnel", "kappa"),
    ("funnel", "kappa_dot"),
    ("reference", "theta"),
    ("reference", "kappa"),
];

pub type Reals = Vec<Reference<f64>>;

/// A list of which a count says how much is in use.
pub struct List {
    pub count: Reference<i32>,
    /// The fields of the first item, then those of the second, and so on.
    pub values: Reals,
}

/// The signals. One that is a `Result` is an error only for a scenario that needs it.
pub struct Ports {
    /// `v` and `a`.
    pub motion: Reals,
    /// Those for a `SensorView` and a `SensorData`, in an OSMP model.
    pub osmp: Option<[Port; 2]>,
    /// `kappa`, `kappa_dot`, `u`.
    pub command: Reals,
    pub status: Reference<i32>,
    pub steering_angle: Result<Reference<f64>>,
    pub wheel_angle: Result<Reference<f64>>,
    pub engage: Result<Reference<bool>>,
    pub points: Result<List>,
    pub camera: Result<Reals>,
    /// `offset`, `heading_error`, then the curvatures.
    pub preview: Result<Reals>,
    pub bounds: Result<List>,
    pub line: Result<List>,
    pub nodes: Result<List>,
    /// These are left unwired where the FMU lacks them. `pose` is `d` and `theta`, and `path` is `kappa` and `kappa_dot`.
    pub pose: Option<Reals>,
    pub path: Option<Reals>,
    pub speeds: Option<List>,
    pub timestamp: Option<Reference<f64>>,
    pub side_slip: Option<Reference<f64>>,
    pub yaw_rate: Option<Reference<f64>>,
    pub wheel: Option<Reference<f64>>,
    pub target_offset: Option<Reference<f64>>,
    pub width: Option<Reference<f64>>,
    pub change: Option<Reference<i32>>,
    pub phase: Option<Reference<i32>>,
    pub advice: Option<Reference<f64>>,
    pub alert: Option<Reference<i32>>,
    /// The bias, the delay and the understeer gradient.
    pub learnt: [Option<Reference<f64>>; 3],
}

impl Ports {
    pub fn resolve(fmu: &Fmu) -> Result<Self> {
        if !fmu.description().is_slim() {
            check_kinship(fmu)?;
        }
        let group = |group: &str, fields: &[&str]| {
            fmu.references(fields.iter().map(|field| format!("{group}.{field}")))
        };
        let list = |count: &str, names: Vec<String>| {
            Ok(List { count: fmu.reference(count)?, values: fmu.references(names)? })
        };
        let speeds = (0..MAX_POINTS).map(|i| format!("speed.v{i:02}"));
        let preview = ["preview.offset", "preview.heading_error"].map(String::from);
        let curvatures = points("preview", MAX_PREVIEWS, &["kappa"]);
        let bounds = points("bounds", MAX_BOUNDS, &["s", "left", "right"]);
        let node = |i| NODE_FIELDS.map(|(group, field)| format!("{group}.n{i:03}.{field}"));
        Ok(Self {
            motion: group("ego", &["v", "a"])?,
            osmp: Port::find(fmu, VIEW).zip(Port::find(fmu, DATA)).map(Into::into),
            pose: group("ego", &["d", "theta"]).ok(),
            path: group("ego", &["kappa", "kappa_dot"]).ok(),
            speeds: list(SPEEDS, speeds.collect()).ok(),
            timestamp: fmu.reference("road.timestamp").ok(),
            points: list("road.count", points("road", MAX_POINTS, &POINT_FIELDS)),
            command: group("cmd", &["kappa", "kappa_dot", "u"])?,
            status: fmu.reference("status")?,
            steering_angle: fmu.reference("cmd.steering_angle"),
            wheel_angle: fmu.reference("cmd.steering_wheel_angle"),
            engage: fmu.reference("engage"),
            side_slip: fmu.reference("ego.side_slip").ok(),
            camera: group("camera", &CAMERA_FIELDS),
            preview: fmu.references(preview.into_iter().chain(curvatures)),
            bounds: list("bounds.count", bounds),
            nodes: list("plan.count", (0..MAX_NODES).flat_map(node).collect()),
            line: list("line.count", points("line", MAX_POINTS, &["x", "y", "y_std"])),
            yaw_rate: fmu.reference(YAW_RATE).ok(),
            wheel: fmu.reference(WHEEL).ok(),
            target_offset: fmu.reference(TARGET_OFFSET).ok(),
            width: fmu.reference(WIDTH).ok(),
            change: fmu.reference(CHANGE).ok(),
            phase: fmu.reference("lane.change_phase").ok(),
            advice: fmu.reference(ADVICE).ok(),
            alert: fmu.reference("alert").ok(),
            learnt: ["bias", "delay", "understeer_gradient"]
                .map(|name| fmu.reference(&format!("observer.{name}")).ok()),
        })
    }

    /// The optional signals that `settings` ask for and the FMU lacks.
    pub fn unwired(&self, settings: &Settings) -> Vec<&'static str> {
        let feedback = settings.perception.feedback;
        let timing = Timing::new(&settings.plant, &settings.perception);
        let signals = [
            (SPEEDS, timing.speed_preview, self.speeds.is_some() || self.osmp.is_some()),
            (YAW_RATE, feedback.has_gyro(), self.yaw_rate.is_some()),
            (WHEEL, feedback.has_wheel(), self.wheel.is_some()),
            (TARGET_OFFSET, settings.road.target_offset.is_some(), self.target_offset.is_some()),
            (
                WIDTH,
                settings.perception.measures_width,
                self.width.is_some() || self.osmp.is_some(),
            ),
            (CHANGE, settings.has(Trouble::LaneRequest), self.change.is_some()),
            (ADVICE, settings.speed.follow_advice, self.advice.is_some()),
        ];
        let lacking = signals.into_iter().filter(|(_, wanted, has)| *wanted && !has);
        lacking.map(|(name, ..)| name).collect()
    }
}

/// Checks that `fmu` has what every run needs, and names all that it lacks.
fn check_kinship(fmu: &Fmu) -> Result<()> {
    let singles = "ego.v ego.a ego.d ego.theta ego.kappa ego.kappa_dot cmd.kappa cmd.kappa_dot cmd.u \
                   status horizon.steps horizon.dt speed.count road.timestamp road.count";
    let speeds = (0..MAX_POINTS).map(|i| format!("speed.v{i:02}"));
    let names = singles.split(' ').map(String::from).chain(speeds).chain(points(
        "road",
        MAX_POINTS,
        &POINT_FIELDS,
    ));
    let (names, known): (Vec<_>, _) = (names.collect(), &fmu.description().variables);
    let strange: Vec<_> = known.keys().filter(|name| !names.contains(name)).collect();
    let lack = |name: &String| match formats::nearest(name, strange.iter().copied()) {
        Some(near) => format!("{name} (it has `{near}`)"),
        None => name.clone(),
    };
    let lacking: Vec<_> =
        names.iter().filter(|name| !known.contains_key(*name)).map(lack).collect();
    if lacking.is_empty() {
        return Ok(());
    }
    let cause = format!(
        "--fmu takes a build of this planner, and this one has no variable {}. Another controller \
         goes into a scenario, as `fmu` and `wiring` under [planners.NAME]",
        listed(lacking.iter().map(String::as_str))
    );
    Err(Error::new(fmu.path(), cause))
}

/// A signal that the scenario at hand needs.
pub fn needed<T>(port: &Result<T>) -> Result<&T> {
    port.as_ref().map_err(Clone::clone)
}

fn points(group: &str, count: usize, fields: &[&str]) -> Vec<String> {
    let point = |i| fields.iter().map(move |field| format!("{group}.p{i:02}.{field}"));
    (0..count).flat_map(point).collect()
}
