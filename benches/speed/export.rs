//! The recorded problems as JSON, for solvers outside Rust.

use serde_json::{Value, json};
use target_funnel::qp::{Problem, Stage};

use crate::record::Run;

fn problem(problem: &Problem, first: bool, inputs: &[f64]) -> Value {
    let along = |part: fn(&Stage) -> Value| problem.stages.iter().map(part).collect::<Value>();
    json!({
        "first": first,
        "start": problem.start.0,
        "input_weight": problem.input_weight,
        "a": along(|s| json!(s.model.a.map(|column| column.0))),
        "drift": along(|s| json!(s.model.drift.0)),
        "b": along(|s| json!(s.model.b.0)),
        "weight": along(|s| json!(s.funnel.weight.0)),
        "low": along(|s| json!(s.funnel.bounds.low.0)),
        "high": along(|s| json!(s.funnel.bounds.high.0)),
        "limit_u": problem.stages[0].limits.high[0],
        "limit_kappa": problem.stages[0].limits.high[2],
        "own": inputs,
    })
}

/// The paper's problems, each with the own solver's `inputs`.
pub fn problems(runs: &[Run], inputs: &[Vec<f64>]) -> Value {
    let steps = runs.iter().flat_map(|run| run.steps.iter().enumerate());
    steps
        .zip(inputs)
        .map(|((index, step), inputs)| problem(&step.problem, index == 0, inputs))
        .collect()
}
