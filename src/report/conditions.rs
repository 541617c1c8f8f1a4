//! The conditions that figures were taken under, in words.

use crate::sim::scenario::Scenario;
use crate::sim::settings::{Family, PlantKind};

/// The start of a headline, such as "With synthetic perception and an exact offset".
pub fn brief(scenarios: &[&Scenario]) -> String {
    if scenarios.iter().all(|scenario| scenario.settings.fleet) {
        let is_given = scenarios.iter().all(|scenario| scenario.fmu(None).is_some());
        return format!("On random {}roads and sensors", if is_given { "" } else { "cars, " });
    }
    if scenarios.iter().any(|scenario| scenario.settings.fleet) {
        return "Under mixed conditions".into();
    }
    let perception = common(scenarios, |scenario| match scenario.family() {
        None => "recorded perception",
        Some(Family::Perfect) => "a perfectly seen road",
        Some(_) => "synthetic perception",
    });
    let offset = common(scenarios, |scenario| match scenario.settings.perception.offset_noise {
        0.0 => "an exact offset".into(),
        noise => format!("{} cm of offset noise", (1e4 * noise).round() / 100.0),
    });
    match (perception, offset) {
        (Some(perception), Some(offset)) => format!("With {perception} and {offset}"),
        (Some(perception), None) => format!("With {perception}"),
        (None, Some(offset)) => format!("With mixed perception and {offset}"),
        (None, None) => "Under mixed conditions".into(),
    }
}

/// What the figures rest on.
pub fn sentence(scenarios: &[&Scenario]) -> String {
    let perception = match common(scenarios, |scenario| scenario.family().is_none()) {
        Some(false) => "Perception is synthetic; the paper's recordings are not public.",
        Some(true) => "Perception is recorded; the true road is the driven path, smoothed.",
        None => "Perception is recorded in the drives, and synthetic elsewhere.",
    };
    let car = common(scenarios, |scenario| match scenario.settings.plant.kind {
        PlantKind::Linear | PlantKind::Plan => {
            " The car is the paper's model, without tyres or delay."
        }
        PlantKind::SingleTrack => " The car has tyres and a steering that lags.",
        PlantKind::Fmu => " The car is your FMU.",
    });
    let is_exact = |scenario: &&Scenario| {
        !scenario.settings.fleet && scenario.settings.perception.offset_noise == 0.0
    };
    let offset = match scenarios.iter().all(is_exact) {
        true => {
            " The offset has no noise; real cameras have 2 cm (--set perception.offset_noise=0.02)."
        }
        false => "",
    };
    [perception, car.unwrap_or_default(), offset].concat()
}

/// The `property` that all `scenarios` share, if they do.
fn common<T: PartialEq>(scenarios: &[&Scenario], property: impl Fn(&Scenario) -> T) -> Option<T> {
    let first = property(scenarios.first()?);
    scenarios.iter().all(|scenario| property(scenario) == first).then_some(first)
}
