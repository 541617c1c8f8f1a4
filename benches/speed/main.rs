//! Times the solver and the FMU on recorded closed loops, for `benches/speed.py`, which starts it.
//!
//! It writes the solver's problems out for the peers, and prints a line of JSON with what is measured once.
//! For each line on its standard input it then measures a round, and prints another.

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
    let bounded = recorder.record(Loop::Bounded, 1..=100)?;
    let rough = recorder.record(Loop::Rough, 1..=200)?;

    let on_paper = problems::of(recorder, &paper);
    let own = solvers::own(&on_paper);
    fs::write(folder.join("paper.jsonl"), export::problems(&on_paper, &own.inputs))?;
    let summaries = [
        &own.summary,
        #[cfg(feature = "osqp")]
        &solvers::osqp(&on_paper, &own.inputs),
    ];
    let mut runs = problems::of(recorder, &fleet[..3]);
    runs.extend(problems::of(recorder, &bounded[3..7]));
    let on_fleet = solvers::own(&runs);
    fs::write(folder.join("fleet.jsonl"), export::problems(&runs, &on_fleet.inputs))?;

    let iteration = |steps| -> target_funnel::formats::Result<f64> {
        let tapes = recorder.record(Loop::Steps(steps), 4..=4)?;
        Ok(solvers::own(&problems::of(recorder, &tapes)).time_per_iteration)
    };
    let once = json!({
        "solvers": { "paper": summaries, "fleet": [on_fleet.summary] },
        "between_plans": steps::between_plans(recorder, &vehicle[0])?,
        "setting_road": steps::setting_road(recorder)?,
        "osi": osi::frames(recorder.fmu())?,
        "iteration": { "12": iteration(12)?, "120": iteration(120)? },
        "instance_bytes": memory::instance(&Config::default()),
        "worst_case": worst_case::evaluate(recorder)?,
    });
    println!("{once}");

    for _ in std::io::stdin().lines().map_while(Result::ok) {
        let round = json!({
            "steps": {
                "paper": steps::planning(recorder, &paper)?,
                "fleet": steps::planning(recorder, &fleet)?,
                "bounded": steps::planning(recorder, &bounded)?,
                "rough": steps::planning(recorder, &rough)?,
                "points": steps::planning(recorder, &vehicle)?,
            },
            "solver": solvers::own(&on_paper).summary,
        });
        println!("{round}");
    }
    Ok(())
}
