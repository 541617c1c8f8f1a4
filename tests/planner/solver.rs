//! Properties of the solution, on seeded random steps.

use fastrand::Rng;
use nalgebra::{DMatrix, DVector};
use target_funnel::qp::{Active, Point, Problem, Quad, Solver};
use target_funnel::{Config, Inputs, Status};

use crate::random::{self, difference, plan_inputs, planned};

/// Every horizon from 1 to 128, and the paper's many times.
fn steps(seed: u64) -> impl Iterator<Item = (Config, Inputs)> {
    let mut rng = Rng::with_seed(seed);
    (1..=128).chain([12; 400]).map(move |steps| {
        let config = random::config(&mut rng, steps);
        let inputs = random::inputs(&mut rng, &config);
        (config, inputs)
    })
}

/// How far `path` is from the Karush–Kuhn–Tucker conditions, relative to the gradient's terms.
/// It works on the dense problem in the inputs, and shares no algebra with the solver.
fn optimality_error(problem: &Problem, path: &[Point]) -> f64 {
    let n = path.len();
    let mut gradient = DVector::from_fn(n, |j, _| problem.stages[j].input_weight * path[j].u);
    let mut size = gradient.abs();
    let mut normals = Vec::new();
    let mut sensitivity = DMatrix::<f64>::zeros(4, n);
    let mut x = DVector::from_column_slice(&problem.start.0);
    for (i, (stage, point)) in problem.stages.iter().zip(path).enumerate() {
        let m = stage.dynamics;
        let a = DMatrix::from_fn(4, 4, |row, column| match column {
            _ if column == row => 1.0,
            0 => 0.0,
            _ => m.a[column - 1][row],
        });
        let b = DVector::from_column_slice(&m.b.0);
        x = &a * x + &b * point.u;
        x[0] += m.drift[0];
        assert!(
            (0..4).all(|slot| (x[slot] - point.x[slot]).abs() < 1e-9 * (1.0 + x[slot].abs())),
            "dynamics"
        );
        x.copy_from_slice(&point.x.0);
        sensitivity = &a * sensitivity;
        sensitivity.set_column(i, &b);
        let mut led = sensitivity.clone();
        led.set_row(2, &(sensitivity.row(2) + sensitivity.row(3) * stage.lead));

        let tracking = stage.pull * (point.x - stage.centre)
            + stage.funnel.weight * stage.funnel.bounds.excess(point.x);
        let guarding = stage.guard.weight * stage.guard.bounds.excess(stage.with_lead(point.x));
        for (rows, force) in [(&sensitivity, tracking), (&led, guarding)] {
            let force = DVector::from_column_slice(&force.0);
            gradient += rows.transpose() * &force;
            size += rows.abs().transpose() * force.abs().add_scalar(1e-6);
        }
        led.set_row(0, &DVector::from_fn(n, |j, _| f64::from(j == i)).transpose());
        let y: Quad = stage.limited(point);
        for slot in [0, 2, 3] {
            for (side, bound) in [(-1.0, stage.limits.low[slot]), (1.0, stage.limits.high[slot])] {
                let beyond = side * (y[slot] - bound) / bound.abs().max(1e-6);
                assert!(beyond < 1e-9, "a limit is exceeded by a share of {beyond}");
                if beyond > -1e-10 {
                    normals.push(led.row(slot).transpose() * side);
                }
            }
        }
    }
    let gradient = gradient.component_div(&size);
    if normals.is_empty() {
        return gradient.amax();
    }
    let normals: Vec<_> =
        normals.iter().map(|normal| normal.component_div(&size).normalize()).collect();
    // Least squares gives the multipliers. Where the normals depend on each other, or a sign comes
    // out wrong, coordinate descent looks for others that are not negative.
    let matrix = DMatrix::from_columns(&normals);
    let qr = matrix.clone().qr();
    let independent = normals.len() <= n && qr.r().diagonal().amin() > 1e-13;
    let direct =
        independent.then(|| qr.r().solve_upper_triangular(&(qr.q().transpose() * -&gradient)));
    let mut multipliers =
        direct.flatten().unwrap_or(DVector::zeros(normals.len())).map(|m| m.max(0.0));
    let mut residual = gradient + matrix * &multipliers;
    for _ in 0..10_000 {
        if residual.amax() < 1e-7 {
            break;
        }
        for (normal, multiplier) in normals.iter().zip(&mut multipliers) {
            let change = (-normal.dot(&residual)).max(-*multiplier);
            *multiplier += change;
            residual.axpy(change, normal, 1.0);
        }
    }
    residual.amax()
}

fn solve(problem: &Problem, set: &mut [Active]) -> Vec<Point> {
    let n = problem.stages.len();
    let mut solver = Solver::new(n, Solver::default_max_iterations(n));
    assert!(solver.solve(&mut problem.clone(), set).optimal);
    solver.path().to_vec()
}

#[test]
fn the_optimality_conditions_hold() {
    let mut limited = 0;
    for (case, (config, inputs)) in steps(1).enumerate() {
        let problem = planned(&config, &inputs).problem().clone();
        let mut set = vec![Active::default(); problem.stages.len()];
        let error = optimality_error(&problem, &solve(&problem, &mut set));
        assert!(error < 1e-6, "case {case}: {error}");
        limited += usize::from(set.iter().any(Active::holds_any));
    }
    assert!(limited > 100, "only {limited} cases had a limit active");
}

#[test]
fn a_cpu_without_avx2_gives_the_same_bits() {
    for (config, inputs) in steps(9) {
        let mut problem = planned(&config, &inputs).problem().clone();
        let n = problem.stages.len();
        let wide = solve(&problem, &mut vec![Active::default(); n]);
        let mut solver = Solver::new(n, Solver::default_max_iterations(n));
        solver.solve_portably(&mut problem, &mut vec![Active::default(); n]);
        assert!(wide.iter().zip(solver.path()).all(|(a, b)| (a.u, a.x) == (b.u, b.x)));
    }
}

#[test]
fn a_warm_start_gives_the_cold_result() {
    let mut rng = Rng::with_seed(2);
    for (case, (config, inputs)) in steps(3).enumerate() {
        let mut warm = planned(&config, &random::inputs(&mut rng, &config));
        warm.step(0.5, 0.5, &inputs);
        let error = difference(&plan_inputs(&warm), &plan_inputs(&planned(&config, &inputs)));
        assert!(error < 1e-7, "case {case}: {error}");
    }
}

/// The next plan's bounds may end short of a node that the last one held against them.
#[test]
fn a_bound_that_has_gone_does_not_spoil_the_warm_start() {
    let (config, mut inputs) = (Config::default(), Inputs::default());
    crate::rig::show(&mut inputs, 0.0, 5e-5, 0.0);
    (inputs.ego_v, inputs.bounds_count) = (20.0, 2);
    inputs.bounds_s[..2].copy_from_slice(&[60.0, 80.0]);
    inputs.bounds_left[..2].fill(3.0);
    inputs.bounds_right[..2].fill(-0.5);
    let mut problem = planned(&config, &inputs).problem().clone();
    let n = problem.stages.len();
    let (mut solver, mut set) = (Solver::new(n, 444), vec![Active::default(); n]);
    assert!(solver.solve(&mut problem, &mut set).cost > 0.01);

    problem.stages.iter_mut().for_each(|stage| stage.guard.bounds = Default::default());
    let outcome = solver.solve(&mut problem, &mut set);
    assert!(outcome.optimal && outcome.iterations <= 2, "{outcome:?}");
}

#[test]
fn where_the_guess_exceeds_a_limit_the_start_is_the_last_solution() {
    let mut at_once = [0, 0];
    for (config, inputs) in steps(10) {
        let problem = planned(&config, &inputs).problem().clone();
        let n = problem.stages.len();
        let mut set = vec![Active::default(); n];
        let best = Solver::new(n, 20_000).solve(&mut problem.clone(), &mut set).cost;
        for (count, kept) in at_once.iter_mut().zip([0.0, 1.0]) {
            let guess = |last: &Active| Active { rate: kept * last.rate, ..Active::default() };
            let mut guess: Vec<_> = set.iter().map(guess).collect();
            let cost = Solver::new(n, 1).solve(&mut problem.clone(), &mut guess).cost;
            *count += u32::from(cost <= best * (1.0 + 1e-6));
        }
    }
    assert!(at_once[1] > at_once[0] + 100, "{at_once:?}");
}

#[test]
fn a_mirrored_road_mirrors_the_plan() {
    for (case, (config, inputs)) in steps(4).enumerate() {
        let mut mirrored = inputs.clone();
        let m = &mut mirrored;
        let ego = [&mut m.ego_d, &mut m.ego_theta, &mut m.ego_kappa, &mut m.ego_kappa_dot];
        for value in
            m.road_theta.iter_mut().chain(&mut m.road_kappa).chain(&mut m.road_dkappa).chain(ego)
        {
            *value = -*value;
        }
        let back: Vec<_> = plan_inputs(&planned(&config, &mirrored)).iter().map(|u| -u).collect();
        let error = difference(&plan_inputs(&planned(&config, &inputs)), &back);
        assert!(error < 1e-7, "case {case}: {error}");
    }
}

#[test]
fn a_rotated_road_keeps_the_plan_whether_its_angles_wrap_or_not() {
    use std::f64::consts::{PI, TAU};
    let mut rng = Rng::with_seed(5);
    for (case, (config, inputs)) in steps(6).enumerate() {
        let (angle, wraps) = (random::between(&mut rng, -20.0, 20.0), rng.bool());
        let mut rotated = inputs.clone();
        for theta in rotated.road_theta.iter_mut().chain([&mut rotated.ego_theta]) {
            *theta =
                if wraps { (*theta + angle + PI).rem_euclid(TAU) - PI } else { *theta + angle };
        }
        let error = difference(
            &plan_inputs(&planned(&config, &inputs)),
            &plan_inputs(&planned(&config, &rotated)),
        );
        assert!(error < 1e-7, "case {case}: {error}");
    }
}

#[cfg(feature = "osqp")]
#[test]
fn the_two_solvers_agree() {
    let (mut compared, mut total) = (0, 0);
    for (case, (mut config, inputs)) in steps(7).enumerate().filter(|(case, _)| case % 5 == 0) {
        let own = planned(&config, &inputs);
        config.solver_kind = 1;
        let osqp = planned(&config, &inputs);
        total += 1;
        // OSQP reaches its tolerance on most steps, and says so when it does not.
        if osqp.plan().is_optimal() {
            let error = difference(&plan_inputs(&own), &plan_inputs(&osqp));
            assert!(error < 1e-3, "case {case}: {error}");
            compared += 1;
        }
    }
    assert!(compared * 10 >= total * 8, "OSQP converged on {compared} of {total} steps");
}

#[test]
fn limits_that_cannot_be_met_are_relaxed_as_little_as_possible() {
    let mut config = Config::paper();
    config.limit_u = 0.002;
    let mut inputs = Inputs::default();
    (inputs.ego_v, inputs.road_count, inputs.ego_kappa) = (5.0, 1, 0.024);
    // The road asks for more curvature still, so only the limit turns the wheel back.
    inputs.road_kappa[0] = 0.03;
    let mut planner = planned(&config, &inputs);
    let kappa = |i| planner.plan().node(i).unwrap().state[2];
    for i in 1..=3 {
        let fastest = 0.024 - 0.5 * 0.002 * (0.5 * i as f64).powi(2);
        assert!((kappa(i) - fastest).abs() < 1e-9, "node {i}: {}", kappa(i));
    }
    assert!((4..=12).all(|i| kappa(i) < 0.02 + 1e-8));
    assert_eq!(planner.step(0.5, 0.5, &inputs).status, Status::Relaxed);
    inputs.ego_kappa = 0.0202;
    assert_eq!(planner.step(1.0, 0.5, &inputs).status, Status::Planned);
}

#[test]
fn at_the_bound_on_iterations_the_plan_still_meets_the_limits() {
    let mut stopped = 0;
    for (mut config, inputs) in steps(8) {
        config.solver_max_iterations = 2;
        let planner = planned(&config, &inputs);
        let (plan, problem) = (planner.plan(), planner.problem());
        assert!(plan.iterations() <= 2);
        stopped += usize::from(!plan.is_optimal());
        for (i, stage) in problem.stages.iter().enumerate() {
            let [_, _, kappa, rate] = plan.node(i + 1).unwrap().state;
            assert!(plan.node(i).unwrap().u.abs() <= config.limit_u * (1.0 + 1e-9));
            let led = kappa + stage.lead * rate;
            assert!(led <= stage.limits.high[2] + 1e-12 && led >= stage.limits.low[2] - 1e-12);
        }
    }
    assert!(stopped > 100);
}
