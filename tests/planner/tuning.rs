//! Values that change while the planner drives.

use target_funnel::{Config, Status};

use crate::rig::{Rig, fastest, instant, largest};

#[test]
fn a_limit_that_is_lowered_in_a_bend_closes_in_without_a_jump() {
    for (speed, mut config) in [(12.0, instant()), (35.0, instant()), (25.0, Config::paper())] {
        (config.replan_period, config.limit_between_nodes) = (0.05, true);
        let (v2, mut rig) = (speed * speed, Rig::new(config.clone(), speed, 2.0 / (speed * speed)));
        rig.drive(1.0);
        config.limit_lateral_acceleration = 1.0;
        rig.planner.tune(&config).unwrap();
        let easing = rig.drive(2.5);
        assert_eq!(easing[100].status, Status::Relaxed);
        let jerk = fastest(&easing, |command| v2 * command.kappa);
        assert!(jerk < 3.0, "{jerk} m/s³ at {speed} m/s");
        let left = largest(&rig.drive(0.5), |command| v2 * command.kappa);
        assert!(left < 1.0 + 1e-9, "{left} m/s² at {speed} m/s");
    }
}

#[test]
fn a_refused_tuning_names_the_parameter_and_changes_nothing() {
    let [mut rig, mut twin] = [(); 2].map(|()| Rig::new(instant(), 20.0, 0.002));
    let (mut fixed, mut wild) = (instant(), instant());
    (fixed.weight_d, fixed.horizon_steps, wild.weight_d, wild.comfort_jerk) = (5.0, 20, 5.0, -1.0);
    for (config, words) in [(fixed, "horizon.steps is fixed"), (wild, "comfort.jerk is -1")] {
        assert!(rig.planner.tune(&config).unwrap_err().to_string().contains(words));
    }
    (rig.inputs.ego_d, twin.inputs.ego_d) = (0.3, 0.3);
    assert_eq!(rig.drive(0.5), twin.drive(0.5));
}

/// A car that is asked to drive a metre to the left ends where the lane lets it.
#[test]
fn a_measured_width_takes_the_parameters_place_while_it_is_one() {
    let mut rig = Rig::new(instant(), 20.0, 0.0);
    rig.inputs.lane_target_offset = 1.0;
    for (width, room) in [(2.6, 0.4), (0.0, 0.85), (3.0, 0.6), (f64::NAN, 0.85), (4.5, 1.0)] {
        rig.inputs.lane_measured_width = width;
        rig.drive(8.0);
        assert!((rig.inputs.ego_d - room).abs() < 0.03, "{} m in {width} m", rig.inputs.ego_d);
    }
}

#[test]
fn one_wrong_width_hardly_moves_a_car_at_the_lanes_edge() {
    let mut rig = Rig::new(instant(), 30.0, 0.0);
    (rig.inputs.lane_target_offset, rig.inputs.lane_measured_width) = (1.0, 3.0);
    rig.drive(10.0);
    let edge = rig.inputs.ego_d;
    rig.inputs.lane_measured_width = 0.2;
    rig.drive(0.05);
    rig.inputs.lane_measured_width = 3.0;
    for _ in 0..30 {
        rig.drive(0.1);
        assert!((rig.inputs.ego_d - edge).abs() < 0.02);
    }
}
