//! The master, the simulation and the `funnel` command, through the packed FMU.

mod archives;
mod check;
mod closed_loop;
mod errors;
mod master;
mod noise;
mod plants;
mod run;
mod support;
mod sweep;
