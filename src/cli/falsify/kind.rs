//! What is left of a failure once it is shrunk, by which cases differ in kind.

use std::collections::BTreeSet;

use serde::Deserialize;
use toml::Value;

use super::trial::{Key, Score, Trial};
use crate::sim::scenario::{flatten, plain};
use crate::sim::settings::Trouble;
use crate::sim::settings::event::{Event, Signal};

const DELAY: &str = "steering delay";
const INSTANT: &str = "steering without delay";
/// The part of the world that a key belongs to, by the first start of its name that fits. Every
/// case has a road, a speed, a road source and noise, so those tell none apart.
const PARTS: [(&str, Option<&str>); 21] = [
    ("road.", None),
    ("speed.kmh_by", Some("changing speed")),
    ("speed.", None),
    ("perception.stream", None),
    ("perception.source", None),
    ("plant.dead_time", Some(DELAY)),
    ("plant.steering_lag", Some(DELAY)),
    ("plant.steering_frequency", Some(DELAY)),
    ("plant.steering_damping", Some(DELAY)),
    ("plant.understeer", Some("understeer")),
    ("plant.steering", Some("steering")),
    ("plant.wind", Some("side force")),
    ("plant.crossfall", Some("side force")),
    ("plant.", Some("car")),
    ("perception.fit", Some("fit")),
    ("perception.gyro", Some("signals")),
    ("perception.wheel", Some("signals")),
    ("perception.speed", Some("signals")),
    ("perception.signal", Some("signals")),
    ("perception.", Some("lane sensor")),
    ("start.", Some("start")),
];

/// The keys that give an event's size.
const SIZES: [&str; 7] = ["size", "width", "curvature", "gain", "limit", "offset", "factor"];

/// What a failure needs: its troubles and varied keys, or without any the parts of the world.
pub struct Kind {
    subject: usize,
    causes: BTreeSet<String>,
    /// With parts: whether the road is straight.
    is_straight: bool,
}

impl Kind {
    pub fn of(trial: &Trial) -> Self {
        let mut kind = Self::of_troubles(trial);
        kind.causes.extend(trial.keys.iter().filter(|key| key.option.is_some()).filter_map(part));
        if kind.is_empty() {
            kind.causes.extend(trial.keys.iter().filter_map(part));
            kind.is_straight = trial.keys.iter().any(|key| tightest(key) == Some(0.0));
        }
        kind
    }

    /// The kind that `trial` is if nothing but its troubles matters.
    pub fn of_troubles(trial: &Trial) -> Self {
        let causes = trial.keys.iter().flat_map(events).map(|(event, _)| cause(&event)).collect();
        Self { subject: trial.subject, causes, is_straight: false }
    }

    /// The parts of the world among its causes.
    pub fn parts(&self) -> impl Iterator<Item = &'static str> {
        let all = PARTS.iter().filter_map(|(_, part)| *part).chain([INSTANT]);
        all.filter(|part| self.causes.contains(*part))
    }

    /// Whether it is of the same scenario as `trial`.
    pub fn is_of(&self, trial: &Trial) -> bool {
        self.subject == trial.subject
    }

    pub fn is_empty(&self) -> bool {
        self.causes.is_empty()
    }

    /// Whether `other` is this kind, perhaps with more on top.
    pub fn covers(&self, other: &Self) -> bool {
        (self.subject, self.is_straight) == (other.subject, other.is_straight)
            && self.is_empty() == other.is_empty()
            && self.causes.is_subset(&other.causes)
    }
}

/// A key that `--vary` names is a part of its own, unless it is the speed.
pub fn part(key: &Key) -> Option<String> {
    let name = key.name();
    match PARTS.iter().find(|(start, _)| name.starts_with(start)) {
        Some((_, Some(DELAY))) if key.option.is_none() && key.value.as_float() == Some(0.0) => {
            Some(INSTANT.into())
        }
        Some((_, part)) if key.option.is_none() => part.map(Into::into),
        _ => Some(name).filter(|name| name != "speed.kmh"),
    }
}

/// Each event with its table, if `key` is the list of them.
fn events(key: &Key) -> impl Iterator<Item = (Event, &Value)> {
    let list = key.value.as_array().filter(|_| key.path == ["events"]).into_iter().flatten();
    list.filter_map(|table| Some((Event::deserialize(table.clone()).ok()?, table)))
}

/// An event's kind of trouble, and the sensor that has it.
fn cause(event: &Event) -> String {
    let sensor = event.signal().map(|signal| match signal {
        Signal::Heading | Signal::Curvature | Signal::CurvatureRate => Signal::Offset,
        own => own,
    });
    format!("{} {sensor:?}", Trouble::of(event))
}

/// The largest curvature in 1/m, if `key` is the road.
fn tightest(key: &Key) -> Option<f64> {
    let points = key.value.as_array().filter(|_| key.path == ["road", "curvature"])?;
    points.iter().filter_map(|point| point.get(1)?.as_float()).map(f64::abs).reduce(f64::max)
}

/// What fails in `trial`, and what is left of its keys. `scenario` is its name, among several.
pub fn sentence(scenario: Option<&str>, trial: &Trial, Score { finding, .. }: &Score) -> String {
    let mut left: Vec<_> = trial.keys.iter().flat_map(events).map(in_words).collect();
    for key in &trial.keys {
        left.push(match (tightest(key), &key.value) {
            (Some(0.0), _) => "a straight road".into(),
            (Some(kappa), _) => format!("a road down to {:.0} m of radius", kappa.recip()),
            _ if key.path == ["events"] => continue,
            _ if key.path == ["perception", "stream"] => "one draw of the noise".into(),
            (_, Value::Array(_)) => format!("a {} that changes", key.name()),
            (_, value) => format!("{} = {}", key.name(), plain(value)),
        });
    }
    let left = match left.split_last() {
        None => "As the scenario is".into(),
        Some((only, [])) => format!("With {only}"),
        Some((last, others)) => format!("With {} and {last}", others.join(", ")),
    };
    let found = finding.details[0].replace(&format!(" at seed {}", super::trial::SEED), "");
    format!(
        "{left}, {} fails \"{}\": {}.",
        scenario.unwrap_or("it"),
        finding.name,
        found.trim_end_matches(',')
    )
}

/// An event in a few words.
fn in_words((event, table): (Event, &Value)) -> String {
    let signal = event.signal().map(|signal| signal.to_string()).unwrap_or_default();
    let what = match Trouble::of(&event) {
        Trouble::Spike => format!("a spike of the {signal}"),
        Trouble::Freeze => format!("the {signal} frozen"),
        Trouble::ReadsZero => format!("the {signal} reading 0"),
        Trouble::Jump => format!("a jump of the {signal}"),
        Trouble::WrongZero => format!("a wrong zero of the {signal}"),
        Trouble::WeakSteering => "a steering that weakens".into(),
        Trouble::Saturation => "a steering that saturates".into(),
        Trouble::CutOut => "a steering that cuts out".into(),
        Trouble::Slide => "a seen lane that slides".into(),
        Trouble::Hand => "a driver's hand".into(),
        Trouble::Grip => "a change of grip".into(),
        Trouble::Tune => {
            let parameters = table.get("parameters").and_then(Value::as_table).map(flatten);
            let values = parameters.into_iter().flatten().map(|(name, v)| format!("{name} = {v}"));
            format!("a change to {}", values.collect::<Vec<_>>().join(", "))
        }
        other => format!("a {other}").replace('-', " "),
    };
    let when = match (table.get("time"), table.get("until")) {
        (Some(time), Some(until)) => format!(" from {time} to {until} s"),
        (Some(time), None) => format!(" at {time} s"),
        _ => String::new(),
    };
    let size = SIZES.iter().find_map(|key| Some(format!(" ({key} {})", table.get(key)?)));
    format!("{what}{when}{}", size.unwrap_or_default())
}
