//! Checks the ranges of a scenario's values, and that they fit together.

mod events;

use std::ops::RangeInclusive;

use super::document::{ALTERNATIVES, Document, lookup};
use crate::formats::Result;
use crate::sim::settings::event::MAX_DURATION;
use crate::sim::settings::{
    PlannerSettings, PlantKind, PlantSettings, Profile, Row, Settings, Window,
};

/// The most seeds of a scenario.
pub const MAX_SEEDS: u64 = 1_000_000_000;
/// The longest step at which the single-track model is accurate, s.
const MAX_SINGLE_TRACK_STEP: f64 = 0.02;

const TIMES: RangeInclusive<f64> = 0.0..=MAX_DURATION;
const GRADIENTS: RangeInclusive<f64> = -0.002..=0.05;
const FRONT_LOADS: RangeInclusive<f64> = 0.1..=0.9;
const STIFFNESSES: RangeInclusive<f64> = 1e3..=1e7;
const SIZES: RangeInclusive<f64> = -1e12..=1e12;
const OFFSETS: RangeInclusive<f64> = -10.0..=10.0;

pub fn validate(settings: &Settings, document: &Document) -> Result<()> {
    values(settings, document)?;
    alternatives(document)?;
    axles(&settings.plant, document)?;
    fmus(settings, document)?;
    timing(settings, document)?;
    bounds(&settings.road.bounds, document)?;
    for (index, event) in settings.events.iter().enumerate() {
        events::check(event, settings, index, document)?;
    }
    requirements(settings, document)
}

/// Checks each number on its own.
pub fn values(settings: &Settings, document: &Document) -> Result<()> {
    for (key, value, range) in ranges(settings) {
        value.map_or(Ok(()), |value| within(document, key, value, range))?;
    }
    for (key, profile, range) in profiles(settings) {
        for (index, value) in profile.into_iter().flat_map(Profile::values).enumerate() {
            let blame = |cause| document.error(&format!("{key}.{index}"), cause);
            check_range(key, value, &range).map_err(blame)?;
        }
    }
    Ok(())
}

fn within(document: &Document, key: &str, value: f64, range: RangeInclusive<f64>) -> Result<()> {
    check_range(key, value, &range).map_err(|cause| document.error(key, cause))
}

fn check_range(
    name: &str,
    value: f64,
    range: &RangeInclusive<f64>,
) -> std::result::Result<(), String> {
    match range.contains(&value) {
        true => Ok(()),
        false => Err(format!("{name} is {value:?}, expected {} to {}", range.start(), range.end())),
    }
}

#[rustfmt::skip]
fn ranges(settings: &Settings) -> [(&'static str, Option<f64>, RangeInclusive<f64>); 62] {
    let Settings { start, perception, plant, .. } = settings;
    // Where another key stands for one of these two, `axles` checks it.
    let gradient = plant.front_stiffness.is_none().then_some(plant.understeer_gradient);
    let front_load = plant.front_axle.is_none().then_some(plant.front_load);
    [
        ("duration", settings.duration, 0.001..=MAX_DURATION),
        ("seeds", settings.seeds.map(|seeds| seeds as f64), 1.0..=MAX_SEEDS as f64),
        ("trace_rate", settings.trace_rate, 0.01..=10_000.0),
        ("road.scale", settings.road.scale, -100.0..=100.0),
        ("speed.scale", settings.speed.scale, 0.01..=100.0),
        ("road.heading", Some(settings.road.heading), -1000.0..=1000.0),
        ("road.lane_width", settings.road.lane_width, 1.0..=100.0),
        ("start.offset", Some(start.offset), OFFSETS),
        ("start.heading", Some(start.heading), -1.0..=1.0),
        ("start.engage_time", Some(start.engage_time), TIMES),
        ("perception.rate", perception.rate, 0.01..=10_000.0),
        ("perception.latency", perception.latency, 0.0..=10.0),
        ("perception.range", perception.range, 1.0..=2000.0),
        ("perception.offset_noise", Some(perception.offset_noise), 0.0..=10.0),
        ("perception.heading_noise", Some(perception.heading_noise), 0.0..=1.0),
        ("perception.heading_drift", Some(perception.heading_drift), -1.0..=1.0),
        ("perception.speed_error", Some(perception.speed_error), -0.9..=0.9),
        ("perception.sensor_distance", Some(perception.sensor_distance), -10.0..=50.0),
        ("perception.range_time", perception.range_time, 0.1..=20.0),
        ("perception.fit_near_weight", Some(perception.fit_near_weight), 0.01..=100.0),
        ("perception.error_scale", Some(perception.error_scale), 0.0..=100.0),
        ("perception.deviation_scale", Some(perception.deviation_scale), 0.01..=100.0),
        ("perception.noise_time", Some(perception.noise_time), 0.0..=1000.0),
        ("perception.white_share", Some(perception.white_share), 0.0..=1.0),
        ("perception.place_noise", Some(perception.place_noise), 0.0..=0.1),
        ("perception.mounting_angle", Some(perception.mounting_angle), -0.5..=0.5),
        ("perception.offset_step", Some(perception.offset_step), 0.0..=1.0),
        ("perception.heading_step", Some(perception.heading_step), 0.0..=0.1),
        ("perception.curvature_step", Some(perception.curvature_step), 0.0..=0.1),
        ("perception.curvature_rate_step", Some(perception.curvature_rate_step), 0.0..=0.1),
        ("perception.speed_step", Some(perception.speed_step), 0.0..=5.0),
        ("perception.gyro_noise", Some(perception.gyro_noise), 0.0..=1.0),
        ("perception.gyro_bias", Some(perception.gyro_bias), -1.0..=1.0),
        ("perception.gyro_step", Some(perception.gyro_step), 0.0..=1.0),
        ("perception.wheel_step", Some(perception.wheel_step), 0.0..=1.0),
        ("perception.signal_rate", perception.signal_rate, 0.1..=10_000.0),
        ("perception.signal_latency", Some(perception.signal_latency), 0.0..=10.0),
        ("perception.degrees_of_freedom", perception.degrees_of_freedom, 1.0..=1000.0),
        ("plant.step", plant.step, 0.0001..=5.0),
        ("plant.width", Some(plant.width), 0.1..=5.0),
        ("plant.wheelbase", Some(plant.wheelbase), 1.0..=10.0),
        ("plant.understeer_gradient", gradient, GRADIENTS),
        ("plant.told_understeer_gradient", plant.told_understeer_gradient, GRADIENTS),
        ("plant.dead_time", Some(plant.dead_time), 0.0..=5.0),
        ("plant.steering_lag", Some(plant.steering_lag), 0.0..=5.0),
        ("plant.steering_rate_limit", Some(plant.steering_rate_limit), 0.001..=100.0),
        ("plant.steering_offset", Some(plant.steering_offset), -0.1..=0.1),
        ("plant.mass", Some(plant.mass), 50.0..=100_000.0),
        ("plant.yaw_inertia", plant.yaw_inertia, 10.0..=1e7),
        ("plant.front_load", front_load, FRONT_LOADS),
        ("plant.front_stiffness", plant.front_stiffness, STIFFNESSES),
        ("plant.rear_stiffness", Some(plant.rear_stiffness), STIFFNESSES),
        ("plant.friction", plant.friction, 0.05..=3.0),
        ("plant.steering_gain", Some(plant.steering_gain), 0.01..=100.0),
        ("plant.steering_play", Some(plant.steering_play), 0.0..=0.1),
        ("plant.steering_stop", Some(plant.steering_stop), 0.001..=1.2),
        ("plant.steering_frequency", plant.steering_frequency, 0.1..=50.0),
        ("plant.steering_damping", Some(plant.steering_damping), 0.01..=10.0),
        ("plant.steering_ratio", plant.steering_ratio, 1.0..=100.0),
        ("plant.front_grip", Some(plant.front_grip), 0.1..=2.0),
        ("plant.load_transfer", Some(plant.load_transfer), 0.0..=0.2),
        ("plant.steering_progression", Some(plant.steering_progression), -0.2..=2.0),
    ]
}

fn profiles(settings: &Settings) -> [(&'static str, Option<&Profile>, RangeInclusive<f64>); 3] {
    [
        ("road.target_offset", settings.road.target_offset.as_ref(), OFFSETS),
        ("plant.crossfall", Some(&settings.plant.crossfall), -0.3..=0.3),
        ("plant.wind", Some(&settings.plant.wind), -1e5..=1e5),
    ]
}

fn alternatives(document: &Document) -> Result<()> {
    let given = document.keys();
    for (section, keys) in ALTERNATIVES {
        if keys.iter().filter_map(|key| lookup(&given, section, key)).count() > 1 {
            let cause = format!("[{section}] takes only one of {}", keys.join(", "));
            return Err(document.error(section, cause));
        }
    }
    Ok(())
}

/// Checks what follows from several keys of the car together.
fn axles(plant: &PlantSettings, document: &Document) -> Result<()> {
    let follows = |key: &'static str, name: &str, value, range| {
        let name = format!("with this {key}, {name}");
        check_range(&name, value, &range).map_err(|cause| document.error(key, cause))
    };
    follows(
        "plant.front_axle",
        "the front axle's share of the load",
        plant.front_load,
        FRONT_LOADS,
    )?;
    follows(
        "plant.front_stiffness",
        "the understeer gradient",
        plant.understeer_gradient,
        GRADIENTS,
    )?;
    let name = "the front axle's slip in rad/(m/s²)";
    follows("plant.understeer_gradient", name, plant.front_slip(), 1e-5..=100.0)
}

/// Checks that the keys of the user's FMUs come together.
fn fmus(Settings { plant, planners, .. }: &Settings, document: &Document) -> Result<()> {
    let given = [
        ("fmu", plant.fmu.is_some()),
        ("wiring", plant.wiring.is_some()),
        ("parameters", plant.parameters.is_some()),
    ];
    // The command line may put another plant in the place of a file's FMU.
    let is_chosen = lookup(&document.keys(), "plant", "kind").is_some();
    if let Some((key, _)) = given.iter().find(|(_, given)| *given && !is_chosen) {
        let key = format!("plant.{key}");
        return Err(document.error(&key, format!("{key} needs plant.kind = \"fmu\"")));
    }
    if plant.kind == PlantKind::Fmu && plant.fmu.is_none() {
        return Err(document.error("plant.kind", "this plant needs its file: set plant.fmu"));
    }
    for (name, planner) in planners {
        let (key, cause) = match planner {
            PlannerSettings { fmu: None, wiring: Some(_), .. } => {
                ("wiring", "a wiring needs an `fmu`")
            }
            PlannerSettings { fmu: Some(_), base: Some(_), .. } => {
                ("base", "a planner takes `fmu` or `base`, not both")
            }
            _ => continue,
        };
        return Err(document.error(&format!("planners.{name}.{key}"), cause));
    }
    Ok(())
}

fn timing(settings: &Settings, document: &Document) -> Result<()> {
    let step = settings.step();
    if settings.plant.kind.has_tyres() && step > MAX_SINGLE_TRACK_STEP {
        let cause =
            format!("a car with tyres needs a plant.step of at most {MAX_SINGLE_TRACK_STEP} s");
        return Err(document.error("plant.step", cause));
    }
    let rates = [
        ("perception.rate", "frames", settings.perception.rate),
        ("trace_rate", "samples", settings.trace_rate),
    ];
    for (key, things, rate) in rates {
        if let Some(rate) = rate.filter(|rate| rate * step > 1.0 + 1e-9) {
            let cause = format!("{rate} {things} a second need a plant.step of at most 1/{rate} s");
            return Err(document.error(key, cause));
        }
    }
    Ok(())
}

fn bounds(points: &[Row<3>], document: &Document) -> Result<()> {
    let mut previous = f64::NEG_INFINITY;
    for (index, Row(point)) in points.iter().enumerate() {
        let [station, left, right] = *point;
        let cause = if !point.iter().all(|value| value.is_finite()) {
            "bounds must be finite"
        } else if station <= previous {
            "the stations of bounds must ascend"
        } else if left <= right {
            "the left edge must be above the right one: left is positive"
        } else {
            previous = station;
            continue;
        };
        return Err(document.error(&format!("road.bounds.{index}"), cause));
    }
    Ok(())
}

fn requirements(settings: &Settings, document: &Document) -> Result<()> {
    for (index, wish) in settings.require.iter().enumerate() {
        let absolute = wish.at_most.values().chain(wish.at_least.values());
        let relative =
            || wish.ratio_at_most.values().chain(wish.excess_at_most.values()).chain(&wish.margin);
        let limits: Vec<_> = absolute.chain(relative()).collect();
        let cause = if limits.iter().any(|limit| !limit.is_finite()) {
            "a limit must be finite"
        } else if limits.is_empty() && wish.statuses.is_none() && !wish.is_on_alerts() {
            "this requirement states no limit"
        } else if wish.against.is_some() != relative().next().is_some() {
            "`against` goes with `ratio_at_most`, `excess_at_most` or `margin`: give both or neither"
        } else if wish.margin.is_some_and(|margin| margin < 0.0) {
            "a margin cannot be negative"
        } else if wish.alerts.iter().any(|flag| wish.no_alerts.contains(flag)) {
            "a flag is in both `alerts` and `no_alerts`"
        } else if wish.logs.iter().any(|words| words.trim().is_empty()) {
            "a text in `logs` is empty"
        } else if !wish.time.iter().chain(&wish.station).all(|Row([from, to])| from < to) {
            "a window is [from, to], and must end after it begins"
        } else if !wish.logs.is_empty() && wish.window() != Window::WHOLE {
            "`logs` is about the whole run, and takes no window"
        } else if wish.name.as_ref().is_some_and(|name| name.trim().is_empty()) {
            "its name is empty"
        } else {
            continue;
        };
        return Err(document.error(&format!("require.{index}"), cause));
    }
    Ok(())
}
