//! Times the solver and the FMU on recorded closed loops, and writes the same problems out for the
//! peers in `benches/peers.py`. `scripts/bench` runs both.

mod export;
mod memory;
#[allow(dead_code)]
#[path = "../../tests/fmu/messages.rs"]
mod messages;
mod osi;
mod problems;
#[allow(dead_code)]
#[path = "../../tests/planner/random.rs"]
mod random;
mod solvers;
mod steps;
mod tape;
mod timing;
mod worst_case;

use std::fs;
use std::path::PathBuf;

use serde_json::json;
use target_funnel::Config;

use tape::{Loop, Recorder};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let folder =
        PathBuf::from(std::env::var_os("FUNNEL_BENCH_OUT").unwrap_or("target/bench".into()));
    fs::create_dir_all(&folder)?;
    let recorder = &Recorder::new()?;
    let paper = recorder.record(Loop::Paper, 1..=4)?;
    let vehicle = recorder.record(Loop::Vehicle, 1..=1)?;
    let fleet = recorder.record(Loop::Fleet, 1..=60)?;
    let bounded = recorder.record(Loop::Bounded, 1..=30)?;

    let runs = problems::of(recorder, &paper);
    let own = solvers::own(&runs);
    fs::write(folder.join("paper.jsonl"), export::problems(&runs, &own.inputs))?;
    let on_paper = [
        &own.summary,
        #[cfg(feature = "osqp")]
        &solvers::osqp(&runs, &own.inputs),
    ];
    let mut runs = problems::of(recorder, &fleet[..3]);
    runs.extend(problems::of(recorder, &bounded[3..7]));
    let on_fleet = solvers::own(&runs);
    fs::write(folder.join("fleet.jsonl"), export::problems(&runs, &on_fleet.inputs))?;

    let iteration = |steps| -> target_funnel::formats::Result<f64> {
        let tapes = recorder.record(Loop::Steps(steps), 4..=4)?;
        Ok(solvers::own(&problems::of(recorder, &tapes)).time_per_iteration)
    };
    let results = json!({
        "solvers": { "paper": on_paper, "fleet": [on_fleet.summary] },
        "steps": {
            "paper": steps::planning(recorder, &paper)?,
            "points": steps::planning(recorder, &vehicle)?,
            "fleet": steps::planning(recorder, &fleet)?,
            "bounded": steps::planning(recorder, &bounded)?,
        },
        "between_plans": steps::between_plans(recorder, &vehicle[0])?,
        "setting_road": steps::setting_road(recorder)?,
        "osi": osi::frames(recorder.fmu())?,
        "iteration": { "12": iteration(12)?, "120": iteration(120)? },
        "instance_bytes": memory::instance(&Config::default()),
        "worst_case": worst_case::evaluate(recorder)?,
    });
    fs::write(folder.join("results.json"), results.to_string())?;
    Ok(())
}
