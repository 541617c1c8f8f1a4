//! Roads, perception, vehicles and the closed loop.

pub mod drive;
pub mod road;
pub mod speed;
