//! What the planner is doing, and why.

use std::fmt;

use super::table::{Name, Short};
use crate::stored::{Stored, Visitor};

/// The origin of the command. The numbers are those of the FMU's output `status`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// A plan within all limits.
    Planned = 0,
    /// A plan whose limits could not be met, and were relaxed as little as possible.
    Relaxed = 1,
    /// Standstill, reverse, or not engaged.
    Holding = 2,
    /// The input is unusable; the command follows the last plan.
    Following = 3,
    /// No plan is left. Under unusable input the command unwinds to straight ahead.
    NoPlan = 4,
}

impl Stored for Status {
    fn visit(&mut self, visitor: &mut Visitor) {
        use Status::*;
        visitor.choice(self, &[Planned, Relaxed, Holding, Following, NoPlan]);
    }
}

/// How far a lane change has come. The numbers are those of the FMU's output `lane.change_phase`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Phase {
    /// None is asked for.
    #[default]
    None = 0,
    /// It is asked for, but too early or without room between the bounds.
    Waiting = 1,
    /// The target moves to the new lane.
    Moving = 2,
    /// The target has arrived, and the request is still held.
    Done = 3,
    /// The target moves back to the old lane.
    Returning = 4,
}

impl Stored for Phase {
    fn visit(&mut self, visitor: &mut Visitor) {
        use Phase::*;
        visitor.choice(self, &[None, Waiting, Moving, Done, Returning]);
    }
}

/// Why the inputs gave no plan.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    OutOfRange {
        name: Name,
        value: f64,
        min: f64,
        max: f64,
    },
    OutOfOrder(Name),
    Crossed(Name),
    /// The named input is 0, and has been since the start.
    NeverWired(&'static str),
    /// The named input is 0.
    NoRoad(&'static str),
    Stale {
        age: f64,
    },
    NoSolution,
    /// The points of a line give no direction ahead.
    NoLine,
    /// The plan ended before the next was due.
    RunOut,
}

impl Fault {
    /// Tells faults of different kinds apart, so that one that lasts is reported once.
    #[cfg(feature = "component")]
    pub fn kind(&self) -> u8 {
        match self {
            Self::OutOfRange { .. } => 1,
            Self::OutOfOrder(_) => 2,
            Self::Crossed(_) => 3,
            Self::NeverWired(_) => 4,
            Self::NoRoad(_) => 5,
            Self::Stale { .. } => 6,
            Self::NoSolution => 7,
            Self::NoLine => 8,
            Self::RunOut => 9,
        }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::OutOfRange { name, value, .. } if !value.is_finite() => {
                write!(f, "{name} is {value}, which is not finite")
            }
            Self::OutOfRange { name, value, min, max } => {
                write!(f, "{name} is {}, outside [{}, {}]", Short(value), Short(min), Short(max))
            }
            Self::OutOfOrder(name) => write!(f, "{name} is out of order: stations must ascend"),
            Self::Crossed(name) => write!(f, "{name} lies to the right of the right bound"),
            Self::NeverWired(name) => write!(
                f,
                "no road has been given: {name} is 0. Are the road's inputs wired, and does \
                 road.source match them?"
            ),
            Self::NoRoad(name) => write!(f, "the road is empty: {name} is 0"),
            Self::Stale { age } => {
                write!(f, "road.timestamp is {age:.1} s old and the car has passed the frame's end")
            }
            Self::NoLine => write!(
                f,
                "line.pNN.x and .y show no road: at least two points must run forwards from the car"
            ),
            Self::RunOut => write!(
                f,
                "the plan has run out before the next is due. Keep replan.period and the step below \
                 horizon.steps times horizon.dt"
            ),
            Self::NoSolution => write!(f, "the solver found no plan for these inputs"),
        }
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Planned => "planned",
            Self::Relaxed => "planned with relaxed limits",
            Self::Holding => "holding (standstill, reverse or not engaged)",
            Self::Following => "unusable input, following the last plan",
            Self::NoPlan => "no plan left",
        })
    }
}
