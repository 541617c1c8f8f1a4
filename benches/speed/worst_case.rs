//! The most iterations seen, over more than a million steps.

use fastrand::Rng;
use serde::Serialize;
use target_funnel::formats::Result;
use target_funnel::qp::Solver;

use crate::tape::{Loop, Recorder};
use crate::{problems, random};

#[derive(Default, Serialize)]
pub struct Tally {
    name: String,
    steps: u64,
    most: u32,
    bound: u32,
    /// Steps that stopped at the bound.
    stopped: u64,
}

impl Tally {
    fn new(name: &str, horizon: i32) -> Self {
        let bound = Solver::default_max_iterations(horizon as usize);
        Self { name: format!("{name}, N = {horizon}"), bound, ..Self::default() }
    }

    fn add(&mut self, iterations: u32, optimal: bool) {
        self.steps += 1;
        self.most = self.most.max(iterations);
        self.stopped += u64::from(!optimal);
    }
}

pub fn evaluate(recorder: &Recorder) -> Result<Vec<Tally>> {
    let mut tallies = Vec::new();
    for (name, kind, seeds) in [
        ("closed loop, paper's values", Loop::Paper, 200),
        ("the fleet", Loop::Fleet, 400),
        ("the fleet with bounds and limits", Loop::Bounded, 200),
    ] {
        let mut tally = Tally::new(name, 12);
        for seed in 1..=seeds {
            for tape in recorder.record(kind, seed..=seed)? {
                problems::replay(recorder, &tape, |planner| {
                    tally.add(planner.plan().iterations(), planner.plan().is_optimal())
                });
            }
        }
        tallies.push(tally);
    }
    let mut rng = Rng::with_seed(0);
    for (horizon, pairs) in [(12, 500_000), (40, 10_000), (128, 1000)] {
        let mut tally = Tally::new("random", horizon);
        for _ in 0..pairs {
            // A cold start, then a warm one from that unrelated step.
            let config = random::config(&mut rng, horizon);
            let mut planner = random::planned(&config, &random::inputs(&mut rng, &config));
            tally.add(planner.plan().iterations(), planner.plan().is_optimal());
            planner.step(0.5, 0.5, &random::inputs(&mut rng, &config));
            tally.add(planner.plan().iterations(), planner.plan().is_optimal());
        }
        tallies.push(tally);
    }
    Ok(tallies)
}
