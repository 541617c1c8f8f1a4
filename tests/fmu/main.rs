//! Tests of the FMU: through the packed archive, and at its C entry points.

mod allocation;
mod arbitrary;
mod calls;
#[cfg(feature = "master")]
mod cases;
mod generated;
mod logging;
mod mid_run;
mod raw;
mod remarks;
mod states;
mod timing;
mod tuning;
