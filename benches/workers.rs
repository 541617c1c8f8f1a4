//! What worker processes cost: the fleet through them, over the fleet in this process.

use std::path::Path;
use std::sync::Arc;
use std::time::Instant;

use target_funnel::formats::Result;
use target_funnel::master::Fmu;
use target_funnel::sim::metrics::trace::Detail;
use target_funnel::sim::scenario::{self, CourseCache, Scenario};
use target_funnel::sim::{Simulator, Workers, batch, workers};

/// The two take turns so many times, and the shortest time of each counts.
const ROUNDS: usize = 7;

fn main() -> Result<()> {
    if std::env::args().nth(1).is_some_and(|command| command == workers::COMMAND) {
        return Err(workers::serve());
    }
    let simulator = Arc::new(Simulator::new(Fmu::bundled()?)?);
    let document = scenario::load(Path::new("fleet"), &[])?.remove(0);
    let fleet = Scenario::new(document, &CourseCache::default())?;
    let planners = simulator.planners(&fleet, None)?;
    let threads = std::thread::available_parallelism().map_or(1, usize::from);

    let mut shortest = [f64::INFINITY; 2];
    for round in 0..2 * ROUNDS {
        let (start, workers) = (Instant::now(), Workers::new(simulator.clone(), None));
        let jobs =
            planners.iter().flat_map(|planner| (1..=fleet.seeds()).map(move |s| (planner, s)));
        let run = |(planner, seed)| match round % 2 {
            0 => workers.run(&fleet, planner, seed, Detail::Metrics),
            _ => simulator.run(&fleet, planner, seed, Detail::Metrics),
        };
        batch::run(threads, jobs, run, |_| Ok(()))?;
        drop(workers);
        shortest[round % 2] = shortest[round % 2].min(start.elapsed().as_secs_f64());
    }
    let [apart, within] = shortest;
    println!(
        "| The fleet, in workers / in one process: {apart:.2} / {within:.2} s | {:.2} |",
        apart / within
    );
    Ok(())
}
