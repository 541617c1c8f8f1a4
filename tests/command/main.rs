//! The master, the simulation and the `funnel` command, through the packed FMU.

mod alerts;
mod archives;
mod baselines;
mod check;
mod closed_loop;
mod comparison;
mod coverage;
mod errors;
mod explain;
mod falsify;
mod fleet;
#[cfg(all(target_os = "linux", target_arch = "x86_64"))]
mod guests;
mod hard_seeds;
#[cfg(unix)]
mod hints;
mod lane_change;
mod master;
mod noise;
mod osi;
mod outputs;
mod pace;
mod plants;
mod presets;
mod record;
mod released;
mod replay;
mod rough;
mod run;
mod sensors;
mod signals;
#[cfg(all(target_os = "linux", target_arch = "x86_64"))]
mod standards;
mod start_values;
mod support;
mod sweep;
mod test_drive;
mod troubles;
mod tune;
mod verdict;
mod wires;
#[cfg(all(target_os = "linux", target_arch = "x86_64"))]
mod workers;
