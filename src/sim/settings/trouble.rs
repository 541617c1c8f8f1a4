//! The kinds of trouble that a fleet draws, and by which events are told apart in its results.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::event::{Event, Signal};

/// An entry of `troubles`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Trouble {
    None,
    Spike,
    Freeze,
    ReadsZero,
    Jump,
    WrongZero,
    Slide,
    FalseBend,
    Dropout,
    Hand,
    WeakSteering,
    Saturation,
    CutOut,
    Grip,
    LaneRequest,
    Tune,
    /// These two are never drawn by their names.
    #[serde(skip_deserializing)]
    Miswire,
    #[serde(skip_deserializing)]
    Several,
}

impl Trouble {
    pub fn of(event: &Event) -> Self {
        match *event {
            Event::LaneChange { .. } => Self::None,
            Event::Spike { .. } => Self::Spike,
            Event::Stuck { value: Some(0.0), .. } => Self::ReadsZero,
            Event::Stuck { .. } => Self::Freeze,
            Event::Bias { time: 0.0, .. } => Self::WrongZero,
            Event::Bias { .. } | Event::Clock { .. } => Self::Jump,
            Event::Split { .. } => Self::Slide,
            Event::FalseBend { .. } | Event::Misread { .. } => Self::FalseBend,
            Event::Fault { .. } => Self::Dropout,
            Event::Steering { limit: Some(_), .. } => Self::Saturation,
            Event::Steering { gain: Some(0.0), .. } => Self::CutOut,
            Event::Steering { gain: Some(_), .. } => Self::WeakSteering,
            Event::Steering { .. } | Event::Override { .. } => Self::Hand,
            Event::Grip { .. } => Self::Grip,
            Event::LaneRequest(_) => Self::LaneRequest,
            Event::Tune { .. } => Self::Tune,
            Event::Miswire { .. } => Self::Miswire,
        }
    }

    /// That of a run with these `events`.
    pub fn of_all(events: &[Event]) -> Self {
        let troubles = events.iter().map(Self::of).filter(|&trouble| trouble != Self::None);
        troubles.reduce(|_, _| Self::Several).unwrap_or(Self::None)
    }
}

/// Serialises any kind, also one that a scenario cannot name.
pub mod any_kind {
    use serde::{Deserialize, Deserializer, Serialize, Serializer};

    use super::Trouble;

    #[derive(Serialize, Deserialize)]
    enum Any {
        Named(Trouble),
        Miswire,
        Several,
    }

    pub fn serialize<S: Serializer>(trouble: &Trouble, serializer: S) -> Result<S::Ok, S::Error> {
        match *trouble {
            Trouble::Miswire => Any::Miswire.serialize(serializer),
            Trouble::Several => Any::Several.serialize(serializer),
            named => Any::Named(named).serialize(serializer),
        }
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Trouble, D::Error> {
        Ok(match Any::deserialize(deserializer)? {
            Any::Named(named) => named,
            Any::Miswire => Trouble::Miswire,
            Any::Several => Trouble::Several,
        })
    }
}

/// Both show as in a scenario file.
impl fmt::Display for Trouble {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

impl fmt::Display for Signal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}
