//! Times the solver and the FMU on recorded closed-loop steps, and writes the same problems out for
//! the peers in `benches/peers.py`. `scripts/bench` runs both.

mod export;
mod memory;
#[allow(dead_code)]
#[path = "../../tests/planner/random.rs"]
mod random;
mod record;
mod solvers;
mod steps;
mod timing;
mod worst_case;

use std::path::PathBuf;

use serde_json::json;
use target_funnel::Config;
use target_funnel::master::Fmu;

use record::Loop;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let folder =
        PathBuf::from(std::env::var_os("FUNNEL_BENCH_OUT").unwrap_or("target/bench".into()));
    std::fs::create_dir_all(&folder)?;
    let fmu = Fmu::bundled()?;

    let paper = record::runs(&fmu, Loop::Paper, 1..=4)?;
    let solved = solvers::own(&paper);
    let solver_times = [
        &solved.summary,
        #[cfg(feature = "osqp")]
        &solvers::osqp(&paper, &solved.inputs),
    ];

    let start_values = record::runs(&fmu, Loop::StartValues, 1..=4)?;
    let vehicle = record::runs(&fmu, Loop::Vehicle, 1..=1)?;
    let results = json!({
        "solvers": solver_times,
        "steps": {
            "paper": steps::time(&fmu, &paper)?,
            "start_values": steps::time(&fmu, &start_values)?,
            "vehicle": steps::time(&fmu, &vehicle)?,
        },
        "idle_step": steps::idle(&fmu, &vehicle[0])?,
        "iteration": { "12": solvers::iteration(&fmu, 12)?, "120": solvers::iteration(&fmu, 120)? },
        "instance_bytes": memory::instance(&Config::default()),
        "library_bytes": std::fs::metadata(env!("TARGET_FUNNEL_LIBRARY"))?.len(),
        "worst_case": worst_case::survey(&fmu)?,
    });
    std::fs::write(folder.join("results.json"), results.to_string())?;
    std::fs::write(
        folder.join("problems.json"),
        export::problems(&paper, &solved.inputs).to_string(),
    )?;
    Ok(())
}
