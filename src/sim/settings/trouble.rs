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
            Event::Miswire { .. } => Self::Miswire,
        }
    }

    /// That of a run with these `events`.
    pub fn of_all(events: &[Event]) -> Self {
        let troubles = events.iter().map(Self::of).filter(|&trouble| trouble != Self::None);
        troubles.reduce(|_, _| Self::Several).unwrap_or(Self::None)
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
