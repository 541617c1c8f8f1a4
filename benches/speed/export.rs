//! The recorded problems as JSON, for solvers outside Rust.

use serde_json::{Value, json};
use target_funnel::qp::{Band, Problem, Stage};

use crate::problems::Run;

fn problem(problem: &Problem, shift: Option<usize>, inputs: &[f64]) -> Value {
    let along = |part: fn(&Stage) -> Value| problem.stages.iter().map(part).collect::<Value>();
    fn band(band: &Band) -> Value {
        json!([band.weight.0, band.bounds.low.0, band.bounds.high.0])
    }
    json!({
        "shift": shift,
        "start": problem.start.0,
        "input_weight": along(|s| json!(s.input_weight)),
        "a": along(|s| json!(s.dynamics.a.map(|column| column.0))),
        "drift": along(|s| json!(s.dynamics.drift.0)),
        "b": along(|s| json!(s.dynamics.b.0)),
        "pull": along(|s| json!(s.pull.0)),
        "centre": along(|s| json!(s.centre.0)),
        "lead": along(|s| json!(s.lead)),
        "funnel": along(|s| band(&s.funnel)),
        "guard": along(|s| band(&s.guard)),
        "limits": along(|s| json!([s.limits.low.0, s.limits.high.0])),
        "own": inputs,
    })
}

/// A line for each problem, with the own solver's `inputs`. The first of a run has no `shift`.
pub fn problems(runs: &[Run], inputs: &[Vec<f64>]) -> String {
    let shifts = |run: &Run| std::iter::once(None).chain(std::iter::repeat(Some(run.shift)));
    let steps = runs.iter().flat_map(|run| run.problems.iter().zip(shifts(run)));
    steps
        .zip(inputs)
        .map(|((p, shift), inputs)| problem(p, shift, inputs).to_string() + "\n")
        .collect()
}
