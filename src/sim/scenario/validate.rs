//! Checks the ranges of a scenario's values, and that they fit together.

use std::ops::RangeInclusive;

use super::document::{ALTERNATIVES, Document};
use super::event::{Event, Fault};
use super::settings::{PlantKind, Row, Settings, Source, Timing};
use crate::input::Result;

/// The longest run, s.
pub const MAX_DURATION: f64 = 86_400.0;
/// The most seeds of a scenario.
pub const MAX_SEEDS: u64 = 1_000_000_000;
/// The longest step at which the single-track model is accurate, s.
const MAX_SINGLE_TRACK_STEP: f64 = 0.02;

const TIMES: RangeInclusive<f64> = 0.0..=MAX_DURATION;
const GRADIENTS: RangeInclusive<f64> = -0.002..=0.02;

pub fn validate(settings: &Settings, document: &Document) -> Result<()> {
    for (key, value, range) in ranges(settings) {
        value.map_or(Ok(()), |value| within(document, key, value, range))?;
    }
    alternatives(settings, document)?;
    timing(settings, document)?;
    bounds(&settings.road.bounds, document)?;
    for (index, event) in settings.events.iter().enumerate() {
        check_event(event, settings.perception.source, index, document)?;
    }
    requirements(settings, document)
}

fn within(document: &Document, key: &str, value: f64, range: RangeInclusive<f64>) -> Result<()> {
    if range.contains(&value) {
        return Ok(());
    }
    let (low, high) = range.into_inner();
    Err(document.error(key, format!("{key} is {value:?}, expected {low} to {high}")))
}

#[rustfmt::skip]
fn ranges(settings: &Settings) -> [(&'static str, Option<f64>, RangeInclusive<f64>); 24] {
    let Settings { start, perception, plant, .. } = settings;
    [
        ("duration", settings.duration, 0.001..=MAX_DURATION),
        ("seeds", settings.seeds.map(|seeds| seeds as f64), 1.0..=MAX_SEEDS as f64),
        ("road.heading", Some(settings.road.heading), -1000.0..=1000.0),
        ("start.offset", Some(start.offset), -10.0..=10.0),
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
        ("plant.step", plant.step, 0.0001..=5.0),
        ("plant.width", Some(plant.width), 0.1..=5.0),
        ("plant.wheelbase", Some(plant.wheelbase), 1.0..=10.0),
        ("plant.understeer_gradient", Some(plant.understeer_gradient), GRADIENTS),
        ("plant.told_understeer_gradient", plant.told_understeer_gradient, GRADIENTS),
        ("plant.dead_time", Some(plant.dead_time), 0.0..=5.0),
        ("plant.steering_lag", Some(plant.steering_lag), 0.0..=5.0),
        ("plant.steering_rate_limit", Some(plant.steering_rate_limit), 0.001..=100.0),
        ("plant.steering_offset", Some(plant.steering_offset), -0.1..=0.1),
        ("plant.crossfall", Some(plant.crossfall), -0.3..=0.3),
    ]
}

fn alternatives(Settings { road, speed, .. }: &Settings, document: &Document) -> Result<()> {
    let given: [&[bool]; 2] = [
        &[road.curvature.is_some(), road.file.is_some(), road.drive.is_some()],
        &[
            speed.kmh.is_some(),
            speed.kmh_by_time.is_some(),
            speed.kmh_by_station.is_some(),
            speed.file.is_some(),
        ],
    ];
    for ((section, keys), given) in ALTERNATIVES.into_iter().zip(given) {
        if given.iter().filter(|&&given| given).count() > 1 {
            let cause = format!("[{section}] takes only one of {}", keys.join(", "));
            return Err(document.error(section, cause));
        }
    }
    Ok(())
}

fn timing(settings: &Settings, document: &Document) -> Result<()> {
    let step = Timing::new(&settings.plant, &settings.perception).step;
    if settings.plant.kind == PlantKind::SingleTrack && step > MAX_SINGLE_TRACK_STEP {
        let cause = format!("single-track needs a plant.step of at most {MAX_SINGLE_TRACK_STEP} s");
        return Err(document.error("plant.step", cause));
    }
    match settings.perception.rate {
        Some(rate) if rate * step > 1.0 + 1e-9 => {
            let cause = format!("{rate} frames a second need a plant.step of at most 1/{rate} s");
            Err(document.error("perception.rate", cause))
        }
        _ => Ok(()),
    }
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

fn check_event(event: &Event, source: Source, index: usize, document: &Document) -> Result<()> {
    let key = |name| format!("events.{index}.{name}");
    let check = |name, value, range| within(document, &key(name), value, range);
    match *event {
        Event::LaneChange { time, width } => {
            check("time", time, TIMES)?;
            check("width", width, -10.0..=10.0)
        }
        Event::Misread { until, station, curvature } => {
            check("until", until, TIMES)?;
            check("station", station, 0.0..=crate::sim::road::MAX_LENGTH)?;
            check("curvature", curvature, -1.0..=1.0)
        }
        Event::Fault { time, until, fault } => {
            check("time", time, TIMES)?;
            check("until", until, time..=MAX_DURATION)?;
            let applies = match fault {
                Fault::NanRoad | Fault::NanEgo | Fault::Dropout => true,
                Fault::EmptyRoad | Fault::ShortPreview | Fault::NegativeStd => {
                    source != Source::Preview
                }
                Fault::BadCount | Fault::Unordered | Fault::DoubledPoint => {
                    source == Source::Points
                }
            };
            let cause = "this fault cannot occur with this perception.source";
            applies.then_some(()).ok_or_else(|| document.error(&key("fault"), cause))
        }
    }
}

fn requirements(settings: &Settings, document: &Document) -> Result<()> {
    for (index, wish) in settings.require.iter().enumerate() {
        let absolute = wish.at_most.values().chain(wish.at_least.values());
        let relative = || wish.ratio_at_most.values().chain(wish.excess_at_most.values());
        let limits: Vec<_> = absolute.chain(relative()).collect();
        let cause = if limits.iter().any(|limit| !limit.is_finite()) {
            "a limit must be finite"
        } else if limits.is_empty() && wish.statuses.is_none() {
            "this requirement states no limit"
        } else if wish.against.is_some() != relative().next().is_some() {
            "`against` goes with `ratio_at_most` or `excess_at_most`: give both or neither"
        } else {
            continue;
        };
        return Err(document.error(&format!("require.{index}"), cause));
    }
    Ok(())
}
