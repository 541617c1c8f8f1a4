//! Vectors of four, dual numbers and the Kalman algebra. Nothing here knows of vehicles.

mod covariance;
pub mod dual;
pub mod kalman;
pub mod mean;
mod quad;
mod row;
pub mod signatures;
mod slots;
#[cfg(test)]
mod textbook;
pub mod vector;

pub use quad::Quad;
pub use slots::Slots;
