//! What is wrong although the planner goes on planning, and what to do about it.

use std::fmt;

use super::config::Source;
use super::table::{Name, Short};

/// The flags of the output `alert`, in the order of their bits.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Flag {
    Outside,
    NotFollowing,
    Contradiction,
    Clock,
    Limit,
}

pub const FLAGS: usize = 5;

impl Flag {
    pub fn bit(self) -> u8 {
        1 << self as u8
    }
}

/// A mistake in the wiring that would explain the inputs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mistake {
    Sign(Signal),
    /// Offset and heading both have the wrong sign.
    PoseSign,
    /// Those two and the curvature have.
    LaneSign,
    Degrees(Signal),
    Kmh,
    /// The steering wheel's angle and the road wheels' are mixed up.
    Ratio(Signal),
    Frozen(Signal),
    PoseFrozen,
    Zero(Signal),
    /// One of the two has the wrong sign.
    OffsetAgainstHeading,
    /// The lane's curvature is this many times that which the car drives.
    CurvatureScale(f64),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Signal {
    Offset,
    Heading,
    Curvature,
    YawRate,
    Command,
    /// The command while it mirrors a driver.
    Driver,
    Feedback,
}

/// Why a flag is raised.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Alert {
    /// The car's side is, or is about to be, this far beyond the edge; in m.
    Outside {
        beyond: f64,
        of_bounds: bool,
        /// Whether it steers far otherwise than stated.
        is_car_odd: bool,
    },
    NotFollowing {
        is_measured: bool,
    },
    Miswired(Mistake, Source),
    /// On taking over, this input gave a curvature that no car drives at that speed.
    Takeover {
        name: Name,
        value: f64,
    },
    ClockStands {
        stamp: f64,
    },
    /// The timestamps are this far behind the simulation's clock, in s.
    ClockShifted {
        shift: f64,
    },
    /// The road needs this much of the parameter `name`, this far ahead in m.
    Limit {
        name: &'static str,
        needed: f64,
        ahead: f64,
    },
}

impl Alert {
    pub fn flag(&self) -> Flag {
        match self {
            Self::Outside { .. } => Flag::Outside,
            Self::NotFollowing { .. } => Flag::NotFollowing,
            Self::Miswired(..) | Self::Takeover { .. } => Flag::Contradiction,
            Self::ClockStands { .. } | Self::ClockShifted { .. } => Flag::Clock,
            Self::Limit { .. } => Flag::Limit,
        }
    }
}

impl fmt::Display for Alert {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Outside { beyond, of_bounds, is_car_odd } => write!(
                f,
                "the car is outside {}, or about to be, by {beyond:.2} m. {}",
                if of_bounds { "its bounds" } else { "its lane" },
                match is_car_odd {
                    true =>
                        "It does not steer as stated: check vehicle.wheelbase and vehicle.steering_ratio",
                    false =>
                        "If no other alert says why, the road is too abrupt or too slippery for \
                              this speed, or the seen lane has moved",
                }
            ),
            Self::NotFollowing { is_measured } => write!(
                f,
                "{} does not follow the command. If a driver steers, set driver.override. Else look for \
                 an end stop or a rate limit, and check the command's wiring and vehicle.steering_ratio",
                if is_measured { "ego.steering_wheel_feedback" } else { "the steering" }
            ),
            Self::Miswired(mistake, source) => mistake.explain(source, f),
            Self::Takeover { name, value } => write!(
                f,
                "{name} is {} on taking over, which no car drives at this speed. Check its unit. The \
                 command starts from the road's curvature",
                Short(value)
            ),
            Self::ClockStands { stamp } => write!(
                f,
                "road.timestamp stays at {} while the frames change, so they count as current. Wire the \
                 simulation time at which each was taken, or tie it to -1",
                Short(stamp)
            ),
            Self::ClockShifted { shift } => write!(
                f,
                "road.timestamp is {:.2} s {} the simulation's clock, and was anchored anew. Give it in \
                 seconds of simulation time",
                shift.abs(),
                if shift > 0.0 { "behind" } else { "ahead of" }
            ),
            Self::Limit { name, needed, ahead } => write!(
                f,
                "the road {:.0} m ahead needs {name} = {needed:.3} or more, so the car will run wide. \
                 Raise that parameter{}",
                ahead.max(0.0),
                if name == "limit.kappa" { "" } else { ", or slow down" }
            ),
        }
    }
}

impl Signal {
    fn name(self, source: Source) -> &'static str {
        let by_source = |names: [&'static str; 4]| names[source as usize];
        match self {
            Self::Offset => by_source(["ego.d", "camera.offset", "preview.offset", "line.pNN.y"]),
            Self::Heading => {
                by_source(["ego.theta", "camera.heading", "preview.heading_error", "line.pNN.y"])
            }
            Self::Curvature => {
                by_source(["road.pNN.kappa", "camera.curvature", "preview.pNN.kappa", "line.pNN.y"])
            }
            Self::YawRate => "ego.yaw_rate",
            Self::Command => "the steering command (cmd.steering_wheel_angle, cmd.steering_angle)",
            Self::Driver => "ego.steering_wheel_angle",
            Self::Feedback => "ego.steering_wheel_feedback",
        }
    }

    /// The parameter that turns it round, if there is one.
    fn sign(self, source: Source) -> Option<&'static str> {
        match self {
            _ if matches!(source, Source::Points | Source::Line) => None,
            Self::Offset => Some("sensor.offset_sign"),
            Self::Heading => Some("sensor.heading_sign"),
            Self::Curvature => Some("sensor.curvature_sign"),
            _ => None,
        }
    }
}

impl Mistake {
    fn explain(self, source: Source, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = |signal: Signal| signal.name(source);
        let (offset, heading) = (name(Signal::Offset), name(Signal::Heading));
        f.write_str("the inputs contradict each other: ")?;
        // One input gives a line's offset, heading and curvature.
        let mistake = match self {
            Self::PoseSign | Self::LaneSign if source == Source::Line => Self::Sign(Signal::Offset),
            Self::PoseFrozen if source == Source::Line => Self::Frozen(Signal::Offset),
            Self::Degrees(Signal::Heading) if source == Source::Line => {
                return f.write_str("the line turns against the car more than the car moves. Check that line.pNN.x and line.pNN.y are in metres");
            }
            other => other,
        };
        match mistake {
            Self::Sign(signal) => {
                write!(f, "{} seems to have the wrong sign. Left is positive; ", name(signal))?;
                match signal.sign(source) {
                    Some(parameter) => write!(f, "turn {parameter} round"),
                    None => f.write_str("invert it in the wiring"),
                }
            }
            Self::PoseSign => {
                write!(f, "{offset} and {heading} both seem to have the wrong sign. Invert them")
            }
            Self::LaneSign => write!(
                f,
                "{offset}, {heading} and {} all seem mirrored. Left is positive; invert them",
                name(Signal::Curvature)
            ),
            Self::Degrees(signal) => {
                write!(f, "{} seems to be in degrees. Convert it to radians", name(signal))
            }
            Self::Kmh => f.write_str("ego.v seems to be in km/h. Divide it by 3.6"),
            Self::Ratio(signal) => write!(
                f,
                "{} seems off by the steering ratio. Check that the steering wheel's angle and the road \
                 wheels' are not mixed up",
                name(signal)
            ),
            Self::Frozen(signal) => write!(
                f,
                "{} stays the same while the car moves. Is it wired, and updated?",
                name(signal)
            ),
            Self::Zero(signal) => write!(
                f,
                "{} is off by more than a sound sensor, and is being corrected. Check its zero",
                name(signal)
            ),
            Self::OffsetAgainstHeading => {
                write!(
                    f,
                    "{offset} changes against {heading}, so one has the wrong sign. Left is positive"
                )
            }
            Self::CurvatureScale(gain) => write!(
                f,
                "{} is {gain:.1} times the curvature that ego.yaw_rate and ego.v give. {}",
                name(Signal::Curvature),
                match source {
                    Source::Camera =>
                        "It is twice a cubic's c2, and camera.curvature_rate six times its c3",
                    _ => "Check the units of all three",
                }
            ),
            Self::PoseFrozen => write!(
                f,
                "{offset} and {heading} stay the same whatever is steered. Are they wired, and is the loop closed?"
            ),
        }
    }
}
