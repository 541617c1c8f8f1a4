//! ASAM OSI as a source of the planner's inputs. It knows no FMI, and keeps no pointer into a message.
//!
//! A ground truth becomes road points, and a sensor's detections become a line.

mod centres;
mod detections;
mod fault;
mod host;
mod lanes;
mod map;
mod path;
mod point;
mod pool;
mod reader;
#[cfg(feature = "master")]
pub mod recorded;
mod route;
mod speeds;
mod spline;
mod truth;
mod wire;

pub use fault::{Fault, MAX_BYTES};
pub use reader::{Delivery, Reader};

/// The names of the messages as variables: a `SensorView`, a `SensorData` and a `GroundTruth`.
pub const VIEW: &str = "OSMPSensorViewIn";
pub const DATA: &str = "OSMPSensorDataIn";
pub const INIT: &str = "OSMPGroundTruthInit";
/// The three Integer variables of each.
pub const PARTS: [&str; 3] = ["base.lo", "base.hi", "size"];
