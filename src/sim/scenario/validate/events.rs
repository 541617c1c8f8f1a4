//! Checks the values of an event, and that it fits the scenario.

use super::{OFFSETS, SIZES, TIMES, within};
use crate::formats::Result;
use crate::sim::scenario::document::Document;
use crate::sim::settings::event::{Event, Fault, MAX_DURATION};
use crate::sim::settings::request::{LaneRequest, PAUSE};
use crate::sim::settings::{Feed, PlantKind, Settings};

pub(super) fn check(
    event: &Event,
    settings: &Settings,
    index: usize,
    document: &Document,
) -> Result<()> {
    let source = settings.perception.source;
    let key = |name| format!("events.{index}.{name}");
    let check = |name, value, range| within(document, &key(name), value, range);
    let span = |time, until| {
        check("time", time, TIMES)?;
        check("until", until, time..=MAX_DURATION)
    };
    match *event {
        Event::LaneChange { time, width } => {
            check("time", time, TIMES)?;
            check("width", width, OFFSETS)
        }
        Event::Misread { until, station, curvature } => {
            check("until", until, TIMES)?;
            check("station", station, 0.0..=crate::formats::road::MAX_LENGTH)?;
            check("curvature", curvature, -1.0..=1.0)
        }
        Event::Override { .. } if settings.plant.kind == PlantKind::Plan => {
            Err(document.error(&key("kind"), "on the plant `plan` no driver can override"))
        }
        Event::Override { time, until, offset } => {
            span(time, until)?;
            check("offset", offset, OFFSETS)
        }
        Event::Split { time, until, width, heading } => {
            span(time, until)?;
            check("width", width, OFFSETS)?;
            check("heading", heading, -0.5..=0.5)
        }
        Event::Clock { time, jump, rate } => {
            check("time", time, TIMES)?;
            check("jump", jump, -1e10..=1e10)?;
            check("rate", rate.unwrap_or(1.0), 0.0..=1e9)
        }
        Event::Miswire { gain: Some(_), value: Some(_), .. } => {
            Err(document.error(&key("value"), "a miswire takes `gain` or `value`, not both"))
        }
        Event::Miswire { ref signal, value: Some(value), .. }
            if signal.starts_with("cmd.") && !value.is_finite() =>
        {
            Err(document.error(&key("value"), "the car's steering angle must be finite"))
        }
        Event::Miswire { time, gain, .. } => {
            check("time", time, TIMES)?;
            check("gain", gain.unwrap_or(1.0), -1e6..=1e6)
        }
        Event::Spike { time, size, .. } => {
            check("time", time, TIMES)?;
            check("size", size, SIZES)
        }
        Event::Bias { time, until, size, .. } => {
            span(time, until)?;
            check("size", size, SIZES)
        }
        Event::Stuck { time, until, value, .. } => {
            span(time, until)?;
            check("value", value.unwrap_or_default(), SIZES)
        }
        Event::FalseBend { time, until, curvature, distance } => {
            span(time, until)?;
            check("curvature", curvature, -1.0..=1.0)?;
            check("distance", distance, 0.0..=2000.0)
        }
        Event::Steering { .. } if !settings.plant.kind.has_tyres() => {
            Err(document.error(&key("kind"), "the event `steering` needs a car with tyres"))
        }
        Event::Steering { time, until, gain, limit, offset } => {
            span(time, until)?;
            check("gain", gain.unwrap_or(1.0), -100.0..=100.0)?;
            check("limit", limit.unwrap_or_default(), 0.0..=1.2)?;
            check("offset", offset, -1.0..=1.0)
        }
        Event::Grip { .. }
            if settings.plant.kind != PlantKind::SingleTrack
                || settings.plant.friction.is_none() =>
        {
            let cause = "the event `grip` needs the plant single-track, with a plant.friction";
            Err(document.error(&key("kind"), cause))
        }
        Event::Grip { time, until, factor } => {
            span(time, until)?;
            check("factor", factor, 0.01..=10.0)
        }
        Event::LaneRequest(request @ LaneRequest { time, until, late, flicker, .. }) => {
            span(time, until)?;
            if request.is_unheard(&settings.events) {
                let cause = format!(
                    "this request goes unheard, since one to that side is still held; \
                     let that end {PAUSE} s or more before, with `until`"
                );
                return Err(document.error(&key("time"), cause));
            }
            check("late", late, 0.0..=100.0)?;
            check("flicker", flicker, 0.0..=10.0)
        }
        Event::Tune { ref parameters, .. } if parameters.is_empty() => {
            Err(document.error(&key("parameters"), "this event changes no parameter"))
        }
        Event::Tune { time, .. } => check("time", time, TIMES),
        Event::Fault { time, until, fault } => {
            span(time, until)?;
            let applies = match fault {
                Fault::NanRoad | Fault::NanEgo | Fault::Dropout => true,
                Fault::EmptyRoad | Fault::ShortPreview => source != Feed::Preview,
                Fault::NegativeStd => source != Feed::Preview && !source.is_osi(),
                Fault::BadCount | Fault::Unordered | Fault::DoubledPoint => source == Feed::Points,
            };
            let cause = "this fault cannot occur with this perception.source";
            applies.then_some(()).ok_or_else(|| document.error(&key("fault"), cause))
        }
    }
}
