//! Tests of the FMU: through the packed archive, and at its C entry points.

mod allocation;
mod arbitrary;
mod calls;
#[cfg(feature = "master")]
mod cases;
mod generated;
mod logging;
#[cfg(feature = "master")]
mod messages;
mod mid_run;
#[cfg(feature = "master")]
mod osi;
mod raw;
mod remarks;
mod states;
mod timing;
mod tuning;
