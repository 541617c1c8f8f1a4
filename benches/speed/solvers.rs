//! The two solvers of the FMU, on recorded problems.

use serde::Serialize;
use target_funnel::qp::{Active, Solver};

use crate::problems::Run;
use crate::timing::{REPEATS, Spread, Times};

#[derive(Serialize)]
pub struct Summary {
    name: &'static str,
    time: Spread,
    iterations: Spread,
    /// The largest difference in `u` from the own solver; none for that itself.
    error: Option<f64>,
}

pub struct Solved {
    pub summary: Summary,
    /// The planned inputs of each step.
    pub inputs: Vec<Vec<f64>>,
    /// µs.
    pub time_per_iteration: f64,
}

/// Warm within a run, and cold at its start.
pub fn own(runs: &[Run]) -> Solved {
    let mut times = Times::new(runs.iter().map(|run| run.problems.len()).sum());
    let (mut inputs, mut iterations) = (Vec::new(), Vec::new());
    for _ in 0..REPEATS {
        inputs.clear();
        iterations.clear();
        for run in runs {
            let n = run.problems[0].stages.len();
            let (mut solver, mut set) =
                (Solver::new(n, Solver::default_max_iterations(n)), vec![Active::default(); n]);
            for problem in &run.problems {
                let mut problem = problem.clone();
                let outcome = times.measure(inputs.len(), || {
                    Active::shift(&mut set, run.shift);
                    solver.solve(&mut problem, &mut set)
                });
                iterations.push(f64::from(outcome.iterations));
                inputs.push(solver.path().iter().map(|point| point.u).collect());
            }
        }
    }
    let time_per_iteration = times.total() / iterations.iter().sum::<f64>();
    let summary = Summary {
        name: "target-funnel",
        time: times.spread(),
        iterations: Spread::of(iterations),
        error: None,
    };
    Solved { summary, inputs, time_per_iteration }
}

/// The paper's literal QP at the tolerance 1e-6, in a workspace that is kept warm through a run.
#[cfg(feature = "osqp")]
pub fn osqp(runs: &[Run], exact: &[Vec<f64>]) -> Summary {
    use target_funnel::qp::osqp::Literal;

    let mut times = Times::new(exact.len());
    let (mut iterations, mut error) = (Vec::new(), 0.0_f64);
    for _ in 0..2 {
        iterations.clear();
        for run in runs {
            let qp = Literal::new(&run.problems[0]);
            let settings = Literal::settings(1e-6);
            let mut workspace = osqp::Problem::new(qp.p, &qp.q, qp.a, &qp.low, &qp.high, &settings)
                .expect("a valid QP");
            for problem in &run.problems {
                let (qp, index) = (Literal::new(problem), iterations.len());
                let (count, z) = times.measure(index, || {
                    workspace.update_P_A(qp.p, qp.a);
                    workspace.update_lin_cost(&qp.q);
                    workspace.update_bounds(&qp.low, &qp.high);
                    let status = workspace.solve();
                    (status.iter(), status.x().map(<[f64]>::to_vec))
                });
                iterations.push(f64::from(count));
                let errors = Literal::inputs(&qp.input_units, z.as_deref().unwrap_or_default())
                    .zip(&exact[index]);
                error = errors.fold(error, |error, (u, exact)| error.max((u - exact).abs()));
            }
        }
    }
    Summary {
        name: "OSQP 0.6, literal QP, scaled",
        time: times.spread(),
        iterations: Spread::of(iterations),
        error: Some(error),
    }
}
