//! Tests of the FMU: through the packed archive, and at its C entry points.

mod allocation;
mod arbitrary;
mod calls;
mod cases;
mod generated;
mod logging;
mod messages;
mod mid_run;
mod osi;
mod raw;
mod remarks;
mod states;
mod timing;
mod tuning;
