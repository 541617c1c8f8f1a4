//! Roads, perception, vehicles and the closed loop.

pub mod road;
pub mod speed;
