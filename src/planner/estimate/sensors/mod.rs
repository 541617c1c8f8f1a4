//! Each sensor's samples on their way into the filter, with the noise that they have shown.

mod channel;
mod lane;
mod shape;
mod signal;

pub use lane::{LaneSensor, News};
pub use signal::SignalSensor;
