//! Each row of F and H against central differences of the function that it linearises.

use fastrand::Rng;

use super::knots::Knots;
use super::pose_history::Viewpoint;
use super::process::Step;
use super::state::*;
use super::{lane, motion, priors};
use crate::math::kalman::{Kalman, Row, STATES};
use crate::planner::estimate::{Entry, History};
use crate::planner::interface::command::Steering;
use crate::planner::interface::config::Config;
use crate::planner::road::{Frame, Moment, Observation, PoseSample, Shape};

/// A state in a bend of about 3 m/s², away from the corners of the backlash; and each state's usual size.
fn draw(rng: &mut Rng, config: &Config, v: f64) -> (Kalman, Knots, [f64; STATES]) {
    let (mut kalman, mut knots, kappa) = (Kalman::default(), Knots::default(), 3.0 / (v * v));
    knots.lay(&mut kalman, config, v, &Frame::default(), kappa);
    let mut sizes = [0.002; STATES];
    sizes[ROAD..].fill(0.1 * kappa);
    (sizes[OFFSET], sizes[SLIDE]) = (0.2, 0.2);
    for prior in priors::learnt(config) {
        (kalman.x[prior.state], sizes[prior.state]) = (prior.mean, 0.3 * prior.std);
    }
    (kalman.x[FRONT_SLIP], kalman.x[WHEEL]) = (2.8 * kappa, config.steering_gain(v) * kappa);
    (0..STATES).for_each(|i| kalman.x[i] += sizes[i] * (2.0 * rng.f64() - 1.0));
    (kalman.x[BACKLASH], kalman.x[SLACK]) = (0.001, 0.0002);
    (kalman, knots, sizes)
}

/// The rows of a step and of its gyro and wheel, and those of a camera and of road points.
fn rows(config: &Config, kalman: &Kalman, knots: &Knots, v: f64) -> Vec<Row> {
    let mut history = History::default();
    let steering = Steering { kappa: 3.0 / (v * v), rate: 1.0 / (v * v), u: 0.0 };
    history.restart(Entry { time: -1.0, odometer: -v, speed: v, steering });
    let moments = [0.0, 0.05].map(|time| Moment { time, odometer: v * time });
    let step = Step::new(config, kalman.x, moments, -1.0, Some(&history));
    let mut rows: Vec<_> =
        step.transition(knots, step.along(&kalman.x, knots)).map(|(_, row)| row).into();
    rows.extend([motion::yaw_rate(&step, 0.0).row, motion::wheel(&step, 0.0).row]);

    let here = Viewpoint::present(config, &kalman.x);
    for shape in [None, Some(Shape::Cubic { range: 1.5 * v, values: [0.0; 2] })] {
        let pose = PoseSample {
            taken: moments[0],
            lever: 1.0,
            offset: 0.0,
            ahead: 0.0,
            heading: Some(0.0),
            chord: [0.0; 2],
            is_course: shape.is_none(),
            scatter: 0.0,
            raw: [0.0; 2],
        };
        let seen = Observation { origin: 1.0, time: 0.0, pose: None, shape, stated: [0.0; 3] };
        let mut all = [None; 4];
        lane::coefficients((&kalman.x, knots), (&seen, &pose), &here, &mut all);
        rows.extend(all.iter().flatten().map(|measurement| measurement.row));
    }
    rows
}

/// A row leaves out how the road changes the way along it, and the understeer's is weighted by the
/// excitation. So each entry is held to 5% of the row's largest, for states of their usual size.
#[test]
fn the_jacobians_match_central_differences() {
    let config = Config::default();
    for seed in 0..20 {
        let mut rng = Rng::with_seed(seed);
        let v = 15.0 + 30.0 * rng.f64();
        let (kalman, knots, sizes) = draw(&mut rng, &config, v);
        let linear = rows(&config, &kalman, &knots, v);
        for (state, size) in sizes.into_iter().enumerate() {
            let [above, below] = [1e-4, -1e-4].map(|step| {
                let mut moved = kalman.clone();
                moved.x[state] += step * size;
                let rows = rows(&config, &moved, &knots, v);
                rows.iter().map(|row| moved.mean(row)).collect::<Vec<_>>()
            });
            for (i, row) in linear.iter().enumerate() {
                let (found, expected) = (row.slope[state] * size, (above[i] - below[i]) / 2e-4);
                let largest =
                    (0..STATES).map(|j| (row.slope[j] * sizes[j]).abs()).fold(1e-12, f64::max);
                // The car's states are differentiated exactly, but for two that the excitation weighs.
                let most = match state {
                    SIDE_FORCE..CAR if state != UNDERSTEER && state != RATIO => {
                        1e-4 * expected.abs() + 1e-6 * largest
                    }
                    _ => 0.05 * largest,
                };
                assert!(
                    (found - expected).abs() <= most,
                    "seed {seed}, row {i}, state {state}: {found}, not {expected}"
                );
            }
        }
    }
}

#[test]
fn the_integrals_of_the_knots_match_a_quadrature_in_both_directions_and_beyond_the_ends() {
    let mut rng = Rng::with_seed(0);
    let (kalman, knots, _) = draw(&mut rng, &Config::default(), 20.0);
    for _ in 0..50 {
        let [from, to] = [(); 2].map(|()| 1.6 * knots.end() * (rng.f64() - 0.3));
        let (mut row, step) = (Row::default(), (to - from) / 4000.0);
        knots.add_integrals(&mut row, [from, to], [2.0, 0.1]);
        let places = (0..4000).map(|i| from + step * (f64::from(i) + 0.5));
        let parts =
            places.map(|s| step * (2.0 + 0.1 * (to - s)) * knots.curvature_of(&kalman.x, s));
        assert!((kalman.mean(&row) - parts.sum::<f64>()).abs() < 1e-6, "{from} to {to}");
    }
}
