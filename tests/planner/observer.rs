//! What the observer learns, and where it must learn nothing.

use std::collections::VecDeque;

use target_funnel::{Config, Inputs, Planner};

use crate::rig::show;

#[test]
fn constant_inputs_give_the_roads_curvature_or_a_correction_that_does_not_grow() {
    let last_commands = |offset: f64| {
        let mut planner = Planner::new(Config::default()).unwrap();
        let mut inputs = Inputs::default();
        (inputs.ego_v, inputs.ego_d) = (20.0, offset);
        show(&mut inputs, 0.004, 0.0, 1.0);
        let commands: Vec<_> =
            (0..3000).map(|k| planner.step(0.01 * f64::from(k), 0.01, &inputs).kappa).collect();
        (commands[1499], commands[2999])
    };
    assert!((last_commands(0.0).1 - 0.004).abs() < 1e-5, "{:?}", last_commands(0.0));
    let (earlier, later) = last_commands(0.5);
    assert!(0.0 < earlier && earlier <= later + 1e-4 && later < 0.004, "{earlier} {later}");
}

/// The car drives the command of 0.5 s ago, plus a bias. Its heading is measured as a yaw that leads
/// the direction of travel by the side slip.
#[test]
fn it_learns_bias_and_delay_even_from_a_heading_with_side_slip() {
    const STEP: f64 = 0.005;
    let (v, bias) = (45.0, 2e-4);
    for slip in [0.0, 0.008] {
        let mut planner = Planner::new(Config::default()).unwrap();
        let mut inputs = Inputs::default();
        (inputs.ego_v, inputs.ego_d) = (v, 0.5);
        show(&mut inputs, 0.0, 0.0, 0.0);
        let (mut sent, mut course, mut late) = (VecDeque::from([0.0; 100]), 0.0, Vec::new());
        for k in 0..8000 {
            sent.push_back(planner.step(STEP * f64::from(k), STEP, &inputs).kappa);
            let kappa = sent.pop_front().unwrap() + bias;
            inputs.ego_d += v * STEP * (course + 0.5 * v * STEP * kappa);
            course += v * STEP * kappa;
            inputs.ego_theta = course + slip * v * v * (kappa - bias);
            late.extend((k > 6000).then_some(inputs.ego_d));
        }
        let plan = planner.plan();
        late.sort_by(f64::total_cmp);
        let (offset, weave) = (late[late.len() / 2], late[late.len() - 1] - late[0]);
        assert!(offset.abs() < 0.02 && weave < 0.01, "slip {slip}: {offset} m, ± {weave} m");
        assert!(
            (plan.steering_bias() - bias).abs() < 5e-6 && (plan.delay() - 0.5).abs() < 0.1,
            "slip {slip}: {} {}",
            plan.steering_bias(),
            plan.delay()
        );
    }
}
